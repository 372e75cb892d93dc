//! Fill in the missing types and rules of a derivation, which is set out as numbered lines.
//!
//! The engine's derivation is the most general one. So a completion is valid just when it is an instance of
//! that, by a substitution that leaves alone whatever the student was shown.

use super::Set;
use super::subject::{Entry, Subject, find, key, too_large, using};
use crate::block::{AuthorError, Block};
use crate::sheet::{Control, Item, Pick, RowStyle, SheetRow, TraceOf, Verdict};
use crate::task::{Judgement, Task};
use crate::types::{Matcher, Mismatch, Names, Reader, Term};
use crate::work::{Answers, Work};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{Subterm, SubtermId, code, joined, math, plain, rich};
use typewalk_core::{Algorithm, Notation, Options};
use typewalk_syntax::sorting::SharedSort;

const MOST_LINES: usize = 40;
/// In characters: a longer environment is called Γ₁, Γ₂, ….
const LONGEST_ENVIRONMENT: usize = 14;

struct Derivation {
    subject: Subject,
    /// Each after its premises.
    lines: Vec<Line>,
    legend: Vec<Rich>,
    rules: Vec<String>,
    /// The variables of the environments and of the lines that are given.
    shown: Vec<String>,
}

struct Line {
    subterm: Subterm,
    key: String,
    environment: Rich,
    ty: Term,
    is_blank: bool,
}

pub fn set(block: &Block, options: Options) -> Set {
    let subject = Subject::unconstrained(block, using(Algorithm::J, block, options)?)?.typed(block)?;
    let subterms = subject.expression(block, MOST_LINES)?;
    let blanks = blanks(block, &subterms)?;
    let mut names = Names::new(subject.overview.notation);
    let (mut environments, mut lines, mut shown) = (Environments::default(), Vec::new(), Vec::new());
    for subterm in &subterms {
        let (entries, ty) = subject.worksheet.judgement(subterm.id).ok_or_else(|| too_large(block))?;
        let entries: Vec<_> = entries.iter().map(|entry| Entry::new(entry, &mut names)).collect();
        let (ty, is_blank) = (ty.renamed(&mut |variable| names.of(variable)), blanks.contains(&subterm.id));
        let visible = entries.iter().map(|entry| &entry.ty).chain((!is_blank).then_some(&ty));
        shown.extend(visible.flat_map(Term::variables).map(String::from));
        let environment = environments.write(&entries, &subject);
        lines.push(Line {
            subterm: subterm.clone(),
            key: key(&subterms, subterm.id),
            environment,
            ty,
            is_blank,
        });
    }
    let order = premises_first(&subterms, subterms[0].id);
    lines.shared_sort_by_key(|line| order.iter().position(|&id| id == line.subterm.id));
    let mut rules: Vec<String> = ["Var", "Const", "Fun", "App", "If", "Let"].map(String::from).into();
    for rule in subterms.iter().map(|subterm| &subterm.rule) {
        rules.extend((!rules.contains(rule)).then(|| rule.clone()));
    }
    Ok(Box::new(Derivation { subject, lines, legend: environments.legend, rules, shown }))
}

fn premises_first(subterms: &[Subterm], id: SubtermId) -> Vec<SubtermId> {
    let parts = find(subterms, id).into_iter().flat_map(|subterm| &subterm.parts);
    parts.flat_map(|&part| premises_first(subterms, part)).chain([id]).collect()
}

fn blanks(block: &Block, subterms: &[Subterm]) -> Result<Vec<SubtermId>, AuthorError> {
    let mut blanks = Vec::new();
    for field in block.all("blank") {
        let letters: String = field.value.split_whitespace().collect();
        let found: Vec<_> = subterms.iter().filter(|it| it.letters == letters).map(|it| it.id).collect();
        if found.is_empty() {
            return Err(field.flaw(format!("`{}` is no subterm of this expression", field.value)));
        }
        blanks.extend(found);
    }
    if blanks.is_empty() {
        // A name's line only repeats its environment, so the others come first.
        let mut ranked: Vec<_> = subterms.iter().collect();
        ranked.shared_sort_by_key(|subterm| subterm.parts.is_empty());
        blanks.extend(ranked.iter().take(subterms.len().div_ceil(2)).map(|subterm| subterm.id));
    }
    Ok(blanks)
}

#[derive(Default)]
struct Environments {
    named: Vec<Vec<Entry>>,
    legend: Vec<Rich>,
}

impl Environments {
    fn write(&mut self, entries: &[Entry], subject: &Subject) -> Rich {
        let name = |index: usize| {
            let digits = (index + 1).to_string();
            rich![
                math("Γ"),
                math(String::from_iter(
                    digits.bytes().filter_map(|it| char::from_u32('₀' as u32 + u32::from(it - b'0')))
                ))
            ]
        };
        let outer = self.named.iter().rposition(|outer| entries.starts_with(outer));
        let added = &entries[outer.map_or(0, |outer| self.named[outer].len())..];
        let spelled = joined(
            outer.map(name).into_iter().chain(added.iter().map(|it| it.written(subject.writer()))),
            ", ",
        );
        if plain(&spelled).replace('`', "").chars().count() <= LONGEST_ENVIRONMENT {
            return spelled;
        }
        self.legend.push(rich![name(self.named.len()), math(" = "), spelled]);
        self.named.push(entries.to_vec());
        name(self.named.len() - 1)
    }
}

impl Line {
    fn inputs(&self) -> [String; 2] {
        ["type", "rule"].map(|what| format!("{what} {}", self.key))
    }

    fn opening(&self) -> Rich {
        let turnstile = math(if self.environment.is_empty() { "⊢ " } else { " ⊢ " });
        let start = if self.subterm.is_pattern {
            rich!["pattern "]
        } else {
            rich![self.environment.clone(), turnstile]
        };
        rich![start, code(&self.subterm.quotation), math(" : ")]
    }
}

impl Derivation {
    fn blanks(&self) -> impl Iterator<Item = &Line> {
        self.lines.iter().filter(|line| line.is_blank)
    }

    /// Such as " from 1, 2".
    fn premises(&self, line: &Line) -> String {
        let numbered =
            self.lines.iter().zip(1..).filter(|(it, _)| line.subterm.parts.contains(&it.subterm.id));
        let numbers: Vec<_> = numbered.map(|(_, nth): (_, usize)| nth.to_string()).collect();
        if numbers.is_empty() { String::new() } else { format!(" from {}", numbers.join(", ")) }
    }

    fn judge_line(&self, line: &Line, work: &Work, reader: &Reader, matcher: &mut Matcher) -> Verdict {
        let ([ty, rule], writer) = (line.inputs().map(|input| work.answer(&input)), self.subject.writer());
        let claimed = match reader.read(ty) {
            Ok(claimed) => claimed.renamed(&mut |variable| writer.respelled(variable)),
            Err(complaint) => return Verdict::unread(rich![complaint]),
        };
        let mut extended = matcher.clone();
        if let Err(mismatch) = extended.add(&line.ty, &claimed) {
            let (Mismatch::Differs(path) | Mismatch::Uneven(_, path)) = mismatch;
            let needed = line.ty.at(&path);
            let need = match needed.variable().filter(|&name| !self.shown.iter().any(|shown| shown == name)) {
                Some(_) => rich!["the type that you chose for it elsewhere"],
                None => writer.kind(needed),
            };
            let text = rich![
                writer.marking(&claimed, &[path]),
                " does not fit: in the underlined place the rules need ",
                need,
                "."
            ];
            let rule = self.subject.worksheet.rule(line.subterm.id).filter(|_| rule == line.subterm.rule);
            return Verdict { rule, ..Verdict::wrong(text) };
        }
        *matcher = extended;
        match rule {
            _ if rule == line.subterm.rule => Verdict::right(Rich::new()),
            "" => Verdict::unread(rich!["The type is right. Now pick the rule."]),
            _ => Verdict::wrong(rich![
                "The type is right, but not the rule. It is settled by the outermost form of ",
                code(&line.subterm.quotation),
                "; a built-in operation has a rule of its own."
            ]),
        }
    }
}

impl Task for Derivation {
    fn prompt(&self) -> Rich {
        rich!["Complete this derivation. Each line follows by one rule from the lines that it names."]
    }

    fn notation(&self) -> Notation {
        self.subject.overview.notation
    }

    fn form(&self, _: &Work) -> Vec<SheetRow> {
        let rows = self.lines.iter().zip(1..).map(|(line, nth): (_, usize)| {
            let (text, [ty, rule]) = (|text| Item::Text { text }, line.inputs());
            let mut items = vec![text(rich![format!("{nth}.")])];
            if line.is_blank {
                let rules = self.rules.iter().map(|rule| Pick::new(rule, rich![math(rule)]));
                items.push(text(line.opening()));
                items.push(Item::input(Control::Line, &ty, &format!("Type on line {nth}")));
                items.push(Item::pick(Control::Menu, &rule, &format!("Rule on line {nth}"), rules));
                items.extend(Some(self.premises(line)).filter(|it| !it.is_empty()).map(|it| text(rich![it])));
            } else {
                items.push(text(rich![line.opening(), self.subject.writer().ty(&line.ty)]));
                items.push(text(rich![&*line.subterm.rule, self.premises(line)]));
            }
            SheetRow { range: Some(line.subterm.range), ..SheetRow::new(RowStyle::Tagged, items) }
        });
        self.legend.iter().map(|line| SheetRow::text(RowStyle::Listed, line.clone())).chain(rows).collect()
    }

    fn judge(&self, work: &Work) -> Judgement {
        let reader = Reader::knowing(self.lines.iter().map(|line| &line.ty));
        let mut matcher = Matcher { fixed: self.shown.clone(), ..Matcher::default() };
        let parts = self.blanks().map(|line| {
            let [input, _] = line.inputs();
            (input, self.judge_line(line, work, &reader, &mut matcher))
        });
        Judgement::of_parts(parts.collect(), "line", rich!["Every line follows from its premises."])
    }

    fn hints(&self) -> Vec<Rich> {
        let first = self.blanks().next().map(|line| {
            rich![
                "The first gap is ",
                line.opening(),
                self.subject.writer().ty(&line.ty),
                ", by ",
                &*line.subterm.rule,
                "."
            ]
        });
        let method = rich![
            "Work down from the top. The form of a subterm picks its rule, and the rule \
             says how its type is made from those of its premises."
        ];
        [method].into_iter().chain(first.filter(|_| self.blanks().count() > 1)).collect()
    }

    fn trace(&self) -> Option<TraceOf> {
        let mut trace = self.subject.trace();
        trace.settings.push(("view".into(), "derivation".into()));
        Some(trace)
    }

    fn solution(&self) -> Vec<Rich> {
        let written = |(line, nth): (&Line, usize)| {
            let ty = self.subject.writer().ty(&line.ty);
            rich![format!("{nth}. "), line.opening(), ty, ", by ", &*line.subterm.rule, self.premises(line)]
        };
        self.lines.iter().zip(1..).map(written).collect()
    }

    fn is_worked(&self) -> bool {
        true
    }

    fn model(&self, _: &Work) -> Answers {
        let answers = |line: &Line| [plain(&self.subject.writer().ty(&line.ty)), line.subterm.rule.clone()];
        self.blanks().flat_map(|line| line.inputs().into_iter().zip(answers(line))).collect()
    }
}
