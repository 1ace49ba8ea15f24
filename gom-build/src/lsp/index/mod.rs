//! What each word of a file means.
//!
//! The checker supplies the signature. The words come from tokens and not from syntax trees, since
//! the line that is being typed has no tree.

mod declarations;
mod names;
mod rust;
mod terms;

use super::analysis::Analysis;
use crate::model::{ExternId, ModuleId, OperatorId, SortId, Type};
use crate::source::Span;
use names::Signature;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Symbol {
    Module(ModuleId),
    Sort(SortId),
    Extern(ExternId),
    Operator(OperatorId),
    /// By its position in the operator.
    Slot(OperatorId, usize),
    Variable(Variable),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Variable {
    /// Its first occurrence.
    pub span: Span,
    pub ty: Option<Type>,
    /// Whether it is a hook's, and so one of Rust's, which Rust may hide.
    pub is_rust: bool,
}

/// How a word derives from the name of its symbol.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Gom,
    /// A type, or the variant of a view.
    UpperCamel,
    View,
    /// A constructor.
    Snake,
    Local,
}

#[derive(Clone, Copy)]
pub struct Mention {
    /// Without a prefix such as `Cons` or `make_`.
    pub span: Span,
    pub symbol: Symbol,
    pub spelling: Spelling,
}

/// What could stand at a word.
pub enum Expected {
    Declaration,
    Import,
    Type,
    HookKind,
    Law,
    /// The start of a rule.
    OwnOperator,
    Slot(OperatorId),
    Term {
        ty: Option<Type>,
        /// That of the list around it, whose variables splice.
        list: Option<Type>,
        variables: Vec<Variable>,
    },
}

pub struct Index<'a> {
    pub signature: Signature<'a>,
    pub mentions: Vec<Mention>,
    /// Text with unbalanced brackets, whose words are not known.
    pub unread: Vec<Span>,
    /// At the word that holds `cursor`.
    pub expected: Option<Expected>,
    cursor: Option<usize>,
    /// Those in scope, innermost last.
    variables: Vec<Variable>,
}

impl<'a> Index<'a> {
    pub fn of(analysis: &'a Analysis, cursor: Option<usize>) -> Option<Self> {
        let mut index = Self {
            signature: Signature::of(analysis, analysis.module?),
            mentions: Vec::new(),
            unread: Vec::new(),
            expected: None,
            cursor,
            variables: Vec::new(),
        };
        index.file();
        index.mentions.sort_by_key(|mention| mention.span);
        Some(index)
    }

    /// The cursor may also be just after the word, or on its prefix.
    pub fn mention_at(&self, offset: usize) -> Option<Mention> {
        let after = self
            .mentions
            .partition_point(|mention| mention.span.range().end < offset);
        let mention = *self.mentions.get(after)?;
        let prefix = Span {
            start: mention.span.start.min(offset as u32),
            end: mention.span.start,
            ..mention.span
        };
        let is_in_word = self
            .text(prefix)
            .chars()
            .all(|c| c.is_alphanumeric() || c == '_');
        is_in_word.then_some(mention)
    }

    fn text(&self, span: Span) -> &'a str {
        self.signature.analysis.sources.text(span)
    }

    fn mention(&mut self, span: Span, symbol: Symbol) {
        self.spelled(span, symbol, Spelling::Gom);
    }

    fn spelled(&mut self, span: Span, symbol: Symbol, spelling: Spelling) {
        self.mentions.push(Mention {
            span,
            symbol,
            spelling,
        });
    }

    fn mention_type(&mut self, span: Span) -> Option<Type> {
        let ty = self.signature.ty(self.text(span))?;
        match ty {
            Type::Sort(sort) => self.mention(span, Symbol::Sort(sort)),
            Type::Extern(id) => self.mention(span, Symbol::Extern(id)),
            _ => {}
        }
        Some(ty)
    }

    /// The name may stand after a prefix.
    fn mention_operator(&mut self, span: Span, operator: OperatorId) {
        let start = span.end - self.signature.analysis.program[operator].name.len() as u32;
        self.mention(Span { start, ..span }, Symbol::Operator(operator));
    }

    fn declare(&mut self, variable: Variable) {
        self.variables.push(variable);
        self.mention(variable.span, Symbol::Variable(variable));
    }

    fn expect(&mut self, span: Span, expected: impl FnOnce(&Self) -> Expected) {
        if self
            .cursor
            .is_some_and(|cursor| span.range().contains(&cursor))
        {
            self.expected = Some(expected(self));
        }
    }
}
