//! Term text, in both directions. Neither recurses, so depth costs only heap.

mod abbreviated;
mod error;
mod literal;
mod print;
mod read;
mod scan;
mod stream;

pub use abbreviated::{read_taf, write_taf};
pub use error::ParseError;
pub use literal::CHAR_OFFSET;
pub use print::{debug, display, print_any};
pub use read::{arity, describe as describe_sort, parse};
pub use scan::{describe as describe_scalar, is_name};
#[cfg(feature = "serde")]
pub use stream::parse_either;
pub use stream::read_text;
