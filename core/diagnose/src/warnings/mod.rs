//! What a compiler would warn of in the phrases that have a type.

mod clauses;
mod patterns;
mod usefulness;

use crate::arena::ids;
use crate::conflict::head;
use crate::infer::Inference;
use crate::kernel::{Construct, DefinitionKind, Form, Kernel, NodeId, Origin, Span};
use crate::limits::MATCH_WORK;
use patterns::Pattern;
use usefulness::{GaveUp, Search};

pub enum Lint {
    /// A value that no arm matches, and whether an arm with `when` might.
    NonExhaustive {
        example: String,
        has_guard: bool,
        is_lone_pattern: bool,
    },
    Unreachable,
    /// A call that gives a function, which is then dropped.
    PartialApplication,
    /// In Standard ML, a name whose type was left with a variable that is not quantified.
    Dummy(String),
    /// One of the top level's.
    Directive,
}

/// In the order of the phrases. A match that is too large to examine gets none.
pub fn lints(kernel: &Kernel, inference: &Inference) -> Vec<(Span, Lint)> {
    if kernel.language().is_equational() {
        return Vec::new();
    }
    let mut linter = Linter { kernel, inference, found: Vec::new(), work: MATCH_WORK[1] };
    for (phrase, outcome) in kernel.phrases.iter().zip(&inference.outcomes) {
        let Some(id) = phrase.definition.filter(|_| outcome.failure.is_none()) else { continue };
        let definition = &kernel.definitions[id];
        // An alias shares the nodes of the phrase before it.
        if definition.kind != DefinitionKind::Alias {
            ids(definition.nodes.clone()).for_each(|node| linter.visit(node));
            definition.bindings.iter().for_each(|it| linter.binding(&it.patterns, it.value));
        }
    }
    for &name in inference.typing.frozen.iter() {
        let binder = &kernel.binders[name];
        linter.found.push((binder.span, Lint::Dummy(binder.name.to_string())));
    }
    linter.found.extend(kernel.directives.iter().map(|&span| (span, Lint::Directive)));
    linter.found
}

struct Linter<'k> {
    kernel: &'k Kernel,
    inference: &'k Inference,
    found: Vec<(Span, Lint)>,
    work: usize,
}

impl<'k> Linter<'k> {
    fn span(&self, node: NodeId) -> Span {
        self.kernel.nodes[node].span
    }

    fn construct(&self, node: NodeId) -> Option<&'k Construct> {
        let Form::Primitive(row, _) = self.kernel.nodes[node].form else { return None };
        Some(&self.kernel.primitives[row].construct)
    }

    fn is_name(&self, pattern: NodeId) -> bool {
        matches!(self.kernel.nodes[pattern].form, Form::Bound(_))
    }

    fn visit(&mut self, node: NodeId) {
        let kernel = self.kernel;
        match &kernel.nodes[node].form {
            Form::Fun { arms, .. } if kernel.clausal.contains_key(&node) => self.clauses(node, arms),
            Form::Fun { implicit: true, .. } if self.is_within_clause(node) => {}
            Form::Fun { arms, .. }
                if arms.len() == 1 && self.is_name(arms[0].pattern) && !self.is_guarded(arms[0].body) => {}
            Form::Fun { arms, implicit } => {
                let is_handler = *implicit
                    && kernel.parent(node).and_then(|it| self.construct(it)) == Some(&Construct::Try);
                let cases: Vec<_> = arms.iter().map(|arm| (arm.pattern, self.is_guarded(arm.body))).collect();
                let whole = self.span(if *implicit { arms[0].pattern } else { node });
                self.cases(&cases, (!is_handler).then_some(whole));
            }
            Form::Let(id, bodies) => match &kernel.definitions[*id] {
                matched if matches!(matched.kind, DefinitionKind::Match { .. }) => {
                    let arms = matched.bindings[0].patterns.iter().zip(bodies);
                    let cases: Vec<_> =
                        arms.map(|(&pattern, &body)| (pattern, self.is_guarded(body))).collect();
                    self.cases(&cases, Some(self.span(node)));
                }
                defined => defined.bindings.iter().for_each(|it| self.binding(&it.patterns, it.value)),
            },
            &Form::App(function, argument) => {
                if let Form::Var(binder) = kernel.nodes[function].form
                    && matches!(kernel.binders[binder].origin, Origin::Declared { prelude: true, .. })
                    && kernel.binders[binder].name == "ignore"
                {
                    self.dropped(argument);
                }
            }
            Form::Primitive(row, operands) => match (&kernel.primitives[*row].construct, &operands[..]) {
                (Construct::Sequence, [before @ .., _]) => before.iter().for_each(|&it| self.dropped(it)),
                (Construct::While | Construct::Repeat, &[.., body]) => self.dropped(body),
                _ => {}
            },
            _ => {}
        }
    }

    fn binding(&mut self, patterns: &[NodeId], value: NodeId) {
        match *patterns {
            [pattern] if self.construct(pattern) == Some(&Construct::Wildcard) => self.dropped(value),
            [pattern] if !self.is_name(pattern) => self.cases(&[(pattern, false)], Some(self.span(pattern))),
            _ => {}
        }
    }

    fn is_guarded(&self, mut body: NodeId) -> bool {
        while let Form::Let(id, bodies) = &self.kernel.nodes[body].form
            && self.kernel.definitions[*id].kind == DefinitionKind::Alias
        {
            body = bodies[0];
        }
        self.construct(body) == Some(&Construct::Guard)
    }

    /// Each case is a pattern, and whether it has a guard. `whole` is where to report a value that they miss.
    fn cases(&mut self, cases: &[(NodeId, bool)], whole: Option<Span>) {
        let allowed = self.work.min(MATCH_WORK[0]);
        let mut search = Search { types: &self.kernel.types, inference: self.inference, work: allowed };
        let found = self.examine(&mut search, cases, whole);
        self.work -= allowed - search.work;
        self.found.extend(found.unwrap_or_default());
    }

    fn examine(
        &self,
        search: &mut Search,
        cases: &[(NodeId, bool)],
        whole: Option<Span>,
    ) -> Result<Vec<(Span, Lint)>, GaveUp> {
        let sides = cases.iter().map(|&(pattern, _)| patterns::sides(self.kernel, pattern, search));
        let sides: Vec<[Option<Pattern>; 2]> = sides.collect::<Result<_, _>>()?;
        // The arms so far that have no guard: for values, and for exceptions.
        let (mut matrices, mut found) = ([Vec::new(), Vec::new()], Vec::new());
        for (sides, &(node, has_guard)) in sides.iter().zip(cases) {
            let mut is_useful = false;
            for (side, matrix) in sides.iter().zip(&mut matrices) {
                let Some(pattern) = side else { continue };
                is_useful |= search.witness(matrix, pattern)?.is_some();
                matrix.extend((!has_guard).then(|| vec![pattern]));
            }
            found.extend((!is_useful).then(|| (self.span(node), Lint::Unreachable)));
        }
        if let Some(whole) = whole
            && let Some(missed) = search.witness(&matrices[0], &Pattern::Any)?
        {
            let example = missed.text(&self.kernel.types);
            let has_guard = cases.iter().any(|&(_, has_guard)| has_guard);
            let is_lone_pattern = whole == self.span(cases[0].0);
            found.insert(0, (whole, Lint::NonExhaustive { example, has_guard, is_lone_pattern }));
        }
        Ok(found)
    }

    /// The value of a term is not used.
    fn dropped(&mut self, node: NodeId) {
        let graph = &self.inference.graph;
        let ty = self.inference.typing.nodes[node].and_then(|(ty, _)| head(graph, ty));
        if ty.is_none_or(|(head, _)| self.kernel.types.label_of(head).is_none()) {
            return;
        }
        let mut pending = vec![node];
        while let Some(node) = pending.pop() {
            match (&self.kernel.nodes[node].form, self.construct(node)) {
                (Form::App(..), _) => {
                    return self.found.push((self.span(node), Lint::PartialApplication));
                }
                (Form::Let(_, bodies), _) => pending.extend(bodies.iter().rev()),
                (Form::Primitive(_, parts), Some(Construct::If)) => pending.extend(parts[1..].iter().rev()),
                (Form::Primitive(_, parts), Some(Construct::Sequence | Construct::Guard)) => {
                    pending.extend(parts.last());
                }
                (Form::Primitive(_, parts), Some(Construct::Try)) => pending.push(parts[0]),
                _ => {}
            }
        }
    }
}
