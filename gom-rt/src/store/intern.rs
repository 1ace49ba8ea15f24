//! Finding a node, or adding it.

use super::cell::{Address, CLOSED, FREE, Header, VACANT};
use super::heap::{CHUNK_BYTES, Cursor};
use super::key::Key;
use super::platform::CREDIT;
use super::platform::atomic::AtomicU32;
use super::platform::atomic::Ordering::{Acquire, Relaxed, Release};
use super::state::{Access, Local, OUT_OF_MEMORY};
use super::sync::lock;
use super::table::{EMPTY, Probe};

enum Attempt {
    Found(Address),
    Created(Address),
    Lacks(Lack),
}

#[derive(Clone, Copy)]
enum Lack {
    Cell,
    Credit,
    /// Memory for what the node holds outside its cell.
    Memory,
    /// Nothing: another thread took the place, perhaps with the same node.
    Luck,
}

impl Access<'_> {
    /// The one node that `key` describes, with a count for the caller. `slots` is the key's number
    /// of slots, passed apart so that it can be a constant.
    #[inline(always)]
    pub fn intern(self, key: impl Key, slots: usize) -> Address {
        debug_assert_eq!(slots, key.shape().slots());
        loop {
            // SAFETY: an `Access` holds its member, and nothing that runs inside builds a term.
            let mut inside = unsafe { self.store.world.enter(self.member) };
            let local = inside.state();
            // SAFETY: we are inside.
            match unsafe { self.attempt(&key, slots, local) } {
                Attempt::Found(node) => {
                    // SAFETY: nothing is freed while we are inside, even with a count of zero.
                    unsafe { node.retain() };
                    key.found();
                    return node;
                }
                Attempt::Created(node) => {
                    local.cursors[slots].advance(slots);
                    local.allocated.nodes += 1;
                    local.allocated.slots += slots;
                    let text_bytes = key.created();
                    if text_bytes > 0 {
                        local.add_text(text_bytes, slots);
                    }
                    return node;
                }
                Attempt::Lacks(lack) => {
                    drop(inside);
                    if !self.supply(lack, slots) || matches!(lack, Lack::Memory) && !key.reserve() {
                        // The key's counts must go, or its children would never be reclaimed.
                        key.found();
                        out_of_memory();
                    }
                }
            }
        }
    }

    /// The calling thread must be inside, and `local` its state.
    #[inline(always)]
    unsafe fn attempt(self, key: &impl Key, slots: usize, local: &mut Local) -> Attempt {
        let store = self.store;
        let candidate = |index| {
            // SAFETY: links and entries hold only allocated nodes while a thread is inside.
            unsafe { Some(store.segments.address(index)).filter(|&node| key.matches(node)) }
        };
        macro_rules! try_link {
            ($host:expr) => {
                if let Some(host) = $host {
                    // SAFETY: the key's children are counted.
                    let link = &unsafe { host.header() }.parent;
                    match link.load(Acquire) {
                        CLOSED => {}
                        // Had the node existed, it would have taken this link or an earlier one.
                        VACANT => {
                            return local.publish(key, slots, |index| {
                                link.compare_exchange(VACANT, index, Release, Relaxed)
                                    .is_ok()
                            });
                        }
                        index => {
                            if let Some(node) = candidate(index) {
                                return Attempt::Found(node);
                            }
                        }
                    }
                }
            };
        }
        let [first, second] = key.hosts();
        try_link!(first);
        try_link!(second);

        // SAFETY: the table is not replaced while a thread is inside.
        let table = unsafe { &*store.table.get() };
        let hash = key.table_hash(&store.seeds);
        if table.outgrows_cache() {
            if let Some(coming) = key.foresee(&mut local.trails, &store.seeds) {
                table.prefetch(coming);
            }
        }
        let vacancy = match table.find(hash, candidate) {
            Probe::Found(node) => return Attempt::Found(node),
            Probe::Absent(vacancy) => vacancy,
        };
        if local.credit == 0 {
            return Attempt::Lacks(Lack::Credit);
        }
        let attempt = local.publish(key, slots, |index| table.insert(&vacancy, hash, index));
        if let Attempt::Created(_) = attempt {
            local.credit -= usize::from(vacancy.previous == EMPTY);
            local.allocated.entries += 1;
        }
        attempt
    }

    /// False if the live nodes leave no memory for it.
    #[cold]
    #[inline(never)]
    fn supply(self, lack: Lack, slots: usize) -> bool {
        let is_supplied = match lack {
            Lack::Luck => true,
            Lack::Memory => {
                self.scrape();
                true
            }
            Lack::Cell => self.next_chunk(slots as u8),
            Lack::Credit => self.reserve_room(),
        };
        self.drop_dead_values();
        is_supplied
    }

    fn reserve_room(self) -> bool {
        // SAFETY: an `Access` holds its member, and `intern` has left.
        let mut inside = unsafe { self.store.world.enter(self.member) };
        let take = |room: usize| (room > 0).then(|| room.saturating_sub(CREDIT));
        let Ok(room) = self.store.room.0.fetch_update(Relaxed, Relaxed, take) else {
            drop(inside);
            return self.make_room();
        };
        inside.state().credit += room.min(CREDIT);
        true
    }

    fn next_chunk(self, slots: u8) -> bool {
        let segments = &self.store.segments;
        // SAFETY: an `Access` holds its member, and `intern` has left.
        let mut inside = unsafe { self.store.world.enter(self.member) };
        let local = inside.state();
        // A class's first chunk is always granted, or many classes in turn would do nothing but sweep.
        if local.is_due_a_sweep() && local.young.iter().any(|chunk| chunk.slots == slots) {
            drop(inside);
            self.sweep_when_due();
            return true;
        }
        let chunk = loop {
            let Some(position) = local.swept.iter().rposition(|chunk| chunk.slots == slots) else {
                let Some(taken) = lock(&self.store.pool).take(slots, segments) else {
                    drop(inside);
                    return self.find_cells(slots);
                };
                break taken.prepare(segments);
            };
            let chunk = local.swept.remove(position);
            if chunk.has_room(segments) {
                break chunk;
            }
            local.retired_chunks += 1;
        };
        local.young.push(chunk);
        local.cursors[usize::from(slots)] = Cursor::new(chunk, segments);
        true
    }
}

#[cold]
fn out_of_memory() -> ! {
    std::panic::panic_any(OUT_OF_MEMORY)
}

impl Local {
    /// Writes the key's node in a free cell, and offers its index to `install`.
    #[inline(always)]
    fn publish(
        &mut self,
        key: &impl Key,
        slots: usize,
        install: impl FnOnce(u32) -> bool,
    ) -> Attempt {
        // SAFETY: cursors are kept by class, and a sweep resets them before it takes any chunk back.
        let Some((cell, index)) = (unsafe { self.cursors[slots].peek(slots) }) else {
            return Attempt::Lacks(Lack::Cell);
        };
        if !key.reserve() {
            return Attempt::Lacks(Lack::Memory);
        }
        // SAFETY: the cell is free, of the key's size, and in a chunk that only this thread fills.
        unsafe {
            cell.0.write(Header {
                count: AtomicU32::new(1),
                parent: AtomicU32::new(VACANT),
                shape: key.shape(),
                hash: key.structural_hash(),
            });
            key.write(cell);
            if install(index) {
                return Attempt::Created(cell);
            }
            cell.header().count.store(FREE, Relaxed);
        }
        Attempt::Lacks(Lack::Luck)
    }

    pub(super) fn is_due_a_sweep(&self) -> bool {
        self.young.len() * CHUNK_BYTES + self.young_text_bytes >= self.nursery_bytes
    }

    fn add_text(&mut self, bytes: usize, slots: usize) {
        self.allocated.text_bytes += bytes;
        self.young_text_bytes += bytes;
        if self.young_text_bytes >= self.nursery_bytes {
            // Long strings fill memory long before they fill a chunk: make the next one ask.
            self.cursors[slots] = Cursor::EXHAUSTED;
        }
    }
}
