//! The types of a program's top-level names and expressions, as they are at its end.

use crate::Notation;
use crate::infer::Inference;
use crate::kernel::{BinderId, DefinitionKind, Kernel};
use crate::limits::ANSWER_BYTES;
use crate::types::{Abbreviations, Canonical, Graph, Printer, Size, Ty, Weak, equality_name};
use rustc_hash::FxHashSet;

const NODES_WHEN_CUT: u32 = 100;

#[derive(Clone, Default, PartialEq, Eq)]
pub struct Results {
    /// For each phrase, its names in order, or its expression with no name. Nothing if it failed.
    pub phrases: Vec<Vec<(Option<String>, String)>>,
    pub assumptions: Vec<(String, String)>,
}

impl Results {
    /// As the program's language writes them, with the names of abbreviations.
    pub fn new(kernel: &Kernel, inference: &Inference, notation: Notation) -> Results {
        Results::printed(kernel, inference, notation, Abbreviations::Kept)
    }

    /// In OCaml's notation, with no abbreviations.
    pub fn expanded(kernel: &Kernel, inference: &Inference) -> Results {
        Results::printed(kernel, inference, Notation::Ocaml, Abbreviations::Expanded)
    }

    fn printed(
        kernel: &Kernel,
        inference: &Inference,
        notation: Notation,
        abbreviations: Abbreviations,
    ) -> Results {
        let (graph, types) = (&inference.graph, &kernel.types);
        let mut printed = 0;
        let mut print = |ty, offset, name: &mut dyn FnMut(Ty) -> String| {
            let name = &mut |variable| match inference.typing.equality.contains_key(&variable) {
                true => equality_name(notation, name(variable)),
                false => name(variable),
            };
            let size = if printed < ANSWER_BYTES { Size::Whole } else { Size::Start(NODES_WHEN_CUT) };
            let text = Printer { graph, types, notation, moment: Graph::END, size, offset, abbreviations }
                .text(ty, name);
            printed += text.len();
            text
        };
        let scheme = |binder: BinderId| {
            inference.typing.settled.get(&binder).or(inference.typing.binders[binder].as_ref())
        };
        let mut weak = Weak::default();
        // The assumptions share their variables with the last expression.
        let mut last_expression = None;
        let mut phrases = Vec::new();
        for (phrase, outcome) in kernel.phrases.iter().zip(&inference.outcomes) {
            let definition =
                phrase.definition.filter(|_| outcome.failure.is_none()).map(|id| &kernel.definitions[id]);
            let is_expression =
                definition.is_some_and(|definition| definition.kind == DefinitionKind::Expression);
            let mut results = Vec::with_capacity(usize::from(definition.is_some()));
            for (binder, scheme) in definition
                .iter()
                .flat_map(|it| it.binders())
                .filter(|&it| is_expression || !kernel.binders[it].name.is_empty())
                .filter_map(|it| Some((it, scheme(it)?)))
            {
                let quantified: FxHashSet<Ty> = scheme.quantified.iter().copied().collect();
                let mut names = Canonical::default();
                let ty = print(scheme.body, phrase.span.end, &mut |node| match is_expression
                    || quantified.contains(&node)
                    || graph.is_bound(node)
                    || !graph.is_variable(node)
                {
                    true => names.name(notation, node),
                    false => weak.name(notation, node),
                });
                last_expression = is_expression.then_some(names);
                results.push(((!is_expression).then(|| kernel.binders[binder].name.to_string()), ty));
            }
            phrases.push(results);
        }
        let is_ok = inference.is_ok();
        let assumed = kernel.phrases.iter().flat_map(|phrase| &phrase.assumes).filter(|_| is_ok);
        let assumptions = assumed.filter_map(|&binder| {
            let mut bound = Canonical::default();
            let ty = print(scheme(binder)?.body, u32::MAX, &mut |node| match &mut last_expression {
                Some(names) => names.name(notation, node),
                None if graph.is_bound(node) => bound.name(notation, node),
                None => weak.name(notation, node),
            });
            Some((kernel.binders[binder].name.to_string(), ty))
        });
        Results { assumptions: assumptions.collect(), phrases }
    }
}
