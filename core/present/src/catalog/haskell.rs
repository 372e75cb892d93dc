//! Examples of Haskell.

use super::examples::Outcome::{Refused, Typed};
use super::examples::{ExampleGroup, example};
use crate::ErrorKind;

pub fn examples() -> ExampleGroup {
    let simple =
        example("Without classes", "size [] = 0\nsize (x:xs) = 1 + size xs", Typed("'a list -> int"));
    let with_classes = [
        example("A constraint arises", "double x = x + x", Typed("Num 'a => 'a -> 'a")).showing("Constraint"),
        example("An instance reduces it", "isEmpty xs = xs == []", Typed("Eq 'a => 'a list -> bool"))
            .showing("Instance"),
        example("A superclass", "atMost x y = x < y || x == y", Typed("Ord 'a => 'a -> 'a -> bool"))
            .showing("Superclass"),
        example("Definitions in any order", "answer = twice not True\ntwice f = f . f", Typed("bool")),
        example("The monomorphism restriction", "plus = (+)\nthree = plus 1 2", Typed("Integer"))
            .showing("Default"),
        example(
            "A do block",
            "both a b = do\n  x <- a\n  y <- b\n  return (x, y)",
            Typed("Monad 'a => 'b 'a -> 'c 'a -> ('b * 'c) 'a"),
        )
        .showing("Do"),
        example(
            "A missing constraint",
            "largest :: [a] -> a\nlargest xs = maximum xs",
            Refused(ErrorKind::Unsatisfied),
        ),
        example("An ambiguous type", "tidy s = show (read s)", Refused(ErrorKind::Unsatisfied)),
    ];
    let mut examples = vec![simple.with("preset", "haskell-simple")];
    examples.extend(with_classes.map(|it| it.with("syntax", "haskell").with("algorithm", "constraints")));
    ExampleGroup { title: "Haskell", credit: "", examples }
}
