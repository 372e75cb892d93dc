//! Patterns of a given type. The names that they bind come into scope.

use super::expressions::constructed;
use super::scope::{DataType, Generator, Value};
use super::{Level, Node, Part, Parts, Sort, joined};
use crate::types::Type;

impl Generator {
    pub fn bind(&mut self, ty: &Type) -> String {
        let name = self.fresh("x");
        self.values.push(Value::monomorphic(&name, ty));
        name
    }

    /// Sometimes it shadows another name.
    pub fn parameter(&mut self, ty: &Type) -> Node {
        match self.random.u32(..10) {
            0..2 => self.pattern(ty, 1),
            2 => node!(Pattern, Atom; "(", self.bind(ty), " : ", self.annotation(ty), ")"),
            3 => {
                self.values.push(Value::monomorphic("it", ty));
                node!(Pattern, Atom; "it")
            }
            _ => node!(Pattern, Atom; self.bind(ty)),
        }
    }

    pub fn pattern(&mut self, ty: &Type, depth: u32) -> Node {
        self.pattern_that(true, ty, depth)
    }

    fn pattern_that(&mut self, binds: bool, ty: &Type, depth: u32) -> Node {
        let shaped = match self.random.u32(..20) {
            _ if depth == 0 => None,
            0 | 1 if binds => Some(node!(Pattern, Sequence; self.pattern(ty, depth), " as ", self.bind(ty))),
            2 | 3 => Some(self.alternatives(binds, ty, depth)),
            4 => Some(
                node!(Pattern, Atom; "(", self.pattern_that(binds, ty, depth), " : ", self.annotation(ty), ")"),
            ),
            5 => None,
            _ => self.shape(binds, ty, depth - 1),
        };
        shaped.unwrap_or_else(|| {
            if binds && self.chance(80) {
                node!(Pattern, Atom; self.bind(ty))
            } else {
                node!(Pattern, Atom; "_")
            }
        })
    }

    fn alternatives(&mut self, binds: bool, ty: &Type, depth: u32) -> Node {
        let mut sides = match ty.split() {
            ("list", [element]) if binds => {
                let name = self.bind(element);
                vec![node!(Pattern, Atom; "[", &name, "]"), node!(Pattern, Cons; "_ :: ", &name, " :: _")]
            }
            ("*", [left, right]) if binds && left == right => {
                let name = self.bind(left);
                let other = self.pattern_that(false, left, depth - 1).at(Level::Or);
                vec![node!(Pattern, Tuple; &name, ", ", other), node!(Pattern, Tuple; "_, ", &name)]
            }
            _ => self
                .several(2..=3, |this| this.shape(false, ty, depth - 1).unwrap_or(node!(Pattern, Atom; "_"))),
        };
        self.random.shuffle(&mut sides);
        node!(Pattern, Assign; joined(sides, Level::Tuple, " | "))
    }

    fn shape(&mut self, binds: bool, ty: &Type, depth: u32) -> Option<Node> {
        let part = |this: &mut Self, ty: &Type| this.pattern_that(binds, ty, depth);
        let shape = match ty.split() {
            ("char", _) if self.chance(50) => node!(Apply; "'a' .. 'z'"),
            ("list", [element]) if self.chance(55) => {
                node!(Cons; part(self, element).at(Level::Add), " :: ", part(self, ty).at(Level::Cons))
            }
            (kind @ ("list" | "array"), [element]) => {
                let elements = joined(self.several(0..=2, |this| part(this, element)), Level::Sequence, "; ");
                if kind == "list" {
                    node!(Atom; "[", elements, "]")
                } else {
                    node!(Atom; "[| ", elements, " |]")
                }
            }
            ("*", types) => {
                node!(Tuple; joined(types.iter().map(|ty| part(self, ty)).collect(), Level::Or, ", "))
            }
            ("lazy_t", [inside]) => node!(Apply; "lazy ", part(self, inside).at(Level::Atom)),
            _ => match self.data_type(ty) {
                Some(record) if record.is_record => self.record_pattern(binds, record, depth),
                Some(variant) => {
                    let constructor = self.pick(&variant.members);
                    if constructor.types.len() > 1 && self.chance(15) {
                        node!(Apply; &constructor.name, " _")
                    } else {
                        let arguments = constructor.types.iter().map(|ty| part(self, ty)).collect();
                        let pattern = constructed(&constructor.name, arguments);
                        // Alone, a tag would say that the type has no other.
                        if variant.has_tags() {
                            node!(Atom; "(", pattern.with_sort(Sort::Pattern), format!(" : {ty})"))
                        } else {
                            pattern
                        }
                    }
                }
                None => self.literal(ty)?,
            },
        };
        Some(shape.with_sort(Sort::Pattern))
    }

    fn record_pattern(&mut self, binds: bool, mut record: DataType, depth: u32) -> Node {
        self.random.shuffle(&mut record.members);
        record.members.truncate(self.random.usize(1..=record.members.len()));
        let mut fields = Vec::new();
        for field in &record.members {
            // A second pun on a field could bind its name twice in one pattern.
            fields.push(if binds && self.chance(40) && self.punned.insert(field.name.clone()) {
                self.values.push(Value::monomorphic(&field.name, &field.types[0]));
                node!(Other, Atom; &field.name)
            } else {
                node!(Other, Atom; &field.name, " = ", self.pattern_that(binds, &field.types[0], depth))
            });
        }
        node!(Atom; "{ ", joined(fields, Level::Sequence, "; "), self.pick(&[" }", "; _ }"]))
    }

    pub fn arms(&mut self, scrutinee: &Type, goal: &Type, depth: u32) -> Vec<Node> {
        self.several(1..=3, |this| this.arm(scrutinee, goal, depth))
    }

    pub fn arm(&mut self, scrutinee: &Type, goal: &Type, depth: u32) -> Node {
        self.scoped(|this| {
            let mut pattern = this.pattern(scrutinee, 2);
            if this.chance(15) {
                pattern =
                    node!(Other, Atom; pattern, " when ", this.expression(&Type::base("bool"), depth.min(1)));
            }
            node!(Other, Atom; pattern, " -> ", this.expression(goal, depth))
        })
    }
}
