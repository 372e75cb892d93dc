//! Long types, broken into lines.

use typewalk_core::view::layout::typing;

#[test]
fn a_type_breaks_at_its_loosest_operators_and_never_before_a_constructor() {
    let ty = "('a -> 'b -> 'c) -> ('a * 'b) list -> ('a, 'c list) Hashtbl.t";
    let named = |width| typing(Some("f"), ty, width);
    assert_eq!(named(None), format!("f : {ty}"));
    assert_eq!(named(Some(80)), format!("f : {ty}"));
    assert_eq!(named(Some(64)), format!("f :\n  {ty}"));
    assert_eq!(named(Some(30)), "f :\n  ('a -> 'b -> 'c) ->\n  ('a * 'b) list ->\n  ('a, 'c list) Hashtbl.t");
    assert!(named(Some(20)).ends_with("  ('a,\n   'c list) Hashtbl.t"));
    assert_eq!(typing(None, "list(α) → α × β", Some(15)), "list(α) → α × β");
    assert_eq!(typing(None, "list(α) → α × β", Some(14)), "list(α) →\nα × β");
}

#[test]
fn breaking_changes_only_spaces() {
    let deep = format!("{}a{}", "(".repeat(500), " -> a)".repeat(500));
    for ty in [&deep, "[(a, b)] -> [a]", "{x : int; y : [ `A | `B ]}", ") -> (a", "(a] -> b)", ""] {
        let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        assert_eq!(words(&typing(None, ty, Some(8))), ty);
    }
}
