//! From text to syntax trees. Hook bodies are parsed later, once their kind is known.

pub mod asdl;
pub mod ast;
mod comment;
mod errors;
#[rustfmt::skip]
#[allow(clippy::all, unused, reason = "LALRPOP writes it")]
mod grammar;
mod hook_kind;
mod layout;
mod lexer;
pub mod literal;
#[cfg(feature = "cli")]
pub mod outline;
pub mod rust;
pub mod spelling;
pub mod statements;

use std::collections::HashSet;

use crate::diagnostic::{Diagnostic, MAX_SHOWN};
use crate::model::Relation;
use crate::source::{Sources, Span};
use errors::{Failure, Unit};
pub use hook_kind::{Builder, HookKind, Moment};
use lexer::{Lexed, Lexeme, Token};

/// How deep terms, patterns and Rust code may nest.
pub const MAX_NESTING: usize = 2_000;

fn too_deep(span: Span) -> Diagnostic {
    Diagnostic::error(format!("this is nested more than {MAX_NESTING} deep"))
        .at(span, "the limit is reached here")
        .help("name a part of it with an operator or a function of its own")
}

/// The module in a file, unless its very first words are wrong.
pub fn module(
    sources: &Sources,
    file: Span,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<ast::Module> {
    let mut lexed = lexer::lex(sources, file);
    diagnostics.extend(drop_stray_braces(sources, &mut lexed.lexemes));
    lexed.lexemes = layout::module(sources, lexed.lexemes);
    let mut cx = Context::new(sources, file, Unit::Module);
    let Parsed::Module((name, mut items)) = cx.parse(&lexed, diagnostics)? else {
        return None;
    };
    if cx.lost_names.is_empty() {
        diagnostics.extend(missing_abstract_syntax(&items));
    }
    // The module's doc comment was given to the first component of its name.
    if let Some(doc) = lexed.docs.remove(&lexed.lexemes[1].1.start) {
        lexed.docs.insert(name.span.start, doc);
    }
    for pair in lexed
        .lexemes
        .windows(2)
        .filter(|pair| pair[0].0 == lexer::Token::Atom)
    {
        let doc = lexed.docs.remove(&pair[0].1.start);
        lexed.docs.extend(doc.map(|doc| (pair[1].1.start, doc)));
    }
    let mut imports = Vec::new();
    for item in &mut items {
        if let ast::Item::Imports(names) = item {
            imports.append(names);
        }
    }
    Some(ast::Module {
        name,
        imports,
        items,
        docs: lexed.docs,
        lost_names: cx.lost_names,
    })
}

/// Java Gom stops reading at a `}` that closes nothing, and some modules end in one.
fn drop_stray_braces(sources: &Sources, lexemes: &mut Vec<Lexeme>) -> Option<Diagnostic> {
    let last = lexemes
        .iter()
        .rposition(|lexeme| sources.text(lexeme.1) != "}")?;
    let Lexeme(_, first) = lexemes.drain(last + 1..).next()?;
    Some(Diagnostic::warning("this `}` closes nothing").at(first, "remove it"))
}

fn missing_abstract_syntax(items: &[ast::Item]) -> Option<Diagnostic> {
    let first = items.iter().find_map(|item| match item {
        ast::Item::Imports(_) | ast::Item::Public | ast::Item::Sorts(_) => None,
        ast::Item::AbstractSyntax => Some(None),
        ast::Item::Sort(name, ..) | ast::Item::Atom(name) => Some(Some(name.span)),
        ast::Item::Production(operator, _) => Some(Some(operator.span)),
        ast::Item::Extern(declared) => Some(Some(declared.name.span)),
        ast::Item::Include(path) => Some(Some(*path)),
        ast::Item::Hook(hook) => Some(Some(hook.header)),
        ast::Item::Factory(body) => Some(Some(body.prefix(0))),
    });
    let error = Diagnostic::error("expected `abstract syntax` before the first declaration");
    Some(error.at(first??, "write `abstract syntax` before this"))
}

/// The well-formed rules of a `rules` hook.
pub fn rules(sources: &Sources, body: Span, diagnostics: &mut Vec<Diagnostic>) -> Vec<ast::Rule> {
    rule_list(
        Context::new(sources, body, Unit::Rules),
        layout::rules,
        diagnostics,
    )
}

/// The well-formed equations of an `equations` hook, each read as a rule.
pub fn equations(
    sources: &Sources,
    body: Span,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<ast::Rule> {
    rule_list(
        Context::new(sources, body, Unit::Equations),
        layout::equations,
        diagnostics,
    )
}

fn rule_list(
    mut cx: Context<'_>,
    layout: fn(&Sources, Vec<Lexeme>) -> Vec<Lexeme>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<ast::Rule> {
    let mut lexed = lexer::lex(cx.sources, cx.whole);
    lexed.lexemes = layout(cx.sources, lexed.lexemes);
    match cx.parse(&lexed, diagnostics) {
        Some(Parsed::Rules(rules)) => rules,
        _ => Vec::new(),
    }
}

/// Patterns with commas between them.
pub fn patterns(
    sources: &Sources,
    span: Span,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Vec<ast::Expr>> {
    let lexed = lexer::lex(sources, span);
    Context::new(sources, span, Unit::Patterns).patterns(&lexed, diagnostics)
}

/// The laws of a `laws` hook, which are written like patterns. A comma may follow the last.
pub fn laws(
    sources: &Sources,
    body: Span,
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<Vec<ast::Expr>> {
    let mut lexed = lexer::lex(sources, body);
    match lexed.lexemes[..] {
        [] => return Some(Vec::new()),
        [.., _, Lexeme(Token::Comma, _)] => drop(lexed.lexemes.pop()),
        _ => {}
    }
    Context::new(sources, body, Unit::Laws).patterns(&lexed, diagnostics)
}

/// The comparison that is spelled so.
pub fn relation(text: &str) -> Option<Relation> {
    match lexer::symbol(text)? {
        (Token::Relation(relation), length) if length == text.len() => Some(relation),
        _ => None,
    }
}

/// What the parser gives for each [`Unit`].
pub enum Parsed {
    Module((ast::Name, Vec<ast::Item>)),
    Rules(Vec<ast::Rule>),
    Patterns(Vec<ast::Expr>),
}

/// What the grammar's actions work with.
pub struct Context<'s> {
    sources: &'s Sources,
    whole: Span,
    unit: Unit,
    errors: Vec<errors::Error>,
    lost_names: HashSet<String>,
}

impl<'s> Context<'s> {
    fn new(sources: &'s Sources, whole: Span, unit: Unit) -> Self {
        Self {
            sources,
            whole,
            unit,
            errors: Vec::new(),
            lost_names: HashSet::new(),
        }
    }

    fn span(&self, start: u32, end: u32) -> Span {
        Span {
            start,
            end,
            ..self.whole
        }
    }

    fn name(&self, span: Span) -> ast::Name {
        let text = self.sources.text(span).to_owned();
        ast::Name { text, span }
    }

    fn patterns(
        &mut self,
        lexed: &Lexed,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Vec<ast::Expr>> {
        match self.parse(lexed, diagnostics)? {
            Parsed::Patterns(patterns) => Some(patterns),
            _ => None,
        }
    }

    fn parse(&mut self, lexed: &Lexed, diagnostics: &mut Vec<Diagnostic>) -> Option<Parsed> {
        diagnostics.extend(lexed.unclosed.iter().map(|(_, error)| error.clone()));
        if let Err(error) = layout::check_nesting(&lexed.lexemes) {
            diagnostics.push(error);
            return None;
        }
        let read_as = match self.unit {
            Unit::Equations => Unit::Rules,
            Unit::Laws => Unit::Patterns,
            unit => unit,
        };
        let start = Lexeme(Token::Start(read_as), self.whole.prefix(0));
        let tokens = [&start]
            .into_iter()
            .chain(&lexed.lexemes)
            .map(|&l| (l.1.start, l, l.1.end));
        let result = grammar::StartParser::new().parse(self, tokens);
        let parsed = result.map_err(|error| self.errors.push(error)).ok();
        for error in std::mem::take(&mut self.errors)
            .into_iter()
            .take(MAX_SHOWN + 1)
        {
            let failure = Failure::new(error, &lexed.lexemes);
            for span in failure.extent() {
                let is_separator = |c: char| !(c.is_alphanumeric() || c == '_' || c == '-');
                let words = self.sources.text(span).split(is_separator);
                self.lost_names.extend(words.map(str::to_owned));
            }
            let next = failure.after.first().map(|lexeme| lexeme.1);
            if !lexed.unclosed.iter().any(|&(span, _)| Some(span) == next) {
                diagnostics.push(failure.describe(self.sources, self.whole, self.unit));
            }
        }
        parsed
    }
}

/// A warning for the first literal that holds a character whose encoding was guessed. In a comment,
/// a wrong guess does no harm.
pub fn guessed_literal(sources: &Sources, file: Span, guesses: &[usize]) -> Option<Diagnostic> {
    guesses.first()?;
    let holds_guess = |span: Span| {
        let next = guesses.partition_point(|&at| at < span.range().start);
        guesses
            .get(next)
            .is_some_and(|at| span.range().contains(at))
    };
    let blocks = lexer::lex(sources, file).lexemes.into_iter();
    let mut blocks =
        blocks.filter(|&Lexeme(token, span)| token == Token::Block && holds_guess(span));
    let literal = blocks.find_map(|Lexeme(_, block)| {
        let mut lexer = rust::Lexer::new(sources, block);
        let mut spans = std::iter::from_fn(|| Some(lexer.next().ok()??.span));
        spans.find(|&span| holds_guess(span))
    })?;
    let warning = Diagnostic::warning("this text is not UTF-8").at(literal, "read as Windows-1252");
    Some(warning.help("save the file as UTF-8"))
}
