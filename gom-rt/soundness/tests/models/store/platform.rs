//! A machine so small that a few nodes fill a chunk, a nursery and the table.

pub use loom::sync::{Condvar, Mutex, MutexGuard, atomic};

pub const SEGMENT_SHIFT: u32 = 6;
pub const FIRST_SEGMENT_WORDS: usize = 1 << SEGMENT_SHIFT;
pub const MAX_SEGMENTS: usize = 2;
pub const CHUNK_WORDS: usize = 8;
pub const NURSERY_BYTES: usize = 64;
pub const SHARED_NURSERY_BYTES: usize = 64;
pub const ALL_NURSERIES_BYTES: usize = 128;
pub const FULL_SWEEP_BYTES: usize = 1 << 20;
pub const TURNOVER_BYTES: usize = 1 << 20;
pub const MIN_TABLE_SLOTS: usize = 8;
pub const CACHED_TABLE_SLOTS: usize = 4;
pub const RECENT_NODES: usize = 2;
pub const CREDIT: usize = 1;
pub const REBUILD_TASK_SLOTS: usize = 4;
pub const EAGER_ROUNDS: u32 = 0;

/// Makes every key hash alike, so that every insertion competes with every other.
pub fn random_seed() -> u64 {
    0
}

pub fn is_only_thread() -> bool {
    false
}

pub fn prefetch<T>(_value: &T) {}

pub fn pause(_round: u32) {
    loom::thread::yield_now();
}

pub fn pause_until(_end: std::time::Instant) {}

pub fn fall_behind() {}

pub fn outwait_store_buffers() {}

pub struct Pages(*mut [u64]);

// SAFETY: `Pages` owns its memory and gives out only its address.
unsafe impl Send for Pages {}

impl Pages {
    pub fn new(bytes: usize) -> Option<Self> {
        Some(Self(Box::into_raw(vec![0; bytes / 8].into())))
    }

    pub fn start(&self) -> *mut u8 {
        self.0.cast()
    }
}

impl Drop for Pages {
    fn drop(&mut self) {
        // SAFETY: `new` made the box.
        drop(unsafe { Box::from_raw(self.0) });
    }
}

pub struct Words(Vec<atomic::AtomicU64>);

impl Words {
    pub fn new(len: usize) -> Option<Self> {
        Some(Self((0..len).map(|_| atomic::AtomicU64::new(0)).collect()))
    }
}

impl std::ops::Deref for Words {
    type Target = [atomic::AtomicU64];

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// loom has no model of membarrier(2), so each thread fences itself, as on other systems.
pub fn can_fence_all_threads() -> bool {
    false
}

pub fn fence_all_threads() -> bool {
    false
}
