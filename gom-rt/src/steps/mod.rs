//! What a constructor's steps need at run time.

pub mod arg;
pub mod attribute;
pub mod binders;
pub mod cache;
pub mod foreign;
pub mod ground;
pub mod hook;
pub mod items;
pub mod laws;
pub mod list;
pub mod literal;
pub mod recall;
pub mod slot;
pub mod spine;
pub mod stack;
pub mod table;
pub mod tracing;
