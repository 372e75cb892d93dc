//! Write a program, which is typed, and then run on the author's tests.

use super::Set;
use super::subject::Subject;
use crate::block::{AuthorError, Block, Field};
use crate::claims::same_type;
use crate::sheet::{Control, Item, RowStyle, SheetRow, TraceOf, Verdict};
use crate::task::{Judgement, Task};
use crate::types::{Reader, is_instance, printed};
use crate::work::{Answers, Work, answers};
use typewalk_core::view::worksheet::{code, listed, math, rich};
use typewalk_core::view::{Rich, run_unchecked};
use typewalk_core::{ErrorKind, Notation, Options, Syntax, Units, infer};

/// Instructions, for each test.
const TEST_STEPS: u64 = 2_000_000;
const MOST_TESTS: usize = 20;

struct Program {
    start: String,
    solution: Subject,
    /// With the syntax settled, since the tests are written in it.
    options: Options,
    name: String,
    ty: Option<String>,
    /// Each expression, and its value.
    tests: Vec<(String, String)>,
    /// How many of them the student sees. The rest catch a program that only lists those.
    shown: usize,
    has_hidden: bool,
    without: Vec<String>,
}

pub fn set(block: &Block, mut options: Options) -> Set {
    // A student's copy has no solution, and says only that there are hidden tests.
    let is_copy = block.field("homework").is_some();
    let solution = block.value("solution").or(is_copy.then_some(""));
    let solution = solution.ok_or_else(|| block.flaw("a `program` exercise needs a `solution`"))?;
    options.units = Units::Utf8;
    let solution = Subject::new(solution, options);
    if solution.overview.answer.syntax == Syntax::Haskell {
        return Err(block.flaw("Typewalk does not run Haskell, so it has no `program` exercise in it"));
    }
    let hidden = block.all("hidden").filter(|_| !is_copy);
    let tests: Vec<_> = block.all("test").chain(hidden).map(test).collect::<Result<_, _>>()?;
    let (name, ty) = (block.value("name"), block.value("type").map(String::from));
    match () {
        () if tests.is_empty() && ty.is_none() && !is_copy => {
            return Err(block.flaw("give a `type` or a `test`, or any program would do"));
        }
        () if !tests.is_empty() && name.is_none() => {
            return Err(block.flaw("give the `name` by which the tests call the program"));
        }
        () if tests.len() > MOST_TESTS => {
            return Err(block.flaw(format!("an exercise may have {MOST_TESTS} tests at most")));
        }
        () => {}
    }
    let without =
        block.all("without").flat_map(|field| field.value.split([',', ' '])).filter(|name| !name.is_empty());
    Ok(Box::new(Program {
        start: block.body.clone(),
        options: solution.worksheet.options(),
        solution,
        name: name.unwrap_or("it").into(),
        ty,
        tests,
        shown: block.all("test").count(),
        has_hidden: block.field("hidden").is_some(),
        without: without.map(String::from).collect(),
    }))
}

fn test(field: &Field) -> Result<(String, String), AuthorError> {
    let (call, value) =
        field.value.rsplit_once("==>").ok_or_else(|| field.flaw("write a test as `expression ==> value`"))?;
    Ok((call.trim().into(), value.trim().into()))
}

impl Program {
    /// Why the program is not one that may be tested.
    fn refusal(&self, subject: &Subject) -> Option<Verdict> {
        let answer = &subject.overview.answer;
        let subterms = subject.worksheet.subterms();
        let forbidden = subterms.iter().filter_map(|it| it.borrows.as_ref()).find(|it| self.forbids(it));
        let text = match (subject.problem(), answer.assumptions.first(), forbidden) {
            (Some(problem), ..) if problem.kind == ErrorKind::Syntax => {
                return Some(Verdict::unread(problem.message.clone()));
            }
            (Some(problem), ..) => rich!["This has no type. ", problem.message.clone()],
            (_, Some(free), _) => rich![code(&free.name), " is not defined."],
            (.., Some(name)) => rich!["This is to be done without ", code(name), "."],
            _ => match self.type_in(subject) {
                Some(found) => self.type_objection(subject, found)?,
                None => rich!["Write an expression, or a definition of ", code(&self.name), "."],
            },
        };
        Some(Verdict::wrong(text))
    }

    /// A name with no path stands for that name in any module.
    fn forbids(&self, used: &str) -> bool {
        let is_end_of = |short: &str, long: &str| long.rsplit_once('.').is_some_and(|(_, own)| own == short);
        self.without.iter().any(|name| name == used || is_end_of(name, used) || is_end_of(used, name))
    }

    fn type_in<'s>(&self, subject: &'s Subject) -> Option<&'s str> {
        let answer = &subject.overview.answer;
        let defined = answer.bindings.iter().rfind(|binding| binding.name == self.name);
        let defined = defined.or(answer.bindings.last().filter(|_| self.tests.is_empty()));
        answer.ty.as_deref().or(defined.map(|binding| &*binding.ty))
    }

    /// A more general type will do.
    fn type_objection(&self, subject: &Subject, found: &str) -> Option<Rich> {
        let wanted = self.ty.as_deref()?;
        let is_general =
            |found| Some(is_instance(&Reader::knowing([&found]).open().read(wanted).ok()?, &found));
        let fits =
            printed(found).ok().and_then(is_general).unwrap_or_else(|| same_type(wanted, found) == Ok(true));
        (!fits).then(|| {
            rich!["This has the type ", subject.written_type(), ", but it should have ", math(wanted), "."]
        })
    }

    /// One program that defines the name, and then is the test.
    fn with_test(&self, subject: &Subject, test: &str) -> String {
        let (name, source) = (&self.name, &subject.source);
        let last = subject.overview.definitions.last().filter(|_| subject.overview.answer.ty.is_some());
        let (before, term) = last.map_or((&**source, ""), |last| {
            (
                &source[..last.range.start as usize],
                &source[last.range.start as usize..last.range.end as usize],
            )
        });
        match self.options.syntax {
            Syntax::Notes => format!("let {name} = {source}\nin {test} end"),
            Syntax::Cardelli => format!("let {name} = ({source}\n) in {test}"),
            Syntax::Sml if term.is_empty() => format!("{before}\n;\n{test}"),
            Syntax::Sml => format!("{before}\nlet val {name} = ({term}\n) in {test} end"),
            _ if term.is_empty() => format!("{before}\n;;\n{test}"),
            _ => format!("{before}\nlet {name} = ({term}\n) in {test}"),
        }
    }

    fn failure(&self, subject: &Subject, (call, expected): &(String, String)) -> Option<Rich> {
        let source = self.with_test(subject, call);
        if let Some(error) = infer(&source, &self.options).error {
            return Some(rich!["With this program, the test ", code(call), " has no type. ", error.message]);
        }
        let run = run_unchecked(&source, &self.options, TEST_STEPS);
        let letters = |text: &str| text.split_whitespace().collect::<String>();
        let is_expected = |value: &str| {
            if value.contains('"') { value == expected } else { letters(value) == letters(expected) }
        };
        let outcome = match (run.error, run.value.unwrap_or_default()) {
            (Some(error), _) if error.kind == ErrorKind::Limit => rich!["it does not finish."],
            (Some(error), _) => rich!["its run fails. ", error.message],
            (None, value) if is_expected(&value) => return None,
            (None, value) => rich!["it gives ", code(value.chars().take(200).collect::<String>()), "."],
        };
        Some(rich![code(call), " should give ", code(expected), ", but ", outcome])
    }
}

impl Task for Program {
    fn prompt(&self) -> Rich {
        rich!["Write a program that meets these demands."]
    }

    fn notation(&self) -> Notation {
        self.options.notation
    }

    fn start(&self) -> Answers {
        answers([("program", &self.start)])
    }

    fn form(&self, _: &Work) -> Vec<SheetRow> {
        let ty = self.ty.iter().map(|ty| rich![code(&self.name), math(" : "), math(ty)]);
        let tests =
            self.tests[..self.shown].iter().map(|(call, value)| rich![code(call), " gives ", code(value)]);
        let tests = tests.chain(self.has_hidden.then(|| rich!["Other cases are tried too."]));
        let without = (!self.without.is_empty())
            .then(|| rich!["Do without ", listed(self.without.iter().map(|it| rich![code(it)])), "."]);
        let demands = ty.chain(tests).chain(without).map(|line| SheetRow::text(RowStyle::Listed, line));
        demands.chain([SheetRow::input(Item::input(Control::Code, "program", "Your program"))]).collect()
    }

    fn judge(&self, work: &Work) -> Judgement {
        if work.answer("program").is_empty() {
            return Verdict::unread(rich!["Write a program first."]).into();
        }
        let subject = Subject::new(work.answer("program"), self.options);
        if let Some(verdict) = self.refusal(&subject) {
            return verdict.into();
        }
        let first_failure =
            self.tests.iter().enumerate().find_map(|(nth, test)| Some((nth, self.failure(&subject, test)?)));
        match first_failure {
            Some((passed, text)) => {
                Judgement { percent: (100 * passed / self.tests.len()) as u32, ..Verdict::wrong(text).into() }
            }
            None => {
                let tested = (!self.tests.is_empty()).then_some(", and it passes every test");
                Verdict::right(rich!["Its type is ", subject.written_type(), tested, "."]).into()
            }
        }
    }

    fn trace(&self) -> Option<TraceOf> {
        Some(self.solution.trace())
    }

    fn solution(&self) -> Vec<Rich> {
        vec![rich![code(&self.solution.source)]]
    }

    fn is_worked(&self) -> bool {
        true
    }

    fn stand_ins(&self) -> Vec<(&'static str, String)> {
        let hidden = self.has_hidden.then(|| ("hidden", "withheld".into()));
        hidden.into_iter().chain([("syntax", self.options.syntax.name().into())]).collect()
    }

    fn model(&self, _: &Work) -> Answers {
        answers([("program", &self.solution.source)])
    }
}
