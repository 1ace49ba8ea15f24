//! What serves every sort alike: untyped terms, strategies and matching.

pub mod anchor;
pub mod any;
pub mod aterm;
#[cfg(feature = "macros")]
pub mod matching;
pub mod parse_error;
pub mod spelling;
pub mod strategy;
pub mod term;
