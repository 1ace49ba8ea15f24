//! The words of patterns, terms and conditions, whole or not, each with the sort that is expected.

use super::names::Callee;
use super::rust::Hook;
use super::{Expected, Index, Symbol, Variable};
use crate::model::{Constructor, Type, Wrapper};
use crate::source::Span;
use crate::syntax::outline::{Lexeme, Token};

/// What a bare name does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binding {
    /// It is a variable, declared where it first occurs.
    InRule,
    /// The same, and it hides the variables in scope before this position.
    InArm(usize),
    /// It is a variable if one is in scope.
    InQuote,
    Operators,
}

/// An open bracket.
struct Frame {
    contents: Contents,
    /// That of the term that it belongs to.
    ty: Option<Type>,
    position: usize,
}

enum Contents {
    Slots(Vec<Type>),
    Fields(Constructor),
    Elements(Option<Type>),
    /// `(f|g)`, or a part of a condition.
    Group,
}

/// What the bracket after a name belongs to.
#[derive(Clone, Copy)]
enum Head {
    Callee(Callee),
    Some(Option<Type>),
    Unknown,
}

pub struct Terms<'i, 'a> {
    index: &'i mut Index<'a>,
    binding: Binding,
    pub hook: Option<Hook>,
    open: Vec<Frame>,
    expected: Option<Type>,
    head: Option<Head>,
    /// That of the last term that ended.
    last: Option<Type>,
}

impl<'i, 'a> Terms<'i, 'a> {
    pub fn new(index: &'i mut Index<'a>, binding: Binding) -> Self {
        Self {
            index,
            binding,
            hook: None,
            open: Vec::new(),
            expected: None,
            head: None,
            last: None,
        }
    }

    /// `types` are those of the terms between the outermost commas. Returns the type of the last.
    pub fn read(mut self, lexemes: &[Lexeme], types: &[Option<Type>]) -> Option<Type> {
        let mut types = types.iter().copied();
        self.expected = types.next().flatten();
        for (at, &Lexeme(token, span)) in lexemes.iter().enumerate() {
            let head = self.head.take();
            self.expected = self.expected.map(|ty| self.index.signature.opened(ty));
            match token {
                Token::Name | Token::UnderscoredName => self.name(lexemes, at),
                Token::Question => self.head = head,
                Token::Open | Token::OpenSquare => self.enter(head, token),
                Token::Close | Token::CloseSquare => self.leave(head, lexemes.get(at + 1)),
                Token::Comma => match self.open.last_mut() {
                    Some(frame) => {
                        frame.position += 1;
                        self.expected = frame.expected();
                    }
                    None => self.expected = types.next().flatten(),
                },
                Token::Relation(_) => self.expected = self.last,
                Token::And | Token::Or | Token::Matches => self.expected = None,
                Token::Block => self.index.rust(span.inside(), self.hook),
                Token::Other => self.index.unread.push(span),
                _ => {}
            }
        }
        self.open.first().map_or(self.last, |frame| frame.ty)
    }

    fn enter(&mut self, head: Option<Head>, bracket: Token) {
        let program = &self.index.signature.analysis.program;
        let contents = match (head, bracket) {
            (Some(Head::Callee(Callee::Node(node))), Token::Open) => {
                Contents::Slots(program.argument_types(node))
            }
            (Some(Head::Callee(Callee::Node(node))), _) => Contents::Fields(node),
            (Some(Head::Callee(Callee::List(_, element))), _) => Contents::Elements(Some(element)),
            (Some(Head::Some(inner)), _) => Contents::Slots(inner.into_iter().collect()),
            (Some(Head::Unknown), _) => Contents::Slots(Vec::new()),
            (None, Token::Open) => Contents::Group,
            (None, _) => Contents::Elements(self.expected.and_then(|ty| self.element(ty))),
        };
        let ty = match head {
            Some(Head::Callee(callee)) => Some(Type::Sort(program[callee.operator()].sort)),
            _ => self.expected,
        };
        let frame = Frame {
            contents,
            ty,
            position: 0,
        };
        self.expected = frame.expected();
        self.open.push(frame);
    }

    /// Brackets may also stand for a sort's only variadic operator.
    fn element(&self, ty: Type) -> Option<Type> {
        let program = &self.index.signature.analysis.program;
        match ty {
            Type::Sort(sort) => Some(program.only_variadic(sort)?.1),
            _ => program.unwrap(ty, Wrapper::Sequence),
        }
    }

    fn leave(&mut self, head: Option<Head>, next: Option<&Lexeme>) {
        let Some(frame) = self.open.pop() else { return };
        match frame.contents {
            Contents::Group if next.is_some_and(|next| starts_arguments(next.0)) => {
                self.head = head
            }
            Contents::Group => {}
            _ => self.last = frame.ty,
        }
    }

    fn name(&mut self, lexemes: &[Lexeme], at: usize) {
        let token = |at: usize| lexemes.get(at).map(|lexeme| lexeme.0);
        let (span, before, next) = (lexemes[at].1, token(at.wrapping_sub(1)), token(at + 1));
        let (frame, signature) = (self.open.last(), &self.index.signature);
        let is_sort = |at: usize| {
            matches!(
                signature.ty(self.index.text(lexemes[at].1)),
                Some(Type::Sort(_))
            )
        };
        let is_alternative = matches!(
            frame,
            Some(Frame {
                contents: Contents::Group,
                ..
            })
        ) && (before == Some(Token::Bar)
            || next == Some(Token::Bar)
            || next == Some(Token::Close) && token(at + 2).is_some_and(starts_arguments));
        match (frame.map(|frame| &frame.contents), before, next) {
            (Some(&Contents::Fields(node)), Some(Token::OpenSquare | Token::Comma), _) => {
                self.field(span, node)
            }
            // A path or a method of Rust's.
            (_, Some(Token::Colon), _) | (_, _, Some(Token::Colon)) => {
                self.head = Some(Head::Unknown)
            }
            (_, Some(Token::Dot), _) if at < 2 || !is_sort(at - 2) => {
                self.head = Some(Head::Unknown)
            }
            (_, _, Some(Token::Dot)) if is_sort(at) => {
                self.expected = self.index.mention_type(span)
            }
            // The sort of a subject.
            (None, _, Some(Token::Name | Token::Other))
                if self.binding != Binding::InRule && is_sort(at) =>
            {
                self.expected = self.index.mention_type(span);
            }
            _ => {
                let list = frame.filter(|frame| matches!(frame.contents, Contents::Elements(_)));
                let (ty, list) = (self.expected, list.and_then(|frame| frame.ty));
                let is_qualified = before == Some(Token::Dot);
                self.index.expect(span, |index| Expected::Term {
                    ty,
                    list,
                    variables: if is_qualified {
                        Vec::new()
                    } else {
                        index.variables.clone()
                    },
                });
                if next.is_some_and(starts_arguments)
                    || is_alternative
                    || is_qualified
                    || self.binding == Binding::Operators
                {
                    self.head = Some(self.operator(span));
                } else {
                    let is_starred = next == Some(Token::Star)
                        || next == Some(Token::At) && token(at + 3) == Some(Token::Star);
                    self.variable(span, list.filter(|_| is_starred).or(ty));
                }
            }
        }
    }

    fn field(&mut self, span: Span, node: Constructor) {
        let (operator, program) = (node.operator(), &self.index.signature.analysis.program);
        self.index.expect(span, |_| Expected::Slot(operator));
        let prefix = self.index.text(span).strip_suffix(&program[operator].name);
        let part = ["Head", "Tail"]
            .iter()
            .position(|&part| Some(part) == prefix);
        self.expected = match (node, part) {
            (Constructor::Cons(_), Some(part)) => {
                self.index.mention_operator(span, operator);
                Some(program.argument_types(node)[part])
            }
            _ => self.index.mention_slot(span, operator),
        };
    }

    fn operator(&mut self, span: Span) -> Head {
        let (name, signature) = (self.index.text(span), &self.index.signature);
        let option = self
            .expected
            .and_then(|ty| signature.analysis.program.unwrap(ty, Wrapper::Option));
        let raw = self.hook.and_then(|hook| hook.constructor);
        match (name, raw, signature.callee(name, self.expected)) {
            ("Some" | "None", ..) if option.is_some() => Head::Some(option),
            ("realMake", Some(constructor), _) => Head::Callee(Callee::Node(constructor)),
            (.., Some(callee)) => {
                self.index.mention_operator(span, callee.operator());
                Head::Callee(callee)
            }
            _ => Head::Unknown,
        }
    }

    fn variable(&mut self, span: Span, ty: Option<Type>) {
        let (name, index) = (self.index.text(span), &mut *self.index);
        let first = match self.binding {
            Binding::InArm(first) => first,
            _ => 0,
        };
        let mut visible = index.variables[first..].iter().rev();
        self.last = match visible.find(|variable| index.text(variable.span) == name) {
            Some(&variable) => {
                index.mention(span, Symbol::Variable(variable));
                self.expected
                    .filter(|_| variable.ty.is_none())
                    .or(variable.ty)
            }
            None if self.binding == Binding::InQuote || matches!(name, "true" | "false") => ty,
            None => {
                let is_rust = self.binding != Binding::InRule;
                index.declare(Variable { span, ty, is_rust });
                ty
            }
        };
    }
}

impl Frame {
    fn expected(&self) -> Option<Type> {
        match &self.contents {
            Contents::Slots(types) => types.get(self.position).copied(),
            Contents::Fields(_) => None,
            Contents::Elements(element) => *element,
            Contents::Group => self.ty,
        }
    }
}

fn starts_arguments(token: Token) -> bool {
    matches!(token, Token::Open | Token::OpenSquare | Token::Question)
}
