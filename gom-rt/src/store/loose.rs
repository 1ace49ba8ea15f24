//! The slots of a call, for untyped code that may or may not build a node over them.

use super::cell::{Address, Shape, Word};
use super::global;
use super::key::{Key, SlotsKey, folded_multiply};
use super::node::Node;
use super::platform::atomic::Ordering::Relaxed;
use std::mem::ManuallyDrop;

/// It owns a count of each child that is marked so.
pub struct LooseSlots<'a> {
    shape: Shape,
    words: &'a [Word],
}

impl<'a> LooseSlots<'a> {
    /// `shape` must be plain and have a slot. For `'a`, `words` must be as `SlotsKey::new` requires.
    #[inline(always)]
    pub(super) unsafe fn new(shape: Shape, words: &'a [Word]) -> Self {
        Self { shape, words }
    }

    #[inline(always)]
    fn key(&self) -> SlotsKey {
        // SAFETY: by `new`.
        unsafe { SlotsKey::new(self.shape, self.words.as_ptr()) }
    }

    /// False if no live node has these slots, since some child has no holder but the caller's.
    #[inline]
    pub(crate) fn may_have_node(&self) -> bool {
        // SAFETY: the children are counted.
        let is_held_once = |child: Address| unsafe { child.header() }.count.load(Relaxed) == 1;
        let mut children = (0..self.shape.children()).map(|index| self.key().child(index));
        !children.any(|child| !child.is_constant() && is_held_once(child))
    }

    /// A hash of the addresses and the bits.
    pub(crate) fn fingerprint(&self, seed: usize) -> u64 {
        let start = seed as u64 ^ u64::from(self.shape.bits()) << 32;
        (0..self.words.len()).fold(start, |hash, index| {
            folded_multiply(hash ^ self.key().bits(index), 0x9E37_79B9_7F4A_7C15)
        })
    }

    /// A node that holds them, which is no term.
    pub(crate) fn into_node(self) -> Node {
        let Self { shape, words } = *ManuallyDrop::new(self);
        // SAFETY: by `new`, and the lookup takes over the counts.
        Node(unsafe { global::intern(shape, shape.children(), shape.slots(), words.as_ptr()) })
    }
}

impl Drop for LooseSlots<'_> {
    fn drop(&mut self) {
        self.key().found();
    }
}
