//! Finding a node, or adding it.

use super::cell::{Address, CLOSED, FREE, Header, VACANT};
use super::heap::{CHUNK_BYTES, Cursor};
use super::key::Key;
use super::platform::atomic::AtomicU32;
use super::platform::atomic::Ordering::{Acquire, Relaxed, Release};
use super::platform::{CREDIT, fall_behind};
use super::state::{Access, Local, OUT_OF_MEMORY, Store};
use super::sync::{lock, replace};
use super::table::{EMPTY, Probe};
use super::world::Inside;

#[derive(Clone, Copy)]
enum Lack {
    Cell,
    Credit,
    /// Memory for what the node holds outside its cell.
    Memory,
    /// Nothing: another thread took the place, perhaps with the same node.
    Luck,
    /// Nothing: the cell was too far from the link, which is now closed.
    Reach,
}

/// A lookup under way. Each of its steps is a function that ends in a call of the next, so that the
/// commonest hits prepare for no miss. The key comes first, and so stays in its registers.
struct Lookup<'a> {
    store: &'a Store,
    inside: Inside<'a, Local>,
}

impl<'a> Lookup<'a> {
    #[inline(always)]
    fn in_links(mut self, key: impl Key) -> Address {
        for host in key.hosts() {
            let Some(host) = host else { continue };
            // SAFETY: the key's children are counted, and a link holds only an allocated node while a
            // thread is inside.
            unsafe {
                let link = host.header().parent.load(Acquire);
                if link > CLOSED {
                    let node = host.follow(link);
                    if key.matches(node) {
                        return self.found(key, node);
                    }
                } else if link == VACANT {
                    // Had the node existed, it would have taken this link or an earlier one.
                    return Self::add_to_link(key, self, host);
                }
            }
        }
        let recent = &self.inside.state().recent;
        if let Some(node) = key.sketch().and_then(|sketch| recent.get(sketch)) {
            // SAFETY: there has been no sweep since the node was remembered.
            unsafe {
                if key.matches(node) {
                    return self.found(key, node);
                }
            }
        }
        Self::in_table(key, self)
    }

    #[inline(never)]
    fn in_table(key: impl Key, mut this: Self) -> Address {
        let store = this.store;
        // SAFETY: the table is not replaced while a thread is inside.
        let table = unsafe { &*store.table.get() };
        let hash = key.table_hash(&store.seeds);
        if table.outgrows_cache() {
            if let Some(coming) = key.foresee(&mut this.inside.state().trails, &store.seeds) {
                table.prefetch(coming);
            }
        }
        let candidate = |index| {
            // SAFETY: an entry holds only an allocated node while a thread is inside.
            unsafe { Some(store.segments.address(index)).filter(|&node| key.matches(node)) }
        };
        let vacancy = match table.find(hash, candidate) {
            Probe::Found(node) => {
                if let Some(sketch) = key.sketch() {
                    this.inside.state().recent.offer(sketch, node);
                }
                // SAFETY: as above.
                return unsafe { this.found(key, node) };
            }
            Probe::Absent(vacancy) => vacancy,
        };
        if this.inside.state().credit == 0 {
            return Self::retry(key, this, Lack::Credit);
        }
        this.add(key, |local, _, index| {
            if !table.insert(&vacancy, hash, index) {
                return Err(Lack::Luck);
            }
            local.credit -= usize::from(vacancy.previous == EMPTY);
            local.allocated.entries += 1;
            Ok(())
        })
    }

    /// `node` must be allocated.
    #[inline(always)]
    unsafe fn found(self, key: impl Key, node: Address) -> Address {
        // SAFETY: nothing is freed while we are inside, even with a count of zero.
        unsafe { node.retain_cell() };
        key.found();
        node
    }

    /// `host` must be one of the key's.
    #[inline(never)]
    unsafe fn add_to_link(key: impl Key, this: Self, host: Address) -> Address {
        // SAFETY: the key's children are counted.
        let link = &unsafe { host.header() }.parent;
        this.add(key, |_, cell, _| {
            let new = host.link_to(cell).unwrap_or(CLOSED);
            match replace!(link, VACANT => new, Release) {
                true if new == CLOSED => Err(Lack::Reach),
                true => Ok(()),
                false => Err(Lack::Luck),
            }
        })
    }

    /// Writes the key's node in a free cell, and offers that and its index to `install`.
    #[inline(always)]
    fn add(
        mut self,
        key: impl Key,
        install: impl FnOnce(&mut Local, Address, u32) -> Result<(), Lack>,
    ) -> Address {
        let (local, slots) = (self.inside.state(), key.slots());
        // SAFETY: cursors are kept by class, and a sweep resets them before it takes any chunk back.
        let Some((cell, index)) = (unsafe { local.cursors[slots].peek(slots) }) else {
            return Self::retry(key, self, Lack::Cell);
        };
        if !key.reserve() {
            return Self::retry(key, self, Lack::Memory);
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
            if let Err(lack) = install(local, cell, index) {
                cell.header().count.store(FREE, Relaxed);
                return Self::retry(key, self, lack);
            }
        }
        local.cursors[slots].advance(slots);
        local.allocated.nodes += 1;
        local.allocated.slots += slots;
        let text_bytes = key.created();
        if text_bytes > 0 {
            local.add_text(text_bytes, slots);
        }
        cell
    }

    #[cold]
    #[inline(never)]
    fn retry(key: impl Key, this: Self, lack: Lack) -> Address {
        // SAFETY: the member came from the calling thread's access.
        let access = unsafe { Access::new(this.store, this.inside.member()) };
        drop(this);
        if !access.supply(lack, key.slots()) || matches!(lack, Lack::Memory) && !key.reserve() {
            // The key's counts must go, or its children would never be reclaimed.
            key.found();
            out_of_memory();
        }
        Access::intern_slowly(key, access)
    }
}

impl Access<'_> {
    /// The one node that `key` describes, with a count for the caller.
    #[inline(always)]
    pub fn intern(self, key: impl Key) -> Address {
        let store = self.store;
        // SAFETY: an `Access` holds its member, and nothing that runs inside builds a term.
        match unsafe { store.world.enter_at_once(self.member) } {
            Some(inside) => Lookup { store, inside }.in_links(key),
            None => Self::intern_slowly(key, self),
        }
    }

    #[inline(never)]
    pub fn intern_slowly(key: impl Key, this: Self) -> Address {
        let store = this.store;
        // SAFETY: as above.
        let inside = unsafe { store.world.enter(this.member) };
        Lookup { store, inside }.in_links(key)
    }

    /// False if the live nodes leave no memory for it.
    #[cold]
    #[inline(never)]
    fn supply(self, lack: Lack, slots: usize) -> bool {
        let is_supplied = match lack {
            Lack::Luck => {
                fall_behind();
                true
            }
            Lack::Reach => true,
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
        let take = |room: usize| (room > 0).then(|| room.saturating_sub(CREDIT));
        loop {
            // SAFETY: an `Access` holds its member, and `intern` has left.
            let mut inside = unsafe { self.store.world.enter(self.member) };
            if let Ok(room) = self.store.room.0.fetch_update(Relaxed, Relaxed, take) {
                inside.state().credit += room.min(CREDIT);
                return true;
            }
            drop(inside);
            if !self.make_room() {
                return false;
            }
        }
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
