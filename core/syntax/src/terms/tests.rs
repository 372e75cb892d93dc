use super::*;
use proptest::prelude::*;

/// Variables have a `$`.
fn shown(term: &Term) -> String {
    match term {
        Term::Variable(name) => format!("${name}"),
        Term::Apply(head, parts) if parts.is_empty() => head.clone(),
        Term::Apply(head, parts) => {
            format!("{head}({})", parts.iter().map(shown).collect::<Vec<_>>().join(" "))
        }
    }
}

fn equations(text: &str) -> String {
    let read = read_equations(text, &Context::default()).unwrap_or_else(|error| panic!("{text}: {error:?}"));
    let lines = read.equations.iter().map(|([left, right], _)| format!("{}={}", shown(left), shown(right)));
    lines.collect::<Vec<_>>().join(", ")
}

fn closed() -> Context {
    let constructors =
        [("tree", 1), ("key", 0), ("t", 1), ("either", 2)].map(|(name, count)| (name.into(), count));
    Context { mode: Mode::Closed, constructors: constructors.into(), ..Context::default() }
}

#[test]
fn a_type_is_the_same_in_every_notation() {
    for (expected, spellings) in [
        (
            "->(list(int) bool)",
            "int list -> bool|LIST(INT) -> BOOL|List Int → Bool|[Int] --> Boolean|List<Int> ⟶ bool",
        ),
        (
            "->(list(int) bool)",
            "list int -> bool|List[Integer] \\to Bool|list (Int) -> Bool|(Int) List\n-> Bool",
        ),
        (
            "*(list(int) list(bool))",
            "list(Int) x list(Bool)|int list x bool list|([Int], [Bool])|List Int x List Bool",
        ),
        ("tree($a)", "Tree(a)|Tree a|a tree|TREE a|forall a. Tree a|∀a (a Tree)"),
        ("either(list($a) $b)", "Either [a] b|(a list, b) either|Either (List a) b|Either (a list, b)"),
        ("either($x $y)", "Either x y"),
        ("list(*($a $b))", "List (a, b)|[(a, b)]|(a * b) list|list (a, b)|list(a x b)"),
        ("*($a *($b $c))", "a x (b x c)|(a, (b, c))"),
        ("list(t(key))", "key t list|list(t(Key))"),
        ("->($α $β)", "∀αβ. α → β|∀α, β. α→β|∀α.∀β.α → β|\\alpha \\rightarrow \\beta|𝛼 → 𝛽"),
        ("->($'a unit)", "'a. 'a -> unit|’a −> ()"),
        (
            "->(∀(X ->(X X)) {x; y}(int $a))",
            "(forall b. b -> b) -> {y : a; x : Int}|(∀T. T → T) → {x: int, y: a}",
        ),
    ] {
        for text in spellings.split('|') {
            assert_eq!(
                read_scheme(text, &closed()).map(|(_, ty)| shown(&ty)).as_deref(),
                Ok(expected),
                "{text}"
            );
        }
    }
}

#[test]
fn a_slip_is_not_taken_for_a_variable() {
    for (text, words) in [
        ("BOOOL", "no type `BOOOL`"),
        ("Nat -> Nat", "no type `Nat`"),
        ("LIST", "takes 1 argument"),
        ("a b", "missing"),
        ("α β", "missing before `β`"),
        ("int int", "missing before `int`"),
        ("forall int. int", "a variable"),
        ("'a list as 'a", "plain types"),
        ("Show a => a", "no type `Show`"),
        ("_ -> _", "a name"),
    ] {
        let message = read_scheme(text, &closed()).unwrap_err().message;
        assert!(message.contains(words), "{text}: {message}");
    }
}

#[test]
fn what_the_engine_prints_has_variables_only_where_it_marks_them() {
    let context = Context { mode: Mode::Printed, ..Context::default() };
    let read = |text| read_type(text, &context).map(|ty| shown(&ty));
    assert_eq!(
        read("a -> key x t -> (alpha, '_weak1) Hashtbl.t").unwrap(),
        "->(a ->(t(x(key)) Hashtbl.t(alpha $'_weak1)))"
    );
    for text in ["float<'a>", "Float<α>", "μα. α → β", "α ≤ β ⇒ α", "Eq(α) ⇒ α", "α :: ⟨l : Int⟩ ⇒ α"]
    {
        assert!(read(text).is_err(), "{text}");
    }
}

#[test]
fn equations_are_the_same_in_every_layout() {
    for text in [
        "X = int\nY = X",
        "{X ≐ Int, Y ≟ X}",
        "C = {\r\n  X =? int,\r\n  Y ~ X\r\n}.",
        "{X = int} ∪ {Y ?= X}",
        "X ≡ INT ∧ Y == X",
        "X = int and Y = X.",
        "1. X = int\n2) Y = X",
        "(1) X = int\n(b) Y = X",
        "E1: X = int % a remark\n\n• Y\n  = X",
        "1 X = int (* a remark *)\n[2] Y = X",
        "X = int (1)\nY = X   (2)",
        "{X ↦ Int, Y ↦ X}",
    ] {
        assert_eq!(equations(text), "$X=int, $Y=$X", "{text}");
    }
}

#[test]
fn names_are_read_as_their_book_means_them() {
    for (text, expected) in [
        ("List a = List b", "list($a)=list($b)"),
        ("a -> b = Int -> List c", "->($a $b)=->(int list($c))"),
        ("Maybe (a, b) = Maybe [c]", "Maybe(*($a $b))=Maybe(list($c))"),
        ("t_f = tx -> Tfun, alpha = Top", "$t_f=->($tx $Tfun), $alpha=Top"),
        ("⟦ f x ⟧' = ⟦x⟧ -> a", "$⟦f x⟧′=->($⟦x⟧ $a)"),
        ("?a=?b, (α, β) =? ?a", "$?a=$?b, *($α $β)=$?a"),
        ("a=?b", "$a=$b"),
        ("f(X, 1) = f (a, Y)", "f($X 1)=f(a $Y)"),
        ("P(x, f(y)) = P(a, z)", "P($x f($y))=P(a $z)"),
        ("Knows(John, x) = Knows(y, Mother(y))", "Knows(John $x)=Knows($y Mother($y))"),
        ("Nat tree = Tree Nat = 'a t", "tree(Nat)=Tree(Nat), Tree(Nat)=t($'a)"),
        ("('a) t = and(X)", "t($'a)=and($X)"),
        ("NAT = ARG", "NAT=$ARG"),
        ("τ_{12} = T₁", "$τ_12=$T1"),
        ("f(x, a) = nat\nconstants: a\nvariables: nat", "f($x a)=$nat"),
    ] {
        assert_eq!(equations(text), expected, "{text}");
    }
}

#[test]
fn a_deep_type_meets_a_limit() {
    let grown = |tail: &str| format!("{}a{}", "(".repeat(100), format!("{})", tail.repeat(50)).repeat(100));
    for text in ["(".repeat(9_000), "a -> ".repeat(5_000) + "a", "∀a.".repeat(5_000), grown(" list")] {
        assert_eq!(read_type(&text, &closed()).unwrap_err().kind, crate::SyntaxErrorKind::Limit);
    }
}

proptest! {
    #[test]
    fn any_text_is_read_or_refused_at_a_place_in_it(
        pieces in prop::collection::vec(
            prop::sample::select("a|x|X|α|'|?|\\|_|1|List|list|int| |\n|(|)|[|]|{|}|⟦|⟧|<|>|→|×|=|,|.|:|∀|(*|é|″|/|variables:".split('|').collect::<Vec<_>>()),
            0..12,
        ),
    ) {
        let text = pieces.concat();
        for context in [Context::default(), closed()] {
            for error in [read_scheme(&text, &context).err(), read_equations(&text, &context).err()].into_iter().flatten() {
                prop_assert!(text.get(error.span.start as usize..error.span.end as usize).is_some());
            }
        }
    }
}
