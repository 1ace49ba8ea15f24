//! What describes a sort.

mod binding;
mod container;
mod leaf;
mod numerals;
mod order;
mod registry;
mod scalar;
mod signature;
mod slot_types;
mod summary;
mod variadic;

pub use binding::{Binding, Role};
pub(crate) use container::ContainerInfo;
pub use container::{Container, ContainerKind};
pub use leaf::{Leaf, LeafText};
pub use numerals::without_long_suffix;
pub use order::compare;
pub use scalar::{Number, Scalar, ScalarInfo, Wire, identical};
pub(crate) use signature::{Builder, Kind, Slot};
pub use signature::{Constructor, Declaration, SlotType, Sort, SortInfo};
pub use slot_types::{Described, SlotTypes};
pub use summary::Summary;
pub use variadic::{Place, Theory, Variadic, Whole};
