//! When the world is stopped, and what for: a sweep, or a rebuild of the table.
//!
//! Most nodes die young, so most sweeps read only the chunks allocated from since the last one. The
//! whole heap is swept once the survivors have added half to it.

use super::cell::HEADER_WORDS;
use super::heap::{CHUNK_BYTES, CLASSES, Chunk, Cursor};
use super::platform::atomic::Ordering::Relaxed;
use super::platform::{
    FULL_SWEEP_BYTES, MIN_TABLE_SLOTS, Mutex, NURSERY_BYTES, REBUILD_TASK_SLOTS,
    SHARED_NURSERY_BYTES,
};
use super::state::{Access, Ledger, Local, Store, Tally};
use super::sweep::sweep_chunk;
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
                collector.rebuild_table(collector.ledger.allocated.entries);
            }
        });
    }

    /// Frees every dead node, and returns what memory it can to the system.
    pub fn collect(self) {
        self.stopped(|collector| {
            collector.sweep_all();
            collector.shrink_table_to(collector.ledger.allocated.entries);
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
        let peak_entries = self.ledger.allocated.entries;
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
        // Sized for the survivors alone, it would have to grow again before the next sweep.
        self.shrink_table_to(peak_entries);
    }

    fn shrink_table_to(&mut self, entries: usize) {
        if self.table().len() > (16 * entries).max(MIN_TABLE_SLOTS) {
            self.rebuild_table(entries);
        }
    }

    fn sweep(&mut self, chunks: &[Chunk], lanes: Vec<Range<usize>>) {
        let (store, table) = (self.store, self.table());
        let freed = Mutex::new(Tally::default());
        self.stopped.share(lanes, &|number| {
            // SAFETY: the world is stopped, and each chunk is given to one task.
            let tally = unsafe { sweep_chunk(store, table, chunks[number]) };
            if tally.nodes > 0 {
                lock(&freed).combine(tally, Add::add);
            }
        });
        self.ledger.allocated.combine(*lock(&freed), Sub::sub);
        let nursery_bytes = if self.stopped.is_alone {
            NURSERY_BYTES
        } else {
            SHARED_NURSERY_BYTES
        };
        for local in self.stopped.states() {
            local.nursery_bytes = nursery_bytes;
        }
    }

    /// Moves the entries to a table that has no tombstone, and suits `expected`, which is no fewer.
    fn rebuild_table(&mut self, expected: usize) {
        let entries = self.ledger.allocated.entries;
        let (old, new) = (self.table(), Table::for_entries(expected));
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
