//! The kernel as the student wrote it: calls with several arguments, operators, parentheses.

use crate::arena::ids;
use crate::kernel::{
    BinderId, Construct, DefinitionId, DefinitionKind, Form, Kernel, NodeId, Origin, Place, Span, TypeId,
    TypeTerm,
};

/// A name that is further out than this is not asked about.
const MOST_NAMES: usize = 40;

#[derive(Clone, Copy)]
pub struct Outline<'p> {
    pub kernel: &'p Kernel,
    pub source: &'p str,
}

/// `head argument argument …`
pub struct Call {
    pub whole: NodeId,
    pub head: NodeId,
    pub arguments: Vec<NodeId>,
}

impl<'p> Outline<'p> {
    /// If a node stands for the signature that a Haskell program gives a name, that signature's line.
    pub fn signed_by(self, node: NodeId) -> Option<Span> {
        let Place::Value(id, _) = self.kernel.nodes[node].place else { return None };
        self.signature_line(id).filter(|_| self.construct(node) == Some(&Construct::Annotation))
    }

    /// `name :: type`, of a Haskell definition that has one.
    pub fn signature_line(self, id: DefinitionId) -> Option<Span> {
        let signature = self.kernel.classes.signature(id)?;
        Some(self.kernel.binders[self.kernel.definitions[id].bindings[0].inner?].span.to(signature.span))
    }

    pub fn span(self, node: NodeId) -> Span {
        self.kernel.nodes[node].span
    }

    pub fn text(self, node: NodeId) -> &'p str {
        self.span(node).of(self.source)
    }

    pub fn form(self, node: NodeId) -> &'p Form {
        &self.kernel.nodes[node].form
    }

    pub fn primitive(self, node: NodeId) -> Option<(&'p Construct, &'p [NodeId])> {
        let Form::Primitive(signature, operands) = self.form(node) else { return None };
        Some((&self.kernel.primitives[*signature].construct, operands))
    }

    pub fn construct(self, node: NodeId) -> Option<&'p Construct> {
        self.primitive(node).map(|(construct, _)| construct)
    }

    /// The name of the operator that a node applies, `::` included.
    pub fn operator(self, node: NodeId) -> Option<&'p str> {
        match self.construct(node)? {
            Construct::Operator(name) => Some(name),
            Construct::Constructor(name) if name == "::" => Some(name),
            _ => None,
        }
    }

    /// Where that operator is written.
    pub fn operator_span(self, node: NodeId) -> Option<Span> {
        let (name, (_, operands)) = (self.operator(node)?.trim_start_matches('~'), self.primitive(node)?);
        let gap = match *operands {
            [left, right] => Span { start: self.grouped(left).end, end: self.span(right).start },
            [operand] => Span { start: self.span(node).start, end: self.span(operand).start },
            _ => return None,
        };
        let start = gap.start + gap.of(self.source).find(name)? as u32;
        Some(Span { start, end: start + name.len() as u32 })
    }

    /// Where the type of an annotation is written.
    pub fn annotation_span(self, node: NodeId) -> Option<Span> {
        let annotations = &self.kernel.annotations;
        annotations.binary_search_by_key(&node, |it| it.0).ok().map(|at| annotations[at].1)
    }

    pub fn nodes_of(self, phrase: usize) -> impl Iterator<Item = NodeId> + 'p {
        let definition = self.kernel.phrases[phrase].definition;
        definition.into_iter().flat_map(move |id| ids(self.kernel.definitions[id].nodes.clone()))
    }

    /// The phrase that a node is in.
    pub fn phrase_of(self, node: NodeId) -> usize {
        let (phrases, definitions) = (&self.kernel.phrases, &self.kernel.definitions);
        let has_node = |&index: &usize| {
            let definition = phrases.get(index).and_then(|phrase| phrase.definition);
            definition.is_some_and(|id| definitions[id].nodes.contains(&node))
        };
        // A signature's checks, a functor's copies and Haskell's groups are not in the order of the text.
        let by_place = phrases.partition_point(|phrase| phrase.span.end <= self.span(node).start);
        std::iter::once(by_place).chain(0..phrases.len()).find(has_node).unwrap_or(0)
    }

    /// The names in scope that the node's own phrase binds, the innermost first.
    pub fn local_names(self, node: NodeId) -> impl Iterator<Item = BinderId> + 'p {
        let start = self.span(self.ancestors(node).last().unwrap_or(node)).start;
        let scope = self.kernel.scope(self.kernel.nodes[node].scope).take(MOST_NAMES);
        scope.take_while(move |&binder| self.kernel.binders[binder].span.start >= start)
    }

    /// Those of them that are never used. One is likely to be what was left out.
    pub fn unused_names(self, node: NodeId) -> Vec<&'p str> {
        let mut names: Vec<_> = self.local_names(node).collect();
        for used in self.nodes_of(self.phrase_of(node)).filter_map(|node| self.used_name(node)) {
            names.retain(|&name| name != used);
        }
        let names = names.into_iter().map(|binder| &*self.kernel.binders[binder].name);
        names.filter(|name| name.starts_with(char::is_alphabetic)).collect()
    }

    /// What a declared function gives once it has all its arguments.
    pub fn declared_result(self, function: NodeId) -> Option<TypeId> {
        let (scheme, types) = (self.kernel.binders[self.used_name(function)?].declared(), &self.kernel.types);
        let result = std::iter::successors(scheme, |&it| Some(types.as_arrow(it)?.1)).last()?;
        if let TypeTerm::Apply(head, _) = types.type_term(result) { Some(*head) } else { None }
    }

    /// The patterns and bodies of a `match`, a function or the handlers of a `try`.
    pub fn arms(self, node: NodeId) -> Vec<(NodeId, NodeId)> {
        match self.form(node) {
            Form::Let(id, bodies) if self.is_match(node) => {
                let patterns = self.kernel.definitions[*id].bindings[0].patterns.iter();
                patterns.copied().zip(bodies.iter().copied()).collect()
            }
            Form::Fun { arms, .. } => arms.iter().map(|arm| (arm.pattern, arm.body)).collect(),
            _ => Vec::new(),
        }
    }

    pub fn used_name(self, node: NodeId) -> Option<BinderId> {
        if let Form::Var(binder) = self.form(node) { Some(*binder) } else { None }
    }

    /// The innermost first.
    pub fn ancestors(self, node: NodeId) -> impl Iterator<Item = NodeId> + 'p {
        std::iter::successors(self.kernel.parent(node), move |&node| self.kernel.parent(node))
    }

    /// Whether it is the function of an application.
    pub fn is_applied(self, node: NodeId) -> bool {
        matches!(self.kernel.nodes[node].place, Place::Function(_))
    }

    /// The whole call that an application belongs to.
    pub fn call(self, application: NodeId) -> Option<Call> {
        let Form::App(..) = self.form(application) else { return None };
        let mut whole = application;
        while let Place::Function(parent) = self.kernel.nodes[whole].place {
            whole = parent;
        }
        let (mut head, mut arguments) = (whole, Vec::new());
        while let Form::App(function, argument) = *self.form(head) {
            arguments.push(argument);
            head = function;
        }
        arguments.reverse();
        Some(Call { whole, head, arguments })
    }

    /// The call that a node is the function or an argument of.
    pub fn call_around(self, node: NodeId) -> Option<Call> {
        self.call(self.kernel.parent(node)?)
    }

    /// The parent, or for a part of a call, the whole call.
    pub fn written_parent(self, node: NodeId) -> Option<NodeId> {
        self.call_around(node).map(|call| call.whole).or(self.kernel.parent(node))
    }

    /// Whether what is said of `part` is also about `node`: it lies within it, or in the call that it heads.
    pub fn is_about(self, node: NodeId, part: NodeId) -> bool {
        let call = self.call_around(node).filter(|_| self.is_applied(node));
        self.span(call.map_or(node, |call| call.whole)).contains(self.span(part))
    }

    pub fn is_pattern(self, node: NodeId) -> bool {
        let is_outermost = |&node: &NodeId| !matches!(self.kernel.nodes[node].place, Place::Operand(..));
        let outermost = std::iter::once(node).chain(self.ancestors(node)).find(is_outermost);
        outermost
            .is_some_and(|it| matches!(self.kernel.nodes[it].place, Place::Parameter(_) | Place::Pattern(..)))
    }

    pub fn is_match(self, node: NodeId) -> bool {
        matches!(self.form(node), Form::Let(definition, _)
            if matches!(self.kernel.definitions[*definition].kind, DefinitionKind::Match { .. }))
    }

    /// The value that a name is defined as, if the name is all of its pattern.
    pub fn value_of(self, binder: BinderId) -> Option<NodeId> {
        let Origin::Defined(definition, index) = self.kernel.binders[binder].origin else { return None };
        let binding = self.kernel.definitions[definition].bindings.get(index as usize)?;
        (self.kernel.sole_name(binding) == Some(binder)).then_some(binding.value)
    }

    /// How many parameters are written for a function.
    pub fn parameter_count(self, function: NodeId) -> usize {
        let body = |&node: &NodeId| match self.form(node) {
            Form::Fun { arms, .. } => Some(arms[0].body),
            _ => None,
        };
        std::iter::successors(Some(function), body).count() - 1
    }

    /// A node's span, with the parentheses that group it.
    pub fn grouped(self, node: NodeId) -> Span {
        let mut span = self.span(node);
        loop {
            let before = Span { start: 0, end: span.start }.of(self.source).trim_end();
            let after = Span { start: span.end, end: self.source.len() as u32 }.of(self.source).trim_start();
            if !(before.ends_with('(') && after.starts_with(')')) {
                return span;
            }
            span = Span { start: before.len() as u32 - 1, end: (self.source.len() - after.len()) as u32 + 1 };
        }
    }
}
