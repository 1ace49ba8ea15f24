//! Names in term text, and how errors speak of sorts. Text and `ATerm` agree on both.

use crate::ATermList;
use crate::sort::{Builder, Constructor, Container, Leaf, Sort, SortInfo};

#[inline]
pub fn continues_name(byte: u8) -> bool {
    static ANSWERS: [bool; 256] = {
        let (mut answers, mut byte) = ([false; 256], 0_u8);
        while byte.is_ascii() {
            answers[byte as usize] =
                byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-' | b'+' | b'*' | b'$');
            byte += 1;
        }
        answers
    };
    ANSWERS[usize::from(byte)]
}

/// Whether `text` can be written without quotes.
pub fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_alphabetic()) && text.bytes().all(continues_name)
}

pub fn arity(constructor: &Constructor) -> String {
    let types = constructor.slot_type_names();
    match (constructor.text_name(), constructor.slots().len()) {
        (name, 0) => format!("`{name}` takes no arguments"),
        (name, 1) => format!("`{name}` takes one {types}"),
        (name, count) => format!("`{name}` takes {count} arguments ({types})"),
    }
}

pub fn describe(sort: &'static SortInfo) -> String {
    const SHOWN: usize = 12;
    if sort == ATermList::sort_info() {
        return "a list in `[` and `]`".to_owned();
    }
    let mut names: Vec<_> = sort
        .operators()
        .take(SHOWN + 1)
        .map(Builder::name)
        .collect();
    if let Some(last) = names.get_mut(SHOWN) {
        *last = "…";
    }
    format!(
        "an operator of the sort {} ({})",
        sort.name,
        names.join(", ")
    )
}

pub fn describe_container(container: &Container) -> String {
    let element = container.element.name();
    match container.is_option() {
        true => format!("`None()`, or `Some` of one {element}"),
        false => format!("a sequence of {element} in `[` and `]`"),
    }
}

/// The error for a string that the type's `FromStr` refuses.
pub fn misread(ty: &Leaf, text: &str) -> String {
    const SHOWN: usize = 60;
    let start: String = text.escape_debug().take(SHOWN).collect();
    let more = if text.escape_debug().nth(SHOWN).is_some() {
        "…"
    } else {
        ""
    };
    format!("expected {}, found \"{start}{more}\"", ty.expected())
}
