//! Types as small trees: out of an inference, and back through its printer.

use crate::Notation;
use crate::explain::{Append, Scene, math};
use crate::kernel::NodeId;
use crate::kernel::equations::Heads;
use crate::types::{Graph, Label, Level, Piece, Printer, Size, Ty, View};
use crate::view::{Fragment, Rich, Variable};
use typewalk_syntax::terms::{Path, Term};

/// No exercise has a type with more nodes than this.
const LARGEST_TYPE: u32 = 300;

/// A type as it is in a scene. None if it is too large, or contains itself.
pub(super) fn tree(scene: Scene, ty: Ty, name: &dyn Fn(Ty) -> String) -> Option<Term> {
    fn within(scene: Scene, ty: Ty, name: &dyn Fn(Ty) -> String, budget: &mut u32) -> Option<Term> {
        *budget = budget.checked_sub(1)?;
        let ty = scene.graph().resolve_at(ty, scene.moment);
        let View::Apply(head, arguments) = scene.graph().view(ty) else {
            return Some(Term::Variable(name(ty)));
        };
        let arguments = arguments.iter().map(|&argument| within(scene, argument, name, budget));
        Some(Term::Apply(
            scene.kernel.types.constructors[head].name.clone(),
            arguments.collect::<Option<_>>()?,
        ))
    }
    within(scene, ty, name, &mut { LARGEST_TYPE })
}

/// With coloured variables, and the `marked` parts underlined.
pub fn written(term: &Term, marked: &[Path], notation: Notation, has_nat: bool) -> Rich {
    let mut builder = Builder { graph: Graph::default(), heads: Heads::default(), names: Vec::new(), marked };
    builder.graph.now = Some(1);
    builder.heads.types.has_nat = has_nat;
    let ty = builder.build(term, &mut Path::new());
    let Builder { graph, heads, names, .. } = builder;
    let printer = Printer {
        graph: &graph,
        types: &heads.types,
        notation,
        moment: 1,
        size: Size::Whole,
        offset: 0,
        abbreviations: crate::types::Abbreviations::Kept,
    };
    let (mut line, mut linked) = (Rich::new(), 0);
    printer.print(ty, &mut |piece| match piece {
        Piece::Text(text) => Fragment { changed: linked > 0, ..math(text) }.append_to(&mut line),
        Piece::Name(ty) => {
            let name = names.iter().find(|(it, _)| *it == ty).map_or("", |(_, name)| name);
            // Neighbours in an alphabet get different colours.
            let color = name.chars().fold(7, |sum: u32, letter| sum.wrapping_add(letter.into()));
            let variable = Some(Variable { id: color, color, origin: Default::default(), made_at: 0 });
            line.push(Fragment { variable, changed: linked > 0, ..math(name) });
        }
        Piece::Linked => linked += 1,
        Piece::Unlinked => linked -= 1,
    });
    line
}

struct Builder<'t> {
    graph: Graph,
    heads: Heads,
    names: Vec<(Ty, &'t str)>,
    marked: &'t [Path],
}

impl<'t> Builder<'t> {
    fn build(&mut self, term: &'t Term, path: &mut Path) -> Ty {
        let mut arguments = Vec::new();
        for (index, part) in term.arguments().iter().enumerate() {
            path.push(index);
            arguments.push(self.build(part, path));
            path.pop();
        }
        let ty = match term {
            Term::Apply(name, _) => self.graph.apply(self.heads.of(name, arguments.len()), &arguments),
            Term::Variable(name) => self.variable(name),
        };
        if !self.marked.contains(path) {
            return ty;
        }
        // The printer marks what the step has just linked.
        let link = self.variable("");
        self.graph.link(link, ty);
        link
    }

    fn variable(&mut self, name: &'t str) -> Ty {
        let variable = self.graph.variable(Label::Fresh, NodeId(0), Level::TOP);
        self.names.push((variable, name));
        variable
    }
}
