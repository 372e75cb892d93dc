//! Coarse kinds of subterms, places and types. They speak of the language only, never of a program's names.
//! The model knows each by its name.

use crate::conflict::Head;
use crate::kernel::{Construct, DefinitionKind, Form, NodeId, Origin, Place, TypeId, TypeTerm};
use crate::outline::Outline;

pub fn term(outline: Outline, node: Option<NodeId>) -> &'static str {
    let (Some(node), kernel) = (node, outline.kernel) else { return "absent" };
    match outline.form(node) {
        &Form::Var(binder) => match kernel.binders[binder].origin {
            _ if kernel.is_recursive_use(node, binder) => "recursive",
            Origin::Declared { .. } => "library",
            Origin::Defined(definition, _) => match outline.value_of(binder) {
                _ if kernel.definitions[definition].owner.is_none() => "global",
                None => "matched",
                Some(value) if outline.parameter_count(value) > 0 => "local_function",
                Some(_) => "local",
            },
            _ => "parameter",
        },
        Form::App(..) => "call",
        Form::Fun { .. } => "function",
        Form::Let(..) if outline.is_match(node) => "match",
        Form::Let(..) => "let",
        Form::Primitive(signature, operands) => {
            let signature = &kernel.primitives[*signature];
            let gives = |head| matches!(kernel.types.type_term(signature.result), TypeTerm::Apply(it, _) if *it == head);
            match &signature.construct {
                Construct::Literal if gives(TypeId::INT) || gives(TypeId::FLOAT) => "number",
                Construct::Literal => "other_constant",
                Construct::List if operands.is_empty() => "empty_list",
                Construct::List => "list",
                Construct::Constructor(_) if gives(TypeId::LIST) => "cons",
                Construct::Constructor(_) => "constructor",
                Construct::Tuple => "tuple",
                Construct::Builtin { .. } => "call",
                Construct::Operator(_) if operands.len() == 1 => "prefix",
                Construct::Operator(_) if gives(TypeId::INT) => "int_operator",
                Construct::Operator(_) if gives(TypeId::FLOAT) => "float_operator",
                Construct::Operator(_) if gives(TypeId::BOOL) => "test",
                Construct::Operator(_) => "concatenation",
                Construct::If => "if",
                Construct::IfThen => "if_then",
                Construct::Sequence => "sequence",
                Construct::Annotation => "annotation",
                Construct::Field(_) => "field",
                _ => "other",
            }
        }
        _ => "other",
    }
}

pub fn seat(outline: Outline, node: Option<NodeId>) -> &'static str {
    let (Some(node), kernel) = (node, outline.kernel) else { return "absent" };
    match kernel.nodes[node].place {
        Place::Function(_) => "head",
        Place::Parameter(_) | Place::Pattern(..) => "pattern",
        Place::Argument(parent) if outline.is_applied(parent) => "argument",
        Place::Argument(_) => "last_argument",
        Place::Body(parent) => match outline.form(parent) {
            Form::Fun { arms, .. } if arms.len() == 1 => "function_body",
            Form::Let(..) if !outline.is_match(parent) => "let_body",
            _ => "arm",
        },
        Place::Value(definition, index) => {
            let definition = &kernel.definitions[definition];
            match definition.kind {
                DefinitionKind::Match { .. } => "matched",
                _ if kernel.sole_name(&definition.bindings[index as usize]).is_some() => "defined",
                _ => "destructured",
            }
        }
        Place::Operand(parent, index) => match (outline.construct(parent), index) {
            (_, 0) if outline.operator(parent).is_some() => "left",
            _ if outline.operator(parent).is_some() => "right",
            (Some(Construct::If | Construct::IfThen), 0) => "condition",
            (Some(Construct::If | Construct::IfThen), 1) => "then",
            (Some(Construct::If), _) => "else",
            (Some(Construct::Tuple), _) => "component",
            (Some(Construct::Annotation), _) => "annotated",
            (Some(Construct::List), _) => "element",
            (Some(Construct::Builtin { .. } | Construct::Constructor(_)), _) => "argument",
            _ => "other",
        },
        _ => "other",
    }
}

pub fn of_head(head: Option<Head>) -> &'static str {
    match head.map(|(head, _)| head) {
        None => "variable",
        Some(TypeId::ARROW) => "arrow",
        Some(TypeId::TUPLE) => "tuple",
        Some(TypeId::INT) => "int",
        Some(TypeId::BOOL) => "bool",
        Some(TypeId::FLOAT) => "float",
        Some(TypeId::STRING) => "string",
        Some(TypeId::UNIT) => "unit",
        Some(TypeId::LIST) => "list",
        Some(_) => "other",
    }
}
