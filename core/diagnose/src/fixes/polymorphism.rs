//! Programs that need more polymorphism than the rules give, and the rules that would accept them.

use super::{Fix, Guess, Hint, MOST_PLACES, Odds, Repairer, Slip, has_word, insertion};
use crate::kernel::{BinderId, Form, NodeId, Origin, Place, Policy, TypeId};
use crate::outline::Outline;
use crate::slice::Slice;
use crate::{Algorithm, Generalize, Options, System};

impl Repairer<'_> {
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
        let unrestricted = Options { generalize: Generalize::Always, ..self.options };
        self.mended(&[], unrestricted)?;
        let name = &*kernel.binders[binder].name;
        let expansion = outline.value_of(binder).map(|value| {
            let (span, is_call) = (outline.span(value), outline.call(value).is_some());
            let fresh = (0..).map(|primes| format!("x{}", "'".repeat(primes)));
            let parameter =
                fresh.into_iter().find(|it| !has_word(outline.text(value), it)).unwrap_or_default();
            let (open, close) = if is_call { ("", "") } else { ("(", ")") };
            let edits = vec![
                insertion(
                    span.start,
                    format!("{} {parameter} {} {open}", outline.word("fun"), outline.word("->")),
                ),
                insertion(span.end, format!("{close} {parameter}")),
            ];
            outline.rewriting(value, Slip::UnexpandedFunction, Odds::Evident, edits).quoting(&[name])
        });
        self.judged(expansion.into_iter().collect()).pop().or_else(|| {
            let slip =
                if kernel.uses_references { Slip::RestrictedReference } else { Slip::ValueRestriction };
            let is_accepted = self.is_accepted_under(unrestricted);
            let fix = is_accepted.then(|| self.switching(("generalize", Generalize::Always.name())));
            Some(Hint { slip, words: vec![name.into()], fix, places: Vec::new(), is_sure: false })
        })
    }

    /// A parameter that is used as a function at two types.
    pub(super) fn lambda_bound(&self, slice: &Slice) -> Option<Guess> {
        let joins = &slice.joins;
        let (outline, kernel) = (self.case.outline, self.case.outline.kernel);
        let uses =
            |binder| joins.iter().copied().filter(move |&node| outline.used_name(node) == Some(binder));
        let mut names = joins.iter().rev().take(MOST_PLACES).filter_map(|&node| outline.used_name(node));
        let binder =
            names.find(|&it| kernel.binders[it].origin == Origin::Parameter && uses(it).count() > 1)?;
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
            let text = match kernel.types.sorts {
                Some(_) => format!("let val {pattern} = {value} in {body} end"),
                None => format!("{open}let {pattern} = {value} in {body}{close}"),
            };
            Some((outline.span(call), text))
        });
        let is_about_data = slice.is_between(|head| head != TypeId::ARROW);
        let is_plain = is_about_data && uses(binder).all(|node| outline.is_applied(node));
        let guess = Guess::new(Slip::MonomorphicParameter, Odds::Evident, as_let.into_iter().collect());
        Some(guess.quoting(&[&kernel.binders[binder].name]).certain(is_plain))
    }

    /// The first other system that accepts the whole program as it stands.
    pub(super) fn other_system(&mut self, may_help: impl Fn(System) -> bool) -> Option<Hint> {
        let options = self.options;
        let mut others = System::ALL
            .iter()
            .copied()
            .filter(|&it| it != options.system && it != System::Simple && may_help(it));
        let system = others.find(|&system| self.is_accepted_under(Options { system, ..options }))?;
        let (words, fix) = (vec![system.name().into()], Some(self.switching(("system", system.name()))));
        Some(Hint { slip: Slip::OtherSystem, words, fix, places: Vec::new(), is_sure: false })
    }

    /// Only the constraint engine is known to handle what it was checked with.
    fn switching(&self, option: (&'static str, &'static str)) -> Fix {
        let is_extension = option.0 == "system" && option.1 != System::Hm.name();
        let needs_engine = is_extension && self.stepped != Algorithm::Constraints;
        let engine = needs_engine.then_some(("algorithm", Algorithm::Constraints.name()));
        Fix { options: [option].into_iter().chain(engine).collect(), ..Fix::default() }
    }
}

/// The rest of a function with several parameters has no `fun` of its own.
fn standalone_text(outline: Outline, node: NodeId) -> String {
    let keyword = if matches!(outline.form(node), Form::Fun { implicit: true, .. }) { "fun " } else { "" };
    format!("{keyword}{}", outline.text(node))
}
