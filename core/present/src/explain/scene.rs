//! One moment of one phrase, and how to write its terms, types and schemes.

use super::naming::Namings;
use crate::Notation;
use crate::analysis::Analysis;
use crate::infer::{Inference, Outcome, Scheme, expanded_use};
use crate::kernel::rich::{Append, code, joined, math, rich};
use crate::kernel::{BinderId, Construct, Form, Kernel, NodeId, TypeTerm, TypeTermId};
use crate::log::{EquationId, Log, Step};
use crate::model::{Fragment, Rich, Variable};
use crate::types::{
    Abbreviations, Canonical, Graph, Label, Level, Moment, Piece, Printer, Size, Ty, bound_name,
};
use rustc_hash::FxHashMap;

/// A step shows about this many nodes of a type.
const TYPE_BUDGET: u32 = 60;

#[derive(Clone, Copy)]
pub struct Scene<'s> {
    pub analysis: &'s Analysis,
    pub kernel: &'s Kernel,
    pub inference: &'s Inference,
    pub namings: &'s Namings,
    pub phrase: usize,
    pub moment: Moment,
    /// Whether to mark what the step at `moment` changed.
    marks_changes: bool,
    /// Subterms and names have the types that they were given up to this step. It differs from `moment` only
    /// to look back at an earlier side of a `∧`.
    pub given_by: Moment,
}

impl<'s> Scene<'s> {
    /// Step 0 belongs to the first phrase that has steps.
    pub fn at_step(analysis: &'s Analysis, namings: &'s Namings, step: Moment) -> Option<Scene<'s>> {
        let outcomes = &analysis.program.as_ref().ok()?.inference.outcomes;
        Scene::new(
            analysis,
            namings,
            outcomes.partition_point(|outcome| outcome.end.steps < step.max(1)),
            step,
        )
    }

    pub fn new(
        analysis: &'s Analysis,
        namings: &'s Namings,
        phrase: usize,
        moment: Moment,
    ) -> Option<Scene<'s>> {
        let program = analysis.program.as_ref().ok()?;
        let (kernel, inference) = (&program.kernel, &program.inference);
        let scene = Scene {
            analysis,
            kernel,
            inference,
            namings,
            phrase,
            moment,
            marks_changes: true,
            given_by: moment,
        };
        (phrase < inference.outcomes.len()).then_some(scene)
    }

    /// The same phrase at another moment, with no changes marked.
    pub fn at(&self, moment: Moment) -> Scene<'s> {
        Scene { moment, marks_changes: false, given_by: moment, ..*self }
    }

    pub fn looking_back(&self, given_by: Moment) -> Scene<'s> {
        Scene { given_by, ..*self }
    }

    /// Just before this step.
    pub fn before(&self) -> Scene<'s> {
        self.at(self.moment.saturating_sub(1))
    }

    pub fn graph(&self) -> &'s Graph {
        &self.inference.graph
    }

    pub fn log(&self) -> &'s Log {
        &self.inference.log
    }

    pub fn outcome(&self) -> &'s Outcome {
        &self.inference.outcomes[self.phrase]
    }

    pub fn notation(&self) -> Notation {
        self.analysis.options.notation
    }

    /// Absent at the start.
    pub fn step(&self) -> Option<&'s Step> {
        self.log().steps.get((self.moment as usize).checked_sub(1)?)
    }

    pub fn construct(&self, node: NodeId) -> Option<&'s Construct> {
        match self.kernel.nodes[node].form {
            Form::Primitive(signature, _) => Some(&self.kernel.primitives[signature].construct),
            _ => None,
        }
    }

    pub fn is_expanded(&self, node: NodeId) -> bool {
        expanded_use(self.kernel, self.inference.rules, node).is_some()
    }

    /// The language's own for one of OCaml's words.
    pub fn word<'w>(&self, ocaml: &'w str) -> &'w str {
        self.kernel.language().semantics.word(ocaml)
    }

    pub fn term(&self, node: NodeId) -> Fragment {
        code(self.quotation(node))
    }

    pub fn binder(&self, binder: BinderId) -> Fragment {
        code(self.name(binder))
    }

    pub fn printer<'p>(&self, graph: &'p Graph, moment: Moment) -> Printer<'p>
    where
        's: 'p,
    {
        let (types, notation) = (&self.kernel.types, self.notation());
        let offset = self.kernel.phrases.get(self.phrase).map_or(0, |phrase| phrase.span.end);
        Printer {
            graph,
            types,
            notation,
            moment,
            size: Size::Within(TYPE_BUDGET),
            offset,
            abbreviations: Abbreviations::Kept,
        }
    }

    pub fn ty(&self, ty: Ty) -> Rich {
        self.ty_naming(ty, &mut Canonical::default())
    }

    /// A type, with its abbreviations treated in some other way.
    pub fn ty_with(&self, ty: Ty, abbreviations: Abbreviations) -> Rich {
        self.print(ty, abbreviations, &mut Canonical::default())
    }

    fn ty_naming(&self, ty: Ty, outer: &mut Canonical) -> Rich {
        self.print(ty, Abbreviations::Kept, outer)
    }

    fn print(&self, ty: Ty, abbreviations: Abbreviations, outer: &mut Canonical) -> Rich {
        let mut line = Rich::new();
        let (mut linked, bound) = (0, self.bound_names(ty));
        Printer { abbreviations, ..self.printer(self.graph(), self.moment) }.print(ty, &mut |piece| {
            let changed = linked > 0 && self.marks_changes;
            match piece {
                Piece::Text(text) => Fragment { changed, ..math(text) }.append_to(&mut line),
                Piece::Name(variable) if bound.contains_key(&variable) => {
                    Fragment { changed, ..math(&bound[&variable]) }.append_to(&mut line)
                }
                Piece::Name(variable) => {
                    Fragment { changed, ..self.own_naming(variable, outer) }.append_to(&mut line)
                }
                Piece::Linked => linked += 1,
                Piece::Unlinked => linked -= 1,
            }
        });
        line
    }

    /// A variable itself, whatever it is linked to.
    pub fn own(&self, variable: Ty) -> Rich {
        vec![self.own_naming(variable, &mut Canonical::default())]
    }

    fn own_naming(&self, ty: Ty, outer: &mut Canonical) -> Fragment {
        let is_unknown = ty >= self.outcome().start.ty || self.weak().contains_key(&ty);
        let variable = self.variable(ty).filter(|_| is_unknown).map(|variable| {
            let span = match variable.label {
                Label::Name(binder, _) | Label::Rigid(binder) | Label::Written(binder) => {
                    self.kernel.binders[binder].span
                }
                _ => self.kernel.nodes[variable.origin].span,
            };
            let origin = self.analysis.offsets.range(span);
            Variable { id: ty.0, color: variable.ordinal, origin, made_at: variable.made_at }
        });
        Fragment { variable, ..math(self.variable_name(ty, outer)) }
    }

    pub fn equal(&self, left: Ty, right: Ty) -> Rich {
        rich![self.ty(left), math(" = "), self.ty(right)]
    }

    pub fn equation(&self, id: EquationId) -> Rich {
        let relation = if self.inference.rules.subsumes() { Self::below } else { Self::equal };
        relation(self, self.log().equations[id].left, self.log().equations[id].right)
    }

    /// What is known of a name's type, if anything.
    pub fn scheme_of(&self, binder: BinderId) -> Option<&'s Scheme> {
        let typing = &self.inference.typing;
        let failed = typing.failed.get(&binder).filter(|scheme| scheme.body < self.outcome().start.ty);
        failed.filter(|scheme| scheme.since <= self.moment).or(typing.binder_at(binder, self.given_by))
    }

    /// What is known of a subterm's type, if anything.
    pub fn node_type(&self, node: NodeId) -> Option<Ty> {
        self.inference.typing.node_at(node, self.given_by)
    }

    /// The variables that a name's scheme quantifies by now.
    pub fn quantified(&self, binder: BinderId) -> &'s [Ty] {
        self.scheme_of(binder)
            .filter(|scheme| scheme.generalized_at <= self.moment)
            .map_or(&[], |scheme| &scheme.quantified)
    }

    pub fn scheme(&self, binder: BinderId) -> Option<Rich> {
        if let Some(scheme) = self.kernel.binders[binder].declared() {
            let own =
                self.kernel.classes.variables.get(&binder).filter(|_| self.notation() == Notation::Haskell);
            let name = |index| {
                own.and_then(|own| own.get(index as usize))
                    .map_or_else(|| bound_name(self.notation(), index), |name| name.to_string())
            };
            let variables = (0..self.kernel.types.parameters(scheme)).map(|index| rich![math(name(index))]);
            return Some(rich![self.for_all(variables), self.shape(scheme, &name)]);
        }
        let (body, mut outer) = (self.scheme_of(binder)?.body, Canonical::default());
        let variables =
            self.quantified(binder).iter().map(|&variable| vec![self.own_naming(variable, &mut outer)]);
        Some(rich![self.for_all(variables), self.ty_naming(body, &mut outer)])
    }

    /// `x : σ`
    pub fn typed_name(&self, binder: BinderId) -> Rich {
        rich![self.binder(binder), math(" : "), self.scheme(binder)]
    }

    /// A written type, with its parameters named by `name`.
    pub fn shape(&self, shape: TypeTermId, name: &dyn Fn(u32) -> String) -> Rich {
        let (mut graph, mut nodes) = (Graph::default(), FxHashMap::default());
        graph.allows_cycles = self.graph().allows_cycles;
        graph.application = self.graph().application;
        graph.has_rows = self.graph().has_rows;
        let mut loops = Canonical::default();
        let ty = self.sketch(shape, &mut graph, &mut nodes);
        let shapes: FxHashMap<Ty, TypeTermId> = nodes.into_iter().map(|(shape, ty)| (ty, shape)).collect();
        let text = self.printer(&graph, Graph::END).text(ty, &mut |variable| match shapes
            .get(&variable)
            .map(|&shape| self.kernel.types.type_term(shape))
        {
            Some(TypeTerm::Parameter(index)) => name(*index),
            Some(TypeTerm::Named(binder)) => self.name(*binder),
            Some(TypeTerm::Unknown) => "_".into(),
            _ => name(self.kernel.types.parameters(shape) + loops.number(variable)),
        });
        rich![math(text)]
    }

    fn sketch(&self, shape: TypeTermId, graph: &mut Graph, nodes: &mut FxHashMap<TypeTermId, Ty>) -> Ty {
        if let Some(&ty) = nodes.get(&shape) {
            return ty;
        }
        let ty = match self.kernel.types.type_term(shape) {
            TypeTerm::Apply(head, parts) => {
                let parts: Vec<_> = parts.iter().map(|&part| self.sketch(part, graph, nodes)).collect();
                graph.apply(*head, &parts)
            }
            TypeTerm::Mu(name, body) => {
                let itself = graph.variable(Label::Fresh, NodeId(0), Level::TOP);
                nodes.extend(self.kernel.types.find(&TypeTerm::Recur(*name)).map(|recur| (recur, itself)));
                let ty = self.sketch(*body, graph, nodes);
                graph.link(itself, ty);
                ty
            }
            _ => graph.variable(Label::Fresh, NodeId(0), Level::TOP),
        };
        if let Some((name, arguments)) = self.kernel.types.abbreviation(shape) {
            let arguments = arguments.iter().map(|&argument| self.sketch(argument, graph, nodes)).collect();
            graph.abbreviate(ty, *name, arguments);
        }
        nodes.insert(shape, ty);
        ty
    }
}

/// `∀α β. `, or nothing if there are no variables.
pub fn quantifier(symbol: &str, variables: impl IntoIterator<Item = Rich>) -> Rich {
    let variables = joined(variables, " ");
    if variables.is_empty() { variables } else { rich![math(symbol), variables, math(". ")] }
}
