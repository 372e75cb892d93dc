//! Combinations of options and programs that make no sense. Each is refused with one that works.

use crate::{Algorithm, Break, ErrorKind, ForallIntro, Options, System};
use crate::{DefinitionKind, Kernel, LoweringError, Span};

pub fn compatible(kernel: &Kernel, options: &Options) -> Result<(), LoweringError> {
    let Options { system, algorithm, broken, .. } = *options;
    let (system_name, algorithm_name) = (system.name(), algorithm.name());
    let is_teaching = algorithm != Algorithm::Constraints;
    let mut span = kernel.phrases.first().map_or(Span::default(), |phrase| phrase.span);
    let mut definitions = kernel.definitions.iter().map(|(_, definition)| definition);
    let scheme = definitions.find_map(|it| it.rigid.first().filter(|_| it.kind == DefinitionKind::Let));
    let message = match (broken, kernel.needs_constraints) {
        _ if system == System::Simple && scheme.is_some() => {
            span = scheme.map_or(span, |&variable| kernel.binders[variable].span);
            "In the system `simple` every name has one type, so none can be given a type scheme. Use the system `hm`.".into()
        }
        _ if is_teaching && !matches!(system, System::Hm | System::Simple) => format!(
            "The algorithm `{algorithm_name}` covers the systems `simple` and `hm` only. For `{system_name}`, use the algorithm `constraints`."
        ),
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
