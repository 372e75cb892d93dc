//! Standard ML's scopes: names that may be constructors, and the declarations that hide or copy names.

use super::scope::{Key, Meaning, Space};
use super::{Flat, Purpose, Resolver};
use crate::flat_name::{first_module, own_name, shown};
use crate::sorting::SharedSort;
use crate::{ErrorKind, Span, Word};
use std::mem::{replace, take};
use typewalk_syntax::tree::{
    Binding, ConstructorDeclaration, Expr, ExprKind, Group, Literal, Name, Parameter, Pattern, PatternKind,
    Phrase, PhraseKind, Scoping, TypeBody,
};

/// What a signature or an `abstype` says of whether a type admits equality.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum EqualityClaim {
    /// It must do so already.
    Asked,
    Granted,
    Withdrawn,
}

/// The structures of the Basis that have some of the top level's constructors too.
const SHARING: [&str; 2] = ["General", "Option"];

fn definition(pattern: PatternKind, value: ExprKind, span: Span) -> Group {
    let (pattern, value) = (Pattern { kind: pattern, span }, Expr { kind: value, span });
    let binding = Binding { pattern, parameters: Vec::new(), annotation: None, value, span };
    Group { recursive: false, bindings: vec![binding], scopes: Vec::new(), span }
}

/// Makes a `let` the scope of its datatypes.
pub fn confine(datatypes: Vec<Name>, groups: &mut Vec<Group>) {
    let Some(first) = datatypes.first() else { return };
    if groups.is_empty() {
        groups.push(definition(PatternKind::Wildcard, ExprKind::Literal(Literal::Unit), first.span));
    }
    groups[0].scopes.extend(datatypes);
}

impl Resolver {
    #[inline]
    pub(super) fn shares_names(&self) -> bool {
        self.language.semantics.shares_constructor_names
    }

    /// The flat name of the constructor that a value's name stands for, if it stands for one.
    pub(super) fn constructor_meaning(&mut self, name: &str) -> Option<Word> {
        if !self.shares_names() {
            return None;
        }
        match (self.find(Space::Value, name), self.find(Space::Constructor, name)) {
            (Ok(Meaning::Constructor(flat)), _) | (Err(_), Ok(Meaning::Name(flat))) => Some(flat),
            (Err(None), _) if name == "Empty" => Some("List.Empty".into()),
            (Err(None), _) if first_module(name).is_none() => self.basis_constructor(name),
            (Err(Some(module)), _) if self.is_from_library(module) => match first_module(name)? {
                (module, own) if SHARING.contains(&module) => self.basis_constructor(own),
                _ => self.basis_constructor(name),
            },
            _ => None,
        }
    }

    fn basis_constructor(&self, name: &str) -> Option<Word> {
        let declares = |phrase: &Phrase| match &phrase.kind {
            PhraseKind::Exception(exception) => exception.name.text == name,
            _ => variants(phrase).any(|(_, all)| all.iter().any(|it| it.name.text == name)),
        };
        (name.starts_with(char::is_uppercase) && self.language.prelude().declarations.iter().any(declares))
            .then(|| name.into())
    }

    /// Turns a name at the head of an expression into a constructor, if it is one. An infix name that the
    /// program defines is applied to a pair.
    pub(super) fn tell_constructors(&mut self, expression: &mut Expr) {
        let span = expression.span;
        expression.kind = match replace(&mut expression.kind, ExprKind::Literal(Literal::Unit)) {
            ExprKind::Infix(name, left, right) if self.find(Space::Value, &name.text).is_ok() => {
                let function = Expr { kind: ExprKind::Var(name.text), span: name.span };
                self.applied(
                    Box::new(function),
                    Box::new(Expr { kind: ExprKind::Tuple(vec![*left, *right]), span }),
                )
            }
            ExprKind::Apply(function, argument) => self.applied(function, argument),
            ExprKind::Var(text) if self.constructor_meaning(&text).is_some() => {
                ExprKind::Construct(Name { text, span }, None)
            }
            other => other,
        };
    }

    fn applied(&mut self, function: Box<Expr>, argument: Box<Expr>) -> ExprKind {
        match function.kind {
            ExprKind::Var(text) if self.constructor_meaning(&text).is_some() => {
                ExprKind::Construct(Name { text, span: function.span }, Some(argument))
            }
            _ => ExprKind::Apply(function, argument),
        }
    }

    /// The parameters of one clause, whose names are those in scope from `outer` on, are one pattern.
    pub(super) fn refuse_repeated_parameter(&mut self, outer: usize, parameters: &[Parameter]) {
        if let ([first, .., last], true) = (parameters, self.shares_names())
            && let Some(name) = { self.scope.since(outer).find(|it| it.2).map(|(key, ..)| key.1.clone()) }
        {
            let message = format!(
                "`{name}` is bound twice in this clause. Give the two different names, and compare them with `=`."
            );
            self.report(ErrorKind::Declaration, first.span.to(last.span), message);
        }
    }

    pub(super) fn scoping(&mut self, scoping: &mut Scoping) {
        match scoping {
            Scoping::Local(hidden, shown) => self.local(take(hidden), take(shown), false),
            Scoping::Abstype(types, shown) => self.local(vec![types.clone()], take(shown), true),
            Scoping::Datatype(name, original) => self.replicate(name, original, None),
            Scoping::Exception(name, original) => match self.constructor_meaning(&original.text) {
                Some(flat) => self.copy_constructor(name.text.clone(), flat),
                None => self.report(
                    ErrorKind::Unbound,
                    original.span,
                    format!("The exception `{}` is not defined.", original.text),
                ),
            },
            Scoping::EndOfUnit => {}
        }
    }

    /// With `keeps_types`, the types of the first part stay in scope, and lose their equality.
    fn local(&mut self, hidden: Vec<Phrase>, shown: Vec<Phrase>, keeps_types: bool) {
        let (outer, span) = (self.scope.len(), hidden.first().map(|it| it.span).unwrap_or_default());
        let (was_hidden, items) = (replace(&mut self.is_hidden, true), take(&mut self.items));
        hidden.into_iter().for_each(|phrase| self.phrase(phrase));
        // What a `let` declares is lifted out of it, so its names must be out of reach too.
        (self.is_hidden, self.items) = (was_hidden || self.is_local, items);
        let types = self.scope.since(outer).filter(|(key, ..)| keeps_types && key.0 == Space::Type);
        let types: Vec<_> =
            types.filter_map(|(key, meaning, _)| Some((key.clone(), meaning.flat_name()?.clone()))).collect();
        let inner = self.scope.len();
        for (key, flat) in types {
            self.emit(Flat::Equality(Name { text: flat.clone(), span }, EqualityClaim::Withdrawn));
            self.add_item(key, Meaning::Type(flat, [].into()));
        }
        shown.into_iter().for_each(|phrase| self.phrase(phrase));
        self.is_hidden = was_hidden;
        let kept: Vec<_> =
            self.scope.since(inner).map(|(key, meaning, _)| (key.clone(), meaning.clone())).collect();
        self.scope.truncate(outer);
        kept.into_iter().for_each(|(key, meaning)| self.bind(key, meaning, false));
    }

    fn copy_constructor(&mut self, name: Word, flat: Word) {
        self.pinned.insert((Space::Constructor, flat.clone()));
        self.add_item((Space::Constructor, name), Meaning::Name(flat));
    }

    /// `datatype name = datatype original`. In a signature, `actual` is what the structure has for the name.
    pub(super) fn replicate(&mut self, name: &Name, original: &Name, actual: Option<Meaning>) {
        let own = own_name(&original.text);
        let mut basis = self.language.prelude().declarations.iter().flat_map(variants);
        let (flat, members) =
            match (self.find(Space::Type, &original.text), basis.find(|(name, _)| name.text == own)) {
                (Ok(Meaning::Type(flat, members)), _) if !members.is_empty() || flat != original.text => {
                    (flat, members)
                }
                (_, Some((name, all))) => (
                    name.text.clone(),
                    all.iter().map(|it| (Space::Constructor, it.name.text.clone())).collect(),
                ),
                (Ok(Meaning::Type(flat, members)), _) => (flat, members),
                _ if matches!(own, "list" | "bool") => (own.into(), [].into()),
                _ => {
                    return self.report(
                        ErrorKind::Unbound,
                        original.span,
                        format!("The datatype `{}` is not defined.", original.text),
                    );
                }
            };
        if actual.is_some_and(|actual| actual.flat_name() != Some(&flat)) {
            let message = format!(
                "The type `{}` does not match its signature, which says that it is `{}`.",
                name.text, original.text
            );
            self.report(ErrorKind::Declaration, name.span, message);
        }
        members.iter().for_each(|(_, member)| {
            self.copy_constructor(shown(own_name(member)).as_ref().into(), member.clone())
        });
        self.pinned.insert((Space::Type, flat.clone()));
        self.add_item((Space::Type, name.text.clone()), Meaning::Type(flat, members));
    }

    /// `eqtype name`. The type `is_known` if a structure or a `where type` gives it.
    pub(super) fn specify_equality(&mut self, name: &Name, is_known: bool) {
        let mut name = name.clone();
        self.name(Space::Type, &mut name);
        self.emit(Flat::Equality(name, if is_known { EqualityClaim::Asked } else { EqualityClaim::Granted }));
    }

    /// A signature may ask for a constructor as a plain value.
    pub(super) fn as_value(&mut self, meaning: Meaning, name: &Name) -> Meaning {
        let Meaning::Constructor(text) = meaning else { return meaning };
        let (flat, span) = (self.marks.mark(&self.path.name(&name.text)), name.span);
        let group =
            definition(PatternKind::Var(flat.clone()), ExprKind::Construct(Name { text, span }, None), span);
        self.emit(Flat::Phrase(Phrase { kind: PhraseKind::Let(group), span }));
        Meaning::Name(flat)
    }

    /// A signature may list a datatype's constructors in any order.
    pub(super) fn put_in_order(&mut self, asked: &mut [ConstructorDeclaration], members: &[Key]) {
        self.work += asked.len();
        let positions: rustc_hash::FxHashMap<Word, usize> = members
            .iter()
            .enumerate()
            .map(|(at, (_, flat))| (shown(own_name(flat)).as_ref().into(), at))
            .collect();
        asked.shared_sort_by_key(|constructor| positions.get(&constructor.name.text));
    }

    /// The datatypes that the declarations of a `let` have made.
    pub(super) fn local_datatypes(&self, declared: &[Flat]) -> Vec<Name> {
        let is_confined = self.shares_names() && self.purpose == Purpose::Typing;
        let phrases = declared
            .iter()
            .filter_map(|it| if let (Flat::Phrase(it), true) = (it, is_confined) { Some(it) } else { None });
        phrases.flat_map(variants).map(|(name, _)| name.clone()).collect()
    }
}

/// The datatypes that a phrase declares, with their constructors.
fn variants(phrase: &Phrase) -> impl Iterator<Item = (&Name, &[ConstructorDeclaration])> {
    let declarations =
        if let PhraseKind::Types { declarations, .. } = &phrase.kind { &declarations[..] } else { &[] };
    declarations.iter().filter_map(|it| {
        if let TypeBody::Variant(all) = &it.body { Some((&it.name, &all[..])) } else { None }
    })
}
