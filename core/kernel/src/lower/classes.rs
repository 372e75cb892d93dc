//! The predicates of the system `overloading`, and their instances.

use super::type_expressions::Variables;
use super::{Lowering, arguments};
use crate::ErrorKind;
use crate::type_term::TypeConstructor;
use crate::{Instance, Origin, Predicate, Span, TypeId, TypeTerm, TypeTermId, Variance};
use std::sync::LazyLock;
use typewalk_syntax::tree::{self, PhraseKind, Program, TypeExpr, TypeKind};
use typewalk_syntax::{Dialect, parse};

static PRELUDE: LazyLock<Program> = LazyLock::new(|| {
    parse(include_str!("../library/overloading.mli"), Dialect::Ocaml).expect("the library parses")
});

impl Lowering<'_> {
    pub(super) fn declare_prelude_classes(&mut self) {
        let phrases = if self.features.has_classes { &PRELUDE.phrases[..] } else { &[] };
        for phrase in phrases {
            match &phrase.kind {
                PhraseKind::Class(class) => self.declare_class(class, Span::default()),
                PhraseKind::Instance(premises, conclusion) => {
                    self.declare_instance(premises, conclusion, Span::default())
                }
                PhraseKind::Val(name, ty) => {
                    let origin = Origin::Declared { scheme: self.scheme(ty), prelude: true };
                    let binder = self.binder(&name.text, Span::default(), origin);
                    self.enter(&[binder]);
                }
                _ => {}
            }
        }
    }

    fn require_overloading(&mut self, span: Span) {
        if !self.features.has_classes {
            self.report(
                ErrorKind::Unsupported,
                span,
                "Classes and their instances need the system `overloading`.".into(),
            );
        }
    }

    pub(super) fn declare_class(&mut self, class: &tree::Predicate, span: Span) {
        self.require_overloading(span);
        if let Some(argument) =
            class.arguments.iter().find(|argument| !matches!(argument.kind, TypeKind::Var(_)))
        {
            let message = "A class is declared with type variables. For an instance, write `class instance`.";
            self.report(ErrorKind::Declaration, argument.span, message.into());
        }
        let (name, variance) = (class.class.text.clone(), vec![Variance::Invariant; class.arguments.len()]);
        let constructor = TypeConstructor {
            name: name.into(),
            variance,
            predicate: Some(Predicate::Class),
            ..Default::default()
        };
        self.declared
            .classes
            .insert(class.class.text.clone(), self.kernel.types.constructors.add(constructor));
    }

    /// Each premise must be smaller than the conclusion, so that reducing a constraint comes to an end.
    pub(super) fn declare_instance(
        &mut self,
        premises: &[tree::Predicate],
        conclusion: &tree::Predicate,
        span: Span,
    ) {
        self.require_overloading(span);
        let mut variables = Variables::Quantified(Vec::new());
        let conclusion = self.predicate(conclusion, &mut variables);
        let premises: Vec<_> =
            premises.iter().map(|premise| self.predicate(premise, &mut variables)).collect();
        let types = &self.kernel.types;
        let is_smaller = |&premise: &TypeTermId| {
            types.depth(premise) < types.depth(conclusion)
                && types.parameters(premise) <= types.parameters(conclusion)
        };
        if !premises.iter().all(is_smaller) {
            let message = "What comes before `=>` must be about smaller types than what \
                           comes after, and have no other variables.";
            self.report(ErrorKind::Declaration, span, message.into());
        }
        if self.fault.is_none() {
            self.kernel.instance_index.add(&self.kernel.types, conclusion, self.kernel.instances.len());
            self.kernel.instances.push(Instance { premises, conclusion });
        }
    }

    /// `C ⇒ τ`
    pub(super) fn constrained(
        &mut self,
        premises: &[tree::Predicate],
        body: &TypeExpr,
        variables: &mut Variables,
    ) -> TypeTermId {
        let mut parts = vec![self.type_term(body, variables)];
        parts.extend(premises.iter().map(|premise| self.predicate(premise, variables)));
        if self.fault.is_some() { parts[0] } else { self.kernel.types.apply(TypeId::GIVEN, &parts) }
    }

    fn predicate(&mut self, predicate: &tree::Predicate, variables: &mut Variables) -> TypeTermId {
        let blanks =
            |variables: &Variables| if let Variables::Annotation(count) = variables { *count } else { 0 };
        let before = blanks(variables);
        let parts: Vec<_> =
            predicate.arguments.iter().map(|argument| self.type_term(argument, variables)).collect();
        let name = &predicate.class;
        if blanks(variables) > before {
            return self.unknown(
                ErrorKind::Unsupported,
                name.span,
                "A constraint cannot have `_`. Name the type, as `'a`.",
            );
        }
        match (name.text == "<=", name.text.starts_with(char::is_uppercase)) {
            (_, true) => self.require_overloading(name.span),
            (true, _) if self.features.has_subtyping => {
                return self.kernel.types.apply(TypeId::BELOW, &parts);
            }
            (false, _) if self.features.has_record_kinds => {
                let head = self.field_predicate(&name.text);
                return self.kernel.types.apply(head, &parts);
            }
            (is_bound, _) => {
                let (what, system) = if is_bound { ("A bound", "subtyping") } else { ("A kind", "records") };
                return self.unknown(
                    ErrorKind::Unsupported,
                    name.span,
                    format!("{what} needs the system `{system}`."),
                );
            }
        }
        let Some(&head) = self.declared.classes.get(&*name.text) else {
            self.report_unknown("class", &name.text, name.span);
            return self.kernel.types.intern(TypeTerm::Unknown);
        };
        let arity = self.kernel.types.constructors[head].variance.len();
        if parts.len() != arity {
            let message = format!(
                "The class `{}` takes {}, but here it has {}.",
                name.text,
                arguments(arity),
                parts.len()
            );
            self.report(ErrorKind::Declaration, name.span, message);
        }
        self.kernel.types.apply(head, &parts)
    }
}
