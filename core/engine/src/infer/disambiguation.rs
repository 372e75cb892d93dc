//! Settles a draft's ambiguities as OCaml does: by what is known of a term's type when it is reached.
//!
//! That depends on the order of inference, which differs among the algorithms. So this pass goes
//! through the program in OCaml's order, handing each term the type that is expected of it. It keeps
//! nothing but the readings, and leaves type errors to the algorithm that runs next.

use crate::kernel::sorting::SharedSort;
use crate::kernel::{
    Ambiguity, Binding, Construct, Definition, DefinitionId, DefinitionKind, Disambiguation, Form, Kernel,
    NodeId, Primitive, Rules, TypeId, TypeTerm,
};
use crate::limits::Limit;
use crate::log::{Reason, Role};
use crate::state::{Run, SolveError};
use crate::types::{Ty, View};
use rustc_hash::{FxHashMap, FxHashSet};

pub fn disambiguate(kernel: &Kernel, rules: Rules) -> Disambiguation {
    let disambiguation = Disambiguation { has_format4: kernel.needs_format4, ..Default::default() };
    let mut pass =
        Disambiguator { run: Run::new(kernel, rules, 0), disambiguation, guessed: FxHashSet::default() };
    for phrase in &kernel.phrases {
        let Some(id) = phrase.definition else { continue };
        pass.run.start_phrase();
        pass.run.assume(&phrase.assumes, kernel.definitions[id].bindings[0].value);
        if pass.define(id).is_err() {
            break;
        }
    }
    pass.disambiguation
}

pub(super) struct Disambiguator<'k> {
    pub run: Run<'k>,
    pub disambiguation: Disambiguation,
    /// The arrows that calls of an unknown function made. Their labels do not commute.
    pub guessed: FxHashSet<Ty>,
}

impl<'k> Disambiguator<'k> {
    pub fn infer(&mut self, node: NodeId) -> Result<Ty, Limit> {
        let ty = self.run.fresh(node);
        self.check(node, ty).map(|()| ty)
    }

    pub fn check(&mut self, mut node: NodeId, expected: Ty) -> Result<(), Limit> {
        let kernel = self.run.kernel;
        while let Form::Let(definition, bodies) = &kernel.nodes[node].form {
            self.define(*definition)?;
            let Some((&last, others)) = bodies.split_last() else { return Ok(()) };
            others.iter().try_for_each(|&body| self.check(body, expected))?;
            node = last;
        }
        self.run.graph.spend(1)?;
        match &kernel.nodes[node].form {
            Form::Var(binder) | Form::Bound(binder) => {
                let ty = self.run.instance(*binder, node)?;
                self.unify(node, self.run.graph.unconstrained(ty).0, expected)
            }
            Form::Fun { arms, .. } => {
                let (parameter, result) = self.as_arrow(node, expected)?;
                for arm in arms {
                    self.run.assume(&arm.binders, node);
                    self.check(arm.pattern, parameter)?;
                }
                arms.iter().try_for_each(|arm| self.check(arm.body, result))
            }
            Form::App(..) if kernel.types.has_labels() => self.call(node, expected),
            Form::App(function, argument) => {
                let ty = self.infer(*function)?;
                let (parameter, result) = self.as_arrow(node, ty)?;
                self.check(*argument, parameter)?;
                self.unify(node, result, expected)
            }
            Form::Primitive(signature, operands) => {
                self.primitive(node, &kernel.primitives[*signature], operands, expected)
            }
            Form::Exists(variables, body) => {
                self.run.assume(variables, node);
                self.check(*body, expected)
            }
            Form::Let(..) => unreachable!("the loop above goes past every `let`"),
        }
    }

    fn primitive(
        &mut self,
        node: NodeId,
        signature: &'k Primitive,
        operands: &[NodeId],
        expected: Ty,
    ) -> Result<(), Limit> {
        let kernel = self.run.kernel;
        let is_access = matches!(signature.construct, Construct::Field(_) | Construct::SetField(_));
        let starts_with_record =
            is_access || matches!(signature.construct, Construct::Record { updates: true, .. });
        let record = starts_with_record.then(|| self.infer(operands[0])).transpose()?;
        let clues = (!is_access).then_some(expected).into_iter().chain(record);
        let chosen = kernel.ambiguities.get(&node).map(|ambiguity| self.choose(ambiguity, clues));
        let signature = chosen.as_ref().unwrap_or(signature);

        let mut parameters = vec![None; signature.parameters(&kernel.types)];
        let result = self.run.build(signature.result, &mut parameters, node);
        // What is expected of a function's result, or of an annotation, does not reach inside it.
        let is_opaque =
            matches!(signature.construct, Construct::Operator(_) | Construct::Annotation | Construct::Index);
        if !is_opaque {
            self.unify(node, result, expected)?;
        }
        let mut operands: Vec<_> = operands.iter().zip(&signature.operands).enumerate().collect();
        // OCaml reads `x |> f` as `f x`, unless `f` is written out in place.
        if let (Construct::Operator(name), [_, (_, (function, _))]) = (&signature.construct, &operands[..])
            && name == "|>"
            && matches!(kernel.nodes[**function].form, Form::Var(_) | Form::App(..))
        {
            operands.reverse();
        }
        // It takes a record's fields in the order of their declaration.
        if let (Construct::Record { labels, updates, .. }, TypeTerm::Apply(head, _)) =
            (&signature.construct, kernel.types.type_term(signature.result))
            && labels.len() > 1
        {
            let (first, declared) = (usize::from(*updates), &kernel.types.constructors[*head].fields);
            self.run.graph.spend(4 * declared.len())?;
            let places: FxHashMap<&str, usize> = declared.iter().map(|field| &**field).zip(0..).collect();
            operands[first..].shared_sort_by_key(|(index, _)| places.get(&*labels[index - first]).copied());
        }
        let has_labels = kernel.types.has_labels();
        for (index, (&operand, type_term)) in operands {
            let wanted = match type_term {
                Some(type_term) => self.run.build(*type_term, &mut parameters, node),
                None => self.run.fresh(node),
            };
            match record.filter(|_| index == 0) {
                Some(ty) => self.unify(operand, ty, wanted)?,
                None if !has_labels => self.check(operand, wanted)?,
                None => match (&signature.construct, index) {
                    (Construct::Operator(name), 0) if name == "@@" => self.piped(operand, wanted)?,
                    (Construct::Operator(name), 1) if name == "|>" && self.is_inferred(operand) => {
                        self.piped(operand, wanted)?
                    }
                    (
                        Construct::Operator(_)
                        | Construct::Constructor(_)
                        | Construct::List
                        | Construct::Annotation,
                        _,
                    )
                    | (Construct::Record { .. } | Construct::SetField(_) | Construct::SetIndex, _) => {
                        self.argument(operand, wanted)?
                    }
                    _ => self.check(operand, wanted)?,
                },
            }
        }
        if is_opaque { self.unify(node, result, expected) } else { Ok(()) }
    }

    fn choose(&mut self, ambiguity: &Ambiguity, mut clues: impl Iterator<Item = Ty>) -> Primitive {
        let (graph, types) = (&self.run.graph, &self.run.kernel.types);
        let known = clues.find_map(|ty| match graph.view(graph.resolve(ty)) {
            View::Apply(head, _) => Some((head, ambiguity.signature_under(types, head)?)),
            View::Variable(_) => None,
        });
        let (reading, signature) =
            known.or_else(|| ambiguity.primitives.last().cloned()).expect("an ambiguity has readings");
        self.disambiguation.readings.insert(ambiguity.site, reading);
        signature
    }

    fn define(&mut self, id: DefinitionId) -> Result<(), Limit> {
        let kernel = self.run.kernel;
        let definition = &kernel.definitions[id];
        let (outer, generalizes) = (self.run.level, self.run.rules.generalizes(definition));
        self.run.level = if generalizes { outer.deeper() } else { outer };
        let origin = definition.bindings[0].value;
        self.run.assume(&definition.type_variables, origin);
        self.run.assume(&definition.rigid, origin);
        self.run.assume(&definition.inner_binders().collect::<Vec<_>>(), origin);
        self.run.assume(&definition.binders().collect::<Vec<_>>(), origin);
        for binding in definition.bindings.iter().filter(|_| definition.recursive) {
            let ty = self.approximation(binding.value, true)?;
            binding.patterns.iter().try_for_each(|&pattern| self.check(pattern, ty))?;
        }
        for binding in &definition.bindings {
            let ty = if binding.patterns.is_empty() {
                self.run.scheme(binding.binders[0]).body
            } else {
                self.run.fresh(binding.value)
            };
            self.run.note(binding.value, ty);
            if generalizes && binding.patterns.len() > 1 {
                self.arms(definition, binding, ty)?;
                continue;
            }
            let mut parts = binding.patterns.clone();
            parts.insert(if self.is_match(definition) { 0 } else { parts.len() }, binding.value);
            parts.into_iter().try_for_each(|part| self.check(part, ty))?;
        }
        self.run.level = outer;
        if generalizes { self.run.generalize(id, outer) } else { Ok(()) }
    }

    /// What OCaml knows of a recursive value before it looks at any: the annotations on the way to its result.
    /// Of one on a part, it leaves out the parameters.
    fn approximation(&mut self, mut node: NodeId, is_whole: bool) -> Result<Ty, Limit> {
        let kernel = self.run.kernel;
        while let Form::Let(_, bodies) = &kernel.nodes[node].form {
            node = bodies[0];
        }
        self.run.graph.spend(1)?;
        let (signature, operands) = match &kernel.nodes[node].form {
            Form::Fun { arms, .. } => {
                let (parameter, result) = (self.run.fresh(node), self.approximation(arms[0].body, false)?);
                return Ok(self.run.graph.arrow(parameter, result));
            }
            Form::Primitive(signature, operands) => (&kernel.primitives[*signature], &operands[..]),
            _ => return Ok(self.run.fresh(node)),
        };
        match (&signature.construct, operands) {
            (Construct::If | Construct::IfThen, &[_, part, ..])
            | (Construct::Try, &[part, _])
            | (Construct::Sequence | Construct::Guard, &[.., part]) => self.approximation(part, false),
            (Construct::Labelled(label), &[.., function]) => {
                let plain = self.approximation(function, false)?;
                let sides = self.run.graph.arguments(plain).to_vec();
                Ok(self.run.graph.apply(kernel.types.arrow_with(label), &sides))
            }
            (Construct::Tuple, _) => {
                let parts: Result<Vec<_>, _> =
                    operands.iter().map(|&it| self.approximation(it, false)).collect();
                Ok(self.run.graph.apply(TypeId::TUPLE, &parts?))
            }
            (Construct::Annotation, _) => {
                let (mut type_term, mut arrows) = (signature.result, 0);
                while let Some((_, result)) = kernel.types.as_arrow(type_term).filter(|_| !is_whole) {
                    (type_term, arrows) = (result, arrows + 1);
                }
                let result =
                    self.run.build(type_term, &mut vec![None; signature.parameters(&kernel.types)], node);
                Ok((0..arrows).fold(result, |result, _| {
                    let parameter = self.run.fresh(node);
                    self.run.graph.arrow(parameter, result)
                }))
            }
            _ => Ok(self.run.fresh(node)),
        }
    }

    /// Each pattern meets its own instance of the matched value's type, and so learns nothing from the others.
    fn arms(&mut self, definition: &Definition, binding: &Binding, ty: Ty) -> Result<(), Limit> {
        let (level, policy) = (self.run.level, self.run.rules.policy(self.run.kernel, definition, binding));
        self.run.level = level.deeper();
        let matched = self.infer(binding.value)?;
        self.run.level = level;
        let held = self.run.restricted(policy, matched, level)?;
        self.run.graph.hold(&held, level);
        self.run.graph.generalize(matched, level)?;
        let mut instances = Vec::new();
        for &pattern in &binding.patterns {
            let instance = self.run.graph.instantiate(matched, pattern, level)?;
            self.check(pattern, instance)?;
            instances.push(instance);
        }
        instances.into_iter().try_for_each(|instance| self.unify(binding.value, instance, ty))?;
        self.run.note(binding.value, ty);
        Ok(())
    }

    /// OCaml reads a local `let` whose pattern has a constructor as a `match`, so its value comes first.
    fn is_match(&self, definition: &Definition) -> bool {
        let kernel = self.run.kernel;
        let (DefinitionKind::Let, Some(_), [binding]) =
            (definition.kind, definition.owner, &definition.bindings[..])
        else {
            return definition.kind != DefinitionKind::Let;
        };
        let mut pending = binding.patterns.clone();
        while let Some(pattern) = pending.pop() {
            let Form::Primitive(signature, parts) = &kernel.nodes[pattern].form else { continue };
            if matches!(kernel.primitives[*signature].construct, Construct::Constructor(_) | Construct::List)
            {
                return true;
            }
            pending.extend(parts);
        }
        false
    }

    fn as_arrow(&mut self, node: NodeId, ty: Ty) -> Result<(Ty, Ty), Limit> {
        let (parameter, result) = (self.run.fresh(node), self.run.fresh(node));
        let arrow = self.run.graph.arrow(parameter, result);
        self.unify(node, arrow, ty).map(|()| (parameter, result))
    }

    pub fn unify(&mut self, node: NodeId, left: Ty, right: Ty) -> Result<(), Limit> {
        match self.run.unify((left, right), Reason { node, role: Role::Fits }, None) {
            Err(SolveError::Limit(limit)) => Err(limit),
            _ => Ok(()),
        }
    }
}
