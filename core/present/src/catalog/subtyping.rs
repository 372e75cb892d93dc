//! Examples of subtyping.

use super::examples::Outcome::{Refused, Typed};
use super::examples::{ExampleGroup, example};
use crate::ErrorKind;

pub fn examples() -> ExampleGroup {
    let examples = [
        example("Twice", "fun f x -> f (f x)", Typed("'a ≤ 'b => ('b -> 'a) -> 'b -> 'a")),
        example("Width and depth", "(fun r -> r.x +. 1.0) { x = 1; y = true }", Typed("float"))
            .showing("Decompose"),
        example(
            "A join of records",
            "if true then { x = 1; y = 2 }\nelse { x = 2.0; z = 3 }",
            Typed("{x : float}"),
        ),
        example("A function applied to itself", "fun x -> x x", Typed("'a ≤ ('a -> 'b) => 'a -> 'b")),
        example(
            "A bound on an outer variable",
            "fun f ->\n  let g x = f x in\n  (g 1, g 2.0)",
            Typed("(float -> 'a) -> 'a * 'a"),
        ),
        example(
            "References are invariant",
            "let r : int ref = ref 1 in\n(fun (s : float ref) -> s := 0.5) r",
            Refused(ErrorKind::Mismatch),
        ),
    ];
    let examples = examples.map(|it| it.with("system", "subtyping").with("algorithm", "constraints"));
    ExampleGroup {
        title: "Subtyping",
        credit: "In the spirit of Odersky, Sulzmann and Wehr, and of Parreaux's Simple-sub",
        examples: examples.into(),
    }
}
