//! Atoms and scopes.
//!
//! A scope is stored as the node of its pattern, in which each binder and each use of one is a
//! bound atom: the number of scopes to cross, and the binder's position. A term that a user can
//! hold has no bound atom outside its scope, and no step ever sees one but a list's lone theory.
//!
//! Named atoms come before fresh ones, and those before bound ones, the outermost first. So opening
//! a scope with the newest atoms keeps the order of all its subterms, and needs to run no step.

mod atom;
mod atom_set;
mod changes;
mod levels;
mod names;
mod rewrite;
mod scope;

pub use atom::{AnyAtom, Atom, AtomSort, atoms};
pub use changes::{free_atoms, has_free, open, replace};
pub use names::with_names;
pub use scope::{Binds, HasBody, Opened, Scope, Variable, opened, variable};
