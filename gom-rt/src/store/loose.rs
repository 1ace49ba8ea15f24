//! The slots of a call, for untyped code that may or may not build a node over them.

use super::cell::{Address, OWNED, Shape, Word};
use super::global;
use super::key::folded_multiply;
use super::node::Node;
use super::platform::atomic::Ordering::Relaxed;
use std::mem::ManuallyDrop;
use std::ptr::NonNull;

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

    /// False if no live node has these slots, since some child has no holder but the caller's.
    #[inline]
    pub(crate) fn may_have_node(&self) -> bool {
        // SAFETY: the children are counted.
        let is_held_once = |child: Address| unsafe { child.header() }.count.load(Relaxed) == 1;
        !(self.children()).any(|(child, _)| !child.is_constant() && is_held_once(child))
    }

    /// Each with whether a count of it is owned.
    #[inline]
    fn children(&self) -> impl Iterator<Item = (Address, bool)> {
        self.words[..self.shape.children()].iter().map(|word| {
            // SAFETY: the children come first, and each is a node's address, perhaps marked.
            unsafe {
                let child = NonNull::new_unchecked(word.child.map_addr(|at| at & !OWNED));
                (Address(child), word.child.addr() & OWNED != 0)
            }
        })
    }

    /// A hash of the addresses and the bits.
    pub(crate) fn fingerprint(&self, seed: usize) -> u64 {
        let mut hash = seed as u64 ^ u64::from(self.shape.bits()) << 32;
        for (position, word) in self.words.iter().enumerate() {
            // SAFETY: the children come first.
            let bits = unsafe {
                match position < self.shape.children() {
                    true => (word.child.addr() & !OWNED) as u64,
                    false => word.bits,
                }
            };
            hash = folded_multiply(hash ^ bits, 0x9E37_79B9_7F4A_7C15);
        }
        hash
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
        for (child, _) in self.children().filter(|child| child.1) {
            // SAFETY: the count is ours.
            unsafe { child.release() };
        }
    }
}
