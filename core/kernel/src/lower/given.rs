//! The declarations of a preset and a prelude.

use super::Lowering;
use super::definitions::Open;
use crate::arena::ids;
use crate::resolve::{Flat, shown};
use crate::{Given, LoweringError, Origin, Preset, Span};
use std::collections::VecDeque;
use typewalk_syntax::tree::PhraseKind;

impl Lowering<'_> {
    /// They become no phrases, and their names keep no span, since that would point into the program.
    pub fn declare_given(mut self, given: &Given) -> Result<Self, LoweringError> {
        self.kernel.types.has_nat = given.preset == Preset::Tapl;
        if given.declarations.iter().any(|it| matches!(it.kind, PhraseKind::Module(_))) {
            self.declare_given_modules(given)?;
        } else {
            for declaration in &given.declarations {
                self.names.is_dimension.clear();
                self.phrase(declaration, &mut Open::new());
            }
        }
        for binder in ids(crate::BinderId(0)..self.kernel.binders.next_id()) {
            self.kernel.binders[binder].span = Span::default();
        }
        match self.fault.take() {
            Some(LoweringError { kind, message, .. }) => Err(LoweringError {
                kind,
                message: format!("In the prelude: {message}"),
                span: Span::default(),
            }),
            None => Ok(self),
        }
    }

    /// The prelude was checked as a program, so nothing is matched again, and each value just gets its type.
    fn declare_given_modules(&mut self, given: &Given) -> Result<(), LoweringError> {
        let mut flats = Vec::new();
        given.declarations.iter().try_for_each(|it| self.resolver.resolve_given(it.clone(), &mut flats))?;
        // Those types name others by their paths, as they are shown.
        let (mut members, mut paths) = (VecDeque::from_iter(&given.members), Vec::new());
        for flat in flats {
            self.names.is_dimension.clear();
            match &flat {
                Flat::Defines(name) => {
                    let Some(at) = members.iter().position(|(path, _)| **path == *shown(&name.text)) else {
                        continue;
                    };
                    let Some((_, ty)) = members.remove(at) else { continue };
                    let origin = Origin::Declared { scheme: self.scheme(ty), prelude: false };
                    let binder = self.binder(&name.text, name.span, origin);
                    self.enter(&[binder]);
                }
                Flat::Phrase(phrase) if !matches!(phrase.kind, PhraseKind::Let(_) | PhraseKind::Expr(_)) => {
                    self.phrase(phrase, &mut Open::new());
                    let PhraseKind::Types { declarations, .. } = &phrase.kind else { continue };
                    for name in declarations.iter().map(|it| &it.name.text).filter(|it| ***it != *shown(it)) {
                        let (path, named) = (crate::Word::from(shown(name)), self.declared.types[name]);
                        paths.push((path.clone(), self.declared.types.insert(path, named)));
                    }
                }
                Flat::Unname(_) | Flat::Reexport(_) => {
                    self.flat(flat, &mut Open::new());
                }
                _ => {}
            }
        }
        for (path, hidden) in paths.into_iter().rev() {
            match hidden {
                Some(named) => self.declared.types.insert(path, named),
                None => self.declared.types.remove(&path),
            };
        }
        Ok(())
    }
}
