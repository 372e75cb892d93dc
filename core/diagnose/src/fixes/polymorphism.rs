//! Programs that need more polymorphism than the rules give, and the rules that would accept them.

use super::{Fix, Guess, Hint, MOST_PLACES, Workshop, insertion};
use crate::kernel::rich::Rich;
use crate::kernel::rich::{code, rich};
use crate::kernel::shorten::shortened;
use crate::kernel::{BinderId, Form, NodeId, Origin, Place, Policy, TypeId};
use crate::outline::Outline;
use crate::slice::Slice;
use crate::{Algorithm, Generalize, Options, System};

impl Workshop<'_> {
    /// A name that would be polymorphic if its definition were a value.
    pub(super) fn value_restriction(&mut self, joins: &[NodeId]) -> Option<Hint> {
        let (outline, kernel, rules) = (self.case.outline, self.case.outline.kernel, self.case.rules);
        let is_restricted = |&binder: &BinderId| {
            let Origin::Defined(id, index) = kernel.binders[binder].origin else { return false };
            let definition = &kernel.definitions[id];
            let policy = rules.policy(kernel, definition, &definition.bindings[index as usize]);
            matches!(policy, Policy::Restricted | Policy::Relaxed)
        };
        let names = joins.iter().filter_map(|&node| outline.used_name(node));
        let binder = names.filter(is_restricted).min()?;
        if !self.is_accepted(&[], Options { generalize: Generalize::Always, ..self.options }) {
            return None;
        }
        let name = &kernel.binders[binder];
        let text = rich![
            code(shortened(&name.name)),
            " is used at two types, but is not polymorphic: by the value restriction, a definition that has to \
             be computed gets only one type."
        ];
        let expansion = outline.value_of(binder).map(|value| {
            let (span, is_call) = (outline.span(value), outline.call(value).is_some());
            let fresh = (0..).map(|primes| format!("x{}", "'".repeat(primes)));
            let parameter =
                fresh.into_iter().find(|it| !has_word(outline.text(value), it)).unwrap_or_default();
            let (open, close) = if is_call { ("", "") } else { ("(", ")") };
            let edits = vec![
                insertion(span.start, format!("fun {parameter} -> {open}")),
                insertion(span.end, format!("{close} {parameter}")),
            ];
            let text = rich![
                text.clone(),
                " A `fun` is a value, so a function can be made one by naming its argument."
            ];
            outline.rewriting(value, text, edits)
        });
        self.first_that_mends(expansion.into_iter()).or_else(|| {
            let danger = kernel
                .uses_references
                .then_some(" Without it, a reference could be written at one type and read at another.");
            let fix = self.switching(
                rich!["Turn the value restriction off"],
                ("generalize", Generalize::Always.name()),
            );
            Some(Hint::new(rich![text, danger], Some(fix)))
        })
    }

    /// A parameter that is used as a function at two types.
    pub(super) fn lambda_bound(&mut self, slice: &Slice) -> Option<Hint> {
        let joins = &slice.joins;
        let (outline, kernel) = (self.case.outline, self.case.outline.kernel);
        let uses =
            |binder| joins.iter().copied().filter(move |&node| outline.used_name(node) == Some(binder));
        let mut names = joins.iter().rev().take(MOST_PLACES).filter_map(|&node| outline.used_name(node));
        let binder =
            names.find(|&it| kernel.binders[it].origin == Origin::Parameter && uses(it).count() > 1)?;
        let name = || code(shortened(&kernel.binders[binder].name));
        let text = rich![
            name(),
            " is used at two types. A parameter has one type throughout its function; only a name that `let` \
             defines can be polymorphic."
        ];
        let as_let = outline.ancestors(uses(binder).next()?).find_map(|function| {
            let Form::Fun { arms, .. } = outline.form(function) else { return None };
            let ([arm], Place::Function(call)) = (&arms[..], kernel.nodes[function].place) else {
                return None;
            };
            let (&Form::App(_, argument), true) = (outline.form(call), arm.binders == [binder]) else {
                return None;
            };
            let [pattern, value, body] =
                [arm.pattern, argument, arm.body].map(|node| standalone_text(outline, node));
            let (open, close) = if kernel.parent(call).is_some() { ("(", ")") } else { ("", "") };
            let edit = (outline.span(call), format!("{open}let {pattern} = {value} in {body}{close}"));
            Some(Guess::new(text.clone(), rich!["Define ", name(), " with `let`"], vec![edit]))
        });
        let is_about_data = slice.is_between(|head| head != TypeId::ARROW);
        let is_plain = is_about_data && uses(binder).all(|node| outline.is_applied(node));
        self.first_that_mends(as_let.into_iter()).or(is_plain.then_some(Hint::new(text, None)))
    }

    /// The first other system that accepts the phrase as it stands.
    pub(super) fn other_system(&mut self, may_help: impl Fn(System) -> bool) -> Option<Hint> {
        let options = self.options;
        let mut others = System::ALL
            .iter()
            .copied()
            .filter(|&it| it != options.system && it != System::Simple && may_help(it));
        let system = others.find(|&system| self.is_accepted(&[], Options { system, ..options }))?;
        let name = || code(system.name());
        let fix = self.switching(rich!["Switch to ", name()], ("system", system.name()));
        Some(Hint::new(rich!["The system ", name(), " accepts this as it stands."], Some(fix)))
    }

    /// Only the constraint engine is known to handle what it was checked with.
    fn switching(&self, label: Rich, option: (&'static str, &'static str)) -> Fix {
        let is_extension = option.0 == "system" && option.1 != System::Hm.name();
        let needs_engine = is_extension && self.stepped != Algorithm::Constraints;
        let engine = needs_engine.then_some(("algorithm", Algorithm::Constraints.name()));
        Fix { label, edits: Vec::new(), options: [option].into_iter().chain(engine).collect() }
    }
}

fn has_word(text: &str, word: &str) -> bool {
    text.split(|it: char| !it.is_alphanumeric() && !"_'".contains(it)).any(|it| it == word)
}

/// The rest of a function with several parameters has no `fun` of its own.
fn standalone_text(outline: Outline, node: NodeId) -> String {
    let keyword = if matches!(outline.form(node), Form::Fun { implicit: true, .. }) { "fun " } else { "" };
    format!("{keyword}{}", outline.text(node))
}
