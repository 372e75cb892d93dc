//! The programs that are tested: a small part of OCaml, in which each construct has one spelling.

use std::ops::Range;

/// Each level has all that the earlier ones have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Lambda,
    Simple,
    Let,
    Rec,
    Data,
}

impl Level {
    pub const ALL: [Level; 5] = [Level::Lambda, Level::Simple, Level::Let, Level::Rec, Level::Data];

    pub fn name(self) -> &'static str {
        ["lambda", "simple", "let", "rec", "data"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Var(char),
    Fun(char),
    App,
    Int(u8),
    Bool(bool),
    If,
    Add,
    Multiply,
    AtMost,
    Let(char),
    /// Its definition is a function.
    LetRec(char),
    Pair,
    First,
    Second,
    Nil,
    Cons,
    /// With the names of the head and the tail. Its parts are the list, the arm for `[]`, and the other arm.
    Match(char, char),
}

impl Form {
    pub fn level(self) -> Level {
        use Form::*;
        match self {
            Var(_) | Fun(_) | App => Level::Lambda,
            Int(_) | Bool(_) | If | Add | Multiply | AtMost | Let(_) => Level::Simple,
            LetRec(_) => Level::Rec,
            Pair | First | Second | Nil | Cons | Match(..) => Level::Data,
        }
    }

    /// The text around and between its parts, which stand at each `_`.
    fn template(self) -> String {
        match self {
            Form::Var(name) => name.into(),
            Form::Fun(name) => format!("fun {name} -> _"),
            Form::App => "_ _".into(),
            Form::Int(value) => value.to_string(),
            Form::Bool(value) => value.to_string(),
            Form::If => "if _ then _ else _".into(),
            Form::Add => "_ + _".into(),
            Form::Multiply => "_ * _".into(),
            Form::AtMost => "_ <= _".into(),
            Form::Let(name) => format!("let {name} = _ in _"),
            Form::LetRec(name) => format!("let rec {name} = _ in _"),
            Form::Pair => "(_, _)".into(),
            Form::First => "fst _".into(),
            Form::Second => "snd _".into(),
            Form::Nil => "[]".into(),
            Form::Cons => "_ :: _".into(),
            Form::Match(head, tail) => format!("match _ with [] -> _ | {head} :: {tail} -> _"),
        }
    }

    pub fn arity(self) -> usize {
        match self {
            Form::Var(_) | Form::Int(_) | Form::Bool(_) | Form::Nil => 0,
            Form::Fun(_) | Form::First | Form::Second => 1,
            Form::If | Form::Match(..) => 3,
            _ => 2,
        }
    }

    /// The names that it brings into scope in one of its parts.
    pub fn binds(self, part: usize) -> Vec<char> {
        match (self, part) {
            (Form::Fun(name) | Form::LetRec(name), _) | (Form::Let(name), 1) => vec![name],
            (Form::Match(head, tail), 2) => vec![head, tail],
            _ => Vec::new(),
        }
    }

    /// From 0, for what reaches as far to the right as it can, to 3 for an atom.
    fn tightness(self) -> u8 {
        match self {
            Form::Fun(_) | Form::If | Form::Let(_) | Form::LetRec(_) | Form::Match(..) => 0,
            Form::Add | Form::Multiply | Form::AtMost | Form::Cons => 1,
            Form::App | Form::First | Form::Second => 2,
            _ => 3,
        }
    }

    /// There are more parentheses than OCaml needs, so that a parser needs no precedence between operators.
    fn encloses(self, part: usize, inner: Form) -> bool {
        let needed = match (self, part) {
            (Form::Fun(_), _) | (Form::Let(_) | Form::LetRec(_), 1) => 0,
            (Form::Let(_) | Form::LetRec(_), _) => u8::from(!matches!(inner, Form::Fun(_))),
            (Form::If | Form::Match(..) | Form::Pair, _) => 1,
            (Form::App, 0) if inner == Form::App => 2,
            (Form::App | Form::First | Form::Second, _) => 3,
            _ => 2,
        };
        inner.tightness() < needed
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    pub form: Form,
    pub parts: Vec<Term>,
}

/// A subterm, by the part that is taken at each level, and the names that are in scope there.
pub struct Place<'t> {
    pub term: &'t Term,
    pub path: Vec<usize>,
    pub scope: Vec<char>,
}

impl Term {
    pub fn new(form: Form, parts: impl Into<Vec<Term>>) -> Term {
        Term { form, parts: parts.into() }
    }

    pub fn identity() -> Term {
        Term::new(Form::Fun('x'), [Term::new(Form::Var('x'), [])])
    }

    pub fn size(&self) -> usize {
        1 + self.parts.iter().map(Term::size).sum::<usize>()
    }

    pub fn has(&self, is_wanted: fn(Form) -> bool) -> bool {
        is_wanted(self.form) || self.parts.iter().any(|part| part.has(is_wanted))
    }

    /// The lowest that has all its constructs.
    pub fn level(&self) -> Level {
        self.parts.iter().map(Term::level).fold(self.form.level(), Level::max)
    }

    /// Its own is the first.
    pub fn places(&self) -> Vec<Place<'_>> {
        (0..self.size()).map(|number| self.place(number)).collect()
    }

    /// They are numbered from 0, each before its parts.
    pub fn place(&self, mut number: usize) -> Place<'_> {
        let mut place = Place { term: self, path: Vec::new(), scope: Vec::new() };
        while number > 0 {
            let (term, mut part) = (place.term, 0);
            number -= 1;
            while number >= term.parts[part].size() {
                number -= term.parts[part].size();
                part += 1;
            }
            place.term = &term.parts[part];
            place.path.push(part);
            place.scope.extend(term.form.binds(part));
        }
        place
    }

    pub fn with(&self, path: &[usize], replacement: Term) -> Term {
        let mut whole = self.clone();
        *path.iter().fold(&mut whole, |term, &part| &mut term.parts[part]) = replacement;
        whole
    }

    pub fn source(&self) -> String {
        let mut text = String::new();
        self.write(&mut text, &mut |_, _| {});
        text
    }

    /// Where one of its own subterms stands in its source, without parentheses.
    pub fn span_of(&self, subterm: &Term) -> Range<usize> {
        let mut found = 0..0;
        self.write(&mut String::new(), &mut |term, span| {
            if std::ptr::eq(term, subterm) {
                found = span;
            }
        });
        found
    }

    fn write(&self, text: &mut String, note: &mut dyn FnMut(&Term, Range<usize>)) {
        let start = text.len();
        for (index, piece) in self.form.template().split('_').enumerate() {
            *text += piece;
            let Some(part) = self.parts.get(index) else { continue };
            let (open, close) = if self.form.encloses(index, part.form) { ("(", ")") } else { ("", "") };
            *text += open;
            part.write(text, note);
            *text += close;
        }
        note(self, start..text.len());
    }
}
