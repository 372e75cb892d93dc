//! Seeded OCaml programs. Each is built from the types that it should have, and so is well typed
//! until it is mutated.

#[macro_use]
mod node;
mod calls;
mod declarations;
mod definitions;
mod expressions;
mod labels;
mod modules;
mod mutation;
mod patterns;
mod scope;
mod tags;

use crate::ocaml::Signature;
use fastrand::Rng;
use node::{Level, Node, Part, Parts, Sort, joined};
use scope::Generator;

#[derive(Clone)]
pub struct Program {
    phrases: Vec<Node>,
    ends_in_expression: bool,
    double_semicolons: bool,
}

impl Program {
    /// It calls nothing that reads input, touches a file or exits, but it may loop or raise.
    pub fn well_typed(seed: u64) -> Program {
        Program::generate(Generator::new(seed))
    }

    /// Its types share constructors and fields, so it is well typed only if OCaml can tell them apart.
    fn with_shared_names(seed: u64) -> Program {
        let mut generator = Generator::new(seed);
        generator.shares_names = true;
        Program::generate(generator)
    }

    fn generate(mut generator: Generator) -> Program {
        let count = if generator.shares_names { 2..=4 } else { 0..=3 };
        let mut phrases = generator.several(count, Generator::declaration);
        if generator.has_tags {
            phrases.extend(generator.several(1..=2, Generator::tags_declaration));
        }
        if generator.has_modules {
            phrases.extend(generator.several(0..=1, Generator::abstract_module));
            phrases.extend(generator.several(1..=2, Generator::module));
        }
        phrases.extend(generator.several(1..=4, Generator::top_level_definition));
        let ends_in_expression = generator.chance(25);
        if ends_in_expression {
            let goal = generator.any_type(2);
            phrases.push(generator.expression(&goal, 3));
        }
        Program { phrases, ends_in_expression, double_semicolons: generator.chance(30) }
    }

    /// The well-typed program of this seed after a slip or two, which may leave it well typed.
    pub fn mutated(seed: u64) -> Program {
        Program::well_typed(seed).with_slips(seed)
    }

    fn with_slips(mut self, seed: u64) -> Program {
        let mut random = Rng::with_seed(!seed);
        for _ in 0..random.usize(1..=2) {
            mutation::mutate(&mut self.phrases, &mut random);
        }
        self
    }

    /// Well typed, with modules, polymorphic variants, or both.
    fn beyond_the_core(seed: u64) -> Program {
        let mut generator = Generator::new(seed);
        (generator.has_modules, generator.has_tags) = (seed % 3 != 1, seed % 3 != 2);
        Program::generate(generator)
    }

    /// Well typed, with functions that have labelled and optional parameters, and calls of those.
    fn with_labels(seed: u64) -> Program {
        let mut generator = Generator::new(seed);
        let phrases = generator.several(1..=2, Generator::labelled_function).concat();
        Program { phrases, ends_in_expression: false, double_semicolons: false }
    }

    /// Like [`Program::any`], but one ten in three goes beyond the core, and most of another has labels.
    pub fn of_the_whole_language(seed: u64) -> Program {
        match (seed / 10 % 3, seed % 10) {
            (1, 0..4) => Program::beyond_the_core(seed),
            (1, _) => Program::beyond_the_core(seed).with_slips(seed),
            (2, 0..2) => Program::with_labels(seed),
            (2, 5..) => Program::with_labels(seed).with_slips(seed),
            _ => Program::any(seed),
        }
    }

    /// Of ten, three are well typed, one shares names, and six are mutated.
    pub fn any(seed: u64) -> Program {
        match seed % 10 {
            0..3 => Program::well_typed(seed),
            3 => Program::with_shared_names(seed),
            _ => Program::mutated(seed),
        }
    }

    pub fn source(&self) -> String {
        self.text("")
    }

    /// With a final expression bound to a name, so that `ocamlc -i` shows its type.
    pub fn without_bare_expression(&self) -> String {
        self.text(&format!("let {} = ", Signature::FINAL))
    }

    fn text(&self, before_expression: &str) -> String {
        let mut lines: Vec<_> = self.phrases.iter().map(Node::text).collect();
        if let Some(last) = lines.last_mut().filter(|_| self.ends_in_expression) {
            *last = format!(";; {before_expression}{last}");
        }
        lines.join(if self.double_semicolons { ";;\n" } else { "\n" }).replace(";;\n;; ", ";;\n") + "\n"
    }

    /// Programs that lack a phrase or a part of one, for finding the least that shows a fault.
    pub fn smaller(&self) -> Vec<Program> {
        let mut programs = Vec::new();
        for (index, phrase) in self.phrases.iter().enumerate() {
            let mut without = self.clone();
            without.phrases.remove(index);
            without.ends_in_expression &= index + 1 < self.phrases.len();
            programs.push(without);
            programs.extend(mutation::simplifications(phrase).into_iter().map(|simpler| {
                let mut program = self.clone();
                program.phrases[index] = simpler;
                program
            }));
        }
        let length = self.source().len();
        programs.retain(|program| !program.phrases.is_empty() && program.source().len() < length);
        programs.sort_by_cached_key(|program| program.source().len());
        programs
    }
}

#[test]
fn ocaml_accepts_every_unmutated_program() {
    let sources: Vec<_> = (0..500).map(|seed| Program::well_typed(seed).source()).collect();
    for (source, verdict) in sources.iter().zip(crate::ocaml::verdicts(&sources)) {
        assert_eq!(verdict.err(), None, "\n{source}");
    }
}

#[test]
fn ocaml_accepts_the_modules_and_the_polymorphic_variants() {
    let sources: Vec<_> = (0..200).map(|seed| Program::beyond_the_core(seed).source()).collect();
    for (source, verdict) in sources.iter().zip(crate::ocaml::verdicts(&sources)) {
        assert_eq!(verdict.err(), None, "\n{source}");
    }
    for construct in [" : sig val", "(X : sig", "include ", "\nopen ", ".make", "with `K", "with `W", "[ `"] {
        assert!(sources.iter().any(|source| source.contains(construct)), "no program has {construct}");
    }
}

#[test]
fn ocaml_accepts_the_labels() {
    let sources: Vec<_> = (0..200).map(|seed| Program::with_labels(seed).source()).collect();
    for (source, verdict) in sources.iter().zip(crate::ocaml::verdicts(&sources)) {
        assert_eq!(verdict.err(), None, "\n{source}");
    }
    for construct in [" ~l0:", " ?l1:(", " |> ", "(fun call -> call"] {
        assert!(sources.iter().any(|source| source.contains(construct)), "no program has {construct}");
    }
}

#[test]
fn the_programs_use_the_whole_language() {
    let text: String = (0..500).map(|seed| Program::well_typed(seed).source()).collect();
    let constructs = "let rec , and ,function ,try , when , as ,' .. ',mutable , with f,exception E,| exception ,\
                      while ,for ,[|,lazy ,assert ,begin ,Printf.,List.,Hashtbl., := , <- ,: 'a,let ( ";
    for construct in constructs.split(',') {
        assert!(text.contains(construct), "no program has `{construct}`");
    }
}
