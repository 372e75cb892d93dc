//! Pick the variables that a `let` quantifies.

use super::Set;
use super::subject::{Entry, Subject, using};
use crate::block::Block;
use crate::sheet::{Control, Item, Pick, RowStyle, SheetRow, TraceOf, Verdict};
use crate::task::{Judgement, Task};
use crate::types::Names;
use crate::work::{Answers, Work, answers};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{code, joined, math, rich};
use typewalk_core::{Algorithm, Generalize as Restriction, Notation, Options, Range};

struct Generalize {
    subject: Subject,
    range: Range,
    result: Entry,
    environment: Vec<Entry>,
    restricted: Vec<String>,
}

pub fn set(block: &Block, options: Options) -> Set {
    let subject = Subject::unconstrained(block, using(Algorithm::J, block, options)?)?;
    let found = subject.worksheet.generalization(block.value("name")).ok_or_else(|| {
        let which =
            block.value("name").map_or("no `let`".into(), |name| format!("no definition of `{name}`"));
        block.flaw(format!(
            "{which} is generalised in this program, under the system `{}`",
            options.system.name()
        ))
    })?;
    let mut names = Names::new(subject.overview.notation);
    let environment = found.environment.iter().map(|entry| Entry::new(entry, &mut names)).collect();
    let result = Entry::new(&found.result, &mut names);
    if result.ty.variables().is_empty() {
        return Err(block.flaw(format!("the type of `{}` has no variable to ask about", result.name)));
    }
    let restricted = found.restricted.iter().map(|variable| names.of(variable)).collect();
    Ok(Box::new(Generalize { subject, range: found.range, result, environment, restricted }))
}

impl Generalize {
    /// With the value that stands for each in stored answers.
    fn variables(&self) -> impl Iterator<Item = (String, &str)> {
        (1..).map(|nth: usize| nth.to_string()).zip(self.result.ty.variables())
    }

    fn is_quantified(&self, variable: &str) -> bool {
        !self.result.has_free(variable)
    }

    fn reason(&self, variable: &str) -> Rich {
        let (writer, name) = (self.subject.writer(), self.subject.writer().variable(variable));
        match self.environment.iter().rfind(|entry| entry.has_free(variable)) {
            _ if self.is_quantified(variable) => {
                rich![name, " can be quantified: nothing in the environment has it free."]
            }
            Some(holder) => rich![
                name,
                " is free in the environment, in ",
                holder.written(writer),
                ", so it must stay as it is."
            ],
            None if self.restricted.iter().any(|it| it == variable) => rich![
                name,
                " is held back by the value restriction: ",
                code(&self.result.name),
                " is not defined as a value, so its definition might make a reference."
            ],
            None => rich![name, " belongs to an enclosing definition, so it must stay as it is."],
        }
    }
}

impl Task for Generalize {
    fn prompt(&self) -> Rich {
        rich!["Which type variables does the definition of ", code(&self.result.name), " generalise?"]
    }

    fn notation(&self) -> Notation {
        self.subject.overview.notation
    }

    fn form(&self, _: &Work) -> Vec<SheetRow> {
        let writer = self.subject.writer();
        let environment = match &self.environment[..] {
            [] => rich!["the environment is empty"],
            entries => {
                rich!["the environment is ", joined(entries.iter().map(|it| it.written(writer)), ", ")]
            }
        };
        let restriction = match self.subject.worksheet.generalize() {
            Restriction::Values => Some(" The value restriction is in force."),
            Restriction::Relaxed => Some(" OCaml's relaxed value restriction is in force."),
            _ => None,
        };
        let typed = rich![code(&self.result.name), math(" : "), writer.ty(&self.result.ty)];
        let state = rich!["Inference has found ", typed, ", and ", environment, ".", restriction];
        let variables = self.variables().map(|(value, name)| Pick::new(value, writer.variable(name)));
        let label = "Tick each variable that is quantified, if any is.";
        let items =
            [Item::Text { text: rich![label] }, Item::pick(Control::Boxes, "quantified", label, variables)];
        [SheetRow::text(RowStyle::Stacked, state), SheetRow::new(RowStyle::Stacked, items)]
            .map(|row| SheetRow { range: Some(self.range), ..row })
            .into()
    }

    fn judge(&self, work: &Work) -> Judgement {
        let is_wrong =
            |(value, name): &(String, &str)| work.has_ticked("quantified", value) != self.is_quantified(name);
        match self.variables().find(is_wrong) {
            Some((_, name)) => Verdict::wrong(self.reason(name)).into(),
            None => Verdict::right(rich!["So ", self.result.written(self.subject.writer()), "."]).into(),
        }
    }

    fn hints(&self) -> Vec<Rich> {
        let restriction = (self.subject.worksheet.generalize() != Restriction::Always).then(|| {
            rich![
                "Is the definition a value, such as a function or a constant? \
                 If not, the value restriction has a say."
            ]
        });
        let condition = rich!["A variable may be quantified only if no type in the environment has it free."];
        [condition].into_iter().chain(restriction).collect()
    }

    fn trace(&self) -> Option<TraceOf> {
        Some(self.subject.trace())
    }

    fn solution(&self) -> Vec<Rich> {
        let reasons = self.variables().map(|(_, name)| self.reason(name));
        [self.result.written(self.subject.writer())].into_iter().chain(reasons).collect()
    }

    fn model(&self, _: &Work) -> Answers {
        let ticked = self.variables().filter(|(_, name)| self.is_quantified(name)).map(|(value, _)| value);
        answers([("quantified", &ticked.collect::<Vec<_>>().join(" "))])
    }

    fn check_claim(&self, solution: &str) -> Result<(), String> {
        let count = self.variables().filter(|(_, name)| self.is_quantified(name)).count();
        if solution == count.to_string() {
            Ok(())
        } else {
            Err(format!("the number of quantified variables is {count}"))
        }
    }
}
