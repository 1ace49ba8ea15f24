//! What describes a sort.

pub mod order;
pub mod scalar;
pub mod signature;
pub mod slot_types;
