//! In the playground, a text that two syntaxes read stays in the one that is in use.

use crate::analysis::Analysis;
use crate::kernel::{LANGUAGES, Language, parse_for};
use crate::model::SyntaxInUse;
use crate::{Answer, Options, Syntax};

pub fn syntax_in_use(analysis: &Analysis, answer: &Answer) -> SyntaxInUse {
    let Options { syntax, preferred, system, prelude, .. } = analysis.options;
    let parses = |language: &Language| parse_for(&analysis.source, language.dialect, system).is_ok();
    let takes_over = match preferred {
        _ if !analysis.is_detected || preferred == syntax => true,
        Syntax::Auto => analysis.program.is_ok(),
        // A half-typed program may happen to be one of another language, so this asks for much.
        _ => answer.ok && answer.assumptions.is_empty() && !parses(Language::named(preferred)),
    };
    // A prelude changes the order in which `auto` tries them.
    let tried_first = LANGUAGES.iter().take_while(|it| it.syntax != syntax || !prelude.is_empty());
    SyntaxInUse {
        syntax: if takes_over { syntax } else { preferred },
        must_be_named: analysis.is_detected
            && preferred == syntax
            && tried_first.filter(|it| it.syntax != syntax).any(parses),
    }
}
