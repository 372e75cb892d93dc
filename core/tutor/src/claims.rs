//! What a lesson claims of a type or of equations, compared with the engine's answer by meaning.

use crate::types::unifier::{Equation, Unifier};
use crate::types::{Reader, Term, Writer, is_variant, printed};
use typewalk_core::view::bench::Bench;
use typewalk_core::view::worksheet::plain;
use typewalk_core::{ErrorKind, Notation, Units};

pub(crate) const TOO_LARGE: &str = "the types grow too large to compare";

/// Whether two types are the same up to renaming. Those that are not plain are compared as text, up to
/// spacing and the names of variables.
pub fn same_type(claimed: &str, actual: &str) -> Result<bool, String> {
    let Ok(expected) = printed(actual) else { return Ok(outline(claimed) == outline(actual)) };
    match Reader::knowing([&expected]).read(claimed) {
        Ok(claimed) => Ok(is_variant(&claimed, &expected)),
        Err(_) if Reader::default().read(claimed).is_ok() => Ok(false),
        Err(complaint) => Err(complaint),
    }
}

/// For each variable of a type in the order written, whether it is one of Standard ML's for equality, as `''a`.
pub fn equality_marks(ty: &str) -> Vec<bool> {
    let mut variables: Vec<&str> = Vec::new();
    for word in
        ty.split(|it: char| !it.is_alphanumeric() && !"_'".contains(it)).filter(|word| word.starts_with('\''))
    {
        variables.extend((!variables.contains(&word)).then_some(word));
    }
    variables.iter().map(|name| name.starts_with("''")).collect()
}

fn outline(text: &str) -> Vec<String> {
    let text = text.replace('→', "->").replace('×', "*").replace('⇒', "=>");
    // `μ` and an exponent are no part of the variable that they touch.
    let is_part =
        |next: char| (next.is_alphanumeric() || "_'".contains(next)) && !"μ⁰¹²³⁴⁵⁶⁷⁸⁹".contains(next);
    let letters: Vec<char> = text.chars().collect();
    let tokens = letters.chunk_by(|&one, &next| is_part(one) && is_part(next)).map(String::from_iter);
    let mut variables: Vec<String> = Vec::new();
    let numbered = tokens.filter(|token| !token.trim().is_empty()).map(|token| {
        if !token.starts_with(|first| first == '\'' || ('α'..='ω').contains(&first) && first != 'μ') {
            return token.to_lowercase();
        }
        if !variables.contains(&token) {
            variables.push(token.clone());
        }
        format!("'{}", variables.iter().take_while(|&met| *met != token).count())
    });
    numbered.collect()
}

/// Checks a claim about equations. With neither claim they must have a solution.
pub fn check_equations(body: &str, solution: Option<&str>, error: Option<&str>) -> Result<(), String> {
    let overview = Bench::new(body, Units::Utf8).overview();
    let found = overview.problems.first().map(|problem| match problem.kind {
        ErrorKind::Mismatch => Ok("mismatch"),
        ErrorKind::Occurs => Ok("occurs"),
        _ => Err(plain(&problem.message)),
    });
    match (found.transpose()?, error) {
        (Some(found), Some(claimed)) if found == claimed && solution.is_none() => Ok(()),
        (Some(found), _) => Err(format!("these equations have no solution; the error is `{found}`")),
        (None, Some(_)) => Err("these equations have a solution".into()),
        (None, None) => solution.map_or(Ok(()), |solution| check_unifier(&equations(body)?.0, solution)),
    }
}

/// The equations of a text as the Unify page reads them, and the notation that they are in.
pub(crate) fn equations(text: &str) -> Result<(Vec<Equation>, Notation), String> {
    let read = Some(Reader::default().equations(text)?).filter(|(equations, _)| !equations.is_empty());
    read.ok_or_else(|| "expected equations between types".into())
}

/// Checks that `α = Int, β = γ` is a most general unifier.
pub(crate) fn check_unifier(given: &[Equation], solution: &str) -> Result<(), String> {
    let all = Term::apply("*", given.iter().flatten().cloned());
    // A name means in the solution what it means in the equations.
    let mut reader = Reader::default();
    for part in all.parts() {
        match part {
            Term::Variable(name) => reader.0.variables.push(name.clone()),
            Term::Apply(head, arguments) => reader.0.constructors.push((head.clone(), arguments.len())),
        }
    }
    let (claimed, _) = reader.equations(solution)?;
    if claimed.iter().any(|[left, _]| left.variable().is_none()) {
        return Err("each equation of a solution has a variable on its left".into());
    }
    let [claimed, actual] = [claimed, given.to_vec()].map(|it| Unifier::solving(it).map_err(|_| TOO_LARGE));
    let (claimed, actual, variables) = (claimed?, actual?, all.variables());
    match (&claimed.failure, &actual.failure) {
        (_, Some(_)) => Err("these equations have no solution".into()),
        (None, _) if is_variant(&claimed.image(&variables), &actual.image(&variables)) => Ok(()),
        _ => {
            let writer =
                Writer::new(if solution.contains('\'') { Notation::Ocaml } else { Notation::Textbook });
            let solved = actual.solved.iter().map(|(name, ty)| plain(&writer.mapping(name, ty)));
            Err(format!("the most general unifier is {{{}}}", solved.collect::<Vec<_>>().join(", ")))
        }
    }
}
