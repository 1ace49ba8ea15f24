//! The user's Rust, cut where the emitter has to put something in.

use super::{Condition, ModuleId, Pattern, QuoteId, Term, Type, VariableId};
use crate::source::Span;

#[derive(Debug)]
pub struct Hook {
    /// The hook's header.
    pub span: Span,
    /// One for each argument of the constructor, as written.
    pub parameters: Vec<String>,
    /// Whether it owns its parameters and hands them on to the next step, as a before hook does,
    /// and a `make` hook that assigns to one.
    pub assigns: bool,
    pub body: Code,
}

/// Rust text, without the braces around it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Code {
    pub span: Span,
    pub fragments: Vec<Fragment>,
    /// The variables of its own rule or arm that it mentions, in code or in a format string.
    pub variables: Vec<VariableId>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Fragment {
    /// The user's own text, with its comments and layout. Lines end in `\n`.
    Text(String),
    /// A literal that spans lines, so must not be indented again.
    Verbatim(String),
    /// Text that the user did not write: a `&`, a type, or a variable's name in Rust.
    Inserted(String),
    Quote(QuoteId),
    /// The owned or borrowed term after a `return` that leaves a `make` hook.
    Returned(Code),
    /// The owned or borrowed value that a hook assigns to a parameter that is no scalar.
    Assigned(Type, Code),
    /// An expression that ends a `make` hook, inside any `if`, `match` or block that does. The hook
    /// returns it if it is a term, and falls through if it is `()`.
    Outcome(Code),
    /// The keyword `return` in a before hook.
    Leave,
}

/// Rust inside a rule.
#[derive(Debug)]
pub struct Computation {
    pub module: ModuleId,
    pub ty: Type,
    /// Statements that end in the value. Its variables are the rule's.
    pub code: Code,
    pub shape: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Expression,
    /// An expression like `x.into()`, which has to be told its type.
    Inferred,
    Statements,
}

/// Gom inside Rust.
#[derive(Debug)]
pub struct Quote {
    pub module: ModuleId,
    /// The header of the hook, or the item, that it is in.
    pub owner: Span,
    pub quoted: Quoted,
}

#[derive(Debug)]
pub enum Quoted {
    /// A backquote term, or `realMake(...)` or `make_op(...)` without the backquote. It is owned.
    Term(Term),
    Match(Match),
}

/// `%match`, which is a statement.
#[derive(Debug)]
pub struct Match {
    pub subjects: Vec<Subject>,
    pub arms: Vec<Arm>,
}

#[derive(Debug)]
pub struct Subject {
    pub ty: Type,
    pub term: Term,
}

#[derive(Debug)]
pub struct Arm {
    /// The text before the arrow.
    pub span: Span,
    /// One for each subject, or none: `p || c` is kept as the condition `p << subject || c`.
    pub patterns: Vec<Pattern>,
    pub condition: Option<Condition>,
    pub body: Code,
    /// The list variables that are built only when the body reads them.
    pub deferred: Vec<VariableId>,
}
