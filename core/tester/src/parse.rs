//! Reads the programs of `picked.txt`, which are written just as `Term::source` writes them.

use crate::term::{Form, Term};

pub fn parse(source: &str) -> Option<Term> {
    let spaced = source.replace('(', " ( ").replace(')', " ) ").replace(',', " , ");
    let words: Vec<_> = spaced.split_whitespace().collect();
    let mut parser = Parser(&words);
    parser.term().filter(|_| parser.0.is_empty())
}

struct Parser<'a>(&'a [&'a str]);

impl Parser<'_> {
    fn term(&mut self) -> Option<Term> {
        let (form, parts) = if self.takes("fun") {
            (Form::Fun(self.name("->")?), vec![self.term()?])
        } else if self.takes("let") {
            let form = if self.takes("rec") { Form::LetRec } else { Form::Let };
            (form(self.name("=")?), vec![self.before("in")?, self.term()?])
        } else if self.takes("if") {
            (Form::If, vec![self.before("then")?, self.before("else")?, self.term()?])
        } else if self.takes("match") {
            let (list, empty) = (self.before("with [] ->")?, self.before("|")?);
            (Form::Match(self.name("::")?, self.name("->")?), vec![list, empty, self.term()?])
        } else {
            let left = self.application()?;
            let operators =
                [("+", Form::Add), ("*", Form::Multiply), ("<=", Form::AtMost), ("::", Form::Cons)];
            let Some((_, form)) = operators.into_iter().find(|(sign, _)| self.takes(sign)) else {
                return Some(left);
            };
            (form, vec![left, self.application()?])
        };
        Some(Term::new(form, parts))
    }

    fn application(&mut self) -> Option<Term> {
        let projection =
            [("fst", Form::First), ("snd", Form::Second)].into_iter().find(|(name, _)| self.takes(name));
        let mut term = self.atom()?;
        if let Some((_, form)) = projection {
            term = Term::new(form, [term]);
        }
        while let Some(argument) = self.atom() {
            term = Term::new(Form::App, [term, argument]);
        }
        Some(term)
    }

    fn atom(&mut self) -> Option<Term> {
        if self.takes("(") {
            let first = self.term()?;
            return match self.takes(",") {
                true => Some(Term::new(Form::Pair, [first, self.before(")")?])),
                false => self.takes(")").then_some(first),
            };
        }
        let form = match self.0.first()?.as_bytes() {
            b"true" => Form::Bool(true),
            b"false" => Form::Bool(false),
            b"[]" => Form::Nil,
            &[digit @ b'0'..=b'9'] => Form::Int(digit - b'0'),
            &[letter @ b'a'..=b'z'] => Form::Var(letter.into()),
            _ => return None,
        };
        self.0 = &self.0[1..];
        Some(Term::new(form, []))
    }

    fn before(&mut self, words: &str) -> Option<Term> {
        self.term().filter(|_| words.split(' ').all(|word| self.takes(word)))
    }

    fn name(&mut self, next: &str) -> Option<char> {
        let Form::Var(name) = self.atom()?.form else { return None };
        self.takes(next).then_some(name)
    }

    fn takes(&mut self, word: &str) -> bool {
        self.0.split_first().filter(|(first, _)| **first == word).map(|(_, rest)| self.0 = rest).is_some()
    }
}
