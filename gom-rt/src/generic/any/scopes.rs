//! Scopes in untyped terms.

use super::{AnyRef, AnyTerm};
use crate::sort::SlotType;
use crate::steps::binders::{open, with_names};
use crate::store::Datum;

impl AnyRef<'_> {
    #[inline]
    pub(crate) fn is_scope(self) -> bool {
        matches!(self.ty, SlotType::Container(container) if container.is_scope())
    }

    /// The pattern with new fresh atoms, if it is a scope.
    #[inline]
    pub(crate) fn opened(self) -> Option<AnyTerm> {
        let (scope, node) = self.container()?;
        match scope.element {
            SlotType::Sort(sort) if scope.is_scope() => {
                Some(AnyTerm::new(scope.element, open(sort, node)))
            }
            _ => None,
        }
    }

    /// What a format writes in its place, if that differs. It must not reach a user.
    #[inline]
    pub(crate) fn with_names(self) -> Option<AnyTerm> {
        match self.datum {
            Datum::Child(node) if self.ty.has_atoms() => {
                Some(AnyTerm::new(self.ty, with_names(self.ty, node)?))
            }
            _ => None,
        }
    }
}
