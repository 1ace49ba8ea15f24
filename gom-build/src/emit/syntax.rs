//! Small pieces of Rust syntax.

use crate::model::{Builtin, Literal, Type};

/// The widest tuple that gom-rt takes as slots.
const TUPLE_WIDTH: usize = 8;

/// A constructor's slots as gom-rt groups them, in a type, a pattern or an expression.
pub fn slots<T: AsRef<str>>(parts: &[T]) -> String {
    if parts.len() <= TUPLE_WIDTH {
        return tuple(parts);
    }
    slots(&parts.chunks(TUPLE_WIDTH).map(tuple).collect::<Vec<_>>())
}

/// A tuple, or the only part itself.
pub fn tuple<T: AsRef<str>>(parts: &[T]) -> String {
    match parts {
        [only] => only.as_ref().to_owned(),
        _ => format!("({})", commas(parts)),
    }
}

pub fn commas<T: AsRef<str>>(parts: impl IntoIterator<Item = T>) -> String {
    let mut text = String::new();
    for part in parts {
        if !text.is_empty() {
            text.push_str(", ");
        }
        text.push_str(part.as_ref());
    }
    text
}

/// A literal whose type comes from where it stands.
pub fn literal(literal: &Literal) -> String {
    let real =
        |ty: &str, bits: u64, text: String| match text.ends_with(|c: char| c.is_ascii_digit()) {
            true => text,
            false => format!("{ty}::from_bits({bits:#X})"),
        };
    match *literal {
        Literal::Int(value) => value.to_string(),
        Literal::Long(value) => value.to_string(),
        Literal::Char(value) => format!("{value:?}"),
        Literal::Boolean(value) => value.to_string(),
        Literal::Float(bits) => real("f32", bits.into(), format!("{:?}", f32::from_bits(bits))),
        Literal::Double(bits) => real("f64", bits, format!("{:?}", f64::from_bits(bits))),
        Literal::String(ref text) => format!("{text:?}"),
    }
}

/// A literal that has its type wherever it stands.
pub fn typed_literal(value: &Literal) -> String {
    let text = literal(value);
    match value {
        Literal::Long(_) => text + "_i64",
        Literal::Float(_) if !text.ends_with(')') => text + "_f32",
        _ => text,
    }
}

/// How values of a type are passed around.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Passing {
    /// By value.
    Scalar,
    /// As `&str` to and from users, and as a shared handle inside.
    Text,
    /// As a handle.
    Term,
}

pub fn passing(ty: Type) -> Passing {
    match ty {
        Type::Sort(_) | Type::Builtin(Builtin::ATerm | Builtin::ATermList) => Passing::Term,
        Type::Builtin(Builtin::String) => Passing::Text,
        Type::Builtin(_) => Passing::Scalar,
    }
}

/// `value`, a borrowed slot of this type, as users see it.
pub fn exposed(value: &str, ty: Type) -> String {
    if passing(ty) == Passing::Text {
        format!("{value}.as_str()")
    } else {
        value.to_owned()
    }
}

pub fn is_word_character(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

pub fn is_identifier(text: &str) -> bool {
    text.starts_with(|c: char| !c.is_numeric()) && text.chars().all(is_word_character)
}

/// What follows each occurrence of `word` in `text`.
pub fn after_each<'a>(text: &'a str, word: &'a str) -> impl Iterator<Item = &'a str> {
    let sides = text
        .match_indices(word)
        .map(|(start, _)| (&text[..start], &text[start + word.len()..]));
    let whole = sides.filter(|(before, after)| {
        !before.ends_with(is_word_character) && !after.starts_with(is_word_character)
    });
    whole.map(|(_, after)| after)
}

/// Text from a `.gom` file on one line, with nothing that could end or reorder a comment.
pub fn comment_text(text: &str) -> String {
    let mut line = String::with_capacity(text.len());
    for word in text.split_whitespace() {
        if !line.is_empty() {
            line.push(' ');
        }
        line.push_str(word);
    }
    if line.is_ascii() && !line.bytes().any(|byte| byte < b' ') {
        line
    } else {
        line.replace(is_invisible, "\u{FFFD}")
    }
}

/// Control characters, and those that change the direction of text, which rustc denies.
pub fn is_invisible(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}
