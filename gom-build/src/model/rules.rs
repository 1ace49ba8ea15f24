//! Patterns, terms and conditions, which rules and `%match` share.

use super::{Code, ComputationId, Constructor, Literal, OperatorId, Type, VariableId};
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Rule {
    /// The whole rule.
    pub span: Span,
    /// A `Node` with one head or a `List` with one operator.
    pub left: Pattern,
    pub condition: Option<Condition>,
    pub right: Term,
    /// The text of a rule that completion derived, whose span is that of the equations.
    pub derived: Option<String>,
    /// Whether its patterns follow the theories of their operators.
    pub is_modulo: bool,
}

/// One name in one rule or arm. A list variable has the list's sort.
#[derive(Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
}

/// The first occurrence of a variable binds it and the others compare. A `Not` counts as coming
/// after the whole pattern around it (after all the subjects, in an arm), and binds nothing outside.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Pattern {
    Wildcard,
    Variable(VariableId),
    Alias(VariableId, Box<Pattern>),
    Not(Box<Pattern>),
    /// Any one of these values.
    Literal(Vec<Literal>),
    /// A node with any one of these heads.
    Node {
        heads: Vec<Head>,
        arguments: Vec<Pattern>,
    },
    /// A list of any one of these operators, which have the same element type.
    List {
        operators: Vec<OperatorId>,
        /// `op?(...)`: another subject is read as a list of one element, or of none.
        lenient: bool,
        items: Vec<ListItem>,
    },
    Option(Option<Box<Pattern>>),
    Sequence(Vec<ListItem>),
    /// A scope whose pattern matches, once opened with fresh atoms.
    Open(Box<Pattern>),
}

impl Pattern {
    /// A node with one head, and a pattern for each of its slots.
    pub fn node(constructor: Constructor, arguments: Vec<Self>) -> Self {
        let slots = (0..arguments.len()).collect();
        let heads = vec![Head { constructor, slots }];
        Self::Node { heads, arguments }
    }

    /// The patterns directly within it.
    pub fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Wildcard | Self::Variable(_) | Self::Literal(_) | Self::Option(None) => {
                Vec::new()
            }
            Self::Alias(_, inner) | Self::Not(inner) | Self::Option(Some(inner)) => vec![inner],
            Self::Open(inner) => vec![inner],
            Self::Node { arguments, .. } => arguments.iter().collect(),
            Self::List { items, .. } | Self::Sequence(items) => (items.iter())
                .map(|(ListItem::Element(inner) | ListItem::Slice(inner))| inner)
                .collect(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Head {
    pub constructor: Constructor,
    /// For each argument of the pattern, the position of the slot that it matches.
    pub slots: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum ListItem {
    Element(Pattern),
    /// Any number of elements. The pattern sees them as a term: `_*` is `Wildcard`, `x*` is
    /// `Variable`, and `Alias` and `Not` may wrap those.
    Slice(Pattern),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    /// A variable of the same rule, or in a condition, of the same arm.
    Variable(VariableId),
    Literal(Literal),
    /// A call that runs every step.
    Apply(Constructor, Vec<Term>),
    /// `realMake(...)` or `make_op(...)`.
    Raw(Constructor, Vec<Term>),
    /// `realMake(elements)` in `make_all`, with the type of that sequence.
    RawList(OperatorId, Type, Box<Term>),
    List(OperatorId, Vec<Piece>),
    /// A Rust expression, which rustc checks. Every name in a backquote term is one.
    Host(Code),
    /// `{ expression }` in a rule.
    Computed(ComputationId),
    Option(Option<Box<Term>>),
    Sequence(Vec<Piece>),
    /// The scope of a pattern.
    Close(Box<Term>),
    /// The pattern of a scope of this type, with fresh atoms.
    Open(Type, Box<Term>),
    /// A sequence as a list of this operator, or such a list as a sequence. The type is the source's.
    Converted(OperatorId, Type, Box<Term>),
}

impl Term {
    /// The terms directly within it.
    pub fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Variable(_) | Self::Literal(_) | Self::Host(_) | Self::Computed(_) => Vec::new(),
            Self::Apply(_, arguments) | Self::Raw(_, arguments) => arguments.iter().collect(),
            Self::List(_, pieces) | Self::Sequence(pieces) => {
                pieces.iter().filter_map(Piece::term).collect()
            }
            Self::Close(inner) | Self::Open(_, inner) => vec![inner],
            Self::Option(content) => content.as_deref().into_iter().collect(),
            Self::Converted(_, _, source) | Self::RawList(_, _, source) => vec![source],
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Piece {
    Element(Term),
    Splice(Term),
    /// Rust code in a list whose elements are of another sort: its type decides between the two.
    ByType(Code),
}

impl Piece {
    pub fn term(&self) -> Option<&Term> {
        match self {
            Self::Element(term) | Self::Splice(term) => Some(term),
            Self::ByType(_) => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Condition {
    All(Vec<Condition>),
    /// Only variables that every side binds are bound afterwards.
    Any(Vec<Condition>),
    Compare {
        relation: Relation,
        /// Unknown only when both sides are Rust code, or Rust code and a literal.
        ty: Option<Type>,
        left: Term,
        right: Term,
    },
    /// `pattern << subject`
    Match {
        pattern: Pattern,
        ty: Type,
        subject: Term,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Relation {
    pub fn symbol(self) -> &'static str {
        ["==", "!=", "<", "<=", ">", ">="][self as usize]
    }
}
