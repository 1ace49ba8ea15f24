//! What a constructor's steps need at run time.

pub mod cache;
pub mod ground;
pub mod hook;
pub mod laws;
pub mod list;
pub mod stack;
