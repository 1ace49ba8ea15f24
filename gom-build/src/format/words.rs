//! A file as one run of words, each with the comments before it.

use std::ops::Range;

use crate::source::{Sources, Span};
use crate::syntax::HookKind;
use crate::syntax::outline::{self, Lexeme, Token};

pub struct Words<'s> {
    /// The last is empty, and holds the comments at the end of the file.
    pub all: Vec<Word<'s>>,
    pub items: Vec<Item>,
}

/// A token, or a stretch of Rust. Trailing commas are left out.
pub struct Word<'s> {
    pub token: Token,
    pub span: Span,
    pub text: &'s str,
    pub comments: Vec<Comment>,
    /// How many line ends come right before it.
    pub newlines: usize,
    /// Whether a blank comes before it, when it follows its neighbour on one line.
    pub is_spaced: bool,
    /// Where it would start and end if the whole file were on one line.
    pub columns: Range<usize>,
    /// For an opening bracket, the position of its partner.
    pub closer: Option<usize>,
}

pub struct Comment {
    pub span: Span,
    pub newlines: usize,
}

/// A declaration or a hook, as positions of words.
pub struct Item {
    /// All of it, or a hook up to its opening brace if it has a `body`.
    pub head: Range<usize>,
    /// The statements of a hook that holds Gom. Its closing brace follows them.
    pub body: Option<(HookKind, Vec<Range<usize>>)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Grammar {
    Declarations,
    Terms,
}

pub fn of_file(sources: &Sources, file: Span) -> Words<'_> {
    let mut reader = Reader {
        sources,
        all: Vec::new(),
        end: file.start,
    };
    let mut items = Vec::new();
    for mut statement in outline::declarations(sources, file) {
        let stray = (statement.iter()).position(|lexeme| sources.text(lexeme.1) == "}");
        let strays = statement.split_off(stray.unwrap_or(statement.len()));
        let statements = [statement]
            .into_iter()
            .chain(strays.into_iter().map(|brace| vec![brace]));
        items.extend(
            statements
                .filter(|all| !all.is_empty())
                .map(|all| reader.item(all)),
        );
    }
    reader.push(Lexeme(Token::Other, file.after()), false);
    Words {
        all: reader.all,
        items,
    }
}

struct Reader<'s> {
    sources: &'s Sources,
    all: Vec<Word<'s>>,
    /// That of the last word.
    end: u32,
}

impl Reader<'_> {
    fn item(&mut self, mut statement: Vec<Lexeme>) -> Item {
        let kind = outline::hook_kind_at(&statement).map(|at| statement[at].1);
        let kind = kind.and_then(|word| HookKind::named(self.sources.text(word)));
        let Lexeme(token, block) = statement[statement.len() - 1];
        let is_hook = token == Token::Block;
        let is_blank = is_hook && self.sources.text(block.inside()).trim().is_empty();
        let kind = match kind {
            _ if is_blank => HookKind::Laws,
            Some(kind @ (HookKind::Rules | HookKind::Equations | HookKind::Laws)) if is_hook => {
                kind
            }
            _ => {
                let head = self.statement(&statement, Grammar::Declarations);
                return Item { head, body: None };
            }
        };
        statement.pop();
        statement.push(Lexeme(Token::Block, block.prefix(1)));
        let head = self.statement(&statement, Grammar::Declarations);
        let body = outline::body(self.sources, kind, block.inside());
        let body = body.iter().map(|rule| self.statement(rule, Grammar::Terms));
        let body = Some((kind, body.collect()));
        self.push(Lexeme(Token::Other, block.inside().after().prefix(1)), true);
        Item { head, body }
    }

    fn statement(&mut self, lexemes: &[Lexeme], grammar: Grammar) -> Range<usize> {
        let (start, mut open) = (self.all.len(), Vec::new());
        for (at, &lexeme) in lexemes.iter().enumerate() {
            let next = lexemes.get(at + 1).map(|next| next.0);
            if lexeme.0 == Token::Comma && next.is_none_or(closes) {
                continue;
            }
            let before = self.all[start..].last().map(|word| word.token);
            let is_spaced =
                before.is_none_or(|before| is_spaced(before, lexeme.0, grammar, !open.is_empty()));
            let position = self.all.len();
            self.push(lexeme, is_spaced);
            if matches!(lexeme.0, Token::Open | Token::OpenSquare) {
                open.push(position);
            } else if let Some(opener) = closes(lexeme.0).then(|| open.pop()).flatten() {
                self.all[opener].closer = Some(position);
            }
        }
        start..self.all.len()
    }

    fn push(&mut self, Lexeme(token, span): Lexeme, is_spaced: bool) {
        let sources = self.sources;
        let gap = Span {
            start: self.end,
            end: span.start,
            ..span
        };
        let mut newlines_before = |next: Span| {
            let blanks = &sources.text(gap)
                [(self.end - gap.start) as usize..(next.start - gap.start) as usize];
            self.end = next.end;
            blanks.matches('\n').count()
        };
        let comment = |span| Comment {
            span,
            newlines: newlines_before(span),
        };
        let comments = outline::comments(sources, gap)
            .into_iter()
            .map(comment)
            .collect();
        let text = sources.text(span);
        let column = self.all.last().map_or(0, |word| word.columns.end) + usize::from(is_spaced);
        self.all.push(Word {
            token,
            span,
            text,
            comments,
            newlines: newlines_before(span),
            is_spaced,
            columns: column..column + text.chars().take_while(|&c| c != '\n').count(),
            closer: None,
        });
    }
}

fn closes(token: Token) -> bool {
    matches!(token, Token::Close | Token::CloseSquare)
}

fn is_spaced(before: Token, token: Token, grammar: Grammar, is_bracketed: bool) -> bool {
    use Token::*;
    let is_term = grammar == Grammar::Terms;
    match (before, token) {
        (_, TypeColon) => false,
        (Open | OpenSquare | Dot | Colon | At | Bang, _) => false,
        (_, Close | CloseSquare | Comma | Dot | Colon | Star | Question | At) => false,
        (Name | Close | Question, Open | OpenSquare) => false,
        (Bar, _) | (_, Bar) => !is_term,
        (Equals, _) | (_, Equals) => !is_bracketed,
        (OpenAngle, _) | (_, CloseAngle) => false,
        _ => true,
    }
}
