//! Everything that binds names: functions, `let`, `match` and `for`.

use super::Lowering;
use super::alias::Alias;
use super::patterns::Bindings;
use crate::ErrorKind;
use crate::{
    Arm, BinderId, Binding, Construct, Definition, DefinitionId, DefinitionKind, Form, NodeId, Origin, Place,
    Span,
};
use typewalk_syntax::tree::{self, Expr, Group, Name, Parameter, Pattern, PatternKind, TypeExpr};

/// Definitions whose scope is still being lowered, the innermost last, each with the scope around it.
pub type Open = Vec<(DefinitionId, Option<BinderId>)>;

impl Lowering<'_> {
    pub(super) fn start_definition(&mut self, kind: DefinitionKind, span: Span) -> DefinitionId {
        let first = self.kernel.nodes.next_id();

        let definition = Definition {
            kind,
            recursive: false,
            bindings: Vec::new(),
            type_variables: Vec::new(),
            rigid: Vec::new(),
            opens: Vec::new(),
            span,
            nodes: first..first,
            owner: None,
        };
        self.kernel.definitions.add(definition)
    }

    pub(super) fn add_binding(&mut self, id: DefinitionId, binding: Binding) {
        if self.kernel.first_row.is_some() {
            self.close_rows(&binding.patterns, self.kernel.definitions[id].kind == DefinitionKind::Let);
        }
        let definition = &mut self.kernel.definitions[id];
        let index = definition.bindings.len() as u32;
        self.kernel.nodes[binding.value].place = Place::Value(id, index);
        binding
            .patterns
            .iter()
            .for_each(|&pattern| self.kernel.nodes[pattern].place = Place::Pattern(id, index));
        if index == 0 {
            definition.bindings.reserve_exact(1);
        }
        definition.bindings.push(binding);
        definition.nodes.end = self.kernel.nodes.next_id();
    }

    pub(super) fn top_expression(&mut self, expression: &Expr) -> DefinitionId {
        let span = expression.span;
        let definition = self.start_definition(DefinitionKind::Expression, span);
        let binders = vec![self.binder("", span, Origin::Defined(definition, 0))];
        let value = self.expression(expression);
        self.add_binding(definition, Binding::new(binders, Vec::new(), value, span));
        definition
    }

    pub(super) fn define_aliases(&mut self, aliases: Option<Vec<Alias>>, open: &mut Open) {
        for Alias { binder, value, span } in aliases.into_iter().flatten() {
            let id = self.start_definition(DefinitionKind::Alias, span);
            self.kernel.binders[binder].origin = Origin::Defined(id, 0);
            let pattern = self.add(Form::Bound(binder), self.kernel.binders[binder].span);
            self.add_binding(id, Binding::new(vec![binder], vec![pattern], value, span));
            open.push((id, self.names.scope));
            self.enter(&[binder]);
        }
    }

    /// Puts the open definitions around a body that ends at `end`, and leaves their scope.
    pub(super) fn close(&mut self, open: Open, mut body: NodeId, end: u32) -> NodeId {
        for (id, outer) in open.into_iter().rev() {
            self.leave(outer);
            let definition = &self.kernel.definitions[id];
            let span = match definition.kind {
                DefinitionKind::Alias => self.kernel.nodes[body].span,
                _ => Span { start: definition.span.start, end },
            };
            body = self.add(Form::Let(id, vec![body]), span);
        }
        body
    }

    pub(super) fn let_run(&mut self, groups: &[Group], body: &Expr, span: Span) -> NodeId {
        let mut open = Open::new();
        for group in groups {
            self.group(group, &mut open);
        }
        let body = self.expression(body);
        let node = self.close(open, body, span.end);
        self.kernel.nodes[node].span = span;
        node
    }

    /// Lowers what a pattern's names are in scope for.
    pub(super) fn within(&mut self, bound: &mut Bindings, lower: impl FnOnce(&mut Self) -> NodeId) -> NodeId {
        let outer = self.names.scope;
        let mut open = Open::new();
        self.enter(&bound.binders);
        self.define_aliases(bound.aliases.take(), &mut open);
        let body = lower(self);
        let body = self.close(open, body, self.kernel.nodes[body].span.end);
        self.leave(outer);
        body
    }

    /// One function for each parameter. `written` is the span of the whole, if it has a keyword.
    pub(super) fn function(
        &mut self,
        parameters: &[Parameter],
        result: Option<&TypeExpr>,
        body: &Expr,
        written: Option<Span>,
    ) -> NodeId {
        let Some((parameter, rest)) = parameters.split_first() else {
            return match result {
                Some(ty) => self.annotated(body, ty, body.span),
                None => self.expression(body),
            };
        };
        let span = written.unwrap_or(parameter.span.to(body.span));
        let (pattern, label) = match &parameter.pattern.kind {
            PatternKind::Types(names) => return self.abstracted(names, span, (rest, result, body)),
            PatternKind::Labelled(label, inner, default) => {
                (&**inner, Some((label, default.as_ref().map(|it| self.expression(it)))))
            }
            _ => (&parameter.pattern, None),
        };
        let mut bound = Bindings::new(Origin::Parameter);
        let pattern = self.whole_pattern(pattern, &mut bound);
        let inner = self.within(&mut bound, |lowering| lowering.function(rest, result, body, None));
        let arms = vec![self.arm(bound, pattern, inner)];
        let Some((label, default)) = label else {
            return self.add(Form::Fun { arms, implicit: written.is_none() }, span);
        };
        let function = self.add(Form::Fun { arms, implicit: true }, parameter.span.to(body.span));
        self.labelled_function(label, default, function, span)
    }

    /// `fun (type a) -> e` is `∀a. e`.
    fn abstracted(
        &mut self,
        names: &[Name],
        span: Span,
        (rest, result, body): (&[Parameter], Option<&TypeExpr>, &Expr),
    ) -> NodeId {
        self.forall(names, span, |lowering| lowering.function(rest, result, body, None))
    }

    pub(super) fn function_by_cases(&mut self, written: &[tree::Arm], implicit: bool, span: Span) -> NodeId {
        let mut arms = Vec::with_capacity(written.len());
        for arm in written {
            let mut bound = Bindings::new(Origin::Parameter);
            let pattern = self.pattern(&arm.pattern, &mut bound);
            let body = self.within(&mut bound, |lowering| lowering.arm_body(arm));
            arms.push(self.arm(bound, pattern, body));
        }
        self.add(Form::Fun { arms, implicit }, span)
    }

    pub(super) fn arm(
        &mut self,
        Bindings { binders, mut opens, .. }: Bindings,
        pattern: NodeId,
        body: NodeId,
    ) -> Arm {
        if !self.hidden.through_parameter.is_empty() {
            opens.extend(
                binders.iter().filter_map(|binder| self.hidden.through_parameter.remove(binder)).flatten(),
            );
        }
        Arm { binders, pattern, body, opens }
    }

    fn arm_body(&mut self, arm: &tree::Arm) -> NodeId {
        let Some(guard) = &arm.guard else { return self.expression(&arm.body) };
        let operands = self.expressions([&guard.condition, &arm.body]);
        self.fixed(Construct::Guard, operands, Span { start: guard.keyword.start, end: arm.span.end })
    }

    pub(super) fn matching(&mut self, matched: &Expr, arms: &[tree::Arm], span: Span) -> NodeId {
        let id = self.start_definition(DefinitionKind::Match { monomorphic: false }, matched.span);
        let value = self.expression(matched);
        self.kernel.definitions[id].kind = DefinitionKind::Match {
            monomorphic: self.language.semantics.has_syntactic_values || self.is_monomorphic(value),
        };
        let mut binding = Binding::new(Vec::new(), Vec::new(), value, matched.span);
        let mut scopes = Vec::with_capacity(arms.len());
        for arm in arms {
            let mut bound = Bindings::new(Origin::Defined(id, 0));
            bound.may_catch = true;
            binding.patterns.push(self.pattern(&arm.pattern, &mut bound));
            binding.binders.extend(&bound.binders);
            self.kernel.definitions[id].opens.append(&mut bound.opens);
            scopes.push(bound);
        }
        if arms.iter().all(|arm| matches!(arm.pattern.kind, PatternKind::Exception(_))) {
            self.report(
                ErrorKind::Declaration,
                span,
                "This `match` needs an arm that is not an `exception`.".into(),
            );
        }
        self.add_binding(id, binding);
        let mut bodies = Vec::new();
        for (arm, mut bound) in arms.iter().zip(scopes) {
            bodies.push(self.within(&mut bound, |lowering| lowering.arm_body(arm)));
        }
        self.add(Form::Let(id, bodies), span)
    }

    /// Whether all the variables in a term's type plainly belong to the environment.
    fn is_monomorphic(&self, node: NodeId) -> bool {
        match &self.kernel.nodes[node].form {
            Form::Var(binder) => match self.kernel.binders[*binder].origin {
                Origin::Parameter | Origin::Assumed => true,
                Origin::Defined(definition, _) => matches!(
                    self.kernel.definitions[definition].kind,
                    DefinitionKind::Match { monomorphic: true }
                        | DefinitionKind::Counter
                        | DefinitionKind::InstanceVariables
                        | DefinitionKind::This
                ),
                _ => false,
            },
            Form::Primitive(signature, operands) => {
                let signature = &self.kernel.primitives[*signature];
                let passes_on = matches!(signature.construct, Construct::Tuple | Construct::Field(_));
                self.kernel.types.is_ground(signature.result)
                    || passes_on && operands.iter().all(|&part| self.is_monomorphic(part))
            }
            _ => false,
        }
    }

    pub(super) fn for_loop(
        &mut self,
        counter: &Pattern,
        bounds: [&Expr; 2],
        body: &Expr,
        span: Span,
    ) -> NodeId {
        let range = bounds[0].span.to(bounds[1].span);
        let id = self.start_definition(DefinitionKind::Counter, counter.span.to(range));
        let operands = self.expressions(bounds);
        let value = self.fixed(Construct::Bounds, operands, range);
        let mut bound = Bindings::new(Origin::Defined(id, 0));
        let patterns = vec![self.pattern(counter, &mut bound)];
        self.add_binding(id, Binding::new(bound.binders.clone(), patterns, value, counter.span.to(range)));
        let repeated = self.within(&mut bound, |lowering| {
            let body = lowering.expression(body);
            lowering.fixed(Construct::Repeat, vec![body], span)
        });
        self.add(Form::Let(id, vec![repeated]), span)
    }
}
