//! Examples of the systems beyond Hindley-Milner.

use super::examples::Outcome::{Refused, Typed};
use super::examples::{Example, ExampleGroup, example};
use crate::ErrorKind;

const NESTED: &str = "type 'a nested = Flat of 'a | Nest of ('a * 'a) nested\n\n\
                      let rec depth = function\n  | Flat _ -> 0\n  | Nest n -> 1 + depth n";
const COMPARED: &str = "let f x =\n  let y u = less u x in\n  1\nin f true";

pub fn groups() -> [ExampleGroup; 3] {
    [annotations(), existentials(), domains()].map(|group| {
        let examples = group.examples.into_iter().map(|it: Example| it.with("algorithm", "constraints"));
        ExampleGroup { examples: examples.collect(), ..group }
    })
}

fn annotations() -> ExampleGroup {
    let examples = vec![
        example("A flexible variable", "∃X. (λx. x + 1 : X → X)", Typed("int -> int")),
        example("A rigid variable", "∀X. (λx. x + 1 : X → X)", Refused(ErrorKind::Rigid)),
        example("A rigid variable escapes", "λy. ∀X. (y : X)", Refused(ErrorKind::Escape)).showing("Escape"),
        example("A nested type", NESTED, Refused(ErrorKind::Occurs)),
        example("The same, in Mycroft’s rounds", NESTED, Typed("'a nested -> int"))
            .showing("Next round")
            .with("system", "mycroft"),
        example(
            "A fixed point, with recursive types",
            "λf. (λx. f (x x)) (λx. f (x x))",
            Typed("('a -> 'a) -> 'a"),
        )
        .with("system", "recursive"),
        example("A function that eats for ever", "let rec eat x = eat", Typed("('a -> 'b as 'b)"))
            .with("system", "recursive"),
        example(
            "An object that is passed to itself",
            "let f x = x#hello x",
            Typed("(< hello : 'a -> 'b; .. > as 'a) -> 'b"),
        ),
    ];
    ExampleGroup {
        title: "Annotations and recursion",
        credit: "After Pottier, Type systems: Extensions (2008)",
        examples,
    }
}

fn existentials() -> ExampleGroup {
    let examples = [
        example(
            "Opening a hidden type",
            "type key = Key of 'a * ('a -> int)\n\nlet rank (Key (v, f)) = f v\n\n\
             let ranks = List.map rank [Key (7, succ); Key (\"abc\", String.length)]",
            Typed("int list"),
        ),
        example(
            "It may not escape",
            "type key = Key of 'a * ('a -> int)\n\nlet value (Key (v, _)) = v",
            Refused(ErrorKind::Escape),
        ),
        example(
            "Dot notation",
            "type 'a stack = { self : 'b; push : 'a -> 'b -> 'b }\n\nlet push v s = { s with self = s.push v s.self }",
            Typed("'a -> 'a stack -> 'a stack"),
        ),
    ];
    ExampleGroup {
        title: "Hidden types",
        credit: "In the spirit of Läufer and Odersky, Polymorphic Type Inference and Abstract Data Types",
        examples: examples.map(|it| it.with("system", "existentials")).into(),
    }
}

fn domains() -> ExampleGroup {
    let records = [
        example(
            "Any record with these fields",
            "fun r -> (r.name, r.age + 1)",
            Typed("'a :: <age : int; name : 'b> => 'a -> 'b * int"),
        )
        .showing("Kind"),
        example(
            "A field of an outer record",
            "let f x =\n  let g y = (y = x.l) in\n  g 1\nin f { l = 2; k = true }",
            Typed("bool"),
        )
        .showing("Split"),
    ];
    let overloading = [
        example(
            "An overloaded minimum",
            "let min x y = if less x y then x else y",
            Typed("Comparable 'a 'a => 'a -> 'a -> 'a"),
        )
        .showing("Split"),
        example("The projection stays outside", COMPARED, Refused(ErrorKind::Unsatisfied)).showing("Project"),
        example("The same, by a weaker rule", COMPARED, Typed("int"))
            .showing("Split")
            .with("forall-intro", "weak"),
    ];
    let records = records.into_iter().map(|it| it.with("system", "records"));
    ExampleGroup {
        title: "Records and overloading",
        credit: "In the spirit of Odersky, Sulzmann and Wehr, Type Inference with Constrained Types",
        examples: records.chain(overloading.map(|it| it.with("system", "overloading"))).collect(),
    }
}
