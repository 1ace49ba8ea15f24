//! The values of literals, which may be spelled as in Java or as in Rust.

use std::str::Chars;

use crate::model::{Builtin, Family, Literal, Type};

pub enum Problem {
    /// The literal is of this sort, which is not the expected one.
    Sort(Builtin),
    OutOfRange(Builtin),
    Malformed(&'static str),
}

/// The sort that a literal has where any would do.
pub fn natural_sort(text: &str) -> Builtin {
    match text.as_bytes() {
        [b'"', ..] => Builtin::String,
        [b'\'', ..] => Builtin::Char,
        [.., b'l' | b'L'] => Builtin::Long,
        _ => match integer(text) {
            Some(value) if value.bits(Builtin::Int).is_some() => Builtin::Int,
            Some(_) => Builtin::Long,
            None if text.ends_with(['f', 'F']) => Builtin::Float,
            None => Builtin::Double,
        },
    }
}

/// The literal's value in the sort that its place expects. A number widens; nothing else converts.
pub fn value(text: &str, expected: Option<Builtin>) -> Result<Literal, Problem> {
    let natural = natural_sort(text);
    let sort = expected.unwrap_or(natural);
    let not_a_number = Problem::Malformed("this is not a number");
    let families = [natural, sort].map(|sort| Type::Builtin(sort).family());
    match families {
        [Family::Text, Family::Text] => unescape(text).map(Literal::String),
        [Family::Char, Family::Char] => (unescape(text)?.parse().map(Literal::Char))
            .map_err(|_| Problem::Malformed("a `char` is exactly one character")),
        [
            Family::Signed { .. },
            Family::Signed { .. } | Family::Unsigned { .. },
        ] => {
            let digits = text.strip_suffix(['l', 'L']);
            if digits.is_some() && sort != natural {
                return Err(Problem::Sort(natural));
            }
            let value = integer(digits.unwrap_or(text)).ok_or(not_a_number)?;
            let bits = value.bits(sort).ok_or(Problem::OutOfRange(sort))?;
            Ok(Literal::Integer(sort, bits))
        }
        [Family::Signed { .. } | Family::Real { .. }, family] => {
            let digits = text
                .strip_suffix(['l', 'L', 'f', 'F', 'd', 'D'])
                .unwrap_or(text);
            let parsed = digits.replace('_', "").parse().ok();
            let value: f64 =
                (integer(text).and_then(Integer::real).or(parsed)).ok_or(not_a_number)?;
            let value = match family {
                Family::Real { bits: 32 } => f64::from(value as f32),
                Family::Real { .. } => value,
                _ => return Err(Problem::Sort(natural)),
            };
            let literal = Literal::Real(sort, value.to_bits());
            value
                .is_finite()
                .then_some(literal)
                .ok_or(Problem::OutOfRange(sort))
        }
        _ => Err(Problem::Sort(natural)),
    }
}

#[derive(Clone, Copy)]
struct Integer {
    is_negative: bool,
    /// None if it needs more than 128 bits.
    magnitude: Option<u128>,
}

impl Integer {
    /// As [`Literal::Integer`] holds it, if the sort has it.
    fn bits(self, sort: Builtin) -> Option<i128> {
        let most = match (Type::Builtin(sort).family(), self.is_negative) {
            (Family::Signed { bits }, _) => (1 << (bits - 1)) - u128::from(!self.is_negative),
            (Family::Unsigned { bits }, false) => u128::MAX >> (128 - bits),
            _ => 0,
        };
        let bits = self.magnitude.filter(|&magnitude| magnitude <= most)? as i128;
        Some(if self.is_negative {
            bits.wrapping_neg()
        } else {
            bits
        })
    }

    fn real(self) -> Option<f64> {
        let magnitude = self.magnitude? as f64;
        Some(if self.is_negative {
            0.0 - magnitude
        } else {
            magnitude
        })
    }
}

/// What an `extern` type reads for the literal: a string's contents, or a number as it is written.
pub fn extern_text(text: &str) -> Result<String, Problem> {
    match text.as_bytes() {
        [b'"', ..] => unescape(text),
        [b'\'', ..] => Err(Problem::Sort(Builtin::Char)),
        _ => Ok(text.to_owned()),
    }
}

fn integer(text: &str) -> Option<Integer> {
    let (is_negative, text) = (text.strip_prefix('-')).map_or((false, text), |rest| (true, rest));
    let (radix, digits) = match text.get(..2) {
        Some("0x" | "0X") => (16, &text[2..]),
        Some("0o") => (8, &text[2..]),
        Some("0b") => (2, &text[2..]),
        _ => (10, text),
    };
    let mut digits = digits.chars().filter(|&c| c != '_').peekable();
    digits.peek()?;
    let mut magnitude = Some(0_u128);
    for digit in digits {
        let digit = digit.to_digit(radix)?.into();
        magnitude = magnitude.and_then(|high| high.checked_mul(radix.into())?.checked_add(digit));
    }
    Some(Integer {
        is_negative,
        magnitude,
    })
}

fn unescape(quoted: &str) -> Result<String, Problem> {
    let mut chars = quoted[1..quoted.len() - 1].chars();
    // Java writes a character above U+FFFF as two escapes.
    let mut units = Vec::new();
    while let Some(c) = chars.next() {
        let code = match c {
            '\\' => escape(&mut chars).ok_or(Problem::Malformed("this has an unknown escape"))?,
            _ => c.into(),
        };
        match char::from_u32(code) {
            Some(c) => units.extend_from_slice(c.encode_utf16(&mut [0; 2])),
            None => units.push(u16::try_from(code).unwrap_or(0xDC00)),
        }
    }
    String::from_utf16(&units).map_err(|_| Problem::Malformed("this escapes no Unicode character"))
}

fn escape(chars: &mut Chars<'_>) -> Option<u32> {
    let text = chars.as_str();
    let (digits, radix, length) = match chars.next()? {
        'n' => return Some(0x0A),
        't' => return Some(0x09),
        'r' => return Some(0x0D),
        'b' => return Some(0x08),
        'f' => return Some(0x0C),
        c @ ('\\' | '\'' | '"') => return Some(c.into()),
        'x' => (text.get(1..3)?, 16, 3),
        'u' if text.starts_with("u{") => {
            let end = text.find('}')?;
            (&text[2..end], 16, end + 1)
        }
        'u' => (text.get(1..5)?, 16, 5),
        first @ '0'..='7' => {
            let most = if first < '4' { 3 } else { 2 };
            let length = text
                .chars()
                .take(most)
                .take_while(|c| c.is_digit(8))
                .count();
            (&text[..length], 8, length)
        }
        _ => return None,
    };
    *chars = text[length..].chars();
    u32::from_str_radix(digits, radix).ok()
}
