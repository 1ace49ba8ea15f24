//! Small pieces of Rust syntax.

use crate::model::{Builtin, Literal};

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

/// The parts that are not empty, with commas between them.
pub fn commas<T: AsRef<str>>(parts: impl IntoIterator<Item = T>) -> String {
    let mut text = String::new();
    for part in parts {
        if !text.is_empty() && !part.as_ref().is_empty() {
            text.push_str(", ");
        }
        text.push_str(part.as_ref());
    }
    text
}

/// A literal that has its type wherever it stands.
pub fn typed_literal(literal: &Literal) -> String {
    match *literal {
        Literal::Integer(Builtin::Int, _) | Literal::Real(Builtin::Double, _) => {
            literal.to_string()
        }
        Literal::Integer(sort, _) | Literal::Real(sort, _) => format!("{literal}_{}", sort.rust()),
        _ => literal.to_string(),
    }
}

pub fn is_identifier(text: &str) -> bool {
    let is_word = text.chars().all(|c| c.is_alphanumeric() || c == '_');
    is_word && text.starts_with(|c: char| !c.is_numeric())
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
