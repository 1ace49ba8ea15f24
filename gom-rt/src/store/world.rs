//! Keeps lookups apart from sweeps and rebuilds, at almost no cost to the lookups.
//!
//! A thread raises its own flag and then reads the world's; one that stops the world does the
//! reverse. With a full fence between each store and load, at least one sees the other. Where the
//! system can fence every thread on request, the stopping thread pays for both.
//!
//! Threads that wait for the world do a share of the work that it was stopped for.

use super::platform::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release, SeqCst};
use super::platform::atomic::{AtomicBool, AtomicU8, AtomicUsize, fence};
use super::platform::{Mutex, MutexGuard, can_fence_all_threads, fence_all_threads, pause};
use std::cell::UnsafeCell;
use std::ops::Range;
use std::sync::{Arc, PoisonError};

const STOPPED: u8 = 1;
/// The system cannot fence other threads, so each fences itself when it enters.
const SELF_FENCE: u8 = 2;

/// No user code runs under our locks, so a poisoned one guards nothing broken.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    // ThreadSanitizer does not see the prebuilt standard library take a lock that it waited for.
    #[cfg(gom_thread_sanitizer)]
    loop {
        match mutex.try_lock() {
            Ok(guard) => return guard,
            Err(std::sync::TryLockError::Poisoned(_)) => break,
            Err(std::sync::TryLockError::WouldBlock) => std::thread::yield_now(),
        }
    }
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Keeps a value off the cache lines of its neighbours.
#[repr(align(128))]
pub struct Padded<T>(pub T);

/// One thread's flag and private state. It outlives the thread, and passes to a later one.
#[repr(align(128))]
pub struct Member<T> {
    number: usize,
    inside: AtomicBool,
    state: UnsafeCell<T>,
}

// SAFETY: the state is reached only by the one thread that holds the member, while it is inside,
// or by the thread that stopped the world, while none is.
unsafe impl<T: Send> Sync for Member<T> {}

struct Roll<T> {
    members: Vec<Arc<Member<T>>>,
    unclaimed: Vec<usize>,
}

pub struct World<T> {
    flags: Padded<AtomicU8>,
    roll: Mutex<Roll<T>>,
    job: Mutex<Option<Arc<Job>>>,
    jobs_posted: AtomicUsize,
}

impl<T> World<T> {
    pub fn new() -> Self {
        Self {
            flags: Padded(AtomicU8::new(if can_fence_all_threads() {
                0
            } else {
                SELF_FENCE
            })),
            roll: Mutex::new(Roll {
                members: Vec::new(),
                unclaimed: Vec::new(),
            }),
            job: Mutex::new(None),
            jobs_posted: AtomicUsize::new(0),
        }
    }

    /// A member that no other thread holds.
    pub fn join(&self, new_state: impl FnOnce() -> T) -> Arc<Member<T>> {
        let mut roll = lock(&self.roll);
        let number = roll.unclaimed.pop().unwrap_or(roll.members.len());
        if number == roll.members.len() {
            let state = UnsafeCell::new(new_state());
            roll.members.push(Arc::new(Member {
                number,
                inside: AtomicBool::new(false),
                state,
            }));
        }
        Arc::clone(&roll.members[number])
    }

    /// The calling thread must not use `member` again.
    pub unsafe fn quit(&self, member: &Member<T>) {
        lock(&self.roll).unclaimed.push(member.number);
    }

    /// Holds off any stop until the result is dropped. The calling thread must hold `member`, and
    /// must not be inside already.
    #[inline(always)]
    pub unsafe fn enter<'a>(&self, member: &'a Member<T>) -> Inside<'a, T> {
        member.inside.store(true, Relaxed);
        std::sync::atomic::compiler_fence(SeqCst);
        if self.flags.0.load(Acquire) != 0 {
            self.enter_slowly(member);
        }
        Inside(member)
    }

    #[cold]
    fn enter_slowly(&self, member: &Member<T>) {
        loop {
            fence(SeqCst);
            if self.flags.0.load(Acquire) & STOPPED == 0 {
                return;
            }
            member.inside.store(false, Release);
            self.help_until_resumed(member);
            member.inside.store(true, Relaxed);
        }
    }

    fn help_until_resumed(&self, member: &Member<T>) {
        let mut seen = None;
        let mut round = 0u32;
        while self.flags.0.load(Acquire) & STOPPED != 0 {
            let posted = Some(self.jobs_posted.load(Acquire));
            if posted != seen {
                seen = posted;
                let job = lock(&self.job).clone();
                if let Some(job) = job {
                    job.work(member.number);
                    round = 0;
                }
            }
            pause(round);
            round = round.saturating_add(1);
        }
    }

    /// Stops the world until the result is dropped. If another thread already has, this helps that
    /// one and returns `None`. The calling thread must hold `member`, and must not be inside.
    pub fn stop<'a>(&'a self, member: &Member<T>) -> Option<Stopped<'a, T>> {
        let flags = self.flags.0.fetch_or(STOPPED, AcqRel);
        if flags & STOPPED != 0 {
            self.help_until_resumed(member);
            return None;
        }
        fence(SeqCst);
        let roll = lock(&self.roll);
        let is_alone = roll.members.len() - roll.unclaimed.len() == 1;
        if !is_alone && flags & SELF_FENCE == 0 && !fence_all_threads() {
            // Threads may be inside unseen, so no node could ever be freed or added again.
            eprintln!(
                "gom-rt: membarrier(2) was allowed when the first term was built, and no longer is"
            );
            std::process::abort();
        }
        for other in &roll.members {
            wait_until(|| !other.inside.load(Acquire));
        }
        Some(Stopped {
            world: self,
            roll,
            leader: member.number,
            is_alone,
        })
    }
}

fn wait_until(condition: impl Fn() -> bool) {
    let mut round = 0u32;
    while !condition() {
        pause(round);
        round = round.saturating_add(1);
    }
}

/// Proof that the world is running, and will not stop yet.
pub struct Inside<'a, T>(&'a Member<T>);

impl<T> Inside<'_, T> {
    #[inline(always)]
    pub fn state(&mut self) -> &mut T {
        // SAFETY: by `enter`, this is the member's only `Inside`, and the world is not stopped.
        unsafe { &mut *self.0.state.get() }
    }
}

impl<T> Drop for Inside<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        self.0.inside.store(false, Release);
    }
}

/// Proof that no thread is inside.
pub struct Stopped<'a, T> {
    world: &'a World<T>,
    roll: MutexGuard<'a, Roll<T>>,
    leader: usize,
    /// Whether no other thread holds a member.
    pub is_alone: bool,
}

impl<T> Stopped<'_, T> {
    /// Each member's state, in the order of their numbers.
    pub fn states(&mut self) -> impl Iterator<Item = &mut T> {
        // SAFETY: no thread is inside, and `&mut self` makes these borrows the only ones.
        self.roll
            .members
            .iter()
            .map(|member| unsafe { &mut *member.state.get() })
    }

    /// Runs `task` once on every number in `lanes`, with the help of the waiting threads. Each
    /// member starts on the lane of its own number, whose memory is likely to be in its cache.
    pub fn share(&self, lanes: Vec<Range<usize>>, task: &(dyn Fn(usize) + Sync)) {
        let tasks = lanes.iter().map(Range::len).sum();
        let job = Arc::new(Job {
            lanes: lanes
                .into_iter()
                .map(|lane| Padded((AtomicUsize::new(lane.start), lane.end)))
                .collect(),
            unfinished: AtomicUsize::new(tasks),
            // SAFETY: only the lifetime changes. The task is called only for a number not yet
            // finished, and this function outlasts the last of them, or the process aborts.
            task: unsafe {
                std::mem::transmute::<*const (dyn Fn(usize) + Sync + '_), *const Task>(task)
            },
        });
        *lock(&self.world.job) = Some(Arc::clone(&job));
        self.world.jobs_posted.fetch_add(1, Release);
        job.work(self.leader);
        wait_until(|| job.unfinished.load(Acquire) == 0);
        *lock(&self.world.job) = None;
    }
}

impl<T> Drop for Stopped<'_, T> {
    fn drop(&mut self) {
        self.world.flags.0.fetch_and(!STOPPED, Release);
    }
}

type Task = dyn Fn(usize) + Sync;

struct Job {
    /// For each lane, its next number and its end.
    lanes: Vec<Padded<(AtomicUsize, usize)>>,
    unfinished: AtomicUsize,
    task: *const Task,
}

// SAFETY: the task is `Sync`, and `share` keeps it alive for as long as it may be called.
unsafe impl Send for Job {}
// SAFETY: as above.
unsafe impl Sync for Job {}

impl Job {
    fn work(&self, first_lane: usize) {
        let half_done = AbortOnUnwind;
        let mut finished = 0;
        for offset in 0..self.lanes.len() {
            let (next, end) = &self.lanes[(first_lane + offset) % self.lanes.len()].0;
            loop {
                let number = next.fetch_add(1, Relaxed);
                if number >= *end {
                    break;
                }
                // SAFETY: this number is unfinished, so `share` has not returned.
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
