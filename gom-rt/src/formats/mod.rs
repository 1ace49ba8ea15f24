//! Terms as text, bytes and pictures.

pub mod binary;
pub mod dot;
mod foreign;
pub mod read_error;
#[cfg(feature = "serde")]
pub mod serde;
pub mod taf;
pub mod text;
