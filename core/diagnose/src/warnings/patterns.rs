//! Patterns as constructors, wildcards and alternatives, and back to text.

use super::usefulness::{DEEPEST, GaveUp, Search};
use crate::infer::Inference;
use crate::kernel::{Construct, Form, Kernel, NodeId, TypeId, TypeTerm, Types, Word};
use crate::types::Graph;
use std::rc::Rc;
use typewalk_syntax::tree::{Literal, PatternKind};

#[derive(Clone)]
pub enum Pattern {
    Any,
    Or(Vec<Pattern>),
    Apply(Constructor, Vec<Pattern>),
}

/// The tags that a closed type allows, each with its arity.
pub type Tags = Rc<[(Word, usize)]>;

#[derive(Clone, PartialEq)]
pub enum Constructor {
    /// The number is its place in the declaration.
    Variant(TypeId, usize),
    /// With those of its type, unless that is open.
    Tag(Word, Option<Tags>),
    Exception(Word),
    Tuple,
    /// Those of a clause.
    Parameters,
    /// It has an argument for every field.
    Record(TypeId),
    Nil,
    Cons,
    Array,
    Lazy,
    Constant(Literal),
}

/// What an arm's pattern matches among values, and among exceptions.
pub fn sides(kernel: &Kernel, pattern: NodeId, search: &mut Search) -> Result<[Option<Pattern>; 2], GaveUp> {
    let (mut sides, mut pending) = ([Vec::new(), Vec::new()], vec![pattern]);
    while let Some(node) = pending.pop() {
        if let Form::Primitive(signature, operands) = &kernel.nodes[node].form {
            match kernel.primitives[*signature].construct {
                Construct::Or | Construct::Annotation => pending.extend(operands.iter().rev()),
                Construct::Raised => sides[1].push(read(kernel, operands[0], search, 0)?),
                _ => sides[0].push(read(kernel, node, search, 0)?),
            }
        } else {
            sides[0].push(Pattern::Any);
        }
    }
    Ok(sides.map(|mut side| if side.len() > 1 { Some(Pattern::Or(side)) } else { side.pop() }))
}

fn read(kernel: &Kernel, node: NodeId, search: &mut Search, depth: usize) -> Result<Pattern, GaveUp> {
    let Form::Primitive(signature, operands) = &kernel.nodes[node].form else { return Ok(Pattern::Any) };
    let signature = &kernel.primitives[*signature];
    let depth = depth + if signature.construct == Construct::List { operands.len() } else { 1 };
    if depth > DEEPEST {
        return Err(GaveUp);
    }
    let mut parts = Vec::with_capacity(operands.len());
    for &operand in operands {
        parts.push(read(kernel, operand, search, depth)?);
    }
    let ty =
        if let TypeTerm::Apply(ty, _) = kernel.types.type_term(signature.result) { *ty } else { TypeId::TOP };
    let declared = &kernel.types.constructors[ty];
    search.spend(1 + declared.fields.len() * parts.len() + declared.variants.len() / 8)?;
    let constructor = match &signature.construct {
        Construct::Wildcard => return Ok(Pattern::Any),
        Construct::Tuple | Construct::Record { .. } if parts.iter().all(|it| matches!(it, Pattern::Any)) => {
            return Ok(Pattern::Any);
        }
        Construct::Alias | Construct::Annotation => return Ok(parts.swap_remove(0)),
        Construct::Or => return Ok(Pattern::Or(parts)),
        Construct::List => {
            let cons = |tail, head| Pattern::Apply(Constructor::Cons, vec![head, tail]);
            return Ok(parts.into_iter().rfold(Pattern::Apply(Constructor::Nil, Vec::new()), cons));
        }
        Construct::Tuple => Constructor::Tuple,
        Construct::Tag { name, .. } => Constructor::Tag(name.clone(), allowed_tags(node, search)?),
        Construct::Array => Constructor::Array,
        Construct::Lazy => Constructor::Lazy,
        Construct::Record { labels, .. } if !declared.fields.is_empty() => {
            let mut all = vec![Pattern::Any; declared.fields.len()];
            for (label, part) in labels.iter().zip(parts) {
                all[declared.fields.iter().position(|field| field == label).ok_or(GaveUp)?] = part;
            }
            return Ok(Pattern::Apply(Constructor::Record(ty), all));
        }
        Construct::Constructor(_) if ty == TypeId::LIST && parts.is_empty() => Constructor::Nil,
        Construct::Constructor(_) if ty == TypeId::LIST => Constructor::Cons,
        Construct::Constructor(name) if ty == TypeId::EXN => Constructor::Exception(name.clone()),
        Construct::Constructor(name) => {
            Constructor::Variant(ty, declared.variants.iter().position(|it| it.0 == *name).ok_or(GaveUp)?)
        }
        _ => {
            let at = kernel.constants.binary_search_by_key(&node, |it| it.0).map_err(|_| GaveUp)?;
            match &kernel.constants[at].1 {
                PatternKind::Literal(literal) => Constructor::Constant(literal.clone()),
                &PatternKind::Range(one, other) => {
                    search.spend(one.abs_diff(other).into())?;
                    let each = |it| Pattern::Apply(Constructor::Constant(Literal::Char(it)), Vec::new());
                    return Ok(Pattern::Or((one.min(other)..=one.max(other)).map(each).collect()));
                }
                _ => return Err(GaveUp),
            }
        }
    };
    Ok(Pattern::Apply(constructor, parts))
}

fn allowed_tags(node: NodeId, search: &mut Search) -> Result<Option<Tags>, GaveUp> {
    let Inference { graph, typing, .. } = search.inference;
    let ty = graph.resolve(typing.nodes[node].ok_or(GaveUp)?.0);
    let row = graph.row(ty, Graph::END).ok_or(GaveUp)?;
    search.spend(row.fields.len())?;
    let tags = row.fields.iter().map(|it| {
        (Word::from(&*search.types.constructors[it.label].name), usize::from(it.argument.is_some()))
    });
    Ok(row.is_closed().then(|| tags.collect()))
}

impl Pattern {
    pub fn is(&self, constructor: &Constructor, arity: usize) -> bool {
        matches!(self, Pattern::Apply(own, arguments) if own == constructor && arguments.len() == arity)
    }

    /// A witness, in OCaml's syntax.
    pub fn text(&self, types: &Types) -> String {
        let Pattern::Apply(constructor, parts) = self else { return "_".into() };
        let all = |separator| parts.iter().map(|it| it.text(types)).collect::<Vec<_>>().join(separator);
        let applied = |name: &str| match &parts[..] {
            [] => name.into(),
            [only] => format!("{name} {}", only.operand(types, true)),
            _ => format!("{name} ({})", all(", ")),
        };
        match constructor {
            &Constructor::Variant(ty, nth) => {
                applied(&types.constructors[ty].variants[nth].0.replace("::", "(::)"))
            }
            Constructor::Exception(name) | Constructor::Tag(name, _) => applied(name),
            Constructor::Lazy => applied("lazy"),
            Constructor::Tuple => format!("({})", all(", ")),
            Constructor::Parameters => {
                parts.iter().map(|it| it.operand(types, true)).collect::<Vec<_>>().join(" ")
            }
            Constructor::Array => format!("[|{}|]", all("; ")),
            Constructor::Nil => "[]".into(),
            Constructor::Cons => match self.elements(types) {
                Some(elements) => format!("[{elements}]"),
                None => format!("{} :: {}", parts[0].operand(types, false), parts[1].text(types)),
            },
            &Constructor::Record(ty) => {
                let fields = types.constructors[ty].fields.iter().zip(parts);
                let tested = fields.filter(|(_, part)| !matches!(part, Pattern::Any));
                let mut shown: Vec<_> =
                    tested.map(|(it, part)| format!("{it} = {}", part.text(types))).collect();
                match shown.len() {
                    0 => return "_".into(),
                    count => shown.extend((count < parts.len()).then(|| "_".into())),
                }
                format!("{{ {} }}", shown.join("; "))
            }
            Constructor::Constant(literal) => match literal {
                Literal::Int(number) if types.sorts.is_some() => number.to_string().replace('-', "~"),
                &Literal::Char(byte) if types.sorts.is_some() => format!("#\"{}\"", escaped(byte)),
                Literal::Int(number) => number.to_string(),
                Literal::Sized(number, suffix) => format!("{number}{}", char::from(*suffix)),
                Literal::Huge(digits) => digits.clone(),
                Literal::Float(number) => format!("{number:?}"),
                Literal::Bool(truth) => truth.to_string(),
                &Literal::Char(byte) => format!("'{}'", escaped(byte)),
                Literal::String(bytes) => {
                    format!("\"{}\"", bytes.iter().map(|&it| escaped(it)).collect::<String>())
                }
                Literal::Unit => "()".into(),
            },
        }
    }

    /// The elements of a list, if it ends in `[]`.
    fn elements(&self, types: &Types) -> Option<String> {
        let (mut rest, mut elements) = (self, Vec::new());
        while let Pattern::Apply(Constructor::Cons, parts) = rest {
            elements.push(&parts[0]);
            rest = &parts[1];
        }
        let texts = || {
            elements.iter().map(|it| it.text(types)).collect::<Vec<_>>().join(if types.sorts.is_some() {
                ", "
            } else {
                "; "
            })
        };
        rest.is(&Constructor::Nil, 0).then(texts)
    }

    /// On the left of `::`, or as a constructor's argument.
    fn operand(&self, types: &Types, is_argument: bool) -> String {
        use Constructor::{Cons, Exception, Lazy, Variant};
        let text = self.text(types);
        let is_loose = match self {
            Pattern::Apply(Cons, _) => text.contains(" :: "),
            Pattern::Apply(Variant(..) | Constructor::Tag(..) | Exception(_) | Lazy, parts) => {
                is_argument && !parts.is_empty()
            }
            _ => text.starts_with('-'),
        };
        if is_loose { format!("({text})") } else { text }
    }
}

fn escaped(byte: u8) -> String {
    match byte {
        b' '..=b'~' if !b"\\'\"`".contains(&byte) => char::from(byte).into(),
        _ => format!("\\{byte:03}"),
    }
}
