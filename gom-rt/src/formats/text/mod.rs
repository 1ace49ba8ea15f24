//! Term text, in both directions. Neither recurses, so depth costs only heap.

mod abbreviated;
mod bracket;
pub mod budget;
mod literal;
mod print;
mod read;
mod scan;
mod stream;

pub use abbreviated::{read_taf, write_taf};
pub use print::{debug, display};
pub use read::parse;
#[cfg(feature = "serde")]
pub use stream::parse_either;
pub use stream::read_text;
