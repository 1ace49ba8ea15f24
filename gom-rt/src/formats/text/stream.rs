//! Term text from a stream of bytes.

use super::abbreviated::is_taf;
use crate::ParseError;
use crate::formats::binary;
use crate::formats::foreign::Foreign;
use crate::{ReadError, Term, taf};
use std::io::Read;

/// Reads `reader` to its end, as term text or, if it starts with `!`, as [TAF](crate::taf).
///
/// The text is UTF-8, with or without a byte order mark, or UTF-16 with one. Lines may end in CRLF.
/// To bound an endless stream, use [`Read::take`].
///
/// ```
/// let term: gom_rt::ATerm = gom_rt::read_text(&b"\xEF\xBB\xBFf(1,\r\n  2)\r\n"[..])?;
/// assert_eq!(term.to_string(), "f(1,2)");
/// # Ok::<(), gom_rt::ReadError>(())
/// ```
///
/// # Errors
///
/// Those of `reader`, or if the text is not a term of the sort `T`.
pub fn read_text<T: Term>(mut reader: impl Read) -> Result<T, ReadError> {
    Ok(parse_either(&decode(&mut reader)?)?)
}

pub fn parse_either<T: Term>(text: &str) -> Result<T, ParseError> {
    if is_taf(text) {
        taf::from_str(text)
    } else {
        text.parse()
    }
}

fn decode(reader: &mut dyn Read) -> Result<String, ReadError> {
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes)?;
    if let Some(format) = Foreign::of(&bytes) {
        return Err(ParseError::new("", 0, format.to_string()).into());
    }
    let text = match bytes[..] {
        _ if bytes.starts_with(&binary::MAGIC) => {
            let message = "this is GOM's binary format, which `binary::from_reader` reads";
            Err(ParseError::new("", 0, message.to_owned()))
        }
        [0xFF, 0xFE, ..] => decode_utf16(&bytes, u16::from_le_bytes),
        [0xFE, 0xFF, ..] => decode_utf16(&bytes, u16::from_be_bytes),
        _ => String::from_utf8(bytes).map_err(|error| {
            let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
            invalid(&String::from_utf8_lossy(valid), "UTF-8")
        }),
    };
    Ok(text?)
}

fn decode_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, ParseError> {
    const LONE_SURROGATE: u16 = 0xD800;
    let units = bytes
        .chunks(2)
        .map(|pair| pair.try_into().map_or(LONE_SURROGATE, unit));
    let mut text = String::new();
    for character in char::decode_utf16(units) {
        text.push(character.map_err(|_| invalid(&text, "UTF-16"))?);
    }
    Ok(text)
}

fn invalid(before: &str, encoding: &str) -> ParseError {
    ParseError::new(
        before,
        before.len(),
        format!("the text is not valid {encoding}"),
    )
}
