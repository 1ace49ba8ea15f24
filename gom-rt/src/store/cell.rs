//! A node in memory: a 16-byte header, then one word for each child, then one for each scalar.

use super::platform::atomic::{AtomicU32, Ordering};
use super::platform::is_only_thread;
use std::ptr::NonNull;

/// The count of a cell that holds no node.
pub const FREE: u32 = u32::MAX;
const MAX_COUNT: u32 = i32::MAX as u32;

/// A parent link that the next new parent may take.
pub const VACANT: u32 = 0;
/// A link whose parent died, or was out of reach. It never opens again: later parents passed it by, and must stay findable.
pub const CLOSED: u32 = 1;

/// Set in a child's word when a key owns a count of it, which a new node then takes over.
pub const OWNED: usize = 1;

pub const HEADER_WORDS: usize = size_of::<Header>().div_ceil(8);

#[repr(C)]
pub struct Header {
    pub count: AtomicU32,
    /// How many words away the first node built over this one is. That node is found here and not in the
    /// table, so a run of new nodes, each over the last, never leaves the cache.
    pub parent: AtomicU32,
    pub shape: Shape,
    /// The structural hash.
    pub hash: u32,
}

/// A constructor's position in its sort, and how many children and scalars it has.
///
/// The sort is not recorded: it is in the handle's type. Two sorts may therefore share a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(transparent)]
pub struct Shape(u32);

impl Shape {
    /// A string's three scalars are its address, its length and its hash in the table.
    pub(super) const STRING: Self = Self(u16::MAX as u32 | 3 << 24);
    /// A node that owns a Rust value. Its slots are a `Boxed`.
    pub(super) const BOXED: Self = Self(u16::MAX as u32 | 4 << 24);

    pub(crate) const fn new(tag: u16, children: usize, scalars: usize) -> Self {
        assert!(tag < u16::MAX && children + scalars <= u8::MAX as usize);
        Self(tag as u32 | (children as u32) << 16 | (scalars as u32) << 24)
    }

    #[inline(always)]
    pub(crate) const fn tag(self) -> u16 {
        self.0 as u16
    }

    /// How far past `first` a constant's tag is. It is larger than any tag for an earlier constant, and
    /// no smaller than the count of tags from `first` on for a node with slots.
    #[inline(always)]
    pub(crate) const fn rank_from(self, first: u32) -> u32 {
        self.0.wrapping_sub(first)
    }

    /// False for a string and a boxed value, whose slots are the store's own business.
    #[inline(always)]
    pub(super) const fn is_plain(self) -> bool {
        self.tag() != u16::MAX
    }

    #[inline(always)]
    pub(crate) const fn children(self) -> usize {
        (self.0 >> 16) as u8 as usize
    }

    #[inline(always)]
    pub(crate) const fn slots(self) -> usize {
        self.children() + (self.0 >> 24) as usize
    }

    #[inline(always)]
    pub(super) const fn bits(self) -> u32 {
        self.0
    }
}

/// One slot. Its position in the node says which field it is.
#[derive(Clone, Copy)]
#[repr(C, align(8))]
pub union Word {
    pub(super) child: *mut Header,
    pub(super) bits: u64,
}

impl Word {
    #[inline(always)]
    pub(crate) fn child(node: Address) -> Self {
        Self {
            child: node.0.as_ptr(),
        }
    }

    #[inline(always)]
    pub(crate) fn owned(node: Address) -> Self {
        Self {
            child: node.0.as_ptr().wrapping_byte_add(OWNED),
        }
    }

    #[inline(always)]
    pub(crate) fn scalar(bits: u64) -> Self {
        Self { bits }
    }
}

/// A node's address, which holds no count.
///
/// Every unsafe method requires that the node is not freed while it, or what it returns, is in use.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Address(pub NonNull<Header>);

impl Address {
    /// Constants are static and placed four bytes off a word, so that this test reads no memory.
    #[inline(always)]
    pub fn is_constant(self) -> bool {
        self.0.as_ptr() as usize & 4 != 0
    }

    #[inline(always)]
    pub unsafe fn header<'a>(self) -> &'a Header {
        // SAFETY: the caller keeps the node allocated.
        unsafe { &*self.0.as_ptr() }
    }

    #[inline(always)]
    pub fn slots(self) -> *mut Word {
        self.0.as_ptr().cast::<Word>().wrapping_add(HEADER_WORDS)
    }

    /// What this node's link would hold to lead to `parent`, if that is within 16 GiB.
    #[inline(always)]
    pub fn link_to(self, parent: Self) -> Option<u32> {
        let bytes = parent.0.addr().get().wrapping_sub(self.0.addr().get()) as isize;
        i32::try_from(bytes >> 3).ok().map(|words| words as u32)
    }

    /// Where this node's `link` leads, which is neither vacant nor closed.
    #[inline(always)]
    pub unsafe fn follow(self, link: u32) -> Self {
        let parent = (self.0.addr().get()).wrapping_add_signed((link as i32 as isize) << 3);
        // SAFETY: this is the address that `link_to` was given, and the pool exposes its segments.
        Self(unsafe { NonNull::new_unchecked(std::ptr::with_exposed_provenance_mut(parent)) })
    }

    /// The bytes of a node whose shape is [`Shape::STRING`].
    #[inline(always)]
    pub unsafe fn text(self) -> *mut str {
        // SAFETY: the caller checked the shape, and `TextKey` wrote these two slots.
        let (start, len) = unsafe { ((*self.slots()).child, (*self.slots().add(1)).bits) };
        std::ptr::slice_from_raw_parts_mut(start.cast::<u8>(), len as usize) as *mut str
    }

    #[inline(always)]
    pub unsafe fn retain(self) {
        if !self.is_constant() {
            // SAFETY: the caller keeps the node allocated.
            let count = &unsafe { self.header() }.count;
            if count.fetch_add(1, Ordering::Relaxed) > MAX_COUNT {
                overflow();
            }
        }
    }

    /// Like [`Self::retain`], for a node that is not a constant. It is faster with one thread, but
    /// too much code for every clone.
    #[inline(always)]
    pub unsafe fn retain_cell(self) {
        // SAFETY: the caller keeps the node allocated.
        let count = &unsafe { self.header() }.count;
        let before = if is_only_thread() {
            let before = count.load(Ordering::Relaxed);
            count.store(before.wrapping_add(1), Ordering::Relaxed);
            before
        } else {
            count.fetch_add(1, Ordering::Relaxed)
        };
        if before > MAX_COUNT {
            overflow();
        }
    }

    /// The same for [`Self::release`].
    #[inline(always)]
    pub unsafe fn release_cell(self) {
        // SAFETY: the caller's count keeps the node allocated up to this point.
        let count = &unsafe { self.header() }.count;
        if is_only_thread() {
            count.store(count.load(Ordering::Relaxed) - 1, Ordering::Relaxed);
        } else {
            count.fetch_sub(1, Ordering::Release);
        }
    }

    /// Gives up a count that the caller owns. A later sweep frees the node.
    #[inline(always)]
    pub unsafe fn release(self) {
        if !self.is_constant() {
            // SAFETY: the caller's count keeps the node allocated up to this point.
            unsafe { self.header() }
                .count
                .fetch_sub(1, Ordering::Release);
        }
    }
}

/// Its calling convention tells the compiler that it does not unwind, which keeps callers lean.
#[cold]
#[inline(never)]
extern "C" fn overflow() -> ! {
    std::process::abort()
}
