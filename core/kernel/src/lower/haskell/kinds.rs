//! Kinds, the types of types. They are inferred by unification, and one that stays unknown is `*`.

use super::Haskell;
use super::types::{Meaning, built_in};
use crate::limits::DECLARATION_WORK;
use typewalk_syntax::haskell::tree::{Declaration, Scheme, Type, TypeBody, TypeDeclaration};

pub type Kind = usize;
pub const STAR: Kind = 0;

/// The kind of each type variable in scope.
pub type Variables<'t> = Vec<(&'t str, Kind)>;

#[derive(Clone, Copy, PartialEq)]
enum Node {
    Star,
    Arrow(Kind, Kind),
    Unknown,
    Link(Kind),
}

pub struct Kinds {
    nodes: Vec<Node>,
    /// Those before it have no unknown left.
    settled: usize,
    work: usize,
}

impl Kinds {
    pub fn new() -> Kinds {
        Kinds { nodes: vec![Node::Star], settled: 0, work: 0 }
    }

    fn add(&mut self, node: Node) -> Kind {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    pub fn fresh(&mut self) -> Kind {
        self.add(Node::Unknown)
    }

    pub fn arrows(&mut self, parameters: &[Kind], result: Kind) -> Kind {
        parameters.iter().rfold(result, |result, &parameter| self.add(Node::Arrow(parameter, result)))
    }

    pub fn is_spent(&self) -> bool {
        self.work > DECLARATION_WORK
    }

    pub fn default_to_star(&mut self) {
        let unknowns = self.nodes[self.settled..].iter_mut().filter(|node| **node == Node::Unknown);
        unknowns.for_each(|node| *node = Node::Star);
        self.settled = self.nodes.len();
    }

    fn resolve(&mut self, mut kind: Kind) -> Kind {
        self.work += 1;
        while let Node::Link(next) = self.nodes[kind] {
            (kind, self.work) = (next, self.work + 1);
        }
        kind
    }

    pub fn unify(&mut self, left: Kind, right: Kind) -> bool {
        let mut pending = vec![(left, right)];
        while let Some((left, right)) = pending.pop().filter(|_| !self.is_spent()) {
            let (left, right) = (self.resolve(left), self.resolve(right));
            match (self.nodes[left], self.nodes[right]) {
                _ if left == right => {}
                (Node::Star, Node::Star) => {}
                (Node::Arrow(a, b), Node::Arrow(c, d)) => pending.extend([(a, c), (b, d)]),
                (Node::Unknown, _) if !self.occurs(left, right) => self.nodes[left] = Node::Link(right),
                (_, Node::Unknown) if !self.occurs(right, left) => self.nodes[right] = Node::Link(left),
                _ => return false,
            }
        }
        true
    }

    fn occurs(&mut self, unknown: Kind, kind: Kind) -> bool {
        let mut pending = vec![kind];
        while let Some(next) = pending.pop().map(|next| self.resolve(next)) {
            match self.nodes[next] {
                _ if next == unknown || self.is_spent() => return true,
                Node::Arrow(from, to) => pending.extend([from, to]),
                _ => {}
            }
        }
        false
    }

    fn written(&mut self, kind: Kind, depth: u8) -> String {
        let kind = self.resolve(kind);
        match self.nodes[kind] {
            Node::Arrow(..) if depth == 0 => "…".into(),
            Node::Arrow(from, to) => {
                let (from, to) = (self.written(from, depth - 1), self.written(to, depth - 1));
                if from.contains(' ') { format!("({from}) -> {to}") } else { format!("{from} -> {to}") }
            }
            Node::Star => "*".into(),
            _ => "k".into(),
        }
    }
}

impl<'t> Haskell<'t> {
    pub(super) fn check_kind(&mut self, ty: &'t Type, expected: Kind, variables: &mut Variables<'t>) {
        let name = &*ty.head.text;
        self.kinds.work += variables.len();
        let head = if ty.is_variable() {
            variables.iter().find(|(known, _)| *known == name).map(|&(_, kind)| kind).unwrap_or_else(|| {
                variables.push((name, self.kinds.fresh()));
                variables[variables.len() - 1].1
            })
        } else if let Some((_, arity)) = built_in(name) {
            self.kinds.arrows(&vec![STAR; arity], STAR)
        } else {
            let Some(index) = self.named_type(&ty.head) else { return };
            if matches!(self.named_types[index].meaning, Meaning::Class(_)) {
                let message = format!(
                    "`{name}` is a class, and not a type. To ask for any type that is in it, use a type \
                     variable, and put `{name} a =>` in front."
                );
                return self.ill_formed(ty.head.span, message);
            }
            self.named_types[index].kind
        };
        let mut kind = head;
        for (taken, argument) in ty.arguments.iter().enumerate() {
            let (from, to) = (self.kinds.fresh(), self.kinds.fresh());
            let arrow = self.kinds.arrows(&[from], to);
            if !self.kinds.unify(kind, arrow) {
                let (own, takes) = (self.kinds.written(head, 6), super::super::arguments(taken));
                let given = ty.arguments.len();
                let message =
                    format!("`{name}` has kind `{own}`, so it takes {takes}, but here it has {given}.");
                return self.ill_formed(ty.span, message);
            }
            self.check_kind(argument, from, variables);
            kind = to;
        }
        if !self.kinds.unify(kind, expected) {
            let (own, wanted) = (self.kinds.written(kind, 6), self.kinds.written(expected, 6));
            let advice = match (&*own, &*wanted) {
                (_, "*") => " Only a type of kind `*` has values, so give it the arguments that it lacks.",
                ("*", _) => " That is a type constructor which still lacks an argument, as `Maybe` does.",
                _ => "",
            };
            let text = ty.written(0);
            let message =
                format!("`{text}` has kind `{own}`, but here the kind `{wanted}` is needed.{advice}");
            self.ill_formed(ty.span, message);
        }
    }

    /// The kind of a class is that of its parameter.
    pub(super) fn check_context_kinds(&mut self, context: &'t [Type], variables: &mut Variables<'t>) {
        for constraint in context {
            if let Some(class) = self.class_of(constraint) {
                self.check_kind(&constraint.arguments[0], self.named_types[class].kind, variables);
            }
        }
    }

    pub(super) fn check_scheme_kinds(&mut self, scheme: &'t Scheme, mut variables: Variables<'t>) {
        self.check_context_kinds(&scheme.context, &mut variables);
        self.check_kind(&scheme.ty, STAR, &mut variables);
    }

    pub(super) fn infer_kind(&mut self, declared: &'t TypeDeclaration, own: Kind) {
        let kinds: Vec<_> = declared.parameters.iter().map(|_| self.kinds.fresh()).collect();
        let mut variables: Variables =
            declared.parameters.iter().map(|it| &*it.text).zip(kinds.clone()).collect();
        let result = if matches!(declared.body, TypeBody::Synonym(_)) { self.kinds.fresh() } else { STAR };
        let kind = match declared.body {
            TypeBody::Class { .. } => kinds[0],
            _ => self.kinds.arrows(&kinds, result),
        };
        if !self.kinds.unify(own, kind) {
            let (name, count) = (&declared.name.text, super::super::arguments(kinds.len()));
            self.ill_formed(declared.name.span, format!("`{name}` takes {count}, but it is used otherwise."));
        }
        match &declared.body {
            TypeBody::Synonym(ty) => self.check_kind(ty, result, &mut variables),
            TypeBody::Data { constructors, .. } => {
                for field in constructors.iter().flat_map(|constructor| &constructor.fields) {
                    self.check_kind(&field.ty, STAR, &mut variables);
                }
            }
            TypeBody::Class { superclasses, declarations } => {
                self.check_context_kinds(superclasses, &mut variables);
                for declaration in declarations {
                    if let Declaration::Signature(_, scheme) = declaration {
                        self.check_scheme_kinds(scheme, variables.clone());
                    }
                }
            }
        }
    }
}
