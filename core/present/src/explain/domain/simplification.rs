//! Subtyping: the steps from a definition's bounds to its scheme.

use crate::domain::subtyping::{Simplification, Tidying};
use crate::explain::narration::Told;
use crate::explain::rules::rule;
use crate::explain::scene::Scene;
use crate::kernel::DefinitionId;
use crate::kernel::rich::{agreeing, joined, listed, math, rich};
use crate::model::Rich;
use crate::types::Ty;

impl Scene<'_> {
    pub(in crate::explain) fn tell_closed(&self, id: DefinitionId) -> Told {
        let definition = &self.kernel.definitions[id];
        let text = rich![
            "The constraints in the brackets are closed and consistent, so they have a solution. With them, ",
            listed(definition.binders().map(|binder| self.typed_name(binder))),
            " is a right scheme already. The next steps make it short.",
        ];
        Told::new("Closed", text).about(definition.span)
    }

    pub(super) fn tell_shortening(&self, simplification: &Simplification) -> Told {
        match simplification {
            &Simplification::Identify(one, other) => {
                let text = rich![
                    "One input must be mutable with contents of type ",
                    self.ty(one),
                    ", and also of type ",
                    self.ty(other),
                    ". No value is both unless they are equal, so they are made equal.",
                ];
                Told::new("Identify", text)
            }
            Simplification::Rewrite { rule: tidying, about, before, after } => {
                let (name, why) = self.tidying(*tidying, about, *before);
                let told = rule(name, [self.before().ty(*before)], self.ty(*after), Rich::new());
                Told::by(told, rich![why, " That gives ", self.ty(*after), "."])
            }
            Simplification::Project(solved) => {
                let solution = (!solved.is_empty()).then(|| {
                    rich![
                        " Where just one type flows into a variable, that is its least solution: ",
                        self.images(solved),
                        "."
                    ]
                });
                let text = rich![
                    "The bounds that are left have a solution, and all that they say of outer variables is among \
                     those variables' own bounds. So they are dropped.",
                    solution,
                ];
                Told::new("Project", text)
            }
        }
    }

    fn images(&self, variables: &[Ty]) -> Rich {
        joined(
            variables.iter().map(|&it| rich![self.own(it), math(" ↦ "), self.at(self.moment).ty(it)]),
            ", ",
        )
    }

    fn tidying(&self, tidying: Tidying, about: &[Ty], before: Ty) -> (&'static str, Rich) {
        match tidying {
            Tidying::Collect => (
                "Collect",
                rich![
                    "Follow the bounds from ",
                    self.before().ty(before),
                    ", and keep only what flows into an output or out of an input. Bounds of one shape are merged, \
                     and each place that is still open gets a new variable.",
                ],
            ),
            Tidying::Replace => (
                "Replace",
                rich![
                    "An output with one lower bound may as well be that bound, and with none, ⊥. An input may as well \
                     be its one upper bound, or ⊤. So ",
                    self.images(about),
                    ".",
                ],
            ),
            Tidying::Drop => (
                "Drop",
                rich![
                    listed(about.iter().map(|&constraint| self.ty(constraint))),
                    agreeing(about.len(), " follows", " follow"),
                    " from the other constraints.",
                ],
            ),
            Tidying::Merge => (
                "Merge",
                rich![
                    "Types that are each below the other are one, and so are two outputs, or two inputs, with the same \
                     bounds. So ",
                    self.images(about),
                    ".",
                ],
            ),
        }
    }
}
