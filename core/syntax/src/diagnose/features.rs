//! Recognises the features that are left out, from the token at which the parser stopped.

use super::{A_TYPE, AN_EXPRESSION, ErrorSite, Expectation};
use crate::Dialect;
use crate::lex::Kind::*;

const FIRST_CLASS: &str = "first-class modules";
const OBJECTS: &str = "classes";
const EXTENSIONS: &str = "extension nodes (`%`)";

pub fn left_out(stop: &ErrorSite) -> Option<&'static str> {
    if !stop.dialect.is_ml() {
        return None;
    }
    let in_type = stop.expects(A_TYPE);
    let is_lambda = stop.dialect == Dialect::Lambda;
    let (before, word, after) = (stop.kind(-1), stop.spelling(0), stop.kind(1));
    Some(match stop.kind(0) {
        Reserved => return reserved(stop),
        Stray => match word {
            "#" if matches!(after, Lower | LowerPath) => "`#` before the name of a type",
            "#" if after.is_operator() && stop.touches(1) => "operators that start with `#`",
            ":>" => "coercions (`:>`)",
            "Λ" if is_lambda => "type abstraction (`Λ`) outside the system `explicit`",
            "∧" if is_lambda => "conjunctive types (`∧`) outside the system `explicit`",
            _ => return None,
        },
        Upper | UpperPath | OpenParen
            if stop.spelling(-1) == "effect" && matches!(stop.spelling(-2), "with" | "|") =>
        {
            "effects"
        }
        OpenList if stop.spelling(1) == "%" => EXTENSIONS,
        Comparison if before == OpenBrace && word.starts_with('<') => "copying an object with `{< … >}`",
        Exists if in_type => "existential types outside the system `explicit`",
        Val if before == OpenParen => FIRST_CLASS,
        Dot if before == Arrow => "refutation cases (`-> .`)",
        Cons if (before, after) == (OpenParen, CloseParen) => "`(::)` as a name. Write `fun x l -> x :: l`",
        Multiplicative
            if word.starts_with('%') && stop.touches(0) && (before == OpenList || before.is_keyword()) =>
        {
            EXTENSIONS
        }
        OpenBrace if before == Dot => "big arrays",
        Dot if matches!(before, Upper | UpperPath) && (after.opens() || after == OperatorName) => {
            "opening a module in a pattern"
        }
        _ => return None,
    })
}

/// `None` where the keyword was more likely meant as a name, as in `let new = 1`.
fn reserved(stop: &ErrorSite) -> Option<&'static str> {
    let word = stop.spelling(0);
    let at_top_level = stop.expectation == Expectation::Nothing;
    match word {
        "module" if stop.kind(-1) == OpenParen => Some(FIRST_CLASS),
        "class" if at_top_level => Some(OBJECTS),
        "new" if at_top_level || stop.expects(AN_EXPRESSION) => Some(OBJECTS),
        "constraint" if at_top_level => Some("constraints on a type's parameters"),
        _ => None,
    }
}
