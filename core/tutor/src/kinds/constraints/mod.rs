//! Write each subterm's equations, as Wand's algorithm does. Any with the same solutions as the
//! subterm's own rule will do.

mod unknowns;

use super::Set;
use super::subject::{Subject, find, key, too_large, using};
use crate::block::Block;
use crate::sheet::{Control, Item, RowStyle, SheetRow, TraceOf, Verdict};
use crate::task::{Judgement, Task};
use crate::types::unifier::{Equation, Unifier};
use crate::types::{Matcher, Mismatch, Names, Reader, Term, is_instance, is_variant};
use crate::work::{Answers, Work};
use typewalk_core::view::Rich;
use typewalk_core::view::worksheet::{Equations, Subterm, code, math, plain, rich};
use typewalk_core::{Algorithm, Notation, Options, System};
use unknowns::{Unknown, Unknowns};

const MOST_SUBTERMS: usize = 60;

struct Constraints {
    subject: Subject,
    unknowns: Unknowns,
    lines: Vec<Line>,
}

struct Line {
    subterm: Subterm,
    input: String,
    /// An index into the unknowns.
    unknown: usize,
    equations: Vec<Equation>,
    /// For each equation, a clause that can follow "because".
    reasons: Vec<Rich>,
}

pub fn set(block: &Block, options: Options) -> Set {
    if options.algorithm == Algorithm::ByHand {
        return super::worked::set_equations(block, options);
    }
    let mut options = using(Algorithm::Wand, block, options)?;
    let is_typable = Subject::unconstrained(block, options)?.problem().is_none();
    options.system = System::Simple;
    let subject = Subject::of(block, options)?;
    if is_typable && subject.problem().is_some() {
        return Err(block.flaw("this needs a polymorphic `let`, which equations alone cannot express"));
    }
    let subterms = subject.expression(block, MOST_SUBTERMS)?;
    let generated = subject.worksheet.equations().ok_or_else(|| too_large(block))?;
    let (numbers, all) = unknowns(&generated, &subterms);
    let (mut lines, mut fresh) = (Vec::new(), Names::new(subject.overview.notation));
    for (id, given) in &generated.rules {
        let (Some(subterm), Some(unknown)) =
            (find(&subterms, *id), all.iter().position(|it| it.subterms.contains(id)))
        else {
            continue;
        };
        let mut name = |number: &str| match numbers.iter().position(|known| known == number) {
            Some(index) => all[index].name.clone(),
            None => fresh.of(number),
        };
        lines.push(Line {
            subterm: subterm.clone(),
            input: format!("equations {}", key(&subterms, *id)),
            unknown,
            equations: given
                .iter()
                .map(|it| it.sides.each_ref().map(|side| side.renamed(&mut name)))
                .collect(),
            reasons: given.iter().map(|it| it.reason.clone()).collect(),
        });
    }
    if lines.is_empty() {
        return Err(block.flaw("this expression gives no equations"));
    }
    let reader = Reader::knowing(lines.iter().flat_map(|line| &line.equations).flatten());
    Ok(Box::new(Constraints { subject, unknowns: Unknowns { all, reader }, lines }))
}

/// The engine's number for each unknown, and the unknown.
fn unknowns(generated: &Equations, subterms: &[Subterm]) -> (Vec<String>, Vec<Unknown>) {
    let of_subterms = generated.rules.iter().zip(1..).filter_map(|((id, _), nth)| {
        let (subterm, (_, number)) =
            (find(subterms, *id)?, generated.unknowns.iter().find(|(it, _)| it == id)?);
        Some((number, subterm.quotation.clone(), subterm.letters.clone(), format!("t{nth}")))
    });
    let of_names =
        generated.names.iter().map(|(name, number)| (number, name.clone(), name.clone(), name.clone()));
    let (mut numbers, mut all) = (Vec::new(), Vec::<Unknown>::new());
    for (number, quotation, letters, short) in of_subterms.chain(of_names) {
        let mut name = format!("⟦{}⟧", quotation.split_whitespace().collect::<Vec<_>>().join(" "));
        while all.iter().any(|other| other.name == name) {
            name.push('′');
        }
        let spellings = vec![letters, quotation.split_whitespace().collect()];
        let subterms = generated.unknowns.iter().filter(|(_, it)| it == number).map(|&(id, _)| id).collect();
        numbers.push(number.clone());
        all.push(Unknown { name, spellings, short, subterms });
    }
    (numbers, all)
}

impl Constraints {
    fn names(&self) -> Vec<&str> {
        self.unknowns.all.iter().map(|unknown| &*unknown.name).collect()
    }

    /// What a set of equations says of the unknowns, if it has a solution. Other variables are fresh.
    fn meaning(&self, equations: &[Equation]) -> Option<Term> {
        let unifier = Unifier::solving(equations.to_vec()).ok()?;
        unifier.failure.is_none().then(|| unifier.image(&self.names()))
    }

    fn written(&self, line: &Line, work: &Work, whole: Option<&Unknown>) -> Result<Vec<Equation>, String> {
        let is_near = |unknown: &Unknown| {
            line.equations.iter().flatten().any(|side| side.occurrences(&unknown.name) > 0)
                || unknown.subterms.iter().any(|id| *id == line.subterm.id || line.subterm.parts.contains(id))
        };
        self.unknowns.equations(work.answer(&line.input), &is_near, whole)
    }

    /// `taken` has the fresh variables of the earlier lines that are right.
    fn judge_line<'l>(&self, line: &'l Line, work: &Work, taken: &mut Vec<(String, &'l Line)>) -> Verdict {
        let is_right = |written: &Vec<Equation>| self.fault(line, written).is_none();
        let written = match self.written(line, work, Some(&self.unknowns.all[line.unknown])) {
            Ok(written) if written.is_empty() && !line.equations.is_empty() => {
                return Verdict::unread(rich!["Still to be written."]);
            }
            Ok(written) if is_right(&written) => written,
            // Beside another name for the whole, `w` may be a letter like any other.
            Ok(written) => self.written(line, work, None).ok().filter(is_right).unwrap_or(written),
            Err(complaint) => return Verdict::unread(rich![complaint]),
        };
        if let Some(text) = self.fault(line, &written) {
            return Verdict { rule: self.subject.worksheet.rule(line.subterm.id), ..Verdict::wrong(text) };
        }
        let (all, names) = (Term::apply("=", written.into_iter().flatten()), self.names());
        let fresh: Vec<_> = all.variables().into_iter().filter(|name| !names.contains(name)).collect();
        if let Some((name, earlier)) = taken.iter().find(|(name, _)| fresh.contains(&name.as_str())) {
            return Verdict::wrong(rich![
                self.subject.writer().variable(name),
                " is not fresh: the line of ",
                code(&self.unknowns.all[earlier.unknown].short),
                " has it already, and would be tied to this one. Take a new letter."
            ]);
        }
        taken.extend(fresh.into_iter().map(|name| (name.into(), line)));
        Verdict::right(Rich::new())
    }

    fn fault(&self, line: &Line, written: &[Equation]) -> Option<Rich> {
        match (self.meaning(written), self.meaning(&line.equations)) {
            (Some(claimed), Some(actual)) => self.objection(line, &claimed, &actual),
            (None, Some(_)) => {
                Some(rich!["These equations contradict each other, which the rule's own do not."])
            }
            (_, None) => self.literal_objection(line, written),
        }
    }

    fn objection(&self, line: &Line, claimed: &Term, actual: &Term) -> Option<Rich> {
        let is_implied = |count: &usize| {
            self.meaning(&line.equations[..=*count]).is_some_and(|it| is_instance(claimed, &it))
        };
        if let Some(missing) = (0..line.equations.len()).find(|count| !is_implied(count)) {
            return Some(rich!["This does not yet say that ", demand(line, missing), "."]);
        }
        let (writer, names) = (self.subject.writer(), self.names());
        let unknown = |path: &[usize]| writer.variable(names[path[0]]);
        let excess = match Matcher::default().add(claimed, actual).err()? {
            Mismatch::Differs(path) => {
                writer.equation(&[Term::Variable(names[path[0]].into()), claimed.at(&path[..1]).clone()])
            }
            Mismatch::Uneven(one, other) if one[0] == other[0] => {
                rich!["two parts of ", unknown(&one), " are equal"]
            }
            Mismatch::Uneven(one, other) => {
                rich![unknown(&one), " and ", unknown(&other), " have a type in common"]
            }
        };
        Some(rich![
            "This says more than the rule does: that ",
            excess,
            ". A rule looks only at its own subterm and the parts just under it."
        ])
    }

    /// All equations that have no solution mean the same, so these are compared one by one.
    fn literal_objection(&self, line: &Line, written: &[Equation]) -> Option<Rich> {
        let names = self.names();
        let fixed =
            |side: &Term| side.substituted(&mut |name| names.contains(&name).then(|| Term::constant(name)));
        let is_same = |[left, right]: &Equation, other: &Equation| {
            let other = Term::apply("=", other.iter().map(fixed));
            [[left, right], [right, left]]
                .iter()
                .any(|sides| is_variant(&Term::apply("=", sides.map(fixed)), &other))
        };
        match line.equations.iter().position(|model| !written.iter().any(|it| is_same(it, model))) {
            Some(missing) => Some(rich!["No equation here says that ", demand(line, missing), "."]),
            None => (written.len() > line.equations.len())
                .then(|| rich!["The rule gives fewer equations than these."]),
        }
    }

    fn model_line(&self, line: &Line) -> Rich {
        let equations = line.equations.iter().map(|equation| self.subject.writer().equation(equation));
        equations.reduce(|all, next| rich![all, math(", "), next]).unwrap_or_default()
    }
}

/// The reason for one of a line's equations, as something that equations can say.
fn demand(line: &Line, equation: usize) -> Rich {
    let reason = line.reasons[equation].clone();
    match plain(&reason).starts_with("that is") || plain(&reason).ends_with("is a constant") {
        true => rich![code(&line.subterm.quotation), " has the type that its rule gives"],
        false => reason,
    }
}

impl Task for Constraints {
    fn prompt(&self) -> Rich {
        rich!["Write the equations that each subterm's rule gives. Do not solve them."]
    }

    fn notation(&self) -> Notation {
        self.subject.overview.notation
    }

    fn form(&self, _: &Work) -> Vec<SheetRow> {
        let guide = rich![
            "For ",
            math("⟦e⟧"),
            " type `[e]`, or its tag, such as `t1`; `w` is the subterm of the line. Put commas between equations. Any other \
             letter is a fresh variable, for one line only."
        ];
        let rows = self.lines.iter().map(|line| {
            let label = format!("Equations of {}", line.subterm.quotation);
            let items = [
                Item::Text { text: rich![code(&self.unknowns.all[line.unknown].short)] },
                Item::Text { text: rich![code(&line.subterm.quotation)] },
                Item::input(Control::Line, &line.input, &label),
            ];
            SheetRow { range: Some(line.subterm.range), ..SheetRow::new(RowStyle::Tagged, items) }
        });
        [SheetRow::text(RowStyle::Past, guide)].into_iter().chain(rows).collect()
    }

    fn judge(&self, work: &Work) -> Judgement {
        let mut taken = Vec::new();
        let parts =
            self.lines.iter().map(|line| (line.input.clone(), self.judge_line(line, work, &mut taken)));
        let ending = match self.subject.problem() {
            None => rich!["Solving them gives the type ", self.subject.written_type(), "."],
            Some(_) => rich!["They have no solution, so the expression has no type."],
        };
        Judgement::of_parts(parts.collect(), "line", rich!["Those are the equations. ", ending])
    }

    fn hints(&self) -> Vec<Rich> {
        let method = rich![
            "Each line looks at one subterm and the parts just under it. Write its typing rule with ",
            math("⟦e⟧"),
            " for the type of each: whatever the rule needs to be the same is an equation."
        ];
        let example = self
            .lines
            .first()
            .filter(|_| self.lines.len() > 1)
            .map(|line| rich![code(&line.subterm.quotation), " gives ", self.model_line(line), "."]);
        [method].into_iter().chain(example).collect()
    }

    fn trace(&self) -> Option<TraceOf> {
        Some(self.subject.trace())
    }

    fn solution(&self) -> Vec<Rich> {
        let line = |line: &Line| match self.model_line(line) {
            nothing if nothing.is_empty() => rich![code(&line.subterm.quotation), " gives none."],
            equations => rich![code(&line.subterm.quotation), " gives ", equations],
        };
        self.lines.iter().map(line).collect()
    }

    fn is_worked(&self) -> bool {
        true
    }

    fn paper_prompt(&self) -> Rich {
        rich![self.prompt(), " For the type of a subterm, write ", math("⟦e⟧"), " or the tag of its line."]
    }

    fn model(&self, _: &Work) -> Answers {
        self.lines.iter().map(|line| (line.input.clone(), plain(&self.model_line(line)))).collect()
    }
}
