//! Write a term of a type, using nothing that would prove a falsehood; or say that there is none.

use super::Set;
use super::subject::{Subject, notation_of_types};
use crate::block::Block;
use crate::logic::{Proof, prove};
use crate::sheet::{Control, Item, Outcome, Pick, SheetRow, TraceOf, Verdict};
use crate::task::{Judgement, Task};
use crate::types::{Matcher, Mismatch, Names, Term, printed};
use crate::work::{Answers, Work, answers};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{code, rich};
use typewalk_core::{ErrorKind, Generalize, Notation, Options, Syntax};

/// Only what is listed is allowed, since so much of a library can fail or loop, and so has any type.
const NAMES: [&str; 7] = ["pair", "fst", "snd", "left", "right", "decide", "absurd"];
const RULES: [&str; 13] = [
    "Field",
    "Forall",
    "Var",
    "Fun",
    "App",
    "Let",
    "Match",
    "Tuple",
    "Const",
    "If",
    "Annotation",
    "Wildcard",
    "As",
];

struct Inhabit {
    proof: Proof,
    goal: Term,
    syntax: Syntax,
    notation: Notation,
    solution: Option<String>,
}

pub fn set(block: &Block, options: Options) -> Set {
    let proof = prove(&block.body).map_err(|error| block.flaw(error.message))?;
    let goal = printed(&proof.ty).map_err(|complaint| block.flaw(complaint))?;
    let notation = notation_of_types(block, &options)?;
    let task = Inhabit { proof, goal, syntax: options.syntax, notation, solution: None };
    let found = || {
        let term = task.proof.term.as_ref()?;
        let own = respelled(term, options.syntax).filter(|it| task.judge_term(it).outcome == Outcome::Right);
        Some(own.unwrap_or_else(|| term.clone()))
    };
    let solution = block.value("solution").filter(|&it| it != "none").map(String::from).or_else(found);
    Ok(Box::new(Inhabit { solution, ..task }))
}

/// The prover's term in the words of a language that has no `λ`. The result is yet to be checked.
fn respelled(term: &str, syntax: Syntax) -> Option<String> {
    let spellings: &[_] = match syntax {
        Syntax::Sml => {
            &[("λ", "fn "), (". ", " => "), ("fst ", "(fn (x, _) => x) "), ("snd ", "(fn (_, y) => y) ")]
        }
        Syntax::Haskell => &[
            ("λ", "\\"),
            (". ", " -> "),
            ("left ", "Left "),
            ("right ", "Right "),
            ("decide ", "(\\s l r -> either l r s) "),
        ],
        _ => return None,
    };
    Some(spellings.iter().fold(term.into(), |term: String, (ours, theirs)| term.replace(ours, theirs)))
}

/// Haskell's `Either` is the sum.
fn with_sums(ty: &Term) -> Term {
    match ty {
        Term::Variable(_) => ty.clone(),
        Term::Apply(head, parts) => Term::apply(
            if head.eq_ignore_ascii_case("either") { "sum" } else { head },
            parts.iter().map(with_sums),
        ),
    }
}

impl Inhabit {
    /// In the exercise's syntax if it can be, or else in any. The system is always `hm`.
    fn subject(&self, term: &str) -> Subject {
        let mut options = Options::default();
        (options.generalize, options.notation) = (Generalize::Always, self.notation);
        let in_any = options;
        options.syntax = self.syntax;
        let subject = Subject::new(term, options);
        let is_misread = |subject: &Subject| {
            let error = subject.problem().map(|problem| problem.kind);
            matches!(error, Some(ErrorKind::Syntax | ErrorKind::Unbound))
                || !subject.overview.assumptions.is_empty()
        };
        let other = is_misread(&subject).then(|| Subject::new(term, in_any));
        other.filter(|other| !is_misread(other)).unwrap_or(subject)
    }

    fn judge_term(&self, term: &str) -> Verdict {
        let subject = self.subject(term);
        match subject.problem() {
            Some(problem) if problem.kind == ErrorKind::Syntax => {
                return Verdict::unread(problem.message.clone());
            }
            Some(problem) => {
                return Verdict::wrong(rich!["This term has no type. ", problem.message.clone()]);
            }
            None => {}
        }
        if let Some(objection) = cheat(&subject) {
            return Verdict::wrong(objection);
        }
        let Some(Ok(principal)) = subject.result().map(|(_, ty)| printed(ty)) else {
            return Verdict::wrong(rich!["This has no type that can be compared. Write one term."]);
        };
        let (writer, mut names) = (subject.writer(), Names::new(self.notation));
        let principal = principal.renamed(&mut |name| names.of(name));
        let is_haskell = subject.overview.answer.syntax == Syntax::Haskell;
        let compared = if is_haskell { with_sums(&principal) } else { principal.clone() };
        let Err(mismatch) = Matcher::default().add(&compared, &self.goal) else {
            return Verdict::right(rich![
                "Its most general type is ",
                writer.ty(&principal),
                ", so it has the type that was asked for."
            ]);
        };
        let why = match &mismatch {
            Mismatch::Uneven(..) => {
                rich!["The two underlined parts are the same here, but differ in the goal."]
            }
            Mismatch::Differs(path) => {
                let goal = self.goal.at(path);
                let wanted = if goal.variable().is_some() { rich!["a variable"] } else { writer.kind(goal) };
                rich!["In the underlined place the goal has ", wanted, "."]
            }
        };
        Verdict::wrong(rich![
            "This term has the type ",
            writer.marking(&principal, &mismatch.paths()),
            ". ",
            why
        ])
    }
}

fn cheat(subject: &Subject) -> Option<Rich> {
    let worksheet = &subject.worksheet;
    if let Some(free) = subject.overview.answer.assumptions.first() {
        return Some(rich![code(&free.name), " is not bound by anything. The term must be closed."]);
    }
    if worksheet.is_recursive() {
        return Some(rich![
            "Recursion is not allowed: a term that never returns has every type, and proves nothing."
        ]);
    }
    if !worksheet.declares_nothing() {
        return Some(rich!["Declarations are not allowed. Write one term."]);
    }
    let subterms = worksheet.subterms();
    if let Some(constant) =
        subterms.iter().find(|it| it.is_pattern && it.rule == "Const" && it.letters != "()")
    {
        return Some(rich![
            "The pattern ",
            code(&constant.quotation),
            " is not allowed: a match on constants can leave a case out, and fail."
        ]);
    }
    let (names, advice): (&[_], _) = match subject.overview.answer.syntax {
        Syntax::Sml => (&[], "functions, tuples, their patterns, and `#1` and its like"),
        Syntax::Haskell => (
            &["fst", "snd", "Left", "Right", "either"],
            "functions, pairs with `fst` and `snd`, and `Left`, `Right` and `either`",
        ),
        _ => (
            &NAMES,
            "functions, pairs with `fst` and `snd`, sums with `left`, `right` and `decide`, and `absurd`",
        ),
    };
    let refused = subterms.iter().find(|subterm| match &subterm.borrows {
        // A match on constructors can leave a case out.
        Some(name) => subterm.is_pattern || !names.contains(&name.as_str()),
        None => !RULES.contains(&subterm.rule.as_str()),
    })?;
    let what = code(refused.borrows.as_ref().unwrap_or(&refused.quotation));
    Some(rich![refused.is_pattern.then_some("The pattern "), what, " is not allowed. Use only ", advice, "."])
}

impl Task for Inhabit {
    fn prompt(&self) -> Rich {
        rich![
            "Write a closed term of this type, with no recursion, exceptions or references; or say that there is none."
        ]
    }

    fn notation(&self) -> Notation {
        self.notation
    }

    fn start(&self) -> Answers {
        answers([("exists", "yes")])
    }

    fn form(&self, _: &Work) -> Vec<SheetRow> {
        let verdicts = [Pick::new("yes", rich!["Here is one"]), Pick::new("no", rich!["There is none"])];
        let term = SheetRow::input(Item::input(Control::Code, "term", "Your term"));
        vec![
            SheetRow::input(Item::pick(Control::Chips, "exists", "Is there a term?", verdicts)),
            SheetRow { when: Some(("exists".into(), "yes".into())), ..term },
        ]
    }

    fn judge(&self, work: &Work) -> Judgement {
        match (work.answer("exists"), work.answer("term"), &self.proof.term) {
            ("no", _, None) => Verdict::right(rich![self.proof.explanation()]),
            ("no", _, Some(_)) => Verdict::wrong(rich![
                "There is one. Take all the arguments, and see which of them can lead to the result."
            ]),
            (_, "", _) => Verdict::unread(rich!["Write a term first."]),
            (_, term, _) => self.judge_term(term),
        }
        .into()
    }

    fn hints(&self) -> Vec<Rich> {
        let method = "Let the type lead. For a function, take its argument; for a pair, make both parts. For a \
                      variable, look for an argument that gives it, and then find what that needs.";
        let existence = match (&self.proof.term, self.proof.classical) {
            (Some(_), _) => "There is such a term.",
            (None, true) => "A truth table does not settle this one. Is there any way to come by the result?",
            (None, false) => "Read it as a formula, and try its truth table. A term would be a proof.",
        };
        vec![rich![method], rich![existence]]
    }

    fn trace(&self) -> Option<TraceOf> {
        self.solution.as_ref().map(|term| self.subject(term).trace())
    }

    fn solution(&self) -> Vec<Rich> {
        vec![self.solution.as_ref().map_or_else(|| rich![self.proof.explanation()], |term| rich![code(term)])]
    }

    fn model(&self, _: &Work) -> Answers {
        self.solution
            .as_ref()
            .map_or(answers([("exists", "no")]), |term| answers([("exists", "yes"), ("term", term)]))
    }

    fn check_claim(&self, solution: &str) -> Result<(), String> {
        match &self.proof.term {
            Some(term) if solution == "none" => Err(format!("there is a term: `{term}`")),
            _ => Ok(()),
        }
    }
}
