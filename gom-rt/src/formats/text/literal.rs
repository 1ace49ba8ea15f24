//! How scalars and strings are written.

use crate::sort::signature::SlotType;
use crate::store::Scalar;
use std::fmt::{LowerExp, Write};

/// Gom writes a char as its code minus that of `0`.
pub const CHAR_OFFSET: i64 = '0' as i64;

/// Each escape's letter, and the character that it stands for.
pub const ESCAPES: [(char, char); 8] = [
    ('n', '\n'),
    ('t', '\t'),
    ('b', '\x08'),
    ('r', '\r'),
    ('f', '\x0C'),
    ('\\', '\\'),
    ('\'', '\''),
    ('"', '"'),
];

/// `for_people` picks `'a'` and `true` over Gom's `49` and `1`.
pub fn scalar(out: &mut String, ty: SlotType, bits: u64, for_people: bool) {
    match ty {
        SlotType::Char if for_people => {
            quoted(out, char::from_word(bits).encode_utf8(&mut [0; 4]), '\'')
        }
        SlotType::Boolean if for_people => out.push_str(if bits == 0 { "false" } else { "true" }),
        SlotType::Char => integer(out, bits as i64 - CHAR_OFFSET),
        SlotType::Float => real(out, f32::from_word(bits)),
        SlotType::Double => real(out, f64::from_word(bits)),
        SlotType::Long => {
            integer(out, bits as i64);
            out.push('l');
        }
        _ => integer(out, bits as i64),
    }
}

fn integer(out: &mut String, value: i64) {
    if value < 0 {
        out.push('-');
    }
    let (mut digits, mut start, mut rest) = ([b'0'; 20], 20, value.unsigned_abs());
    while start == digits.len() || rest > 0 {
        start -= 1;
        digits[start] += (rest % 10) as u8;
        rest /= 10;
    }
    out.extend(digits[start..].iter().map(|&digit| char::from(digit)));
}

/// The shortest digits that read back, laid out as Java lays them out.
fn real<T: Copy + Into<f64> + LowerExp + std::fmt::Display>(out: &mut String, value: T) {
    let (wide, start) = (value.into(), out.len());
    if wide.is_nan() {
        out.push_str("NaN");
    } else if wide.is_infinite() {
        out.push_str(if wide < 0.0 { "-Infinity" } else { "Infinity" });
    } else if wide == 0.0 || (1e-3..1e7).contains(&wide.abs()) {
        let _ = write!(out, "{value}");
        if !out[start..].contains('.') {
            out.push_str(".0");
        }
    } else {
        let _ = write!(out, "{value:e}");
        let marker = if out[start..].contains('.') {
            "E"
        } else {
            ".0E"
        };
        if let Some(position) = out.rfind('e') {
            out.replace_range(position..=position, marker);
        }
    }
}

pub fn quoted(out: &mut String, text: &str, quote: char) {
    out.push(quote);
    let needs_escape = |c: char| matches!(c, '\\' | '\'' | '"') || c.is_control();
    let mut rest = text;
    while let Some((position, special)) = rest.char_indices().find(|&(_, c)| needs_escape(c)) {
        out.push_str(&rest[..position]);
        out.push('\\');
        match ESCAPES.iter().find(|&&(_, meaning)| meaning == special) {
            Some(&(letter, _)) => out.push(letter),
            None => out.push_str(&format!("{:03o}", u32::from(special))),
        }
        rest = &rest[position + special.len_utf8()..];
    }
    out.push_str(rest);
    out.push(quote);
}
