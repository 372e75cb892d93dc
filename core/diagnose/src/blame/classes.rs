//! Coarse kinds of subterms, places and types. They speak of the language only, never of a program's names.

use crate::conflict::Head;
use crate::kernel::{Construct, DefinitionKind, Form, NodeId, Origin, Place, Shape, TypeId};
use crate::outline::Outline;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Term {
    Absent,
    Parameter,
    Matched,
    Local,
    LocalFunction,
    Global,
    Recursive,
    Library,
    Number,
    OtherConstant,
    EmptyList,
    List,
    Cons,
    Constructor,
    Tuple,
    Call,
    IntOperator,
    FloatOperator,
    Test,
    Concatenation,
    Prefix,
    If,
    IfThen,
    Match,
    Let,
    Function,
    Sequence,
    Other,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Seat {
    Absent,
    Head,
    Argument,
    LastArgument,
    Left,
    Right,
    Condition,
    Then,
    Else,
    Matched,
    Arm,
    Defined,
    Destructured,
    LetBody,
    FunctionBody,
    Component,
    Element,
    Other,
}

pub fn term(outline: Outline, node: Option<NodeId>) -> Term {
    let (Some(node), kernel) = (node, outline.kernel) else { return Term::Absent };
    match outline.form(node) {
        &Form::Var(binder) => match kernel.binders[binder].origin {
            _ if kernel.is_recursive_use(node, binder) => Term::Recursive,
            Origin::Declared { .. } => Term::Library,
            Origin::Defined(definition, _) => match outline.value_of(binder) {
                _ if kernel.definitions[definition].owner.is_none() => Term::Global,
                None => Term::Matched,
                Some(value) if outline.parameter_count(value) > 0 => Term::LocalFunction,
                Some(_) => Term::Local,
            },
            _ => Term::Parameter,
        },
        Form::App(..) => Term::Call,
        Form::Fun { .. } => Term::Function,
        Form::Let(..) if outline.is_match(node) => Term::Match,
        Form::Let(..) => Term::Let,
        Form::Primitive(row, operands) => {
            let row = &kernel.rows[*row];
            let gives = |head| matches!(kernel.types.shape(row.result), Shape::Apply(it, _) if *it == head);
            match &row.construct {
                Construct::Literal if gives(TypeId::INT) || gives(TypeId::FLOAT) => Term::Number,
                Construct::Literal => Term::OtherConstant,
                Construct::List if operands.is_empty() => Term::EmptyList,
                Construct::List => Term::List,
                Construct::Constructor(_) if gives(TypeId::LIST) => Term::Cons,
                Construct::Constructor(_) => Term::Constructor,
                Construct::Tuple => Term::Tuple,
                Construct::Builtin { .. } => Term::Call,
                Construct::Operator(_) if operands.len() == 1 => Term::Prefix,
                Construct::Operator(_) if gives(TypeId::INT) => Term::IntOperator,
                Construct::Operator(_) if gives(TypeId::FLOAT) => Term::FloatOperator,
                Construct::Operator(_) if gives(TypeId::BOOL) => Term::Test,
                Construct::Operator(_) => Term::Concatenation,
                Construct::If => Term::If,
                Construct::IfThen => Term::IfThen,
                Construct::Sequence => Term::Sequence,
                _ => Term::Other,
            }
        }
        _ => Term::Other,
    }
}

pub fn seat(outline: Outline, node: Option<NodeId>) -> Seat {
    let (Some(node), kernel) = (node, outline.kernel) else { return Seat::Absent };
    match kernel.nodes[node].place {
        Place::Function(_) => Seat::Head,
        Place::Argument(parent) if outline.is_applied(parent) => Seat::Argument,
        Place::Argument(_) => Seat::LastArgument,
        Place::Body(parent) => match outline.form(parent) {
            Form::Fun { arms, .. } if arms.len() == 1 => Seat::FunctionBody,
            Form::Let(..) if !outline.is_match(parent) => Seat::LetBody,
            _ => Seat::Arm,
        },
        Place::Value(definition, index) => {
            let definition = &kernel.definitions[definition];
            match definition.kind {
                DefinitionKind::Match { .. } => Seat::Matched,
                _ if kernel.sole_name(&definition.bindings[index as usize]).is_some() => Seat::Defined,
                _ => Seat::Destructured,
            }
        }
        Place::Operand(parent, index) => match (outline.construct(parent), index) {
            (_, 0) if outline.operator(parent).is_some() => Seat::Left,
            _ if outline.operator(parent).is_some() => Seat::Right,
            (Some(Construct::If | Construct::IfThen), 0) => Seat::Condition,
            (Some(Construct::If | Construct::IfThen), 1) => Seat::Then,
            (Some(Construct::If), _) => Seat::Else,
            (Some(Construct::Tuple), _) => Seat::Component,
            (Some(Construct::List), _) => Seat::Element,
            (Some(Construct::Builtin { .. } | Construct::Constructor(_)), _) => Seat::Argument,
            _ => Seat::Other,
        },
        _ => Seat::Other,
    }
}

/// 0 for a variable.
pub fn of_head(head: Option<Head>) -> u8 {
    use TypeId as T;
    let known = [T::ARROW, T::TUPLE, T::INT, T::BOOL, T::FLOAT, T::STRING, T::UNIT, T::LIST];
    head.map_or(0, |(head, _)| 1 + known.iter().position(|&it| it == head).unwrap_or(known.len()) as u8)
}
