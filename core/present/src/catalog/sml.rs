//! Examples in Standard ML.

use super::examples::Outcome::{Refused, Typed};
use super::examples::{ExampleGroup, example};
use crate::ErrorKind;

pub fn examples() -> ExampleGroup {
    let examples = [
        example("Clauses", "fun len [] = 0\n  | len (_ :: rest) = 1 + len rest", Typed("'a list -> int")),
        example(
            "An equality type",
            "fun member (x, []) = false\n  | member (x, y :: ys) = x = y orelse member (x, ys)",
            Typed("'a * 'a list -> bool"),
        )
        .showing("Equality variable"),
        example(
            "Reals have no equality",
            "fun same (x, y) = x = y;\nsame (0.1 + 0.2, 0.3)",
            Refused(ErrorKind::Unsatisfied),
        ),
        example("The default is int", "fun double x = x + x", Typed("int -> int")).showing("Default"),
        example(
            "A record that is not known",
            "fun name person = #name person",
            Refused(ErrorKind::Unsatisfied),
        ),
        example("A written variable is rigid", "fun next (x : 'a) = x + 1", Refused(ErrorKind::Rigid)),
        example(
            "A datatype",
            "datatype 'a tree = Leaf | Node of 'a tree * 'a * 'a tree\n\nfun flatten Leaf = []\n  | flatten (Node (left, x, right)) = flatten left @ x :: flatten right",
            Typed("'a tree -> 'a list"),
        ),
    ];
    let examples = examples.map(|it| it.with("syntax", "sml").with("algorithm", "by-hand"));
    ExampleGroup { title: "Standard ML", credit: "Equality types and overloading", examples: examples.into() }
}
