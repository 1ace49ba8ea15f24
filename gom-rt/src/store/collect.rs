//! What runs while the world is stopped: freeing dead nodes, and rebuilding the table.
//!
//! Most nodes die young, so most sweeps read only the chunks allocated from since the last one. The
//! whole heap is swept once the survivors have added half to it.

use super::cell::{Address, CLOSED, FREE, HEADER_WORDS, Shape};
use super::heap::{CHUNK_BYTES, CLASSES, Chunk, Cursor, Segments};
use super::key::{Key, SlotsKey, TextKey};
use super::platform::atomic::Ordering::{AcqRel, Acquire, Relaxed};
use super::platform::{FULL_SWEEP_BYTES, MIN_TABLE_SLOTS, Mutex, REBUILD_TASK_SLOTS};
use super::state::{Access, Ledger, Local, Store, Tally};
use super::table::Table;
use super::world::{Stopped, lock};
use crate::Stats;
use std::ops::{Add, Range, Sub};

impl Tally {
    fn bytes(&self) -> usize {
        (self.nodes * HEADER_WORDS + self.slots) * 8 + self.text_bytes
    }
}

impl Access<'_> {
    /// Runs `work` with the world stopped, unless another thread stops it first.
    fn try_stopped<R>(self, work: impl FnOnce(&mut Collector<'_, '_>) -> R) -> Option<R> {
        let mut stopped = self.store.world.stop(self.member)?;
        let mut ledger = lock(&self.store.ledger);
        for local in stopped.states() {
            ledger
                .allocated
                .combine(std::mem::take(&mut local.allocated), Add::add);
            ledger.retired_chunks += std::mem::take(&mut local.retired_chunks);
        }
        Some(work(&mut Collector {
            store: self.store,
            stopped: &mut stopped,
            ledger: &mut ledger,
        }))
    }

    fn stopped<R>(self, work: impl Fn(&mut Collector<'_, '_>) -> R) -> R {
        loop {
            if let Some(result) = self.try_stopped(&work) {
                return result;
            }
        }
    }

    pub(super) fn sweep_when_due(self) {
        self.try_stopped(|collector| {
            if collector.is_due_a_full_sweep() {
                collector.sweep_all();
            } else if collector
                .stopped
                .states()
                .any(|local| local.is_due_a_sweep())
            {
                collector.sweep_young();
            }
        });
    }

    pub(super) fn make_room(self) {
        self.try_stopped(|collector| {
            if collector.store.room.0.load(Relaxed) == 0 {
                collector.rebuild_table();
            }
        });
    }

    /// Frees every dead node, and returns what memory it can to the system.
    pub fn collect(self) {
        self.stopped(|collector| {
            collector.sweep_all();
            lock(&collector.store.pool).release_blank_segments();
        });
    }

    pub fn usage(self) -> Stats {
        self.stopped(|collector| {
            let allocated = collector.ledger.allocated;
            let table_bytes = collector.table().len() * 8;
            let heap_bytes = lock(&collector.store.pool).reserved_bytes();
            Stats {
                nodes: allocated.nodes,
                bytes: allocated.bytes() + table_bytes,
                reserved_bytes: heap_bytes + allocated.text_bytes + table_bytes,
            }
        })
    }
}

struct Collector<'a, 'world> {
    store: &'a Store,
    stopped: &'a mut Stopped<'world, Local>,
    ledger: &'a mut Ledger,
}

impl Collector<'_, '_> {
    fn table(&self) -> &Table {
        // SAFETY: only `rebuild_table` replaces it, and that takes `&mut self`.
        unsafe { &*self.store.table.get() }
    }

    fn is_due_a_full_sweep(&self) -> bool {
        let Ledger {
            allocated,
            after_full_sweep,
            retired_chunks,
        } = &*self.ledger;
        let growth = retired_chunks * CHUNK_BYTES
            + allocated
                .text_bytes
                .saturating_sub(after_full_sweep.text_bytes);
        // The last bound keeps the cost in proportion when a few nodes pin many chunks.
        let heap_bytes = lock(&self.store.pool).in_use.len() * CHUNK_BYTES;
        growth
            >= FULL_SWEEP_BYTES
                .max(after_full_sweep.bytes() / 2)
                .max(heap_bytes / 8)
    }

    fn sweep_young(&mut self) {
        let mut chunks = Vec::new();
        let mut lanes = Vec::new();
        for local in self.stopped.states() {
            let start = chunks.len();
            for chunk in local.young.drain(..).rev() {
                local.cursors[usize::from(chunk.slots)] = Cursor::EXHAUSTED;
                local.swept.push(chunk);
                chunks.push(chunk);
            }
            local.young_text_bytes = 0;
            lanes.push(start..chunks.len());
        }
        self.sweep(&chunks, lanes);
    }

    fn sweep_all(&mut self) {
        for local in self.stopped.states() {
            local.cursors = [Cursor::EXHAUSTED; CLASSES];
            local.young.clear();
            local.swept.clear();
            local.young_text_bytes = 0;
        }
        let mut pool = lock(&self.store.pool);
        self.sweep(&pool.in_use, one_lane(pool.in_use.len()));
        let live = self.ledger.allocated;
        // While the heap only grows, its chunks are as good as full and a second pass finds nothing.
        let cell_bytes = live.bytes() - live.text_bytes;
        let heap_bytes = pool.in_use.len() * CHUNK_BYTES;
        if cell_bytes < heap_bytes - heap_bytes / 16 {
            // SAFETY: every thread's cursors and chunks were just taken away.
            unsafe { pool.take_stock(&self.store.segments) };
        }
        drop(pool);
        self.ledger.after_full_sweep = live;
        self.ledger.retired_chunks = 0;
        if self.table().len() > (16 * live.entries).max(MIN_TABLE_SLOTS) {
            self.rebuild_table();
        }
    }

    fn sweep(&mut self, chunks: &[Chunk], lanes: Vec<Range<usize>>) {
        let (store, table) = (self.store, self.table());
        let freed = Mutex::new(Tally::default());
        self.stopped.share(lanes, &|number| {
            let mut sweeper = Sweeper {
                store,
                table,
                freed: Tally::default(),
                emptied_slots: 0,
                pending: Vec::new(),
            };
            // SAFETY: the world is stopped, and each chunk is given to one task.
            unsafe { sweeper.sweep(chunks[number]) };
            if sweeper.freed.nodes > 0 {
                store.room.0.fetch_add(sweeper.emptied_slots, Relaxed);
                lock(&freed).combine(sweeper.freed, Add::add);
            }
        });
        self.ledger.allocated.combine(*lock(&freed), Sub::sub);
    }

    /// Moves the entries to a table of the size that suits them, which has no tombstone.
    fn rebuild_table(&mut self) {
        let entries = self.ledger.allocated.entries;
        let (old, new) = (self.table(), Table::for_entries(entries));
        self.stopped.share(
            one_lane(old.len().div_ceil(REBUILD_TASK_SLOTS)),
            &|number| {
                let start = number * REBUILD_TASK_SLOTS;
                old.copy_into(&new, start..old.len().min(start + REBUILD_TASK_SLOTS));
            },
        );
        self.store.room.0.store(new.limit() - entries, Relaxed);
        self.stopped.states().for_each(|local| local.credit = 0);
        // SAFETY: no thread is inside, and every task has finished.
        unsafe { *self.store.table.get() = new };
    }
}

fn one_lane(tasks: usize) -> Vec<Range<usize>> {
    std::iter::once(0..tasks).collect()
}

/// Frees the dead nodes of one chunk, and whatever dies with them. Its methods require a stopped world.
struct Sweeper<'a> {
    store: &'a Store,
    table: &'a Table,
    freed: Tally,
    emptied_slots: usize,
    pending: Vec<Address>,
}

impl Sweeper<'_> {
    unsafe fn sweep(&mut self, chunk: Chunk) {
        for cell in chunk.cells(&self.store.segments).rev() {
            // SAFETY: with lookups stopped, a count of zero stays zero, and only this task acts on
            // it: `release_child` never leaves one behind.
            unsafe {
                let count = &cell.header().count;
                if count.load(Acquire) == 0 {
                    count.store(FREE, Relaxed);
                    let mut next = Some(cell);
                    while let Some(node) = next {
                        next = self.free(node).or_else(|| self.pending.pop());
                    }
                }
            }
        }
    }

    /// Unlinks a node that this task marked free. Returns one of the children that died with it.
    #[inline(always)]
    unsafe fn free(&mut self, node: Address) -> Option<Address> {
        // SAFETY: a freed cell keeps its contents until the world resumes.
        let shape = unsafe { node.header() }.shape;
        self.freed.nodes += 1;
        self.freed.slots += shape.slots();
        if shape == Shape::STRING {
            // SAFETY: the node is a string, and dead.
            let (hash, bytes) = unsafe { TextKey::destroy(node) };
            self.freed.text_bytes += bytes;
            self.remove_entry(node, hash);
            return None;
        }
        // SAFETY: the node is not a string, and still holds its children.
        let key = unsafe { SlotsKey::of(node) };
        let segments = &self.store.segments;
        let [first, second] = key.hosts();
        // SAFETY: as above.
        if !unsafe { close_link(first, node, segments) || close_link(second, node, segments) } {
            self.remove_entry(node, key.table_hash(&self.store.seeds));
        }
        let mut dead = None;
        for index in 0..shape.children() {
            let child = key.child(index);
            // SAFETY: this is the count that the node's slot held.
            if unsafe { release_child(child) } {
                self.pending.extend(dead.replace(child));
            }
        }
        dead
    }

    #[inline(always)]
    fn remove_entry(&mut self, node: Address, hash: u32) {
        // SAFETY: an entry's index is in a chunk that is in use.
        let is_node = |index| unsafe { self.store.segments.address(index) } == node;
        self.emptied_slots += self.table.remove(hash, is_node);
        self.freed.entries += 1;
    }
}

/// Closes the link of `host`, which must be counted, if `node` holds it.
#[inline(always)]
unsafe fn close_link(host: Option<Address>, node: Address, segments: &Segments) -> bool {
    let Some(host) = host else { return false };
    // SAFETY: the host is counted, and an index in its link is in a chunk that is in use.
    unsafe {
        let link = &host.header().parent;
        let index = link.load(Relaxed);
        let holds = index > CLOSED && segments.address(index) == node;
        if holds {
            link.store(CLOSED, Relaxed);
        }
        holds
    }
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
