//! Numbers, strings and record codes as bytes, in both directions.

use super::Error;
use crate::sort::{ScalarInfo, Wire};

/// The number that starts a record.
#[derive(Clone, Copy)]
pub enum Code {
    End,
    /// A kept node, counting back from the latest, which is 0.
    Reference(u64),
    Text {
        is_kept: bool,
    },
    Operator {
        index: u64,
        is_kept: bool,
    },
}

impl Code {
    #[inline]
    pub fn write(self, out: &mut Vec<u8>) {
        let number = match self {
            Self::End => 0,
            Self::Reference(distance) => distance << 1 | 1,
            Self::Text { is_kept } => 1 << 2 | u64::from(is_kept) << 1,
            Self::Operator { index, is_kept } => (index + 2) << 2 | u64::from(is_kept) << 1,
        };
        write_number(out, number);
    }
}

#[inline]
pub fn write_number(out: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

pub fn write_count(out: &mut Vec<u8>, count: usize) {
    write_number(out, count as u64);
}

pub fn write_text(out: &mut Vec<u8>, text: &str) {
    write_count(out, text.len());
    out.extend(text.as_bytes());
}

#[inline]
pub fn write_scalar(out: &mut Vec<u8>, ty: &ScalarInfo, bits: u64) {
    match ty.wire {
        Wire::Signed => write_number(out, bits << 1 ^ (bits as i64 >> 63) as u64),
        Wire::Unsigned => write_number(out, bits),
        Wire::Bytes(len) => out.extend(&bits.to_le_bytes()[..len]),
    }
}

/// A position in a file.
pub struct Input<'a> {
    rest: &'a [u8],
    end: usize,
}

impl<'a> Input<'a> {
    pub fn new(bytes: &'a [u8], position: usize) -> Self {
        Self {
            rest: &bytes[position..],
            end: bytes.len(),
        }
    }

    #[inline]
    pub fn position(&self) -> usize {
        self.end - self.rest.len()
    }

    #[inline]
    pub fn number(&mut self) -> Result<u64, Error> {
        match self.rest.split_first() {
            Some((&byte @ ..0x80, rest)) => {
                self.rest = rest;
                Ok(byte.into())
            }
            _ => self.long_number(),
        }
    }

    fn long_number(&mut self) -> Result<u64, Error> {
        let mut number = 0;
        for (index, &byte) in self.rest.iter().enumerate() {
            if index == 9 && byte > 1 {
                return Err(Error::new(
                    self.position(),
                    "a number has more than 64 bits",
                ));
            }
            number |= u64::from(byte & 0x7F) << (7 * index);
            if byte < 0x80 {
                self.rest = &self.rest[index + 1..];
                return Ok(number);
            }
        }
        Err(self.ends_early())
    }

    #[cold]
    fn ends_early(&self) -> Error {
        Error::new(self.end, "the data ends too early")
    }

    /// The number of things to come, each of which takes at least a byte.
    #[inline]
    pub fn count(&mut self) -> Result<usize, Error> {
        let (start, count) = (self.position(), self.number()?);
        let left = self.rest.len();
        usize::try_from(count)
            .ok()
            .filter(|&count| count <= left)
            .ok_or_else(|| {
                Error::new(
                    start,
                    format_args!("a length of {count} exceeds the {left} bytes left"),
                )
            })
    }

    /// An index into a table of `len` entries.
    pub fn index(&mut self, len: usize, what: &str) -> Result<usize, Error> {
        let (start, index) = (self.position(), self.number()?);
        usize::try_from(index)
            .ok()
            .filter(|&index| index < len)
            .ok_or_else(|| Error::new(start, format_args!("there is no {what} number {index}")))
    }

    #[inline]
    pub fn text(&mut self) -> Result<&'a str, Error> {
        let len = self.count()?;
        let (start, (text, rest)) = (self.position(), self.rest.split_at(len));
        self.rest = rest;
        std::str::from_utf8(text)
            .map_err(|error| Error::new(start + error.valid_up_to(), "a string is not UTF-8"))
    }

    fn little_endian(&mut self, len: usize) -> Result<u64, Error> {
        let (bytes, rest) = (self.rest.split_at_checked(len)).ok_or_else(|| self.ends_early())?;
        self.rest = rest;
        Ok((bytes.iter()).rfold(0, |bits, &byte| bits << 8 | u64::from(byte)))
    }

    #[inline]
    pub fn code(&mut self) -> Result<Code, Error> {
        let number = self.number()?;
        let is_kept = number & 2 != 0;
        Ok(match number >> 2 {
            _ if number & 1 == 1 => Code::Reference(number >> 1),
            0 if is_kept => return Err(Error::new(self.position() - 1, "the code 2 is reserved")),
            0 => Code::End,
            1 => Code::Text { is_kept },
            index => Code::Operator {
                index: index - 2,
                is_kept,
            },
        })
    }

    /// The bits that a slot would hold.
    #[inline]
    pub fn scalar(&mut self, ty: &ScalarInfo) -> Result<u64, Error> {
        let start = self.position();
        let bits = match ty.wire {
            Wire::Signed => self.number().map(|n| n >> 1 ^ (n & 1).wrapping_neg())?,
            Wire::Unsigned => self.number()?,
            Wire::Bytes(len) => return self.little_endian(len).map(ty.canonical),
        };
        if (ty.canonical)(bits) == bits {
            return Ok(bits);
        }
        Err(Error::new(
            start,
            format_args!("this is not a valid {}", ty.name),
        ))
    }
}
