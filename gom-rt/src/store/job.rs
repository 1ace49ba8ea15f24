//! Work that the threads share while the world is stopped.

use super::platform::atomic::AtomicUsize;
use super::platform::atomic::Ordering::{Acquire, Relaxed, Release};
use super::sync::Padded;
use std::ops::Range;

type Task = dyn Fn(usize) + Sync;

pub struct Job {
    /// For each lane, its next number and its end.
    lanes: Vec<Padded<(AtomicUsize, usize)>>,
    unfinished: AtomicUsize,
    task: *const Task,
}

// SAFETY: the task is `Sync`, and by `new` it lives for as long as it may be called.
unsafe impl Send for Job {}
// SAFETY: as above.
unsafe impl Sync for Job {}

impl Job {
    /// A call of `task` for every number in `lanes`. The task must live until [`Self::is_finished`].
    pub unsafe fn new(lanes: Vec<Range<usize>>, task: &(dyn Fn(usize) + Sync)) -> Self {
        Self {
            unfinished: AtomicUsize::new(lanes.iter().map(Range::len).sum()),
            lanes: lanes
                .into_iter()
                .map(|lane| Padded((AtomicUsize::new(lane.start), lane.end)))
                .collect(),
            // SAFETY: only the lifetime changes, and the task is called only for unfinished numbers.
            task: unsafe {
                std::mem::transmute::<*const (dyn Fn(usize) + Sync + '_), *const Task>(task)
            },
        }
    }

    pub fn is_finished(&self) -> bool {
        self.unfinished.load(Acquire) == 0
    }

    /// Takes numbers until none is left. Aborts if the task panics.
    pub fn work(&self, first_lane: usize) {
        let half_done = AbortOnUnwind;
        let mut finished = 0;
        for offset in 0..self.lanes.len() {
            let (next, end) = &self.lanes[(first_lane + offset) % self.lanes.len()].0;
            loop {
                let number = next.fetch_add(1, Relaxed);
                if number >= *end {
                    break;
                }
                // SAFETY: this number is unfinished, so the task is alive.
                unsafe { (*self.task)(number) };
                finished += 1;
            }
        }
        self.unfinished.fetch_sub(finished, Release);
        std::mem::forget(half_done);
    }
}

struct AbortOnUnwind;

impl Drop for AbortOnUnwind {
    fn drop(&mut self) {
        std::process::abort();
    }
}
