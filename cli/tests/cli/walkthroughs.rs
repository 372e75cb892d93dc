//! The whole text trace of the sources' examples. Read a changed snapshot against its source.

use crate::typewalk;
use typewalk_core::Algorithm;

fn trace(options: &str, program: &str) -> String {
    let arguments = ["trace", "-e", program].into_iter().chain(options.split_whitespace());
    format!("{program}\n\n{}", typewalk(&arguments.collect::<Vec<_>>()).stdout)
}

#[test]
fn under_each_algorithm() {
    let examples = [
        ("equations", "--system simple", "fun(g) fun(x) succ(g(x)) end end"),
        ("no_solution", "--system simple", "cons(succ(x),car(x))"),
        ("polymorphic_let", "", "let f = fun(x) cons(x,nil) end in pair(f(0),f(true)) end"),
        ("held_back", "--syntax cardelli", "fun(g) let f = fun(x) g in f(3)"),
        ("value_restriction", "", "let r = ref []"),
    ];
    for (name, options, program) in examples {
        for algorithm in Algorithm::ALL.iter().map(|algorithm| algorithm.name()) {
            insta::assert_snapshot!(
                format!("{name}_{algorithm}"),
                trace(&format!("{options} --algorithm {algorithm}"), program)
            );
        }
    }
}

#[test]
fn under_the_constraint_engine() {
    let examples = [
        (
            "assoc",
            "",
            "val assoc : 'a -> ('a * 'b) list -> 'b;;\nλx. λl1. λl2. let assocx = assoc x in (assocx l1, assocx l2)",
        ),
        ("rigid", "", "λy. ∀X. (y : X)"),
        ("mycroft", "--system mycroft", "let rec f x = f 1; 0"),
        ("recursive", "--system recursive", "λx. x x"),
        ("existentials", "--system existentials", "type t = K of 'a let f (K v) = v"),
        ("records", "--system records", "let f r = (r.x, r.x) in f { x = 1 }"),
        ("overloading", "--system overloading", "fun x -> let g y = less y x in g 1"),
    ];
    for (name, options, program) in examples {
        insta::assert_snapshot!(name, trace(options, program));
    }
}
