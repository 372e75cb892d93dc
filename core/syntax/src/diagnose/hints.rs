//! Advice for the slips that students make most.

use super::{A_NAME, A_PARAMETER, A_PATTERN, A_TYPE, AN_EXPRESSION, ErrorSite, Expectation};
use crate::Dialect;
use crate::lex::Kind::*;

pub fn hint(stop: &ErrorSite) -> Option<String> {
    let (word, after) = (stop.spelling(0), stop.kind(1));
    let wants_name = [A_NAME, A_PARAMETER, A_PATTERN].into_iter().any(|what| stop.expects(what));
    let is_keyword =
        stop.kind(0).is_keyword() || (stop.kind(0).is_operator() && word.starts_with(char::is_alphabetic));
    let is_defined = matches!(after, Equal | Arrow | CloseParen) || matches!(stop.kind(-1), Let | Rec);
    if stop.kind(0) == Reserved || (is_keyword && wants_name && is_defined) {
        return Some(format!("`{word}` is a keyword, so it cannot be a name."));
    }
    let hint = match word {
        "λ" | "\\" | "∀" | "∃" if stop.kind(0) == Stray => Some("That belongs to the `lambda` syntax."),
        _ if stop.dialect.is_ml() => ml(stop),
        _ => paper(stop),
    };
    hint.map(str::to_owned)
}

fn ml(stop: &ErrorSite) -> Option<&'static str> {
    let wanted = match stop.expectation {
        Expectation::Token(kind) => kind,
        _ => Nothing,
    };
    let (before, found) = (stop.kind(-1), stop.kind(0));
    Some(match (wanted, found) {
        (_, Else) if !stop.expects(AN_EXPRESSION) && wanted != Then && follows_semicolon(stop) => {
            "A `;` ends an `if`. To do several things after `then`, put them between `begin` and `end`."
        }
        (_, TypeVariable | Stray)
            if stop.spelling(0).starts_with('\'') && !stop.expects(A_TYPE) && wanted != Colon =>
        {
            "Single quotes hold one character, as in `'a'`; a string takes double quotes."
        }
        (In, Finish | SemiSemi | Let) if let_follows_semicolon(stop) => {
            "The `;` before that `let` makes it part of the expression above. To start a new definition, remove the `;`."
        }
        (In, Finish | SemiSemi | Let) => "Inside an expression, every `let` needs an `in`.",
        (Arrow, Equal | FatArrow | Comparison) => "A function or a case is written `pattern -> result`.",
        (Arrow, Bar) | (_, Bar) if before == Fun || wanted == Arrow => {
            "For a function with cases, write `function`."
        }
        (Arrow | Equal, Append) => {
            "A pattern can take a list apart with `::`, but not with `@`, nor a string with `^`."
        }
        (Equal, Assign) => "A definition uses `=`; `:=` sets a reference.",
        (Equal, Arrow) => "A definition is written `let f x = …`.",
        (CloseBrace, Comma) => "A record's fields are separated by `;`.",
        (CloseBrace, Colon) => "A field gets its value with `=`; `:` is for the type's declaration.",
        (_, Let | If | Match | Fun | Function | Try | Lambda | Fn) if wanted.closes() => {
            "If this starts an argument, put that in parentheses."
        }
        (_, Underscore) if stop.expects(AN_EXPRESSION) || stop.expectation == Expectation::Nothing => {
            "`_` is only for patterns."
        }
        (_, Tag) if stop.expects(A_TYPE) => {
            "The tags of a polymorphic variant type stand between `[` and `]`."
        }
        (_, Upper) if stop.expects(A_TYPE) => {
            "A type's name starts with a small letter, and a variable with a quote: `'a`."
        }
        (_, Stray) if matches!(stop.spelling(0), "~" | "?") && stop.kind(1) == Lower => {
            "A label can stand only on a function's parameter or argument, as in `f ~x:1`."
        }
        (_, Multiplicative) if stop.spelling(0) == "//" => "A comment is written `(* like this *)`.",
        _ => return None,
    })
}

/// Whether a `;` stands between the last `then` and here.
fn follows_semicolon(stop: &ErrorSite) -> bool {
    let kinds = stop.lexed.tokens[..stop.at].iter().rev().map(|token| token.kind);
    let mut landmarks = kinds.filter(|kind| matches!(kind, Semi | Then | Else | SemiSemi));
    landmarks.next() == Some(Semi) && landmarks.find(|&kind| kind != Semi) == Some(Then)
}

fn let_follows_semicolon(stop: &ErrorSite) -> bool {
    stop.unmatched(In, &[Let]).is_some_and(|index| stop.lexed.kind(index.wrapping_sub(1)) == Semi)
}

fn paper(stop: &ErrorSite) -> Option<&'static str> {
    let is_notes = stop.dialect == Dialect::Notes;
    Some(match (stop.kind(-1), stop.kind(0)) {
        (Fun, _) => "A function is written `fun(x) …`.",
        (Lower, Lower) if is_notes && stop.spelling(-1) == "rec" => {
            "Every `let` is recursive here: leave out `rec`."
        }
        (_, Lower | OpenParen) if stop.expectation == Expectation::Token(Equal) => {
            "A function is defined as `let f = fun(x) …`."
        }
        (_, Lower) if matches!(stop.spelling(0), "end" | "fi") => {
            "`end` and `fi` belong to the `notes` syntax."
        }
        (Lower, Lower | Int | Bool) => "An argument goes in parentheses: `f(x)`.",
        (_, Plus | Minus | Star) => "This language has no arithmetic signs; it has `succ` and `pred`.",
        _ => return None,
    })
}
