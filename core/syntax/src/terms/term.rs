//! A type as a small tree. Whatever makes one bounds its depth, so a walk may recurse.

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Term {
    Variable(String),
    /// Constructors have OCaml's names. A quantifier is one too: over its variable, which is a constant
    /// named after its depth, and its body. So equal quantified types are equal terms.
    Apply(String, Vec<Term>),
}

/// A place in a term, by the argument that is taken at each level.
pub type Path = Vec<usize>;

impl Term {
    pub fn apply(head: &str, arguments: impl IntoIterator<Item = Term>) -> Term {
        Term::Apply(head.into(), arguments.into_iter().collect())
    }

    pub fn constant(name: &str) -> Term {
        Term::apply(name, [])
    }

    pub fn arguments(&self) -> &[Term] {
        match self {
            Term::Variable(_) => &[],
            Term::Apply(_, arguments) => arguments,
        }
    }

    pub fn variable(&self) -> Option<&str> {
        match self {
            Term::Variable(name) => Some(name),
            Term::Apply(..) => None,
        }
    }

    pub fn has_head_of(&self, other: &Term) -> bool {
        matches!((self, other), (Term::Apply(one, these), Term::Apply(two, those)) if one == two && these.len() == those.len())
    }

    pub fn at(&self, path: &[usize]) -> &Term {
        path.iter().fold(self, |term, &index| term.arguments().get(index).unwrap_or(term))
    }

    /// Itself and all its parts, from the left.
    pub fn parts(&self) -> impl Iterator<Item = &Term> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            pending.pop().inspect(|term| pending.extend(term.arguments().iter().rev()))
        })
    }

    pub fn size(&self) -> usize {
        self.parts().count()
    }

    pub fn depth(&self) -> usize {
        let (mut level, mut depth) = (vec![self], 0);
        while !level.is_empty() {
            (level, depth) = (level.into_iter().flat_map(Term::arguments).collect(), depth + 1);
        }
        depth
    }

    pub fn occurrences(&self, variable: &str) -> usize {
        self.parts().filter(|part| part.variable() == Some(variable)).count()
    }

    /// Each once, from the left.
    pub fn variables(&self) -> Vec<&str> {
        let mut seen = rustc_hash::FxHashSet::default();
        self.parts().filter_map(Term::variable).filter(|&name| seen.insert(name)).collect()
    }

    pub fn substituted(&self, replacement: &mut dyn FnMut(&str) -> Option<Term>) -> Term {
        match self {
            Term::Variable(name) => replacement(name).unwrap_or_else(|| self.clone()),
            Term::Apply(head, parts) => Term::apply(head, parts.iter().map(|it| it.substituted(replacement))),
        }
    }

    pub fn renamed(&self, name: &mut dyn FnMut(&str) -> String) -> Term {
        self.substituted(&mut |variable| Some(Term::Variable(name(variable))))
    }
}
