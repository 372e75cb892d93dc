//! Expressions of a given type.

use super::scope::{DataType, Generator, Member};
use super::{Level, Node, Part, Parts, Sort, joined};
use crate::types::{Substitution, Type};

/// A constructor with its arguments, in an expression or a pattern.
pub fn constructed(name: &str, mut arguments: Vec<Node>) -> Node {
    match arguments.len() {
        0 => node!(Atom; name),
        1 => node!(Apply; name, " ", arguments.remove(0).at(Level::Dot)),
        _ => node!(Apply; name, " (", joined(arguments, Level::Or, ", "), ")"),
    }
}

impl Generator {
    pub fn expression(&mut self, goal: &Type, depth: u32) -> Node {
        let found = match depth.checked_sub(1) {
            Some(depth) => self.compound(goal, depth),
            None => None,
        };
        let found = found.or_else(|| if self.chance(85) { self.variable(goal) } else { None });
        let mut node = found.unwrap_or_else(|| self.construction(goal, depth));
        node.in_scope = self.random.choice(self.values.iter().rev().take(5)).map(|value| value.name.clone());
        node
    }

    fn compound(&mut self, goal: &Type, depth: u32) -> Option<Node> {
        let unit = Type::base("unit");
        if *goal == unit && self.chance(50) {
            return Some(self.statement(depth));
        }
        if self.has_tags && self.chance(12) {
            return self.tag_matching(goal, depth);
        }
        Some(match self.random.u32(..100) {
            0..22 => self.own_call(goal, depth)?,
            22..38 => self.library_call(goal, depth)?,
            38..50 => self.scoped(
                |this| node!(Negate; "let ", this.local_definition(depth), " in ", this.body(goal, depth)),
            ),
            50..59 => self.matching(goal, depth),
            59..64 => self.conditional(goal, depth, |this, ty| this.expression(ty, depth)),
            64..68 => {
                node!(Sequence; self.expression(&unit, depth).at(Level::Assign), "; ", self.expression(goal, depth))
            }
            68..70 => {
                let body = self.expression(goal, depth);
                let arms = self.arms(&Type::base("exn"), goal, depth);
                node!(Negate; "try ", body, " with ", joined(arms, Level::Sequence, " | "))
            }
            70..73 => node!(Atom; "(", self.expression(goal, depth), " : ", self.annotation(goal), ")"),
            73..76 => {
                let argument = self.handy_type();
                let function = self.expression(&Type::arrow(argument.clone(), goal.clone()), depth);
                node!(Apply; function.at(Level::Dot), " ", self.expression(&argument, depth).at(Level::Dot))
            }
            76..81 => self.access(goal, depth)?,
            81..83 => self.formatting(goal, depth)?,
            83 => node!(Apply; "begin ", self.expression(goal, depth), " end"),
            84..96 => self.construction(goal, depth + 1),
            _ => return None,
        })
    }

    /// A definition without its `let`, which must start the node for it to know its extent.
    fn local_definition(&mut self, depth: u32) -> Node {
        let mut definition = self.definition(depth, false);
        if let Part::Text(keyword) = &mut definition.parts[0] {
            keyword.drain(.."let ".len());
        }
        definition
    }

    /// The body of a `let`. It often uses the newest name twice, at unrelated types.
    fn body(&mut self, goal: &Type, depth: u32) -> Node {
        let rest = self.expression(goal, depth);
        match self.values.last().cloned().filter(|value| !value.quantified.is_empty() && self.chance(60)) {
            Some(value) => {
                let uses = self.several(2..=2, |this| this.any_use(&value));
                node!(Negate; "let _ = ", joined(uses, Level::Or, ", "), " in ", rest)
            }
            None => rest,
        }
    }

    fn matching(&mut self, goal: &Type, depth: u32) -> Node {
        let ty = self.handy_type();
        let scrutinee = self.expression(&ty, depth.min(1));
        let mut arms = self.arms(&ty, goal, depth);
        if self.chance(6) {
            arms.push(self.scoped(|this| {
                let raised = this.pattern(&Type::base("exn"), 1).at(Level::Apply);
                node!(Other, Atom; "exception ", raised, " -> ", this.expression(goal, depth))
            }));
        }
        node!(Negate; "match ", scrutinee, self.pick(&[" with ", " with | "]), joined(arms, Level::Sequence, " | "))
    }

    pub fn conditional(
        &mut self,
        goal: &Type,
        depth: u32,
        branch: impl Fn(&mut Self, &Type) -> Node,
    ) -> Node {
        let condition = self.expression(&Type::base("bool"), depth);
        let [yes, no] = [(); 2].map(|()| branch(self, goal).at(Level::Assign));
        node!(Negate; "if ", condition, " then ", yes, " else ", no)
    }

    fn statement(&mut self, depth: u32) -> Node {
        let [unit, int, bool] = ["unit", "int", "bool"].map(Type::base);
        match self.random.u32(..10) {
            0 => node!(Apply; "while ", self.expression(&bool, depth), " do ", self.expression(&unit, depth), " done"),
            1 => self.scoped(|this| {
                let [from, to] = [(); 2].map(|()| this.expression(&int, depth.min(1)));
                let range = node!(Other, Atom; from, this.pick(&[" to ", " downto "]), to);
                node!(Apply; "for ", this.bind(&int), " = ", range, " do ", this.expression(&unit, depth), " done")
            }),
            2 | 3 => {
                let condition = self.expression(&bool, depth);
                node!(Negate; "if ", condition, " then ", self.expression(&unit, depth).at(Level::Assign))
            }
            4 => node!(Apply; "assert ", self.expression(&bool, depth).at(Level::Dot)),
            _ => self.assignment(depth),
        }
    }

    fn assignment(&mut self, depth: u32) -> Node {
        let handy = self.handy_type();
        let field =
            self.data_type(&handy).and_then(|data| data.members.into_iter().find(|field| field.mutable));
        let (place, ty) = match (handy.split(), field) {
            (("array", [element]), _) => {
                (node!(Other, Atom; self.element(&handy, depth).parts_only(), " <- "), element.clone())
            }
            (("ref", [inside]), _) if self.chance(85) => {
                (node!(Other, Atom; self.expression(&handy, depth).at(Level::Or), " := "), inside.clone())
            }
            (_, Some(field)) => {
                let record = self.expression(&handy, depth).at(Level::Dot);
                (node!(Other, Atom; record, ".", &field.name, " <- "), field.types[0].clone())
            }
            _ => {
                let cell = self.expression(&Type::app("ref", [handy.clone()]), depth);
                (node!(Other, Atom; cell.at(Level::Or), " := "), handy.clone())
            }
        };
        node!(Assign; place.parts_only(), self.expression(&ty, depth).at(Level::Assign))
    }

    fn element(&mut self, array: &Type, depth: u32) -> Node {
        node!(Dot; self.expression(array, depth).at(Level::Dot), ".(", self.expression(&Type::base("int"), 0), ")")
    }

    /// A part of an array, a string or a record.
    fn access(&mut self, goal: &Type, depth: u32) -> Option<Node> {
        if *goal == Type::base("char") {
            let string = self.expression(&Type::base("string"), depth).at(Level::Dot);
            return Some(node!(Dot; string, ".[", self.expression(&Type::base("int"), 0), "]"));
        }
        if self.chance(15) {
            return Some(self.element(&Type::app("array", [goal.clone()]), depth));
        }
        let mut fields = Vec::new();
        for record in self.data_types.iter().filter(|data| data.is_record) {
            for field in &record.members {
                let mut found = Substitution::new();
                if field.types[0].matches(goal, &record.head.variables(), &mut found) {
                    fields.push((record.head.clone(), field.name.clone(), found));
                }
            }
        }
        let (head, field, found) = self.random.choice(fields)?;
        let ty = head.substitute(&self.complete(&head.variables(), found, 1));
        let record = self.expression(&ty, depth);
        Some(if field == "contents" && self.chance(80) {
            node!(Dot; "! ", record.at(Level::Atom))
        } else {
            node!(Dot; record.at(Level::Dot), ".", field)
        })
    }

    /// An expression whose outermost form is that of the type.
    pub fn construction(&mut self, goal: &Type, depth: u32) -> Node {
        let inner = depth.saturating_sub(1);
        let part = |this: &mut Self, ty: &Type| this.expression(ty, inner);
        match goal.split() {
            ("->", [from, to]) if depth > 0 && self.chance(30) => {
                node!(Negate; "function ", joined(self.arms(from, to, inner), Level::Sequence, " | "))
            }
            ("->", [from, to]) => self.scoped(|this| {
                let (mut parameters, mut result) = (vec![this.parameter(from)], to);
                while let (("->", [from, to]), true) = (result.split(), this.chance(70)) {
                    parameters.push(this.parameter(from));
                    result = to;
                }
                node!(Negate; "fun ", joined(parameters, Level::Atom, " "), " -> ", part(this, result))
            }),
            ("array", [element]) => {
                node!(Atom; "[| ", joined(self.several(0..=2, |this| part(this, element)), Level::Tuple, "; "), " |]")
            }
            ("ref", [inside]) if self.chance(85) => node!(Apply; "ref ", part(self, inside).at(Level::Dot)),
            ("lazy_t", [inside]) => node!(Apply; "lazy ", part(self, inside).at(Level::Dot)),
            ("Hashtbl.t", _) => node!(Apply; "Hashtbl.create 16"),
            ("Queue.t", _) => node!(Apply; "Queue.create ()"),
            _ => self.data(goal, depth, part).or_else(|| self.variable(goal)).unwrap_or_else(
                || node!(Apply; self.pick(&["failwith \"none\"", "raise Not_found", "assert false"])),
            ),
        }
    }

    /// A literal, tuple, list, constructor or record, whose parts `part` makes.
    pub fn data(&mut self, goal: &Type, depth: u32, part: impl Fn(&mut Self, &Type) -> Node) -> Option<Node> {
        Some(match (goal.split(), self.data_type(goal)) {
            (("*", types), _) => {
                node!(Tuple; joined(types.iter().map(|ty| part(self, ty)).collect(), Level::Or, ", "))
            }
            (("list", _), _) if depth == 0 => node!(Atom; "[]"),
            (("list", [element]), _) if self.chance(50) => {
                node!(Cons; part(self, element).at(Level::Add), " :: ", part(self, goal).at(Level::Cons))
            }
            (("list", [element]), _) => {
                node!(Atom; "[", joined(self.several(0..=3, |this| part(this, element)), Level::Tuple, "; "), "]")
            }
            (_, Some(record)) if record.is_record => self.record(goal, record, depth, part),
            (_, Some(variant)) => {
                let constructor =
                    self.pick(if depth == 0 { &variant.members[..1] } else { &variant.members });
                constructed(&constructor.name, constructor.types.iter().map(|ty| part(self, ty)).collect())
            }
            _ => self.literal(goal)?,
        })
    }

    fn record(
        &mut self,
        goal: &Type,
        mut record: DataType,
        depth: u32,
        part: impl Fn(&mut Self, &Type) -> Node,
    ) -> Node {
        self.random.shuffle(&mut record.members);
        let mut start = node!(Other, Atom; "{ ");
        if depth > 0 && self.chance(35) {
            record.members.truncate(self.random.usize(1..=record.members.len()));
            start = node!(Other, Atom; "{ ", part(self, goal).at(Level::Dot), " with ");
        }
        let field = |field: &Member| node!(Other, Atom; &field.name, " = ", part(self, &field.types[0]).at(Level::Tuple));
        node!(Atom; start, joined(record.members.iter().map(field).collect(), Level::Sequence, "; "), " }")
    }

    pub fn literal(&mut self, ty: &Type) -> Option<Node> {
        let text = self.pick(match ty.split().0 {
            "int" => &["0", "1", "2", "3", "42", "-1", "0x1F", "1_000"],
            "float" => &["0.", "1.5", "2e3", "-0.5"],
            "bool" => &["true", "false"],
            "char" => &["'a'", "'0'", "'\\n'", "'\\''", "'\"'"],
            "string" => &["\"\"", "\"ab\"", "\"(* \\\" \"", "{|a\"b|}"],
            "unit" => &["()"],
            _ => return None,
        });
        Some(if text.starts_with('-') { node!(Negate; text) } else { node!(Atom; text) })
    }
}
