//! Nodes that own a Rust value: long sequences, and the values of `extern` types.
//!
//! A lookup only compares their hashes, and a sweep only sets a user's value aside. So the user's
//! code runs outside both.

use super::cell::{Address, Shape, Word};
use super::key::{Key, Seeds};
use super::platform::atomic::Ordering::{Acquire, Relaxed, Release};
use super::state::Access;
use super::trail::{MAX_WORDS, Trail};
use std::any::Any;
use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr::null_mut;
use std::sync::atomic::AtomicPtr;

/// What such a node owns.
pub trait Payload: Any + Send + Sync {
    /// Whether dropping it runs a user's code. The other method never does.
    fn is_foreign(&self) -> bool {
        false
    }

    /// Hands over the counts that it knows it holds, so that a chain dies without recursion.
    fn give_up(&mut self, release: &mut dyn FnMut(Address));
}

/// The slots of a node whose shape is [`Shape::BOXED`].
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Boxed {
    pub payload: *mut dyn Payload,
    pub table_hash: u32,
    /// What the payload counts for in the store's size.
    pub bytes: usize,
}

const _: () = assert!(size_of::<Boxed>() <= Shape::BOXED.slots() * size_of::<Word>());

impl Boxed {
    /// `node` must be allocated, and of that shape.
    #[inline(always)]
    pub unsafe fn of(node: Address) -> Self {
        // SAFETY: `BoxedKey` wrote the slots.
        unsafe { node.slots().cast::<Self>().read() }
    }
}

/// It matches every node of its hash that the caller has not already found to differ.
#[derive(Clone, Copy)]
pub struct BoxedKey<'a> {
    pub slots: Boxed,
    pub structural_hash: u32,
    /// The addresses of those nodes, sorted. The caller keeps them alive.
    pub others: &'a [usize],
}

impl Key for BoxedKey<'_> {
    fn shape(&self) -> Shape {
        Shape::BOXED
    }

    fn hosts(&self) -> [Option<Address>; 2] {
        [None, None]
    }

    fn table_hash(&self, _: &Seeds) -> u32 {
        self.slots.table_hash
    }

    fn foresee(&self, _: &mut [Trail; MAX_WORDS], _: &Seeds) -> Option<u32> {
        None
    }

    fn structural_hash(&self) -> u32 {
        self.structural_hash
    }

    unsafe fn matches(&self, node: Address) -> bool {
        // SAFETY: the node is allocated.
        unsafe { node.header() }.shape == Shape::BOXED
            && self.others.binary_search(&node.0.addr().get()).is_err()
    }

    unsafe fn write(&self, cell: Address) {
        // SAFETY: the caller gives a private cell of this shape, which has room.
        unsafe { cell.slots().cast::<Boxed>().write(self.slots) };
    }

    fn created(self) -> usize {
        self.slots.bytes
    }

    fn found(self) {}
}

/// Users' values whose nodes one task has freed.
struct Batch {
    values: Vec<Box<dyn Payload>>,
    next: *mut Batch,
}

/// A stack that needs no lock, since it is only ever taken whole.
static DEAD: AtomicPtr<Batch> = AtomicPtr::new(null_mut());

thread_local! {
    static IS_DROPPING: Cell<bool> = const { Cell::new(false) };
}

struct Dropping;

impl Drop for Dropping {
    fn drop(&mut self) {
        IS_DROPPING.set(false);
    }
}

/// Leaves `values` to [`Access::drop_dead_values`].
#[cold]
pub fn set_aside(values: Vec<Box<dyn Payload>>) {
    let next = null_mut();
    let batch = Box::into_raw(Box::new(Batch { values, next }));
    let _ = DEAD.fetch_update(Release, Relaxed, |next| {
        // SAFETY: the batch is ours until the exchange succeeds.
        unsafe { (*batch).next = next };
        Some(batch)
    });
}

fn take_dead() -> impl Iterator<Item = Box<dyn Payload>> {
    let mut next = DEAD.swap(null_mut(), Acquire);
    let batches = std::iter::from_fn(move || {
        // SAFETY: `set_aside` made each box, and the swap gave them all to this thread.
        let batch = (!next.is_null()).then(|| unsafe { Box::from_raw(next) })?;
        next = batch.next;
        Some(batch.values)
    });
    batches.flatten()
}

impl Access<'_> {
    /// Offers the boxed nodes of this hash, each with a count, until `take` returns true. It must
    /// build no term.
    #[inline]
    pub fn find_boxed(self, hash: u32, mut take: impl FnMut(Address) -> bool) {
        // SAFETY: an `Access` holds its member, and nothing that runs inside builds a term.
        let _inside = unsafe { self.store.world.enter(self.member) };
        // SAFETY: while we are inside, the table stays, and its entries are allocated nodes.
        unsafe {
            (*self.store.table.get()).find(hash, |index| {
                let node = self.store.segments.address(index);
                (node.header().shape == Shape::BOXED).then(|| node.retain())?;
                take(node).then_some(())
            });
        }
    }

    /// Drops the users' values that sweeps have set aside, and frees what dies with them. False if
    /// there were none. The thread must be outside.
    #[inline]
    pub fn drop_dead_values(self) -> bool {
        // A `Drop` that builds terms comes back here, and leaves the rest to the outer call.
        let is_our_turn = !DEAD.load(Relaxed).is_null() && !IS_DROPPING.replace(true);
        if is_our_turn {
            self.drop_in_rounds();
        }
        is_our_turn
    }

    #[cold]
    fn drop_in_rounds(self) {
        let _dropping = Dropping;
        loop {
            let mut held = Vec::new();
            for mut value in take_dead() {
                value.give_up(&mut |node| held.push(node));
                // A panic has been reported, and is none of our caller's, who built some other term.
                let outcome = catch_unwind(AssertUnwindSafe(|| drop(value)));
                let _ = catch_unwind(AssertUnwindSafe(|| drop(outcome))).map_err(std::mem::forget);
            }
            // SAFETY: each address came with a count, which is given up here or by the sweep.
            unsafe {
                held.retain(|node| {
                    let is_last = !node.is_constant() && node.header().count.load(Relaxed) == 1;
                    if !is_last {
                        node.release();
                    }
                    is_last
                });
                if held.is_empty() {
                    return;
                }
                self.sweep_from(&held);
            }
        }
    }
}
