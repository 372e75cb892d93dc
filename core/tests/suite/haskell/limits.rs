//! Below a limit a program has its type, and past it the error says so.

use super::infer;
use typewalk_core::ErrorKind;

#[test]
fn depth_is_bounded() {
    let layout = |depth: usize| {
        (1..=depth).fold("f =".to_owned(), |text, it| text + " do\n" + &" ".repeat(it)) + "getLine"
    };
    let programs: [(&dyn Fn(usize) -> String, usize); 8] = [
        (&layout, 55),
        (&|depth| format!("f = {}'a'{}", "(".repeat(depth), ")".repeat(depth)), 110),
        (&|depth| format!("f x = x{}", " where y = x".repeat(depth)), 110),
        (&|depth| format!("f :: {}Int", "Int -> ".repeat(depth)), 110),
        (&|depth| format!("f = 1{}", " + 1".repeat(depth)), 600),
        (&|depth| format!("f = id{}", " id".repeat(depth)), 600),
        (&|depth| format!("f = do\n{} getLine", " x <- getLine\n".repeat(depth)), 300),
        // Each list needs one more instance.
        (&|depth| format!("g x = [x]\nf = show $ {}'a'", "g $ ".repeat(depth)), 120),
    ];
    for (program, depth) in programs {
        assert!(infer(&program(depth)).checked, "{}", program(2));
        let kind = infer(&program(if depth == 120 { 200 } else { 2_000 })).error.map(|error| error.kind);
        assert_eq!(kind, Some(ErrorKind::Limit), "{}", program(2));
    }
}

#[test]
fn every_prefix_of_a_program_gives_an_answer_or_an_error() {
    let source = "module M (f) where\nimport qualified Data.Map as M\ninfixl 5 +.\ndata T a = a :+ a | C { é :: !a } deriving Eq\n\
        class Eq a => K a where { (+.) :: a -> a -> a }\ninstance K a => K [a] where x +. _ = x\n\
        f t@(C {}) ~(-1) | Just y <- M.lookup '\\n' M.empty = [y | _ <- \"\\1\"] {- c -}\n  where g = do { let {z = 0x1}; (`id` z) }";
    for (end, _) in source.char_indices() {
        let blame = infer(&source[..end]).errors.into_iter().flat_map(|error| error.blame);
        assert!(blame.into_iter().all(|it| source[..end].get(it.start as usize..it.end as usize).is_some()));
    }
}
