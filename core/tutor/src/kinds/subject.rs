//! The program that an exercise is about.

use crate::block::{AuthorError, Block};
use crate::claims::equality_marks;
use crate::sheet::TraceOf;
use crate::types::{Names, Term, Writer};
use typewalk_core::view::worksheet::{Assumption, Subterm, SubtermId, Worksheet, code, math, plain, rich};
use typewalk_core::view::{Overview, Problem, Rich};
use typewalk_core::{Algorithm, ErrorKind, Notation, Options, Preset, Syntax, System};

pub struct Subject {
    pub source: String,
    pub worksheet: Worksheet,
    pub overview: Overview,
}

impl Subject {
    pub fn new(source: &str, options: Options) -> Subject {
        let worksheet = Worksheet::new(source, &options);
        Subject { source: source.into(), overview: worksheet.overview(), worksheet }
    }

    /// The body of a block, which may fail to have a type but must be a program.
    pub fn of(block: &Block, options: Options) -> Result<Subject, AuthorError> {
        use ErrorKind::{Declaration, Limit, Syntax, Unbound, Unsupported};
        let subject = Subject::new(&block.body, options);
        match subject.problem() {
            Some(problem) if matches!(problem.kind, Syntax | Unbound | Declaration | Unsupported | Limit) => {
                Err(block.flaw(plain(&problem.message)))
            }
            _ if subject.overview.definitions.is_empty() => Err(block.flaw("this exercise needs a program")),
            _ => Ok(subject),
        }
    }

    /// For the kinds that show the types of its parts, and have no place for a constraint.
    pub fn unconstrained(block: &Block, options: Options) -> Result<Subject, AuthorError> {
        let subject = Subject::of(block, options)?;
        if subject.worksheet.has_classes() {
            return Err(block.flaw(
                "this kind of exercise has no classes and no signatures with variables; \
                 use `preset: haskell-simple`, or the kind `type`",
            ));
        }
        if subject.worksheet.has_equality_variables() {
            return Err(no_equality(block));
        }
        Ok(subject)
    }

    pub fn typed(self, block: &Block) -> Result<Subject, AuthorError> {
        match self.problem() {
            Some(problem) => {
                Err(block.flaw(format!("this program has no type: {}", plain(&problem.message))))
            }
            None => Ok(self),
        }
    }

    pub fn problem(&self) -> Option<&Problem> {
        self.overview.problems.first()
    }

    pub fn writer(&self) -> Writer {
        Writer { notation: self.overview.notation, has_nat: self.worksheet.options().preset == Preset::Tapl }
    }

    /// The last name, or no name for a final expression, and its type in OCaml's notation.
    pub fn result(&self) -> Option<(Option<&str>, &str)> {
        let answer = &self.overview.answer;
        let last = answer.bindings.last().map(|binding| (Some(&*binding.name), &*binding.ty));
        answer.ty.as_deref().map(|ty| (None, ty)).or(last)
    }

    /// The last type, in the reader's notation.
    pub fn written_type(&self) -> Rich {
        let mut results = self.overview.definitions.iter().flat_map(|definition| &definition.results);
        results.next_back().map(|result| result.ty.clone()).unwrap_or_default()
    }

    /// The subterms of a program that is one expression, the whole first.
    pub fn expression(&self, block: &Block, most: usize) -> Result<Vec<Subterm>, AuthorError> {
        self.worksheet
            .expression()
            .ok_or_else(|| block.flaw("this kind of exercise needs one expression"))?;
        let subterms = self.worksheet.subterms();
        match subterms.len() {
            count if count > most => {
                Err(block.flaw(format!("this has {count} subterms; the most is {most}")))
            }
            _ => Ok(subterms),
        }
    }

    pub fn trace(&self) -> TraceOf {
        let options = self.worksheet.options();
        let settings = [
            ("syntax", options.syntax.name()),
            ("system", options.system.name()),
            ("algorithm", options.algorithm.name()),
            ("generalize", options.generalize.name()),
            ("forall-intro", options.forall_intro.name()),
            ("break", options.broken.name()),
            ("notation", options.notation.name()),
        ];
        let hidden = [("preset", options.preset.name()), ("prelude", options.prelude)];
        let hidden = hidden.into_iter().filter(|&setting| !matches!(setting, ("preset", "none") | (_, "")));
        let settings =
            settings.into_iter().chain(hidden).map(|(name, value)| (name.into(), value.into())).collect();
        TraceOf { source: self.source.clone(), settings, is_equations: false }
    }
}

/// For the kinds that follow one algorithm, whichever the lesson steps through.
pub fn using(algorithm: Algorithm, block: &Block, mut options: Options) -> Result<Options, AuthorError> {
    if !matches!(options.system, System::Simple | System::Hm) {
        return Err(block.flaw("this kind of exercise is for the systems `simple` and `hm`"));
    }
    options.algorithm = algorithm;
    Ok(options)
}

fn no_equality(block: &Block) -> AuthorError {
    block.flaw("this kind of exercise has no place for an equality variable; use the kind `type`")
}

/// How to show a body that is made of types: in the exercise's language, or else as the body has them.
pub fn notation_of_types(block: &Block, options: &Options) -> Result<Notation, AuthorError> {
    if equality_marks(&block.body).contains(&true) {
        return Err(no_equality(block));
    }
    Ok(match (options.syntax, block.body.contains('\'')) {
        (Syntax::Haskell, false) if options.notation != Notation::Textbook => Notation::Haskell,
        (Syntax::Sml, true) => Notation::Sml,
        (_, true) => Notation::Ocaml,
        (_, false) => Notation::Textbook,
    })
}

pub fn too_large(block: &Block) -> AuthorError {
    block.flaw("the types of this program are too large for an exercise")
}

pub fn find(subterms: &[Subterm], id: SubtermId) -> Option<&Subterm> {
    subterms.iter().find(|subterm| subterm.id == id)
}

/// Stands for a subterm in stored answers. It counts subterms, so it does not depend on the units of ranges.
pub fn key(subterms: &[Subterm], id: SubtermId) -> String {
    (1 + subterms.iter().take_while(|subterm| subterm.id != id).count()).to_string()
}

/// A name in an environment.
#[derive(Clone, PartialEq)]
pub struct Entry {
    pub name: String,
    pub quantified: Vec<String>,
    pub ty: Term,
}

impl Entry {
    pub fn new(Assumption { name, quantified, ty }: &Assumption, names: &mut Names) -> Entry {
        let ty = ty.renamed(&mut |variable| names.of(variable));
        Entry { name: name.clone(), quantified: quantified.iter().map(|it| names.of(it)).collect(), ty }
    }

    pub fn has_free(&self, variable: &str) -> bool {
        self.ty.occurrences(variable) > 0 && !self.quantified.iter().any(|bound| bound == variable)
    }

    pub fn written(&self, writer: Writer) -> Rich {
        rich![code(&self.name), math(" : "), writer.quantifier(&self.quantified), writer.ty(&self.ty)]
    }
}
