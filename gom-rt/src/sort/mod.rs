//! What describes a sort.

mod numerals;
mod order;
mod scalar;
mod signature;
mod slot_types;
mod variadic;

pub use order::compare;
pub use scalar::{Number, Scalar, ScalarInfo, Wire, identical};
pub(crate) use signature::{Builder, Kind, Slot};
pub use signature::{Constructor, Declaration, SlotType, Sort, SortInfo};
pub use slot_types::Described;
pub use variadic::{Place, Theory, Variadic};
