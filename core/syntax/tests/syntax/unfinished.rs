//! Half-typed and mangled programs give a tree or a well-formed error, in every syntax.

use proptest::collection::vec;
use proptest::sample::select;
use typewalk_syntax::parse;

use crate::DIALECTS;
use crate::generated::runner;

const SAMPLES: [&str; 5] = [
    "let f = fun(x) if null(x) then 0 else r := cons(x, nil) fi end in f(true) end",
    "let rec (f = fun(n) g(n) then g = fun(n) if zero(n) then 0 else f(n)) in f(1)",
    "fun pair x y = fn z => z x y; let val p = ∃X.(𝜆x₁ : ∀α. α × X → Int. x₁) in p end;",
    r#"type ('a, +'b) t = A | B of 'a * int list and r = { mutable x : 'c. 'c } exception E of string
       let rec f ?x { x; _ } = (* "*)" '"' *) try assert (a.(0) <- -1.5e3) with E _ | Exit as e -> ()"#,
    "\u{feff}# let s = “é\\n” ^ {t|\"|t} [@a \"]\"];;\r\nval s : string = \"\\u{e9}\"\r\n\
     # for i = 0x1F downto 1 do match s.[i] with '\\065' .. ‘z’ when ( * ) !r 2 → [|List.map|] done",
];

fn assert_answered(source: &str) {
    for error in DIALECTS.into_iter().filter_map(|dialect| parse(source, dialect).err()) {
        assert!(
            source.get(error.span.start as usize..error.span.end as usize).is_some(),
            "{source}: {error:?}"
        );
        assert!(error.message.ends_with(['.', '?']), "{source}: {error:?}");
        assert_eq!(error.message.matches('`').count() % 2, 0, "{source}: {error:?}");
    }
}

#[test]
fn every_prefix_and_suffix() {
    for sample in SAMPLES {
        for (cut, _) in sample.char_indices() {
            assert_answered(&sample[..cut]);
            assert_answered(&sample[cut..]);
        }
    }
}

#[test]
fn shuffled_fragments() {
    let words = SAMPLES.iter().flat_map(|sample| sample.split_inclusive(' ').map(str::to_owned));
    let characters = SAMPLES.iter().flat_map(|sample| sample.chars()).chain("`\0ﬁ′ʼˆ\u{200b}".chars());
    let mut fragments: Vec<String> = words.chain(characters.map(String::from)).collect();
    fragments.sort();
    fragments.dedup();
    let check = |fragments: Vec<String>| {
        assert_answered(&fragments.concat());
        Ok(())
    };
    runner().run(&vec(select(fragments), 0..10), check).unwrap();
}
