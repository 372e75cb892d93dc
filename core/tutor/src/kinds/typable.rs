//! Say whether a program has a type, and if not, where it fails.

use super::Set;
use super::subject::{Subject, key};
use crate::block::Block;
use crate::sheet::{Control, Item, Pick, RowStyle, SheetRow, TraceOf, Verdict};
use crate::task::{Judgement, Task};
use crate::work::{Answers, Work, answers};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{Subterm, code, rich};
use typewalk_core::{ErrorKind, Notation, Options, Range};
use typewalk_syntax::sorting::SharedSort;

/// A large program offers only so many of its subterms.
const MOST_PLACES: usize = 16;

struct Typable {
    subject: Subject,
    /// One for each subterm. Those that a form is lowered to have the same text, and so the same verdict.
    places: Vec<Place>,
    offered: Vec<Pick>,
    /// Whether experiments have shown which places the failure needs.
    is_sliced: bool,
}

struct Place {
    pick: Pick,
    takes_part: bool,
    /// Whether something inside it does.
    surrounds: bool,
}

pub fn set(block: &Block, options: Options) -> Set {
    let subject = Subject::of(block, options)?;
    let subterms = subject.worksheet.subterms();
    let within = |inner: Range, outer: Range| outer.start <= inner.start && inner.end <= outer.end;
    let mut involved = subject.worksheet.union_of_slices();
    let is_sliced = !involved.is_empty();
    for &blamed in subject.problem().iter().flat_map(|problem| &problem.blame) {
        let smallest = subterms.iter().rfind(|subterm| within(blamed, subterm.range));
        let Some(found) = smallest.or(subterms.iter().find(|it| within(it.range, blamed))) else { continue };
        involved.extend(if is_sliced { vec![found.id] } else { subject.worksheet.surroundings(found.id) });
    }
    let guilty: Vec<_> = subterms.iter().filter(|it| involved.contains(&it.id)).map(|it| it.range).collect();
    let mut distinct: Vec<_> = subterms.iter().zip(0..).collect();
    distinct.shared_sort_by_key(|(subterm, _)| (subterm.range.start, std::cmp::Reverse(subterm.range.end)));
    distinct.dedup_by_key(|(subterm, _)| subterm.range);
    let place = |subterm: &Subterm| {
        let namesakes = || distinct.iter().filter(|(other, _)| other.quotation == subterm.quotation);
        let nth = 1 + namesakes().take_while(|(other, _)| other.range != subterm.range).count();
        let label = rich![
            code(&subterm.quotation),
            (namesakes().count() > 1).then(|| format!(" ({})", ordinal(nth)))
        ];
        Place {
            pick: Pick { range: Some(subterm.range), ..Pick::new(key(&subterms, subterm.id), label) },
            takes_part: guilty.contains(&subterm.range),
            surrounds: guilty.iter().any(|&part| within(part, subterm.range)),
        }
    };
    let places: Vec<_> = subterms.iter().map(place).collect();
    let indices = || distinct.iter().map(|&(_, index): &(_, usize)| index);
    let (taking_part, others): (Vec<_>, Vec<_>) = indices().partition(|&index| places[index].takes_part);
    let mut chosen = spread(&taking_part, (MOST_PLACES / 3).max(MOST_PLACES.saturating_sub(others.len())));
    chosen.extend(spread(&others, MOST_PLACES.saturating_sub(chosen.len())));
    let offered = indices().filter(|index| chosen.contains(index)).map(|index| places[index].pick.clone());
    Ok(Box::new(Typable { offered: offered.collect(), places, is_sliced, subject }))
}

/// At most `count` items, from all over.
fn spread<T: Copy>(items: &[T], count: usize) -> Vec<T> {
    let count = count.min(items.len());
    (0..count).map(|nth| items[nth * items.len() / count]).collect()
}

fn ordinal(number: usize) -> String {
    let suffix = match (number % 10, number % 100) {
        (_, 11..=13) | (0 | 4.., _) => "th",
        (last, _) => ["st", "nd", "rd"][last - 1],
    };
    format!("{number}{suffix}")
}

impl Typable {
    fn judge_place(&self, work: &Work, explanation: Rich) -> Verdict {
        match self.places.iter().find(|place| place.pick.value == work.answer("place")) {
            // The failure lies in no subterm, as with a constraint that the whole program leaves unmet.
            _ if !self.places.iter().any(|place| place.takes_part) => Verdict::right(explanation),
            None => Verdict::unread(rich!["Now pick a subterm that takes part in the failure."]),
            Some(place) if place.takes_part => Verdict::right(explanation),
            Some(Place { pick, surrounds, .. }) => Verdict::wrong(match surrounds {
                true => rich![
                    "It has no type, true. But ",
                    pick.label.clone(),
                    " only surrounds the conflict. Look inside it."
                ],
                false if !self.is_sliced => {
                    rich!["It has no type, true. But the check does not stop at ", pick.label.clone(), "."]
                }
                false => rich![
                    "It has no type, true. But the conflict does not need ",
                    pick.label.clone(),
                    ": it would still be there with anything else in that place."
                ],
            }),
        }
    }
}

impl Task for Typable {
    fn prompt(&self) -> Rich {
        rich!["Does this program have a type? If not, where does it fail?"]
    }

    fn notation(&self) -> Notation {
        self.subject.overview.notation
    }

    fn form(&self, _: &Work) -> Vec<SheetRow> {
        let verdicts = [Pick::new("yes", rich!["It has a type"]), Pick::new("no", rich!["It has none"])];
        let question = "Pick a subterm that takes part in the failure.";
        let places = Item::pick(Control::Chips, "place", question, self.offered.clone());
        vec![
            SheetRow::input(Item::pick(Control::Chips, "typable", "Does it have a type?", verdicts)),
            SheetRow {
                when: Some(("typable".into(), "no".into())),
                ..SheetRow::new(RowStyle::Stacked, [Item::Text { text: rich![question] }, places])
            },
        ]
    }

    fn judge(&self, work: &Work) -> Judgement {
        let verdict = match (work.answer("typable"), self.subject.problem()) {
            ("yes", None) => Verdict::right(rich!["Its type is ", self.subject.written_type(), "."]),
            ("no", None) => Verdict::wrong(rich![
                "It does have one: all that its parts demand can hold together. Remember that types do not ask \
                 whether a run would succeed."
            ]),
            ("yes", Some(problem)) => Verdict::wrong(rich![
                "It has none. ",
                match problem.kind {
                    ErrorKind::Occurs => "Some type in it would have to contain itself.",
                    ErrorKind::Mismatch =>
                        "Something in it is needed at two types that cannot be made to agree.",
                    ErrorKind::Escape => "A type in it would be known outside its scope.",
                    ErrorKind::Rigid => "Something in it is less polymorphic than it claims.",
                    _ => "One of its constraints cannot be met.",
                },
                " Find the place.",
            ]),
            ("no", Some(problem)) => {
                let verdict = self.judge_place(work, problem.message.clone());
                return Judgement { percent: 50, ..verdict.into() };
            }
            _ => Verdict::unread(rich!["Pick one of the two answers first."]),
        };
        verdict.into()
    }

    fn hints(&self) -> Vec<Rich> {
        vec![
            rich!["Take each name in turn, and list what each of its uses demands of its type."],
            rich![
                "Demands conflict if they give one type two different constructors, or make a type a part of itself."
            ],
        ]
    }

    fn trace(&self) -> Option<TraceOf> {
        Some(self.subject.trace())
    }

    fn solution(&self) -> Vec<Rich> {
        vec![match self.subject.problem() {
            Some(problem) => rich!["It has no type. ", problem.message.clone()],
            None => rich!["It has the type ", self.subject.written_type(), "."],
        }]
    }

    fn model(&self, _: &Work) -> Answers {
        let place = self.places.iter().rfind(|place| place.takes_part).map_or("", |place| &place.pick.value);
        answers([("typable", if self.subject.problem().is_none() { "yes" } else { "no" }), ("place", place)])
    }

    fn check_claim(&self, solution: &str) -> Result<(), String> {
        match self.model(&Work::default()).remove("typable") {
            Some(actual) if actual != solution => Err(format!("the answer is `{actual}`")),
            _ => Ok(()),
        }
    }
}
