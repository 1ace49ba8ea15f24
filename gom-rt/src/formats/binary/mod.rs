//! A compact format that writes each distinct node once.
//!
//! A file names its operators, so it still loads after others are added or the order changes.
//! Equal terms give equal bytes, and loading runs the hooks.
//!
//! ```
//! use gom_rt::{ATerm, binary};
//!
//! let huge = (0..64).fold(ATerm::int(0), |half, _| ATerm::list([&half, &half]));
//! let bytes = binary::to_vec(&huge);
//! assert!(bytes.len() < 500);
//! assert_eq!(binary::from_slice::<ATerm>(&bytes)?, huge);
//! # Ok::<(), binary::Error>(())
//! ```

mod checksum;
mod error;
mod frame;
mod machine;
mod read;
mod table;
mod types;
mod wire;
mod write;

pub use error::Error;
pub(super) use frame::MAGIC;
pub use read::Reader;
pub use write::Writer;
pub(super) use write::encode;

use crate::{ReadError, Term};
use std::io;

/// The bytes of a file that holds `term`.
///
/// # Panics
///
/// If it holds a value of an opaque `extern` type. [`to_writer`] returns that as an error.
#[must_use]
pub fn to_vec<T: Term>(term: &T) -> Vec<u8> {
    encode(&[term.as_any()]).unwrap_or_else(|error| panic!("{error}"))
}

/// Writes a file that holds `term`.
///
/// # Errors
///
/// Those of `writer`, or if a term holds a value of an opaque `extern` type.
pub fn to_writer<T: Term>(mut writer: impl io::Write, term: &T) -> io::Result<()> {
    writer.write_all(&encode(&[term.as_any()])?)
}

/// The term that `bytes` hold, built with every hook.
///
/// # Errors
///
/// If they are not exactly one intact file with one term, or it does not fit the sort `T`.
pub fn from_slice<T: Term>(bytes: &[u8]) -> Result<T, Error> {
    Reader::new(bytes)?.read_only()
}

/// Reads a file that holds one term. It takes no byte past the file's end, so files can follow one
/// another in a stream.
///
/// # Errors
///
/// Those of `reader`, and those of [`from_slice`].
pub fn from_reader<T: Term>(reader: impl io::Read) -> Result<T, ReadError> {
    Ok(Reader::from_reader(reader)?.read_only()?)
}
