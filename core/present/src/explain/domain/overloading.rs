//! Overloading.

use crate::ForallIntro;
use crate::explain::narration::Told;
use crate::explain::rules::rule;
use crate::explain::scene::{Scene, quantifier};
use crate::kernel::rich::{joined, listed, math, rich};
use crate::kernel::{Instance, TypeTerm};
use crate::model::Rich;
use crate::types::{Ty, View, bound_name};
use std::ops::Range;

impl Scene<'_> {
    fn instance(&self, Instance { premises, conclusion }: &Instance) -> Rich {
        let shapes = premises.iter().chain([conclusion]);
        joined(shapes.map(|&shape| self.shape(shape, &|index| bound_name(self.notation(), index))), " ⇒ ")
    }

    pub(super) fn instances_of(&self, constraint: Ty) -> Rich {
        let View::Apply(class, _) = self.graph().view(constraint) else { return Rich::new() };
        let is_of_class = |instance: &&Instance| matches!(self.kernel.types.type_term(instance.conclusion), TypeTerm::Apply(head, _) if *head == class);
        match listed(self.kernel.instances.iter().filter(is_of_class).map(|instance| self.instance(instance)))
        {
            none if none.is_empty() => rich!["The class has no instances."],
            all => rich!["The class has ", all, "."],
        }
    }

    pub(super) fn tell_reduction(&self, constraint: Ty, instance: usize, improves: bool) -> Told {
        let instance = self.instance(&self.kernel.instances[instance]);
        let premises = listed(self.newly_pending());
        let rest = if premises.is_empty() { premises } else { rich![" That leaves ", premises, " to hold."] };
        let text = match improves {
            true => rich![
                "The only instance that can give ",
                self.ty(constraint),
                " is ",
                instance.clone(),
                ", so the two must agree.",
                rest
            ],
            false => rich![self.ty(constraint), " follows from the instance ", instance.clone(), ".", rest],
        };
        let results = joined(self.posed().into_iter().chain(self.newly_pending()), " ∧ ");
        let conclusion = if results.is_empty() { rich![math("true")] } else { results };
        Told::by(
            rule(if improves { "Improve" } else { "Instance" }, [self.ty(constraint)], conclusion, instance),
            text,
        )
    }

    pub(super) fn tell_projection(&self, copy: Ty, fresh: Range<Ty>) -> Told {
        let variables = self.graph().variables_among(fresh).map(|variable| self.own(variable));
        match self.inference.rules.forall_intro {
            ForallIntro::Duplicate => {
                let text = rich![
                    "The Hopkins rule also keeps a copy outside, with its variables renamed: ",
                    self.conjunction(copy),
                    ". It must hold even if the name is never used."
                ];
                Told::new("Copy", text)
            }
            _ => {
                let projection = rich![quantifier("∃", variables), self.conjunction(copy)];
                let text = rich![
                    "The scheme must have some instance, even if the name is never used. So the projection ",
                    projection.clone(),
                    " stays outside."
                ];
                Told::by(rule("Project", [rich![math("∀ᾱ. C ⇒ τ")]], projection, Rich::new()), text)
            }
        }
    }
}
