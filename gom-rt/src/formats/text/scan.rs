//! The tokens of term text.

use super::literal::ESCAPES;
use crate::ATerm;
use crate::ParseError;
use crate::formats::foreign::Foreign;
use crate::generic::spelling::{continues_name, misread};
use crate::sort::{Leaf, Scalar, ScalarInfo, SlotType, without_long_suffix};
use crate::store::{Node, Str};
use std::borrow::Cow;
use std::fmt::Display;

/// Boxed, so that results stay small on the way of success.
pub type Result<T> = std::result::Result<T, Box<ParseError>>;

pub struct Scanner<'t> {
    text: &'t str,
    pub position: usize,
}

impl<'t> Scanner<'t> {
    pub fn new(text: &'t str) -> Self {
        Self {
            text,
            position: text.len() - text.trim_start_matches('\u{FEFF}').len(),
        }
    }

    /// Skips blanks, and returns the byte after them.
    #[inline]
    pub fn peek(&mut self) -> Option<u8> {
        loop {
            let byte = *self.text.as_bytes().get(self.position)?;
            if byte > b' ' || !byte.is_ascii_whitespace() {
                return Some(byte);
            }
            self.position += 1;
        }
    }

    #[inline]
    pub fn eat(&mut self, byte: u8) -> bool {
        let is_next = self.peek() == Some(byte);
        self.position += usize::from(is_next);
        is_next
    }

    #[inline]
    pub fn take_while(&mut self, accepts: impl Fn(u8) -> bool) -> &'t str {
        let (start, mut end) = (self.position, self.position);
        while self
            .text
            .as_bytes()
            .get(end)
            .is_some_and(|&byte| accepts(byte))
        {
            end += 1;
        }
        self.position = end;
        &self.text[start..end]
    }

    /// The name here, which is empty if there is none.
    #[inline(always)]
    pub fn name(&mut self) -> &'t str {
        match self.peek() {
            Some(first) if first.is_ascii_alphabetic() => self.take_while(continues_name),
            _ => "",
        }
    }

    /// Everything that could belong to a number or to `true`.
    #[inline]
    fn word(&mut self) -> &'t str {
        self.take_while(|byte| continues_name(byte) || byte == b'.')
    }

    #[cold]
    pub fn error(&self, position: usize, message: String) -> Box<ParseError> {
        Box::new(ParseError::new(self.text, position, message))
    }

    #[cold]
    pub fn expected(&self, position: usize, what: impl Display) -> Box<ParseError> {
        // A small file in SAF can be valid UTF-8.
        if let Some(format) = Foreign::of(self.text.as_bytes()) {
            return self.error(0, format.to_string());
        }
        let mut ahead = Scanner {
            text: self.text,
            position,
        };
        ahead.peek();
        let position = ahead.position;
        let found = match (ahead.word(), self.text[position..].chars().next()) {
            (_, None) => "the end of the text".to_owned(),
            (_, Some('"')) => "a string".to_owned(),
            ("", Some('\'')) => "a character".to_owned(),
            ("", Some(other)) => format!("`{}`", other.escape_debug()),
            (word, _) if word.len() > 60 => format!("`{}…`", &word[..60]),
            (word, _) => format!("`{word}`"),
        };
        self.error(position, format!("expected {what}, found {found}"))
    }

    pub fn scalar(&mut self, ty: &'static ScalarInfo) -> Result<u64> {
        let (first, start) = (self.peek(), self.position);
        let bits = if first == Some(b'\'') && SlotType::Scalar(ty) == char::TYPE {
            let text = self.quoted()?;
            let mut chars = text.chars();
            chars
                .next()
                .filter(|_| chars.next().is_none())
                .map(char::to_word)
        } else if first == Some(b'"') {
            self.quoted().ok().and_then(|text| ty.parse_huge(&text))
        } else {
            (ty.parse)(self.word())
        };
        bits.ok_or_else(|| self.expected(start, ty.expected))
    }

    /// The value of a string, or of a bare number.
    #[inline(never)]
    pub fn leaf(&mut self, ty: &Leaf) -> Result<Node> {
        let (first, start) = (self.peek(), self.position);
        if let Some(refusal) = ty.refusal() {
            return Err(self.error(start, refusal));
        }
        match first {
            Some(b'"') => {
                let text = self.quoted()?;
                ty.parse(&text)
                    .ok_or_else(|| self.error(start, misread(ty, &text)))
            }
            Some(b'0'..=b'9' | b'-' | b'+' | b'.') if !ty.is_atom => (ty
                .parse(without_long_suffix(self.word())))
            .ok_or_else(|| self.expected(start, ty.expected())),
            _ => Err(self.expected(start, ty.expected())),
        }
    }

    /// The name of an `ATerm`, if one is here, and whether it is quoted.
    pub fn untyped_name(&mut self) -> Result<Option<(Str, bool)>> {
        Ok(match self.peek() {
            Some(b'"') => Some((Str::new(&self.string()?), true)),
            Some(first) if first.is_ascii_alphabetic() => Some((Str::new(self.name()), false)),
            _ => None,
        })
    }

    /// A number whose spelling gives its type.
    pub fn untyped_number(&mut self) -> Result<ATerm> {
        let (start, word) = (self.position, self.word());
        let is_integer = word
            .trim_start_matches(['+', '-'])
            .bytes()
            .all(|byte| byte.is_ascii_digit());
        (i32::parse(word).map(ATerm::int))
            .or_else(|| i64::parse(word).map(ATerm::long))
            .or_else(|| f64::parse(word).filter(|_| !is_integer).map(ATerm::real))
            .ok_or_else(|| self.expected(start, "an ATerm"))
    }

    pub fn string(&mut self) -> Result<Cow<'t, str>> {
        if self.peek() != Some(b'"') {
            return Err(self.expected(self.position, "a string in double quotes"));
        }
        self.quoted()
    }

    /// The text between the quote here and the next like it.
    fn quoted(&mut self) -> Result<Cow<'t, str>> {
        let start = self.position;
        let quote = self.text.as_bytes()[start];
        self.position += 1;
        let mut decoded = String::new();
        loop {
            let plain = self.take_while(|byte| byte != quote && byte != b'\\');
            let Some(&stop) = self.text.as_bytes().get(self.position) else {
                return Err(self.error(
                    start,
                    format!("expected a closing `{}` for this one", char::from(quote)),
                ));
            };
            self.position += 1;
            if stop == quote {
                return Ok(if decoded.is_empty() {
                    plain.into()
                } else {
                    (decoded + plain).into()
                });
            }
            decoded.push_str(plain);
            decoded.push(self.escape());
        }
    }

    /// What follows a backslash. An unknown escape keeps its backslash.
    fn escape(&mut self) -> char {
        let (meaning, len) = match self.text.as_bytes()[self.position..] {
            [a @ b'0'..=b'7', b @ b'0'..=b'7', c @ b'0'..=b'7', ..] => {
                let code = [a, b, c]
                    .iter()
                    .fold(0, |code, digit| code * 8 + u32::from(digit - b'0'));
                (char::from_u32(code), 3)
            }
            [first, ..] => (
                ESCAPES
                    .iter()
                    .find(|escape| escape.0 == char::from(first))
                    .map(|escape| escape.1),
                1,
            ),
            [] => (None, 0),
        };
        self.position += meaning.map_or(0, |_| len);
        meaning.unwrap_or('\\')
    }
}
