//! Which names are variables, which are constants, and which take arguments.

use super::term::Term;
use crate::tree::Span;
use rustc_hash::FxHashMap;

pub const BASE_TYPES: [&str; 7] = ["int", "bool", "float", "char", "string", "unit", "exn"];
/// Known in any case of letters. But for `list`, a text may use their names for something else.
const USUAL: [(&str, usize); 6] =
    [("list", 1), ("ref", 1), ("option", 1), ("array", 1), ("stream", 1), ("sum", 2)];
/// What other languages call them.
const SYNONYMS: [(&str, &str); 5] =
    [("real", "float"), ("integer", "int"), ("boolean", "bool"), ("maybe", "option"), ("either", "sum")];
/// These are types even in capitals.
const TYPE_WORDS: &str = "nat real num integer boolean double str void";
const GREEK: &str = "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ρrho σsigma τtau φphi ψpsi ωomega";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    /// Any name may be a new constructor.
    #[default]
    Open,
    /// A constructor that is not known is a slip.
    Closed,
    /// The engine wrote it, so a name in lower case is never a variable.
    Printed,
}

/// What is known of names before a text is read.
#[derive(Clone, Debug, Default)]
pub struct Context {
    pub mode: Mode,
    /// Besides the usual ones, each with the number of its arguments.
    pub constructors: Vec<(String, usize)>,
    /// Names that are variables, however they look.
    pub variables: Vec<String>,
}

/// How a name was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    pub text: String,
    /// As it is first written, such as `Int` for `int`.
    pub written: String,
    /// Where it is first used.
    pub span: Span,
    pub arguments: usize,
    pub is_variable: bool,
    /// Whether a line `variables:` or `constants:` has a say.
    pub can_switch: bool,
    /// Whether one has overruled how it looks.
    pub is_switched: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Look {
    /// `'a`, `?a`, `α`
    Marked,
    /// `⟦x⟧`, `alpha`
    Unknown,
    /// `X`, `T1`, `Xs`
    Capital,
    /// `ARG`
    Capitals,
    /// `t1`, `t_f`, `tx`, `Tfun`
    Tagged,
    /// `a`, `x'`
    Letter,
    Word,
}

/// `α1` for `alpha1`.
pub fn greek_for(name: &str) -> Option<String> {
    let stem = stem(name);
    let mut letters = GREEK.split(' ').map(|entry| entry.split_at('α'.len_utf8()));
    let (letter, _) = letters.find(|(_, spelled)| spelled.eq_ignore_ascii_case(stem))?;
    Some(format!("{letter}{}", &name[stem.len()..]))
}

/// Without its subscript and its primes.
fn stem(name: &str) -> &str {
    name.split('_').next().unwrap_or(name).trim_end_matches(|it: char| it.is_numeric() || it == '\'')
}

fn is_among(words: &str, name: &str) -> bool {
    words.split(' ').any(|word| word.eq_ignore_ascii_case(name))
}

fn look(name: &str) -> Look {
    let (stem, is_capital) = (stem(name), name.starts_with(char::is_uppercase));
    let (letters, small) = (stem.chars().count(), stem.matches(char::is_lowercase).count());
    // No English word starts as `tfun` does.
    let is_tag = |tag: &str| match tag.as_bytes() {
        [] => name != "t",
        [_] => true,
        _ if BASE_TYPES.iter().any(|base| base.eq_ignore_ascii_case(tag)) => false,
        [b'a' | b'e' | b'i' | b'o' | b'u' | b'y' | b'h' | b'r' | b'w', ..] => {
            is_among("app arg else expr id if in out rec res result ret", tag)
        }
        [first, ..] => first.is_ascii_lowercase(),
    };
    match () {
        () if name.starts_with(|first| matches!(first, '\'' | '?' | '_' | 'α'..='ω' | 'ϑ' | 'ϕ' | 'ϵ')) => {
            Look::Marked
        }
        () if name.starts_with('⟦') || greek_for(name).is_some() => Look::Unknown,
        () if is_capital && letters <= 2 => Look::Capital,
        () if is_capital && small <= 1 && !is_among(TYPE_WORDS, name) => Look::Capitals,
        () if stem.strip_prefix(['t', 'T']).is_some_and(is_tag) => Look::Tagged,
        () if letters == 1 => Look::Letter,
        () => Look::Word,
    }
}

/// A constructor with arguments that is known.
pub const SURE_HEAD: u8 = 5;

/// The names of one text.
pub struct Names<'c> {
    pub context: &'c Context,
    /// In the order that they were met.
    pub all: Vec<Name>,
    index: FxHashMap<String, usize>,
}

impl<'c> Names<'c> {
    pub fn new(context: &'c Context) -> Self {
        Names { context, all: Vec::new(), index: FxHashMap::default() }
    }

    /// The constructors that a name may stand for, the likeliest first.
    pub fn known(&self, name: &str) -> Vec<(&'c str, usize)> {
        let own = self.context.constructors.iter().map(|(head, count)| (head.as_str(), *count));
        let all = own.chain(BASE_TYPES.map(|base| (base, 0))).chain(USUAL);
        let synonym = SYNONYMS.iter().find(|(other, _)| other.eq_ignore_ascii_case(name));
        let synonym = synonym.filter(|_| self.context.mode == Mode::Closed).map(|&(_, head)| head);
        let exact = all.clone().filter(|&(head, _)| head == name);
        let folded = all.clone().filter(|(head, _)| name.len() > 1 && head.eq_ignore_ascii_case(name));
        exact.chain(folded).chain(all.filter(|&(head, _)| Some(head) == synonym)).collect()
    }

    /// How likely a name is to take the arguments beside it, from 0 to [`SURE_HEAD`].
    pub fn rank(&self, name: &str) -> u8 {
        let known = self.known(name);
        match look(name) {
            Look::Marked => 0,
            _ if self.context.mode == Mode::Printed => SURE_HEAD,
            _ if known.iter().any(|&(_, count)| count > 0) => SURE_HEAD,
            _ if !known.is_empty() || name.starts_with(char::is_numeric) => 0,
            Look::Unknown => 0,
            Look::Word if name.starts_with(char::is_lowercase) => 4,
            Look::Word | Look::Capitals => 3,
            Look::Capital => 2,
            Look::Letter if "fght".contains(name) => 2,
            Look::Letter | Look::Tagged => 1,
        }
    }

    /// In an open text, a bare name that is not known is a variable until [`Self::settle`].
    pub fn apply(&mut self, name: &str, arguments: Vec<Term>, span: Span) -> Result<Term, String> {
        let (count, mode, known) = (arguments.len(), self.context.mode, self.known(name));
        if count == 0 && self.context.variables.iter().any(|variable| variable == name) {
            return Ok(Term::Variable(name.into()));
        }
        if let Some(&(head, _)) = known.iter().find(|&&(_, takes)| takes == count) {
            self.meet(head, name, span, count, false)?;
            return Ok(Term::apply(head, arguments));
        }
        let is_variable = match (mode, look(name), known.first()) {
            _ if name == "_" => return Err("Give this variable a name, such as `'a` or `X`.".into()),
            (Mode::Printed, look, _) => count == 0 && matches!(look, Look::Marked | Look::Capital),
            (Mode::Closed, _, Some(&(head, takes))) | (_, _, Some(&(head @ "list", takes))) => {
                return Err(miscounted(head, takes, "", count));
            }
            (Mode::Closed, Look::Word | Look::Capitals, _) => {
                return Err(format!(
                    "There is no type `{name}` here. A variable is one letter, such as `a` or `α`."
                ));
            }
            (Mode::Closed, ..) if count > 0 => {
                return Err(format!("Something is missing next to `{name}`: perhaps `->` or `*`."));
            }
            _ => count == 0,
        };
        if mode == Mode::Open {
            self.meet(name, name, span, count, count == 0)?;
        }
        Ok(if is_variable { Term::Variable(name.into()) } else { Term::apply(name, arguments) })
    }

    /// A new constructor takes as many arguments as it is first given.
    fn meet(
        &mut self,
        name: &str,
        written: &str,
        span: Span,
        arguments: usize,
        can_switch: bool,
    ) -> Result<(), String> {
        let index = *self.index.entry(name.into()).or_insert(self.all.len());
        if index == self.all.len() {
            self.all.push(Name {
                text: name.into(),
                written: written.into(),
                span,
                arguments,
                is_variable: false,
                can_switch,
                is_switched: false,
            });
        }
        match self.all[index].arguments {
            takes if takes == arguments || self.context.mode != Mode::Open => Ok(()),
            takes => Err(miscounted(name, takes, " where it is first used", arguments)),
        }
    }

    /// Decides which bare names are variables. In equations, a letter may be a constant: beside `X` or `α`, as in
    /// Prolog; and up to `e`, beside `x` under a predicate `P`, as in logic.
    pub fn settle(&mut self, are_equations: bool, declared: &[(String, bool)]) {
        let is_late =
            |name: &str| look(name) == Look::Letter && name.starts_with(['u', 'v', 'w', 'x', 'y', 'z']);
        let bare = || self.all.iter().filter(|name| name.can_switch).map(|name| name.text.as_str());
        let is_logic = are_equations
            && bare().any(is_late)
            && self.all.iter().any(|name| {
                name.arguments > 0 && name.text.starts_with(['P', 'Q', 'R']) && name.text.len() == 1
            });
        let has_marked = are_equations
            && bare().any(|name| matches!(look(name), Look::Marked | Look::Capital | Look::Capitals));
        for name in self.all.iter_mut().filter(|name| name.can_switch) {
            let by_look = match look(&name.text) {
                Look::Word => false,
                Look::Letter | Look::Capital if is_logic => {
                    !matches!(name.text.as_bytes()[0], b'a'..=b'e' | b'A'..=b'E')
                }
                Look::Letter => !has_marked,
                _ => true,
            };
            name.is_variable =
                declared.iter().rfind(|(it, _)| *it == name.text).map_or(by_look, |&(_, is)| is);
            name.is_switched = name.is_variable != by_look;
        }
    }

    pub fn settled(&self, term: &Term) -> Term {
        let is_constant = |&index: &usize| self.all[index].can_switch && !self.all[index].is_variable;
        term.substituted(&mut |name| {
            self.index.get(name).is_some_and(is_constant).then(|| Term::constant(name))
        })
    }
}

fn miscounted(name: &str, takes: usize, place: &str, given: usize) -> String {
    let noun = if takes == 1 { "argument" } else { "arguments" };
    format!("`{name}` takes {takes} {noun}{place}, but here it has {given}.")
}
