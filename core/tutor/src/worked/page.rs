//! Reads a page of working. A line is known by its shape, so headings are optional.

use super::pieces::{
    colons, content, has_sign, is_filler, is_name_of, is_prose, pieces, respelled, says_failure,
    without_lead, without_remark, without_tag,
};
use super::{Question, subterms};
use crate::types::unifier::Equation;
use crate::types::{Term, is_variant, unspelled};
use typewalk_core::Notation;
use typewalk_core::view::worksheet::outline::Rule;

const MOST_LINES: usize = 200;
/// In bytes.
const LONGEST_LINE: usize = 3_000;
/// With each copy counted, and without.
const MOST_EQUATIONS: usize = 600;
const MOST_DISTINCT: usize = 120;
/// Of annotations in a subterm, before the one of its judgement.
const MOST_COLONS: usize = 8;
/// In nodes.
const LARGEST_TYPE: usize = 100;

/// The first that a heading has settles what it is.
const HEADINGS: [(&str, Section); 6] = [
    ("apply", Section::Type),
    ("unifier substitution mgu solution", Section::Unifier),
    ("solv unif", Section::Steps),
    ("equation constraint", Section::Equations),
    ("judg deriv assum environment", Section::None),
    ("type answer result", Section::Type),
];

#[derive(Clone, PartialEq)]
pub struct Scheme {
    pub quantified: Vec<String>,
    pub body: Term,
}

#[derive(Clone)]
pub struct Assumption {
    pub name: String,
    pub scheme: Scheme,
}

pub struct Judgement {
    pub line: usize,
    /// The subterms that it may be about. There is at least one.
    pub candidates: Vec<usize>,
    pub environment: Vec<Assumption>,
    pub ty: Term,
    /// Whether it spells out its set of equations, so that its rule's own must be among them.
    pub has_set: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Section {
    #[default]
    None,
    /// After the `⊣` of the judgement with this index.
    Judgement(usize),
    Equations,
    Steps,
    Unifier,
    Type,
}

#[derive(Clone)]
pub struct Written {
    pub line: usize,
    /// A part of a unifier has its variable first.
    pub sides: Equation,
    pub section: Section,
}

/// Lines count from 1.
#[derive(Default)]
pub struct Page {
    pub judgements: Vec<Judgement>,
    /// Those that have a line of their own.
    pub schemes: Vec<(usize, Assumption)>,
    pub equations: Vec<Written>,
    /// The first line which says that there is no solution.
    pub failure: Option<usize>,
    pub ty: Option<(usize, Term)>,
    pub unread: Vec<(usize, String)>,
}

type Read<T = ()> = Result<T, String>;

impl Page {
    /// The lines that are `given` have the number 0.
    pub fn read(question: &Question, text: &str, given: &[String]) -> Page {
        let spellings = question.outline.annotation_variables.clone();
        let mut reader =
            PageReader { question, page: Page::default(), section: Section::None, line: 0, spellings };
        let written = text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty());
        let mut lines: Vec<(String, usize)> = given.iter().map(|line| (respelled(line), 0)).collect();
        // Haskell writes `e :: τ`. Its `:` for a list is told apart by what stands before it.
        let has_type = if question.writer.notation == Notation::Haskell { "::" } else { ":" };
        for (line, number) in written.map(|(line, number)| (respelled(line).replace(has_type, ":"), number)) {
            match lines.last_mut() {
                Some((last, 1..)) if line.starts_with('⊣') => last.push_str(&line),
                _ => lines.push((line, number)),
            }
        }
        for (index, (line, number)) in lines.iter().enumerate() {
            reader.line = *number;
            let earlier = reader.page.equations.len();
            if index < MOST_LINES && line.len() <= LONGEST_LINE {
                let complaint = reader.line(content(line)).err();
                reader.page.unread.extend(complaint.map(|complaint| (*number, complaint)));
                let count = reader.page.equations.len();
                if count == earlier
                    || count <= MOST_EQUATIONS && reader.page.distinct_equations() <= MOST_DISTINCT
                {
                    continue;
                }
            }
            let limit = format!(
                "This is too much to mark. A page may have {MOST_LINES} lines of {LONGEST_LINE} characters, and \
                 {MOST_DISTINCT} different equations, written {MOST_EQUATIONS} times in all."
            );
            reader.page.equations.truncate(earlier);
            reader.page.unread.push((*number, limit));
            break;
        }
        reader.find_type();
        reader.page
    }

    pub fn distinct_equations(&self) -> usize {
        let is_first =
            |&(at, it): &(usize, &Written)| self.equations[..at].iter().all(|other| other.sides != it.sides);
        self.equations.iter().enumerate().filter(is_first).count()
    }

    pub fn with_equations_only(mut self) -> Page {
        for written in self.equations.iter_mut().filter(|it| it.section == Section::None) {
            written.section = Section::Equations;
        }
        self
    }
}

struct PageReader<'q> {
    question: &'q Question,
    page: Page,
    section: Section,
    line: usize,
    /// Each variable, as it was first written. `a`, `'a` and `α` are one.
    spellings: Vec<String>,
}

impl PageReader<'_> {
    fn line(&mut self, text: &str) -> Read {
        if !text.contains(|it: char| it.is_alphanumeric() || it == '⊥') || text.starts_with("--") {
            return Ok(());
        }
        if text.starts_with("- :") || text.starts_with("val ") {
            return self.final_type(text);
        }
        if self.judgement(text)? || self.assumptions(text)? {
            return Ok(());
        }
        if says_failure(text) {
            self.page.failure.get_or_insert(self.line);
            // The equations that it gives as its reason are read if they can be.
            pieces(text).iter().for_each(|piece| drop(self.equation(piece, self.section)));
            return Ok(());
        }
        let (label, rest) = labelled(text);
        let lowered = label.to_lowercase();
        let heading = HEADINGS.iter().find(|(words, _)| words.split(' ').any(|word| lowered.contains(word)));
        if let Some(&(_, section)) = heading {
            self.section = section;
            return match section {
                _ if rest.is_empty() => Ok(()),
                Section::Type => self.final_type(rest),
                Section::None => self.line(rest),
                _ if has_sign(rest) || rest.contains(['{', ',']) => self.equations(rest, section),
                Section::Unifier if !lowered.contains("type") => self.equations(rest, section),
                _ => self.remark_or_type(rest),
            };
        }
        let section = self.section;
        match section {
            Section::Type if !is_prose(text) => self.final_type(text),
            _ if has_sign(rest) && !label.is_empty() => self.equations(rest, self.section),
            _ if has_sign(text) || text.contains('{') => self.equations(text, section).or_else(|complaint| {
                let applied = text.split('=').next().unwrap_or_default().split([' ', '(', ')']);
                if applied.into_iter().any(|word| is_name_of("Sσθ", word)) {
                    self.final_type(text)
                } else {
                    Err(complaint)
                }
            }),
            _ if colons(text).next().is_some() && self.ty(rest).is_ok() && !label.contains(['S', 'σ']) => {
                Err(no_subterm(label))
            }
            _ => self.remark_or_type(if rest.is_empty() { text } else { rest }),
        }
    }

    fn remark_or_type(&mut self, text: &str) -> Read {
        match self.final_type(text) {
            Err(_) if is_prose(text) || is_filler(text) || !self.meant(text).is_empty() => Ok(()),
            Err(_) => {
                Err("This is no judgement `e : τ`, equation `τ = τ`, substitution `'a ↦ τ` or type.".into())
            }
            read => read,
        }
    }

    fn meant(&self, text: &str) -> Vec<usize> {
        subterms::meant(&self.question.outline, text)
    }

    /// Reads `Γ ⊢ e : τ ⊣ C`, of which `e : τ` is enough. False if the line is something else.
    fn judgement(&mut self, text: &str) -> Read<bool> {
        let (environment, rest) =
            text.split_once('⊢').map_or((None, text), |(left, rest)| (Some(left), rest));
        if rest.contains('⊢') {
            return Err("Write one judgement on each line.".into());
        }
        let mut found = colons(rest)
            .take(MOST_COLONS)
            .map(|at| (self.meant(&rest[..at]), &rest[at + 1..]))
            .filter(|it| !it.0.is_empty());
        let found =
            if self.question.writer.notation == Notation::Haskell { found.last() } else { found.next() };
        let Some((candidates, outputs)) = found else {
            return match environment {
                Some(_) if self.meant(rest).is_empty() => {
                    Err(no_subterm(&rest[..colons(rest).last().unwrap_or(rest.len())]))
                }
                _ => Ok(environment.is_some()),
            };
        };
        let all = pieces(outputs);
        let Some((ty, set)) = all.split_first().filter(|(ty, _)| !["?", "…"].contains(&ty.as_str())) else {
            return Ok(true);
        };
        let is_bare = environment.is_none() && !outputs.contains('⊣');
        if is_bare && (has_sign(ty) || set.iter().any(|piece| colons(piece).next().is_some())) {
            return Ok(false);
        }
        let scheme = match self.scheme(ty) {
            Err(_) if says_failure(outputs) => {
                self.page.failure.get_or_insert(self.line);
                return Ok(true);
            }
            scheme => scheme?,
        };
        if self.section == Section::Type && !outputs.contains('⊣') && self.is_whole(&candidates) {
            self.page.ty = Some((self.line, scheme.body));
            return Ok(true);
        }
        self.section = Section::None;
        let name = self.question.outline.parts[candidates[0]].text.clone();
        if !scheme.quantified.is_empty() && candidates[0] > 0 {
            self.page.schemes.push((self.line, Assumption { name, scheme }));
            return Ok(true);
        }
        let environment = self.environment(environment.unwrap_or_default())?;
        let candidates = subterms::in_scope(&self.question.outline, candidates, &environment);
        let has_set = outputs.contains('⊣')
            && !set.iter().any(|it| it.contains('…') || it.contains('C') && is_filler(it) && !has_sign(it));
        let section = Section::Judgement(self.page.judgements.len());
        self.page.judgements.push(Judgement {
            line: self.line,
            candidates,
            environment,
            ty: scheme.body,
            has_set,
        });
        set.iter().try_for_each(|piece| self.equation(piece, section)).map(|()| true)
    }

    /// Reads `assume f : 'a, x : 'b` or `Γ1 = {f : 'a}`, as a judgement for each name.
    fn assumptions(&mut self, text: &str) -> Read<bool> {
        let mut entries = Vec::new();
        for piece in pieces(text) {
            let Some(at) = colons(&piece).next() else { continue };
            let name = piece[..at].trim_end().rsplit([' ', '=', '[']).next().unwrap_or_default();
            let lead = piece[..at].to_lowercase();
            let is_name = self.question.outline.names.iter().any(|known| known == name);
            let is_led = lead.trim() == name.to_lowercase()
                || lead.contains('=')
                || ["assum", "suppose", "let ", "give", "generali", "so "]
                    .iter()
                    .any(|word| lead.starts_with(word));
            if !is_name || !is_led || has_sign(&piece[at..]) {
                return Ok(false);
            }
            entries.push(format!("{name} {}", &piece[at..]));
        }
        for entry in &entries {
            self.judgement(entry)?;
        }
        Ok(!entries.is_empty())
    }

    /// What has no colon, such as `Γ` or `env`, says nothing.
    fn environment(&mut self, text: &str) -> Read<Vec<Assumption>> {
        let mut all = Vec::new();
        for piece in pieces(&text.replace(':', "↦")) {
            let Some((name, scheme)) = piece.rsplit_once('↦').filter(|it| !it.1.trim().is_empty()) else {
                continue;
            };
            let name = name.split_whitespace().last().unwrap_or_default();
            if self.question.outline.names.iter().any(|known| known == name) {
                all.push(Assumption { name: name.into(), scheme: self.scheme(scheme)? });
            }
        }
        Ok(all)
    }

    fn equations(&mut self, text: &str, mut section: Section) -> Read {
        // `C1 = …` and `S = …` name a set.
        let set = text.split_once('=').filter(|(name, rest)| {
            let is_variable = self.spellings.iter().any(|known| known == name.trim());
            let starts_set = rest.trim_start().starts_with(['{', '∅'])
                || pieces(rest)
                    .first()
                    .is_some_and(|first| has_sign(first) || is_filler(first) && !is_variable);
            is_name_of("CESσθ", name) && starts_set
        });
        if let Some((name, _)) = set {
            let named = if is_name_of("CE", name) { Section::Equations } else { Section::Unifier };
            if section != Section::Steps || named == Section::Unifier {
                (section, self.section) =
                    (named, if named == Section::Unifier { named } else { self.section });
            }
        }
        pieces(set.map_or(text, |(_, rest)| rest)).iter().try_for_each(|piece| self.equation(piece, section))
    }

    fn equation(&mut self, piece: &str, section: Section) -> Read {
        let text = without_lead(without_remark(piece)).trim_matches(['=', ' ']).replace(":=", "↦");
        let is_remark =
            !has_sign(&text) && (is_prose(&text) || piece.contains("fresh") || piece.contains("new"));
        if is_filler(&text) && !has_sign(&text)
            || is_remark && (!text.contains("->") || self.ty(&text).is_err())
        {
            return Ok(());
        }
        let (all, section) =
            match (text.split_once('↦'), text.split_once('/').filter(|it| !it.1.starts_with('='))) {
                (Some((left, right)), _) | (_, Some((right, left))) => {
                    (vec![[self.ty(left)?, self.ty(right)?]], Section::Unifier)
                }
                _ if section == Section::Unifier && !has_sign(&text) && text.contains("->") => {
                    let (left, right) = text.split_once("->").unwrap_or_default();
                    (vec![[self.ty(left)?, self.ty(right)?]], section)
                }
                _ => {
                    let text =
                        ["=?", "?=", "=="].iter().fold(text.clone(), |text, sign| text.replace(sign, "="));
                    let sides: Vec<_> =
                        text.split(['=', '≐', '≡', '≟', '~']).map(|it| self.ty(it)).collect::<Read<_>>()?;
                    if sides.len() < 2 {
                        return Err(format!("`{text}` is no equation: it has no `=`."));
                    }
                    (sides.windows(2).map(|pair| [pair[0].clone(), pair[1].clone()]).collect(), section)
                }
            };
        for mut sides in all {
            let section = match sides.iter().position(|side| side.variable().is_some()) {
                Some(at) if section == Section::Unifier => {
                    sides.swap(0, at);
                    section
                }
                None if section == Section::Unifier => Section::Steps,
                _ => section,
            };
            self.page.equations.push(Written { line: self.line, sides, section });
        }
        Ok(())
    }

    /// It is what comes after the last `=` or `:`. A later line takes the place of an earlier one.
    fn final_type(&mut self, text: &str) -> Read {
        let text = [" is ", " becomes ", " gives ", "=>"]
            .iter()
            .fold(text.into(), |it: String, word| it.replace(word, "="));
        let text = text.rsplit(['=', ':', '⇒', '⟹']).next().unwrap_or_default().trim();
        if self.section == Section::Type && ["none", "no"].contains(&&*text.to_lowercase()) {
            self.page.failure.get_or_insert(self.line);
        } else {
            self.page.ty = Some((self.line, self.scheme(text)?.body));
        }
        Ok(())
    }

    /// With no line that says so, the type is in the last: `e : τ` of the whole, or `t = τ` with a new `t`.
    fn find_type(&mut self) {
        if self.page.ty.is_some() || self.page.failure.is_some() {
            return;
        }
        let (line, page) = (self.line, &self.page);
        if let Some((last, earlier)) = page.judgements.split_last()
            && last.line == line
            && self.is_whole(&last.candidates)
            && page.equations.last().is_none_or(|equation| equation.line < line)
        {
            let is_solved = page.equations.iter().any(|it| !matches!(it.section, Section::Judgement(_)));
            let is_again = earlier.iter().any(|other| other.candidates == last.candidates);
            let is_final = self.question.principal.as_ref().is_some_and(|it| is_variant(it, &last.ty));
            if is_solved || is_again || is_final {
                self.page.ty = Some((line, last.ty.clone()));
            }
            if is_solved && !self.page.judgements.last().is_some_and(|it| it.has_set) || is_again {
                self.page.judgements.pop();
            }
        } else if let Some((last, earlier)) = page.equations.split_last()
            && let (Some(name), true) = (last.sides[0].variable(), last.line == line)
            && is_name_of("tTτ", name)
            && (earlier.iter().flat_map(|it| &it.sides).chain(page.judgements.iter().map(|it| &it.ty)))
                .all(|ty| ty.occurrences(name) == 0)
        {
            self.page.ty = self.page.equations.pop().map(|Written { sides: [_, ty], .. }| (line, ty));
        }
    }

    /// The whole expression; or of a definition, its name or its value.
    fn is_whole(&self, candidates: &[usize]) -> bool {
        let parts = &self.question.outline.parts;
        let is_definition = matches!(&parts[0].rule, Rule::Let(it) if it.bodies.is_empty());
        candidates.iter().any(|&part| part == 0 || is_definition && parts[part].parent == Some(0))
    }

    fn ty(&mut self, text: &str) -> Read<Term> {
        let scheme = self.scheme(text)?;
        if scheme.quantified.is_empty() { Ok(scheme.body) } else { Err("An equation has no `∀`.".into()) }
    }

    fn scheme(&mut self, text: &str) -> Read<Scheme> {
        let (reader, text) = (&self.question.reader, without_remark(text.trim()));
        let untagged =
            |complaint| without_tag(text).and_then(|text| reader.scheme(text).ok()).ok_or(complaint);
        let (quantified, body) = reader.scheme(text).or_else(untagged)?;
        if body.size() > LARGEST_TYPE {
            return Err("A type on this line is too large to mark.".into());
        }
        let mut name = |written: &str| {
            let (writer, spellings) = (self.question.writer, &mut self.spellings);
            let key = writer.respelled(&unspelled(written));
            spellings.iter().find(|known| writer.respelled(known) == key).cloned().unwrap_or_else(|| {
                spellings.push(written.into());
                written.into()
            })
        };
        Ok(Scheme {
            quantified: quantified.iter().map(|it| name(it)).collect(),
            body: body.renamed(&mut name),
        })
    }
}

/// The two sides of `Unifier: …` or `The type is …`. Words alone are all label.
fn labelled(text: &str) -> (&str, &str) {
    let words = [" is ", " are "].into_iter().filter_map(|word| Some((text.find(word)?, word.len())));
    match colons(text).next().map(|at| (at, 1)).or(words.min()) {
        Some((at, length)) => (text[..at].trim(), text[at + length..].trim()),
        None if is_prose(text) => (text, ""),
        None => {
            text.split_once(['=', '{']).filter(|(label, _)| is_prose(label)).map_or(("", ""), |(label, _)| {
                let is_heading = HEADINGS
                    .iter()
                    .flat_map(|it| it.0.split(' '))
                    .any(|it| label.to_lowercase().contains(it));
                if is_heading {
                    (label, text[label.len()..].trim_start_matches(['=', ' ']))
                } else {
                    ("", "")
                }
            })
        }
    }
}

fn no_subterm(text: &str) -> String {
    let advice = if text.replace(' ', "").contains("(+)") || text.replace(' ', "").contains("(*)") {
        "In this exercise an operator takes both its operands at once."
    } else {
        "Copy it as the question has it. You may write `...` for a part of it."
    };
    format!("`{}` is no subterm of this expression. {advice}", text.trim())
}
