//! The binary formats of the ATerm library, which are not read but named when they are met.

use std::fmt;

#[derive(Clone, Copy)]
pub enum Foreign {
    Baf,
    Saf,
}

impl Foreign {
    /// How many bytes [`Self::of`] looks at.
    pub const TELLING_BYTES: usize = 8;

    /// The format of a file that starts with `bytes`.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        let is_binary = |byte: &u8| !byte.is_ascii_graphic() && !byte.is_ascii_whitespace();
        match &bytes[..bytes.len().min(Self::TELLING_BYTES)] {
            // The number 0xBAF, which all but the first version put after a zero.
            [0x00, 0x8B, 0xAF, ..] | [0x8B, 0xAF, ..] => Some(Self::Baf),
            [b'?', block @ ..] if block.iter().any(is_binary) => Some(Self::Saf),
            _ => None,
        }
    }

    /// Whether one of them has the first byte of `bytes`.
    pub fn may_start(bytes: &[u8]) -> bool {
        matches!(bytes, [0x00 | 0x8B | b'?', ..])
    }
}

impl fmt::Display for Foreign {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = match self {
            Self::Baf => "BAF, the binary",
            Self::Saf => "SAF, the streamable",
        };
        write!(
            f,
            "this is {name} ATerm format, which gom-rt does not read: convert it to text or TAF, for example with the ATerm library's `baffle`"
        )
    }
}
