//! Small programs, most of them ill typed. The tests of stories use them too.

use proptest::prelude::*;

fn expression() -> impl Strategy<Value = String> {
    let leaves = ["x", "y", "f", "x", "y", "1", "true", "[]", "fst", "List.map", "ref", "first", "second"];
    let forms = [
        "(A B)",
        "(A B C)",
        "(fun x -> A)",
        "(fun (y, f) -> A)",
        "(let f = A in B)",
        "(let f x = A in (B, f C))",
        "(let rec f y = A in B)",
        "(if A then B else C)",
        "(match A with [] -> B | x :: y -> C)",
        "(A, B)",
        "[A; B]",
        "(A :: B)",
        "(A + B)",
        "(A := B)",
        "(A : 'a list)",
    ];
    prop::sample::select(leaves.to_vec()).prop_map(String::from).prop_recursive(4, 16, 3, move |inner| {
        (prop::sample::select(forms.to_vec()), [inner.clone(), inner.clone(), inner]).prop_map(
            |(form, parts)| {
                let fill = |letter: char| "ABC".find(letter).map_or(letter.into(), |nth| parts[nth].clone());
                form.chars().map(fill).collect()
            },
        )
    })
}

/// Three definitions, of which the first has weak variables and the second may fail.
pub fn program() -> impl Strategy<Value = String> {
    [expression(), expression()].prop_map(|[second, third]| {
        format!("let first = ref [] and second = 0 let second x y f = {second} let _ = fun x y f -> {third}")
    })
}
