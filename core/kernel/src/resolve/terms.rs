//! Gives each name in an expression, a pattern or a type its flat name.

use super::scope::{Key, Meaning, Space};
use super::{Flat, Purpose, Resolver};
use crate::Word;
use crate::flat_name::{first_module, own_name};
use typewalk_syntax::tree::{
    Arm, Binding, Expr, ExprKind, Group, Name, Parameter, Pattern, PatternKind, TypeBody, TypeDeclaration,
    TypeExpr, TypeKind,
};

/// The names that some patterns bind, each with its flat name. They are not in scope yet.
struct Bound {
    names: super::Items,
    are_items: bool,
    /// Whether they are those of a recursive definition, which may take the name of a constructor.
    is_recursive: bool,
}

impl Bound {
    fn new(are_items: bool) -> Bound {
        Bound { names: Default::default(), are_items, is_recursive: false }
    }
}

impl Resolver {
    pub(super) fn expression(&mut self, expression: &mut Expr) {
        self.place(&mut expression.span);
        if self.shares_names() {
            self.tell_constructors(expression);
        }
        let outer = self.scope.len();
        if self.own_lists.is_some() && self.own_list(expression) {
            return;
        }
        match &mut expression.kind {
            ExprKind::Var(name) => self.mention(Space::Value, name),
            ExprKind::Literal(_) | ExprKind::Quantity(..) => {}
            ExprKind::Construct(name, argument) => {
                self.name(Space::Constructor, name);
                argument.iter_mut().for_each(|argument| self.expression(argument));
            }
            ExprKind::Fun(parameters, body) => {
                self.parameters(parameters);
                self.expression(body);
                if parameters.is_empty() {
                    expression.kind = std::mem::replace(&mut body.kind, ExprKind::Tuple(Vec::new()));
                }
            }
            ExprKind::Function(arms) => self.arms(arms),
            ExprKind::Clauses(clauses) => clauses.iter_mut().for_each(|clause| self.bound_value(clause)),
            ExprKind::Apply(first, second) | ExprKind::While(first, second) => {
                self.expression(first);
                self.expression(second);
            }
            ExprKind::Infix(name, left, right) => {
                if name.text != "::" {
                    self.name(Space::Value, name);
                }
                self.expression(left);
                self.expression(right);
            }
            ExprKind::Prefix(name, operand) => {
                self.name(Space::Value, name);
                self.expression(operand);
            }
            ExprKind::Let(groups, body) => {
                groups.iter_mut().for_each(|group| self.group(group, false));
                self.expression(body);
            }
            ExprKind::Within(..) => self.local_module(expression),
            ExprKind::Object(object) => {
                object.variables.iter_mut().for_each(|(_, variable)| self.bound_value(variable));
                let variables = object.variables.iter_mut().map(|(_, variable)| &mut variable.pattern);
                variables.chain(&mut object.this).for_each(|pattern| self.binding_pattern(pattern));
                object.methods.iter_mut().for_each(|method| self.bound_value(method));
            }
            ExprKind::Send(object, _) => self.expression(object),
            ExprKind::SetVariable(name, value) => {
                self.name(Space::Value, name);
                self.expression(value);
            }
            ExprKind::If(first, second, third)
            | ExprKind::Index { target: first, index: second, value: third, .. } => {
                [first, second].into_iter().chain(third).for_each(|part| self.expression(part))
            }
            ExprKind::Match(subject, arms) | ExprKind::Try(subject, arms) => {
                self.expression(subject);
                self.arms(arms);
            }
            ExprKind::Call(_, parts)
            | ExprKind::Tuple(parts)
            | ExprKind::List(parts)
            | ExprKind::Array(parts)
            | ExprKind::Sequence(parts) => parts.iter_mut().for_each(|part| self.expression(part)),
            ExprKind::Record { base, fields } => {
                self.labels(fields.iter_mut().map(|(label, _)| label).collect());
                base.iter_mut().for_each(|base| self.expression(base));
                fields.iter_mut().for_each(|(_, value)| self.expression(value));
            }
            ExprKind::Field(record, label) => {
                self.name(Space::Label, label);
                self.expression(record);
            }
            ExprKind::SetField(record, label, value) => {
                self.name(Space::Label, label);
                self.expression(record);
                self.expression(value);
            }
            ExprKind::For { counter, from, to, body, .. } => {
                self.expression(from);
                self.expression(to);
                self.binding_pattern(counter);
                self.expression(body);
            }
            ExprKind::Assert(inner)
            | ExprKind::Labelled(_, inner)
            | ExprKind::Lazy(inner)
            | ExprKind::Exists(_, inner)
            | ExprKind::Forall(_, inner)
            | ExprKind::TypeFun(_, inner) => self.expression(inner),
            ExprKind::Annotated(inner, ty) | ExprKind::TypeApply(inner, ty) | ExprKind::Pack(ty, inner) => {
                self.ty(ty);
                self.expression(inner);
            }
            ExprKind::Use(_, binding, body) => {
                self.bound_value(binding);
                self.binding_pattern(&mut binding.pattern);
                self.expression(body);
            }
        }
        self.scope.truncate(outer);
    }

    pub(super) fn name(&mut self, space: Space, name: &mut Name) {
        self.place(&mut name.span);
        self.mention(space, &mut name.text);
    }

    /// In `{ M.x = 1; y = 2 }`, the module holds for both labels.
    fn labels(&mut self, labels: Vec<&mut Name>) {
        let qualified = labels.iter().map(|label| &label.text).find(|text| first_module(text).is_some());
        let module = qualified.map(|text| Word::from(&text[..text.len() - own_name(text).len()]));
        for label in labels {
            if let Some(module) = module.as_ref().filter(|_| first_module(&label.text).is_none()) {
                label.text = [module.as_str(), &label.text].concat().into();
            }
            self.name(Space::Label, label);
        }
    }

    /// Brings the group's names into scope.
    pub(super) fn group(&mut self, group: &mut Group, are_items: bool) {
        self.place(&mut group.span);
        if !group.recursive {
            group.bindings.iter_mut().for_each(|binding| self.bound_value(binding));
        }
        let mut bound = Bound { is_recursive: group.recursive, ..Bound::new(are_items) };
        group.bindings.iter_mut().for_each(|binding| self.pattern(&mut binding.pattern, &mut bound));
        self.enter(bound);
        if group.recursive {
            group.bindings.iter_mut().for_each(|binding| self.bound_value(binding));
        }
    }

    fn bound_value(&mut self, binding: &mut Binding) {
        let outer = self.scope.len();
        self.place(&mut binding.span);
        self.parameters(&mut binding.parameters);
        self.refuse_repeated_parameter(outer, &binding.parameters);
        if let Some(TypeExpr { kind: TypeKind::Forall(names, _), .. }) = &binding.annotation {
            self.abstract_types(names);
        }
        binding.annotation.iter_mut().for_each(|ty| self.ty(ty));
        self.expression(&mut binding.value);
        self.scope.truncate(outer);
    }

    fn parameters(&mut self, parameters: &mut Vec<Parameter>) {
        for parameter in parameters.iter_mut() {
            self.place(&mut parameter.span);
            match &mut parameter.pattern.kind {
                PatternKind::Types(names) => self.abstract_types(names),
                PatternKind::Labelled(_, _, Some(default)) => self.expression(default),
                _ => {}
            }
            self.binding_pattern(&mut parameter.pattern);
        }
        if self.purpose == Purpose::Running {
            parameters.retain(|it| !matches!(it.pattern.kind, PatternKind::Types(_)));
        }
    }

    /// The `a` of `(type a)` hides any other type of that name. Lowering makes it a rigid variable.
    fn abstract_types(&mut self, names: &[Name]) {
        if !self.is_idle() {
            for Name { text, .. } in names {
                self.bind((Space::Type, text.clone()), Meaning::Type(text.clone(), [].into()), false);
            }
        }
    }

    fn arms(&mut self, arms: &mut [Arm]) {
        let outer = self.scope.len();
        for arm in arms {
            self.place(&mut arm.span);
            self.binding_pattern(&mut arm.pattern);
            arm.guard.iter_mut().for_each(|guard| self.expression(&mut guard.condition));
            self.expression(&mut arm.body);
            self.scope.truncate(outer);
        }
    }

    fn binding_pattern(&mut self, pattern: &mut Pattern) {
        // A pattern holds no module, so there is nothing to find in it.
        if !self.is_idle() || self.purpose == Purpose::Running {
            let mut bound = Bound::new(false);
            self.pattern(pattern, &mut bound);
            self.enter(bound);
        }
    }

    fn enter(&mut self, Bound { names, are_items, .. }: Bound) {
        for (key, meaning) in names {
            if let Meaning::Name(flat) = &meaning
                && are_items
                && self.is_given
            {
                self.emit(Flat::Defines(Name { text: flat.clone(), span: Default::default() }));
            }
            self.bind(key, meaning, are_items);
        }
    }

    fn pattern(&mut self, pattern: &mut Pattern, bound: &mut Bound) {
        self.place(&mut pattern.span);
        if let PatternKind::Var(name) = &pattern.kind
            && !bound.is_recursive
            && self.constructor_meaning(name).is_some()
        {
            pattern.kind = PatternKind::Construct(Name { text: name.clone(), span: pattern.span }, None);
        }
        let outer = self.own_lists;
        if outer.is_some() {
            self.own_list_pattern(pattern);
        }
        match &mut pattern.kind {
            _ if self.is_idle() && self.purpose == Purpose::Typing => {}
            PatternKind::Wildcard
            | PatternKind::Literal(_)
            | PatternKind::Range(..)
            | PatternKind::Types(_)
            | PatternKind::Quantity(..) => {}
            PatternKind::Var(name) => self.variable(name, bound),
            PatternKind::Construct(name, argument) => {
                self.name(Space::Constructor, name);
                argument.iter_mut().for_each(|argument| self.pattern(argument, bound));
            }
            PatternKind::Cons(head, tail) => {
                [head, tail].into_iter().for_each(|part| self.pattern(part, bound))
            }
            PatternKind::Tuple(parts)
            | PatternKind::List(parts)
            | PatternKind::Array(parts)
            | PatternKind::Or(parts) => parts.iter_mut().for_each(|part| self.pattern(part, bound)),
            PatternKind::Record(fields) => {
                self.labels(fields.iter_mut().map(|(label, _)| label).collect());
                fields.iter_mut().for_each(|(_, part)| self.pattern(part, bound));
            }
            PatternKind::Alias(inner, name) => {
                self.pattern(inner, bound);
                self.variable(&mut name.text, bound);
            }
            PatternKind::Annotated(inner, ty) => {
                self.ty(ty);
                self.pattern(inner, bound);
            }
            PatternKind::Lazy(inner) | PatternKind::Exception(inner) | PatternKind::Labelled(_, inner, _) => {
                self.pattern(inner, bound)
            }
        }
        self.own_lists = outer;
    }

    /// The alternatives of an or-pattern give a name the same flat name.
    fn variable(&mut self, name: &mut Word, bound: &mut Bound) {
        let key: Key = (Space::Value, name.clone());
        *name = match bound.names.get(&key).and_then(Meaning::flat_name) {
            Some(flat) => flat.clone(),
            None if bound.are_items => self.flat_name(Space::Value, name),
            None => self.unpinned(Space::Value, name.clone()),
        };
        bound.names.insert(key, Meaning::Name(name.clone()));
    }

    pub(super) fn type_body(&mut self, declaration: &mut TypeDeclaration) {
        self.place(&mut declaration.span);
        self.place(&mut declaration.name.span);
        match declaration.body.public_mut() {
            TypeBody::Abstract | TypeBody::Private(_) | TypeBody::Reexport(..) => {}
            TypeBody::Abbreviation(ty) | TypeBody::Isomorphic(ty) => self.ty(ty),
            TypeBody::Variant(all) => {
                all.iter_mut().flat_map(|it| &mut it.arguments).for_each(|ty| self.ty(ty))
            }
            TypeBody::Record(fields) => fields.iter_mut().for_each(|field| self.ty(&mut field.ty)),
        }
    }

    pub(super) fn ty(&mut self, ty: &mut TypeExpr) {
        if !self.is_idle() {
            each_part(ty, &mut |part| {
                self.place(&mut part.span);
                if let TypeKind::Apply(name, _) = &mut part.kind {
                    self.name(Space::Type, name);
                }
            });
        }
    }
}

/// Visits a type and all its parts.
pub fn each_part(ty: &mut TypeExpr, visit: &mut dyn FnMut(&mut TypeExpr)) {
    visit(ty);
    match &mut ty.kind {
        TypeKind::Var(_) | TypeKind::Any | TypeKind::Dimension(_) => {}
        TypeKind::Arrow(left, right) | TypeKind::Intersection(left, right) => {
            [left, right].into_iter().for_each(|side| each_part(side, visit))
        }
        TypeKind::Tuple(parts) | TypeKind::Apply(_, parts) => {
            parts.iter_mut().for_each(|it| each_part(it, visit))
        }
        TypeKind::Record(fields) => fields.iter_mut().for_each(|(_, field)| each_part(field, visit)),
        TypeKind::Row(row) => {
            row.entries.iter_mut().flat_map(|entry| &mut entry.ty).for_each(|it| each_part(it, visit))
        }
        TypeKind::Given(premises, body) => {
            premises.iter_mut().flat_map(|it| &mut it.arguments).for_each(|it| each_part(it, visit));
            each_part(body, visit);
        }
        TypeKind::Inline(fields) => fields.iter_mut().for_each(|field| each_part(&mut field.ty, visit)),
        TypeKind::Alias(body, _)
        | TypeKind::Labelled(_, body)
        | TypeKind::Mu(_, body)
        | TypeKind::Forall(_, body)
        | TypeKind::Exists(_, body) => each_part(body, visit),
    }
}
