//! Inference by hand, on an empty page: all of it, or only the equations of judgements that are given.

use super::Set;
use super::subject::{Subject, using};
use crate::block::{AuthorError, Block};
use crate::sheet::{Control, Item, Outcome, RowStyle, SheetRow, TraceOf, Verdict};
use crate::task::{Judgement, Task};
use crate::types::{Term, printed};
use crate::work::{Answers, LONGEST_ANSWER, Work, answers};
use crate::worked::{Fault, Marks, Model, Question, Stage};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{agreeing, code, math, plain, rich};
use typewalk_core::{Algorithm, Notation, Options};

const MOST_SUBTERMS: usize = 60;
const INPUT: &str = "working";

struct Worked {
    subject: Subject,
    question: Question,
    model: Model,
    /// Whether the judgements are given, and only the equations are asked for.
    gives_judgements: bool,
}

pub fn set(block: &Block, options: Options) -> Set {
    Ok(Box::new(Worked::new(block, options)?))
}

/// The kind `constraints`, under `by-hand`.
pub fn set_equations(block: &Block, options: Options) -> Set {
    let worked = Worked { gives_judgements: true, ..Worked::new(block, options)? };
    if worked.model.equations.is_empty() {
        return Err(block.flaw("this expression gives no equations"));
    }
    Ok(Box::new(worked))
}

impl Worked {
    fn new(block: &Block, options: Options) -> Result<Worked, AuthorError> {
        let subject = Subject::unconstrained(block, using(Algorithm::ByHand, block, options)?)?;
        let outline = subject.worksheet.outline(MOST_SUBTERMS).ok_or_else(|| {
            block.flaw(format!(
                "this must end in an expression or a definition of at most {MOST_SUBTERMS} subterms, with no loop \
                 and no scheme in an annotation"
            ))
        })?;
        let principal =
            subject.result().filter(|_| subject.problem().is_none()).and_then(|(_, ty)| printed(ty).ok());
        let question = Question::new(outline, subject.writer(), principal);
        let model = Model::new(&question).ok_or_else(|| {
            block.flaw(
                "this cannot be worked by hand: it needs the relaxed value restriction or an \
                 overloaded operator's default, or its types are too large",
            )
        })?;
        Ok(Worked { subject, question, model, gives_judgements: false })
    }

    fn marks(&self, work: &Work) -> Option<Marks> {
        // The lines keep their numbers, so the answer is not trimmed.
        let text =
            work.answers.get(INPUT).filter(|text| !text.trim().is_empty() && text.len() <= LONGEST_ANSWER)?;
        Some(match self.gives_judgements {
            true => self.question.mark_equations(&self.model, text),
            false => self.question.mark(text),
        })
    }

    fn guide(&self) -> Rich {
        let (writer, int) = (self.subject.writer(), Term::constant("int"));
        let variable = writer.respelled("a");
        let equation = plain(&writer.equation(&[Term::Variable(variable.clone()), int.clone()]));
        if self.gives_judgements {
            return rich![
                "Write them in any order, with commas or on separate lines, like ",
                code(equation),
                "."
            ];
        }
        rich![
            "One judgement a line: ",
            math("Γ ⊢ e : τ ⊣ C"),
            ", typed as `env |- e : t -| C`, or just `e : t` with the equations below. Names and constants need no \
             line, and `...` may stand for a part of a subterm. Then the unifier, like ",
            code(format!("{variable} := {}", plain(&writer.ty(&int)))),
            ", or “no unifier”. End with `Type:` and the type. Choose your own variables."
        ]
    }
}

fn told(Fault { line, text, .. }: &Fault) -> Rich {
    rich![line.map(|line| format!("Line {line}: ")), text.clone()]
}

/// A row for each stage, with its first fault unless that is told already.
fn stages(marks: &Marks) -> Vec<SheetRow> {
    let row = |stage: Stage| {
        let faults: Vec<_> = marks.faults.iter().enumerate().filter(|(_, it)| it.stage == stage).collect();
        let verdict = match faults.first() {
            Some(&(nth, fault)) => {
                let more = (faults.len() > 1).then(|| {
                    format!("{} more {}.", faults.len() - 1, agreeing(faults.len() - 1, "fault", "faults"))
                });
                let text = rich![(nth > 0).then(|| rich![told(fault), " "]), more];
                Verdict {
                    outcome: if fault.line.is_some() { Outcome::Wrong } else { Outcome::Unread },
                    ..Verdict::wrong(text)
                }
            }
            None if marks.earned(stage) < stage.share() => Verdict::unread(Rich::new()),
            None => Verdict::right(rich![
                marks.carried.contains(&stage).then_some("It follows from your earlier lines.")
            ]),
        };
        let score = format!("{}: {} of {}", stage.name(), marks.earned(stage), stage.share());
        SheetRow { verdict: Some(verdict), ..SheetRow::text(RowStyle::Listed, rich![score]) }
    };
    Stage::MARKED.into_iter().map(row).collect()
}

impl Task for Worked {
    fn prompt(&self) -> Rich {
        rich![match self.gives_judgements {
            true =>
                "Here is the type of each subterm. Write the equations that their rules give. Do not solve them.",
            false =>
                "Infer the type by hand, or show that there is none. Write the judgements, the equations, the \
                      unifier and the type.",
        }]
    }

    fn notation(&self) -> Notation {
        self.subject.overview.notation
    }

    fn form(&self, work: &Work) -> Vec<SheetRow> {
        let marks = work.checked.then(|| self.marks(work)).flatten();
        let given = self.model.judgements.iter().filter(|_| self.gives_judgements);
        let mut rows: Vec<_> =
            given.map(|(judgement, _)| SheetRow::text(RowStyle::Listed, judgement.clone())).collect();
        let label = if self.gives_judgements { "The equations" } else { "Your working" };
        let marked_line = marks.as_ref().and_then(|marks| marks.faults.first()?.line).map(|line| line as u32);
        rows.push(SheetRow::text(RowStyle::Past, self.guide()));
        rows.push(SheetRow { marked_line, ..SheetRow::input(Item::input(Control::Page, INPUT, label)) });
        rows.extend(marks.filter(|_| !self.gives_judgements).iter().flat_map(stages));
        rows
    }

    fn judge(&self, work: &Work) -> Judgement {
        let Some(marks) = self.marks(work) else {
            return Verdict::unread(rich!["Write your working first."]).into();
        };
        let percent = match self.gives_judgements {
            true => 100 * marks.earned(Stage::Equations) / Stage::Equations.share(),
            false => marks.percent(),
        };
        let ending = match self.subject.problem() {
            None => rich!["The type is ", self.subject.written_type(), "."],
            Some(_) => rich!["The equations have no solution, so there is no type."],
        };
        let verdict = match marks.faults.first() {
            None if self.gives_judgements => Verdict::right(rich!["Those are the equations. ", ending]),
            None => Verdict::right(rich!["Every line is right. ", ending]),
            Some(fault) if fault.stage == Stage::Reading && percent == 0 => Verdict::unread(told(fault)),
            Some(fault) if fault.line.is_none() => Verdict::wrong(rich!["No line is wrong. ", told(fault)]),
            Some(fault) => Verdict::wrong(told(fault)),
        };
        Judgement { percent, ..verdict.into() }
    }

    fn hints(&self) -> Vec<Rich> {
        let equations = rich![
            "An application `e1 e2` says that the type of `e1` is a function from the type of `e2` to the type of the \
             whole. An `if` says that its condition is a boolean, and that each branch has the type of the whole. A \
             name, a constant and a function add no equation."
        ];
        let judgements = rich![
            "Give each parameter a fresh variable. Then go from the smallest subterms outwards: a name has its type in \
             the environment, an application or an `if` gets a fresh variable, and a function has its parameter's type, \
             an arrow, and its body's type."
        ];
        if self.gives_judgements { vec![equations] } else { vec![judgements, equations] }
    }

    fn trace(&self) -> Option<TraceOf> {
        Some(self.subject.trace())
    }

    fn solution(&self) -> Vec<Rich> {
        if self.gives_judgements { self.model.equations.clone() } else { self.model.lines() }
    }

    fn is_worked(&self) -> bool {
        !self.gives_judgements
    }

    fn unreadable(&self, work: &Work) -> Option<Rich> {
        self.marks(work)?.faults.iter().find(|fault| fault.stage == Stage::Reading).map(told)
    }

    fn model(&self, _: &Work) -> Answers {
        answers([(INPUT, &Model::typed(&self.solution()).join("\n"))])
    }

    /// The `solution` is a page of working.
    fn check_claim(&self, solution: &str) -> Result<(), String> {
        self.check_answers(answers([(INPUT, solution)]))
    }
}
