//! The top level of the `ocaml` and `lambda` syntaxes.

use chumsky::prelude::*;

use super::Ml;
use super::bindings::{let_group, let_run, standard_ml_group};
use super::combinators::*;
use super::declarations::declaration;
use super::expressions::starts_expression;
use super::reader::Reader;
use crate::lex::Kind::*;
use crate::tree::*;

/// The next phrase, if one starts here, with the `;;` on either side of it.
pub fn phrase(ml: &Ml) -> Rule<Option<Phrase>> {
    // Only an `in` after the first group shows that a `let` is an expression.
    let rest = token(In).ignore_then(let_run(ml)).then_ignore(flag(Semi));
    let starting_with_let =
        let_group(ml).then(rest.or_not()).build(|(first, rest), reader, start| match rest {
            None => PhraseKind::Let(first),
            Some((mut groups, body)) => {
                groups.insert(0, first);
                PhraseKind::Expr(*reader.node(start, ExprKind::Let(groups, body)))
            }
        });
    let expression = ahead(|reader| starts_expression(reader, 0)).ignore_then(unboxed(&ml.sequence));
    let phrase = choice([
        starting_with_let,
        name(token(Directive)).map(|it| PhraseKind::Directive(it.text)).rule(),
        declaration(&ml.types),
        ml.module_item.clone().map(|item| PhraseKind::Module(Box::new(item))).rule(),
        standard_ml_group(ml).map(PhraseKind::Let).rule(),
        expression.map(PhraseKind::Expr).rule(),
    ])
    .build(|kind, reader, start| {
        if matches!(kind, PhraseKind::Expr(_)) {
            check_separated(reader, start);
        }
        Phrase { kind, span: reader.since(start) }
    });
    let separators = token(SemiSemi).repeated().rule();
    separators.clone().ignore_then(phrase.then_ignore(separators).or_not()).rule()
}

/// OCaml wants `;;` before an expression that follows another phrase. In Standard ML `;` does.
fn check_separated(reader: &mut Reader, start: usize) {
    let is_separated = start == 0
        || matches!(reader.lexed.kind(start - 1), SemiSemi | Directive)
        || reader.lexed.spelling(start - 1) == "struct"
        || (reader.lexed.kind(start - 1) == Semi && reader.is_lambda());
    if !is_separated {
        reader.refuse(crate::diagnose::unseparated(&reader.lexed, start));
    }
}
