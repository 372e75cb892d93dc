//! The declarations of a preset and a prelude.

use super::Lowering;
use super::definitions::Open;
use crate::arena::ids;
use crate::{Given, LoweringError, Preset, Span};

impl Lowering<'_> {
    /// They become no phrases, and their names keep no span, since that would point into the program.
    pub fn declare_given(mut self, given: &Given) -> Result<Self, LoweringError> {
        self.kernel.types.has_nat = given.preset == Preset::Tapl;
        for declaration in &given.declarations {
            self.names.is_dimension.clear();
            self.phrase(declaration, &mut Open::new());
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
}
