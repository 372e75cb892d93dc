//! Combinations of options and programs that make no sense. Each is refused with one that works.

use crate::{Algorithm, Break, ErrorKind, Features, ForallIntro, Options, Preset};
use crate::{DefinitionKind, Form, Kernel, LoweringError, Predicate, Span, TypeTerm};

/// Why not, and the part of the program that is the cause, if one is.
type Refusal = Option<(String, Option<Span>)>;

pub fn compatible(kernel: &Kernel, options: &Options) -> Result<(), LoweringError> {
    let refusal = for_language(kernel, options)
        .or_else(|| for_schemes(kernel, options))
        .or_else(|| for_algorithm(kernel, options))
        .or_else(|| for_changed_rule(options).map(|message| (message, None)));
    let Some((message, span)) = refusal else { return Ok(()) };
    let span = span.or(kernel.phrases.first().map(|phrase| phrase.span)).unwrap_or_default();
    Err(LoweringError { kind: ErrorKind::Unsupported, message, span })
}

fn for_language(kernel: &Kernel, options: &Options) -> Refusal {
    let (features, has_sorts) = (Features::of(options.system), kernel.types.sorts.is_some());
    let is_changed = options.broken != Break::None || options.forall_intro != ForallIntro::Hmx;
    if kernel.classes.are_used && (!features.has_schemes || is_changed) {
        let message = "Haskell's classes have rules of their own. Use the system `hm`, with no rule changed; \
                       or for Haskell without classes, the preset `haskell-simple`.";
        return Some((message.into(), kernel.needs_constraints));
    }
    let message = if !has_sorts {
        return None;
    } else if !features.is_plain {
        let name = options.system.name();
        format!("Standard ML has the systems `simple` and `hm` only. For `{name}`, use the syntax `ocaml`.")
    } else if options.broken != Break::None {
        "No rule of Standard ML can be switched off. Use the syntax `ocaml`.".into()
    } else if !options.prelude.is_empty() || options.preset != Preset::None {
        "Standard ML takes no prelude and no preset. Put the declarations in the program.".into()
    } else {
        let algorithm = Some(options.algorithm).filter(|&it| it != Algorithm::Constraints)?;
        let (name, (span, what)) = (algorithm.name(), inexpressible(kernel, algorithm)?);
        let message =
            format!("The algorithm `{name}` cannot express {what}. Use the algorithm `constraints`.");
        return Some((message, Some(span)));
    };
    Some((message, None))
}

fn for_schemes(kernel: &Kernel, options: &Options) -> Refusal {
    if Features::of(options.system).has_schemes {
        return None;
    }
    let mut definitions = kernel.definitions.iter().map(|(_, definition)| definition);
    let &variable = definitions.find_map(|it| it.rigid.first().filter(|_| it.kind == DefinitionKind::Let))?;
    let message = "In the system `simple` every name has one type, so none can be given a type scheme. \
                   Use the system `hm`.";
    Some((message.into(), Some(kernel.binders[variable].span)))
}

fn for_algorithm(kernel: &Kernel, options: &Options) -> Refusal {
    let (what, span) = if options.algorithm == Algorithm::Constraints {
        return None;
    } else if !Features::of(options.system).is_plain {
        (format!("covers the systems `simple` and `hm` only. For `{}`, use", options.system.name()), None)
    } else if kernel.first_row.is_some() {
        ("has no polymorphic variants and no objects. Use".into(), kernel.first_row)
    } else if kernel.definitions.iter().any(|(_, it)| !it.opens.is_empty()) {
        (
            "does not check that a local module's types stay inside it. Use".into(),
            Some(kernel.needs_constraints?),
        )
    } else {
        ("handles plain annotations only. For this one, use".into(), Some(kernel.needs_constraints?))
    };
    Some((format!("The algorithm `{}` {what} the algorithm `constraints`.", options.algorithm.name()), span))
}

fn for_changed_rule(options: &Options) -> Option<String> {
    let (features, name) = (Features::of(options.system), options.system.name());
    let nothing_to_break = "so it has no side condition to break. Use the system `hm`.";
    Some(match options.broken {
        Break::SideCondition if !features.has_schemes => {
            format!("The system `{name}` never generalises, {nothing_to_break}")
        }
        Break::SideCondition if features.is_explicit => {
            format!("The system `{name}` does not generalise at `let`, {nothing_to_break}")
        }
        Break::SideCondition if options.algorithm == Algorithm::Wand => {
            "Let-expansion has no side condition to break. Use the algorithm `constraints`, `w` or `j`."
                .into()
        }
        Break::EscapeCheck if !features.hides_types() => format!(
            "The system `{name}` hides no types, so it has no escape check to break. \
             Use the system `existentials`."
        ),
        _ if options.forall_intro != ForallIntro::Hmx && !features.has_classes => format!(
            "The system `{name}` has one rule for ∀-introduction. \
             To compare the five, use the system `overloading`."
        ),
        Break::SideCondition if !features.may_break_side_condition => {
            format!("The side condition cannot be broken in the system `{name}`. Use the system `hm`.")
        }
        _ => return None,
    })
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
    let is_field = |&constraint: &_| match kernel.types.type_term(constraint) {
        TypeTerm::Apply(head, _) => kernel.types.constructors[*head].predicate == Some(Predicate::Field),
        _ => false,
    };
    let selects = |form: &Form| matches!(form, Form::Primitive(it, _) if kernel.primitives[*it].requires.iter().any(is_field));
    let (_, node) = kernel.nodes.iter().find(|(_, node)| algorithm == Algorithm::W && selects(&node.form))?;
    Some((node.span, "a record whose other fields are not given"))
}
