//! A value that does not match its signature, and a type that a signature hides.

use super::scene::Scene;
use crate::ErrorKind;
use crate::kernel::rich::{code, math, rich};
use crate::kernel::{Form, Span};
use crate::model::{Problem, Rich};
use crate::types::{Ty, View, answer_name};

impl Scene<'_> {
    /// If one of two types that clash is abstract, and the other may be what it hides, names the signature.
    pub(super) fn sealing(&self, types: [Ty; 2]) -> Option<Rich> {
        let sealed = types.into_iter().filter_map(|ty| {
            let View::Apply(head, _) = self.graph().view(ty) else { return None };
            let constructor = &self.kernel.types.constructors[head];
            Some((&constructor.name, constructor.sealed_by?))
        });
        let [(name, signature)] = sealed.collect::<Vec<_>>()[..] else { return None };
        let text = signature.of(&self.analysis.source);
        let title = (!text.contains(char::is_whitespace)).then(|| rich![code(self.quote(signature)), " "]);
        let place = format!("on line {} hides what ", self.line_number(signature));
        Some(rich!["The signature ", title, place, math(name), " is. "])
    }

    /// What to say in place of `problem`, if the phrase in hand checks a value against a signature.
    pub(super) fn unmatched_value(&self, problem: &Problem) -> Option<Problem> {
        let kernel = self.kernel;
        let id = kernel.phrases[self.phrase].definition?;
        let (name, binding) = (kernel.signature_checks.get(&id)?, &kernel.definitions[id].bindings[0]);
        let Form::Primitive(annotation, operands) = &kernel.nodes[binding.value].form else { return None };
        let Form::Var(value) = kernel.nodes[*operands.first()?].form else { return None };
        let remark = match problem.kind {
            ErrorKind::Rigid | ErrorKind::Escape => " The value is less general than that.",
            ErrorKind::Mismatch | ErrorKind::Occurs => "",
            _ => return None,
        };
        let scheme = binding.inner.and_then(|inner| kernel.binders[inner].declared());
        let asked = self.shape(scheme.unwrap_or(kernel.primitives[*annotation].result), &|index| {
            answer_name(self.notation(), index)
        });
        let places =
            [kernel.binders[value].span, binding.span].into_iter().filter(|&span| span != Span::default());
        let places: Vec<_> = places.map(|span| self.analysis.offsets.range(span)).collect();
        Some(Problem {
            kind: ErrorKind::Mismatch,
            title: "Signature mismatch".into(),
            message: rich![
                code(name),
                " has type ",
                self.scheme(value)?,
                ", but the signature asks for ",
                asked,
                ".",
                remark
            ],
            blame: places.clone(),
            slice: places,
            ..problem.clone()
        })
    }
}
