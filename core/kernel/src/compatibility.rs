//! Combinations of options and programs that make no sense. Each is refused with one that works.

use crate::{Algorithm, Break, ErrorKind, ForallIntro, Options, Preset, System};
use crate::{DefinitionKind, Form, Kernel, LoweringError, Predicate, Span, TypeTerm};

pub fn compatible(kernel: &Kernel, options: &Options) -> Result<(), LoweringError> {
    let Options { system, algorithm, broken, .. } = *options;
    let (system_name, algorithm_name) = (system.name(), algorithm.name());
    let is_teaching = algorithm != Algorithm::Constraints;
    let mut span = kernel.phrases.first().map_or(Span::default(), |phrase| phrase.span);
    let mut definitions = kernel.definitions.iter().map(|(_, definition)| definition);
    let scheme = definitions.find_map(|it| it.rigid.first().filter(|_| it.kind == DefinitionKind::Let));
    let has_sorts = kernel.types.sorts.is_some();
    let beyond = (has_sorts && is_teaching).then(|| inexpressible(kernel, algorithm)).flatten();
    let message = match (broken, kernel.needs_constraints) {
_ if has_sorts && !matches!(system, System::Hm | System::Simple) => format!("Standard ML has the systems `simple` and `hm` only. For `{system_name}`, use the syntax `ocaml`."),
_ if has_sorts && broken != Break::None => "No rule of Standard ML can be switched off. Use the syntax `ocaml`.".into(),
_ if has_sorts && !(options.prelude.is_empty() && options.preset == Preset::None) => "Standard ML takes no prelude and no preset. Put the declarations in the program.".into(),
_ if beyond.is_some() => { let (place, what) = beyond.unwrap_or_default(); span = place; format!("The algorithm `{algorithm_name}` cannot express {what}. Use the algorithm `constraints`.") }
        _ if kernel.classes.are_used && (system == System::Simple || broken != Break::None || options.forall_intro != ForallIntro::Hmx) => {
            span = kernel.needs_constraints.unwrap_or(span);
            "Haskell's classes have rules of their own. Use the system `hm`, with no rule changed; or for Haskell without classes, the preset `haskell-simple`.".into()
        }
        _ if system == System::Simple && scheme.is_some() => {
            span = scheme.map_or(span, |&variable| kernel.binders[variable].span);
            "In the system `simple` every name has one type, so none can be given a type scheme. Use the system `hm`.".into()
        }
        _ if is_teaching && !matches!(system, System::Hm | System::Simple) => format!(
            "The algorithm `{algorithm_name}` covers the systems `simple` and `hm` only. For `{system_name}`, use the algorithm `constraints`."
        ),
        _ if is_teaching && kernel.first_row.is_some() => {
span = kernel.first_row.unwrap_or(span);
format!("The algorithm `{algorithm_name}` has no polymorphic variants and no objects. Use the algorithm `constraints`.")
}
        (_, Some(local)) if is_teaching && kernel.definitions.iter().any(|(_, it)| !it.opens.is_empty()) => {
            span = local;
            format!("The algorithm `{algorithm_name}` does not check that a local module's types stay inside it. Use the algorithm `constraints`.")
        }
        (_, Some(annotation)) if is_teaching => {
            span = annotation;
            format!("The algorithm `{algorithm_name}` handles plain annotations only. For this one, use the algorithm `constraints`.")
        }
        (Break::SideCondition, _) if system == System::Simple => {
            "The system `simple` never generalises, so it has no side condition to break. Use the system `hm`.".into()
        }
        (Break::SideCondition, _) if system == System::Explicit => {
            "The system `explicit` does not generalise at `let`, so it has no side condition to break. Use the system `hm`.".into()
        }
        (Break::SideCondition, _) if algorithm == Algorithm::Wand => {
            "Let-expansion has no side condition to break. Use the algorithm `constraints`, `w` or `j`.".into()
        }
        (Break::EscapeCheck, _) if !matches!(system, System::Existentials | System::Explicit) => {
            format!("The system `{system_name}` hides no types, so it has no escape check to break. Use the system `existentials`.")
        }
        _ if options.forall_intro != ForallIntro::Hmx && system != System::Overloading => format!("The system `{system_name}` has one rule for ∀-introduction. To compare the five, use the system `overloading`."),
(Break::SideCondition, _) if !matches!(system, System::Hm | System::Recursive | System::Existentials) => format!("The side condition cannot be broken in the system `{system_name}`. Use the system `hm`."),
_ => return Ok(()),
    };
    Err(LoweringError { kind: ErrorKind::Unsupported, message, span })
}

/// A part of a Standard ML program that a teaching algorithm has no rule for.
fn inexpressible(kernel: &Kernel, algorithm: Algorithm) -> Option<(Span, &'static str)> {
    if let Some(span) = kernel.needs_constraints {
        return Some((
            span,
            "a polymorphic value of a signature, a local datatype, or a type variable outside a definition",
        ));
    }
    let rigid = kernel.definitions.iter().find_map(|(_, definition)| definition.rigid.first());
    if let (Some(&variable), Algorithm::W | Algorithm::Wand) = (rigid, algorithm) {
        return Some((
            kernel.binders[variable].span,
            "a type variable that the program writes, which is rigid",
        ));
    }
    let is_field = |&constraint: &_| matches!(kernel.types.type_term(constraint), TypeTerm::Apply(head, _) if kernel.types.constructors[*head].predicate == Some(Predicate::Field));
    let selects = |form: &Form| matches!(form, Form::Primitive(it, _) if kernel.primitives[*it].requires.iter().any(is_field));
    let (_, node) = kernel.nodes.iter().find(|(_, node)| algorithm == Algorithm::W && selects(&node.form))?;
    Some((node.span, "a record whose other fields are not given"))
}
