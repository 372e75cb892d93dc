//! Very wide declarations and types, used very often. Work that is not counted would take minutes on these.

use crate::limits::{assert_limit, infer};
use crate::under;
use typewalk_core::limits::{DECLARATION_WORK, WORK};

const WIDE: usize = 20_000;

fn joined(separator: &str, count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect::<Vec<_>>().join(separator)
}

fn record(fields: usize) -> String {
    format!("type t = {{{}}}\n", joined("; ", fields, |i| format!("f{i} : int")))
}

fn uses(piece: impl Fn(usize) -> String) -> String {
    joined("\n", WIDE, piece)
}

#[track_caller]
fn assert_last_type(source: &str, ty: &str) {
    let answer = infer(source, &under("hm", &[]));
    assert_eq!(answer.error, None);
    assert_eq!((&*answer.bindings.last().unwrap().ty, answer.checked), (ty, true));
}

#[test]
fn what_needs_no_search_is_accepted() {
    let built = format!("let r = {{{}}}", joined("; ", WIDE, |i| format!("f{i} = 1")));
    assert_last_type(&(record(WIDE) + &built), "t");
    assert_last_type(&(record(WIDE) + &uses(|i| format!("let g r = r.f{i}"))), "t -> int");
    assert_last_type(&(record(100) + &uses(|_| "let g r = {r with f7 = 1}".into())), "t -> t");
    let ring = joined(" and ", WIDE, |i| format!("l{i} = 1 :: l{}", (i + 1) % WIDE));
    assert_last_type(&format!("let rec {ring}"), "int list");
    let aliases = joined(", ", WIDE, |i| format!("([] as x{i})"));
    let either = format!("let n = match raise Exit with ({aliases}) | ({aliases}) -> (x7, 1 :: x9)");
    assert_last_type(&format!("{either} let m = snd n"), "int list");
}

#[test]
fn variance_goes_round_a_ring_of_types_in_any_order() {
    let ring = joined(" and ", WIDE, |i| format!("'a t{i} = A{i} of 'a t{}", (i + 7919) % WIDE));
    let used = "let empty : 'a t1 list = List.rev []";
    assert_last_type(&format!("type {ring} | Z of 'a {used}"), "'a t1 list");
    assert_last_type(&format!("type {ring} | Z of ('a -> int) {used}"), "'_weak1 t1 list");
}

#[test]
fn work_on_declarations_has_a_limit() {
    let product = |part: &str| joined(" * ", WIDE, |_| part.into());
    let variables = joined(", ", WIDE, |i| format!("'a{i}"));
    let hidden = format!("type t = {{{}}}", joined("; ", 3000, |i| format!("f{i} : 'a{i}")));
    let programs = [
        ("hm", record(WIDE) + &uses(|i| format!("let g r = {{r with f{i} = 1}}"))),
        ("hm", record(WIDE) + &uses(|_| "let r = {f0 = 1}".into())),
        ("hm", format!("type t = A of {} {}", product("int"), uses(|_| "let g (A _) = 0".into()))),
        ("hm", format!("type 'a t = {} {}", product("'a"), uses(|_| "type u = int t".into()))),
        ("hm", format!("type ({variables}) t = A of ({variables}) t")),
        ("hm", uses(|_| "type t = {a : int} type u = {b : int} let g {a; b} = 0".into())),
        ("existentials", hidden + &uses(|_| " let g r = ignore r.f2999".into())),
    ];
    for (system, source) in programs {
        assert_limit(&source, &under(system, &[]), &format!("{DECLARATION_WORK} visits"));
    }
}

#[test]
fn an_error_names_only_the_first_fields_that_a_record_lacks() {
    let error = infer(&(record(100) + "let r = {f0 = 1}"), &under("hm", &[])).error.unwrap();
    assert!(error.message.ends_with("f30`, and 69 more."), "{}", error.message);
}

#[test]
fn the_arguments_of_a_wide_type_count_as_work() {
    let wide = joined(", ", WIDE, |_| "x".into());
    let source = format!("fun x -> let v = ({wide}) in {}", "ignore v; ".repeat(WIDE));
    assert_limit(&source, &under("hm", &[]), &format!("{WORK} units of work"));
}
