//! Chains of infix operators, read in a loop so that their length costs no stack.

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
    /// Makes the node for an operator, which is given by its token.
    pub join: fn(&mut Reader, usize, Operands<N>) -> N::Kind,
}

pub struct Operands<N> {
    /// Those of a flat operator that come before the last two.
    earlier: Vec<N>,
    pub left: Box<N>,
    pub right: Box<N>,
}

impl<N> Operands<N> {
    pub fn all(mut self) -> Vec<N> {
        self.earlier.reserve_exact(2);
        self.earlier.extend([*self.left, *self.right]);
        self.earlier
    }
}

/// An operator that waits for its last operand.
struct Pending<N> {
    operator: usize,
    level: u8,
    start: usize,
    earlier: Vec<N>,
    left: Box<N>,
}

impl<N: Node> Operators<N> {
    pub fn over(self, operand: Tree<N>) -> Tree<N> {
        rule(move |cursor| {
            let start = cursor.state().next;
            let first = cursor.follow(&operand)?;
            if (self.ahead)(cursor.state()).is_none() {
                return Ok(first);
            }
            self.resume(cursor, start, first, &operand)
        })
    }

    /// Reads the rest of a chain whose first operand began at `start`.
    pub fn resume(
        &self,
        cursor: &mut Cursor,
        mut start: usize,
        mut last: Box<N>,
        operand: &Tree<N>,
    ) -> Parsed<Box<N>> {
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
                let operands = Operands { earlier: top.earlier, left: top.left, right: last };
                let kind = (self.join)(reader, top.operator, operands);
                (start, last) = (top.start, reader.node(top.start, kind));
            }
            let Some((level, grouping)) = next else { return Ok(last) };
            let operator = advance(cursor);
            match pending.last_mut() {
                Some(top) if top.level == level && grouping == Grouping::Flat => {
                    top.earlier.push(*std::mem::replace(&mut top.left, last))
                }
                _ => pending.push(Pending { operator, level, start, earlier: Vec::new(), left: last }),
            }
            is_closed = grouping == Grouping::Closed;
            start = cursor.state().next;
            last = cursor.follow(operand)?;
        }
    }
}
