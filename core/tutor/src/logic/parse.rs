//! Reads a formula. `¬` binds tightest, then `∧`, `∨`, `⇒` and `⇔`.

use super::formula::{FALSE, Formula, Formulas, Id, TRUE};
use super::lex::{Token, tokens};
use super::{FORMULA_BYTES, FORMULA_DEPTH, FormulaError, SYMBOLS};
use std::ops::Range;

/// A formula, with its measures as a tree.
#[derive(Clone, Copy)]
struct Tree {
    id: Id,
    height: u32,
    size: u32,
}

struct Parser<'a> {
    text: &'a str,
    tokens: Vec<(Token, Range<usize>)>,
    next: usize,
    open_brackets: u32,
    formulas: Formulas,
}

type Parsed = Result<Tree, FormulaError>;

pub fn formula(text: &str) -> Result<(Formulas, Id), FormulaError> {
    if text.len() > FORMULA_BYTES {
        let message = format!("This formula is longer than the limit of {} kB.", FORMULA_BYTES / 1000);
        return Err(FormulaError::limit(message));
    }
    let mut parser =
        Parser { text, tokens: tokens(text)?, next: 0, open_brackets: 0, formulas: Formulas::new() };
    // Every variable is universal anyway.
    while parser.takes(Token::Forall) {
        while parser.takes(Token::Name) || parser.takes(Token::Comma) || parser.takes(Token::Forall) {}
        parser.expect(Token::Dot, "a `.` after the variables")?;
    }
    let tree = parser.equivalence()?;
    if parser.peek() == Token::Close {
        return Err(parser.error("This `)` closes no bracket."));
    }
    parser.expect(Token::End, "a connective such as `->`")?;
    Ok((parser.formulas, tree.id))
}

impl Parser<'_> {
    fn equivalence(&mut self) -> Parsed {
        let left = self.implication()?;
        if !self.takes(Token::Iff) {
            return Ok(left);
        }
        let right = self.implication()?;
        if self.peek() == Token::Iff {
            return Err(self.error("A chain of `⇔` can be read in two ways. Add brackets."));
        }
        let both = [self.implies(left, right)?, self.implies(right, left)?];
        self.and(&both)
    }

    fn implication(&mut self) -> Parsed {
        self.chain(Token::Implies, Self::disjunction, Self::implies)
    }

    fn disjunction(&mut self) -> Parsed {
        self.chain(Token::Or, Self::conjunction, Self::or)
    }

    /// It groups to the right, as `→` and `+` do in a type.
    fn chain(
        &mut self,
        sign: Token,
        part: fn(&mut Self) -> Parsed,
        join: fn(&mut Self, Tree, Tree) -> Parsed,
    ) -> Parsed {
        let mut earlier = Vec::new();
        let mut last = part(self)?;
        while self.takes(sign) {
            earlier.push(std::mem::replace(&mut last, part(self)?));
        }
        earlier.into_iter().try_rfold(last, |right, left| join(self, left, right))
    }

    fn conjunction(&mut self) -> Parsed {
        let mut parts = vec![self.negation()?];
        while self.takes(Token::And) {
            parts.push(self.negation()?);
        }
        if let [only] = parts[..] { Ok(only) } else { self.and(&parts) }
    }

    fn negation(&mut self) -> Parsed {
        let negations = std::iter::from_fn(|| self.takes(Token::Not).then_some(())).count();
        let operand = self.operand()?;
        (0..negations).try_fold(operand, |denied, _| self.implies(denied, leaf(FALSE)))
    }

    fn operand(&mut self) -> Parsed {
        let (token, span) = self.tokens[self.next].clone();
        let id = match token {
            Token::Name => self.formulas.atom(&self.text[span]),
            Token::True => TRUE,
            Token::False => FALSE,
            Token::Open | Token::Sum => return self.brackets(),
            Token::Either => return self.either(),
            Token::Forall => {
                return Err(self
                    .error("The prover knows propositional logic only: `∀` may stand at the start alone."));
            }
            Token::End if self.next == 0 => {
                return Err(self.error("There is no formula here. Try `A ∧ B ⇒ B ∧ A`, or `'a -> 'b -> 'a`."));
            }
            _ => return Err(self.expected("a variable or `(`")),
        };
        self.next += 1;
        Ok(leaf(id))
    }

    /// `Either A B`.
    fn either(&mut self) -> Parsed {
        self.next += 1;
        let mut side =
            || if self.peek() == Token::Either { Err(self.expected("`(`")) } else { self.operand() };
        let (left, right) = (side()?, side()?);
        self.or(left, right)
    }

    /// `(A)`, the tuple `(A, B)`, `(A, B) sum` or `sum(A, B)`.
    fn brackets(&mut self) -> Parsed {
        let is_sum = self.takes(Token::Sum);
        let opening = self.tokens[self.next].1.clone();
        self.expect(Token::Open, "`(`")?;
        self.open_brackets += 1;
        if self.open_brackets > FORMULA_DEPTH {
            return Err(too_deep());
        }
        let mut parts = vec![self.equivalence()?];
        while self.takes(Token::Comma) {
            parts.push(self.equivalence()?);
        }
        if self.peek() == Token::End {
            return Err(FormulaError::syntax(opening, "This `(` is never closed."));
        }
        self.expect(Token::Close, "a connective or `)`")?;
        self.open_brackets -= 1;
        match (&parts[..], is_sum || self.takes(Token::Sum)) {
            (&[left, right], true) => self.or(left, right),
            (_, true) => {
                let place = opening.start..self.tokens[self.next - 1].1.end;
                Err(FormulaError::syntax(place, "A sum has two sides, as in `(A, B) sum`."))
            }
            (&[only], _) => Ok(only),
            _ => self.and(&parts),
        }
    }

    fn implies(&mut self, from: Tree, to: Tree) -> Parsed {
        self.node(Formula::Implies(from.id, to.id), &[from, to])
    }

    fn or(&mut self, left: Tree, right: Tree) -> Parsed {
        self.node(Formula::Or(left.id, right.id), &[left, right])
    }

    fn and(&mut self, parts: &[Tree]) -> Parsed {
        self.node(Formula::And(parts.iter().map(|part| part.id).collect()), parts)
    }

    fn node(&mut self, formula: Formula, parts: &[Tree]) -> Parsed {
        let height = 1 + parts.iter().map(|part| part.height).max().unwrap_or(0);
        let size = 1 + parts.iter().map(|part| part.size).sum::<u32>();
        if height > FORMULA_DEPTH {
            return Err(too_deep());
        }
        if size > SYMBOLS {
            let message = format!("With each `⇔` written out, this is past the limit of {SYMBOLS} symbols.");
            return Err(FormulaError::limit(message));
        }
        Ok(Tree { id: self.formulas.add(formula), height, size })
    }

    fn peek(&self) -> Token {
        self.tokens[self.next].0
    }

    fn takes(&mut self, token: Token) -> bool {
        let is_next = self.peek() == token;
        // Adding the boolean as a number is lost in the optimised builds of Rust 1.95 and 1.96.
        if is_next {
            self.next += 1;
        }
        is_next
    }

    fn expect(&mut self, token: Token, wanted: &str) -> Result<(), FormulaError> {
        if self.takes(token) { Ok(()) } else { Err(self.expected(wanted)) }
    }

    fn expected(&self, wanted: &str) -> FormulaError {
        self.error(match &self.tokens[self.next] {
            (Token::End, _) => format!("The formula ends where {wanted} should follow."),
            (_, span) => format!("Expected {wanted} here, not `{}`.", &self.text[span.clone()]),
        })
    }

    fn error(&self, message: impl Into<String>) -> FormulaError {
        FormulaError::syntax(self.tokens[self.next].1.clone(), message)
    }
}

fn leaf(id: Id) -> Tree {
    Tree { id, height: 1, size: 1 }
}

fn too_deep() -> FormulaError {
    FormulaError::limit(format!("This formula is nested past the limit of {FORMULA_DEPTH} levels."))
}
