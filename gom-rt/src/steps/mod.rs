//! What a constructor's steps need at run time.

pub mod arg;
pub mod cache;
pub mod ground;
pub mod hook;
pub mod laws;
pub mod list;
pub mod stack;
