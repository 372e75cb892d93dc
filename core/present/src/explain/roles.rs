//! How an error speaks of a subterm, and of what it is to the term around it.

use super::scene::Scene;
use crate::diagnose::outline::Outline;
use crate::kernel::labels::with_sign;
use crate::kernel::rich::{code, rich};
use crate::kernel::{BinderId, Construct, Form, NodeId, Place, Sugar};
use crate::model::Rich;

impl Scene<'_> {
    pub(super) fn outline(&self) -> Outline<'_> {
        Outline { kernel: self.kernel, source: &self.analysis.source }
    }

    /// A subterm's text if that is short, or else what it is.
    pub(super) fn mention(&self, node: NodeId) -> Rich {
        let (outline, term) = (self.outline(), self.term(node));
        if let Some(name) = self.defined_function(node) {
            return rich![self.binder(name)];
        }
        if !term.text.contains('…') {
            return rich![term];
        }
        match (outline.call(node), outline.operator(node), outline.primitive(node)) {
            _ if outline.is_pattern(node) => rich![term],
            (Some(call), ..) if outline.used_name(call.head).is_some() => {
                rich!["the call of ", self.term(call.head)]
            }
            (_, Some(operator), _) => rich!["the result of ", code(operator.trim_start_matches('~'))],
            (.., Some((Construct::Builtin { name, .. }, _))) => rich!["the call of ", code(name)],
            (.., Some((Construct::If | Construct::IfThen, _))) => rich!["the `if`"],
            (.., Some((Construct::Tuple, [_, _]))) => rich!["the pair"],
            (.., Some((Construct::Tuple, _))) => rich!["the tuple"],
            (.., Some((Construct::List, _))) => rich!["the list"],
            (.., Some((Construct::Object(_), _))) => rich!["the object"],
            _ if outline.is_match(node) => rich!["the ", code(self.word("match"))],
            _ if matches!(outline.form(node), Form::Fun { .. }) => rich!["the function"],
            _ => rich![term],
        }
    }

    /// The name of a function that is written `let name parameter … =`.
    pub(super) fn defined_function(&self, node: NodeId) -> Option<BinderId> {
        let is_defined = matches!(self.kernel.nodes[node].form, Form::Fun { implicit: true, .. })
            || self.kernel.clausal.contains_key(&node);
        let (true, Place::Value(definition, index)) = (is_defined, self.written_place(node)) else {
            return None;
        };
        self.kernel.sole_name(&self.kernel.definitions[definition].bindings[index as usize])
    }

    /// In Haskell, a function's equations and its signature stand between it and its definition.
    fn written_place(&self, node: NodeId) -> Place {
        let is_between = |parent| {
            self.construct(parent) == Some(&Construct::Sugar(Sugar::Equations))
                || self.outline().signed_by(parent).is_some()
        };
        match self.kernel.nodes[node].place {
            Place::Operand(parent, _) if is_between(parent) => self.written_place(parent),
            place => place,
        }
    }

    /// Why a subterm's place wants some type: a clause that can follow "because".
    pub(super) fn demand(&self, node: NodeId) -> Rich {
        let outline = self.outline();
        match (self.kernel.nodes[node].place, self.role(node)) {
            (Place::Function(parent), _) => {
                rich!["it is applied to ", self.mention(self.kernel.children(parent)[1])]
            }
            (Place::Operand(parent, 1), _) if outline.construct(parent) == Some(&Construct::IfThen) => {
                rich!["its `if` has no `else`"]
            }
            (Place::Operand(..), _) if self.defined_function(node).is_some() => self.where_it_stands(node),
            _ if self.defined_function(node).is_some() => rich!["that is how it is used"],
            (_, Some(role)) => rich!["it is ", role],
            _ => self.where_it_stands(node),
        }
    }

    /// What a subterm is to what stands around it: words that can follow "it is".
    pub(super) fn role(&self, node: NodeId) -> Option<Rich> {
        let outline = self.outline();
        let nth = |index: usize, count: usize, noun: &str| match ["first", "second", "third", "fourth"]
            .get(index)
        {
            _ if count == 1 => format!("the {noun} of "),
            Some(nth) => format!("the {nth} {noun} of "),
            None => format!("{noun} {} of ", index + 1),
        };
        Some(match self.kernel.nodes[node].place {
            Place::Argument(_) => {
                let call = outline.call_around(node)?;
                let index = call.arguments.iter().position(|&argument| argument == node)?;
                match self.kernel.argument_labels.get(&node) {
                    Some(label) => {
                        rich!["the argument ", code(with_sign(label)), " of ", self.term(call.head)]
                    }
                    None => rich![nth(index, call.arguments.len(), "argument"), self.term(call.head)],
                }
            }
            Place::Parameter(function) => rich!["a parameter of ", self.function_name(function)],
            Place::Body(parent) => match outline.form(parent) {
                Form::Fun { .. } => rich!["what ", self.function_name(parent), " returns"],
                _ if outline.is_match(parent) => {
                    rich!["the result of one arm of a ", code(self.word("match"))]
                }
                Form::Let(..) => {
                    return self.role(outline.ancestors(node).find(|&it| !self.is_let_body(it))?);
                }
                _ => return None,
            },
            Place::Value(definition, index) | Place::Pattern(definition, index) => {
                let binding = &self.kernel.definitions[definition].bindings[index as usize];
                match (self.kernel.sole_name(binding), &binding.patterns[..]) {
                    (_, []) => return None,
                    (Some(name), _) => rich!["the definition of ", self.binder(name)],
                    _ if node != binding.value => rich!["matched against ", self.mention(binding.value)],
                    (_, &[pattern]) => rich!["matched against ", self.term(pattern)],
                    (_, patterns) => rich!["matched against ", self.term(patterns[0]), " and other patterns"],
                }
            }
            Place::Operand(parent, index) => {
                let ((construct, operands), index) = (outline.primitive(parent)?, index as usize);
                match (construct, outline.operator(parent)) {
                    (_, Some(name)) if operands.len() == 2 => {
                        rich!["on the ", ["left", "right"][index], " of ", code(name)]
                    }
                    (_, Some(name)) => rich!["the operand of ", code(name.trim_start_matches('~'))],
                    (
                        Construct::Builtin { name, .. }
                        | Construct::Constructor(name)
                        | Construct::Tag { name, .. },
                        _,
                    ) => {
                        rich![nth(index, operands.len(), "argument"), code(name)]
                    }
                    (Construct::If | Construct::IfThen, _) => {
                        rich!["the ", ["condition", "`then` branch", "`else` branch"][index], " of an `if`"]
                    }
                    (Construct::Object(methods), _) => {
                        rich!["the body of the method ", code(&methods[index])]
                    }
                    (Construct::Send(method), _) => rich!["asked for the method ", code(method)],
                    (Construct::Guard, _) if index > 0 && self.kernel.language().is_equational() => {
                        rich!["the result of a guard"]
                    }
                    (Construct::Tuple, _) => rich![nth(index, operands.len(), "part"), self.mention(parent)],
                    (Construct::List | Construct::Array, _) => rich!["an element of ", self.mention(parent)],
                    _ => return None,
                }
            }
            Place::Function(_) | Place::Loose => return None,
        })
    }

    fn is_let_body(&self, node: NodeId) -> bool {
        matches!(self.kernel.nodes[node].place, Place::Body(parent)
            if matches!(self.kernel.nodes[parent].form, Form::Let(..)) && !self.outline().is_match(parent))
    }

    fn function_name(&self, mut function: NodeId) -> Rich {
        let nodes = &self.kernel.nodes;
        while let (Form::Fun { implicit: true, .. }, Place::Body(outer)) =
            (&nodes[function].form, nodes[function].place)
        {
            function = outer;
        }
        let name = match self.written_place(function) {
            Place::Value(definition, index) => {
                let binding = &self.kernel.definitions[definition].bindings[index as usize];
                self.kernel.sole_name(binding).filter(|_| !binding.patterns.is_empty())
            }
            _ => None,
        };
        name.map_or_else(|| self.mention(function), |name| rich![self.binder(name)])
    }
}
