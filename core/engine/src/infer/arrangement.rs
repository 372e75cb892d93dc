//! Settles which argument goes to which parameter, as OCaml does: by what is known of the function's type.

use super::disambiguation::Disambiguator;
use crate::kernel::labels::{Arrangement, Passing, Stray, is_optional};
use crate::kernel::{Construct, Form, NodeId, Word};
use crate::limits::Limit;
use crate::types::{Ty, View};

/// A function's type is followed for so many parameters more than it has arguments, since it may be cyclic.
const MOST_OMITTED: usize = 100;

/// An arrangement, with the type of each argument in the order of the parameters, and that of the result.
struct Arranged {
    arrangement: Arrangement,
    arguments: Vec<(usize, Ty)>,
    result: Ty,
}

fn name(label: &str) -> &str {
    label.trim_start_matches('?')
}

impl<'k> Disambiguator<'k> {
    /// A whole call, in a program that has labels.
    pub(super) fn call(&mut self, node: NodeId, expected: Ty) -> Result<(), Limit> {
        let kernel = self.run.kernel;
        let (mut function, mut arguments, span) = (node, Vec::new(), kernel.nodes[node].span);
        while let Form::App(inner, argument) = kernel.nodes[function].form
            && kernel.nodes[function].span.start == span.start
        {
            arguments.push(argument);
            function = inner;
        }
        arguments.reverse();
        let labels = Vec::from_iter(
            arguments.iter().map(|it| kernel.argument_labels.get(it).map_or("", |label| label)),
        );
        let ty = self.infer(function)?;
        let arranged = self.arrange(ty, &labels, node)?;
        if !arranged.arrangement.is_plain() || labels.iter().any(|label| !label.is_empty()) {
            self.disambiguation.arrangements.calls.insert(span, arranged.arrangement);
        }
        arranged.arguments.into_iter().try_for_each(|(index, ty)| self.argument(arguments[index], ty))?;
        self.unify(node, arranged.result, expected)
    }

    /// Where a plain function is expected, a name or a call loses the optional parameters that it starts with.
    pub(super) fn argument(&mut self, node: NodeId, expected: Ty) -> Result<(), Limit> {
        let Some(("", _, wanted)) = self.arrow(expected).filter(|_| self.is_inferred(node)) else {
            return self.check(node, expected);
        };
        let ty = self.infer(node)?;
        let (labels, rest) = self.parameters(ty, 0);
        let optional = labels.iter().take_while(|label| is_optional(label)).count();
        let is_plain =
            |(labels, rest): (&[&str], Ty)| !self.is_open(rest) && labels.iter().all(|it| it.is_empty());
        let (wanted_labels, wanted_rest) = self.parameters(wanted, 0);
        let loses = match labels.get(optional) {
            Some(&"") => is_plain((&labels[optional..], rest)) || is_plain((&wanted_labels, wanted_rest)),
            Some(_) => false,
            None => self.is_open(rest) && is_plain((&wanted_labels, wanted_rest)),
        };
        if optional > 0 && loses { self.coerce(node, ty, expected) } else { self.unify(node, ty, expected) }
    }

    /// The `f` of `x |> f` or `f @@ x`, which OCaml reads as `f x`.
    pub(super) fn piped(&mut self, node: NodeId, expected: Ty) -> Result<(), Limit> {
        let ty = self.infer(node)?;
        self.coerce(node, ty, expected)
    }

    fn coerce(&mut self, node: NodeId, ty: Ty, expected: Ty) -> Result<(), Limit> {
        let Arranged { arrangement, arguments, result } = self.arrange(ty, &[""], node)?;
        if !arrangement.is_plain() && arrangement.stray.is_none() {
            self.disambiguation.arrangements.coercions.insert(self.run.kernel.nodes[node].span, arrangement);
        }
        let plain = self.run.graph.arrow(arguments[0].1, result);
        self.unify(node, plain, expected)
    }

    /// Whether a term's type is found without regard to what is expected of it.
    pub(super) fn is_inferred(&self, node: NodeId) -> bool {
        let kernel = self.run.kernel;
        match &kernel.nodes[node].form {
            Form::Var(_) | Form::App(..) => true,
            Form::Primitive(signature, operands) => {
                match (&kernel.primitives[*signature].construct, &operands[..]) {
                    (Construct::Field(_) | Construct::Operator(_) | Construct::Index, _) => true,
                    (Construct::Annotation, _) => {
                        !kernel.is_pattern(node) && kernel.nodes[operands[0]].span != kernel.nodes[node].span
                    }
                    (Construct::Sequence, &[.., last]) => self.is_inferred(last),
                    (Construct::If, &[_, yes, no]) => self.is_inferred(yes) && self.is_inferred(no),
                    _ => false,
                }
            }
            _ => false,
        }
    }

    fn arrange(&mut self, function: Ty, labels: &[&'k str], node: NodeId) -> Result<Arranged, Limit> {
        let (known, rest) = self.parameters(function, labels.len());
        self.run.graph.spend(((1 + known.len()) * labels.len()) as _)?;
        // A call that gives every parameter an argument may leave out all the labels.
        let required = known.iter().filter(|label| !is_optional(label)).count();
        let is_total =
            required == labels.len() && !self.is_open(rest) && labels.iter().all(|it| it.is_empty());
        let mut arrangement = Arrangement { arguments: labels.len(), ..Arrangement::default() };
        let (mut pending, mut ty) = (Vec::from_iter(0..labels.len()), function);
        let (mut arguments, mut omitted, mut is_ordered) = (Vec::new(), Vec::new(), false);
        while let Some(&first) = pending.first() {
            let arrow = self.arrow(ty).filter(|_| arrangement.parameters.len() < labels.len() + MOST_OMITTED);
            is_ordered |= arrow.is_none() || self.guessed.contains(&self.run.graph.resolve(ty));
            let (label, from, to) = match arrow {
                Some(arrow) if !is_ordered || arrow.0 == labels[first] => arrow,
                _ => {
                    let has_labels = !labels[first].is_empty()
                        || known.iter().any(|it| !it.is_empty() && arrow.is_some())
                        || !omitted.is_empty();
                    if !self.is_open(ty) && has_labels {
                        let labels = known.iter().filter(|it| !it.is_empty()).map(|&it| it.into()).collect();
                        arrangement.stray.get_or_insert(Stray {
                            argument: first,
                            labels,
                            is_ordered: arrow.is_some(),
                        });
                    }
                    self.guess(ty, labels[first], node)?
                }
            };
            let position = match () {
                () if is_ordered => Some(0),
                () if is_total => (!is_optional(label)).then_some(0),
                () => pending.iter().position(|&index| name(labels[index]) == name(label)),
            };
            let passing = match position.map(|position| pending.remove(position)) {
                Some(index) if is_optional(label) && !is_optional(labels[index]) => {
                    arguments.push((index, from));
                    Passing::Wrapped(index)
                }
                Some(index) => {
                    let option = self.run.kernel.types.option.filter(|_| is_optional(label));
                    arguments
                        .push((index, option.map_or(from, |option| self.run.graph.apply(option, &[from]))));
                    Passing::Argument(index)
                }
                None if is_optional(label) && pending.iter().any(|&index| labels[index].is_empty()) => {
                    Passing::Default
                }
                None => {
                    omitted.push((label, from));
                    Passing::Omitted
                }
            };
            arrangement.parameters.push((Word::from(label), passing));
            ty = to;
        }
        let result = omitted.into_iter().rfold(ty, |to, (label, from)| self.labelled(label, from, to));
        Ok(Arranged { arrangement, arguments, result })
    }

    /// Makes a type that of a function, because a call needs one.
    fn guess(&mut self, ty: Ty, label: &'k str, node: NodeId) -> Result<(&'k str, Ty, Ty), Limit> {
        let (from, to) = (self.run.fresh(node), self.run.fresh(node));
        let arrow = self.labelled(label, from, to);
        self.guessed.insert(arrow);
        self.unify(node, arrow, ty).map(|()| (label, from, to))
    }

    fn labelled(&mut self, label: &str, from: Ty, to: Ty) -> Ty {
        self.run.graph.apply(self.run.kernel.types.arrow_with(label), &[from, to])
    }

    /// The label and the two sides of a function's type.
    fn arrow(&self, ty: Ty) -> Option<(&'k str, Ty, Ty)> {
        let View::Apply(head, &[from, to]) = self.run.graph.view(self.run.graph.resolve(ty)) else {
            return None;
        };
        Some((self.run.kernel.types.label_of(head)?, from, to))
    }

    /// The labels of all the parameters that a type is known to have, and what it gives after those.
    fn parameters(&self, mut ty: Ty, arguments: usize) -> (Vec<&'k str>, Ty) {
        let mut labels = Vec::new();
        while let Some((label, _, to)) = self.arrow(ty).filter(|_| labels.len() < arguments + MOST_OMITTED) {
            labels.push(label);
            ty = to;
        }
        (labels, ty)
    }

    fn is_open(&self, ty: Ty) -> bool {
        self.run.graph.is_variable(self.run.graph.resolve(ty))
    }
}
