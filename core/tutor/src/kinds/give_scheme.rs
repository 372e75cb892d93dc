//! Give the principal type, in Haskell. Such a type may have a context, synonyms and variable heads, so the
//! engine compares it: a signature is accepted just when it is an instance of what the definition has.

use super::Set;
use super::subject::Subject;
use crate::block::Block;
use crate::sheet::{Control, Item, SheetRow, TraceOf, Verdict};
use crate::task::{Judgement, Task};
use crate::work::{Answers, Work, answers};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{code, math, rich};
use typewalk_core::{Error, ErrorKind, Notation, infer};

const LONGEST_ANSWER: usize = 1_000;

struct GiveScheme {
    subject: Subject,
    /// The name, or the final expression.
    term: String,
    principal: String,
}

pub fn set(block: &Block, subject: Subject) -> Set {
    let Subject { overview, source, .. } = &subject;
    let last =
        overview.definitions.last().map(|last| last.range).filter(|_| overview.answer.written.is_some());
    let expression = last.and_then(|range| source.get(range.start as usize..range.end as usize));
    let named =
        overview.answer.bindings.last().map(|binding| (binding.name.clone(), binding.written.clone()));
    let found = expression.map(String::from).zip(overview.answer.written.clone()).or(named);
    let (term, principal) = found.ok_or_else(|| block.flaw("this program gives no name a type"))?;
    Ok(Box::new(GiveScheme { subject, term, principal }))
}

/// `int` would be a variable, which nobody means.
fn with_capitals(text: &str) -> String {
    let ends_word = |it: char| !it.is_alphanumeric();
    let respelled = |piece: &str| {
        let word = piece.trim_end_matches(ends_word);
        let mut known = ["Int", "Integer", "Double", "Bool", "Char", "String"].into_iter();
        known.find(|name| name.eq_ignore_ascii_case(word)).unwrap_or(word).to_owned() + &piece[word.len()..]
    };
    text.split_inclusive(ends_word).map(respelled).collect()
}

impl GiveScheme {
    fn error_after(&self, declarations: String) -> Option<Error> {
        infer(&format!("{}\n{declarations}\n", self.subject.source), &self.subject.worksheet.options()).error
    }
}

impl Task for GiveScheme {
    fn prompt(&self) -> Rich {
        let what = if self.subject.overview.answer.written.is_some() {
            rich!["this expression"]
        } else {
            rich![code(&self.term)]
        };
        rich!["Give the most general type of ", what, "."]
    }

    fn notation(&self) -> Notation {
        Notation::Haskell
    }

    fn form(&self, _: &Work) -> Vec<SheetRow> {
        vec![SheetRow::input(Item::input(Control::Line, "type", "Its type"))]
    }

    fn judge(&self, work: &Work) -> Judgement {
        let answer = work.answer("type");
        let claimed = answer.rsplit("::").next().unwrap_or(answer).replace('→', "->").replace('⇒', "=>");
        let claimed = with_capitals(&claimed);
        let is_in_type = |it: char| it.is_alphanumeric() || " _'.,()[]->=".contains(it);
        if claimed.trim().is_empty() || claimed.len() > LONGEST_ANSWER || !claimed.chars().all(is_in_type) {
            return Verdict::unread(rich!["Write a type as Haskell does, such as `Eq a => [a] -> Bool`."])
                .into();
        }
        let term = self.term.replace('\n', "\n ");
        match self.error_after(format!("answer' :: {claimed}\nanswer' =\n ({term})")) {
            None => {}
            Some(Error {
                kind: ErrorKind::Syntax | ErrorKind::Unbound | ErrorKind::Declaration | ErrorKind::Unsupported,
                message,
                ..
            }) => {
                return Verdict::unread(rich!["That cannot be read as a type. ", message]).into();
            }
            Some(Error { kind, .. }) => {
                let reason = match kind {
                    ErrorKind::Unsatisfied => {
                        "The program needs a class of some type here, and this does not give it."
                    }
                    ErrorKind::Rigid => {
                        "It is too general: the program does not leave each of its variables free."
                    }
                    _ => "It does not have the shape that the program has.",
                };
                return Verdict::wrong(rich![math(claimed.trim()), " is not a type of it. ", reason]).into();
            }
        }
        let converse = format!(
            "answer' :: {claimed}\nanswer' = let x = x in x\nprincipal' :: {}\nprincipal' = answer'",
            self.principal
        );
        if self.error_after(converse).is_none() {
            return Verdict::right(rich!["That is the most general type."]).into();
        }
        let text = rich![
            "Right, but not the most general: it asks for a type or a class that nothing in the program needs."
        ];
        Judgement { percent: 50, ..Verdict::wrong(text).into() }
    }

    fn hints(&self) -> Vec<Rich> {
        let method = "Give each parameter an unknown type, and see what each use of it demands. A number or an \
                      overloaded name also demands a class.";
        let context =
            self.principal.split_once("=>").map_or(0, |(context, _)| 1 + context.matches(',').count());
        vec![rich![method], rich![format!("The number of constraints before `=>` is {context}.")]]
    }

    fn trace(&self) -> Option<TraceOf> {
        Some(self.subject.trace())
    }

    fn solution(&self) -> Vec<Rich> {
        vec![rich![math(&self.principal)]]
    }

    fn model(&self, _: &Work) -> Answers {
        answers([("type", &*self.principal)])
    }

    fn check_claim(&self, solution: &str) -> Result<(), String> {
        self.check_answers(answers([("type", solution)]))
    }
}
