//! `let`, `match` and `use`. A name has just the type of its definition.

use super::{Checker, Choices, ExplicitError, Move, ProofId, Use, Way};
use crate::Break;
use crate::kernel::{Binding, Construct, Definition, DefinitionId, DefinitionKind, Form, NodeId, TypeId};
use crate::log::Event;
use crate::state::SolveError;
use crate::types::{Level, Ty};

impl Checker<'_, '_> {
    /// A `let`, and those that directly follow it.
    pub(super) fn let_run(&mut self, outermost: NodeId, expected: Option<Ty>) -> Result<ProofId, SolveError> {
        let guide = self.guide(expected);
        let goal = |node| if node == outermost { expected } else { guide };
        let (mut open, mut bodies) = (Vec::new(), std::slice::from_ref(&outermost));
        while let &[node] = bodies
            && let Form::Let(definition, inner) = self.form(node)
        {
            self.open_call(node, goal(node), Way::Own)?;
            self.enter(node);
            open.push((node, self.run.level, self.define(*definition)?));
            bodies = inner;
        }
        let (mut ty, mut proofs) = (guide, Vec::new());
        for &body in bodies {
            let proof = self.term(body, ty)?;
            ty.get_or_insert(self.type_in(proof));
            proofs.push(proof);
        }
        let (ty, mut body) = (ty.expect("a definition has a body"), bodies[0]);
        for (node, outer, mut used) in open.into_iter().rev() {
            if outer != self.run.level
                && let Some(hidden) = self.leave_scope(ty, outer)?
            {
                return Err(self.refuse(body, ExplicitError::Leaks { ty, hidden }));
            }
            used.premises.append(&mut proofs);
            proofs.push(self.leave(node, ty, goal(node), used)?);
            body = node;
        }
        Ok(proofs[0])
    }

    /// Gives a definition's names their types. A `use` leaves the level one deeper.
    pub(super) fn define(&mut self, id: DefinitionId) -> Result<Use, SolveError> {
        let definition = &self.run.kernel.definitions[id];
        let origin = definition.bindings[0].value;
        self.run.assume(&definition.type_variables, origin);
        let mut used = Use::default();
        if definition.kind == DefinitionKind::Use {
            used = self.opening(definition)?;
        } else if definition.recursive {
            used.premises = self.recursive(definition)?;
        } else {
            for binding in &definition.bindings {
                self.binding(binding, &mut used.premises)?;
            }
        }
        if definition.owner.is_some() && !definition.recursive {
            self.run.introduced(&definition.binders().collect::<Vec<_>>(), origin);
        }
        Ok(used)
    }

    fn binding(&mut self, binding: &Binding, premises: &mut Vec<ProofId>) -> Result<(), SolveError> {
        // The annotation of `let (x : T) = e` guides `e`.
        if let [pattern] = binding.patterns[..]
            && self.construct(pattern) == Some(&Construct::Annotation)
        {
            let pattern = self.pattern(pattern, None)?;
            premises.extend([self.term(binding.value, Some(self.type_in(pattern)))?, pattern]);
            return Ok(());
        }
        let value = self.term(binding.value, None)?;
        premises.push(value);
        if binding.patterns.is_empty() {
            self.run.assign(binding.binders[0], self.type_in(value));
        }
        for &pattern in &binding.patterns {
            premises.push(self.pattern(pattern, Some(self.type_in(value)))?);
        }
        Ok(())
    }

    fn recursive(&mut self, definition: &Definition) -> Result<Vec<ProofId>, SolveError> {
        let mut names = Vec::new();
        for binding in &definition.bindings {
            let pattern = binding.patterns[0];
            let is_annotated = self.construct(pattern) == Some(&Construct::Annotation);
            let signature = (!is_annotated).then(|| self.signature(binding.value));
            names.push(self.pattern(pattern, signature)?);
        }
        self.run.introduced(&definition.binders().collect::<Vec<_>>(), definition.bindings[0].value);
        let mut premises = Vec::new();
        for (binding, name) in definition.bindings.iter().zip(names) {
            premises.extend([self.term(binding.value, Some(self.type_in(name)))?, name]);
        }
        Ok(premises)
    }

    /// What the annotations of a term or a parameter say of its type, before it is checked.
    fn signature(&mut self, node: NodeId) -> Ty {
        let kernel = self.run.kernel;
        match (self.form(node), self.construct(node)) {
            (Form::Bound(_), _) => self.unannotated_parameter(node),
            (Form::Fun { arms, .. }, _) => {
                let (from, to) = (self.signature(arms[0].pattern), self.signature(arms[0].body));
                self.run.graph.arrow(from, to)
            }
            (Form::Primitive(signature, _), Some(Construct::Annotation)) => {
                let signature = &kernel.primitives[*signature];
                self.build(signature.result, &mut vec![None; signature.parameters(&kernel.types)], node)
            }
            (Form::Primitive(_, parts), Some(Construct::Tuple)) => {
                let parts: Vec<Ty> = parts.iter().map(|&part| self.signature(part)).collect();
                self.run.graph.apply(TypeId::TUPLE, &parts)
            }
            (Form::Primitive(_, body), Some(&Construct::TypeFunction(binder))) => {
                let sides = [self.name_type(binder, node, Level::GROUND), self.signature(body[0])];
                self.run.graph.apply(TypeId::FORALL, &sides)
            }
            _ => self.run.fresh(node),
        }
    }

    fn opening(&mut self, definition: &Definition) -> Result<Use, SolveError> {
        let Binding { value, patterns, .. } = &definition.bindings[0];
        let (proof, package) = self.eliminated(*value, TypeId::EXISTS, &mut Choices::default())?;
        self.run.level = self.run.level.deeper();
        let scope = if self.run.rules.broken == Break::EscapeCheck { Level::TOP } else { self.run.level };
        let hidden = match definition.rigid[..] {
            [name] => self.name_type(name, *value, scope),
            _ => self.run.graph.namesake(self.run.graph.sides(package).0, *value, scope),
        };
        let contents = self.run.graph.open(package, hidden)?;
        self.run.step(*value, || Event::Explicit(Move::Open { package, hidden, contents }));
        let premises = vec![proof, self.pattern(patterns[0], Some(contents))?];
        Ok(Use { premises, instance: vec![Some(hidden), Some(package)], ..Use::default() })
    }
}
