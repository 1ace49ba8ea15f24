//! A module as it is written. No name is resolved, and hook bodies are still text.

use std::collections::{HashMap, HashSet};

use crate::model::{Builtin, Mark, Relation, Wrapper};
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

impl Name {
    /// `Sort.op`, as one name.
    pub fn qualified(&self, sort: &Self) -> Self {
        Self {
            text: format!("{}.{}", sort.text, self.text),
            span: sort.span.to(self.span),
        }
    }
}

#[derive(Debug)]
pub struct Module {
    /// The last component of a dotted name, here and in `imports`.
    pub name: Name,
    pub imports: Vec<Name>,
    pub items: Vec<Item>,
    /// Each doc comment, by the start of the name that it documents.
    pub docs: HashMap<u32, String>,
    /// The words of the items that did not parse, any of which may have been a declaration.
    pub lost_names: HashSet<String>,
}

#[derive(Debug)]
pub enum Item {
    Imports(Vec<Name>),
    Public,
    Sorts(Vec<Name>),
    AbstractSyntax,
    /// `Sort = a() | b()`, with the names after `binds`.
    Sort(Name, Vec<Operator>, Vec<Name>),
    /// `atom Name`
    Atom(Name),
    /// `a() -> Sort`
    Production(Operator, Name),
    Extern(Extern),
    /// `include "File.asdl"`, by its literal. Loading puts the file's sorts after it.
    Include(Span),
    Hook(Hook),
    Factory(Span),
}

/// `extern Name = rust::Type`
#[derive(Debug)]
pub struct Extern {
    pub name: Name,
    pub rust: Span,
    pub is_opaque: bool,
}

/// A slot's type: a name, perhaps in `<>`, and then any `?` and `*`.
#[derive(Debug)]
pub struct Type {
    pub name: Name,
    /// What ASDL means by the name, unless the module declares it.
    pub fallback: Option<Builtin>,
    pub wrappers: Vec<Wrapper>,
}

impl Type {
    pub fn named(name: Name) -> Self {
        Self {
            name,
            fallback: None,
            wrappers: Vec::new(),
        }
    }

    pub fn wrapped(mut self, wrapper: Wrapper) -> Self {
        self.wrappers.push(wrapper);
        self
    }
}

#[derive(Debug)]
pub struct Operator {
    pub name: Name,
    pub span: Span,
    pub arity: Arity,
}

#[derive(Debug)]
pub enum Arity {
    Fixed(Vec<Slot>),
    Variadic(Type),
}

#[derive(Debug)]
pub struct Slot {
    pub mark: Option<Mark>,
    pub name: Name,
    pub ty: Type,
}

#[derive(Debug)]
pub struct Hook {
    pub scope: Option<Scope>,
    /// The component before the last of a dotted name, which may be an operator's sort.
    pub qualifier: Option<Name>,
    pub target: Name,
    pub kind: Name,
    pub parameters: Vec<Name>,
    /// The Rust type in `attribute(name: Type)`.
    pub parameter_type: Option<Span>,
    pub header: Span,
    /// The text between the braces.
    pub body: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Module,
    Sort,
    Operator,
}

#[derive(Debug)]
pub struct Rule {
    pub span: Span,
    pub left: Expr,
    pub right: Expr,
    pub condition: Option<Condition>,
}

/// A pattern or a term. They are parsed alike, so the checker can say what is out of place.
#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    /// `x` or `x*`; without a name, `_` or `_*`.
    Variable {
        name: Option<Name>,
        starred: bool,
    },
    Alias(Name, Box<Expr>),
    Not(Box<Expr>),
    /// One literal, or several with `|` between them.
    Literals(Vec<Span>),
    Call(Call),
    /// `[a, rest*]`
    Sequence(Vec<Expr>),
    /// `{ expression }` in a rule, or any other Rust expression in a hook.
    Rust,
}

#[derive(Clone, Debug)]
pub struct Call {
    pub heads: Vec<Name>,
    /// `op?(...)`
    pub lenient: bool,
    pub arguments: Arguments,
}

#[derive(Clone, Debug)]
pub enum Arguments {
    Positional(Vec<Expr>),
    Named(Vec<(Name, Expr)>),
}

#[derive(Debug)]
pub enum Condition {
    All(Vec<Condition>),
    Any(Vec<Condition>),
    Compare(Expr, Relation, Expr),
    Match(Expr, Subject),
    /// A Rust `bool`.
    Holds(Expr),
}

#[derive(Clone, Debug)]
pub struct Subject {
    pub sort: Option<Name>,
    pub term: Expr,
}

impl Condition {
    /// The only part, or `join` of several.
    pub fn of(mut parts: Vec<Self>, join: fn(Vec<Self>) -> Self) -> Self {
        if parts.len() == 1 {
            parts.remove(0)
        } else {
            join(parts)
        }
    }

    /// Calls `visit` on each operand, with whether it is a pattern.
    pub fn each_operand<'e>(&'e self, visit: &mut impl FnMut(&'e Expr, bool)) {
        match self {
            Self::All(parts) | Self::Any(parts) => {
                for part in parts {
                    part.each_operand(visit);
                }
            }
            Self::Compare(left, _, right) => {
                visit(left, false);
                visit(right, false);
            }
            Self::Match(pattern, subject) => {
                visit(pattern, true);
                visit(&subject.term, false);
            }
            Self::Holds(test) => visit(test, false),
        }
    }
}

impl Expr {
    /// Calls `visit` on it, and on each pattern or term within it.
    fn each<'e>(&'e self, visit: &mut impl FnMut(&'e Self)) {
        visit(self);
        match &self.kind {
            ExprKind::Alias(_, inner) | ExprKind::Not(inner) => inner.each(visit),
            ExprKind::Call(call) => match &call.arguments {
                Arguments::Positional(all) => all.iter().for_each(|e| e.each(visit)),
                Arguments::Named(all) => all.iter().for_each(|(_, e)| e.each(visit)),
            },
            ExprKind::Sequence(all) => all.iter().for_each(|e| e.each(visit)),
            ExprKind::Variable { .. } | ExprKind::Literals(_) | ExprKind::Rust => {}
        }
    }

    /// Calls `visit` on each occurrence of a variable.
    pub fn each_variable<'e>(&'e self, visit: &mut impl FnMut(&'e Name)) {
        self.each(&mut |expr| match &expr.kind {
            ExprKind::Variable {
                name: Some(name), ..
            }
            | ExprKind::Alias(name, _) => visit(name),
            _ => {}
        });
    }

    /// Calls `visit` on each piece of Rust.
    pub fn each_rust(&self, visit: &mut impl FnMut(Span)) {
        self.each(&mut |expr| {
            if let ExprKind::Rust = expr.kind {
                visit(expr.span);
            }
        });
    }
}
