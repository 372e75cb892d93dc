//! Chains of infix operators, read in a loop so that their length costs no stack.

use chumsky::prelude::*;

use super::combinators::*;
use super::reader::{Node, Reader};

#[derive(Clone, Copy, PartialEq)]
pub enum Grouping {
    Left,
    Right,
    /// A run of the operator makes one node, as the commas of a tuple do.
    Flat,
    /// Complete after one operand on its right, whatever follows: `p as x`.
    Closed,
}

pub struct Operators<N: Node> {
    /// The precedence and grouping of the next token, if it is an operator. Higher binds tighter.
    pub ahead: fn(&Reader) -> Option<(u8, Grouping)>,
    /// Joins the operands on the left of an operator, given by its token, to the one on its right.
    pub join: fn(&mut Reader, usize, Vec<N>, N) -> N::Kind,
}

/// An operator that waits for its last operand.
struct Pending<N> {
    operator: usize,
    level: u8,
    start: usize,
    operands: Vec<N>,
}

impl<N: Node> Operators<N> {
    pub fn over(self, operand: Rule<N>) -> Rule<N> {
        custom(move |cursor: &mut Cursor| {
            let start = cursor.state().next;
            let first = cursor.parse(&operand)?;
            self.resume(cursor, start, first, &operand)
        })
        .boxed()
    }

    /// Reads the rest of a chain whose first operand began at `start`.
    pub fn resume(&self, cursor: &mut Cursor, mut start: usize, mut last: N, operand: &Rule<N>) -> Parsed<N> {
        let mut pending: Vec<Pending<N>> = Vec::new();
        let mut is_closed = false;
        loop {
            let reader = cursor.state();
            let next = (self.ahead)(reader);
            let yields = |level: u8| match next {
                Some((next_level, Grouping::Left | Grouping::Closed)) => level >= next_level,
                Some((next_level, Grouping::Right | Grouping::Flat)) => level > next_level,
                None => true,
            };
            while let Some(top) = pending.pop_if(|top| std::mem::take(&mut is_closed) || yields(top.level)) {
                let kind = (self.join)(reader, top.operator, top.operands, last);
                (start, last) = (top.start, reader.node(top.start, kind));
            }
            let Some((level, grouping)) = next else { return Ok(last) };
            let operator = advance(cursor);
            match pending.last_mut() {
                Some(top) if top.level == level && grouping == Grouping::Flat => top.operands.push(last),
                _ => pending.push(Pending { operator, level, start, operands: vec![last] }),
            }
            is_closed = grouping == Grouping::Closed;
            start = cursor.state().next;
            last = cursor.parse(operand)?;
        }
    }
}

/// The one operand on the left of a binary operator.
pub fn only<N>(mut operands: Vec<N>) -> Box<N> {
    Box::new(operands.swap_remove(0))
}

/// All the operands of a flat operator.
pub fn all<N>(mut operands: Vec<N>, last: N) -> Vec<N> {
    operands.push(last);
    operands
}
