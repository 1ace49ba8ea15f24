//! A map from terms, by identity.

use super::AnyRef;
use crate::hash::IdMap;
use crate::store::{Datum, Node};
use std::collections::HashMap;
use std::num::NonZeroU32;

const PLACE_BYTES: usize = Node::LEAST_DISTANCE;
const PLACES: usize = 32;

/// For each place in a stretch of memory, the number of its node's value, from 1.
type Block = [Option<NonZeroU32>; PLACES];

/// Two sorts can share a node, so the sort is part of the key. The caller keeps the keys alive.
///
/// Nodes that were built together lie together, and are visited together. So only stretches of
/// memory are hashed, and a traversal of a large term mostly stays in cache.
pub struct AnyMap<V> {
    block_numbers: IdMap<BlockKey, usize>,
    blocks: Vec<Block>,
    values: Vec<V>,
    /// Input chooses these keys, so they get the standard hasher.
    scalars: HashMap<(usize, u64), V>,
}

#[derive(PartialEq, Eq, Hash)]
struct BlockKey {
    sort: usize,
    stretch: usize,
}

#[inline]
fn locate(term: AnyRef<'_>, node: &Node) -> (BlockKey, usize) {
    let place = node.id() / PLACE_BYTES;
    let (sort, stretch) = (term.ty.id(), place / PLACES);
    (BlockKey { sort, stretch }, place % PLACES)
}

impl<V> Default for AnyMap<V> {
    fn default() -> Self {
        Self {
            block_numbers: IdMap::default(),
            blocks: Vec::new(),
            values: Vec::new(),
            scalars: HashMap::new(),
        }
    }
}

impl<V> AnyMap<V> {
    #[inline]
    pub fn get(&self, term: AnyRef<'_>) -> Option<&V> {
        match term.datum {
            Datum::Child(node) => {
                let (key, place) = locate(term, node);
                let number = self.blocks[*self.block_numbers.get(&key)?][place]?;
                Some(&self.values[number.get() as usize - 1])
            }
            Datum::Scalar(bits) => self.scalars.get(&(term.ty.id(), bits)),
        }
    }

    /// Whether `term` is new.
    #[inline]
    pub fn insert(&mut self, term: AnyRef<'_>, value: V) -> bool {
        let (key, place) = match term.datum {
            Datum::Child(node) => locate(term, node),
            Datum::Scalar(bits) => {
                return self.scalars.insert((term.ty.id(), bits), value).is_none();
            }
        };
        let block = *self.block_numbers.entry(key).or_insert_with(|| {
            self.blocks.push([None; PLACES]);
            self.blocks.len() - 1
        });
        let number = &mut self.blocks[block][place];
        if let Some(number) = number {
            self.values[number.get() as usize - 1] = value;
            return false;
        }
        self.values.push(value);
        let count = u32::try_from(self.values.len()).expect("the store has fewer than 2^32 nodes");
        *number = NonZeroU32::new(count);
        true
    }
}
