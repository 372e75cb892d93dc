//! The unknowns ⟦e⟧ of an expression, and the equations that a student writes between them.

use crate::types::unifier::Equation;
use crate::types::{Reader, unspelled};
use typewalk_core::view::worksheet::SubtermId;
use typewalk_syntax::terms::BASE_TYPES;

pub struct Unknown {
    /// As it is shown: `⟦f(x)⟧`, with primes after it if an earlier one looks the same.
    pub name: String,
    /// What may stand between brackets for it, without spaces.
    pub spellings: Vec<String>,
    /// What may stand for it without brackets: `t2`, or the name of a variable.
    pub short: String,
    pub subterms: Vec<SubtermId>,
}

impl Unknown {
    fn is_of_name(&self) -> bool {
        self.spellings.contains(&self.short)
    }

    fn primes(&self) -> usize {
        self.name.chars().rev().take_while(|&last| last == '′').count()
    }
}

pub struct Unknowns {
    pub all: Vec<Unknown>,
    pub reader: Reader,
}

impl Unknowns {
    /// Reads `[f] = t1 -> t2, a = b = c`. Of two subterms with one text, one that is near is meant.
    /// `whole` is the unknown that `w` stands for.
    pub fn equations(
        &self,
        text: &str,
        is_near: &dyn Fn(&Unknown) -> bool,
        whole: Option<&Unknown>,
    ) -> Result<Vec<Equation>, String> {
        let (mut preferred, far): (Vec<_>, Vec<_>) = self.all.iter().partition(|unknown| is_near(unknown));
        preferred.extend(far);
        let tags = self.all.iter().filter(|unknown| !unknown.is_of_name()).flat_map(|unknown| {
            ["t", "T", "t_", "T_"].map(|letter| (unknown.short.replacen('t', letter, 1), unknown))
        });
        let names = preferred.iter().filter(|it| it.is_of_name() && !BASE_TYPES.contains(&&*it.short));
        let names = names.map(|&unknown| (unknown.short.clone(), unknown));
        let aliases: Vec<_> = tags.chain(names).chain(whole.map(|whole| ("w".into(), whole))).collect();
        let mut reader = self.reader.clone();
        reader.0.variables = aliases.iter().map(|(alias, _)| alias.clone()).collect();
        let (equations, _) = reader.equations(&with_full_names(text, &preferred)?)?;
        let mut meaning = |name: &str| {
            let alias = aliases.iter().find(|(alias, _)| alias == name);
            alias.map_or_else(|| unspelled(name), |(_, unknown)| unknown.name.clone())
        };
        Ok(equations.iter().map(|sides| sides.each_ref().map(|side| side.renamed(&mut meaning))).collect())
    }
}

/// Puts the unknown's name for each `⟦e⟧`, `[e]` or `[[e]]` and the primes after it.
fn with_full_names(mut rest: &str, unknowns: &[&Unknown]) -> Result<String, String> {
    let mut text = String::new();
    while let Some((start, opener)) = rest.match_indices(['[', '⟦']).next() {
        let mut depth = 0;
        let closer = rest[start..].char_indices().find(|&(_, next)| {
            depth += i32::from("[⟦".contains(next)) - i32::from("]⟧".contains(next));
            depth == 0
        });
        let (end, closer) = closer.ok_or_else(|| format!("A `{opener}` is not closed."))?;
        let (inside, after) =
            (&rest[start + opener.len()..start + end], &rest[start + end + closer.len_utf8()..]);
        let marks = after.chars().map_while(|mark| ["'′’", "″", "‴"].iter().position(|it| it.contains(mark)));
        let (primes, letters): (usize, String) =
            (marks.map(|at| at + 1).sum(), inside.split_whitespace().collect());
        let doubled = letters.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        let find = |letters: &str| {
            let mut namesakes = unknowns.iter().filter(|it| it.spellings.iter().any(|it| it == letters));
            namesakes.find(|unknown| primes == 0 || unknown.primes() == primes)
        };
        let unknown = find(&letters).or_else(|| find(doubled?)).ok_or_else(|| {
            let term = doubled.unwrap_or(inside.trim()).replace('`', "");
            match primes {
                0 => format!(
                    "`{term}` is no subterm of this expression. A list type is written `list(a)` here."
                ),
                _ => format!("There is no unknown `⟦{term}⟧{}`.", "′".repeat(primes)),
            }
        })?;
        text.extend([&rest[..start], " ", &unknown.name, " "]);
        rest = after.trim_start_matches(['\'', '′', '’', '″', '‴']);
    }
    Ok(text + rest)
}
