//! What the program says of atoms and scopes.

use super::{ExternId, Program, Type, Wrapper};
use std::collections::BTreeSet;

impl Program {
    /// The sort of atoms that `ty` is.
    pub fn as_atom(&self, ty: Type) -> Option<ExternId> {
        match ty {
            Type::Extern(id) if self[id].is_atom => Some(id),
            _ => None,
        }
    }

    /// The atom sorts that a value of the type can hold, at any depth.
    pub fn atoms_in(&self, ty: Type) -> BTreeSet<ExternId> {
        match self.innermost(ty) {
            Type::Sort(sort) => self[sort].atoms.clone(),
            other => self.as_atom(other).into_iter().collect(),
        }
    }

    /// Whether the type is a scope, or an option or a sequence of them.
    pub fn is_scoped(&self, ty: Type) -> bool {
        match ty {
            Type::Wrapped(wrapper, inner) => {
                wrapper == Wrapper::Scope || self.is_scoped(self[inner])
            }
            _ => false,
        }
    }
}
