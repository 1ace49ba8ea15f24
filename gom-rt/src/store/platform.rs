//! What the store takes from the machine, and the sizes that tune it. The loom models replace
//! this file and run the rest of the store unchanged.

use std::alloc::Layout;
use std::cell::Cell;
use std::hash::{BuildHasher, RandomState};
use std::ptr::NonNull;
use std::time::{Duration, Instant};

pub use super::threads::is_only_thread;
pub use std::sync::{Condvar, Mutex, MutexGuard, atomic};

/// A segment, the unit taken from the system, has 2^18 words: one huge page.
pub const SEGMENT_SHIFT: u32 = 18;
pub const MAX_SEGMENTS: usize = 1 << (32 - SEGMENT_SHIFT);
/// The first is smaller and is paged in as it is used, so that a small program stays small.
pub const FIRST_SEGMENT_WORDS: usize = 1 << 16;
/// A chunk, the unit that a thread allocates from, holds cells of one size.
pub const CHUNK_WORDS: usize = 4096;
/// What a thread allocates between two sweeps. It fits in a second-level cache beside its entries.
pub const NURSERY_BYTES: usize = 256 << 10;
/// The most that it grows to when several threads build terms, which makes each stop cost more.
pub const SHARED_NURSERY_BYTES: usize = 2 << 20;
/// What all the threads' nurseries may add up to, as long as each has [`NURSERY_BYTES`].
pub const ALL_NURSERIES_BYTES: usize = 64 << 20;
/// The least growth that is worth sweeping the whole heap for.
pub const FULL_SWEEP_BYTES: usize = 256 << 10;
/// The least turnover that is worth it, when the heap does not grow.
pub const TURNOVER_BYTES: usize = 32 << 20;
pub const MIN_TABLE_SLOTS: usize = 4096;
/// A table up to this size tends to stay in a second-level cache.
pub const CACHED_TABLE_SLOTS: usize = 1 << 15;
/// How many of its hits in the table a thread remembers.
pub const RECENT_NODES: usize = 1024;
/// How many empty slots a thread reserves at once.
pub const CREDIT: usize = 128;
/// How many slots of the old table one task of a rebuild moves.
pub const REBUILD_TASK_SLOTS: usize = 1 << 17;
/// For how many rounds of [`pause`] a thread watches for work before it sleeps.
pub const EAGER_ROUNDS: u32 = 1024;

const HUGE_PAGE: usize = 2 << 20;

pub fn random_seed() -> u64 {
    RandomState::new().hash_one(0u8)
}

/// Asks for a value's cache line, to write to it. The intrinsic would ask only to read, and a line
/// that another core wrote would then make two trips.
#[inline(always)]
pub fn prefetch<T>(_value: &T) {
    // SAFETY: a prefetch has no effect that a program can see, and processors without this one
    // ignore it.
    #[cfg(all(target_arch = "x86_64", not(miri)))]
    unsafe {
        std::arch::asm!("prefetchw [{}]", in(reg) _value, options(nostack, readonly, preserves_flags));
    }
}

/// Waits a little, and longer as `round` grows.
pub fn pause(round: u32) {
    match round {
        0..256 => std::hint::spin_loop(),
        256..4096 => std::thread::yield_now(),
        _ => std::thread::sleep(Duration::from_micros(100)),
    }
}

pub fn pause_until(end: Instant) {
    while let Some(left) = end.checked_duration_since(Instant::now()) {
        // A sleep takes about this long at least.
        if left > Duration::from_micros(100) {
            std::thread::sleep(left);
        } else {
            std::thread::yield_now();
        }
    }
}

/// For a thread that lost a race. Two that build the same terms in step fight over every cache line,
/// whereas one that follows at a distance only finds what the other has made. The wait doubles for as
/// long as the thread soon catches up.
pub fn fall_behind() {
    const SHORTEST: Duration = Duration::from_micros(16);
    const LONGEST: Duration = Duration::from_micros(512);
    thread_local! {
        /// The last wait, and its end.
        static LAST: Cell<Option<(Duration, Instant)>> = const { Cell::new(None) };
    }
    let now = Instant::now();
    let wait = match LAST.get() {
        Some((wait, end)) if now < end + 16 * wait => LONGEST.min(2 * wait),
        _ => SHORTEST,
    };
    LAST.set(Some((wait, now + wait)));
    pause_until(now + wait);
}

/// Stands in, once, for a [`fence_all_threads`] that the system has refused. A processor makes a
/// store visible unasked within microseconds, and at the latest on an interrupt. This waits for two
/// ticks of the slowest timer that Linux has.
pub fn outwait_store_buffers() {
    pause_until(Instant::now() + Duration::from_millis(20));
}

/// Zeroed memory, owned.
pub struct Pages {
    start: NonNull<u8>,
    layout: Layout,
}

// SAFETY: `Pages` owns its memory and gives out only its address.
unsafe impl Send for Pages {}
// SAFETY: as above.
unsafe impl Sync for Pages {}

impl Pages {
    /// `bytes` is a power of two. Huge pages save faults and TLB misses, but are resident at once.
    pub fn new(bytes: usize) -> Option<Self> {
        let layout = Layout::from_size_align(bytes.max(8), 8).ok()?;
        let start = NonNull::new(system::map(layout, bytes >= HUGE_PAGE))?;
        Some(Self { start, layout })
    }

    pub fn start(&self) -> *mut u8 {
        self.start.as_ptr()
    }
}

impl Drop for Pages {
    fn drop(&mut self) {
        // SAFETY: the memory came from `map` with this layout.
        unsafe { system::unmap(self.start.as_ptr(), self.layout) }
    }
}

/// A fixed number of atomic words that start at zero.
pub struct Words {
    pages: Pages,
    len: usize,
}

impl Words {
    pub fn new(len: usize) -> Option<Self> {
        let pages = Pages::new(len.checked_mul(8)?)?;
        Some(Self { pages, len })
    }
}

impl std::ops::Deref for Words {
    type Target = [atomic::AtomicU64];

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        // SAFETY: the pages are aligned, hold `len` words, and zero is a valid atomic.
        unsafe { std::slice::from_raw_parts(self.pages.start().cast(), self.len) }
    }
}

pub use system::{can_fence_all_threads, fence_all_threads};

#[cfg(all(target_os = "linux", not(miri)))]
mod system {
    use super::{HUGE_PAGE, Layout};
    use libc::{MAP_ANONYMOUS, MAP_PRIVATE, PROT_READ, PROT_WRITE};
    use std::ptr::null_mut;

    pub fn map(layout: Layout, huge: bool) -> *mut u8 {
        let size = layout.size();
        let slack = if huge { HUGE_PAGE } else { 0 };
        // SAFETY: the mapping is new and anonymous, and only its own two ends are unmapped.
        unsafe {
            let access = PROT_READ | PROT_WRITE;
            let flags = MAP_PRIVATE | MAP_ANONYMOUS;
            let mapping = libc::mmap(null_mut(), size + slack, access, flags, -1, 0);
            if mapping == libc::MAP_FAILED {
                return null_mut();
            }
            if !huge {
                return mapping.cast();
            }
            let skipped = mapping.addr().next_multiple_of(HUGE_PAGE) - mapping.addr();
            let start = mapping.add(skipped);
            if skipped > 0 {
                libc::munmap(mapping, skipped);
            }
            libc::munmap(start.add(size), slack - skipped);
            libc::madvise(start, size, libc::MADV_HUGEPAGE);
            start.cast()
        }
    }

    pub unsafe fn unmap(start: *mut u8, layout: Layout) {
        // SAFETY: the caller passes what `map` returned.
        unsafe { libc::munmap(start.cast(), layout.size()) };
    }

    const QUERY: libc::c_long = 0;
    const PRIVATE_EXPEDITED: libc::c_long = 1 << 3;
    const REGISTER: libc::c_long = 1 << 4;

    fn membarrier(command: libc::c_long) -> libc::c_long {
        // SAFETY: membarrier(2) takes three integers and touches no memory.
        unsafe { libc::syscall(libc::SYS_membarrier, command, 0, 0) }
    }

    /// Whether [`fence_all_threads`] works here.
    pub fn can_fence_all_threads() -> bool {
        // Registering is free while a process has one thread. Later it takes over ten milliseconds,
        // so it waits until a fence is needed.
        // SAFETY: gettid(2) takes nothing and cannot fail.
        if unsafe { libc::syscall(libc::SYS_gettid) } == std::process::id() as libc::c_long {
            return membarrier(REGISTER) == 0;
        }
        membarrier(QUERY).max(0) & PRIVATE_EXPEDITED != 0
    }

    /// Makes every running thread execute a full fence. False if the system refuses.
    pub fn fence_all_threads() -> bool {
        let fence = || membarrier(PRIVATE_EXPEDITED) == 0;
        fence() || membarrier(REGISTER) == 0 && fence()
    }
}

#[cfg(not(all(target_os = "linux", not(miri))))]
mod system {
    use super::Layout;

    pub fn map(layout: Layout, _huge: bool) -> *mut u8 {
        // SAFETY: `Pages::new` never asks for zero bytes.
        unsafe { std::alloc::alloc_zeroed(layout) }
    }

    pub unsafe fn unmap(start: *mut u8, layout: Layout) {
        // SAFETY: the caller passes what `map` returned.
        unsafe { std::alloc::dealloc(start, layout) }
    }

    pub fn can_fence_all_threads() -> bool {
        false
    }

    pub fn fence_all_threads() -> bool {
        false
    }
}
