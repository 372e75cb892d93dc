//! Why a subterm's type is constrained. Each answer is a clause that can follow "because".

use super::scene::Scene;
use crate::kernel::labels::with_sign;
use crate::kernel::rich::{code, rich};
use crate::kernel::{Construct, DefinitionId, DefinitionKind, Form, NodeId, Place};
use crate::log::{Reason, Role};
use crate::model::Rich;

impl Scene<'_> {
    pub fn why(&self, reason: Reason) -> Rich {
        match reason.role {
            Role::Own => self.what_it_is(reason.node),
            Role::Fits => self.where_it_stands(reason.node),
            Role::Given => rich!["you wrote ", self.term(reason.node)],
        }
    }

    /// What a subterm's own rule says of its type.
    pub fn what_it_is(&self, node: NodeId) -> Rich {
        let term = self.term(node);
        match &self.kernel.nodes[node].form {
            Form::Var(binder) if self.kernel.binders[*binder].declared().is_some() => {
                rich![term, " has its declared type"]
            }
            Form::Var(_) => rich![term, " has the type of its definition"],
            Form::Bound(_) => rich![term, " names what it matches"],
            Form::Fun { .. } => rich![term, " is a function"],
            Form::App(function, _) => rich![term, " is what ", self.term(*function), " returns"],
            Form::Let(..) | Form::Exists(..) => rich![term, " has the type of its body"],
            Form::Primitive(signature, operands) => match &self.kernel.primitives[*signature].construct {
                Construct::Builtin { .. } | Construct::Constructor(_) | Construct::Literal
                    if operands.is_empty() =>
                {
                    rich![term, " is a constant"]
                }
                Construct::Builtin { name, .. } | Construct::Operator(name) => {
                    rich!["that is what ", code(shown(name)), " gives"]
                }
                Construct::Constructor(name) => rich!["that is what ", code(name), " builds"],
                Construct::Format => rich![term, " is a format"],
                Construct::Tag { closes: true, .. } => rich!["the patterns handle no other tags"],
                Construct::Tag { name, .. } => rich!["it has the tag ", code(name)],
                Construct::Object(_) => rich!["an object has just the methods that it defines"],
                Construct::Send(method) => rich!["that is the type of the method ", code(method)],
                Construct::IfThen => rich!["an `if` without `else` gives `()`"],
                Construct::Tuple => rich![term, " is a tuple"],
                Construct::List => rich![term, " is a list"],
                Construct::Array => rich![term, " is an array"],
                Construct::Record { .. } => rich![term, " is a record"],
                Construct::Field(label) => rich!["that is the type of the field ", code(label)],
                Construct::SetVariable | Construct::SetField(_) | Construct::SetIndex => {
                    rich!["an assignment gives `()`"]
                }
                Construct::While | Construct::Repeat => rich!["a loop gives `()`"],
                Construct::Bounds => rich!["a `for` loop counts in integers"],
                Construct::Assert => rich!["`assert` gives `()`"],
                Construct::Labelled(label) => rich![term, " has the parameter ", code(with_sign(label))],
                Construct::Arranged => rich!["the labels say which argument of ", term, " is which"],
                Construct::Annotation => rich!["its annotation says so"],
                _ => rich!["that is the type of ", term],
            },
        }
    }

    /// What the place of a subterm asks of it.
    pub fn where_it_stands(&self, node: NodeId) -> Rich {
        let term = self.term(node);
        let form = |parent: NodeId| &self.kernel.nodes[parent].form;
        match self.kernel.nodes[node].place {
            Place::Function(parent) | Place::Argument(parent) => {
                let parts = self.kernel.children(parent);
                rich![self.term(parts[0]), " is applied to ", self.term(parts[1])]
            }
            Place::Parameter(parent) => match form(parent) {
                Form::Fun { arms, .. } if arms.len() > 1 => rich!["all the patterns match the same argument"],
                _ => rich![term, " is the function's parameter"],
            },
            Place::Body(parent) => match form(parent) {
                Form::Fun { arms, .. } if arms.len() == 1 => rich![term, " is what the function returns"],
                Form::Let(definition, _) if self.is_match(*definition) => {
                    rich!["every arm gives the type of the whole ", code(self.word("match"))]
                }
                Form::Fun { .. } => rich!["every arm gives the same type"],
                Form::Let(definition, _)
                    if self.kernel.definitions[*definition].kind == DefinitionKind::Unpack =>
                {
                    rich![
                        "a record that is not a name followed by immutable fields is opened for one access only"
                    ]
                }
                Form::Let(definition, _)
                    if self.kernel.definitions[*definition].kind == DefinitionKind::Forall =>
                {
                    rich!["a term under `∀` has an instance of its scheme"]
                }
                Form::Let(..) => rich!["a `let` has the type of its body"],
                _ => rich!["`∃` has the type of its body"],
            },
            Place::Operand(parent, index) => self.operand_role(parent, index as usize, node),
            Place::Pattern(definition, index) | Place::Value(definition, index) => {
                let binding = &self.kernel.definitions[definition].bindings[index as usize];
                match (self.kernel.sole_name(binding), &binding.patterns[..]) {
                    (_, []) if self.kernel.definitions[definition].owner.is_some() => {
                        rich!["that is the type of ", term]
                    }
                    (_, []) => rich![term, " is the whole expression"],
                    (Some(name), _) => rich![self.binder(name), " is defined as ", self.term(binding.value)],
                    _ if node == binding.value => rich![term, " is the value that is matched"],
                    _ => rich!["the pattern ", term, " is matched against ", self.term(binding.value)],
                }
            }
            Place::Loose => rich![term, " stands here"],
        }
    }

    pub fn is_match(&self, definition: DefinitionId) -> bool {
        matches!(self.kernel.definitions[definition].kind, DefinitionKind::Match { .. })
    }

    fn operand_role(&self, parent: NodeId, index: usize, node: NodeId) -> Rich {
        let Form::Primitive(signature, operands) = &self.kernel.nodes[parent].form else {
            return Rich::new();
        };
        let term = self.term(node);
        let position = |noun: &str| match (operands.len(), ["first", "second", "third", "fourth"].get(index))
        {
            (1, _) => format!(" is the {noun} of "),
            (_, Some(nth)) => format!(" is the {nth} {noun} of "),
            (_, None) => format!(" is {noun} {} of ", index + 1),
        };
        match (&self.kernel.primitives[*signature].construct, index) {
            (Construct::Operator(name), _) | (Construct::Constructor(name), _)
                if operands.len() == 2 && is_infix(self.construct(parent)) =>
            {
                rich![term, " is on the ", ["left", "right"][index], " of ", code(name)]
            }
            (Construct::Operator(name), _) => rich![term, position("operand"), code(shown(name))],
            (Construct::Send(method), _) => rich![term, " needs the method ", code(method)],
            (Construct::Object(methods), _) => rich![term, " is the method ", code(&methods[index])],
            (Construct::SetVariable, _) => {
                rich![self.term(operands[1]), " is stored in ", self.term(operands[0])]
            }
            (
                Construct::Builtin { name, .. } | Construct::Constructor(name) | Construct::Tag { name, .. },
                _,
            ) => {
                rich![term, position("argument"), code(name)]
            }
            (Construct::If | Construct::IfThen, 0) => rich![term, " is the condition of an `if`"],
            (Construct::If, _) => rich!["both branches have the type of the whole `if`"],
            (Construct::IfThen, _) => rich!["an `if` without `else` has nothing but `()` to give"],
            (Construct::Labelled(label), 0) if operands.len() == 2 => {
                rich![term, " is the default of ", code(label)]
            }
            (Construct::Labelled(label), _) => rich!["its parameter has the label ", code(with_sign(label))],
            (Construct::Arranged, _) => rich![term, " gets its arguments by their labels"],
            (Construct::Tuple, _) => rich![term, position("part"), "a tuple"],
            (Construct::List, _) => rich!["all the elements of a list have the same type"],
            (Construct::Array, _) => rich!["all the elements of an array have the same type"],
            (Construct::Sequence, _) if index + 1 == operands.len() => {
                rich!["a sequence has the type of its last part"]
            }
            (Construct::Record { updates: true, .. }, 0) => rich![term, " is the record that `with` copies"],
            (Construct::Record { labels, updates, .. }, _) => {
                rich![term, " is in the field ", code(&labels[index - usize::from(*updates)])]
            }
            (Construct::Field(label) | Construct::SetField(label), 0) => {
                rich![term, " needs the field ", code(label)]
            }
            (Construct::SetField(label), _) => rich![term, " is stored in the field ", code(label)],
            (Construct::Index | Construct::SetIndex, 0) => rich![term, " is indexed"],
            (Construct::Index | Construct::SetIndex, 1) => rich![term, " is an index"],
            (Construct::SetIndex, _) => rich![term, " is stored in ", self.term(operands[0])],
            (Construct::While, 0) => rich![term, " is the condition of a loop"],
            (Construct::Bounds, _) => rich![term, " is a bound of a `for` loop"],
            (Construct::Assert, _) => rich![term, " is asserted"],
            (Construct::Lazy, _) => rich![term, " is what `lazy` delays"],
            (Construct::Try, 0) => rich!["a ", code(self.word("try")), " has the type of its body"],
            (Construct::Try, _) => {
                rich!["a handler takes an exception, and gives the type of the ", code(self.word("try"))]
            }
            (Construct::Guard, 0) if self.kernel.language().is_equational() => rich![term, " is a guard"],
            (Construct::Annotation, _) if self.kernel.language().is_equational() => {
                self.signature_role(parent, node)
            }
            (Construct::Guard, 0) => rich![term, " is a `when` condition"],
            (Construct::Guard, _) => rich!["every arm gives the same type"],
            (Construct::Annotation, _) => rich!["the annotation on ", term, " says so"],
            (Construct::Or, _) => rich!["all sides of a `|` pattern match the same value"],
            (Construct::Alias, _) => rich!["`as` names what the pattern matches"],
            (&Construct::Sugar(sugar), _) => self.sugar_role(sugar, index, node),
            (Construct::Raised, _) => rich![term, " matches an exception"],
            _ => rich!["the value of ", term, " is not used"],
        }
    }
}

fn is_infix(construct: Option<&Construct>) -> bool {
    match construct {
        Some(Construct::Constructor(name)) => name == "::",
        _ => true,
    }
}

/// Unary minus is `~-` inside.
pub fn shown(operator: &str) -> &str {
    operator.strip_prefix('~').unwrap_or(operator)
}
