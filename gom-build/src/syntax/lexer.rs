//! Gom's own tokens. Every word is a name here: which ones are keywords is up to `layout`.

use std::collections::HashMap;

use super::errors::Unit;
use super::{HookKind, comment, rust};
use crate::diagnostic::Diagnostic;
use crate::model::{Mark, Relation};
use crate::source::{Sources, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Name,
    /// A name that starts with `_`, which only a variable may.
    UnderscoredName,
    Literal,
    /// What follows `extern Name =`, or `attribute(name:`.
    RustType,
    /// A hook's body or a rule's Rust, with its braces.
    Block,
    Relation(Relation),
    /// The start of a declaration or a rule. It has no text.
    Break,
    /// Tells the parser what to read. It has no text.
    Start(Unit),
    Module,
    Imports,
    Public,
    Sorts,
    Abstract,
    Syntax,
    Sort,
    Operator,
    Factory,
    Extern,
    Opaque,
    Include,
    Atom,
    Binds,
    Mark(Mark),
    If,
    Open,
    Close,
    OpenSquare,
    CloseSquare,
    /// Around a scope. In a rule, these are comparisons.
    OpenAngle,
    CloseAngle,
    Comma,
    Colon,
    /// The second colon of `:attribute(name:`.
    TypeColon,
    Dot,
    Equals,
    Bar,
    End,
    Star,
    Arrow,
    Underscore,
    At,
    Bang,
    Question,
    And,
    Or,
    Matches,
    /// Text that is no token of Gom.
    Other,
}

#[derive(Clone, Copy, Debug)]
pub struct Lexeme(pub Token, pub Span);

/// The symbol that starts `text`, with its length.
pub fn symbol(text: &str) -> Option<(Token, usize)> {
    let pair = match text.as_bytes() {
        [b'-', b'>', ..] => Token::Arrow,
        [b'|', b'|', ..] => Token::Or,
        [b'&', b'&', ..] => Token::And,
        [b';', b';', ..] => Token::End,
        [b'<', b'<', ..] => Token::Matches,
        [b'=', b'=', ..] => Token::Relation(Relation::Equal),
        [b'!', b'=', ..] => Token::Relation(Relation::NotEqual),
        [b'<', b'=', ..] => Token::Relation(Relation::LessOrEqual),
        [b'>', b'=', ..] => Token::Relation(Relation::GreaterOrEqual),
        bytes => return Some((short_symbol(*bytes.first()?)?, 1)),
    };
    Some((pair, 2))
}

fn short_symbol(byte: u8) -> Option<Token> {
    Some(match byte {
        b'(' => Token::Open,
        b')' => Token::Close,
        b'[' => Token::OpenSquare,
        b']' => Token::CloseSquare,
        b',' => Token::Comma,
        b':' => Token::Colon,
        b'.' => Token::Dot,
        b'=' => Token::Equals,
        b'|' => Token::Bar,
        b'*' => Token::Star,
        b'_' => Token::Underscore,
        b'@' => Token::At,
        b'!' => Token::Bang,
        b'?' => Token::Question,
        b'<' => Token::Relation(Relation::Less),
        b'>' => Token::Relation(Relation::Greater),
        _ => return None,
    })
}

#[derive(Default)]
pub struct Lexed {
    pub lexemes: Vec<Lexeme>,
    /// Each doc comment, by the start of the name that it documents.
    pub docs: HashMap<u32, String>,
    /// Comments, literals and blocks that are not closed, each with the `Other` token it became.
    pub unclosed: Vec<(Span, Diagnostic)>,
}

pub fn lex(sources: &Sources, span: Span) -> Lexed {
    let mut lexer = Lexer::new(sources, span);
    let mut lexed = Lexed::default();
    let mut last_kind = None;
    while let Some(Lexeme(mut token, mut span)) = lexer.next() {
        let text = sources.text(span);
        if text == "{" {
            token = lexer.block(span, last_kind.take().is_some_and(HookKind::holds_gom));
            span.end = lexer.rest.start;
        }
        match (lexed.lexemes.last(), token) {
            (Some(Lexeme(Token::Colon, _)), Token::Name) => last_kind = HookKind::named(text),
            // A doc comment reaches over these, to the name that they introduce.
            (_, Token::Bar | Token::Equals | Token::Dot) => {}
            (None, Token::Name) => {}
            (_, Token::Name) if !lexer.doc.is_empty() => {
                lexed.docs.insert(span.start, comment::doc_text(&lexer.doc));
                lexer.doc.clear();
            }
            _ => lexer.doc.clear(),
        }
        lexed.lexemes.push(Lexeme(token, span));
        lexed.unclosed.extend(lexer.error.take().map(|e| (span, e)));
        let found = if token == Token::Equals && mark_extern(sources, &mut lexed) {
            rust::type_span(sources, lexer.rest)
        } else if mark_attribute(sources, &mut lexed.lexemes) {
            rust::parameter_type_span(sources, lexer.rest)
        } else {
            None
        };
        lexer.rest.start = found.map_or(lexer.rest.start, |found| found.end);
        (lexed.lexemes).extend(found.map(|found| Lexeme(Token::RustType, found)));
    }
    lexed
}

/// Finds the last colon of an `:attribute(name:` that the tokens end in.
fn mark_attribute(sources: &Sources, lexemes: &mut [Lexeme]) -> bool {
    use Token::*;
    let last = lexemes.last_chunk_mut().filter(|last| {
        last.map(|lexeme| lexeme.0) == [Colon, Name, Open, Name, Colon]
            && HookKind::named(sources.text(last[1].1)) == Some(HookKind::Attribute)
    });
    last.map(|[.., colon]| colon.0 = TypeColon).is_some()
}

/// Finds the keywords of an `extern Name =` that the tokens end in. Rust follows, so this cannot
/// wait for `layout`.
fn mark_extern(sources: &Sources, lexed: &mut Lexed) -> bool {
    use Token::*;
    let [words @ .., Lexeme(Name, name), _] = &mut lexed.lexemes[..] else {
        return false;
    };
    let is = |lexeme: &Lexeme, word| sources.text(lexeme.1) == word;
    let (before, keyword, opaque) = match words {
        [.., before, keyword] if is(keyword, "extern") => (before, keyword, None),
        [.., before, keyword, opaque] if is(keyword, "extern") && is(opaque, "opaque") => {
            (before, keyword, Some(opaque))
        }
        _ => return false,
    };
    if matches!(before.0, Equals | Bar | Arrow) {
        return false;
    }
    keyword.0 = Extern;
    opaque.into_iter().for_each(|word| word.0 = Opaque);
    if let Some(doc) = lexed.docs.remove(&keyword.1.start) {
        lexed.docs.insert(name.start, doc);
    }
    true
}

struct Lexer<'s> {
    sources: &'s Sources,
    rest: Span,
    /// The last `/** */` comment, or the last run of `///` comments.
    doc: Vec<&'s str>,
    /// What is wrong with the last token.
    error: Option<Diagnostic>,
}

impl<'s> Lexer<'s> {
    fn new(sources: &'s Sources, rest: Span) -> Self {
        Self {
            sources,
            rest,
            doc: Vec::new(),
            error: None,
        }
    }

    fn next(&mut self) -> Option<Lexeme> {
        loop {
            let text = self.sources.text(self.rest);
            let first = text.chars().next()?;
            let (token, length) = if first.is_whitespace() {
                (None, text.len() - text.trim_start().len())
            } else if text.starts_with("//") || text.starts_with("/*") {
                self.comment(text)
            } else {
                let (token, length) = self.token(text, first);
                (Some(token), length)
            };
            let span = self.rest.take(length);
            if let Some(token) = token {
                return Some(Lexeme(token, span));
            }
        }
    }

    fn comment(&mut self, text: &'s str) -> (Option<Token>, usize) {
        let Some(length) = comment::length(text, comment::Nesting::Flat) else {
            self.error = Some(comment::unclosed(self.rest.prefix(2)));
            return (Some(Token::Other), text.len());
        };
        let found = &text[..length];
        if comment::is_doc(found) {
            let is_line = |comment: &str| comment.starts_with("//");
            if !(is_line(found) && self.doc.last().is_some_and(|last| is_line(last))) {
                self.doc.clear();
            }
            self.doc.push(found);
        }
        (None, length)
    }

    fn token(&mut self, text: &str, first: char) -> (Token, usize) {
        let second_is = |test: fn(&u8) -> bool| text.as_bytes().get(1).is_some_and(test);
        if first.is_alphabetic() || first == '_' && second_is(u8::is_ascii_alphanumeric) {
            let length = name_length(text);
            let token = match first {
                _ if !text[..length].is_ascii() => Token::Other,
                '_' => Token::UnderscoredName,
                _ => Token::Name,
            };
            (token, length)
        } else if first.is_ascii_digit() || first == '-' && second_is(u8::is_ascii_digit) {
            (Token::Literal, 1 + rust::number_rest(&text[1..]))
        } else if first == '"' || first == '\'' {
            self.quoted(text)
        } else {
            symbol(text).unwrap_or((Token::Other, first.len_utf8()))
        }
    }

    fn quoted(&mut self, text: &str) -> (Token, usize) {
        match rust::quoted_length(text) {
            Some(length) if !text[..length].contains('\n') => (Token::Literal, length),
            _ => {
                self.error = Some(rust::unclosed_literal(self.rest.prefix(1)));
                (Token::Other, text.find('\n').unwrap_or(text.len()))
            }
        }
    }

    /// Skips to the brace that closes `open`.
    fn block(&mut self, open: Span, holds_gom: bool) -> Token {
        let sources = self.sources;
        let mut gom = Lexer::new(sources, self.rest);
        let mut rust = rust::Lexer::new(sources, self.rest);
        let mut depth = 1_usize;
        let error = loop {
            let next = if holds_gom {
                match (gom.next(), gom.error.take()) {
                    (Some(_), Some(error)) if gom.rest.start == gom.rest.end => Err(error),
                    (next, _) => Ok(next.map(|Lexeme(_, span)| span)),
                }
            } else {
                rust.next().map(|leaf| leaf.map(|leaf| leaf.span))
            };
            match next.map(|span| span.map(|span| (sources.text(span), span))) {
                Ok(Some(("{", inner))) if holds_gom => {
                    gom.block(inner, false);
                    if let Some(error) = gom.error.take() {
                        break error;
                    }
                }
                Ok(Some(("{", _))) => depth += 1,
                Ok(Some(("}", close))) if depth == 1 => {
                    self.rest.start = close.end;
                    return Token::Block;
                }
                Ok(Some(("}", _))) => depth -= 1,
                Ok(Some(_)) => {}
                Ok(None) => break rust::unclosed_delimiter(open, "{"),
                Err(error) => break error,
            }
        };
        self.error = Some(error);
        self.rest.start = self.rest.end;
        Token::Other
    }
}

/// A name may hold `-`, but stops before an arrow.
fn name_length(text: &str) -> usize {
    let end = text.find(|c: char| !(c.is_alphanumeric() || c == '_' || c == '-'));
    let end = end.unwrap_or(text.len());
    end - usize::from(text[..end].ends_with('-') && text[end..].starts_with('>'))
}
