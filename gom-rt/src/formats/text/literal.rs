//! How scalars and strings are written.

use crate::sort::{Scalar, ScalarInfo, SlotType};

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
pub fn scalar(out: &mut String, ty: &'static ScalarInfo, bits: u64, for_people: bool) {
    if for_people && SlotType::Scalar(ty) == char::TYPE {
        quoted(out, char::from_word(bits).encode_utf8(&mut [0; 4]), '\'');
    } else {
        (ty.print)(bits, out, for_people);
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

/// With the only escapes that the C library and Nix write. They would read `\b` as `b`.
pub fn quoted_as_in_c(out: &mut String, text: &str) {
    out.push('"');
    for character in text.chars() {
        match character {
            '\n' | '\r' | '\t' | '\\' | '"' => out.extend(character.escape_default()),
            _ => out.push(character),
        }
    }
    out.push('"');
}

/// Whether [`quoted`] and [`quoted_as_in_c`] write `text` alike.
pub fn has_one_spelling(text: &str) -> bool {
    !text.contains(|c: char| c == '\'' || c.is_control() && !matches!(c, '\n' | '\r' | '\t'))
}
