//! A shared tree of places, in which a node takes one word beside its place.

use super::node::Node;
use std::alloc::{self, Layout};
use std::ptr::{self, NonNull};
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicU32, fence};

/// The place of a term, and the occurrences of its parts. Without any, the place holds throughout.
pub struct Occurrence<P> {
    pub(crate) place: P,
    parts: Option<NonNull<Block<P>>>,
}

/// Like an `Arc<[Occurrence<P>]>`, with a quarter of the overhead.
#[repr(C)]
struct Block<P> {
    count: AtomicU32,
    len: u32,
    parts: [Occurrence<P>; 0],
}

/// The block of a scope, whose `len` is 0: one part, and then the pattern that it is for.
#[repr(C)]
struct ScopeBlock<P> {
    block: Block<P>,
    part: Occurrence<P>,
    pattern: Node,
}

// SAFETY: as for an `Arc`, places are shared between threads and dropped by any of them.
unsafe impl<P: Send + Sync> Send for Occurrence<P> {}
// SAFETY: as above.
unsafe impl<P: Send + Sync> Sync for Occurrence<P> {}

impl<P> Block<P> {
    fn layout(len: u32) -> Layout {
        if len == 0 {
            return Layout::new::<ScopeBlock<P>>();
        }
        let parts = Layout::array::<Occurrence<P>>(len as usize);
        let whole = parts.and_then(|parts| Layout::new::<Self>().extend(parts));
        whole.expect("the parts are in memory already").0
    }

    /// `block` must be allocated.
    unsafe fn parts(block: NonNull<Self>) -> *mut [Occurrence<P>] {
        let block = block.as_ptr();
        // SAFETY: no reference is made, so the pointer may reach the whole allocation.
        unsafe {
            ptr::slice_from_raw_parts_mut(
                (&raw mut (*block).parts).cast(),
                (*block).len.max(1) as usize,
            )
        }
    }

    /// Gives up a count that the caller owns. True if it was the last.
    unsafe fn release(block: NonNull<Self>) -> bool {
        // SAFETY: the count keeps the block allocated up to this point.
        let is_last = unsafe { &(*block.as_ptr()).count }.fetch_sub(1, Release) == 1;
        if is_last {
            fence(Acquire);
        }
        is_last
    }
}

impl<P> Occurrence<P> {
    pub(crate) fn throughout(place: P) -> Self {
        Self { place, parts: None }
    }

    /// Panics unless there are `len` parts.
    pub(crate) fn new(place: P, len: usize, mut parts: impl Iterator<Item = Self>) -> Self {
        if len == 0 {
            return Self::throughout(place);
        }
        let len = u32::try_from(len).expect("a sequence has fewer than 2^32 terms");
        let layout = Block::<P>::layout(len);
        // SAFETY: the layout has room for a header and `len` parts. A panic only leaks them.
        unsafe {
            let block = NonNull::new(alloc::alloc(layout).cast::<Block<P>>())
                .unwrap_or_else(|| alloc::handle_alloc_error(layout));
            block.write(Block {
                count: AtomicU32::new(1),
                len,
                parts: [],
            });
            for index in 0..len as usize {
                let part = parts.next().expect("the parts were counted");
                Block::parts(block).cast::<Self>().add(index).write(part);
            }
            let parts = Some(block);
            Self { place, parts }
        }
    }

    /// For a scope that was made of `pattern`, whose occurrence is `part`.
    pub(crate) fn of_scope(pattern: Node, part: Self) -> Self
    where
        P: Clone,
    {
        let (place, count) = (part.place.clone(), AtomicU32::new(1));
        let block = Block {
            count,
            len: 0,
            parts: [],
        };
        let block = Box::into_raw(Box::new(ScopeBlock {
            block,
            part,
            pattern,
        }));
        let parts = NonNull::new(block.cast());
        Self { place, parts }
    }

    /// What was given to `of_scope`.
    pub(crate) fn pattern(&self) -> Option<&Node> {
        let block = self.parts?.as_ptr();
        // SAFETY: we hold a count of the block, and its length tells its type.
        unsafe { ((*block).len == 0).then(|| &(*block.cast::<ScopeBlock<P>>()).pattern) }
    }

    #[inline]
    pub(crate) fn part(&self, index: usize) -> &Self {
        // SAFETY: we hold a count of the block, which does not change.
        (self.parts).map_or(self, |block| &unsafe { &*Block::parts(block) }[index])
    }

    /// Two with the same id give their parts the same places.
    pub(crate) fn id(&self) -> usize {
        (self.parts).map_or(ptr::from_ref(self).addr(), |block| block.addr().get())
    }
}

impl<P: Clone> Clone for Occurrence<P> {
    fn clone(&self) -> Self {
        let (place, parts) = (self.place.clone(), self.parts);
        // SAFETY: we hold a count of the block.
        let count = parts.map(|block| unsafe { &(*block.as_ptr()).count });
        if count.is_some_and(|count| count.fetch_add(1, Relaxed) > u32::MAX / 2) {
            std::process::abort();
        }
        Self { place, parts }
    }
}

impl<P> Drop for Occurrence<P> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: we own a count, and the block too if that was the last.
        unsafe {
            if let Some(block) = self.parts.filter(|&block| Block::release(block)) {
                free(block);
            }
        }
    }
}

/// Frees a block that has no count, and those that die with it, without recursion.
#[inline(never)]
unsafe fn free<P>(block: NonNull<Block<P>>) {
    let (mut next, mut others) = (Some(block), Vec::new());
    while let Some(block) = next.take().or_else(|| others.pop()) {
        // SAFETY: the block is ours, and each part owns a count of its own block.
        unsafe {
            let parts = Block::parts(block);
            for part in &mut *parts {
                if let Some(dead) = part.parts.take().filter(|&inner| Block::release(inner)) {
                    others.extend(next.replace(dead));
                }
            }
            parts.drop_in_place();
            if (*block.as_ptr()).len == 0 {
                (&raw mut (*block.cast::<ScopeBlock<P>>().as_ptr()).pattern).drop_in_place();
            }
            let layout = Block::<P>::layout((*block.as_ptr()).len);
            alloc::dealloc(block.as_ptr().cast(), layout);
        }
    }
}
