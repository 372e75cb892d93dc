//! Whether a pattern matches a value that some others do not, after Maranget, *Warnings for pattern matching* (2007).

use super::patterns::{Constructor, Pattern};
use crate::kernel::Types;
use typewalk_syntax::tree::Literal;

/// The search recurses once for each part of a value that it looks at.
pub const DEEPEST: usize = 250;

pub struct GaveUp;

/// A row of the matrix, with its first column last.
pub type Row<'p> = Vec<&'p Pattern>;

pub struct Search<'k> {
    pub types: &'k Types,
    pub inference: &'k crate::infer::Inference,
    pub work: usize,
}

impl Search<'_> {
    pub fn spend(&mut self, work: usize) -> Result<(), GaveUp> {
        self.work = self.work.checked_sub(work).ok_or(GaveUp)?;
        Ok(())
    }

    /// Values that `pattern` matches, and no row of one column does.
    pub fn witness(&mut self, matrix: &[Row], pattern: &Pattern) -> Result<Option<Pattern>, GaveUp> {
        Ok(self.useful(matrix, &[pattern], 0)?.and_then(|mut found| found.pop()))
    }

    /// U(P, q), with a witness in place of "true".
    fn useful(
        &mut self,
        matrix: &[Row],
        vector: &[&Pattern],
        depth: usize,
    ) -> Result<Option<Vec<Pattern>>, GaveUp> {
        self.spend((1 + matrix.len()) * (1 + vector.len()))?;
        if matrix.is_empty() {
            return Ok(Some(vec![Pattern::Any; vector.len()]));
        }
        let covers_all = matrix.iter().any(|row| row.iter().all(|it| matches!(it, Pattern::Any)));
        let Some((&first, rest)) = vector.split_last().filter(|_| !covers_all) else { return Ok(None) };
        if depth > DEEPEST {
            return Err(GaveUp);
        }
        let mut tried = Vec::new();
        match first {
            Pattern::Apply(..) => tried.push(first),
            Pattern::Or(alternatives) => {
                for alternative in alternatives {
                    if let found @ Some(_) =
                        self.useful(matrix, &[rest, &[alternative]].concat(), depth + 1)?
                    {
                        return Ok(found);
                    }
                }
            }
            Pattern::Any => {
                for row in matrix {
                    self.heads(row[rest.len()], &mut tried)?;
                }
                if let Some(missing) = self.missing(&tried)? {
                    let default = self.specialize(matrix, None, 0)?;
                    let mut found = self.useful(&default, rest, depth + 1)?;
                    found.iter_mut().for_each(|found| found.push(missing.clone()));
                    return Ok(found);
                }
            }
        }
        for head in tried {
            let Pattern::Apply(constructor, arguments) = head else { continue };
            let specialized = self.specialize(matrix, Some(constructor), arguments.len())?;
            let mut vector = rest.to_vec();
            let is_any = matches!(first, Pattern::Any);
            vector.extend(arguments.iter().rev().map(|it| if is_any { &Pattern::Any } else { it }));
            if let Some(mut found) = self.useful(&specialized, &vector, depth + 1)? {
                let arguments = found.drain(rest.len()..).rev().collect();
                found.push(Pattern::Apply(constructor.clone(), arguments));
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    /// Adds a pattern for each constructor that is not yet among `heads`.
    fn heads<'p>(&mut self, pattern: &'p Pattern, heads: &mut Vec<&'p Pattern>) -> Result<(), GaveUp> {
        self.spend(1 + heads.len() / 8)?;
        match pattern {
            Pattern::Any => {}
            Pattern::Or(alternatives) => alternatives.iter().try_for_each(|it| self.heads(it, heads))?,
            Pattern::Apply(constructor, arguments) => {
                if !heads.iter().any(|head| head.is(constructor, arguments.len())) {
                    heads.push(pattern);
                }
            }
        }
        Ok(())
    }

    /// S(c, P), or without a constructor the default matrix D(P).
    fn specialize<'p>(
        &mut self,
        matrix: &[Row<'p>],
        constructor: Option<&Constructor>,
        arity: usize,
    ) -> Result<Vec<Row<'p>>, GaveUp> {
        let (mut rows, mut pending) = (Vec::new(), Vec::new());
        for (&first, rest) in matrix.iter().filter_map(|row| row.split_last()) {
            pending.push(first);
            while let Some(first) = pending.pop() {
                self.spend(1)?;
                let arguments = match first {
                    Pattern::Or(alternatives) => {
                        pending.extend(alternatives);
                        continue;
                    }
                    Pattern::Any => &[][..],
                    Pattern::Apply(_, arguments) if constructor.is_some_and(|it| first.is(it, arity)) => {
                        arguments
                    }
                    Pattern::Apply(..) => continue,
                };
                self.spend(rest.len() + arity)?;
                let mut row = Vec::with_capacity(rest.len() + arity);
                row.extend(rest.iter().copied().chain(arguments.iter().rev()));
                row.resize(rest.len() + arity, &Pattern::Any);
                rows.push(row);
            }
        }
        Ok(rows)
    }

    /// A value whose constructor is none of these, unless they are a complete signature.
    fn missing(&mut self, heads: &[&Pattern]) -> Result<Option<Pattern>, GaveUp> {
        use Constructor::{Array, Cons, Constant, Exception, Lazy, Nil, Parameters, Record, Tuple, Variant};
        let Some(Pattern::Apply(first, _)) = heads.first() else { return Ok(Some(Pattern::Any)) };
        self.spend(heads.len() * heads.len() / 8)?;
        let constant = |literal| Some((Constant(literal), 0));
        let nth = |nth: usize| match first {
            Tuple | Parameters | Record(_) | Lazy | Constant(Literal::Unit) | Exception(_) => None,
            Nil | Cons => [(Nil, 0), (Cons, 2)].into_iter().nth(nth),
            &Variant(ty, _) => Some((Variant(ty, nth), self.types.constructors[ty].variants.get(nth)?.1)),
            Array => Some((Array, nth)),
            Constructor::Tag(_, all) => all
                .as_ref()?
                .get(nth)
                .map(|(name, arity)| (Constructor::Tag(name.clone(), all.clone()), *arity)),
            Constant(Literal::Bool(_)) => constant(Literal::Bool(*[false, true].get(nth)?)),
            Constant(Literal::Char(_)) => constant(Literal::Char(u8::try_from(nth).ok()?.wrapping_add(b'a'))),
            Constant(Literal::String(_)) => constant(Literal::String(vec![b'a'; nth])),
            Constant(Literal::Float(_)) => constant(Literal::Float(nth as f64)),
            &Constant(Literal::Sized(_, suffix)) => constant(Literal::Sized(nth as i64, suffix)),
            Constant(Literal::Int(_) | Literal::Huge(_)) => constant(Literal::Int(nth as i64)),
        };
        let absent = (0..).map_while(nth).find(|(it, arity)| !heads.iter().any(|head| head.is(it, *arity)));
        let absent = absent.map(|(it, arity)| Pattern::Apply(it, vec![Pattern::Any; arity]));
        // There can always be another exception, or another tag of an open type.
        Ok(absent.or(matches!(first, Exception(_) | Constructor::Tag(_, None)).then_some(Pattern::Any)))
    }
}
