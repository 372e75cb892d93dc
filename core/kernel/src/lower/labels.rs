//! Parameters and calls with [labels](crate::labels).

use super::Lowering;
use crate::labels::{Arrangement, Arrangements, Passing, Stray, is_optional, spine, with_sign};
use crate::{Construct, ErrorKind, Form, NodeId, Primitive, Span, TypeId, TypeTermId, Word};
use typewalk_syntax::tree::{Expr, ExprKind, Name};

impl Lowering<'_> {
    /// The type of what a parameter gets, given the type that its arrow shows.
    fn received(&mut self, label: &str, ty: TypeTermId) -> TypeTermId {
        let types = &mut self.kernel.types;
        types.option.filter(|_| is_optional(label)).map_or(ty, |option| types.apply(option, &[ty]))
    }

    pub(super) fn labelled_arrow(&mut self, label: &Word, from: TypeTermId, to: TypeTermId) -> TypeTermId {
        let head = self.kernel.types.add_arrow(label);
        self.kernel.types.apply(head, &[from, to])
    }

    /// Puts a label on the parameter of `function`.
    pub(super) fn labelled_function(
        &mut self,
        label: &Name,
        default: Option<NodeId>,
        function: NodeId,
        span: Span,
    ) -> NodeId {
        let [from, to] = [0, 1].map(|index| self.kernel.types.parameter(index));
        let received = if default.is_some() { from } else { self.received(&label.text, from) };
        let operands =
            Vec::from_iter(default.map(|_| from).into_iter().chain([self.kernel.types.arrow(received, to)]));
        let result = self.labelled_arrow(&label.text, from, to);
        let signature = Primitive::new(Construct::Labelled(label.text.clone()), &operands, result);
        self.primitive(signature, default.into_iter().chain([function]).collect(), span)
    }

    /// An argument of a call that has no arrangement, as in a draft.
    pub(super) fn unarranged(&mut self, label: &Name, value: &Expr, span: Span) -> NodeId {
        if self.disambiguation.is_some() {
            let message = match self.is_explicit() {
                true => "The system `explicit` has no labelled arguments. Use the system `hm`.",
                false => "Typewalk does not support a labelled argument here.",
            };
            self.report(ErrorKind::Unsupported, span, message.into());
        }
        self.labelled_argument(label, value)
    }

    fn labelled_argument(&mut self, label: &Name, value: &Expr) -> NodeId {
        self.kernel.types.add_arrow(&label.text);
        let node = self.expression(value);
        self.kernel.argument_labels.insert(node, label.text.clone());
        node
    }

    #[inline(never)]
    pub(super) fn arranged(&mut self, expression: &Expr, arrangements: &Arrangements) -> NodeId {
        let (span, is_call) = (expression.span, matches!(expression.kind, ExprKind::Apply(..)));
        let call = arrangements.calls.get(&span).filter(|_| is_call).map(|it| (it, spine(expression)));
        let node = match call.filter(|(it, (_, arguments))| it.arguments == arguments.len()) {
            Some((arrangement, (function, arguments))) => {
                self.arranged_call(function, &arguments, arrangement)
            }
            None => self.plain_expression(expression),
        };
        arrangements.coercions.get(&span).map_or(node, |it| self.rearranged(node, it))
    }

    fn arranged_call(
        &mut self,
        function: &Expr,
        arguments: &[(&Expr, Span)],
        arrangement: &Arrangement,
    ) -> NodeId {
        let head = self.expression(function);
        if let Some(stray) = &arrangement.stray {
            self.report_stray(head, arguments[stray.argument].0, stray);
        }
        let mut applied = self.rearranged(head, arrangement);
        // As in OCaml, a call that leaves out the first parameter only makes a closure.
        let mut is_value = matches!(arrangement.parameters.first(), Some((_, Passing::Omitted)))
            && self.kernel.nodes[head].is_value;
        for &(argument, span) in arguments {
            let argument = match &argument.kind {
                ExprKind::Labelled(label, value) => self.labelled_argument(label, value),
                _ => self.expression(argument),
            };
            is_value &= self.kernel.nodes[argument].is_value;
            applied = self.add(Form::App(applied, argument), span);
        }
        self.kernel.nodes[applied].is_value = is_value;
        applied
    }

    /// Whether `x |> f` or `f @@ x` is such a call too.
    pub(super) fn pipes_to_closure(&self, operator: &str, operands: &[NodeId]) -> bool {
        let (("|>", &[argument, function]) | ("@@", &[function, argument])) = (operator, operands) else {
            return false;
        };
        let nodes = &self.kernel.nodes;
        let Form::Primitive(_, parts) = &nodes[function].form else { return false };
        let arrangement = self.kernel.arrangements.coercions.get(&nodes[function].span);
        arrangement.is_some_and(|it| matches!(it.parameters.first(), Some((_, Passing::Omitted))))
            && parts.iter().chain([&argument]).all(|&part| nodes[part].is_value)
    }

    /// `function` as one that takes the arguments in the order of a call, and then what that leaves out.
    fn rearranged(&mut self, function: NodeId, arrangement: &Arrangement) -> NodeId {
        let rest = self.kernel.types.parameter(arrangement.parameters.len() as u32);
        let (mut own, mut result, mut arguments) = (rest, rest, vec![rest; arrangement.arguments]);
        for (index, (label, passing)) in arrangement.parameters.iter().enumerate().rev() {
            let ty = self.kernel.types.parameter(index as u32);
            own = self.labelled_arrow(label, ty, own);
            match *passing {
                Passing::Argument(position) => arguments[position] = self.received(label, ty),
                Passing::Wrapped(position) => arguments[position] = ty,
                Passing::Default => {}
                Passing::Omitted => result = self.labelled_arrow(label, ty, result),
            }
        }
        let plain = arguments
            .into_iter()
            .rfold(result, |to, from| self.kernel.types.apply(TypeId::ARROW, &[from, to]));
        self.primitive(
            Primitive::new(Construct::Arranged, &[own], plain),
            vec![function],
            self.kernel.nodes[function].span,
        )
    }

    fn report_stray(&mut self, head: NodeId, argument: &Expr, stray: &Stray) {
        let name = match self.kernel.nodes[head].form {
            Form::Var(binder) => format!("`{}`", self.kernel.binders[binder].name),
            _ => "This function".into(),
        };
        let label = if let ExprKind::Labelled(label, _) = &argument.kind { &*label.text } else { "" };
        // Such a module often has its own `List`, with labels.
        if self.prelude_name(head).is_some() && self.may_be_unknown(&name, argument.span) {
            return;
        }
        let is_dropped =
            self.prelude_name(head).is_some_and(|it| matches!(it, "Hashtbl.create" | "Hashtbl.rebuild"));
        if is_dropped && label.ends_with("random") {
            return self.report(
                ErrorKind::Unsupported,
                argument.span,
                format!("Typewalk's {name} has no `?random`."),
            );
        }
        let has = |it: &&Word| it.trim_start_matches('?') == label.trim_start_matches('?');
        let labels = Vec::from_iter(stray.labels.iter().map(|it| format!("`{}`", with_sign(it)))).join(", ");
        let message = match () {
            () if stray.is_ordered && (label.is_empty() || stray.labels.iter().any(|it| has(&it))) => {
                format!(
                    "{name} is known only from its calls, so each must give the same labels in \
                     the same order. An annotation of its type allows any order."
                )
            }
            () if label.is_empty() => {
                format!("{name} has no parameter left for an argument without a label. It has {labels}.")
            }
            () if stray.labels.iter().any(|it| has(&it)) => {
                format!("{name} is given `{}` once too often.", with_sign(label))
            }
            () if labels.is_empty() => {
                format!("{name} has no parameter `{}`, nor any other with a label.", with_sign(label))
            }
            () => format!("{name} has no parameter `{}`. It has {labels}.", with_sign(label)),
        };
        self.report(ErrorKind::Mismatch, argument.span, message);
    }
}
