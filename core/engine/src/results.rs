//! The types of a program's top-level names and expressions, as they are at its end.

use crate::Notation;
use crate::infer::Inference;
use crate::kernel::{BinderId, DefinitionKind, Kernel, NodeId, TypeTerm, TypeTermId, Types};
use crate::limits::ANSWER_BYTES;
use crate::types::{
    Abbreviations, Canonical, Graph, Label, Level, Printer, Size, Ty, Weak, constructor_variables,
    equality_name,
};
use rustc_hash::{FxHashMap, FxHashSet};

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
        let mut print = |ty, offset, is_weak: &dyn Fn(Ty) -> bool, name: &mut dyn FnMut(Ty) -> String| {
            let name = &mut |variable| match inference.typing.equality.contains_key(&variable) {
                true => equality_name(notation, name(variable)),
                false => name(variable),
            };
            let size = if printed < ANSWER_BYTES { Size::Whole } else { Size::Start(NODES_WHEN_CUT) };
            let text = Printer { graph, types, notation, moment: Graph::END, size, offset, abbreviations }
                .text_showing(ty, is_weak, name);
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
                let is_haskell = notation == Notation::Haskell;
                let usual = if is_haskell {
                    constructor_variables(graph, types, scheme.body)
                } else {
                    Default::default()
                };
                let is_weak = |variable| !is_expression && !quantified.contains(&variable);
                let ty = print(scheme.body, phrase.span.end, &is_weak, &mut |node| match is_expression
                    || quantified.contains(&node)
                    || graph.is_bound(node)
                    || !graph.is_variable(node)
                {
                    true => usual.get(&node).cloned().unwrap_or_else(|| names.name(notation, node)),
                    false => weak.name(notation, node),
                });
                let ty = kernel.classes.written.get(&binder).filter(|_| is_haskell).cloned().unwrap_or(ty);
                last_expression = is_expression.then_some(names);
                results.push(((!is_expression).then(|| kernel.binders[binder].name.to_string()), ty));
            }
            for &member in kernel.classes.members.get(&phrases.len()).into_iter().flatten() {
                results.push((
                    Some(kernel.binders[member].name.to_string()),
                    member_type(kernel, member, notation),
                ));
            }
            phrases.push(results);
        }
        let is_ok = inference.is_ok();
        let assumed = kernel.phrases.iter().flat_map(|phrase| &phrase.assumes).filter(|_| is_ok);
        let assumptions = assumed.filter_map(|&binder| {
            let mut bound = Canonical::default();
            let ty =
                print(scheme(binder)?.body, u32::MAX, &|_| false, &mut |node| match &mut last_expression {
                    Some(names) => names.name(notation, node),
                    None if graph.is_bound(node) => bound.name(notation, node),
                    None => weak.name(notation, node),
                });
            Some((kernel.binders[binder].name.to_string(), ty))
        });
        Results { assumptions: assumptions.collect(), phrases }
    }
}

/// The type of a selector or a method, which is declared and not inferred.
fn member_type(kernel: &Kernel, member: BinderId, notation: Notation) -> String {
    fn sketch(
        types: &Types,
        term: TypeTermId,
        graph: &mut Graph,
        nodes: &mut FxHashMap<TypeTermId, Ty>,
    ) -> Ty {
        let ty = nodes.get(&term).copied().unwrap_or_else(|| match types.type_term(term) {
            TypeTerm::Apply(head, parts) => {
                let parts: Vec<_> = parts.iter().map(|&part| sketch(types, part, graph, nodes)).collect();
                graph.apply(*head, &parts)
            }
            _ => graph.variable(Label::Fresh, NodeId(0), Level::TOP),
        });
        *nodes.entry(term).or_insert(ty)
    }
    let Some(term) = kernel.binders[member].declared().filter(|_| notation != Notation::Haskell) else {
        return kernel.classes.written[&member].clone();
    };
    let (types, mut graph, mut names) = (&kernel.types, Graph::default(), Canonical::default());
    graph.application = types.application;
    let ty = sketch(types, term, &mut graph, &mut FxHashMap::default());
    let (size, abbreviations) = (Size::Whole, Abbreviations::Expanded);
    let printer =
        Printer { graph: &graph, types, notation, moment: Graph::END, size, offset: 0, abbreviations };
    printer.text(ty, &mut |variable| names.name(notation, variable))
}
