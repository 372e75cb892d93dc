//! Give the principal type.

use super::Set;
use super::subject::Subject;
use crate::block::Block;
use crate::sheet::{Control, Item, SheetRow, TraceOf, Verdict};
use crate::task::{Judgement, Task};
use crate::types::{Matcher, Mismatch, Names, Reader, Term, Writer, is_instance, printed};
use crate::work::{Answers, Work, answers};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{agreeing, code, plain, rich};
use typewalk_core::{ErrorKind, Notation, Options, Syntax, System, infer};

struct GiveType {
    subject: Subject,
    principal: Term,
    system: System,
}

pub fn set(block: &Block, options: Options) -> Set {
    let subject = Subject::of(block, options)?.typed(block)?;
    if subject.overview.answer.syntax == Syntax::Haskell {
        return super::give_scheme::set(block, subject);
    }
    let (_, ty) = subject.result().ok_or_else(|| block.flaw("this program gives no name a type"))?;
    // A subtype is right too, which is no matter of instances.
    let principal = printed(ty).ok().filter(|_| options.system != System::Subtyping).ok_or_else(|| {
        block.flaw(
            "`type` takes plain types only: no constraints, subtypes, dimensions or cycles; use `choice`",
        )
    })?;
    let principal = with_equality(&principal, &subject);
    Ok(Box::new(GiveType { subject, principal, system: options.system }))
}

/// OCaml's notation does not show Standard ML's equality variables, so they get their second quote here.
fn with_equality(principal: &Term, subject: &Subject) -> Term {
    let answer = &subject.overview.answer;
    let written =
        answer.written.as_deref().or(answer.bindings.last().map(|it| &*it.written)).unwrap_or_default();
    let is_marked = |name: &str| {
        written
            .split(|it: char| !it.is_alphanumeric() && it != '\'')
            .any(|word| word.strip_prefix('\'') == Some(name))
    };
    principal.renamed(&mut |name| if is_marked(name) { format!("'{name}") } else { name.into() })
}

/// What is wrong with a type that is the principal one, but for which of its variables are for equality.
fn equality_objection(claimed: &Term, principal: &Term, writer: Writer) -> Option<Judgement> {
    let pairs = || {
        claimed
            .variables()
            .into_iter()
            .zip(principal.variables())
            .filter(|(one, other)| one.starts_with("''") != other.starts_with("''"))
    };
    let (written, meant) = pairs().find(|(_, meant)| meant.starts_with("''")).or(pairs().next())?;
    let variable = writer.variable(written);
    Some(match meant.starts_with("''") {
        true => Verdict::wrong(rich![
            "Too general: the program compares values of the type ",
            variable,
            ", so that must be an equality variable, with two quotes."
        ])
        .into(),
        false => Judgement {
            percent: 50,
            ..Verdict::wrong(rich![
                "Right, but not the most general: nothing forces ",
                variable,
                " to be an equality type."
            ])
            .into()
        },
    })
}

/// Why a type is not a type of a program that has the `principal` one, if it is not.
fn objection(claimed: &Term, principal: &Term, writer: Writer) -> Option<Rich> {
    let mismatch = Matcher::default().add(principal, claimed).err()?;
    let marked = writer.marking(claimed, &mismatch.paths());
    let opening = if is_instance(principal, claimed) { "Too general here: " } else { "It goes wrong here: " };
    let reason = match &mismatch {
        Mismatch::Uneven(..) => rich!["The program makes the two underlined parts the same type."],
        Mismatch::Differs(path) => {
            let (needed, found) = (writer.kind(principal.at(path)), writer.kind(claimed.at(path)));
            rich!["In the underlined place the program has ", needed, ", and not ", found, "."]
        }
    };
    Some(rich![opening, marked, ". ", reason])
}

impl GiveType {
    /// Why an instance of the principal type is no type of the program: it has no equality where that is needed.
    fn lacks_equality(&self, claimed: &Term) -> Option<Rich> {
        let mut matcher = Matcher::default();
        matcher.add(&self.principal, claimed).ok()?;
        let is_refused = |ty: &Term| {
            let mut names = Names::new(Notation::Sml);
            let ty = ty.renamed(&mut |name| {
                if name.starts_with("''") { "'" } else { "" }.to_owned() + &names.of(name)
            });
            let ty = plain(&Writer::new(Notation::Sml).ty(&ty));
            let test = format!("{}\n;\nval _ = fn (x : {ty}) => x = x", self.subject.source);
            infer(&test, &self.subject.worksheet.options())
                .error
                .is_some_and(|it| it.kind == ErrorKind::Unsatisfied)
        };
        let (.., path) =
            matcher.bindings.iter().find(|(name, ty, _)| name.starts_with("''") && is_refused(ty))?;
        Some(rich![
            "It goes wrong here: ",
            self.subject.writer().marking(claimed, std::slice::from_ref(path)),
            ". The program compares values of the underlined type, so that must be an equality type."
        ])
    }

    /// The principal type, if it has an equality variable, which OCaml's notation would hide.
    fn in_standard_ml(&self) -> Option<Rich> {
        let has_equality = self.principal.variables().iter().any(|name| name.starts_with("''"));
        has_equality.then(|| Writer::new(Notation::Sml).ty(&self.principal))
    }
}

impl Task for GiveType {
    fn prompt(&self) -> Rich {
        let which = if self.system == System::Explicit {
            "Give the type of "
        } else {
            "Give the most general type of "
        };
        let what = self
            .subject
            .result()
            .and_then(|(name, _)| name)
            .map_or(rich!["this expression"], |it| rich![code(it)]);
        let has_free = !self.subject.overview.assumptions.is_empty();
        rich![which, what, ".", has_free.then_some(" Its free variables have whatever types they need.")]
    }

    fn notation(&self) -> Notation {
        self.subject.overview.notation
    }

    fn form(&self, _: &Work) -> Vec<SheetRow> {
        vec![SheetRow::input(Item::input(Control::Line, "type", "Its type"))]
    }

    fn judge(&self, work: &Work) -> Judgement {
        let (reader, writer) = (Reader::knowing([&self.principal]), self.subject.writer());
        let claimed = match self.system {
            System::Explicit => reader.read(work.answer("type")),
            _ => reader.scheme(work.answer("type")).map(|(_, body)| body),
        };
        let claimed = match claimed {
            Ok(claimed) => claimed,
            Err(complaint) => return Verdict::unread(rich![complaint]).into(),
        };
        if let Some(objection) = objection(&claimed, &self.principal, writer) {
            return Verdict::wrong(objection).into();
        }
        let Err(mismatch) = Matcher::default().add(&claimed, &self.principal) else {
            if let Some(judgement) = equality_objection(&claimed, &self.principal, writer) {
                return judgement;
            }
            let is_open = !claimed.variables().is_empty();
            return Verdict::right(rich![if is_open {
                "That is the most general type."
            } else {
                "That is its type."
            }])
            .into();
        };
        if let Some(objection) = self.lacks_equality(&claimed) {
            return Verdict::wrong(objection).into();
        }
        let freedom = match &mismatch {
            Mismatch::Uneven(..) => rich!["the two underlined parts to be the same"],
            Mismatch::Differs(path) => rich!["the underlined part to be ", writer.kind(claimed.at(path))],
        };
        let marked = writer.marking(&claimed, &mismatch.paths());
        let text = rich!["Right, but not the most general: ", marked, ". Nothing forces ", freedom, "."];
        Judgement { percent: 50, ..Verdict::wrong(text).into() }
    }

    fn hints(&self) -> Vec<Rich> {
        let is_function = |ty: &&Term| matches!(ty, Term::Apply(head, _) if head == "->");
        let results = std::iter::successors(Some(&self.principal), |ty| ty.arguments().last());
        let (arguments, variables) =
            (results.take_while(is_function).count(), self.principal.variables().len());
        let shape = match arguments {
            0 => rich![
                "At the top it is ",
                self.subject.writer().kind(&self.principal.renamed(&mut |_| "a variable".into()))
            ],
            1 => rich!["It is a function of one argument"],
            _ => rich![format!("It is a function of {arguments} arguments, taken one at a time")],
        };
        let count = if variables == 0 { "no".into() } else { variables.to_string() };
        let method = "Give each parameter an unknown type. Then see what each use of it demands, and make equal \
                      only what must be.";
        let outline = rich![
            shape,
            format!(", and has {count} type {}.", agreeing(variables.max(1), "variable", "variables"))
        ];
        (self.system != System::Explicit).then(|| rich![method]).into_iter().chain([outline]).collect()
    }

    fn trace(&self) -> Option<TraceOf> {
        Some(self.subject.trace())
    }

    fn solution(&self) -> Vec<Rich> {
        vec![self.in_standard_ml().unwrap_or_else(|| self.subject.written_type())]
    }

    fn normalized(&self, work: &Work) -> Work {
        let read = Reader::knowing([&self.principal]).scheme(work.answer("type"));
        let Some((_, ty)) = read.ok().filter(|_| self.system != System::Explicit) else {
            return work.clone();
        };
        let mut names = Names::new(self.notation());
        let ty = plain(&self.subject.writer().ty(&ty.renamed(&mut |name| names.of(name))));
        Work { answers: answers([("type", &ty)]), ..work.clone() }
    }

    fn model(&self, _: &Work) -> Answers {
        match self.in_standard_ml() {
            Some(ty) => answers([("type", &*plain(&ty))]),
            None => answers([("type", self.subject.result().map_or("", |(_, ty)| ty))]),
        }
    }

    fn check_claim(&self, solution: &str) -> Result<(), String> {
        self.check_answers(answers([("type", solution)]))
    }
}
