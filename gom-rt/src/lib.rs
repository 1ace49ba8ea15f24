#![doc = include_str!("../README.md")]
#![deny(unsafe_code)]

mod anchor;
mod any;
mod aterm;
pub mod binary;
pub mod dot;
mod ground;
mod hash;
mod hook;
mod laws;
mod list;
#[cfg(feature = "macros")]
mod matching;
mod memo;
mod memory;
mod order;
mod read_error;
mod scalar;
#[cfg(feature = "serde")]
mod serde;
mod signature;
mod slot_types;
mod stack;
#[allow(unsafe_code)]
mod store;
pub mod strategy;
pub mod taf;
mod term;
mod text;
mod version;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use anchor::Anchor;
pub use any::{AnyRef, AnyTerm, Children, DistinctSubterms, Subject, Subterms, TermError};
pub use aterm::{ATerm, ATermList, ATermView};
pub use list::{Element, List, ListIter};
#[cfg(feature = "macros")]
pub use matching::{Bag, BagIter};
pub use memory::{Stats, collect, stats};
pub use read_error::ReadError;
pub use stack::{set_stack_limit, stack_limit};
pub use term::{Arg, Term};
pub use text::{ParseError, read_text};

/// Declares the modules that `gom_build::compile` generated, at the crate root or in any module.
///
/// It is short for `include!(concat!(env!("OUT_DIR"), "/gom/mod.rs"));`.
#[macro_export]
macro_rules! include_modules {
    () => {
        ::core::include!(::core::concat!(::core::env!("OUT_DIR"), "/gom/mod.rs"));
    };
}
