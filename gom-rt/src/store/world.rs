//! Keeps lookups apart from sweeps and rebuilds, at almost no cost to the lookups.
//!
//! A thread raises its own flag and then reads the world's; one that stops the world does the
//! reverse. With a full fence between each store and load, at least one sees the other. Where the
//! system can fence every thread on request, the stopping thread pays for both.

use super::gate::{self, Closed, Gate};
use super::job::Job;
use super::platform::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release, SeqCst};
use super::platform::atomic::{AtomicBool, AtomicU8, fence};
use super::platform::{
    Mutex, MutexGuard, can_fence_all_threads, fence_all_threads, outwait_store_buffers,
};
use super::sync::{Padded, lock, wait_until};
use std::cell::UnsafeCell;
use std::ops::Range;
use std::sync::Arc;

const STOPPED: u8 = 1;
/// The system cannot fence other threads, so each fences itself when it enters.
const SELF_FENCE: u8 = 2;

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

impl<T> Member<T> {
    /// Only the thread that holds the member gets a useful answer.
    #[allow(dead_code, reason = "only some targets fork")]
    pub fn is_inside(&self) -> bool {
        self.inside.load(Relaxed)
    }
}

struct Roll<T> {
    members: Vec<Arc<Member<T>>>,
    unclaimed: Vec<usize>,
}

pub struct World<T> {
    flags: Padded<AtomicU8>,
    roll: Mutex<Roll<T>>,
    gate: Gate,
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
            gate: Gate::new(),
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
        // SAFETY: the contract is the same.
        unsafe { self.enter_at_once(member) }.unwrap_or_else(|| {
            self.enter_slowly(member);
            Inside(member)
        })
    }

    /// Like [`Self::enter`], which must follow if this fails.
    #[inline(always)]
    pub unsafe fn enter_at_once<'a>(&self, member: &'a Member<T>) -> Option<Inside<'a, T>> {
        member.inside.store(true, Relaxed);
        std::sync::atomic::compiler_fence(SeqCst);
        (self.flags.0.load(Acquire) == 0).then(|| Inside(member))
    }

    #[cold]
    fn enter_slowly(&self, member: &Member<T>) {
        fence(SeqCst);
        if self.flags.0.load(Acquire) & STOPPED != 0 {
            member.inside.store(false, Release);
            self.gate
                .pass(member.number, || member.inside.store(true, Relaxed));
        }
    }

    /// Stops the world until the result is dropped. If another thread already has, this helps that
    /// one and returns `None`. The calling thread must hold `member`, and must not be inside.
    pub fn try_stop(&self, member: &Member<T>) -> Option<Stopped<'_, T>> {
        let closed = self.gate.try_close(member.number)?;
        Some(self.halt(closed, Some(member.number)))
    }

    /// Waits its turn, and stops the world until the result is dropped. `member` is the one that
    /// the calling thread holds, if any, and must not be inside.
    pub fn stop(&self, member: Option<&Member<T>>) -> Stopped<'_, T> {
        let leader = member.map(|member| member.number);
        self.halt(self.gate.close(leader.unwrap_or(0)), leader)
    }

    fn halt<'a>(&'a self, closed: Closed<'a>, leader: Option<usize>) -> Stopped<'a, T> {
        let flags = self.flags.0.fetch_or(STOPPED, AcqRel);
        fence(SeqCst);
        // A thread that joins after this sees the flag.
        let roll = lock(&self.roll);
        let (members, threads) = (
            roll.members.clone(),
            roll.members.len() - roll.unclaimed.len(),
        );
        drop(roll);
        let is_alone = threads == usize::from(leader.is_some());
        if !is_alone && flags & SELF_FENCE == 0 && !fence_all_threads() {
            // A sandbox has begun. Threads that entered just now did so without a fence.
            self.flags.0.fetch_or(SELF_FENCE, SeqCst);
            outwait_store_buffers();
        }
        for other in &members {
            wait_until(|| !other.inside.load(Acquire));
        }
        Stopped {
            world: self,
            members,
            leader,
            threads,
            closed,
        }
    }
}

/// Proof that the world is running, and will not stop yet.
pub struct Inside<'a, T>(&'a Member<T>);

impl<'a, T> Inside<'a, T> {
    #[inline(always)]
    pub fn member(&self) -> &'a Member<T> {
        self.0
    }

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
    members: Vec<Arc<Member<T>>>,
    leader: Option<usize>,
    /// How many threads hold a member.
    pub threads: usize,
    closed: Closed<'a>,
}

impl<'a, T> Stopped<'a, T> {
    /// Each member's state, in the order of their numbers.
    pub fn states(&mut self) -> impl Iterator<Item = &mut T> {
        // SAFETY: no thread is inside, and `&mut self` makes these borrows the only ones.
        self.members
            .iter()
            .map(|member| unsafe { &mut *member.state.get() })
    }

    /// Runs `task` once on every number in `lanes`, with the help of the waiting threads. Each
    /// member starts on the lane of its own number, whose memory is likely to be in its cache.
    pub fn share(&self, lanes: Vec<Range<usize>>, task: &(dyn Fn(usize) + Sync)) {
        // SAFETY: `share` returns when the job is finished, or the process aborts.
        let job = unsafe { Job::new(lanes, task) };
        self.closed.share(job, self.leader.unwrap_or(0));
    }

    /// Takes the locks that waiting threads still use.
    #[allow(dead_code, reason = "only some targets fork")]
    pub fn freeze(self) -> Frozen<'a, T> {
        Frozen {
            roll: lock(&self.world.roll),
            gate: self.world.gate.lock(),
            stopped: self,
        }
    }
}

impl<T> Drop for Stopped<'_, T> {
    fn drop(&mut self) {
        self.world.flags.0.fetch_and(!STOPPED, Release);
    }
}

/// A world in which no other thread can change anything, so that it may be copied by a fork.
pub struct Frozen<'a, T> {
    roll: MutexGuard<'a, Roll<T>>,
    gate: MutexGuard<'a, gate::State>,
    /// Last, because it takes the gate's lock as it is dropped.
    stopped: Stopped<'a, T>,
}

impl<T> Frozen<'_, T> {
    /// Frees the members of all other threads, which must no longer exist.
    #[allow(dead_code, reason = "only some targets fork")]
    pub unsafe fn forget_other_threads(&mut self) {
        self.gate.forget_other_threads();
        let Roll { members, unclaimed } = &mut *self.roll;
        // One may have raised its flag, and not yet seen the world's.
        for member in &*members {
            member.inside.store(false, Relaxed);
        }
        *unclaimed = (0..members.len())
            .filter(|&number| Some(number) != self.stopped.leader)
            .collect();
    }
}
