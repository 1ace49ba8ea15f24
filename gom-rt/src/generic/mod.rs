//! What serves every sort alike: untyped terms, strategies and matching.

pub mod anchor;
pub mod any;
pub mod aterm;
pub mod collections;
pub mod located;
#[cfg(feature = "macros")]
pub mod matching;
pub mod nominal;
pub mod parse_error;
pub mod spelling;
pub mod strategy;
pub mod term;
