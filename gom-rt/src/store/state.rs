//! What the threads share, and what each keeps to itself.

use super::heap::{CLASSES, Chunk, Cursor, Pool, Segments};
use super::key::Seeds;
use super::platform::atomic::AtomicUsize;
use super::platform::{Mutex, NURSERY_BYTES};
use super::recent::Recent;
use super::sync::Padded;
use super::table::Table;
use super::trail::{MAX_WORDS, Trail};
use super::world::{Member, World};
use std::cell::UnsafeCell;

pub const OUT_OF_MEMORY: &str =
    "no memory for another term: the live ones take all that the system gives, or 32 GiB";

pub struct Store {
    pub world: World<Local>,
    pub seeds: Seeds,
    pub segments: Segments,
    /// Replaced only while the world is stopped.
    pub table: UnsafeCell<Table>,
    /// The empty slots that may still be filled, less those that threads have reserved.
    pub room: Padded<AtomicUsize>,
    pub pool: Mutex<Pool>,
    pub ledger: Mutex<Ledger>,
}

// SAFETY: the table is the only part without its own synchronization. It is shared by threads that
// are inside, and replaced when none is.
unsafe impl Sync for Store {}

impl Store {
    pub fn new() -> Self {
        let table = Table::for_entries(0).expect(OUT_OF_MEMORY);
        Self {
            world: World::new(),
            seeds: Seeds::new(),
            segments: Segments::new(),
            room: Padded(AtomicUsize::new(table.limit())),
            table: UnsafeCell::new(table),
            pool: Mutex::new(Pool::new()),
            ledger: Mutex::new(Ledger::default()),
        }
    }
}

/// An amount of nodes.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub nodes: usize,
    pub slots: usize,
    pub entries: usize,
    pub text_bytes: usize,
}

impl Tally {
    pub fn combine(&mut self, other: Self, operation: fn(usize, usize) -> usize) {
        self.nodes = operation(self.nodes, other.nodes);
        self.slots = operation(self.slots, other.slots);
        self.entries = operation(self.entries, other.entries);
        self.text_bytes = operation(self.text_bytes, other.text_bytes);
    }
}

/// The totals as of the last stop.
#[derive(Default)]
pub struct Ledger {
    pub allocated: Tally,
    pub after_full_sweep: Tally,
    /// The chunks that filled up with survivors since the last full sweep.
    pub retired_chunks: usize,
    /// All that was allocated since the last full sweep, dead or alive.
    pub turnover_bytes: usize,
}

pub struct Local {
    pub cursors: [Cursor; CLASSES],
    /// The chunks allocated from since the last sweep.
    pub young: Vec<Chunk>,
    /// The chunks that were young before, and are tried first because they are still in cache.
    pub swept: Vec<Chunk>,
    pub retired_chunks: usize,
    /// How much it may allocate between two sweeps.
    pub nursery_bytes: usize,
    /// The text allocated since the last sweep.
    pub young_text_bytes: usize,
    /// The empty slots of the table that this thread has reserved.
    pub credit: usize,
    /// What it allocated since the last stop.
    pub allocated: Tally,
    pub recent: Recent,
    pub trails: [Trail; MAX_WORDS],
}

// SAFETY: the cursors point into the store's chunks, which belong to no particular thread.
unsafe impl Send for Local {}

impl Local {
    pub fn new() -> Self {
        Self {
            cursors: [Cursor::EXHAUSTED; CLASSES],
            young: Vec::new(),
            swept: Vec::new(),
            retired_chunks: 0,
            nursery_bytes: NURSERY_BYTES,
            young_text_bytes: 0,
            credit: 0,
            allocated: Tally::default(),
            recent: Recent::new(),
            trails: Default::default(),
        }
    }
}

/// A thread's access to a store.
#[derive(Clone, Copy)]
pub struct Access<'a> {
    pub store: &'a Store,
    pub member: &'a Member<Local>,
    not_send: std::marker::PhantomData<*const ()>,
}

impl<'a> Access<'a> {
    /// The calling thread must hold `member`, of this store's world, while it uses the result.
    #[inline(always)]
    pub unsafe fn new(store: &'a Store, member: &'a Member<Local>) -> Self {
        Self {
            store,
            member,
            not_send: std::marker::PhantomData,
        }
    }
}
