//! The steps of the system `dimensions`.

use crate::domain::{BasisChange, GroupRewrite};
use crate::explain::narration::Told;
use crate::explain::rules::rule;
use crate::explain::scene::Scene;
use crate::kernel::rich::{math, rich};
use crate::log::EquationId;
use crate::model::Rich;
use crate::types::Ty;

impl Scene<'_> {
    pub(in crate::explain) fn tell_group_rewrite(&self, id: EquationId, rewrite: GroupRewrite) -> Told {
        let equation = || self.before().equation(id);
        let rest =
            || self.rewritten_to(id).flat_map(|part| self.at(self.moment).equation(part)).collect::<Rich>();
        let refuted = |why: Rich| rich![equation(), " has no solution", why, " ", self.provenance(id)];
        let (name, text, conclusion) = match rewrite {
            GroupRewrite::Cancel => {
                let text = rich![
                    "Both sides of ",
                    equation(),
                    " are the same dimension, once powers are collected. The equation is dropped."
                ];
                ("Cancel", text, rich![math("true")])
            }
            GroupRewrite::Eliminate(variable) => {
                let text = rich![self.isolation(id, variable), " So ", self.solution(variable), "."];
                ("Solve dimension", text, self.solution(variable))
            }
            GroupRewrite::Reduce { old, new } => {
                let text = rich![
                    "In ",
                    equation(),
                    ", the power of ",
                    self.own(old),
                    " does not divide all the others, and there are no fractional powers. As in Euclid's algorithm, \
                     take out what it does divide: ",
                    self.solution(old),
                    ", for a new unknown ",
                    self.own(new),
                    ". That leaves smaller powers, in ",
                    rest(),
                    ".",
                ];
                ("Reduce powers", text, rich![self.solution(old), math(" ∧ "), rest()])
            }
            GroupRewrite::Lower(variable) => {
                let text = rich![
                    "By ",
                    equation(),
                    ", unknowns that are bound further out decide what ",
                    self.own(variable),
                    " is. So it moves out to them, and cannot be generalised here.",
                ];
                ("Move out", text, rest())
            }
            GroupRewrite::Clash => {
                let why = rich![
                    ": these are different dimensions, and no unknown is left to make up the difference."
                ];
                ("Dimensions differ", refuted(why), rich![math("false")])
            }
            GroupRewrite::Root { degree, unit } => {
                let why = rich![
                    format!(
                        ": the unknowns can change a power only by a multiple of {degree}, and the powers of "
                    ),
                    self.ty(unit),
                    " on the two sides do not differ by such a multiple.",
                ];
                ("No whole root", refuted(why), rich![math("false")])
            }
            GroupRewrite::Rigid(fixed) => {
                ("Rigid", refuted(rich![". ", self.rigid_dimension(fixed)]), rich![math("false")])
            }
        };
        Told::by(rule(name, [equation()], conclusion, Rich::new()), text)
    }

    /// `α ↦ d`
    fn solution(&self, variable: Ty) -> Rich {
        rich![self.own(variable), math(" ↦ "), self.at(self.moment).ty(variable)]
    }

    /// How an equation comes to have one variable alone on a side.
    fn isolation(&self, id: EquationId, variable: Ty) -> Rich {
        let (before, posed) = (self.before(), self.log().equations[id]);
        let (equation, name) = (before.equation(id), self.own(variable));
        let quotient = self.graph().dimension_at(&[(posed.left, 1), (posed.right, -1)], before.moment);
        let factor = quotient.ok().and_then(|it| it.factors.into_iter().find(|it| it.base == variable));
        let has = |side| self.graph().variables_at(side, before.moment).contains(&variable);
        match factor.map_or(1, |factor| factor.exponent.abs()) {
            power @ 2.. => rich![
                equation,
                " fixes ",
                name,
                format!(
                    " to the power {power}. Every other power is a multiple of {power}, so that root can be taken."
                ),
            ],
            _ if has(posed.left) && has(posed.right) => rich![
                equation,
                " has ",
                name,
                " on both sides. That is no cycle: dimensions can be divided, and it cancels from one side."
            ],
            _ if [posed.left, posed.right].iter().any(|&side| before.ty(side) == name) => {
                rich![equation, " says what the dimension ", name, " is."]
            }
            _ => rich![
                "Dimensions can be multiplied and divided, so ",
                equation,
                " can be solved for ",
                name,
                "."
            ],
        }
    }

    pub(in crate::explain) fn rigid_dimension(&self, fixed: Ty) -> Rich {
        rich![
            self.own(fixed),
            " is rigid: it stands for any dimension that a user of this code may pick, so both sides must have \
             the same power of it."
        ]
    }

    pub(in crate::explain) fn tell_basis_change(&self, change: BasisChange) -> Told {
        let (before, now) = (self.before(), self.at(self.moment));
        match change {
            BasisChange::Name { new, dimension, outer } => {
                let text = rich![
                    self.own(outer),
                    " is bound further out, and is about to depend on ",
                    now.ty(dimension),
                    ". That ties down this product, but not each of its variables. So give it a name out there, ",
                    self.own(new),
                    ", and solve for the inner variables: those that are left can still be generalised.",
                ];
                let rule =
                    rule("Name dimension", [now.ty(dimension)], now.equal(new, dimension), self.is_new(new));
                Told::by(rule, text)
            }
            BasisChange::Replace { new, dimension, old, definition } => {
                let text = rich![
                    "The type can be written more simply. Substitute ",
                    self.solution(old),
                    ", for a new variable ",
                    self.own(new),
                    ", and ",
                    before.ty(dimension),
                    " becomes ",
                    now.ty(dimension),
                    ". The replacement can be undone, so the type is as general as before.",
                ];
                let condition = rich![self.solution(old), ", ", self.is_new(new)];
                let rule = rule("Change of basis", [before.ty(dimension)], now.ty(dimension), condition);
                Told::by(rule, text).about(self.kernel.definitions[definition].span)
            }
        }
    }

    fn is_new(&self, variable: Ty) -> Rich {
        rich![self.own(variable), " fresh"]
    }
}
