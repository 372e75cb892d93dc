//! The menu of examples. Each opens under the algorithm that its source teaches.

use crate::ErrorKind;
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct ExampleGroup {
    pub title: &'static str,
    pub credit: &'static str,
    pub examples: Vec<Example>,
}

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Example {
    pub title: &'static str,
    /// Where in the source it stands; often empty.
    pub place: &'static str,
    pub source: &'static str,
    pub settings: Vec<(&'static str, &'static str)>,
    pub outcome: Outcome,
    /// The title of the step that it is there to show; empty if it is about no one step.
    #[serde(skip)]
    pub step: &'static str,
    /// The playground opens on it.
    pub opening: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Outcome {
    /// The type of the final expression, or else of the last name defined.
    Typed(&'static str),
    Refused(ErrorKind),
}

use Outcome::{Refused, Typed};

pub fn examples() -> Vec<ExampleGroup> {
    let mut groups = vec![
        super::start::starters(),
        ocaml(),
        super::sml::examples(),
        super::haskell::examples(),
        schwartzbach(),
        lambda(),
    ];
    groups.extend(advanced_examples());
    groups
}

/// Those that the menu has one click further in.
pub fn advanced_examples() -> Vec<ExampleGroup> {
    let mut groups = vec![cardelli(), pottier()];
    groups.extend(super::beyond::groups());
    groups.extend([dimensions(), super::subtyping::examples(), explicit(), super::unsound::examples()]);
    groups
}

pub(super) fn example(title: &'static str, source: &'static str, outcome: Outcome) -> Example {
    Example { title, place: "", source, settings: Vec::new(), outcome, step: "", opening: false }
}

impl Example {
    pub(super) fn at(self, place: &'static str) -> Self {
        Example { place, ..self }
    }

    pub(super) fn showing(self, step: &'static str) -> Self {
        Example { step, ..self }
    }

    pub(super) fn with(mut self, option: &'static str, value: &'static str) -> Self {
        self.settings.push((option, value));
        self
    }
}

fn under(algorithm: &'static str, examples: Vec<Example>) -> Vec<Example> {
    examples.into_iter().map(|example| example.with("algorithm", algorithm)).collect()
}

/// Also the program of a link that has options or a step, and no program of its own.
pub const TWO_USES: &str = "let f = fun(x) cons(x,nil) end\nin pair(f(0),f(true))\nend";

fn schwartzbach() -> ExampleGroup {
    let examples = vec![
        example("A first function", "fun(x) succ(x) end", Typed("int -> int")).at("§3"),
        example(
            "Equations and their solution",
            "fun(g)\n  fun(x)\n    succ(g(x))\n  end\nend",
            Typed("('a -> int) -> 'a -> int"),
        )
        .at("§4"),
        example("A number or a list?", "cons(succ(x),car(x))", Refused(ErrorKind::Mismatch)).at("ex. 4.8"),
        example(
            "The length of a list",
            "let length = fun(l)\n  if null(l) then 0 else succ(length(cdr(l))) fi\nend\nin length end",
            Typed("'a list -> int"),
        )
        .at("ex. 2.1"),
        example(
            "A proof that “or” commutes",
            "fun(s)\n  decide(s, fun(a) right(a) end, fun(b) left(b) end)\nend",
            Typed("('a, 'b) sum -> ('b, 'a) sum"),
        )
        .at("§5"),
        example("The stream of all numbers", "coinduct(0, fun(x) pair(succ(x), x) end)", Typed("int stream"))
            .at("ex. 5.7"),
        example("Two uses, with simple types", TWO_USES, Refused(ErrorKind::Mismatch))
            .at("§6")
            .with("system", "simple"),
        example("Two uses, with polymorphism", TWO_USES, Typed("int list * bool list")).at("§6"),
        example("What may not be generalised", "fun(x)\n  let f = x in f end\nend", Typed("'a -> 'a"))
            .at("§6"),
        example(
            "Recursion at another type",
            "let f = fun(i) fun(x)\n  if iszero(i) then x else f(pred(i))(pair(x,x)) fi\nend end\n\
             in f(87)(true) end",
            Refused(ErrorKind::Occurs),
        )
        .at("ex. 8.1"),
        example(
            "A polymorphic reference",
            "let r = ref(fun(x) x end) in\n  let x = r := ref(fun(x) succ(x) end) in\n    deref(r)(true)\n  \
             end\nend",
            Refused(ErrorKind::Mismatch),
        )
        .at("ex. 9.3"),
    ];
    ExampleGroup {
        title: "Schwartzbach’s lecture notes",
        credit: "From Schwartzbach, Polymorphic Type Inference (1995)",
        examples: under("wand", examples),
    }
}

fn cardelli() -> ExampleGroup {
    let examples = vec![
        example(
            "Factorial",
            "let rec factorial = fun(n)\n  if zero(n) then succ(0)\n  else times(n)(factorial(pred(n)))\n\
             in factorial(0)",
            Typed("int"),
        ),
        example("A parameter is not generic", "fun(f) pair(f(3))(f(true))", Refused(ErrorKind::Mismatch)),
        example(
            "A let-bound name is generic",
            "let f = fun(a) a\nin pair(f(3))(f(true))",
            Typed("int * bool"),
        )
        .showing("Generalise"),
        example(
            "Renaming does not help",
            "fun(g)\n  let f = g\n  in pair(f(3))(f(true))",
            Refused(ErrorKind::Mismatch),
        ),
        example(
            "Partly generic",
            "fun(g)\n  let f = fun(x) g\n  in pair(f(3))(f(true))",
            Typed("'a -> 'a * 'a"),
        ),
    ];
    ExampleGroup {
        title: "Generic variables",
        credit: "Reconstructed after Cardelli, Basic Polymorphic Typechecking",
        examples: under("j", examples),
    }
}

fn pottier() -> ExampleGroup {
    let examples = vec![
        example(
            "One key, two lists",
            "val assoc : 'a -> ('a * 'b) list -> 'b;;\n\nλx. λl1. λl2.\n  let assocx = assoc x in\n  \
             (assocx l1, assocx l2)",
            Typed("'a -> ('a * 'b) list -> ('a * 'c) list -> 'b * 'c"),
        ),
        example(
            "The same, under the value restriction",
            "fun x l1 l2 ->\n  let assocx = List.assoc x in\n  (assocx l1, assocx l2)",
            Typed("'a -> ('a * 'b) list -> ('a * 'b) list -> 'b * 'b"),
        ),
    ];
    ExampleGroup {
        title: "Constraints",
        credit: "After Pottier, Type systems: Extensions (2008)",
        examples: under("constraints", examples),
    }
}

fn dimensions() -> ExampleGroup {
    let examples = vec![
        example(
            "A falling stone",
            "let g = 9.81<m/s^2>\nlet speed height = sqrt (2.0 *. g *. height)\nlet impact = speed 20.0<m>",
            Typed("float<m/s>"),
        ),
        example(
            "A derivative",
            "let derivative h f x = (f (x +. h) -. f x) /. h",
            Typed("float<'a> -> (float<'a> -> float<'b>) -> float<'a> -> float<'b/'a>"),
        ),
        example(
            "A square plus a cube",
            "fun x y -> x *. x +. y *. y *. y",
            Typed("float<'a^3> -> float<'a^2> -> float<'a^6>"),
        )
        .showing("Reduce powers"),
        example(
            "Generalising after a change of basis",
            "fun x ->\n  let root y = sqrt (div x y) in\n  (root x, root (div x (mul s s)))",
            Typed("float<'a> -> float * float<s>"),
        )
        .showing("Change of basis"),
        example(
            "A forgotten square",
            "let energy mass speed = 0.5 *. mass *. speed\nlet total = energy 80.0<kg> 10.0<m/s> +. 3.0<J>",
            Refused(ErrorKind::Mismatch),
        ),
    ];
    let examples = examples.into_iter().map(|example| example.with("system", "dimensions")).collect();
    ExampleGroup { title: "Dimensions", credit: "After Kennedy", examples: under("constraints", examples) }
}

fn lambda() -> ExampleGroup {
    let examples = vec![
        example("Twice", "λf. λx. f (f x)", Typed("('a -> 'a) -> 'a -> 'a")),
        example(
            "The S combinator",
            "λf. λg. λx. f x (g x)",
            Typed("('a -> 'b -> 'c) -> ('a -> 'b) -> 'a -> 'c"),
        ),
        example("The identity of the identity", "let id = λx. x in id id", Typed("'a -> 'a")),
        example("Self-application", "λx. x x", Refused(ErrorKind::Occurs)),
    ];
    ExampleGroup { title: "Lambda calculus", credit: "Folklore", examples: under("w", examples) }
}

fn explicit() -> ExampleGroup {
    let examples = vec![
        example(
            "A polymorphic parameter",
            "let both = λ(f : ∀X. X → X). (f [int] 3, f [bool] true) in\nboth (ΛX. λ(x : X). x)",
            Typed("int * bool"),
        )
        .at("§9"),
        example(
            "Church numerals",
            "type nat = ∀X. (X → X) → X → X\n\nlet two : nat = ΛX. λs z. s (s z)\n\
             let times (m : nat) (n : nat) : nat = ΛX. λs. m [X] (n [X] s)\n\
             let four = times two two [int] (λk. k + 1) 0",
            Typed("int"),
        ),
        example(
            "Two types at once",
            "(λ(f : (int → int) ∧ (bool → bool)). (f 3, f true)) (λx. x)",
            Typed("int * bool"),
        )
        .showing("Both")
        .at("Exercise 9.1"),
        example(
            "An abstract stack",
            "type B stack = ∃A. A × (A × B → A) × (A → B)\n\n\
             let lists : ∀B. B stack =\n  ΛB. abs [B list] ([], (λ(s, x). x :: s), List.hd);;\n\n\
             use (empty, push, top) = lists [bool] in top (push (empty, true))",
            Typed("bool"),
        )
        .showing("Open")
        .at("Problem 10.4"),
        example(
            "A hidden type escapes",
            "use p = (abs [int] (0, λn. n = 0) : ∃A. A × (A → bool)) in\nfst p",
            Refused(ErrorKind::Escape),
        )
        .at("Problem 10.4"),
    ];
    let examples = examples.into_iter().map(|example| example.with("system", "explicit")).collect();
    ExampleGroup {
        title: "Explicit types",
        credit: "After Schwartzbach, Polymorphic Type Inference",
        examples,
    }
}

fn ocaml() -> ExampleGroup {
    let examples = vec![
        example(
            "Map",
            "let rec map f xs =\n  match xs with\n  | [] -> []\n  | x :: rest -> f x :: map f rest",
            Typed("('a -> 'b) -> 'a list -> 'b list"),
        ),
        example(
            "A search tree",
            "type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree\n\n\
             let rec insert x = function\n  | Leaf -> Node (Leaf, x, Leaf)\n  | Node (l, y, r) ->\n    \
             if x < y then Node (insert x l, y, r)\n    else Node (l, y, insert x r)\n\n\
             let of_list xs = List.fold_right insert xs Leaf\n\nlet primes = of_list [5; 2; 3]",
            Typed("int tree"),
        ),
        example("A weak type variable", "let cache = ref []", Typed("'_weak1 list ref")),
        example(
            "A slip in a base case",
            "let rec sum xs =\n  match xs with\n  | [] -> []\n  | x :: rest -> x + sum rest",
            Refused(ErrorKind::Mismatch),
        ),
    ];
    ExampleGroup { title: "OCaml", credit: "Everyday programs", examples: under("j", examples) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, Trace};

    fn all() -> impl Iterator<Item = Example> {
        examples().into_iter().flat_map(|group| group.examples)
    }

    #[test]
    fn every_example_has_the_outcome_that_it_claims() {
        for example in all() {
            let mut options = Options::default();
            for (option, value) in &example.settings {
                options.set(option, value).unwrap();
            }
            let trace = Trace::new(example.source, &options);
            let mut titles = (1..=trace.steps()).map(|step| trace.summary(step).unwrap().rule);
            assert!(
                example.step.is_empty() || titles.any(|title| title == example.step),
                "{}",
                example.title
            );
            let answer = trace.answer();
            let ty = answer.ty.as_deref().or(answer.bindings.last().map(|binding| binding.ty.as_str()));
            let found = answer.error.as_ref().map_or(Ok(ty), |error| Err(error.kind));
            let claimed = match example.outcome {
                Typed(ty) => Ok(Some(ty)),
                Refused(kind) => Err(kind),
            };
            assert_eq!(found, claimed, "{}", example.title);
        }
    }

    #[test]
    fn the_playground_opens_on_one_example() {
        assert_eq!(all().filter(|example| example.opening).count(), 1);
    }
}
