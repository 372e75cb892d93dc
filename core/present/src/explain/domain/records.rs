//! Kinded records.

use crate::explain::narration::Told;
use crate::explain::rules::rule;
use crate::explain::scene::Scene;
use crate::kernel::NodeId;
use crate::kernel::rich::{code, joined, math, rich};
use crate::model::Rich;
use crate::types::{Ty, View, kind_punctuation};

impl<'s> Scene<'s> {
    /// The record, the label and the field's type of `α :: ⟨l : β⟩`.
    fn kind_parts(&self, constraint: Ty) -> (Ty, &'s str, Ty) {
        let View::Apply(label, &[subject, field]) = self.graph().view(constraint) else {
            return (constraint, "", constraint);
        };
        (self.graph().resolve_at(subject, self.moment), &self.kernel.types.constructors[label].name, field)
    }

    /// All that is required of one variable.
    fn kind(&self, subject: Ty) -> Rich {
        let fields = self
            .pending()
            .map(|pending| self.kind_parts(pending.constraint))
            .filter(|&(of, ..)| of == subject);
        let [open, between, close] = kind_punctuation(self.notation());
        let fields = joined(
            fields.map(|(_, label, field)| rich![math(format!("{label} : ")), self.ty(field)]),
            between,
        );
        rich![self.ty(subject), math(open), fields, math(close)]
    }

    pub(super) fn tell_kind(&self, constraint: Ty) -> Told {
        let (subject, label, field) = self.kind_parts(constraint);
        let is_variable = self.graph().is_variable(subject);
        let text = rich![
            self.ty(subject),
            " must be a record with a field ",
            code(label),
            " of type ",
            self.ty(field),
            ", whatever else it has.",
            is_variable.then(|| rich![" Its kind is now ", self.kind(subject), "."]),
        ];
        Told::by(
            rule(
                "Kind",
                [self.ty(constraint)],
                if is_variable { self.kind(subject) } else { self.ty(constraint) },
                Rich::new(),
            ),
            text,
        )
    }

    pub(super) fn tell_merge(&self, subject: Ty) -> Told {
        let parts = self.pending().filter(|pending| self.kind_parts(pending.constraint).0 == subject);
        let text = rich![
            "Two variables with kinds have become one, so it needs the fields of both: ",
            self.kind(subject),
            "."
        ];
        Told::by(
            rule(
                "Merge kinds",
                parts.map(|pending| self.ty(pending.constraint)),
                self.kind(subject),
                Rich::new(),
            ),
            text,
        )
    }

    pub(super) fn tell_same_field(&self, constraint: Ty) -> Told {
        let (subject, label, _) = self.kind_parts(constraint);
        let text = rich![
            "The kind of ",
            self.ty(subject),
            " has ",
            code(label),
            " twice. A field has one type, so ",
            self.posed(),
            "."
        ];
        let premises = [self.kind(subject), self.ty(constraint)];
        Told::by(rule("Same field", premises, self.posed().unwrap_or_default(), Rich::new()), text)
    }

    pub(super) fn tell_selection(&self, constraint: Ty) -> Told {
        let (subject, label, _) = self.kind_parts(constraint);
        let text = rich![
            "The record is now known to be ",
            self.ty(subject),
            ". It has the field ",
            code(label),
            ", so ",
            self.posed(),
            "."
        ];
        Told::by(rule("Select", [self.ty(constraint)], self.posed().unwrap_or_default(), Rich::new()), text)
    }

    pub(super) fn missing_field(&self, node: NodeId, constraint: Ty) -> Rich {
        let (subject, label, _) = self.kind_parts(constraint);
        let lack = match self.graph().view(subject) {
            View::Apply(head, _) if self.kernel.types.constructors[head].labels.is_some() => {
                ", which has no such field."
            }
            View::Apply(..) => ", which is not a record of that kind.",
            View::Variable(_) => ", which is rigid and might be anything.",
        };
        rich![
            self.term(node),
            " needs a record with a field ",
            code(label),
            ", but it gets ",
            self.ty(subject),
            lack
        ]
    }
}
