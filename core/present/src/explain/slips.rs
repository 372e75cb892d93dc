//! Named mistakes and warnings, in words.

use crate::WarningKind;
use crate::diagnose::fixes::{Fix, Hint, Slip};
use crate::diagnose::warnings::Lint;
use crate::kernel::Semantics;
use crate::kernel::rich::{Append, agreeing, code, rich};
use crate::kernel::shorten::shortened;
use crate::model::Rich;

/// In characters. A longer edit is not spelt out on its button.
const LONGEST_LABEL: usize = 60;
const LONGEST_EXAMPLE: usize = 200;

/// `$0` stands for the hint's first word.
fn template(slip: Slip) -> &'static str {
    match slip {
        Slip::MissingSeparator => {
            "The line that starts with $0 is read as part of the definition above it. End that definition with `;;`."
        }
        Slip::MissingSemicolon => "A `;` is missing after $0, so $1 is read as an argument of it.",
        Slip::SwallowedArms => {
            "The arm for $0 is read as part of the inner $1, which takes all the arms after it. Parentheses end it."
        }
        Slip::Described => "",
        Slip::MissingRec => "$0 calls itself, which a function can do only if it is defined with `rec`.",
        Slip::EarlierNamesake => {
            "Without `rec`, this $0 is not the function being defined, but an earlier one."
        }
        Slip::MissingAnd => {
            "$0 is defined further down. Functions that call each other are defined together, with `let rec … and …`."
        }
        Slip::DefinedLater => "$0 is defined further down, and a name can be used only after its definition.",
        Slip::Misspelt => "Did you mean $1?",
        Slip::Foreign => "In OCaml, $0 is written $1.",
        Slip::NeedlessReturn => "OCaml has no `return`: a function gives the value of its body.",
        Slip::ShadowedField => {
            "The field $0 is taken for that of $1, the latest type that has it. An annotation selects that of $2."
        }
        Slip::ShadowedConstructor => {
            "$0 is taken for the constructor of $1, the latest type that has it. An annotation selects that of $2."
        }
        Slip::TupleForArguments => "$0 takes its arguments one after another, not in a tuple.",
        Slip::ArgumentsForTuple => "$0 takes one tuple, but is given its parts one after another.",
        Slip::UngroupedCall => {
            "Parentheses are missing: without them, $0 and what follows it are separate arguments of $1."
        }
        Slip::UngroupedOperation => {
            "Parentheses are missing: a call binds more tightly than $0, so $1 is worked out first."
        }
        Slip::NegativeArgument => "A negative argument needs parentheses. Without them, $0 subtracts.",
        Slip::LateParenthesis => "A parenthesis closes too late, so $0 is an argument of $1 and not of $2.",
        Slip::MissingArgument | Slip::ExtraArgument => "$0 takes",
        Slip::Swapped => "The arguments of $0 may be in the wrong order.",
        Slip::CommasInList => "Elements are separated by `;`. With `,` they make one tuple.",
        Slip::IntegerOperator => "$0 is for integers only; $1 is for floats.",
        Slip::FloatOperator => "$0 is for floats only. For integers it is $1.",
        Slip::IntegerNumeral => "$0 is an integer, and is never taken for a float. The float is $1.",
        Slip::FloatNumeral => "$0 is a float. The integer is $1.",
        Slip::ConsForAppend => "`::` puts one element in front of a list. `@` joins two lists.",
        Slip::AppendForCons => "`@` joins two lists. `::` puts one element in front of a list.",
        Slip::ElementAtEnd => {
            "To add $0 at the end of a list, put it in a list of its own, and join the two with `@`."
        }
        Slip::PlusForCaret => "`+` adds integers. `^` joins strings.",
        Slip::CaretForAppend => "`^` joins strings. `@` joins two lists.",
        Slip::BangForNot => "`!` reads a reference. The opposite of a condition is written with `not`.",
        Slip::AssignmentForUpdate => {
            "`:=` changes a reference. A field or an array's element is changed with `<-`."
        }
        Slip::UpdateForAssignment => "The field holds a reference, which is changed with `:=`.",
        Slip::EqualsForAssignment => "`=` compares two values. To assign, write $0.",
        Slip::MissingElse => {
            "An `if` without `else` can give only `()`. To give anything else, it needs both branches."
        }
        Slip::MissingBang => "`!` reads the value that a reference holds.",
        Slip::ExtraBang => "`!` reads the value, but here the reference itself is needed.",
        Slip::MissingRef => "$0 is used as a reference, but is defined without `ref`.",
        Slip::MissingConstructor => "$0 lacks a constructor, such as $1.",
        Slip::MissingBrackets => "Brackets make a list of one element.",
        Slip::ExtraBrackets => "With the brackets, this is a list whose only element is $1.",
        Slip::ElementPattern => "This pattern fits one element. A pattern for a list says what follows, too.",
        Slip::WrongQuotes => "Single quotes make a character, and double quotes a string.",
        Slip::MissingConversion => "OCaml converts nothing by itself. $0 does it.",
        Slip::StringForFormat => {
            "$0 is a plain string, but a format is needed. Only text in quotes, \
             written in the call itself, is read as a format."
        }
        Slip::WrongAnnotation => "The annotation says $0, but the code needs $1.",
        Slip::ValueRestriction => {
            "$0 is used at two types, but by the value restriction, a definition that has to be computed gets only one."
        }
        Slip::RestrictedReference => {
            "By the value restriction, $0 gets only one type. Without it, a \
             reference could be written at one type and read at another."
        }
        Slip::UnexpandedFunction => {
            "$0 is used at two types, but by the value restriction, a \
             definition that has to be computed gets only one. With its \
             argument named, it is a value, and can be polymorphic."
        }
        Slip::MonomorphicParameter => {
            "$0 is used at two types. A parameter has only one; a name that `let` defines can be polymorphic."
        }
        Slip::OtherSystem => "Under other rules, those of the system $0, this program has a type.",
        Slip::AndForAndalso => "Two conditions are joined with `andalso`.",
        Slip::MinusForTilde => "`-` only subtracts. A negative number is written with `~`.",
        Slip::ThinArrow => "A rule is written with `=>`.",
        Slip::SwallowedClause => "Parentheses end the inner rules, so that the next clause can start.",
        Slip::UngroupedPattern => "A pattern with `::` needs parentheses to be one argument.",
        Slip::SlashForDiv => "`/` divides reals. Integers are divided with `div`.",
        Slip::DivForSlash => "`div` divides integers. Reals are divided with `/`.",
        Slip::RealEquality => "`Real.==` and `Real.!=` compare reals.",
    }
}

/// Where Standard ML needs other words.
fn template_in_sml(slip: Slip) -> &'static str {
    match slip {
        Slip::MissingSeparator => {
            "The line that starts with $0 is read as part of the definition above it. End that definition with `;`."
        }
        Slip::MissingRec => {
            "$0 calls itself, which a function can do only if it is defined with `fun` or `val rec`."
        }
        Slip::MissingAnd => {
            "$0 is defined further down. Functions that call each other are defined together, with `fun … and …`."
        }
        Slip::Foreign => "In Standard ML, $0 is written $1.",
        Slip::NeedlessReturn => "Standard ML has no `return`: a function gives the value of its body.",
        Slip::IntegerNumeral => "$0 is an `int`, and is never taken for a `real`. The real is $1.",
        Slip::FloatNumeral => "$0 is a `real`. The integer is $1.",
        Slip::PlusForCaret => "`+` adds numbers. `^` joins strings.",
        Slip::WrongQuotes => "A character is written `#\"a\"`, and a string `\"a\"`.",
        Slip::MissingConversion => "Standard ML converts nothing by itself. $0 does it.",
        _ => template(slip),
    }
}

/// Whether the clash of types is a side effect, so that the mistake's own sentence says more.
pub fn stands_alone(slip: Slip) -> bool {
    use Slip::*;
    matches!(
        slip,
        MissingSeparator
            | MissingSemicolon
            | SwallowedArms
            | ShadowedField
            | ShadowedConstructor
            | UngroupedCall
            | LateParenthesis
            | StringForFormat
            | WrongAnnotation
            | UnexpandedFunction
    )
}

pub fn sentence(Hint { slip, words, .. }: &Hint, semantics: &Semantics) -> Rich {
    if *slip == Slip::Described {
        return rich![words.first().cloned()];
    }
    let mut pieces = if semantics.has_sorts { template_in_sml(*slip) } else { template(*slip) }.split('$');
    let mut line = rich![pieces.next()];
    for (digit, text) in pieces.map(|piece| piece.split_at(1)) {
        let word = digit.parse().ok().and_then(|nth: usize| words.get(nth));
        rich![word.map(|word| code(shortened(word))), text].append_to(&mut line);
    }
    if let (Slip::MissingArgument | Slip::ExtraArgument, [_, taken, given]) = (slip, &words[..]) {
        let noun = agreeing(taken.parse().unwrap_or(0), "argument", "arguments");
        let given = if given == "0" { "none" } else { given };
        format!(" {taken} {noun}, but is given {given}.").append_to(&mut line);
    }
    line
}

/// What a fix does, in a few words.
pub fn label(Hint { slip, words, .. }: &Hint, fix: &Fix) -> Rich {
    let word = |nth: usize| words.get(nth).map(|word| code(shortened(word)));
    let result = fix.result.as_ref().map(|text| text.split_whitespace().collect::<Vec<_>>().join(" "));
    match (slip, result.filter(|text| text.chars().count() <= LONGEST_LABEL)) {
        (Slip::MissingSeparator, _) => rich!["Add ", fix.edits.first().map(|(_, separator)| code(separator))],
        (Slip::MissingSemicolon, _) => rich!["Add `;`"],
        (Slip::SwallowedArms, _) => rich!["Put the inner ", word(1), " in parentheses"],
        (Slip::MissingRec | Slip::EarlierNamesake, _) => rich!["Add `rec`"],
        (Slip::MissingAnd, _) => rich!["Join them with `and`"],
        (Slip::DefinedLater, _) => rich!["Move ", word(0), " up"],
        (Slip::Misspelt | Slip::Foreign, _) => rich!["Write ", word(1)],
        (Slip::MissingElse, _) => rich!["Add an `else` to fill in"],
        (Slip::ValueRestriction | Slip::RestrictedReference, _) => rich!["Turn the value restriction off"],
        (Slip::MonomorphicParameter, _) => rich!["Define ", word(0), " with `let`"],
        (Slip::OtherSystem, _) => rich!["Switch to ", word(0)],
        (_, Some(result)) => rich!["Write ", code(result)],
        (_, None) => rich!["Make this change"],
    }
}

/// With code in backticks.
pub fn warning(lint: &Lint) -> (WarningKind, String) {
    match lint {
        Lint::NonExhaustive { example, has_guard, is_lone_pattern } => {
            let subject = if *is_lone_pattern { "This pattern" } else { "This match" };
            let example = crate::kernel::resolve::shown(example);
            let example = if example.len() > LONGEST_EXAMPLE { shortened(&example) } else { example.into() };
            let missed =
                if example == "_" { String::new() } else { format!(" It misses `{example}`, for example.") };
            let guard = if *has_guard {
                " An arm with `when` does not count, since its condition may be false."
            } else {
                ""
            };
            (WarningKind::NonExhaustive, format!("{subject} does not cover every value.{missed}{guard}"))
        }
        Lint::Dummy(name) => (
            WarningKind::ValueRestriction,
            format!(
                "`{}` is not a value, so it is not polymorphic, and nothing settles its type \
                 before the next `;`. It gets a dummy type, which no other is equal to. \
                 Annotate it; or if it is a function, give it a parameter.",
                shortened(name)
            ),
        ),
        Lint::Unreachable => (
            WarningKind::Unreachable,
            "This arm is never reached: the arms before it match all that it does.".into(),
        ),
        Lint::Directive => {
            (WarningKind::Directive, "This directive is for OCaml's top level. Typewalk skips it.".into())
        }
        Lint::PartialApplication => (
            WarningKind::PartialApplication,
            "This call gives a function, which is then dropped. An argument may be missing.".into(),
        ),
    }
}
