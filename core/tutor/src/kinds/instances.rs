//! Say which type is an instance of which.

use super::Set;
use super::subject::notation_of_types;
use crate::block::{AuthorError, Block};
use crate::sheet::{Control, Item, Pick, RowStyle, SheetRow, Verdict};
use crate::task::{Judgement, Task};
use crate::types::{Matcher, Mismatch, Reader, Term, Writer};
use crate::work::{Answers, Work};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{listed, rich};
use typewalk_core::{Notation, Options};

const MOST_TYPES: usize = 9;

struct Instances {
    /// The variables that are written after a `∀`, and the body.
    schemes: Vec<(Vec<String>, Term)>,
    /// If so, a variable that is not bound is fixed.
    has_quantifiers: bool,
    writer: Writer,
}

pub fn set(block: &Block, options: Options) -> Set {
    let lines = block.body.lines().zip(block.body_line..).filter(|(text, _)| !text.trim().is_empty());
    let read = lines
        .map(|(text, line)| Reader::default().scheme(text).map_err(|message| AuthorError { line, message }));
    let schemes: Vec<_> = read.collect::<Result<_, _>>()?;
    if !(2..=MOST_TYPES).contains(&schemes.len()) {
        return Err(block.flaw(format!("give from 2 to {MOST_TYPES} types, one a line")));
    }
    let has_quantifiers = schemes.iter().any(|(bound, _)| !bound.is_empty());
    let writer = Writer::new(notation_of_types(block, &options)?);
    Ok(Box::new(Instances { schemes, has_quantifiers, writer }))
}

/// Marks a bound variable of an instance, so that it differs from a free one of the same name.
const BOUND: char = '\u{200b}';

fn input(general: usize) -> String {
    format!("instances {}", general + 1)
}

impl Instances {
    fn others(&self, general: usize) -> impl Iterator<Item = usize> {
        (0..self.schemes.len()).filter(move |&other| other != general)
    }

    fn compare(&self, general: usize, instance: usize) -> Result<Matcher, Mismatch> {
        let ((flexible, pattern), (bound, body)) = (&self.schemes[general], &self.schemes[instance]);
        let is_fixed = |name: &String| self.has_quantifiers && !flexible.contains(name);
        let fixed = pattern.variables().into_iter().map(String::from).filter(is_fixed).collect();
        let body = body.renamed(&mut |name| {
            if bound.iter().any(|it| it == name) { format!("{name}{BOUND}") } else { name.into() }
        });
        let mut matcher = Matcher { fixed, ..Matcher::default() };
        matcher.add(pattern, &body).map(|()| matcher)
    }

    fn instances(&self, general: usize) -> impl Iterator<Item = usize> {
        self.others(general).filter(move |&other| self.compare(general, other).is_ok())
    }

    fn written(&self, index: usize) -> Rich {
        let (bound, body) = &self.schemes[index];
        rich![self.writer.quantifier(bound), self.writer.ty(body)]
    }

    fn reason(&self, general: usize, instance: usize) -> Rich {
        let (writer, pattern, body) = (self.writer, &self.schemes[general].1, &self.schemes[instance].1);
        let opening = |verb: &str| format!("({}) {verb} an instance of ({}): ", instance + 1, general + 1);
        let mismatch = match self.compare(general, instance) {
            Ok(Matcher { bindings, .. }) => {
                let changes = bindings.iter().map(|(name, _, path)| (name, body.at(path)));
                let changes = changes.filter(|(name, ty)| ty.variable() != Some(name));
                let changes =
                    listed(changes.map(|(name, ty)| rich![writer.ty(ty), " for ", writer.variable(name)]));
                let how = if changes.is_empty() {
                    rich!["each variable stays as it is"]
                } else {
                    rich!["put ", changes]
                };
                return rich![opening("is"), how, "."];
            }
            Err(mismatch) => mismatch,
        };
        let why = match &mismatch {
            Mismatch::Uneven(one, other) if body.at(one) != body.at(other) => rich![
                writer.ty(pattern.at(one)),
                " cannot become both ",
                writer.ty(body.at(one)),
                " and ",
                writer.ty(body.at(other))
            ],
            Mismatch::Differs(path) if pattern.at(path).variable().is_none() => {
                rich![
                    "no substitution turns ",
                    writer.ty(pattern.at(path)),
                    " into ",
                    writer.ty(body.at(path))
                ]
            }
            Mismatch::Differs(path) if pattern.at(path) != body.at(path) => {
                rich![
                    writer.ty(pattern.at(path)),
                    " is not quantified, so it cannot become ",
                    writer.ty(body.at(path))
                ]
            }
            Mismatch::Differs(path) | Mismatch::Uneven(path, _) => {
                rich!["it quantifies ", writer.ty(body.at(path)), ", which the other leaves fixed"]
            }
        };
        rich![opening("is not"), why, "."]
    }
}

impl Task for Instances {
    fn prompt(&self) -> Rich {
        rich![
            "For each of these, tick the others that are instances of it.",
            self.has_quantifiers.then_some(" A variable that is not quantified stands for one fixed type.")
        ]
    }

    fn notation(&self) -> Notation {
        self.writer.notation
    }

    fn form(&self, _: &Work) -> Vec<SheetRow> {
        let row = |general: usize| {
            let others =
                self.others(general).map(|other| Pick::new(other + 1, rich![format!("({})", other + 1)]));
            let items = [
                Item::Text { text: rich![format!("({})", general + 1)] },
                Item::Text { text: self.written(general) },
                Item::pick(
                    Control::Boxes,
                    &input(general),
                    &format!("Instances of ({})", general + 1),
                    others,
                ),
            ];
            SheetRow::new(RowStyle::Tagged, items)
        };
        (0..self.schemes.len()).map(row).collect()
    }

    fn judge(&self, work: &Work) -> Judgement {
        let part = |general: usize| {
            let is_ticked = |other: usize| work.has_ticked(&input(general), &(other + 1).to_string());
            let wrong =
                self.others(general).find(|&other| is_ticked(other) != self.compare(general, other).is_ok());
            (
                input(general),
                wrong
                    .map_or(Verdict::right(Rich::new()), |other| Verdict::wrong(self.reason(general, other))),
            )
        };
        Judgement::of_parts(
            (0..self.schemes.len()).map(part).collect(),
            "line",
            rich!["Those are all the instances."],
        )
    }

    fn hints(&self) -> Vec<Rich> {
        let count: usize = (0..self.schemes.len()).map(|general| self.instances(general).count()).sum();
        vec![
            rich![
                "An instance is what you get by putting a type for each variable: \
                 the same type wherever that variable occurs."
            ],
            rich![format!("Over all the lines, the number of ticks is {count}.")],
        ]
    }

    fn solution(&self) -> Vec<Rich> {
        let all = (0..self.schemes.len())
            .flat_map(|general| self.instances(general).map(move |it| self.reason(general, it)));
        Some(all.collect::<Vec<_>>())
            .filter(|all| !all.is_empty())
            .unwrap_or(vec![rich!["None is an instance of another."]])
    }

    fn reasons(&self) -> Vec<Rich> {
        let pairs =
            (0..self.schemes.len()).flat_map(|general| self.others(general).map(move |it| (general, it)));
        let unrelated = pairs.filter(|&(general, other)| self.compare(general, other).is_err());
        unrelated.map(|(general, other)| self.reason(general, other)).collect()
    }

    fn model(&self, _: &Work) -> Answers {
        let ticks = |general| {
            self.instances(general).map(|other| (other + 1).to_string()).collect::<Vec<_>>().join(" ")
        };
        (0..self.schemes.len()).map(|general| (input(general), ticks(general))).collect()
    }

    fn check_claim(&self, solution: &str) -> Result<(), String> {
        let mut answers = Answers::new();
        for claim in solution.replace(">=", "≥").split(',').filter(|&claim| claim != "none") {
            let numbers = claim
                .split('≥')
                .map(|it| it.trim().parse().ok().filter(|it| (1..=self.schemes.len()).contains(it)));
            let [Some(general), Some(instance)] = numbers.collect::<Vec<Option<usize>>>()[..] else {
                return Err("write it as `1 ≥ 2, 1 ≥ 3` with the numbers of the lines, or as `none`".into());
            };
            answers.entry(input(general - 1)).or_default().push_str(&format!(" {instance}"));
        }
        self.check_answers(answers)
    }
}
