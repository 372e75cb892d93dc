//! Reads a type as a student writes it: in either notation, with `a` or `alpha` for `α`.

use super::term::Term;
use super::write::{BASE_TYPES, GREEK};
use typewalk_syntax::tree::{Name, PhraseKind, TypeExpr, TypeKind};
use typewalk_syntax::{Dialect, parse_explicit, parse_with_units};

const LONGEST_TEXT: usize = 10_000;
const SPELLED: [&str; 8] = ["alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta"];
const CONSTRUCTORS: [(&str, usize); 8] = [
    ("list", 1),
    ("ref", 1),
    ("stream", 1),
    ("finbin", 1),
    ("infbin", 1),
    ("option", 1),
    ("array", 1),
    ("sum", 2),
];

/// What names mean in one exercise.
#[derive(Clone, Default)]
pub struct Reader {
    /// Bare names that stand for these variables.
    pub aliases: Vec<(String, String)>,
    /// With these, any other constructor is taken for a slip.
    constructors: Option<Vec<(String, usize)>>,
    /// The quantified variables in scope, the outermost first.
    bound: Vec<String>,
}

/// A type in which any constructor may occur.
pub fn read(text: &str) -> Result<Term, String> {
    Reader::default().read(text)
}

/// The variables of the outer `∀`, and the rest.
pub fn read_scheme(text: &str) -> Result<(Vec<String>, Term), String> {
    Reader::default().scheme(text)
}

impl Reader {
    /// Knows the usual constructors, and those of these types.
    pub fn knowing<'t>(types: impl IntoIterator<Item = &'t Term>) -> Reader {
        let usual = BASE_TYPES.iter().map(|&name| (name, 0)).chain(CONSTRUCTORS);
        let met = types.into_iter().flat_map(Term::parts).filter_map(|part| match part {
            Term::Apply(head, arguments) => Some((head.as_str(), arguments.len())),
            Term::Variable(_) => None,
        });
        let constructors = met.chain(usual).map(|(name, count)| (name.into(), count));
        Reader { constructors: Some(constructors.collect()), ..Reader::default() }
    }

    /// Lets `a` and `'a` stand for `α`, and so on, for the variables that the exercise shows.
    pub fn showing<'v>(mut self, variables: impl IntoIterator<Item = &'v str>) -> Reader {
        for name in variables {
            let index = GREEK.iter().position(|&letter| name.chars().eq([letter]));
            let latin = index
                .map_or(name.trim_start_matches('\'').into(), |at| char::from(b'a' + at as u8).to_string());
            self.aliases.extend([format!("'{latin}"), latin].map(|alias| (alias, name.into())));
        }
        self
    }

    pub fn read(&self, text: &str) -> Result<Term, String> {
        self.clone().term(&parse(text)?)
    }

    pub fn scheme(&self, text: &str) -> Result<(Vec<String>, Term), String> {
        let (mut ty, mut variables) = (parse(text)?, Vec::new());
        while let TypeKind::Forall(names, body) = ty.kind {
            variables.extend(names.into_iter().map(|name| self.variable(&name.text)));
            ty = *body;
        }
        Ok((variables, self.clone().term(&ty)?))
    }

    fn term(&mut self, ty: &TypeExpr) -> Result<Term, String> {
        match &ty.kind {
            TypeKind::Var(name) => self.name(name),
            TypeKind::Apply(name, arguments) if arguments.is_empty() => self.name(&name.text),
            TypeKind::Apply(name, arguments) => {
                self.allow(&name.text, arguments.len())?;
                self.apply(&name.text, arguments)
            }
            TypeKind::Arrow(from, to) => self.apply("->", [&**from, &**to]),
            TypeKind::Both(one, other) => self.apply("∧", [&**one, &**other]),
            TypeKind::Tuple(parts) => self.apply("*", parts),
            TypeKind::Forall(names, body) => self.quantified("∀", names, body),
            TypeKind::Exists(names, body) => self.quantified("∃", names, body),
            TypeKind::Record(fields) => {
                let mut fields: Vec<_> = fields.iter().map(|(label, ty)| (label.text.as_str(), ty)).collect();
                fields.sort_by_key(|&(label, _)| label);
                let (labels, types): (Vec<_>, Vec<_>) = fields.into_iter().unzip();
                self.apply(&format!("{{{}}}", labels.join("; ")), types)
            }
            TypeKind::Any => Err("Give each variable a name, such as `a`, in place of `_`.".into()),
            TypeKind::Given(..) | TypeKind::Dimension(_) | TypeKind::Alias(..) | TypeKind::Mu(..) => {
                Err("Only plain types can be compared here: no constraints, dimensions or cycles.".into())
            }
        }
    }

    fn apply<'t>(
        &mut self,
        head: &str,
        parts: impl IntoIterator<Item = &'t TypeExpr>,
    ) -> Result<Term, String> {
        let parts = parts.into_iter().map(|part| self.term(part));
        Ok(Term::Apply(head.into(), parts.collect::<Result<_, _>>()?))
    }

    fn quantified(&mut self, symbol: &str, names: &[Name], body: &TypeExpr) -> Result<Term, String> {
        let outer = self.bound.len();
        if outer + names.len() > 100 {
            return Err("This type has too many quantifiers.".into());
        }
        self.bound.extend(names.iter().map(|name| name.text.to_string()));
        let body = self.term(body)?;
        self.bound.truncate(outer);
        Ok((outer..outer + names.len())
            .rev()
            .fold(body, |body, depth| Term::apply(symbol, [bound(depth), body])))
    }

    fn name(&self, name: &str) -> Result<Term, String> {
        if let Some(depth) = self.bound.iter().rposition(|bound| bound == name) {
            return Ok(bound(depth));
        }
        let is_known = |name: &str| self.constructors.iter().flatten().any(|(known, _)| known == name);
        let is_alias = self.aliases.iter().any(|(alias, _)| alias == name);
        let is_word = name.starts_with(|first: char| first.is_ascii_alphabetic())
            && name.chars().filter(char::is_ascii_lowercase).count() > 1;
        if is_alias || !is_word && !is_known(name) {
            return Ok(Term::Variable(self.variable(name)));
        }
        let name = if is_known(&name.to_lowercase()) { name.to_lowercase() } else { name.into() };
        self.allow(&name, 0).map(|()| Term::constant(&name))
    }

    fn variable(&self, name: &str) -> String {
        self.aliases.iter().find(|(alias, _)| alias == name).map_or(name, |(_, variable)| variable).into()
    }

    fn allow(&self, name: &str, given: usize) -> Result<(), String> {
        let Some(constructors) = &self.constructors else { return Ok(()) };
        let mut counts = constructors.iter().filter(|(known, _)| known == name).map(|&(_, count)| count);
        match counts.clone().next() {
            _ if counts.any(|count| count == given) => Ok(()),
            None if given > 0 && name.chars().count() == 1 => {
                Err(format!("Something is missing next to `{name}`: perhaps `->` or `*`."))
            }
            None => {
                Err(format!("There is no type `{name}` here. A variable is one letter, such as `a` or `α`."))
            }
            Some(0) => Err(format!("`{name}` takes no argument. Is `->` or `*` missing next to it?")),
            Some(1) => Err(format!("`{name}` takes one argument, as in `{name}(a)` or `'a {name}`.")),
            Some(count) => Err(format!("`{name}` takes {count} arguments.")),
        }
    }
}

fn bound(depth: usize) -> Term {
    let letter = ["X", "Y", "Z", "U", "V", "W"][depth % 6];
    Term::constant(&if depth < 6 { letter.into() } else { format!("{letter}{}", depth / 6) })
}

fn parse(text: &str) -> Result<TypeExpr, String> {
    match text.trim() {
        "" => return Err("Write a type first.".into()),
        _ if text.len() > LONGEST_TEXT => return Err("This type is too long to compare.".into()),
        _ if text.contains('[') => return Err("A list type is written `list(a)` or `'a list`.".into()),
        _ => {}
    }
    // A declaration is the one place in a program where every form of type may stand.
    let source = format!("val t : {}", respelled(text));
    let parser = if text.contains('<') { parse_with_units } else { parse_explicit };
    let mut program = parser(&source, Dialect::Lambda).map_err(|error| {
        let complaint = error.message.replace("the program", "it").replace(" on line 1", "");
        format!("That cannot be read as a type. {complaint}")
    })?;
    match (program.phrases.pop().map(|phrase| phrase.kind), program.phrases.len()) {
        (Some(PhraseKind::Val(_, ty)), 0) => Ok(ty),
        _ => Err("Write one type, and nothing after it.".into()),
    }
}

/// The text on one line, with the parser's spelling of each word.
fn respelled(text: &str) -> String {
    let pieces = text.split_inclusive(|next: char| !next.is_alphanumeric() && !"_'".contains(next));
    let respelled = pieces.map(|piece| {
        let word = piece.trim_end_matches(|next: char| !next.is_alphanumeric() && !"_'".contains(next));
        let lower = word.to_lowercase();
        let spelling = match SPELLED.iter().position(|&spelled| spelled == word) {
            Some(index) => GREEK[index].to_string(),
            None if CONSTRUCTORS.iter().any(|&(name, _)| name == lower) => lower,
            // A weak variable.
            None if word.starts_with("'_") => word.replacen("'_", "'w_", 1),
            None => word.trim_start_matches(|first| first == '_' && word.len() > 1).into(),
        };
        spelling + &piece[word.len()..]
    });
    let plain_digit = |next: char| match next {
        '₀'..='₉' => char::from(b'0' + (next as u32 - '₀' as u32) as u8),
        '\n' | '\r' => ' ',
        _ => next,
    };
    respelled.collect::<String>().chars().map(plain_digit).collect()
}
