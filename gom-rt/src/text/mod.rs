//! Term text, in both directions. Neither recurses, so depth costs only heap.

mod error;
mod literal;
mod print;
mod read;
mod scan;

pub use error::ParseError;
pub use print::{debug, display};
pub use read::parse;
pub use scan::is_name;
