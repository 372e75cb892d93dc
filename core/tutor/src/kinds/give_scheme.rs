//! Give the principal type, in Haskell. Such a type may have a context, synonyms and variable heads, so the
//! engine compares it: a signature is accepted just when it is an instance of what the definition has.

use super::Set;
use super::subject::Subject;
use crate::block::Block;
use crate::sheet::{Control, Item, SheetRow, TraceOf, Verdict};
use crate::task::{Judgement, Task};
use crate::types::Names;
use crate::work::{Answers, Work, answers};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{code, math, rich};
use typewalk_core::{Error, ErrorKind, Notation, Preset, infer};
use typewalk_syntax::sorting::sorted_set;

const LONGEST_ANSWER: usize = 1_000;

struct GiveScheme {
    subject: Subject,
    /// Absent from a final expression.
    name: Option<String>,
    principal: String,
    /// The indentation of the program's top level.
    margin: String,
}

pub fn set(block: &Block, subject: Subject) -> Set {
    let Subject { overview, source, .. } = &subject;
    let named = overview.answer.bindings.last().map(|it| (Some(it.name.clone()), it.written.clone()));
    let found = overview.answer.written.clone().map(|ty| (None, ty)).or(named);
    let (name, principal) = found.ok_or_else(|| block.flaw("this program gives no name a type"))?;
    let is_code = |line: &&str| !line.trim().is_empty() && !line.trim().starts_with("--");
    let first = source.lines().filter(is_code).find(|line| !line.starts_with("module ")).unwrap_or_default();
    let margin = first[..first.len() - first.trim_start().len()].into();
    let task = GiveScheme { subject, name, principal, margin };
    // In a transcript, the lines that the judge adds would be taken for output, and any answer would pass.
    if task.objection("Int", "Bool").is_none() || task.objection(&task.principal, &task.principal).is_some() {
        return Err(block.flaw(
            "write this program as a plain file: with no prompts, no braces round its top level, \
             and imports for the types that it has",
        ));
    }
    Ok(Box::new(task))
}

/// The type that an answer gives, in ASCII.
fn claimed(work: &Work) -> String {
    let answer = work.answer("type");
    with_capitals(&answer.rsplit("::").next().unwrap_or(answer).replace('→', "->").replace('⇒', "=>"))
}

/// With its variables named in order, its constraints sorted, and the usual spaces.
fn canonical(ty: &str) -> String {
    let (context, body) = ty.split_once("=>").unwrap_or(("", ty));
    let mut names = Names::new(Notation::Haskell);
    let mut respelled = |text: &str| {
        let is_letter = |it: char| it.is_alphanumeric() || "_'.".contains(it);
        let letters: Vec<char> = text.chars().collect();
        let tokens =
            letters.chunk_by(|&one, &next| is_letter(one) && is_letter(next) || (one, next) == ('-', '>'));
        let tokens = tokens.map(String::from_iter).filter(|token| !token.trim().is_empty());
        let tokens = tokens.map(|it| if it.starts_with(char::is_lowercase) { names.of(&it) } else { it });
        let tight = [("( ", "("), (" )", ")"), ("[ ", "["), (" ]", "]"), (" ,", ",")];
        tight.iter().fold(tokens.collect::<Vec<_>>().join(" "), |text, (loose, it)| text.replace(loose, it))
    };
    let (body, context) = (respelled(body), respelled(context));
    let context = context.strip_prefix('(').and_then(|it| it.strip_suffix(')')).unwrap_or(&context);
    match &sorted_set(context.split(", ").filter(|it| !it.is_empty()))[..] {
        [] => body,
        [only] => format!("{only} => {body}"),
        all => format!("({}) => {body}", all.join(", ")),
    }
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
    /// Why one type is no instance of another. The program is there for its declarations, and is not used, since
    /// a use could change what the monomorphism restriction settles.
    fn objection(&self, instance: &str, general: &str) -> Option<Error> {
        let test = format!(
            "general' :: {general}\ngeneral' = let x = x in x\ninstance' :: {instance}\ninstance' = general'"
        );
        let test: String = test.lines().map(|line| format!("{}{line}\n", self.margin)).collect();
        infer(&format!("{}\n{test}", self.subject.source), &self.subject.worksheet.options()).error
    }

    fn has_classes(&self) -> bool {
        self.subject.worksheet.options().preset != Preset::HaskellSimple
    }

    /// Whether it is defined as `name = …`, and has got a default type of numbers.
    fn is_defaulted(&self) -> bool {
        let Some(name) = &self.name else { return false };
        let mut rests = self.subject.source.lines().filter_map(|line| line.trim_start().strip_prefix(name));
        let has_default = ["Integer", "Double"].iter().any(|it| self.principal.contains(it));
        has_default && rests.next().is_some_and(|rest| rest.trim_start().starts_with('='))
    }
}

impl Task for GiveScheme {
    fn prompt(&self) -> Rich {
        let what = self.name.as_ref().map_or(rich!["this expression"], |name| rich![code(name)]);
        rich!["Give the most general type of ", what, "."]
    }

    fn notation(&self) -> Notation {
        Notation::Haskell
    }

    fn form(&self, _: &Work) -> Vec<SheetRow> {
        vec![SheetRow::input(Item::input(Control::Line, "type", "Its type"))]
    }

    fn judge(&self, work: &Work) -> Judgement {
        let claimed = claimed(work);
        let is_in_type = |it: char| it.is_alphanumeric() || " _'.,()[]->=".contains(it);
        if claimed.trim().is_empty() || claimed.len() > LONGEST_ANSWER || !claimed.chars().all(is_in_type) {
            let example = if self.has_classes() { "Eq a => [a] -> (a, Bool)" } else { "[a] -> (a, Bool)" };
            return Verdict::unread(rich!["Write a type as Haskell does, such as ", code(example), "."])
                .into();
        }
        match self.objection(&claimed, &self.principal) {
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
                    _ if claimed.contains("=>") && self.is_defaulted() => {
                        "By the monomorphism restriction, a definition with no parameters and no signature gets \
                         no context. Its numbers take a default type."
                    }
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
        if self.objection(&self.principal, &claimed).is_none() {
            return Verdict::right(rich!["That is the most general type."]).into();
        }
        let what = if self.has_classes() { "a type or a class" } else { "a type" };
        let text = rich![
            "Right, but not the most general: it asks for ",
            what,
            " that nothing in the program needs."
        ];
        Judgement { percent: 50, ..Verdict::wrong(text).into() }
    }

    fn hints(&self) -> Vec<Rich> {
        let method = "Give each parameter an unknown type, and see what each use of it demands.";
        if !self.has_classes() {
            return vec![rich![method]];
        }
        let context =
            self.principal.split_once("=>").map_or(0, |(context, _)| 1 + context.matches(',').count());
        vec![
            rich![method, " A number or an overloaded name also demands a class."],
            rich![format!("The number of constraints before `=>` is {context}.")],
        ]
    }

    fn trace(&self) -> Option<TraceOf> {
        Some(self.subject.trace())
    }

    fn solution(&self) -> Vec<Rich> {
        vec![rich![math(&self.principal)]]
    }

    fn normalized(&self, work: &Work) -> Work {
        Work { answers: answers([("type", &*canonical(&claimed(work)))]), ..work.clone() }
    }

    fn model(&self, _: &Work) -> Answers {
        answers([("type", &*self.principal)])
    }

    fn check_claim(&self, solution: &str) -> Result<(), String> {
        self.check_answers(answers([("type", solution)]))
    }
}
