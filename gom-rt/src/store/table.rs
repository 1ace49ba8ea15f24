//! The table of the nodes that no parent link holds: open addressing with linear probing.
//!
//! An entry is a node's hash above its index, so that probing and rebuilding read no node.

use super::platform::atomic::{
    AtomicU64,
    Ordering::{Acquire, Relaxed, Release},
};
use super::platform::{CACHED_TABLE_SLOTS, MIN_TABLE_SLOTS, Words, prefetch};
use super::sync::replace;
use std::ops::Range;

pub const EMPTY: u64 = 0;
/// A removed entry, which a probe passes and an insertion may take.
const TOMBSTONE: u64 = 1;

pub struct Table {
    slots: Words,
}

pub enum Probe<T> {
    Found(T),
    Absent(Vacancy),
}

/// The first free slot on a key's path. Slots fill in only one direction between stops, so two
/// threads that add the same key meet here.
pub struct Vacancy {
    position: usize,
    pub previous: u64,
}

impl Table {
    /// A table that holds `entries` and has room for a third as many again, if there is memory.
    pub fn for_entries(entries: usize) -> Option<Self> {
        let mut slots = MIN_TABLE_SLOTS;
        while Self::limit_of(slots) <= entries + entries / 3 {
            slots *= 2;
        }
        Words::new(slots).map(|slots| Self { slots })
    }

    /// A small table trades memory for shorter probes; a large one does the opposite.
    fn limit_of(slots: usize) -> usize {
        match slots.ilog2() {
            ..=17 => slots / 4,
            18..=20 => slots / 2,
            _ => slots / 10 * 7,
        }
    }

    /// How many slots may be other than empty. Some always stay empty, so every probe ends.
    pub fn limit(&self) -> usize {
        Self::limit_of(self.len())
    }

    pub fn len(&self) -> usize {
        self.slots.len()
    }

    #[inline(always)]
    fn slot(&self, position: usize) -> &AtomicU64 {
        let slots = &*self.slots;
        // SAFETY: the length is a power of two, so the mask keeps the index inside.
        unsafe { slots.get_unchecked(position & (slots.len() - 1)) }
    }

    #[inline(always)]
    pub fn outgrows_cache(&self) -> bool {
        self.len() > CACHED_TABLE_SLOTS
    }

    #[inline(always)]
    pub fn prefetch(&self, hash: u32) {
        prefetch(self.slot(hash as usize));
    }

    /// A removal also reads the slots on each side, which may be in other cache lines.
    #[inline(always)]
    pub fn prefetch_removal(&self, hash: u32) {
        prefetch(self.slot((hash as usize).wrapping_sub(1)));
        prefetch(self.slot((hash as usize).wrapping_add(2)));
    }

    /// Offers `accept` the index in each entry that has this hash.
    #[inline(always)]
    pub fn find<T>(&self, hash: u32, mut accept: impl FnMut(u32) -> Option<T>) -> Probe<T> {
        let mut position = hash as usize;
        let mut tombstone = None;
        loop {
            let entry = self.slot(position).load(Acquire);
            if entry > TOMBSTONE {
                if (entry >> 32) as u32 == hash {
                    if let Some(found) = accept(entry as u32) {
                        return Probe::Found(found);
                    }
                }
            } else if entry == EMPTY {
                return Probe::Absent(match tombstone {
                    Some(position) => Vacancy {
                        position,
                        previous: TOMBSTONE,
                    },
                    None => Vacancy {
                        position,
                        previous: EMPTY,
                    },
                });
            } else if tombstone.is_none() {
                tombstone = Some(position);
            }
            position = position.wrapping_add(1);
        }
    }

    /// Publishes a node, unless another thread took the slot first.
    #[inline(always)]
    pub fn insert(&self, vacancy: &Vacancy, hash: u32, index: u32) -> bool {
        let entry = u64::from(hash) << 32 | u64::from(index);
        replace!(self.slot(vacancy.position), vacancy.previous => entry, Release)
    }

    /// Removes an entry that is there, and returns how many slots became empty. Other removals may
    /// run at the same time, but no insertion.
    #[inline(always)]
    pub fn remove(&self, hash: u32, is_target: impl Fn(u32) -> bool) -> usize {
        let mut position = hash as usize;
        loop {
            let entry = self.slot(position).load(Relaxed);
            if entry > TOMBSTONE && (entry >> 32) as u32 == hash && is_target(entry as u32) {
                break;
            }
            assert!(entry != EMPTY, "a node is missing from the term table");
            position = position.wrapping_add(1);
        }
        if self.slot(position.wrapping_add(1)).load(Relaxed) != EMPTY {
            self.slot(position).store(TOMBSTONE, Relaxed);
            return 0;
        }
        self.slot(position).store(EMPTY, Relaxed);
        let mut emptied = 1;
        loop {
            let before = self.slot(position.wrapping_sub(emptied));
            if before.load(Relaxed) != TOMBSTONE || !replace!(before, TOMBSTONE => EMPTY, Relaxed) {
                return emptied;
            }
            emptied += 1;
        }
    }

    /// Copies the entries in `positions` to `target`. Other ranges may be copied at the same time.
    pub fn copy_into(&self, target: &Self, positions: Range<usize>) {
        for slot in &self.slots[positions] {
            let entry = slot.load(Relaxed);
            if entry > TOMBSTONE {
                let mut position = (entry >> 32) as usize;
                while !replace!(target.slot(position), EMPTY => entry, Relaxed) {
                    position = position.wrapping_add(1);
                }
            }
        }
    }
}
