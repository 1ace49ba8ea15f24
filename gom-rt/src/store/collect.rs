//! When the world is stopped, and what for: a sweep, or a rebuild of the table.
//!
//! Most nodes die young, so most sweeps read only the chunks allocated from since the last one. The
//! whole heap is swept once the survivors have added half to it, once four times its size has been
//! built and dropped, and before memory runs out.

use super::cell::{Address, HEADER_WORDS};
use super::heap::{CHUNK_BYTES, CLASSES, Chunk, Cursor};
use super::platform::atomic::Ordering::Relaxed;
use super::platform::{
    ALL_NURSERIES_BYTES, FULL_SWEEP_BYTES, MIN_TABLE_SLOTS, Mutex, NURSERY_BYTES,
    REBUILD_TASK_SLOTS, SHARED_NURSERY_BYTES, TURNOVER_BYTES,
};
use super::state::{Access, Ledger, Local, Store, Tally};
use super::sweep::{sweep_chunk, sweep_from};
use super::sync::lock;
use super::table::Table;
use super::world::Stopped;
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
        let stopped = self.store.world.try_stop(self.member)?;
        Some(self.work_in(stopped, work))
    }

    fn stopped<R>(self, work: impl FnOnce(&mut Collector<'_, '_>) -> R) -> R {
        self.work_in(self.store.world.stop(Some(self.member)), work)
    }

    fn work_in<R>(
        self,
        mut stopped: Stopped<'_, Local>,
        work: impl FnOnce(&mut Collector<'_, '_>) -> R,
    ) -> R {
        let mut ledger = lock(&self.store.ledger);
        for local in stopped.states() {
            let allocated = std::mem::take(&mut local.allocated);
            ledger.allocated.combine(allocated, Add::add);
            ledger.turnover_bytes = ledger.turnover_bytes.saturating_add(allocated.bytes());
            ledger.retired_chunks += std::mem::take(&mut local.retired_chunks);
        }
        work(&mut Collector {
            store: self.store,
            stopped: &mut stopped,
            ledger: &mut ledger,
        })
    }

    pub(super) fn sweep_when_due(self) {
        self.try_stopped(|collector| {
            if collector.has_grown() {
                collector.sweep_all();
            } else if collector.has_turned_over() {
                collector.sweep_all();
                // The heap is not growing, so it will not want these back soon.
                let mut pool = lock(&collector.store.pool);
                if pool.blank_bytes() >= TURNOVER_BYTES / 2 {
                    pool.release_blank_segments();
                }
            } else if collector
                .stopped
                .states()
                .any(|local| local.is_due_a_sweep())
            {
                collector.sweep_young();
            }
        });
    }

    /// Makes room in the table. False if there is no memory for it, even after a sweep.
    pub(super) fn make_room(self) -> bool {
        let outcome = self.try_stopped(|collector| {
            let room = || self.store.room.0.load(Relaxed);
            if room() > 0 || collector.rebuild_table(collector.ledger.allocated.entries) {
                return true;
            }
            collector.scrape();
            // With less, there would be a full sweep for every few nodes.
            room() > collector.table().limit() / 64
                || collector.rebuild_table(collector.ledger.allocated.entries)
        });
        outcome.unwrap_or(true)
    }

    /// For when the pool could not supply a chunk. False if a sweep does not help.
    pub(super) fn find_cells(self, slots: u8) -> bool {
        let can_supply = || lock(&self.store.pool).can_supply(slots, &self.store.segments);
        self.stopped(|collector| {
            can_supply() || {
                collector.scrape();
                can_supply()
            }
        })
    }

    /// For when the system has refused memory.
    pub fn scrape(self) {
        self.stopped(|collector| collector.scrape());
    }

    /// Frees every dead node, and returns what memory it can to the system.
    pub fn collect(self) {
        let mut fewest = usize::MAX;
        loop {
            let nodes = self.stopped(|collector| {
                collector.sweep_all();
                collector.release_memory();
                collector.ledger.allocated.nodes
            });
            // A user's value may have held terms, and its `Drop` may make such values for ever.
            if !self.drop_dead_values() || nodes >= fewest {
                return;
            }
            fewest = nodes;
        }
    }

    /// Gives up a count that the caller owns of each of `nodes`, and frees what dies.
    pub(super) unsafe fn sweep_from(self, nodes: &[Address]) {
        self.stopped(|collector| {
            // SAFETY: the world is stopped, and the counts are the caller's.
            let freed = unsafe { sweep_from(self.store, collector.table(), nodes) };
            collector.ledger.allocated.combine(freed, Sub::sub);
            (collector.stopped.states()).for_each(|local| local.recent.clear());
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

    fn has_grown(&self) -> bool {
        let Ledger {
            allocated,
            after_full_sweep,
            retired_chunks,
            ..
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

    /// Old nodes die unnoticed, so the heap is also swept whenever that is cheap beside the work done.
    fn has_turned_over(&self) -> bool {
        let heap_bytes = lock(&self.store.pool).in_use.len() * CHUNK_BYTES;
        self.ledger.turnover_bytes >= TURNOVER_BYTES.max(heap_bytes.saturating_mul(4))
    }

    /// The last resort: makes every free cell available, whatever it costs.
    fn scrape(&mut self) {
        self.sweep_all();
        // SAFETY: `sweep_all` took away every thread's cursors and chunks.
        unsafe { lock(&self.store.pool).take_stock(&self.store.segments) };
        self.release_memory();
    }

    fn release_memory(&mut self) {
        lock(&self.store.pool).release_blank_segments();
        self.shrink_table_to(self.ledger.allocated.entries);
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
        self.ledger.turnover_bytes = 0;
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
        let nursery_bytes = match self.stopped.threads {
            ..=1 => NURSERY_BYTES,
            threads => (ALL_NURSERIES_BYTES / threads)
                .min(threads * NURSERY_BYTES)
                .clamp(NURSERY_BYTES, SHARED_NURSERY_BYTES),
        };
        for local in self.stopped.states() {
            local.nursery_bytes = nursery_bytes;
            local.recent.clear();
        }
    }

    /// Moves the entries to a table that has no tombstone, and suits `expected`, which is no fewer.
    /// False if there is no memory for it.
    fn rebuild_table(&mut self, expected: usize) -> bool {
        let (old, entries) = (self.table(), self.ledger.allocated.entries);
        let Some(new) = Table::for_entries(expected) else {
            return false;
        };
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
        true
    }
}

fn one_lane(tasks: usize) -> Vec<Range<usize>> {
    std::iter::once(0..tasks).collect()
}
