//! What a module says of its constructors' steps, so that places can follow them.

use crate::sort::{Constructor, SlotType, Sort, SortInfo, Variadic};
use crate::store::{Datum, Field, Op, Value};

/// One constructor.
pub struct Guide {
    sort: fn() -> &'static SortInfo,
    tag: u16,
    pub(super) others: Others,
    pub(super) rules: &'static [Rule],
}

/// The steps that a constructor has beside the rules of its guide.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Others {
    /// None at all.
    None,
    /// Hooks, or steps that are not known.
    Unknown,
    /// It is associative, and keeps the order of its operands.
    Flatten,
    /// It is associative, and sorts them.
    Sort,
}

/// A rule, as far as it can be told without running code. Variables are numbered from 0.
pub struct Rule {
    /// Whether it applies whenever it is the first to match.
    pub is_sure: bool,
    /// Whether the right side can be built from this description alone.
    pub is_whole: bool,
    /// A pattern for each slot.
    pub left: &'static [Left],
    /// The right side.
    pub right: Right,
}

/// A pattern.
pub enum Left {
    /// `_`
    Any,
    /// The first occurrence binds, and the others compare.
    Variable(usize),
    /// `x@pattern`
    Alias(usize, &'static Left),
    /// This value.
    Literal(fn() -> Value),
    /// A constructor, and its slots.
    Node(&'static Guide, &'static [Left]),
    /// An option or a sequence. The pattern at the given position takes any number of elements.
    Items(&'static [Left], Option<usize>),
    /// A pattern that may match. The variable is bound to all that it looks at.
    Unknown(usize),
}

/// A term.
pub enum Right {
    /// What the pattern bound.
    Variable(usize),
    /// This value.
    Literal(fn() -> Value),
    /// A call of a constructor.
    Node(&'static Guide, &'static [Right]),
    /// The list of these elements, whose `Cons` is given.
    List(&'static Guide, &'static [Right]),
    /// An option or a sequence.
    Items(&'static [Right]),
    /// Among those, the elements of a sequence.
    Splice(&'static Right),
    /// Anything that is made of these variables.
    Unknown(&'static [usize]),
}

/// A literal as a slot holds it.
pub fn value<T: Field>(literal: T) -> Value {
    T::into_value(literal)
}

impl Guide {
    /// Describes the constructor `op`.
    #[must_use]
    pub const fn new<S: Sort, T>(op: Op<S, T>, others: Others, rules: &'static [Rule]) -> Self {
        Self {
            sort: S::sort_info,
            tag: op.shape.tag(),
            others,
            rules,
        }
    }

    pub(super) fn ty(&self) -> SlotType {
        SlotType::Sort((self.sort)())
    }

    pub(super) fn constructor(&self) -> &'static Constructor {
        &(self.sort)().constructors[usize::from(self.tag)]
    }

    /// The operator of a `Cons`.
    pub(super) fn list(&self) -> Variadic {
        Variadic::new((self.sort)().constructors, self.tag)
    }

    pub(super) fn built(&self, term: Datum<'_>) -> bool {
        term.node().tag() == self.tag
    }
}

impl Right {
    pub(super) fn each_variable(&self, visit: &mut impl FnMut(usize)) {
        match *self {
            Self::Variable(number) => visit(number),
            Self::Literal(_) => {}
            Self::Node(_, parts) | Self::List(_, parts) | Self::Items(parts) => {
                parts.iter().for_each(|part| part.each_variable(visit));
            }
            Self::Splice(sequence) => sequence.each_variable(visit),
            Self::Unknown(numbers) => numbers.iter().copied().for_each(visit),
        }
    }
}
