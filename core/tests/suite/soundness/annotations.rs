//! Rigid variables together with each domain's constraints. A scheme annotation that is accepted is kept.

use crate::{seeds, under};
use fastrand::Rng;
use typewalk_core::infer;

/// A system, an annotation with two instances of `'a`, and the operations of its domain.
struct Domain {
    system: &'static str,
    parameter: &'static str,
    values: [&'static str; 2],
    forms: &'static [&'static str],
}

const fn over_types(system: &'static str, forms: &'static [&'static str]) -> Domain {
    Domain { system, parameter: "'a", values: ["1", "true"], forms }
}

const FIELDS: &[&str] = &["#.a", "#.b", "{ a = # }", "{ (#) with a = # }", "(fun r -> r.a) #"];

const DOMAINS: [Domain; 7] = [
    over_types("records", FIELDS),
    over_types("subtyping", FIELDS),
    over_types("overloading", &["less # #", "[#]", "same # #", "same # #"]),
    over_types("recursive", &["# #", "[#]"]),
    over_types("mycroft", &["let rec h z = h # in #", "[#]"]),
    over_types("existentials", &["Key (#, fun _ -> 0)", "match Key (#, fun _ -> 0) with Key (v, _) -> #"]),
    Domain {
        system: "dimensions",
        parameter: "float<'a>",
        values: ["1.0<m>", "1.0<s>"],
        forms: &["# *. #", "# /. #", "# +. #", "sqrt #", "0.0"],
    },
];

const CLASS: &str = "class Same 'a 'b class instance Same 'a int class instance Same 'a bool \
                     class instance Same char char val same : Same 'a 'b => 'a -> 'b -> bool;;";

/// `y` has the rigid type, `p` one that the annotation leaves flexible, and `o` one from outside.
fn term(random: &mut Rng, domain: &Domain, depth: u32) -> String {
    let form = match random.u8(..8) {
        _ if depth == 0 => "y",
        0..2 => "if true then # else #",
        2 => "fst (#, #)",
        _ => domain.forms[random.usize(..domain.forms.len())],
    };
    let mut part = |letter| match letter {
        'y' if depth == 0 => random.choice(["y", "y", "p", "o"]).unwrap().to_owned(),
        '#' => {
            let depth = random.u32(..depth);
            term(random, domain, depth)
        }
        _ => letter.to_string(),
    };
    format!("({})", form.chars().map(&mut part).collect::<String>())
}

#[test]
fn an_accepted_annotation_gives_every_instance() {
    for domain in &DOMAINS {
        let (mut accepted, mut refused) = (0, 0);
        let Domain { system, parameter, values: [one, other], .. } = *domain;
        let declarations = match system {
            "overloading" => CLASS,
            "existentials" => "type key = Key of 'h * ('h -> int);;",
            _ => "",
        };
        for seed in seeds(300) {
            let mut random = Rng::with_seed(seed);
            let rule = random.choice(["hmx", "jones", "weak", "strong", "duplicate"]).unwrap();
            let settings = [("forall-intro", rule)];
            let options = under(system, &settings[..usize::from(system == "overloading")]);
            let (result, body) = (random.choice([parameter, "_"]).unwrap(), term(&mut random, domain, 2));
            let keyword = random.choice(["let", "let rec"]).unwrap();
            let program = |uses: &str| {
                let definition = format!("g : 'a. {parameter} -> _ -> {result} = fun y p -> {body}");
                format!("{declarations} let f o q = {keyword} {definition} in {uses}")
            };
            let alone = infer(&program("0"), &options);
            if !alone.ok {
                refused += 1;
                continue;
            }
            accepted += 1;
            assert!(alone.checked, "{system}, {rule}: {}", program("0"));
            // Outside its definition the name has its inferred scheme, which must be as general.
            let used = program(&format!("(g {one} q, g {other} q)"));
            let used_answer = infer(&used, &options);
            assert!(used_answer.ok && used_answer.checked, "{system}, {rule}: {used}");
        }
        assert!(accepted > 15 && refused > 15, "{system}: {accepted} accepted, {refused} refused");
    }
}
