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
use crate::store::from_node;
use crate::{ParseError, Term};
use std::io;

/// The TAF text of `term`.
#[must_use]
pub fn to_string<T: Term>(term: &T) -> String {
    write_taf(&term.to_aterm())
}

/// Writes the TAF text of `term`.
///
/// # Errors
///
/// Those of `writer`.
pub fn to_writer<T: Term>(mut writer: impl io::Write, term: &T) -> io::Result<()> {
    writer.write_all(to_string(term).as_bytes())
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
