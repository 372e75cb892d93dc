//! Exercises made from a seed. A link holds only the seed, so what a seed gives must never change: a
//! better generator would be a new version beside this one.

mod programs;
mod types;

use crate::dice::Dice;
use crate::types::unifier::Unifier;
use crate::types::{Names, Term, Writer, is_instance, printed};
use programs::{Maker, Program};
use serde::Deserialize;
use typewalk_core::catalog::{Choice, Menu};
use typewalk_core::view::accepted;
use typewalk_core::view::worksheet::{Worksheet, plain};
use typewalk_core::{Algorithm, Notation, Options, Syntax};

/// The last is the kind `constraints` under `by-hand`.
pub const KINDS: [&str; 11] = [
    "type",
    "typable",
    "constraints",
    "unify",
    "generalize",
    "instances",
    "derivation",
    "inhabit",
    "quiz",
    "worked",
    "equations",
];
const LEVELS: [(&str, &str); 3] = [("1", "Easy"), ("2", "Medium"), ("3", "Hard")];
const SYNTAXES: [(&str, &str); 4] = [
    ("ocaml", "OCaml"),
    ("sml", "Standard ML"),
    ("haskell", "Haskell, without classes"),
    ("notes", "Schwartzbach’s notes"),
];

/// Candidates are drawn until one makes a good exercise. Far fewer than this are ever needed.
const MOST_DRAWS: usize = 200_000;

#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct Draw {
    pub kind: String,
    /// From 1.
    pub level: u32,
    pub seed: u32,
    /// `notes`, `ocaml`, `sml` or `haskell`.
    pub syntax: String,
}

/// What a student may choose: the fields of a [`Draw`] but its seed.
pub fn menus() -> [Menu; 3] {
    let kinds = crate::kinds::KINDS.iter().filter(|kind| KINDS.contains(&kind.name));
    let mut kinds: Vec<_> = kinds.map(|kind| (kind.name, kind.label)).collect();
    let place = kinds.iter().take_while(|(name, _)| *name != "worked").count();
    kinds.insert(place, ("equations", "Write the equations by hand"));
    let choice = |&(value, label)| Choice { value, label, description: "", implies: Vec::new() };
    [("kind", "Exercise", &kinds[..]), ("level", "Level", &LEVELS), ("syntax", "Syntax", &SYNTAXES)].map(
        |(option, label, all)| Menu {
            option,
            label,
            prominent: true,
            choices: all.iter().map(choice).collect(),
        },
    )
}

/// The text of an exercise, or what is wrong with the request.
pub fn exercise(Draw { kind, level, seed, syntax }: &Draw) -> Result<String, String> {
    if !(1..=LEVELS.len() as u32).contains(level) {
        return Err(format!("There is no level {level}; use 1, 2 or 3."));
    }
    if !SYNTAXES.iter().any(|(name, _)| name == syntax) {
        return Err(format!("Practice has no syntax `{syntax}`; use notes, ocaml, sml or haskell."));
    }
    let notation = match &**syntax {
        "ocaml" => Notation::Ocaml,
        "sml" => Notation::Sml,
        "haskell" => Notation::Haskell,
        _ => Notation::Textbook,
    };
    let mut dice = Dice::new(*seed);
    let mut drawer = Drawer { is_negative: dice.one_in(2), dice, level: *level as usize - 1, notation };
    let draw = match &**kind {
        "type" => Drawer::typed_function,
        "typable" => Drawer::doubtful_function,
        "constraints" | "derivation" | "quiz" => Drawer::small_function,
        "worked" => Drawer::exam_question,
        "equations" => Drawer::plain_function,
        "unify" => Drawer::equations,
        "generalize" => Drawer::definition,
        "instances" => Drawer::schemes,
        "inhabit" => Drawer::proposition,
        _ => return Err(format!("Practice has no kind `{kind}`; use {}.", KINDS.join(", "))),
    };
    // Standard ML has no `fst`, and its `#1` cannot take just any pair.
    let is_written = |body: &String| syntax != "sml" || !body.contains("fst") && !body.contains("snd");
    let body = (0..MOST_DRAWS)
        .find_map(|_| draw(&mut drawer).filter(is_written))
        .ok_or("This seed gives no exercise. Try another.")?;
    let lines: Vec<_> = body.trim().lines().map(str::trim_end).collect();
    let algorithm = if kind == "quiz" { ["wand", "j", "w"][drawer.level] } else { "wand" };
    let algorithm = if body.contains("let ") { "j" } else { algorithm };
    let (kind, algorithm) = match &**kind {
        "worked" => ("worked", "by-hand"),
        "equations" => ("constraints", "by-hand"),
        kind => (kind, algorithm),
    };
    let language = match (kind, &**syntax) {
        ("inhabit", "haskell") => "syntax: haskell".into(),
        // Equations between ⟦e⟧ are read only in the books' notations.
        ("constraints", "haskell") if algorithm == "wand" => {
            "preset: haskell-simple\nnotation: textbook".into()
        }
        (_, "haskell") => "preset: haskell-simple".into(),
        _ => format!("syntax: {syntax}"),
    };
    Ok(format!(
        "kind: {kind}\n{language}\nalgorithm: {algorithm}\n---\n{}",
        lines.join("\n").replace("\n end", "\nend")
    ))
}

struct Drawer {
    dice: Dice,
    level: usize,
    /// That of the syntax.
    notation: Notation,
    /// Whether the answer is to be that there is no type, no unifier or no term.
    is_negative: bool,
}

fn in_notes() -> Options {
    let mut options = Options::default();
    (options.syntax, options.algorithm) = (Syntax::Notes, Algorithm::J);
    options
}

fn type_of(program: &Program) -> Option<Term> {
    printed(&accepted(&program.notes(), &in_notes())?.ty?).ok()
}

/// The type of a program that has no padding.
fn worthy_type(program: &Program) -> Option<Term> {
    (program.uses_every_name() && !program.is_idle()).then(|| type_of(program)).flatten()
}

impl Drawer {
    fn maker(&mut self, is_logical: bool) -> Maker<'_> {
        Maker { dice: &mut self.dice, level: self.level, is_logical, scope: Vec::new() }
    }

    fn written(&self, program: &Program) -> String {
        match self.notation {
            Notation::Ocaml => program.ocaml(),
            Notation::Haskell => program.haskell(),
            Notation::Sml => program.sml(),
            _ => program.notes(),
        }
    }

    fn writer(&self) -> Writer {
        Writer::new(if self.notation.is_ml() { Notation::Ocaml } else { self.notation })
    }

    fn unknowns(&self) -> Vec<&'static str> {
        let all = match self.notation {
            Notation::Ocaml | Notation::Sml => ["'a", "'b", "'c", "'d", "'e"],
            Notation::Haskell => ["a", "b", "c", "d", "e"],
            _ => ["α", "β", "γ", "δ", "ε"],
        };
        all[..3 + self.level].into()
    }

    fn function(&mut self) -> Program {
        let (parameters, size): (&[_], _) =
            [(&["x", "y"][..], 2), (&["f", "x", "y"], 4), (&["f", "g", "x"], 6)][self.level];
        if self.level < 2 || !self.dice.one_in(3) {
            return self.maker(false).function(parameters, size);
        }
        let mut maker = Maker { scope: vec!["g", "x"], ..self.maker(false) };
        let value = maker.function(&["y"], 2);
        let [one, other] = [0, 1].map(|size| Program::Name("f").call(maker.expression(size)));
        Program::Let("f", Box::new([value, one.pair(other)])).under(&["g", "x"])
    }

    fn typed_function(&mut self) -> Option<String> {
        let program = self.function();
        let ty = worthy_type(&program)?;
        (ty.variables().len() >= self.level.max(1) && ty.size() <= 11 + 7 * self.level)
            .then(|| self.written(&program))
    }

    /// A program with no type is one slip away from one that has.
    fn doubtful_function(&mut self) -> Option<String> {
        let mut program = self.function();
        worthy_type(&program)?;
        if self.is_negative {
            self.maker(false).spoil(&mut program);
        }
        let is_fit = program.uses_every_name()
            && !program.is_idle()
            && type_of(&program).is_none() == self.is_negative;
        is_fit.then(|| self.written(&program))
    }

    fn small_function(&mut self) -> Option<String> {
        let (parameters, size): (&[_], _) =
            [(&["x"][..], 2), (&["f", "x"], 3), (&["f", "x", "y"], 4)][self.level];
        let program = self.maker(false).function(parameters, size);
        (worthy_type(&program)?.size() <= 9 + 4 * self.level).then(|| self.written(&program))
    }

    /// Of the forms that every course has a rule for.
    fn plain_function(&mut self) -> Option<String> {
        let program = self.plain_program()?;
        Some(self.written(&program))
    }

    fn plain_program(&mut self) -> Option<Program> {
        let (parameters, size): (&[_], _) =
            [(&["f", "x"][..], 2 + self.dice.below(2)), (&["f", "x", "y"], 4), (&["f", "g", "x"], 5)]
                [self.level];
        let program = Maker { level: self.level.min(1), ..self.maker(false) }.function(parameters, size);
        (program.is_plain() && program.calls() >= 2 && worthy_type(&program)?.size() <= 11 + 5 * self.level)
            .then_some(program)
    }

    /// At the second level, some have no type. At the last, some have a polymorphic `let`.
    fn exam_question(&mut self) -> Option<String> {
        if self.level < 2 || self.is_negative {
            let mut program = self.plain_program()?;
            let is_spoiled = self.is_negative && self.level == 1;
            if is_spoiled {
                self.maker(false).spoil(&mut program);
            }
            let is_fit =
                program.uses_every_name() && !program.is_idle() && type_of(&program).is_none() == is_spoiled;
            return is_fit.then(|| self.written(&program));
        }
        let mut maker = Maker { scope: vec!["g", "x"], level: 0, ..self.maker(false) };
        let value = maker.function(&["y"], 1);
        let [one, other] = [0, 1].map(|size| Program::Name("f").call(maker.expression(size)));
        let program = Program::Let("f", Box::new([value, one.pair(other)])).under(&["g", "x"]);
        worthy_type(&program).filter(|ty| program.is_plain() && ty.size() <= 21)?;
        let found = Worksheet::new(&program.notes(), &in_notes()).generalization(Some("f"))?;
        (!found.result.quantified.is_empty()).then(|| self.written(&program))
    }

    fn definition(&mut self) -> Option<String> {
        let (outer, inner): (&[_], &[_]) =
            [(&["g"][..], &["x"][..]), (&["g"], &["x", "y"]), (&["g", "h"], &["x", "y"])][self.level];
        let size = 2 + self.level;
        let value = Maker { scope: outer.into(), ..self.maker(false) }.function(inner, size);
        let program = Program::Let("f", Box::new([value, Program::Name("f")])).under(outer);
        worthy_type(&program).filter(|ty| ty.size() <= 24)?;
        let found = Worksheet::new(&program.notes(), &in_notes()).generalization(Some("f"))?;
        let variables = found.result.ty.variables().len();
        let quantified = found.result.quantified.len();
        let is_mixed = 0 < quantified && quantified < variables;
        (variables >= 2 + self.level / 2 && (is_mixed || self.level == 0)).then(|| self.written(&program))
    }

    fn equations(&mut self) -> Option<String> {
        let (names, mut meanings) = (self.unknowns(), Vec::new());
        let mut equations: Vec<[Term; 2]> = Vec::new();
        for _ in 0..=self.level {
            let size = 2 + self.dice.below(2);
            let ty = types::random(&mut self.dice, size, &names[..1]);
            equations.push([(); 2].map(|()| types::blurred(&mut self.dice, &ty, &names[1..], &mut meanings)));
        }
        if self.is_negative {
            let (leaf, side) = (types::random(&mut self.dice, 0, &names), self.dice.below(2));
            let spoiled = &mut equations[self.dice.below(self.level + 1)][side];
            *spoiled = types::spoiled(&mut self.dice, spoiled, &leaf);
        }
        let end = Unifier::solving(equations.clone()).ok()?;
        let is_fit = end.failure.is_some() == self.is_negative
            && end.solved.len() + usize::from(self.is_negative) >= 2 + self.level
            && equations.iter().all(|[left, right]| left != right);
        let lines = equations.iter().map(|equation| plain(&self.writer().equation(equation)));
        is_fit.then(|| lines.collect::<Vec<_>>().join("\n"))
    }

    fn schemes(&mut self) -> Option<String> {
        let names = self.unknowns();
        let base = types::random(&mut self.dice, 2 + self.level, &names[..1]);
        let mut all: Vec<Term> = Vec::new();
        for _ in 0..3 + self.level {
            let mut ty = types::blurred(&mut self.dice, &base, &names[1..], &mut Vec::new());
            if self.dice.one_in(3) {
                let leaf = types::variable(&mut self.dice, &names[..2]);
                ty = types::spoiled(&mut self.dice, &ty, &leaf);
            }
            let mut fresh = Names::new(self.writer().notation);
            all.push(ty.renamed(&mut |name| fresh.of(name)));
        }
        let pairs =
            || all.iter().enumerate().flat_map(|(at, one)| all[..at].iter().map(move |other| (one, other)));
        let related =
            pairs().filter(|(one, other)| is_instance(one, other) || is_instance(other, one)).count();
        let is_fit = pairs().all(|(one, other)| one != other) && (2..pairs().count()).contains(&related);
        is_fit.then(|| all.iter().map(|ty| plain(&self.writer().ty(ty))).collect::<Vec<_>>().join("\n"))
    }

    fn proposition(&mut self) -> Option<String> {
        let (parameters, size): (&[_], _) =
            [(&["f", "g", "x"][..], 2), (&["f", "g", "x"], 4), (&["f", "g", "x"], 5)][self.level];
        let size = size + self.dice.below(2);
        let program = self.maker(true).function(parameters, size);
        let mut ty = worthy_type(&program)
            .filter(|ty| ty.size() <= 15 + 3 * self.level && ty.variables().len() <= 5)?;
        let has = |name| ty.parts().any(|part| matches!(part, Term::Apply(head, _) if head == name));
        let lacks_sums = matches!(self.notation, Notation::Sml | Notation::Haskell);
        let needed = ["->", "*", if lacks_sums { "*" } else { "sum" }][self.level];
        // Standard ML's Basis has no sums.
        if !has(needed) || lacks_sums && has("sum") {
            return None;
        }
        // Most have a term, since finding one is the better exercise.
        if self.is_negative && self.dice.one_in(2) {
            let leaf = types::variable(&mut self.dice, &ty.variables());
            ty = types::spoiled(&mut self.dice, &ty, &leaf);
        }
        let mut names = Names::new(self.writer().notation);
        Some(plain(&self.writer().ty(&ty.renamed(&mut |name| names.of(name)))))
    }
}
