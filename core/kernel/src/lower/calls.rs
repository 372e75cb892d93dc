//! Names and what they are applied to. The prelude's operators, and the notes' operations, become primitives.

use super::declarations::Constructor;
use super::{Lowering, arguments};
use crate::ErrorKind;
use crate::effort::KEPT;
use crate::prelude::{notes_arity, notes_builds, without_stdlib};
use crate::{Construct, Form, NodeId, Origin, Primitive, Span, TypeId, TypeTerm, TypeTermId};
use std::rc::Rc;
use typewalk_syntax::tree::{Expr, ExprKind, Literal, Name};

/// So many of a constructor's arguments take no work that is worth counting.
const USUAL_ARITY: usize = 4;

impl Lowering<'_> {
    pub(super) fn name(&mut self, name: &str, span: Span) -> NodeId {
        if let Some(label) = typewalk_syntax::tree::selected_label(name) {
            return self.selector(label, span);
        }
        match self.notes_operation(name) {
            // One that takes a single operand can be passed as a function.
            Some(signature) if signature.operands.len() != 1 => {
                self.operate(name, signature, Vec::new(), span)
            }
            _ => match self.resolve(name, span) {
                Some(binder) => self.variable(binder, span),
                None => self.hole(Vec::new(), span),
            },
        }
    }

    pub(super) fn application(&mut self, function: &Expr, argument: &Expr, span: Span) -> NodeId {
        if let ExprKind::Var(name) = &function.kind
            && let Some(signature) =
                self.notes_operation(name).filter(|signature| !signature.operands.is_empty())
        {
            let operand = self.expression(argument);
            return self.operate(name, signature, vec![operand], span);
        }
        let function = self.expression(function);
        let argument = match &argument.kind {
            ExprKind::Literal(Literal::String(text)) if self.takes_format(function) => {
                self.format(text, argument.span)
            }
            _ => self.expression(argument),
        };
        self.add(Form::App(function, argument), span)
    }

    pub(super) fn call(&mut self, name: &Name, operands: &[Expr], span: Span) -> NodeId {
        let signature = self.notes_operation(&name.text);
        let operands = self.expressions(operands);
        let Some(signature) = signature else {
            let name = &name.text;
            let message = format!(
                "In the notes' language a function takes one argument. Write `{name}(a)(b)`, or `{name}(pair(a,b))`."
            );
            self.report(ErrorKind::Syntax, span, message);
            return self.hole(operands, span);
        };
        self.operate(&name.text, signature, operands, span)
    }

    fn operate(&mut self, name: &str, signature: Primitive, operands: Vec<NodeId>, span: Span) -> NodeId {
        if signature.operands.len() == operands.len() {
            return self.primitive(signature, operands, span);
        }
        let (wanted, given) = (arguments(signature.operands.len()), operands.len());
        self.report(ErrorKind::Syntax, span, format!("`{name}` takes {wanted}, but here it has {given}."));
        self.hole(operands, span)
    }

    fn notes_operation(&mut self, name: &str) -> Option<Primitive> {
        let scheme = self.language.has_operations.then(|| self.prelude_value(name))??;
        let types = &self.kernel.types;
        let arrows =
            std::iter::successors(types.as_arrow(scheme), |&(_, result)| types.as_arrow(result)).count();
        let construct = Construct::Builtin { name: name.into(), builds: notes_builds(name) };
        Primitive::uncurried(types, construct, scheme, notes_arity(name, arrows))
    }

    /// The scheme of a name, if it still means what the prelude says.
    pub(super) fn prelude_value(&mut self, name: &str) -> Option<TypeTermId> {
        let binder = self.known(name)?;
        match self.kernel.binders[binder].origin {
            Origin::Declared { scheme, prelude: true } => Some(scheme),
            _ => None,
        }
    }

    pub(super) fn operator(&mut self, name: &Name, operands: &[&Expr], span: Span) -> NodeId {
        let signature = match &*name.text {
            "::" => Some(self.cons()),
            _ if self.has_sorts() => return self.tupled_operator(name, operands, span),
            text => self.prelude_value(text).and_then(|scheme| {
                Primitive::uncurried(
                    &self.kernel.types,
                    Construct::Operator(text.into()),
                    scheme,
                    operands.len(),
                )
            }),
        };
        let operands = self.expressions(operands.iter().copied());
        if let Some(signature) = signature {
            let is_closure = self.pipes_to_closure(&name.text, &operands);
            let node = self.primitive(signature, operands, span);
            self.kernel.nodes[node].is_value |= is_closure;
            return node;
        }
        let mut applied = self.name(&name.text, name.span);
        for (nth, &operand) in (1..).zip(&operands) {
            let span = if nth == operands.len() { span } else { Span { end: name.span.end, ..span } };
            applied = self.add(Form::App(applied, operand), span);
        }
        applied
    }

    pub(super) fn cons(&mut self) -> Primitive {
        let element = self.kernel.types.parameter(0);
        let list = self.kernel.types.apply(TypeId::LIST, &[element]);
        Primitive::new(Construct::Constructor("::".into()), &[element, list], list)
    }

    pub(super) fn constructors_named(&self, name: &Name) -> &[Rc<Constructor>] {
        self.declared.constructors.get(unqualified(name)).map_or(&[], Vec::as_slice)
    }

    pub(super) fn constructor(&mut self, name: &Name) -> Option<Primitive> {
        let Some(constructor) = self.chosen_constructor(name) else {
            self.report_unknown("constructor", &name.text, name.span);
            return None;
        };
        // The pattern `C _` has a subterm for each argument.
        let Constructor { arguments, result, requires } = &**constructor;
        let respelt = self
            .reading(name.span)
            .filter(|_| !self.declared.in_modules.is_empty() || self.constructors_named(name).is_empty())
            .and_then(|head| self.member_of(head, name));
        let construct = Construct::Constructor(unqualified(respelt.as_ref().unwrap_or(name)).into());
        self.affords(KEPT * arguments.len().saturating_sub(USUAL_ARITY)).then(|| Primitive {
            requires: requires.clone(),
            ..Primitive::new(construct, arguments, *result)
        })
    }

    pub(super) fn construct(
        &mut self,
        name: &Name,
        signature: Option<Primitive>,
        operands: Vec<NodeId>,
        span: Span,
    ) -> NodeId {
        match signature {
            Some(signature) if signature.operands.len() == operands.len() => {
                return self.primitive(signature, operands, span);
            }
            Some(signature) => {
                let (wanted, given) = (arguments(signature.operands.len()), operands.len());
                let message =
                    format!("The constructor `{}` takes {wanted}, but here it has {given}.", name.text);
                self.report(ErrorKind::Mismatch, span, message);
            }
            None => {}
        }
        self.hole(operands, span)
    }

    /// Whether the next argument of a declared function is a `printf` format.
    fn takes_format(&self, mut function: NodeId) -> bool {
        let nodes = &self.kernel.nodes;
        let mut given = 0;
        while let Form::App(inner, _) = nodes[function].form {
            (function, given) = (inner, given + 1);
        }
        let Form::Var(binder) = nodes[function].form else { return false };
        let Origin::Declared { scheme, .. } = self.kernel.binders[binder].origin else { return false };
        self.format_position(scheme) == Some(given)
    }

    /// Which parameter of a function is a format.
    pub(super) fn format_position(&self, scheme: TypeTermId) -> Option<usize> {
        let types = &self.kernel.types;
        let mut arrows = std::iter::successors(types.as_arrow(scheme), |&(_, result)| types.as_arrow(result));
        arrows.position(|(parameter, _)| {
            matches!(types.type_term(parameter), TypeTerm::Apply(TypeId::FORMAT, _))
        })
    }
}

fn unqualified(constructor: &Name) -> &str {
    if !constructor.text.as_bytes().contains(&b'.') {
        return &constructor.text;
    }
    let text = without_stdlib(&constructor.text);
    text.strip_prefix("Option.").or(text.strip_prefix("Result.")).unwrap_or(text)
}
