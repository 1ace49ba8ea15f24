//! The tokens of a file by declaration and by rule, whether or not they parse. The formatter and
//! the language server work on these, since a syntax tree has neither comments nor broken parts.

pub use super::lexer::{Lexeme, Token};
use super::{HookKind, comment, layout, lexer};
use crate::source::{Sources, Span};

/// A declaration, a hook, a rule or an equation.
pub type Statement = Vec<Lexeme>;

pub fn declarations(sources: &Sources, file: Span) -> Vec<Statement> {
    split(&layout::module(sources, tokens(sources, file)))
}

/// The statements in the body of a hook that holds Gom. All laws are one statement.
pub fn body(sources: &Sources, kind: HookKind, body: Span) -> Vec<Statement> {
    let tokens = tokens(sources, body);
    split(&match kind {
        HookKind::Laws => tokens,
        HookKind::Equations => layout::equations(sources, tokens),
        _ => layout::rules(sources, tokens),
    })
}

pub fn tokens(sources: &Sources, span: Span) -> Vec<Lexeme> {
    lexer::lex(sources, span).lexemes
}

fn split(lexemes: &[Lexeme]) -> Vec<Statement> {
    let statements = lexemes.split(|lexeme| lexeme.0 == Token::Break);
    let statements = statements.filter(|statement| !statement.is_empty());
    statements.map(<[_]>::to_vec).collect()
}

/// The position of the word after the colon, if the statement starts like a hook.
pub fn hook_kind_at(statement: &[Lexeme]) -> Option<usize> {
    let is_bracket = |token| matches!(token, Token::Open | Token::Equals);
    let mut head = statement.iter().take_while(|lexeme| !is_bracket(lexeme.0));
    let after = head.position(|lexeme| lexeme.0 == Token::Colon)? + 1;
    (statement.get(after)?.0 == Token::Name).then_some(after)
}

/// The comments in the text between two tokens.
pub fn comments(sources: &Sources, mut gap: Span) -> Vec<Span> {
    let mut found = Vec::new();
    while let Some(slash) = sources.text(gap).find('/') {
        gap.take(slash);
        let text = sources.text(gap);
        found.push(gap.take(comment::length(text, comment::Nesting::Flat).unwrap_or(text.len())));
    }
    found
}
