//! In the playground, a text that two syntaxes read stays in the one that is in use.

use crate::analysis::{Analysis, Program};
use crate::infer::Budget;
use crate::kernel::load;
use crate::limits::COMPARED_BYTES;
use crate::model::SyntaxInUse;
use crate::{Answer, Options, Syntax};

pub fn syntax_in_use(analysis: &Analysis, answer: &Answer) -> SyntaxInUse {
    let Analysis { source, options, is_detected, program, .. } = analysis;
    let Options { syntax, preferred, system, .. } = *options;
    let takes_over = match preferred {
        _ if !is_detected || preferred == syntax => true,
        Syntax::Auto => program.is_ok(),
        // A half-typed program may happen to be one of another language, so this asks for much.
        _ => answer.ok && answer.assumptions.is_empty() && load(source, preferred, system, None).is_err(),
    };
    // Only the reading matters, so no work is allowed for inference.
    let without_preference = || {
        let plain = Options { syntax: Syntax::Auto, preferred: Syntax::Auto, ..*options };
        Program::unchecked(source, &plain, Budget { steps: 0, work: 0 }).0.syntax
    };
    let may_have_decided = *is_detected && preferred == syntax && program.is_ok();
    SyntaxInUse {
        syntax: if takes_over { syntax } else { preferred },
        must_be_named: may_have_decided && (source.len() > COMPARED_BYTES || without_preference() != syntax),
    }
}
