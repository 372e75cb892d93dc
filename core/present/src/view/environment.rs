//! The names in scope at a step, with their types. Of those from outside the phrase, only the ones it uses.

use super::model::{Mark, Panel, Rich, Row};
use super::panel::Window;
use crate::Algorithm;
use crate::arena::ids;
use crate::explain::{Scene, joined, math, rich};
use crate::kernel::{BinderId, Construct, Form, Origin, Policy};
use crate::log::{Event, Step};
use crate::types::{Label, Ty};
use rustc_hash::{FxHashMap, FxHashSet};
use typewalk_syntax::sorting::sorted_set;

impl Scene<'_> {
    pub(super) fn environment_panel(&self, from: Option<u32>) -> Panel {
        let mut names = self.outer_names();
        let mut seen = FxHashSet::default();
        let local = self.step().map(|step| self.local_names(step)).unwrap_or_default();
        let visible = local.into_iter().filter(|&binder| self.scheme(binder).is_some());
        let mut visible: Vec<_> =
            visible.filter(|&binder| seen.insert(&self.kernel.binders[binder].name)).collect();
        visible.reverse();
        names.extend(visible.into_iter().filter(|&binder| !self.kernel.binders[binder].name.is_empty()));
        names.splice(0..0, self.type_variables());
        let used = self.step().and_then(|step| match self.kernel.nodes[step.node].form {
            Form::Var(binder) if !matches!(step.event, Event::Generalize { .. } | Event::Conclude(_)) => {
                Some(binder)
            }
            _ => None,
        });
        let focus = names.iter().position(|&binder| Some(binder) == used).unwrap_or(names.len());
        let copies = self.copies();
        Window { title: "Environment", empty: "No names are in scope.", from, focus }.over(
            &names,
            |_, &binder| {
                let scheme = self.scheme_of(binder);
                let mark = match scheme {
                    Some(scheme) if scheme.since == self.moment => Mark::New,
                    Some(scheme) if scheme.generalized_at == self.moment => Mark::Changed,
                    _ if Some(binder) == used => Mark::Current,
                    _ => Mark::Plain,
                };
                let content = match copies.get(&binder).filter(|_| !self.is_copied_here(binder)) {
                    Some(&ty) => rich![self.binder(binder), math(" : "), self.ty(ty)],
                    None if self.kernel.binders[binder].origin == Origin::TypeVariable
                        && self.is_explicit() =>
                    {
                        rich![self.scheme(binder), " is a type"]
                    }
                    None => self.typed_name(binder),
                };
                let span = self.kernel.binders[binder].span;
                let range = (span.start < span.end).then(|| self.analysis.offsets.range(span));
                Row {
                    note: self.remark(binder),
                    range,
                    made_at: scheme.map(|scheme| scheme.since),
                    ..Row::new(content, mark)
                }
            },
        )
    }

    /// Those of the `Λ`s and `use`s around the step, the outermost first.
    fn type_variables(&self) -> Vec<BinderId> {
        let innermost = self.step().map(|step| step.node).filter(|_| self.is_explicit());
        let around = std::iter::successors(innermost, |&node| self.kernel.parent(node));
        let bound = around.filter_map(|node| match (&self.kernel.nodes[node].form, self.construct(node)) {
            (Form::Let(id, _), _) => self.kernel.definitions[*id].rigid.first().copied(),
            (_, Some(Construct::TypeFunction(binder))) => Some(*binder),
            _ => None,
        });
        let mut known: Vec<_> = bound.filter(|&binder| self.scheme_of(binder).is_some()).collect();
        known.reverse();
        known
    }

    pub(super) fn is_local(&self, binder: BinderId) -> bool {
        let binder = &self.kernel.binders[binder];
        !matches!(binder.origin, Origin::Assumed | Origin::Declared { .. })
            && self.kernel.phrases[self.phrase].span.contains(binder.span)
    }

    pub(super) fn outer_names(&self) -> Vec<BinderId> {
        let nodes = self.kernel.phrases[self.phrase]
            .definition
            .into_iter()
            .flat_map(|id| ids(self.kernel.definitions[id].nodes.clone()));
        let used = nodes.filter_map(|node| {
            if let Form::Var(binder) = self.kernel.nodes[node].form { Some(binder) } else { None }
        });
        let outer = sorted_set(used.filter(|&binder| !self.is_local(binder)));
        outer
            .into_iter()
            .filter(|&binder| self.moment > 0 || self.kernel.binders[binder].origin != Origin::Assumed)
            .collect()
    }

    /// The innermost first, starting with those that the step itself brings in.
    fn local_names(&self, step: &Step) -> Vec<BinderId> {
        let node = &self.kernel.nodes[step.node];
        let mut names: Vec<BinderId> = match (&step.event, &node.form) {
            (Event::Introduce { binders }, _) => binders.to_vec(),
            (
                Event::Generalize { definition, .. }
                | Event::Simplify(definition)
                | Event::Overreach(definition)
                | Event::Conclude(definition),
                _,
            ) => self.kernel.definitions[*definition].binders().collect(),
            (Event::Enter { .. } | Event::Unfold(_) | Event::Equations { .. }, Form::Fun { arms, .. }) => {
                arms[0].binders.clone()
            }
            _ => Vec::new(),
        };
        names.reverse();
        // In the notes a name is in scope within its own definition, which matters only if it is used there.
        let is_idle = |binder: BinderId| match self.kernel.binders[binder].origin {
            Origin::Defined(id, _) => {
                !self.kernel.definitions[id].recursive
                    && self.kernel.definitions[id].nodes.contains(&step.node)
            }
            _ => false,
        };
        names.extend(
            self.kernel
                .scope(node.scope)
                .take_while(|&binder| self.is_local(binder))
                .filter(|&binder| !is_idle(binder)),
        );
        names
    }

    /// Under Wand's algorithm, each name's variable in the copy that the step is about.
    fn copies(&self) -> FxHashMap<BinderId, Ty> {
        let equations = &self.log().equations;
        let generated_at = match self.step().map(|step| &step.event) {
            _ if self.inference.algorithm != Algorithm::Wand => return FxHashMap::default(),
            Some(Event::Equations { .. }) => self.moment,
            Some(&Event::Rewrite(id, _)) => std::iter::successors(Some(id), |&id| equations[id].parent)
                .last()
                .map_or(0, |root| equations[root].made_at),
            _ => return FxHashMap::default(),
        };
        let variables = self.graph().variables_among(self.outcome().start.ty..self.outcome().end.ty);
        let made = variables.filter_map(|ty| {
            Some((ty, self.variable(ty).filter(|variable| variable.made_at <= generated_at)?))
        });
        made.filter_map(
            |(ty, variable)| {
                if let Label::Name(binder, _) = variable.label { Some((binder, ty)) } else { None }
            },
        )
        .collect()
    }

    /// Whether uses of a name at the step's place are replaced by copies.
    fn is_copied_here(&self, binder: BinderId) -> bool {
        let Origin::Defined(id, index) = self.kernel.binders[binder].origin else { return false };
        let definition = &self.kernel.definitions[id];
        self.inference.algorithm == Algorithm::Wand
            && definition.owner.is_some()
            && self.inference.rules.policy(self.kernel, definition, &definition.bindings[index as usize])
                == Policy::Free
            && self.step().is_some_and(|step| !definition.nodes.contains(&step.node))
    }

    fn remark(&self, binder: BinderId) -> Rich {
        match (self.kernel.binders[binder].origin, self.scheme_of(binder)) {
            (Origin::Assumed, _) => rich!["assumed"],
            _ if self.is_copied_here(binder) => rich!["copied at each use"],
            (_, Some(scheme)) if self.inference.algorithm == Algorithm::J => {
                let variables = self.graph().variables_at(scheme.body, self.moment).into_iter();
                let fixed = variables.filter(|variable| !self.quantified(binder).contains(variable));
                let fixed = joined(fixed.map(|variable| self.own(variable)), ", ");
                if fixed.is_empty() { fixed } else { rich!["non-generic: ", fixed] }
            }
            _ => Rich::new(),
        }
    }
}
