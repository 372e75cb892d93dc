//! The type graph at a step. Its nodes keep their places: unification only draws them into classes,
//! and turns the edges that led to a variable towards what it now stands for.

mod classes;
mod labels;
mod layers;
mod plan;
mod subgraph;

use super::model::{Figure, FigureNode, Stroke, StrokeRole};

use crate::explain::{Scene, rich};
use crate::log::{Event, Rewrite};
use crate::view::Mark;
use classes::{Classes, Join};
use plan::{Edge, Plan};
use subgraph::{Member, Subgraph};

struct Drawing<'d> {
    scene: Scene<'d>,
    subgraph: &'d Subgraph,
    /// By member, whether drawn yet or not.
    nodes: Vec<FigureNode>,
    /// Those of the whole stretch. If it ends with a variable inside its own type, the last closes the cycle.
    edges: Vec<Edge>,
    arguments: usize,
    plan: Plan,
    classes: Classes,
    strokes: Vec<Stroke>,
}

impl Scene<'_> {
    pub(super) fn type_graph(&self, result_only: bool) -> Figure {
        let stretch = (!result_only).then(|| self.stretch_subgraph());
        // The last of several stretches would show only scraps of the work.
        let is_useful =
            |subgraph: &Subgraph| !self.is_finished() || subgraph.settled == self.outcome().start.steps;
        let stretch = stretch.filter(is_useful);
        let is_result = stretch.is_none();
        let subgraph = stretch.unwrap_or_else(|| self.result_subgraph());
        let joins = subgraph.joins(self);
        let mut drawing = Drawing::new(*self, &subgraph, &joins);
        drawing.join(&joins);
        drawing.draw_arguments();
        drawing.draw_equations();
        drawing.draw_bounds();
        drawing.finish(is_result)
    }
}

impl<'d> Drawing<'d> {
    fn new(scene: Scene<'d>, subgraph: &'d Subgraph, joins: &[Join]) -> Self {
        let mut nodes: Vec<_> =
            subgraph.members.iter().map(|&(member, since)| scene.member_node(member, since)).collect();
        let mut edges = Vec::new();
        for (from, &(member, _)) in subgraph.members.iter().enumerate() {
            let Member::Type(ty) = member else { continue };
            let parts = scene.graph().arguments(ty);
            for (index, &part) in parts.iter().enumerate() {
                match subgraph.place(&scene, part) {
                    Some(to) => edges.push(Edge { from, to, index, count: parts.len() }),
                    None => nodes[from].set_badge("…".into()),
                }
            }
        }
        let (arguments, mut last) = (edges.len(), Classes::new(nodes.len()));
        for join in joins {
            last.join(join.from, join.to);
        }
        // What cannot be made equal is set side by side, or given room for its cycle.
        let end = scene.at(*subgraph.steps.end());
        if let Some(Event::Rewrite(id, rewrite)) = end.step().map(|step| &step.event)
            && rewrite.is_failure()
            && let Some((left, right)) = subgraph.sides(&end, *id)
        {
            let is_variable =
                matches!(subgraph.members[left].0, Member::Type(ty) if scene.graph().is_variable(ty));
            let (from, to) = if is_variable { (left, right) } else { (right, left) };
            match rewrite {
                Rewrite::Occurs => edges.push(Edge { from, to, index: 0, count: 1 }),
                _ => _ = last.join(from, to),
            }
        }
        let rows: Vec<_> = last.rows.iter().map(Vec::as_slice).filter(|row| !row.is_empty()).collect();
        let areas: Vec<_> = nodes.iter().map(|node| node.area).collect();
        let plan = Plan::new(&areas, &rows, &edges, arguments);
        let classes = Classes::new(nodes.len());
        Drawing { scene, subgraph, nodes, edges, arguments, plan, classes, strokes: Vec::new() }
    }

    fn is_drawn(&self, member: usize) -> bool {
        self.subgraph.members[member].1 <= self.scene.moment
    }

    fn stroke(
        &mut self,
        role: StrokeRole,
        ends: (usize, usize),
        index: usize,
        line: (String, String),
        mark: Mark,
    ) {
        let stroke = Stroke::new(role, self.nodes[ends.0].key, self.nodes[ends.1].key, line.0);
        self.strokes.push(Stroke { index: index as u32, head: line.1, mark, ..stroke });
    }

    /// Makes the classes of this step, and draws them with the links that made them.
    fn join(&mut self, joins: &[Join]) {
        let mut grown = None;
        for &Join { from, to, made_at } in joins {
            if made_at > self.scene.moment || !self.is_drawn(from) || !self.is_drawn(to) {
                continue;
            }
            let giving = self.classes.representative(from);
            self.classes.join(from, to);
            let is_name = matches!(self.subgraph.members[from].0, Member::Name(_));
            let is_new = made_at == self.scene.moment && !is_name;
            self.nodes[giving].mark = if is_name { Mark::Plain } else { Mark::Done };
            grown = is_new.then_some(to).or(grown);
            let mark = if is_new { Mark::New } else { Mark::Done };
            self.stroke(StrokeRole::Link, (from, to), to, self.plan.arc(from, to), mark);
        }
        let links = std::mem::take(&mut self.strokes);
        for member in 0..self.nodes.len() {
            let row = &self.classes.rows[member];
            if row.len() > 1 {
                let mark =
                    if grown.is_some_and(|grown| row.contains(&grown)) { Mark::New } else { Mark::Plain };
                self.stroke(
                    StrokeRole::Class,
                    (member, member),
                    0,
                    (self.plan.hull(row), String::new()),
                    mark,
                );
            }
        }
        self.strokes.extend(links);
    }

    /// The edges that are drawn: of a merged constructor's, only those that its class lacks as yet.
    fn live_edges(&self) -> Vec<(usize, Edge)> {
        let class = |member| self.classes.representative(member);
        let arguments = || self.edges[..self.arguments].iter().enumerate();
        let is_repeated = |edge: &Edge| {
            let is_twin = |other: &Edge| other.index == edge.index && class(other.to) == class(edge.to);
            class(edge.from) != edge.from
                && arguments().any(|(_, other)| other.from == class(edge.from) && is_twin(other))
        };
        let live = arguments()
            .filter(|(_, edge)| self.is_drawn(edge.from) && self.is_drawn(edge.to) && !is_repeated(edge));
        live.map(|(number, edge)| (number, Edge { to: class(edge.to), ..*edge })).collect()
    }

    fn draw_arguments(&mut self) {
        let live = self.live_edges();
        let closing = self
            .edges
            .get(self.arguments)
            .copied()
            .filter(|_| self.scene.moment == *self.subgraph.steps.end());
        let cycle = closing.map(|closing| self.way(&live, closing.to, closing.from)).unwrap_or_default();
        for &(number, edge) in &live {
            let mark = if cycle.contains(&number) { Mark::Failed } else { Mark::Plain };
            if mark == Mark::Failed {
                self.nodes[edge.from].mark = mark;
            }
            self.stroke(
                StrokeRole::Argument,
                (edge.from, edge.to),
                edge.index,
                self.plan.route(number, edge),
                mark,
            );
        }
        if let Some(edge) = closing {
            let line = self.plan.route(self.arguments, edge);
            self.stroke(StrokeRole::Link, (edge.from, edge.to), edge.to, line, Mark::Failed);
        }
        for (member, node) in self.nodes.iter_mut().enumerate() {
            let shared = live.iter().filter(|(_, edge)| edge.to == member).count();
            node.description.extend(rich![(shared > 1).then(|| format!(", shared {shared} ways"))]);
        }
    }

    /// The numbers of the edges on a shortest way between two members.
    fn way(&self, edges: &[(usize, Edge)], from: usize, to: usize) -> Vec<usize> {
        let mut ways = vec![(from, Vec::new())];
        for at in 0.. {
            let Some((member, way)) = ways.get(at).cloned() else { break };
            if member == to {
                return way;
            }
            let class = self.classes.representative(member);
            for &(number, edge) in
                edges.iter().filter(|(_, edge)| self.classes.representative(edge.from) == class)
            {
                if ways.iter().all(|(reached, _)| *reached != edge.to) {
                    ways.push((edge.to, [&way[..], &[number]].concat()));
                }
            }
        }
        Vec::new()
    }

    /// Marks the sides of the equations that this step posed or rewrote, and joins those that are still apart.
    fn draw_equations(&mut self) {
        let scene = self.scene;
        for &id in &self.subgraph.equations {
            let equation = &scene.log().equations[id];
            let is_in_hand = equation.rewritten_at == scene.moment;
            let read = if is_in_hand { scene.before() } else { scene };
            let is_posed = equation.made_at == scene.moment;
            let Some((left, right)) = self.subgraph.sides(&read, id).filter(|_| is_in_hand || is_posed)
            else {
                continue;
            };
            let has_failed = is_in_hand && scene.step().is_some_and(|step| step.event.is_failure());
            let mark = if has_failed { Mark::Failed } else { Mark::Current };
            if is_in_hand || equation.parent.is_none() {
                (self.nodes[left].mark, self.nodes[right].mark) = (mark, mark);
            }
            let is_cycle = has_failed && self.edges.len() > self.arguments;
            if self.classes.representative(left) != self.classes.representative(right) && !is_cycle {
                let line = match scene.inference.rules.subsumes() {
                    true => self.plan.arc(left, right),
                    false => self.plan.equation(left, right, has_failed),
                };
                self.stroke(StrokeRole::Equation, (left, right), id.0 as usize, line, mark);
            }
        }
    }

    /// Under subtyping, a constraint that an earlier step kept as a bound stays, as an arrow to its upper side.
    fn draw_bounds(&mut self) {
        let scene = self.scene;
        let bounds =
            scene.pending().filter(|it| scene.inference.rules.subsumes() && it.made_at < scene.moment);
        for bound in bounds {
            let place = |side| self.subgraph.place(&scene, scene.graph().arguments(bound.constraint)[side]);
            if let Some((lower, upper)) = place(0).zip(place(1))
                && self.is_drawn(lower)
                && self.is_drawn(upper)
            {
                self.stroke(
                    StrokeRole::Equation,
                    (lower, upper),
                    bound.constraint.0 as usize,
                    self.plan.arc(lower, upper),
                    Mark::Plain,
                );
            }
        }
    }

    fn finish(self, is_result: bool) -> Figure {
        let (moment, (width, height)) = (self.scene.moment, self.plan.size());
        let mut nodes = Vec::new();
        for &member in
            self.classes.rows.iter().flat_map(|row| row.iter()).filter(|&&member| self.is_drawn(member))
        {
            let mut node = FigureNode { area: self.plan.area(member), ..self.nodes[member].clone() };
            (node.badge_area.x, node.badge_area.y) =
                (node.area.x + node.area.width - 6, node.area.y + node.area.height - 9);
            if matches!(node.mark, Mark::Plain | Mark::Changed)
                && self.subgraph.members[member].1 == moment
                && !is_result
            {
                node.mark = Mark::New;
            }
            nodes.push(node);
        }
        let wanted = [Mark::Failed, Mark::Current, Mark::Changed, Mark::New, Mark::Plain];
        let focus =
            wanted.iter().find_map(|&mark| nodes.iter().find(|node| node.mark == mark)).map(|node| node.key);
        let caption = self.scene.graph_caption(self.subgraph, is_result);
        let omission =
            self.scene.graph_omission(self.subgraph, is_result, nodes.iter().any(|node| node.badge == "…"));
        Figure { width, height, nodes, strokes: self.strokes, caption, omission, focus, formats: Vec::new() }
    }
}
