//! Functions with labelled and optional parameters, and calls that give their arguments in any order.

use super::scope::Generator;
use super::{Level, Node, Part, Parts, Sort};
use crate::types::Type;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Plain,
    Labelled,
    Optional,
    WithDefault,
}

/// Its label is `l` and its position.
#[derive(Clone)]
struct Parameter {
    position: usize,
    kind: Kind,
    ty: Type,
}

impl Generator {
    /// The definition of one, and then some that use it.
    pub fn labelled_function(&mut self) -> Vec<Node> {
        let kinds = [Kind::Plain, Kind::Labelled, Kind::Labelled, Kind::Optional, Kind::WithDefault];
        // The last parameter is plain, so that the optional ones can be left out.
        let kinds = self.several(1..=3, |this| this.pick(&kinds)).into_iter().chain([Kind::Plain]);
        let parameters = Vec::from_iter(kinds.enumerate().map(|(position, kind)| Parameter {
            position,
            kind,
            ty: self.any_type(1),
        }));
        let name = self.fresh("g");
        let mut phrases = vec![self.scoped(|this| {
            let head = Vec::from_iter(parameters.iter().flat_map(|it| this.labelled_parameter(it).parts));
            let (head, result) = (Node::new(Sort::Other, Level::Atom, head), this.any_type(1));
            node!(Other, Atom; format!("let {name}"), head.parts_only(), " = ", this.expression(&result, 1))
        })];
        for _ in 0..self.random.usize(1..=3) {
            let call = self.labelled_use(&name, &parameters);
            phrases.push(node!(Other, Atom; format!("let {} = ", self.fresh("v")), call));
        }
        phrases
    }

    fn labelled_parameter(&mut self, Parameter { position, kind, ty }: &Parameter) -> Node {
        match kind {
            Kind::Plain => node!(Other, Atom; " ", self.bind(ty)),
            Kind::Labelled => {
                node!(Other, Atom; format!(" ~l{position}:"), self.parameter(ty).at(Level::Atom))
            }
            Kind::Optional => {
                node!(Other, Atom; format!(" ?l{position}:"), self.bind(&Type::app("option", [ty.clone()])))
            }
            Kind::WithDefault => {
                let default = self.expression(ty, 1);
                node!(Other, Atom; format!(" ?l{position}:("), self.bind(ty), " = ", default, ")")
            }
        }
    }

    fn labelled_use(&mut self, name: &str, parameters: &[Parameter]) -> Node {
        let (plain, mut labelled): (Vec<_>, Vec<_>) =
            parameters.iter().cloned().partition(|it| it.kind == Kind::Plain);
        labelled.retain(|it| it.kind == Kind::Labelled || self.chance(50));
        self.random.shuffle(&mut labelled);
        let early = labelled.split_off(self.random.usize(..=labelled.len()));
        let mixed = |this: &mut Self, labelled: &[Parameter]| {
            let mut all = plain.clone();
            labelled.iter().for_each(|it| all.insert(this.random.usize(..=all.len()), it.clone()));
            all
        };
        let (function, all) = (node!(Atom; name), [&early[..], &labelled].concat());
        match self.random.u32(..6) {
            0 => self.labelled_call(function, &early),
            1 => {
                let (partial, rest) = (self.labelled_call(function, &early), mixed(self, &labelled));
                self.labelled_call(node!(Atom; "(", partial, ")"), &rest)
            }
            2 => {
                let (argument, partial) =
                    (self.expression(&plain[0].ty, 1), self.labelled_call(function, &all));
                node!(Compare; argument.at(Level::Append), " |> ", partial.at(Level::Append))
            }
            3 => {
                let arguments = mixed(self, &all);
                node!(Atom; "(fun call -> ", self.labelled_call(node!(Atom; "call"), &arguments), ")")
            }
            _ => {
                let arguments = mixed(self, &all);
                self.labelled_call(function, &arguments)
            }
        }
    }

    fn labelled_call(&mut self, function: Node, parameters: &[Parameter]) -> Node {
        let mut parts = vec![Part::Child(Level::Dot, function)];
        for Parameter { position, kind, ty } in parameters {
            let (before, ty) = match kind {
                Kind::Plain => (" ".to_owned(), ty.clone()),
                Kind::Optional | Kind::WithDefault if self.chance(30) => {
                    (format!(" ?l{position}:"), Type::app("option", [ty.clone()]))
                }
                _ => (format!(" ~l{position}:"), ty.clone()),
            };
            parts.extend([Part::Text(before), Part::Child(Level::Dot, self.expression(&ty, 1))]);
        }
        Node::new(Sort::Expression, Level::Apply, parts)
    }
}
