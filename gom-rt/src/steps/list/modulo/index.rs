//! Finds the elements of a list that hold given values, for patterns that share a variable.
//!
//! An index only narrows a search: the pattern is still tested on what it finds. Elements come in
//! the order of the list, so no result depends on the addresses that keys are made of.

use crate::hash::IdMap;
use crate::store::{Datum, Field};
use std::cell::{Cell, RefCell};
use std::hash::{BuildHasher, RandomState};

/// A list with fewer elements is always scanned.
pub const LEAST_INDEXED: usize = 24;
/// Building an index costs about this many scans.
const SCANS_BEFORE_INDEX: usize = 4;

/// A digest of the values that a pattern has bound.
#[derive(Clone, Copy)]
pub struct Key(u64);

/// The key of no value.
#[inline]
#[must_use]
pub fn key() -> Key {
    thread_local! {
        /// Input chooses the scalars in a key, so it must not know the digest.
        static SECRET: u64 = RandomState::new().hash_one(());
    }
    Key(SECRET.with(|secret| *secret))
}

impl Key {
    /// With one more value.
    #[inline]
    #[must_use]
    pub fn and<T: Field>(self, value: T::Ref<'_>) -> Self {
        let word = |datum: Datum<'_>| match datum {
            Datum::Child(node) => node.id() as u64,
            Datum::Scalar(bits) => bits,
        };
        // If an element holds the value, it keeps alive the node that this finds.
        let looked_up = || word(T::into_value(T::kept(value)).as_datum());
        let word = T::to_datum(value).map_or_else(looked_up, word);
        let product = u128::from(self.0 ^ word) * 0x9E37_79B9_7F4A_7C15;
        Self(product as u64 ^ (product >> 64) as u64)
    }
}

/// A place in the chain of the elements that have one key.
#[derive(Clone, Copy)]
pub struct Link {
    index: usize,
    at: usize,
}

/// An element's position and the next cell. A chain starts with a cell that has, in place of a
/// position, its last cell.
#[derive(Clone, Copy)]
struct ChainCell {
    position: usize,
    next: Option<std::num::NonZeroUsize>,
}

/// Takes the keys of one element.
pub struct Keys {
    chains: IdMap<u64, usize>,
    cells: Vec<ChainCell>,
    /// The element whose keys come next.
    position: usize,
}

impl Keys {
    /// The element may match where the pattern's variables have this key.
    pub fn add(&mut self, key: Key) {
        let (cells, next) = (&mut self.cells, None);
        let start = *self.chains.entry(key.0).or_insert_with(|| {
            let position = cells.len();
            cells.push(ChainCell { position, next });
            position
        });
        let (last, position) = (cells[start].position, self.position);
        if last == start || cells[last].position != position {
            cells[last].next = std::num::NonZeroUsize::new(cells.len());
            cells[start].position = cells.len();
            cells.push(ChainCell { position, next });
        }
    }
}

/// The indexes of one list, by the number of the search that uses each.
#[derive(Default)]
pub struct Indexes {
    built: RefCell<Vec<Keys>>,
    scans: Cell<usize>,
}

impl Indexes {
    /// Counts a search, and tells whether there have been enough to pay for an index.
    #[inline]
    pub fn are_due(&self) -> bool {
        self.scans.replace(self.scans.get() + 1) >= SCANS_BEFORE_INDEX
    }

    /// The start of a key's chain. `keys_at` is first called for each position that is new to it.
    pub fn find(
        &self,
        index: usize,
        key: Key,
        len: usize,
        keys_at: &dyn Fn(usize, &mut Keys),
    ) -> Option<Link> {
        let mut built = self.built.borrow_mut();
        while built.len() <= index {
            let (chains, cells, position) = Default::default();
            built.push(Keys {
                chains,
                cells,
                position,
            });
        }
        let keys = &mut built[index];
        while keys.position < len {
            keys_at(keys.position, keys);
            keys.position += 1;
        }
        keys.chains.get(&key.0).map(|&at| Link { index, at })
    }

    /// Moves to the next element of a chain. Those that are gone are unlinked on the way.
    pub fn advance(&self, link: &mut Link, is_gone: impl Fn(usize) -> bool) -> Option<usize> {
        let cells = &mut self.built.borrow_mut()[link.index].cells;
        loop {
            let at = cells[link.at].next?.get();
            let ChainCell { position, next } = cells[at];
            if !is_gone(position) {
                link.at = at;
                return Some(position);
            }
            // The last cell stays, for the next element to be linked to.
            cells[link.at].next = Some(next?);
        }
    }
}
