//! Exercises. Nothing of them is kept: each question carries the student's work.

use crate::protocol::{Attempt, Reply};
use typewalk_core::Options;
use typewalk_tutor::Exercise;
use typewalk_tutor::block::{AuthorError, Block, Field, check_name};
use typewalk_tutor::practice::{self, Draw};

pub fn sheet(Attempt { source, kind, work, action, verify, .. }: Attempt, options: Options) -> Reply {
    let verified =
        |exercise: Exercise| if verify { exercise.verify().map(|()| exercise) } else { Ok(exercise) };
    match exercise(&source, kind, options, verify).and_then(verified) {
        Ok(exercise) => Reply::Sheet { sheet: Box::new(exercise.act(work, action)) },
        Err(AuthorError { line, message }) => {
            Reply::Refused { message: format!("Line {}: {message}", line + 1) }
        }
    }
}

fn exercise(
    source: &str,
    kind: Option<String>,
    options: Options,
    verify: bool,
) -> Result<Exercise, AuthorError> {
    let mut block = Block::parse(source)?;
    if verify {
        block.all("id").try_for_each(|field| check_name(field).map(drop))?;
    }
    if let Some(value) = kind {
        // First, so that the block's own takes its place.
        block.fields.insert(0, Field { name: "kind".into(), value, line: 0 });
    }
    Exercise::new(&block, options)
}

pub fn practice(draw: &Draw) -> Reply {
    practice::exercise(draw)
        .map_or_else(|message| Reply::Refused { message }, |source| Reply::Practice { source })
}
