//! A program that needs what Typewalk does not have. The phrases that need it get no type, and one error stands for
//! them all.

use super::Lowering;
use crate::{BinderId, ErrorKind, LoweringError, Span, TypeTermId};
use rustc_hash::FxHashSet;

/// The error lists this many.
const MOST_NAMED: usize = 5;

#[derive(Default)]
pub struct UnknownModules {
    /// Words that follow "Typewalk has no", for each thing that was needed.
    needed: Vec<String>,
    /// The phrase whose error it is.
    first: Option<usize>,
    /// An `open` or a directive that may have brought any name into scope.
    source: Option<String>,
    /// The names of the phrases that get no type.
    binders: FxHashSet<BinderId>,
    /// Whether the phrase in hand is one.
    is_dependent: bool,
}

impl Lowering<'_> {
    pub(super) fn needs_unknown(&mut self, what: String, span: Span) {
        let needed = &mut self.unknown_modules.needed;
        if needed.len() <= MOST_NAMED && !needed.contains(&what) {
            needed.push(what);
        }
        self.depend(span);
    }

    /// The message is written when the whole program has been read.
    fn depend(&mut self, span: Span) {
        self.unknown_modules.is_dependent = true;
        self.report(ErrorKind::Unsupported, span, String::new());
    }

    pub(super) fn unknown_module(&mut self, name: &str, span: Span) {
        self.names.unknown.insert(name.into());
        self.needs_unknown(format!("module `{name}`"), span);
        self.unknown_modules.source = Some(String::new());
    }

    pub(super) fn directive(&mut self, text: &str, span: Span) {
        self.kernel.directives.push(span);
        if ["#use", "#mod_use"].iter().any(|start| text.starts_with(start)) {
            self.unknown_modules.source.get_or_insert_with(|| text.replace('`', ""));
        }
    }

    /// Whether something that is not known may have defined a name. If so, the phrase depends on that.
    pub(super) fn may_be_unknown(&mut self, quoted: &str, span: Span) -> bool {
        match self.unknown_modules.source.as_mut().map(std::mem::take) {
            Some(directive) if !directive.is_empty() => {
                self.needs_unknown(format!("{quoted}, which may come from `{directive}`"), span)
            }
            Some(_) => self.depend(span),
            None => return false,
        }
        true
    }

    /// Notes a use of a name, or of declared types.
    #[inline]
    pub(super) fn note_dependence(
        &mut self,
        binder: Option<BinderId>,
        mut types: impl Iterator<Item = TypeTermId>,
        span: Span,
    ) {
        if !self.unknown_modules.needed.is_empty()
            && (binder.is_some_and(|it| self.unknown_modules.binders.contains(&it))
                || types.any(|it| self.kernel.types.mentions_unknown(it)))
        {
            self.depend(span);
        }
    }

    /// After the phrases from `first` on, which are one phrase of the text and its aliases.
    pub(super) fn settle_dependence(&mut self, first: usize) {
        if !std::mem::take(&mut self.unknown_modules.is_dependent) {
            return;
        }
        for (index, phrase) in self.kernel.phrases.iter_mut().enumerate().skip(first) {
            let defined = phrase.definition.into_iter().flat_map(|id| self.kernel.definitions[id].binders());
            self.unknown_modules.binders.extend(defined);
            let silent =
                LoweringError { kind: ErrorKind::Unsupported, message: String::new(), span: phrase.span };
            if phrase.fault.get_or_insert(silent).message.is_empty()
                && *self.unknown_modules.first.get_or_insert(index) != index
            {
                self.kernel.dependents.insert(index);
            }
        }
    }

    pub(super) fn write_unknown_modules(&mut self) {
        let UnknownModules { needed, first: Some(first), .. } = &mut self.unknown_modules else { return };
        if let Some(last) = needed.get_mut(MOST_NAMED) {
            *last = "others that this program uses".into();
        }
        let rest = match self.kernel.dependents.len() {
            0 => "",
            _ => " The definitions that depend on what is missing get no type.",
        };
        let message = format!(
            "Typewalk has no {}. It knows the modules of this program, and the everyday part of {}.{rest}",
            needed.join(" and no "),
            self.language.semantics.word("OCaml's library")
        );
        for &index in self.kernel.dependents.iter().chain([&*first]) {
            self.kernel.phrases[index].fault.iter_mut().for_each(|fault| fault.message = message.clone());
        }
    }
}
