//! The statements, tests and values that work on whole lists. gom-rt's `steps/list/modulo` says how.
//!
//! A *holder* is a list that its steps are rewriting, or the members of a finished one. A *pick* is
//! one element's place in it.

use crate::lower::tree::{Binding, Block};
use crate::lower::value::ValueId;
use crate::model::{Code, OperatorId};

pub enum Action<'a> {
    /// Binds the holder of the function's pieces.
    Open(Binding<'a>, Holder),
    /// Binds the holder of the elements from a position on.
    Members(ValueId, Binding<'a>),
    /// Returns what the hook of this number does with the holder's elements, or else the function's.
    Hook(usize, Option<ValueId>),
    /// Runs the block again after each `Rewrite` in it.
    Saturate(Block<'a>),
    /// Goes on once for each of some elements of a holder.
    Choose {
        holder: ValueId,
        among: Among<'a>,
        pick: Binding<'a>,
        element: Binding<'a>,
    },
    /// Goes on once for each run of neighbours that the search of this number has not tried.
    Runs(ValueId, usize, Vec<Binding<'a>>),
    /// Goes on with a pair, and then with the pair swapped.
    BothWays {
        pair: [ValueId; 2],
        starts_ascending: bool,
        bindings: [Binding<'a>; 2],
    },
    /// Puts a term, or `Pieces`, in place of some elements of a holder.
    Rewrite(ValueId, Taken, ValueId),
    /// Adds a piece to the list that the function builds in parts.
    Push(OperatorId, ValueId),
    /// Ends the block of an [`Index`].
    AddKey(Vec<ValueId>),
}

#[derive(Clone, Copy)]
pub enum Holder {
    Bag { searches: usize },
    Word { searches: usize, reach: usize },
}

pub enum Among<'a> {
    /// Those that the search of this number has not started from.
    Untried {
        search: usize,
        /// Whether it is the first search of its rule.
        is_first: bool,
    },
    /// All but these picks, or those of them that an index finds.
    Others(Vec<ValueId>, Option<Index<'a>>),
}

pub struct Index<'a> {
    pub number: usize,
    pub wanted: Vec<ValueId>,
    /// Gives the keys of `element`, and reads nothing else.
    pub keys: Block<'a>,
    pub element: Binding<'a>,
}

#[derive(Clone)]
pub enum Taken {
    Picks(Vec<ValueId>),
    Run(usize),
}

impl Taken {
    pub fn count(&self) -> usize {
        match self {
            Self::Picks(picks) => picks.len(),
            Self::Run(len) => *len,
        }
    }
}

/// A test of a holder.
pub enum Fact {
    HasExactly(usize),
    /// These picks did not come in one normal list.
    IsNew(Vec<ValueId>),
    IsChanged,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum ListExpr<'a> {
    /// A list, built from all its pieces at once.
    Gather(OperatorId, Vec<Gathered<'a>>),
    /// The pieces for a `Rewrite`, which make no list of their own.
    Pieces(Vec<ValueId>),
    /// `realMake` of a sequence, or of the function's elements.
    Raw(OperatorId, Option<ValueId>),
    /// A holder's list, as it stands.
    Current(ValueId),
    /// The same, but for some picks.
    Without(ValueId, Vec<ValueId>),
    /// A part of the list at a position, after the steps that see a whole list.
    Settled(ValueId, ValueId),
    /// A call to the function itself, which may push pieces. The number keeps two calls apart.
    InParts(usize, Vec<ValueId>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Gathered<'a> {
    Element(ValueId),
    Splice(ValueId),
    /// A sequence, in a list that has no theory.
    Elements(ValueId),
    ByType(&'a Code),
}

impl Gathered<'_> {
    pub fn value(self) -> Option<ValueId> {
        match self {
            Self::Element(value) | Self::Splice(value) | Self::Elements(value) => Some(value),
            Self::ByType(_) => None,
        }
    }
}

impl ListExpr<'_> {
    pub fn operands(&self) -> Vec<ValueId> {
        match self {
            Self::Gather(_, pieces) => pieces.iter().filter_map(|piece| piece.value()).collect(),
            Self::Pieces(values) | Self::InParts(_, values) => values.clone(),
            Self::Raw(_, elements) => Vec::from_iter(*elements),
            Self::Current(holder) => vec![*holder],
            Self::Without(holder, picks) => [&[*holder], &picks[..]].concat(),
            Self::Settled(position, part) => vec![*position, *part],
        }
    }

    /// Whether its operands are all that it depends on.
    pub fn is_closed(&self) -> bool {
        matches!(self, Self::Gather(_, pieces) if pieces.iter().all(|piece| piece.value().is_some()))
    }
}

impl Action<'_> {
    pub fn guards(&self) -> bool {
        matches!(
            self,
            Self::Choose { .. } | Self::Runs(..) | Self::BothWays { .. }
        )
    }

    pub fn reads(&self) -> Vec<ValueId> {
        match self {
            Self::Open(..) | Self::Hook(..) | Self::Saturate(_) | Self::Runs(..) => Vec::new(),
            Self::Choose { among, .. } => match among {
                Among::Others(_, Some(index)) => index.wanted.clone(),
                _ => Vec::new(),
            },
            Self::Members(value, _) | Self::Rewrite(.., value) | Self::Push(_, value) => {
                vec![*value]
            }
            Self::BothWays { pair, .. } => pair.to_vec(),
            Self::AddKey(values) => values.clone(),
        }
    }
}
