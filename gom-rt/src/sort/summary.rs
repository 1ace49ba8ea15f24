//! What a node knows of the atoms below it, so that work on them skips the rest.

use super::container::{Container, ContainerKind};
use super::signature::{Constructor, SlotType};
use crate::store::{Arguments, Datum, HIDDEN, LentChildren, Node, Value};
use std::cell::Cell;
use std::ops::BitOr;

const REACH_BITS: u32 = 24;
/// A reach of this much or more is unknown, and stays so.
const FARTHEST: u32 = (1 << REACH_BITS) - 1;
const FILTER_BITS: u32 = u64::BITS - REACH_BITS - 1;
const HAS_BOUND: u64 = 1 << FILTER_BITS;

/// The hidden scalars of an atom, or of a term that can hold one.
#[derive(Clone, Copy, Default)]
pub struct Summary {
    /// Three bits for each free atom, and [`HAS_BOUND`].
    filter: u64,
    /// How many of the scopes around the node its bound atoms reach out to.
    reach: u32,
    /// The serial number of the newest fresh atom that is free. They start at 1.
    pub newest: u64,
}

impl Summary {
    /// That of a free atom. A named one has no serial number.
    pub fn of_free(hash: u64, serial: u64) -> Self {
        let part = |shift: u32| ((hash >> shift & 0xFFFF) * u64::from(FILTER_BITS)) >> 16;
        Self {
            filter: 1 << part(16) | 1 << part(32) | 1 << part(48),
            reach: 0,
            newest: serial,
        }
    }

    /// That of an atom with `index` scopes between it and its binder.
    pub fn of_bound(index: u32) -> Self {
        Self {
            filter: HAS_BOUND,
            reach: index.min(FARTHEST - 1) + 1,
            newest: 0,
        }
    }

    #[inline(always)]
    pub fn of(node: &Node) -> Self {
        let [first, newest] = node.hidden();
        Self {
            filter: first >> REACH_BITS,
            reach: first as u32 & FARTHEST,
            newest,
        }
    }

    #[inline(always)]
    pub fn words(self) -> [u64; HIDDEN] {
        [
            self.filter << REACH_BITS | u64::from(self.reach),
            self.newest,
        ]
    }

    /// Whether some atom may be bound outside the nearest `depth` scopes around the node.
    #[inline(always)]
    pub fn reaches_past(self, depth: u32) -> bool {
        self.reach > depth || self.reach == FARTHEST
    }

    pub fn has_bound(self) -> bool {
        self.filter & HAS_BOUND != 0
    }

    pub fn has_free(self) -> bool {
        self.filter & !HAS_BOUND != 0
    }

    /// False only if the free atom with the summary `atom` is not there.
    #[inline(always)]
    pub fn may_hold(self, atom: Self) -> bool {
        self.filter & atom.filter == atom.filter && self.newest >= atom.newest
    }

    /// False only if they have no free atom in common.
    #[inline(always)]
    pub fn may_meet(self, other: Self) -> bool {
        self.filter & other.filter & !HAS_BOUND != 0
    }

    #[inline(always)]
    fn in_scope(self) -> Self {
        let is_known = !matches!(self.reach, 0 | FARTHEST);
        let reach = self.reach - u32::from(is_known);
        Self { reach, ..self }
    }
}

impl BitOr for Summary {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self {
            filter: self.filter | other.filter,
            reach: self.reach.max(other.reach),
            newest: self.newest.max(other.newest),
        }
    }
}

impl SlotType {
    /// Whether its values can hold atoms.
    #[inline]
    pub(crate) fn has_atoms(self) -> bool {
        match self {
            Self::Sort(sort) => sort.binding.is_some(),
            Self::Leaf(leaf) => leaf.is_atom,
            Self::Container(container) => container.has_atoms,
            Self::Scalar(_) | Self::String => false,
        }
    }

    /// That of a value of this type, or `None` if none can hold an atom.
    #[inline(always)]
    pub(crate) fn summary(self, node: &Node) -> Option<Summary> {
        self.has_atoms().then(|| match self {
            Self::Container(scope) if scope.is_scope() => Summary::of(node).in_scope(),
            Self::Container(container) => container.summary(node),
            _ => Summary::of(node),
        })
    }
}

impl Container {
    /// Its node has no room for one.
    #[inline(never)]
    fn summary(&self, node: &Node) -> Summary {
        debug_assert!(self.kind() != ContainerKind::Scope);
        let elements = (0..).map_while(|index| self.get(node, index));
        let summaries = elements.filter_map(|element| self.element.summary(element.node()));
        summaries.fold(Summary::default(), Summary::bitor)
    }
}

impl Constructor {
    pub(super) fn summarize(&self, children: LentChildren<'_>) -> [u64; HIDDEN] {
        let holders = self.slots().iter().filter(|slot| slot.ty.has_atoms());
        let summaries =
            holders.filter_map(|slot| children.lend(slot.word, |it| slot.ty.summary(it)));
        summaries.fold(Summary::default(), Summary::bitor).words()
    }

    /// `raw`, for a sort that can hold atoms.
    #[inline(never)]
    pub(super) fn summarized(&self, data: &mut dyn Iterator<Item = Datum<'_>>) -> Node {
        let (mut types, summary) = (self.child_types(), Cell::new(Summary::default()));
        let data = data.inspect(|datum| {
            if let Datum::Child(child) = datum {
                let part = types.next().and_then(|ty| ty.summary(child));
                summary.set(summary.get() | part.unwrap_or_default());
            }
        });
        let hidden = (0..HIDDEN).map(|index| Datum::Scalar(summary.get().words()[index]));
        Arguments::gather(self.shape, data.chain(hidden), |slots| slots.intern())
    }

    /// `build_from` with no step run, for a sort that can hold atoms.
    pub(crate) fn summarized_from(&self, stack: &mut Vec<Value>) -> Node {
        let (mut types, mut summary) = (self.child_types(), Summary::default());
        for value in &stack[stack.len() - self.declared.slots()..] {
            if let Value::Child(child) = value {
                summary = summary
                    | types
                        .next()
                        .and_then(|ty| ty.summary(child))
                        .unwrap_or_default();
            }
        }
        Node::with_hidden(self.shape, stack, summary.words())
    }

    #[inline(always)]
    fn child_types(&self) -> impl Iterator<Item = SlotType> {
        (self.slots().iter().map(|slot| slot.ty)).filter(|ty| !ty.is_scalar())
    }
}
