//! Freeing the dead nodes of a chunk.

use super::boxed::{Boxed, Payload, set_aside};
use super::cell::{Address, CLOSED, FREE, Header, Shape};
use super::heap::Chunk;
use super::key::{Arity, AsShaped, Fixed, Key, SlotsKey, TextKey};
use super::notes;
use super::platform::atomic::Ordering::{AcqRel, Acquire, Relaxed};
use super::platform::is_only_thread;
use super::state::{Store, Tally};
use super::table::Table;
use std::ptr::{NonNull, with_exposed_provenance_mut};

/// How many removals from the table wait for their cache lines at once.
const WAITING_REMOVALS: usize = 32;

/// Frees the dead nodes of `chunk`, and whatever dies with them. The world must be stopped, and no
/// other task have this chunk.
pub unsafe fn sweep_chunk(store: &Store, table: &Table, chunk: Chunk) -> Tally {
    let mut sweeper = Sweeper::new(store, table);
    for cell in chunk.cells(&store.segments).rev() {
        // SAFETY: with lookups stopped, a count of zero stays zero, and only this task acts on
        // it: `release_child` goes from one straight to free.
        unsafe {
            let count = &cell.header().count;
            if count.load(Acquire) == 0 {
                count.store(FREE, Relaxed);
                sweeper.free_all(cell);
            }
        }
    }
    sweeper.finish()
}

/// Gives up a count that the caller owns of each of `nodes`, and frees what dies. The world must be
/// stopped.
pub unsafe fn sweep_from(store: &Store, table: &Table, nodes: &[Address]) -> Tally {
    let mut sweeper = Sweeper::new(store, table);
    for &node in nodes {
        // SAFETY: the caller owns the count, and a node whose last it was is this task's.
        unsafe {
            if release_child(node) {
                sweeper.free_all(node);
            }
        }
    }
    sweeper.finish()
}

#[derive(Clone, Copy)]
struct Removal {
    node: Address,
    hash: u32,
}

/// A stack of dead nodes that still hold their children. We may be sweeping for lack of memory, so
/// it takes none: each node has the address of the next in its link and its count, never zero.
struct Pending(Option<Address>);

impl Pending {
    /// The calling task must have marked `node` free, and must pop it before the world resumes.
    #[inline(always)]
    unsafe fn push(&mut self, node: Address) {
        let next = self.0.replace(node);
        let next = next.map_or(0, |next| next.0.as_ptr().expose_provenance() as u64);
        // SAFETY: a freed cell keeps its header.
        let header = unsafe { node.header() };
        header.parent.store(next as u32, Relaxed);
        header.count.store(!(next >> 32) as u32, Relaxed);
    }

    #[inline(always)]
    fn pop(&mut self) -> Option<Address> {
        let node = self.0?;
        // SAFETY: by `push`, the node is still this task's.
        let Header { count, parent, .. } = unsafe { node.header() };
        let next = u64::from(!count.load(Relaxed)) << 32 | u64::from(parent.load(Relaxed));
        count.store(FREE, Relaxed);
        self.0 = NonNull::new(with_exposed_provenance_mut(next as usize)).map(Address);
        Some(node)
    }
}

/// Its methods require a stopped world.
struct Sweeper<'a> {
    store: &'a Store,
    table: &'a Table,
    freed: Tally,
    emptied_slots: usize,
    pending: Pending,
    removals: [Option<Removal>; WAITING_REMOVALS],
    /// Users' values, whose `Drop` must not run here.
    dead_values: Vec<Box<dyn Payload>>,
}

impl<'a> Sweeper<'a> {
    #[inline(always)]
    fn new(store: &'a Store, table: &'a Table) -> Self {
        Self {
            store,
            table,
            freed: Tally::default(),
            emptied_slots: 0,
            pending: Pending(None),
            removals: [None; WAITING_REMOVALS],
            dead_values: Vec::new(),
        }
    }

    #[inline(always)]
    fn finish(mut self) -> Tally {
        if self.freed.entries > 0 {
            for removal in self.removals.into_iter().flatten() {
                self.carry_out(removal);
            }
            self.store.room.0.fetch_add(self.emptied_slots, Relaxed);
        }
        if !self.dead_values.is_empty() {
            set_aside(self.dead_values);
        }
        self.freed
    }

    /// Unlinks a node that this task marked free, and whatever dies with it.
    #[inline(always)]
    unsafe fn free_all(&mut self, node: Address) {
        let mut next = Some(node);
        while let Some(node) = next {
            // SAFETY: this task marked each of them free.
            next = unsafe { self.free(node) }.or_else(|| self.pending.pop());
        }
    }

    /// Unlinks a node that this task marked free. Returns one of the children that died with it.
    #[inline(always)]
    unsafe fn free(&mut self, node: Address) -> Option<Address> {
        // SAFETY: a freed cell keeps its contents until the world resumes.
        let shape = unsafe { node.header() }.shape;
        self.freed.nodes += 1;
        self.freed.slots += shape.slots();
        if !shape.is_plain() {
            // SAFETY: the node is dead, and a string if it is not boxed.
            let (hash, bytes) = unsafe {
                match shape {
                    Shape::BOXED => free_boxed(node, &mut self.pending, &mut self.dead_values),
                    _ => TextKey::destroy(node),
                }
            };
            self.freed.text_bytes += bytes;
            self.remove_entry(node, hash);
            return None;
        }
        if notes::exist() {
            // SAFETY: the node is plain and dead, and still holds its children.
            unsafe { free_notes(node, &mut self.pending, &mut self.dead_values) };
        }
        // SAFETY: the shape is plain, and each arm has its arity.
        unsafe {
            match (shape.children(), shape.slots()) {
                (2, 2) => self.unlink::<Fixed<2, 2>>(node, shape),
                (1, 1) => self.unlink::<Fixed<1, 1>>(node, shape),
                (0, 1) => self.unlink::<Fixed<0, 1>>(node, shape),
                _ => self.unlink::<AsShaped>(node, shape),
            }
        }
    }

    /// The rest of [`Self::free`], for a plain `shape` of that arity.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn unlink<A: Arity>(&mut self, node: Address, shape: Shape) -> Option<Address> {
        // SAFETY: the node still holds its children.
        let key = unsafe { SlotsKey::<A>::new(shape, node.slots()) };
        let [first, second] = key.hosts();
        // SAFETY: as above.
        if !unsafe { close_link(first, node) || close_link(second, node) } {
            self.remove_entry(node, key.table_hash(&self.store.seeds));
        }
        let mut dead = None;
        for index in 0..key.children() {
            let child = key.child(index);
            // SAFETY: this is the count that the node's slot held.
            if unsafe { release_child(child) } {
                if let Some(sibling) = dead.replace(child) {
                    // SAFETY: this task marked it free.
                    unsafe { self.pending.push(sibling) };
                }
            }
        }
        dead
    }

    #[inline(always)]
    fn remove_entry(&mut self, node: Address, hash: u32) {
        self.table.prefetch_removal(hash);
        let place = &mut self.removals[self.freed.entries % WAITING_REMOVALS];
        self.freed.entries += 1;
        if let Some(oldest) = place.replace(Removal { node, hash }) {
            self.carry_out(oldest);
        }
    }

    #[inline(always)]
    fn carry_out(&mut self, Removal { node, hash }: Removal) {
        // SAFETY: an entry's index is in a chunk that is in use.
        let is_node = |index| unsafe { self.store.segments.address(index) } == node;
        self.emptied_slots += self.table.remove(hash, is_node);
    }
}

/// Frees the payload of a dead boxed node, or adds it to `dead_values`. Returns its hash in the
/// table, and its size.
#[inline(never)]
unsafe fn free_boxed(
    node: Address,
    pending: &mut Pending,
    dead_values: &mut Vec<Box<dyn Payload>>,
) -> (u32, usize) {
    // SAFETY: the node was the only owner of its box, and each child comes with a count.
    unsafe {
        let slots = Boxed::of(node);
        let mut payload = Box::from_raw(slots.payload);
        if !payload.is_foreign() {
            payload.give_up(&mut |child| {
                if release_child(child) {
                    pending.push(child);
                }
            });
        } else if dead_values.try_reserve(1).is_ok() {
            dead_values.push(payload);
        } else {
            std::mem::forget(payload);
        }
        (slots.table_hash, slots.bytes)
    }
}

/// Frees what hangs on a dead plain node, or adds it to `dead_values`.
#[inline(never)]
unsafe fn free_notes(
    node: Address,
    pending: &mut Pending,
    dead_values: &mut Vec<Box<dyn Payload>>,
) {
    // SAFETY: the contract is the same, and each child comes with a count.
    unsafe {
        let release = &mut |child| {
            if release_child(child) {
                pending.push(child);
            }
        };
        notes::end(node, release, dead_values);
    }
}

/// Closes the link of `host`, which must be counted, if `node` holds it.
#[inline(always)]
unsafe fn close_link(host: Option<Address>, node: Address) -> bool {
    let Some(host) = host.filter(|host| !host.is_constant()) else {
        return false;
    };
    // SAFETY: the host is counted.
    let link = &unsafe { host.header() }.parent;
    let holds = host.link_to(node) == Some(link.load(Relaxed));
    if holds {
        link.store(CLOSED, Relaxed);
    }
    holds
}

/// Gives up a count. If it was the last, marks the child free and leaves it to the caller.
#[inline(always)]
unsafe fn release_child(child: Address) -> bool {
    if child.is_constant() {
        return false;
    }
    // SAFETY: the caller owns a count.
    let count = &unsafe { child.header() }.count;
    let mut seen = count.load(Acquire);
    if seen != 1 && is_only_thread() {
        count.store(seen - 1, Relaxed);
        return false;
    }
    while seen != 1 {
        match count.compare_exchange(seen, seen - 1, AcqRel, Acquire) {
            Ok(_) => return false,
            Err(actual) => seen = actual,
        }
    }
    // Ours is the only count, so no other thread can clone, drop or release it.
    count.store(FREE, Relaxed);
    true
}
