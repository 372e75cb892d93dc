//! What OCaml allows on the right of `let rec`: nothing that needs a value before it exists.
//! The modes are those of Reynaud, Scherer and Yallop, "A practical mode system for recursive definitions".

use super::Lowering;
use crate::ErrorKind;
use crate::{BinderId, Construct, DefinitionId, DefinitionKind, Form, Kernel, NodeId};
use rustc_hash::FxHashMap;

/// How much of a name a term needs.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Need {
    #[default]
    Nothing,
    /// Only when a function is called, later.
    Later,
    /// Its address, to store in a constructor.
    Stored,
    Returned,
    Inspected,
}

impl Need {
    /// What is needed of a name that a part needs as `inner`, when the part is needed as `self`.
    fn of(self, inner: Need) -> Need {
        match (self, inner) {
            (Need::Nothing, _) | (_, Need::Nothing) => Need::Nothing,
            (Need::Inspected | Need::Later, _) | (Need::Stored, Need::Returned) => self,
            (Need::Stored | Need::Returned, _) => inner,
        }
    }
}

impl Lowering<'_> {
    pub(super) fn check_recursion(&mut self, id: DefinitionId) {
        let kernel = &self.kernel;
        let definition = &kernel.definitions[id];
        let values = definition.bindings.iter().map(|binding| binding.value);
        let mut others = values.filter(|&value| !matches!(kernel.nodes[value].form, Form::Fun { .. }));
        let mut positions = FxHashMap::default();
        let culprit = others.find_map(|value| {
            if positions.is_empty() {
                positions.extend(definition.binders().chain(definition.inner_binders()).zip(0..));
            }
            let mut needs = Needs { lowering: self, of: FxHashMap::default() };
            needs.visit(value, Need::Returned);
            let allowed = if needs.has_known_size(value) { Need::Stored } else { Need::Nothing };
            let early =
                needs.of.iter().filter(|&(binder, &need)| need > allowed && positions.contains_key(binder));
            early.min_by_key(|(binder, _)| positions[binder]).map(|(&binder, _)| (value, binder))
        });
        if let Some((value, binder)) = culprit {
            let name = &kernel.binders[binder].name;
            let message = format!(
                "This needs the value of `{name}` before `{name}` is defined. On the right of `let rec`, the \
                 names being defined may be used only inside a function, or stored in a constructor."
            );
            self.report(ErrorKind::Declaration, kernel.nodes[value].span, message);
        }
    }
}

struct Needs<'l, 't> {
    lowering: &'l Lowering<'t>,
    of: FxHashMap<BinderId, Need>,
}

impl<'l> Needs<'l, '_> {
    fn kernel(&self) -> &'l Kernel {
        &self.lowering.kernel
    }

    fn need(&self, binder: BinderId) -> Need {
        self.of.get(&binder).copied().unwrap_or_default()
    }

    fn visit(&mut self, mut node: NodeId, need: Need) {
        let kernel = self.kernel();
        let mut definitions = Vec::new();
        while let Form::Let(definition, bodies) = &kernel.nodes[node].form {
            definitions.push(*definition);
            bodies[1..].iter().for_each(|&body| self.visit(body, need));
            node = bodies[0];
        }
        match &kernel.nodes[node].form {
            Form::Var(binder) => drop(self.of.insert(*binder, need.max(self.need(*binder)))),
            Form::Bound(_) | Form::Let(..) => {}
            Form::Fun { arms, .. } => arms.iter().for_each(|arm| self.visit(arm.body, need.of(Need::Later))),
            Form::App(function, argument) if self.is_ref(*function) => {
                self.visit(*argument, need.of(Need::Stored))
            }
            Form::App(function, argument) => {
                [function, argument].into_iter().for_each(|&part| self.visit(part, need.of(Need::Inspected)));
            }
            Form::Exists(_, body) => self.visit(*body, need),
            Form::Primitive(signature, operands) => {
                for (index, &operand) in operands.iter().enumerate() {
                    let inner = operand_need(&kernel.primitives[*signature].construct, index, operands.len());
                    self.visit(operand, need.of(inner));
                }
            }
        }
        for definition in definitions.into_iter().rev() {
            for binding in &kernel.definitions[definition].bindings {
                let inspects = binding.patterns.iter().any(|&pattern| self.inspects(pattern));
                let evaluated = need.of(if inspects { Need::Inspected } else { Need::Stored });
                let used = binding.binders.iter().map(|&binder| self.need(binder)).max().unwrap_or_default();
                self.visit(binding.value, evaluated.max(used));
            }
        }
    }

    fn is_ref(&self, node: NodeId) -> bool {
        self.lowering.prelude_name(node) == Some("ref")
    }

    fn inspects(&self, pattern: NodeId) -> bool {
        let Form::Primitive(signature, parts) = &self.kernel().nodes[pattern].form else { return false };
        match self.kernel().primitives[*signature].construct {
            Construct::Wildcard
            | Construct::Or
            | Construct::Alias
            | Construct::Annotation
            | Construct::Raised => parts.iter().any(|&part| self.inspects(part)),
            _ => true,
        }
    }

    /// Whether room for the value can be set aside before it is computed.
    fn has_known_size(&self, mut node: NodeId) -> bool {
        let kernel = self.kernel();
        let mut local = FxHashMap::default();
        loop {
            node = match &kernel.nodes[node].form {
                Form::Fun { .. } => return true,
                Form::App(function, _) => return self.is_ref(*function),
                Form::Var(binder) | Form::Bound(binder) => match local.remove(binder) {
                    Some(value) => value,
                    None => return false,
                },
                Form::Exists(_, body) => *body,
                Form::Let(definition, bodies) => {
                    let definition = &kernel.definitions[*definition];
                    if matches!(definition.kind, DefinitionKind::Match { .. }) {
                        return false;
                    }
                    let bindings = definition.bindings.iter();
                    local.extend(
                        bindings.filter_map(|binding| Some((kernel.sole_name(binding)?, binding.value))),
                    );
                    bodies[0]
                }
                Form::Primitive(signature, operands) => match &kernel.primitives[*signature].construct {
                    Construct::Sequence => operands[operands.len() - 1],
                    construct if construct.is_erased() => operands[0],
                    Construct::If
                    | Construct::IfThen
                    | Construct::Try
                    | Construct::Assert
                    | Construct::Arranged
                    | Construct::Operator(_)
                    | Construct::Send(_)
                    | Construct::Object(_)
                    | Construct::Field(_)
                    | Construct::Index
                    | Construct::SetIndex => return false,
                    _ => return true,
                },
            };
        }
    }
}

fn operand_need(construct: &Construct, index: usize, count: usize) -> Need {
    match construct {
        Construct::Record { updates: true, .. }
        | Construct::If
        | Construct::IfThen
        | Construct::Guard
        | Construct::While
            if index == 0 =>
        {
            Need::Inspected
        }
        Construct::Sequence if index + 1 < count => Need::Stored,
        _ if construct.is_erased() => Need::Returned,
        Construct::If | Construct::IfThen | Construct::Guard | Construct::Sequence | Construct::Try => {
            Need::Returned
        }
        Construct::Tag { .. }
        | Construct::Constructor(_)
        | Construct::Tuple
        | Construct::List
        | Construct::Array
        | Construct::Record { .. }
        | Construct::While
        | Construct::Repeat => Need::Stored,
        Construct::Lazy | Construct::Labelled(_) | Construct::Hole => Need::Later,
        _ => Need::Inspected,
    }
}
