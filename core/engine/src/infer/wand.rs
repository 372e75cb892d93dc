//! Wand's algorithm, as in Schwartzbach's notes: a variable ⟦e⟧ for each subterm, all the equations
//! first, and then Robinson's unification.
//!
//! Polymorphism comes from let-expansion: each use of a name that may be generalised gets its own copy of
//! the definition. Copies are walked, not built. The original stays, so that it is checked even if it is
//! never used, and its types are those that the derivation shows.

use super::robinson::{self, Posed};
use crate::arena::ids;
use crate::domain::Domain;
use crate::kernel::sorting::sorted_set;
use crate::kernel::{
    BinderId, Binding, Definition, DefinitionId, Form, Kernel, NodeId, Origin, Policy, PrimitiveId, Rules,
};
use crate::limits::{EQUATIONS, Limit};
use crate::log::{Event, Reason, Role, Unsatisfied, Violation};
use crate::state::{Run, SolveError};
use crate::types::{Label, Level, Ty};
use rustc_hash::FxHashMap;

pub fn infer(run: &mut Run, domain: &mut dyn Domain, phrase: DefinitionId) -> Result<(), SolveError> {
    let kernel = run.kernel;
    let definition = &kernel.definitions[phrase];
    let uses = ids(definition.nodes.clone()).filter_map(|node| expanded_use(kernel, run.rules, node));
    for expanded in sorted_set(uses.map(|(definition, _)| definition)) {
        run.step(kernel.definitions[expanded].bindings[0].value, || Event::Expand(expanded));
    }
    let level = if run.rules.generalizes(definition) { Level::TOP.deeper() } else { Level::TOP };
    let mut wand = Wand {
        run,
        domain,
        names: FxHashMap::default(),
        equations: Vec::new(),
        visits: Vec::new(),
        copies: 0,
        lets: Vec::new(),
    };
    wand.generate(phrase, Place { copy: 0, level })?;
    let Wand { equations, lets, .. } = wand;
    robinson::solve(run, equations)?;
    let monomorphic = domain.monomorphic(run)?;
    // Expansion needs no schemes. They are read off the originals for the derivation's sake.
    for (binder, outer) in lets {
        let quantified = run.graph.variables_below(run.scheme(binder).body, outer)?;
        if let Some(&(_, constraint, node)) =
            monomorphic.iter().find(|(variable, ..)| quantified.contains(variable))
        {
            return Err(run
                .refuse(node, Violation::Unsatisfied { node, constraint, why: Unsatisfied::Inexpressible }));
        }
        run.typing.binders[binder].iter_mut().for_each(|scheme| scheme.quantified.clone_from(&quantified));
    }
    if run.rules.generalizes(definition) {
        domain.generalize(run, phrase, Level::TOP)?;
    }
    Ok(())
}

/// If a node is a use that expansion replaces, the definition and binding that it is replaced by.
pub fn expanded_use(kernel: &Kernel, rules: Rules, node: NodeId) -> Option<(DefinitionId, usize)> {
    let Form::Var(binder) = kernel.nodes[node].form else { return None };
    let Origin::Defined(id, index) = kernel.binders[binder].origin else { return None };
    let definition = &kernel.definitions[id];
    let is_free = rules.policy(kernel, definition, &definition.bindings[index as usize]) == Policy::Free;
    (is_free && definition.owner.is_some() && !kernel.is_recursive_use(node, binder))
        .then_some((id, index as usize))
}

#[derive(Clone, Copy)]
struct Place {
    /// Which copy of an expanded definition this is in; 0 for the program as written.
    copy: u32,
    level: Level,
}

struct Wand<'r, 'k> {
    run: &'r mut Run<'k>,
    domain: &'r mut dyn Domain,
    /// ⟦x⟧ for each name, in the copy that is being walked. All its occurrences share it.
    names: FxHashMap<BinderId, Ty>,
    equations: Vec<Posed>,
    /// The subterms still to visit, the next one last, each with its variable.
    visits: Vec<(NodeId, Ty, Place)>,
    copies: u32,
    /// The original's names that may be generalised, each with the level outside its definition.
    lets: Vec<(BinderId, Level)>,
}

impl Wand<'_, '_> {
    fn generate(&mut self, phrase: DefinitionId, place: Place) -> Result<(), SolveError> {
        let definition = &self.run.kernel.definitions[phrase];
        let (origin, first) = (definition.bindings[0].value, self.run.log.equations.next_id());
        self.name(&definition.type_variables, origin, place);
        if definition.bindings[0].patterns.is_empty() {
            let ty = self.subterm(origin, place);
            self.run.assign(definition.bindings[0].binders[0], ty);
        } else {
            definition
                .bindings
                .iter()
                .for_each(|binding| self.name(&binding.binders, binding.patterns[0], place));
            definition.bindings.iter().for_each(|binding| self.binding(binding, place));
            let equations = first..self.run.log.equations.next_id();
            self.run.step(origin, || Event::Define { definition: phrase, equations });
        }
        self.visits.reverse();
        while let Some((node, ty, place)) = self.visits.pop() {
            self.run.graph.spend(1)?;
            if self.equations.len() > EQUATIONS {
                return Err(Limit::Equations.into());
            }
            let (first, later) = (self.run.log.equations.next_id(), self.visits.len());
            self.run.level = place.level;
            self.construct(node, ty, place)?;
            self.visits[later..].reverse();
            let equations = first..self.run.log.equations.next_id();
            self.run.step(node, || Event::Equations { ty, equations });
        }
        Ok(())
    }

    /// The equations of one construct, whose variable is `ty`.
    fn construct(&mut self, node: NodeId, ty: Ty, place: Place) -> Result<(), SolveError> {
        let kernel = self.run.kernel;
        match &kernel.nodes[node].form {
            Form::Var(binder) | Form::Bound(binder) => {
                let meaning = match expanded_use(kernel, self.run.rules, node) {
                    Some((definition, index)) => {
                        self.copy(&kernel.definitions[definition], index, *binder, place)
                    }
                    None => self.instantiate(*binder, node, place)?,
                };
                self.equate(node, Role::Own, ty, meaning);
            }
            Form::Fun { arms, .. } => {
                for arm in arms {
                    self.name(&arm.binders, arm.pattern, place);
                    let (parameter, result) =
                        (self.subterm(arm.pattern, place), self.subterm(arm.body, place));
                    let function = self.run.graph.arrow(parameter, result);
                    self.equate(node, Role::Own, ty, function);
                }
            }
            Form::App(function, argument) => {
                let (function_type, argument_type) =
                    (self.subterm(*function, place), self.subterm(*argument, place));
                let needed = self.run.graph.arrow(argument_type, ty);
                self.equate(*function, Role::Fits, function_type, needed);
            }
            Form::Let(definition, bodies) => {
                let definition = &kernel.definitions[*definition];
                self.define(definition, &definition.bindings, place, false);
                for &body in bodies {
                    let body_type = self.subterm(body, place);
                    self.equate(body, Role::Fits, body_type, ty);
                }
            }
            Form::Primitive(signature, operands) => self.primitive(node, ty, *signature, operands, place),
            Form::Exists(variables, body) => {
                self.name(variables, node, place);
                let body_type = self.subterm(*body, place);
                self.equate(*body, Role::Fits, body_type, ty);
            }
        }
        Ok(())
    }

    /// The derivation is the original's, so a copy must not replace the instance that is kept for it.
    fn instantiate(&mut self, binder: BinderId, node: NodeId, place: Place) -> Result<Ty, SolveError> {
        let original = self.run.typing.constrained.instances.get(&node).copied();
        let ty = self.domain.instantiate(self.run, binder, node)?;
        if let Some(original) = original.filter(|_| place.copy != 0) {
            self.run.typing.constrained.instances.insert(node, original);
        }
        Ok(ty)
    }

    /// Where the signature has a bare variable, the notes use the ⟦e⟧ that stands there: `⟦l⟧ = list(⟦car(l)⟧)`.
    fn primitive(&mut self, node: NodeId, ty: Ty, signature: PrimitiveId, operands: &[NodeId], place: Place) {
        let kernel = self.run.kernel;
        let signature = &kernel.primitives[signature];
        let mut parameters = vec![None; signature.parameters(&kernel.types)];
        let mut needs = vec![(node, Role::Own, ty, signature.result)];
        for (&operand, type_term) in operands.iter().zip(&signature.operands) {
            let operand_type = self.subterm(operand, place);
            needs.extend(type_term.map(|type_term| (operand, Role::Fits, operand_type, type_term)));
        }
        needs.retain(|&(_, _, ty, type_term)| !self.run.adopt(type_term, &mut parameters, ty));
        for (subject, role, ty, type_term) in needs {
            let names = &self.names;
            let needed = self.run.build_with(type_term, &mut parameters, node, &|_, binder| names[&binder]);
            self.equate(subject, role, ty, needed);
        }
        self.domain.collect(self.run, signature, &mut parameters, node);
    }

    /// Walks a copy of a definition, and gives the variable of one of its names there.
    fn copy(&mut self, definition: &Definition, index: usize, binder: BinderId, place: Place) -> Ty {
        self.copies += 1;
        let bindings =
            if definition.recursive { &definition.bindings } else { &definition.bindings[index..=index] };
        self.define(definition, bindings, Place { copy: self.copies, ..place }, true);
        self.names[&binder]
    }

    fn define(&mut self, definition: &Definition, bindings: &[Binding], outer: Place, is_copy: bool) {
        let (kernel, rules) = (self.run.kernel, self.run.rules);
        let is_free = |binding| rules.policy(kernel, definition, binding) == Policy::Free;
        let place = |binding| Place {
            level: if is_free(binding) { outer.level.deeper() } else { outer.level },
            ..outer
        };
        self.name(&definition.type_variables, bindings[0].value, place(&bindings[0]));
        // A name that cannot be generalised is the same in every copy of its recursive group.
        for binding in bindings.iter().filter(|binding| !is_copy || is_free(binding)) {
            self.name(&binding.binders, binding.patterns[0], place(binding));
            if outer.copy == 0 && is_free(binding) {
                self.lets.extend(binding.binders.iter().map(|&binder| (binder, outer.level)));
            }
        }
        bindings.iter().for_each(|binding| self.binding(binding, place(binding)));
    }

    fn binding(&mut self, binding: &Binding, place: Place) {
        let value = self.subterm(binding.value, place);
        for &pattern in &binding.patterns {
            let pattern_type = self.subterm(pattern, place);
            self.equate(pattern, Role::Fits, pattern_type, value);
        }
    }

    fn name(&mut self, binders: &[BinderId], origin: NodeId, place: Place) {
        for &binder in binders {
            let ty = self.run.graph.variable(Label::Name(binder, place.copy), origin, place.level);
            self.names.insert(binder, ty);
            if place.copy == 0 {
                self.run.assign(binder, ty);
            }
        }
    }

    /// The variable of a subterm. Unless it is a name with one type, it is visited later.
    fn subterm(&mut self, node: NodeId, place: Place) -> Ty {
        let kernel = self.run.kernel;
        let shared = match kernel.nodes[node].form {
            Form::Var(_) if expanded_use(kernel, self.run.rules, node).is_some() => None,
            Form::Var(binder) if kernel.binders[binder].origin == Origin::Assumed => {
                Some(self.run.scheme(binder).body)
            }
            Form::Var(binder) | Form::Bound(binder) => self.names.get(&binder).copied(),
            _ => None,
        };
        let ty = shared.unwrap_or_else(|| {
            let ty = self.run.graph.variable(Label::Term(place.copy), node, place.level);
            self.visits.push((node, ty, place));
            ty
        });
        if place.copy == 0 {
            self.run.note(node, ty);
        }
        ty
    }

    fn equate(&mut self, node: NodeId, role: Role, left: Ty, right: Ty) {
        let reason = Reason { node, role };
        let equation = self.run.pose(left, right, reason, None);
        self.equations.push(Posed { left, right, reason, equation });
    }
}
