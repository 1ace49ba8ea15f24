//! Scalars that follow a node's own slots. Its children decide them, so equal terms stay one node.

use super::cell::{Address, OWNED, Shape, Word};
use super::global;
use super::node::{Node, Value};
use super::platform::atomic::Ordering::Relaxed;
use std::mem::ManuallyDrop;
use std::ptr::NonNull;

/// How many there are, in a node that has any.
pub const HIDDEN: usize = 2;

impl Shape {
    /// The shape of the slots that were declared.
    #[inline(always)]
    pub(crate) const fn without_hidden(self, has_hidden: bool) -> Self {
        if !has_hidden || self.slots() == 0 {
            return self;
        }
        Self::new(
            self.tag(),
            self.children(),
            self.slots() - self.children() - HIDDEN,
        )
    }
}

impl Node {
    /// `from_stack`, for a shape that ends in hidden scalars.
    #[inline(always)]
    pub(crate) fn with_hidden(shape: Shape, stack: &mut Vec<Value>, hidden: [u64; HIDDEN]) -> Self {
        assert!(shape.is_plain());
        stack.extend(hidden.map(Value::Scalar));
        let node = match shape.slots() {
            3 => Self::from_ordered::<3>(shape, stack),
            4 => Self::from_ordered::<4>(shape, stack),
            _ => None,
        };
        node.unwrap_or_else(|| Self::from_any(shape, stack))
    }

    /// Whether more than one slot or handle holds it. Other threads may change that at any time.
    #[inline(always)]
    pub(crate) fn is_shared(&self) -> bool {
        // SAFETY: the handle keeps the node allocated.
        unsafe { self.0.header() }.count.load(Relaxed) > 1
    }

    /// The last scalars of a node of a sort that has hidden ones. Those of a constant are zero.
    #[inline(always)]
    pub(crate) fn hidden(&self) -> [u64; HIDDEN] {
        let shape = self.shape();
        if shape.slots() < shape.children() + HIDDEN || !shape.is_plain() {
            return [0; HIDDEN];
        }
        // SAFETY: the handle keeps the node allocated, and these slots are scalars.
        unsafe {
            self.0
                .slots()
                .add(shape.slots() - HIDDEN)
                .cast::<[u64; HIDDEN]>()
                .read()
        }
    }
}

/// The children of a node that is about to be looked up.
#[derive(Clone, Copy)]
pub struct LentChildren<'a>(&'a [Word]);

impl LentChildren<'_> {
    #[inline(always)]
    pub(crate) fn lend<R>(self, index: usize, borrower: impl FnOnce(&Node) -> R) -> R {
        // SAFETY: the word is that of a counted child, and the handle does not outlive the call.
        let child = unsafe { NonNull::new_unchecked(self.0[index].child.map_addr(|a| a & !OWNED)) };
        borrower(&ManuallyDrop::new(Node(Address(child))))
    }
}

/// `words` is as `global::intern` requires, except that the last [`HIDDEN`] are yet to be written.
#[inline(always)]
pub(super) unsafe fn intern_with_hidden(
    shape: Shape,
    words: *mut Word,
    hidden: impl FnOnce(u16, LentChildren<'_>) -> [u64; HIDDEN],
) -> Node {
    // SAFETY: the caller has written the children, and gives room for every slot.
    unsafe {
        let children = LentChildren(std::slice::from_raw_parts(words, shape.children()));
        let scalars = hidden(shape.tag(), children).map(Word::scalar);
        words
            .add(shape.slots() - HIDDEN)
            .cast::<[Word; HIDDEN]>()
            .write(scalars);
        Node(global::intern(
            shape,
            shape.children(),
            shape.slots(),
            words,
        ))
    }
}
