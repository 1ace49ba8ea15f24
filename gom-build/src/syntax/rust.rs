//! The Rust in hooks, as token trees: enough to find Gom's additions, and no more.

use super::{MAX_NESTING, comment, too_deep};
use crate::diagnostic::Diagnostic;
use crate::source::{Sources, Span};

#[derive(Debug)]
pub struct Tree<'s> {
    pub kind: Kind,
    /// A token's text, or a group's opening delimiter.
    pub text: &'s str,
    pub span: Span,
    pub children: Vec<Tree<'s>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Literal,
    Lifetime,
    Symbol,
    Group,
}

/// Questions about a run of trees.
pub trait Trees<'s> {
    /// The text of the tree at a position, or nothing past the end.
    fn at(&self, position: usize) -> &'s str;
    /// The text of the tree before a position, or nothing at the start.
    fn before(&self, position: usize) -> &'s str;
    /// The first position from `from` on whose text is one of `texts`, or the end.
    fn seek(&self, from: usize, texts: &[&str]) -> usize;
    /// The span of them all, unless there are none.
    fn span(&self) -> Option<Span>;
    /// Whether `test` holds at some position of this run or of a run within it.
    fn anywhere(&self, test: &impl Fn(&[Tree<'s>], usize) -> bool) -> bool;
}

impl<'s> Trees<'s> for [Tree<'s>] {
    fn at(&self, position: usize) -> &'s str {
        self.get(position).map_or("", |tree| tree.text)
    }

    fn before(&self, position: usize) -> &'s str {
        position.checked_sub(1).map_or("", |before| self.at(before))
    }

    fn seek(&self, from: usize, texts: &[&str]) -> usize {
        let found = (from..self.len()).find(|&at| texts.contains(&self[at].text));
        found.unwrap_or(self.len())
    }

    fn span(&self) -> Option<Span> {
        Some(self.first()?.span.to(self.last()?.span))
    }

    fn anywhere(&self, test: &impl Fn(&[Tree<'s>], usize) -> bool) -> bool {
        (0..self.len()).any(|at| test(self, at) || self[at].children.anywhere(test))
    }
}

/// The trees in a span.
pub fn trees(sources: &Sources, span: Span) -> Result<Vec<Tree<'_>>, Diagnostic> {
    let mut lexer = Lexer::new(sources, span);
    // Each open group, with the trees before it and the depth there.
    let mut open: Vec<(Tree<'_>, Vec<Tree<'_>>, usize)> = Vec::new();
    let mut run = Vec::new();
    let mut depth = 0;
    while let Some(leaf) = lexer.next()? {
        let span = leaf.span;
        match leaf.text {
            "(" | "[" | "{" => {
                open.push((leaf, std::mem::take(&mut run), depth));
                depth += 1;
            }
            ")" | "]" | "}" => {
                let Some((mut group, outer, outer_depth)) = open.pop() else {
                    let message = format!("this `{}` closes nothing", leaf.text);
                    return Err(Diagnostic::error(message).at(span, "unexpected"));
                };
                if !matches!(
                    (group.text, leaf.text),
                    ("(", ")") | ("[", "]") | ("{", "}")
                ) {
                    let label = format!("this `{}` comes first", leaf.text);
                    return Err(unclosed_delimiter(group.span, group.text).and(span, label));
                }
                group.kind = Kind::Group;
                group.span = group.span.to(span);
                group.children = std::mem::replace(&mut run, outer);
                depth = outer_depth;
                run.push(group);
            }
            text => {
                // These take the rest of an expression, so they nest with no bracket.
                match text {
                    "return" | "|" | "||" | "`" => depth += 1,
                    "if" | "match" | "while" | "for" | "let" | "use" => {
                        let before = run.before(run.len());
                        depth += usize::from(
                            !matches!(before, "{" | "else" | "%")
                                && (before, text) != ("if", "let"),
                        );
                    }
                    ";" | "," | "->" | "=>" => depth = open.last().map_or(0, |group| group.2 + 1),
                    _ => {}
                }
                run.push(leaf);
            }
        }
        if depth > MAX_NESTING {
            return Err(too_deep(span));
        }
    }
    match open.pop() {
        Some((group, ..)) => Err(unclosed_delimiter(group.span, group.text)),
        None => Ok(run),
    }
}

pub(super) fn unclosed_delimiter(span: Span, text: &str) -> Diagnostic {
    Diagnostic::error(format!("this `{text}` is never closed")).at(span, "opened here")
}

pub(super) fn unclosed_literal(quote: Span) -> Diagnostic {
    Diagnostic::error("this literal is never closed").at(quote, "no quote matches this one")
}

pub(super) struct Lexer<'s> {
    sources: &'s Sources,
    rest: Span,
}

impl<'s> Lexer<'s> {
    pub fn new(sources: &'s Sources, rest: Span) -> Self {
        Self { sources, rest }
    }

    /// The next token. A delimiter is a symbol like any other.
    pub fn next(&mut self) -> Result<Option<Tree<'s>>, Diagnostic> {
        loop {
            let text = self.sources.text(self.rest);
            let blank = text.len() - text.trim_start().len();
            if text.is_empty() {
                return Ok(None);
            } else if blank > 0 {
                self.rest.take(blank);
            } else if text.starts_with("//") || text.starts_with("/*") {
                let length = comment::length(text, comment::Nesting::Nested);
                self.rest
                    .take(length.ok_or_else(|| comment::unclosed(self.rest.prefix(2)))?);
            } else {
                let (kind, length) =
                    token(text).ok_or_else(|| unclosed_literal(self.rest.prefix(1)))?;
                return Ok(Some(Tree {
                    kind,
                    text: &text[..length],
                    span: self.rest.take(length),
                    children: Vec::new(),
                }));
            }
        }
    }
}

/// The token that starts `text`, unless it is a literal with no end.
fn token(text: &str) -> Option<(Kind, usize)> {
    const PAIRS: [&str; 11] = [
        "::", "->", "=>", "==", "!=", "<=", ">=", "<<", "&&", "||", "..",
    ];
    let first = text.chars().next()?;
    Some(match first {
        '0'..='9' => (Kind::Literal, 1 + number_rest(&text[1..])),
        '"' => (Kind::Literal, quoted_length(text)?),
        '\'' => match word_length(&text[1..]) {
            length if length > 0 && !text[1 + length..].starts_with('\'') => {
                (Kind::Lifetime, 1 + length)
            }
            _ => (Kind::Literal, quoted_length(text)?),
        },
        _ if is_word_part(first) => return word_or_prefixed_literal(text),
        _ if text.get(..2).is_some_and(|two| PAIRS.contains(&two)) => (Kind::Symbol, 2),
        _ => (Kind::Symbol, first.len_utf8()),
    })
}

fn word_or_prefixed_literal(text: &str) -> Option<(Kind, usize)> {
    let (word, rest) = text.split_at(word_length(text));
    let hashes = rest.len() - rest.trim_start_matches('#').len();
    let (kind, more) = match word {
        "r" | "br" | "cr" if rest[hashes..].starts_with('"') => {
            let closing = format!("\"{}", &rest[..hashes]);
            let inside = rest[hashes + 1..].find(&closing)?;
            (Kind::Literal, inside + 2 * closing.len())
        }
        "r" if hashes == 1 => (Kind::Word, 1 + word_length(&rest[1..])),
        "b" | "c" if rest.starts_with('"') => (Kind::Literal, quoted_length(rest)?),
        "b" if rest.starts_with('\'') => (Kind::Literal, quoted_length(rest)?),
        _ => (Kind::Word, 0),
    };
    Some((kind, word.len() + more))
}

fn is_word_part(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

pub fn word_length(text: &str) -> usize {
    text.find(|c| !is_word_part(c)).unwrap_or(text.len())
}

/// The length of what is left of a number after its first character.
pub(super) fn number_rest(text: &str) -> usize {
    let mut length = word_length(text);
    loop {
        let exponent = text[..length].ends_with(['e', 'E']) && !text.starts_with('x');
        match text.as_bytes()[length..] {
            [b'.', b'0'..=b'9', ..] => {}
            [b'+' | b'-', b'0'..=b'9', ..] if exponent => {}
            _ => return length,
        }
        length += 1 + word_length(&text[length + 1..]);
    }
}

/// The length of the string or character that starts `text`, if it ends.
pub(super) fn quoted_length(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut at = 1;
    loop {
        match *bytes.get(at)? {
            b'\\' => at += 2,
            b'\n' if bytes[0] == b'\'' => return None,
            byte if byte == bytes[0] => return Some(at + 1),
            _ => at += 1,
        }
    }
}

/// The Rust type at the start of `rest`. Nothing marks its end but that it is whole.
pub(super) fn type_span(sources: &Sources, rest: Span) -> Option<Span> {
    let mut lexer = Lexer::new(sources, rest);
    let (mut found, mut depth, mut is_whole) = (None::<Span>, 0_usize, false);
    while let Ok(Some(leaf)) = lexer.next() {
        if depth == 0 && is_whole && !matches!(leaf.text, "::" | "<") {
            break;
        }
        match leaf.text {
            "<" | "(" | "[" => depth += 1,
            "<<" => depth += 2,
            ">" | ")" | "]" => depth = depth.checked_sub(1)?,
            "|" | "{" | "}" | ":" => return None,
            "::" | "&" => {}
            _ if depth == 0 && !matches!(leaf.kind, Kind::Word | Kind::Lifetime) => return None,
            _ => {}
        }
        is_whole = leaf.kind == Kind::Word || matches!(leaf.text, ">" | ")" | "]");
        found = Some(found.map_or(leaf.span, |start| start.to(leaf.span)));
    }
    found.filter(|_| depth == 0 && is_whole)
}

/// Any Rust type that starts `rest`, up to the `)` or `,` that ends a parameter.
pub(super) fn parameter_type_span(sources: &Sources, rest: Span) -> Option<Span> {
    let mut lexer = Lexer::new(sources, rest);
    let (mut found, mut depth) = (None::<Span>, 0_usize);
    loop {
        let leaf = lexer.next().ok()??;
        match leaf.text {
            ")" | "," if depth == 0 => return found,
            "<" | "(" | "[" => depth += 1,
            "<<" => depth += 2,
            ">" | ")" | "]" => depth = depth.checked_sub(1)?,
            "|" | "{" | "}" | ":" => return None,
            _ => {}
        }
        found = Some(found.map_or(leaf.span, |start| start.to(leaf.span)));
    }
}
