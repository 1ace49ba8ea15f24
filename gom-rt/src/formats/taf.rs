//! TAF, the shared text format of the ATerm library.
//!
//! It is term text after a `!`, in which a subterm that was written before becomes `#` and a number.
//!
//! ```
//! use gom_rt::{ATerm, taf};
//!
//! let term: ATerm = "f(g(a),g(a),a)".parse()?;
//! assert_eq!(taf::to_string(&term), "!f(g(a),#A,a)");
//! assert_eq!(taf::from_str::<ATerm>("!f(g(a),#A,a)")?, term);
//! # Ok::<(), gom_rt::ParseError>(())
//! ```

use crate::formats::text::{read_taf, write_taf};
use crate::generic::any::to_aterm;
use crate::store::from_node;
use crate::{AnyRef, ParseError, Term};
use std::io;

/// The TAF text of `term`.
///
/// # Panics
///
/// If it holds a value of an opaque `extern` type. [`to_writer`] returns that as an error.
#[must_use]
pub fn to_string<T: Term>(term: &T) -> String {
    encode(term.as_any()).unwrap_or_else(|error| panic!("{error}"))
}

fn encode(term: AnyRef<'_>) -> io::Result<String> {
    match to_aterm(term) {
        (term, None) => Ok(write_taf(&term)),
        (_, Some(refusal)) => Err(io::Error::new(io::ErrorKind::InvalidInput, refusal)),
    }
}

/// Writes the TAF text of `term`.
///
/// # Errors
///
/// Those of `writer`, or if a term holds a value of an opaque `extern` type.
pub fn to_writer<T: Term>(mut writer: impl io::Write, term: &T) -> io::Result<()> {
    writer.write_all(encode(term.as_any())?.as_bytes())
}

/// The term that `text` spells, built with every hook. [`read_text`](crate::read_text) takes TAF
/// from a stream.
///
/// # Errors
///
/// If it is not TAF, or does not fit the sort `T`.
pub fn from_str<T: Term>(text: &str) -> Result<T, ParseError> {
    read_taf(T::sort_info(), text)
        .map(from_node)
        .map_err(|error| *error)
}
