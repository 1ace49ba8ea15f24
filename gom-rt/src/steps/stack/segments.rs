//! The stacks that recursion moves to.
//!
//! Each ends in a reserve that only hooks' own code uses, and that is as large as the thread's stack.
//! A thread keeps its first segment, whose window is small. The later ones fill with megabytes of
//! frames, so they go back to the process when the outermost call returns.

use super::{Caller, WINDOW, Window, exceed, own_stack, stack_limit, stack_pointer};
use crate::steps::recall;
use crate::store::Segment;
use std::cell::{Cell, RefCell};
use std::sync::Mutex;

/// The stack that a hook has on any thread. A program's first thread has only 1 MiB under Windows,
/// and should not have to switch for every call.
const HOOK_BYTES: usize = if cfg!(windows) { 512 << 10 } else { 1 << 20 };
/// Covers the frames between a check and the hook that follows it.
const MARGIN_BYTES: usize = 64 << 10;
const FIRST_WINDOW_BYTES: usize = 256 << 10;
const STEP_BYTES: usize = 32 << 20;
/// Keeping results takes more frames for each level, which must not make a deep term fail.
const RECALLING_SHARE: usize = 3;
/// Addresses are too scarce for more on a 32-bit target.
const MOST_RESERVE_BYTES: usize = usize::MAX / 64;

/// Segments that no thread needs now. No thread waits for the lock, so a fork cannot hang on it.
static IDLE: Mutex<Vec<Segment>> = Mutex::new(Vec::new());
const MOST_IDLE: usize = 4;

thread_local! {
    /// The windows of the segments in use, added up.
    static USED_BYTES: Cell<usize> = const { Cell::new(0) };
    static FIRST: Cell<Option<Segment>> = const { Cell::new(None) };
    /// Kept so that calls back and forth across a boundary cost no system call.
    static SPARE: RefCell<Vec<Segment>> = const { RefCell::new(Vec::new()) };
}

/// Returns the idle segments to the system.
pub fn release_idle() {
    drop(IDLE.try_lock().map(|mut idle| std::mem::take(&mut *idle)));
}

pub fn run(caller: Caller<'_>, call: &mut dyn FnMut()) {
    let (used, stack) = (USED_BYTES.get(), own_stack());
    if used == 0 {
        let spare = stack.len().saturating_sub(HOOK_BYTES + MARGIN_BYTES);
        let own = Window::over(stack.end - spare.min(stack.len() / 8).min(STEP_BYTES)..stack.end);
        WINDOW.set(own);
        if own.holds(stack_pointer()) {
            return call();
        }
    }
    let reserve = stack.len().clamp(HOOK_BYTES, MOST_RESERVE_BYTES) + MARGIN_BYTES;
    let window = window_bytes(used, reserve).unwrap_or_else(|| exceed(caller));
    let kept = if used == 0 {
        FIRST.try_with(Cell::take).ok().flatten()
    } else {
        take_spare(window + reserve)
    };
    let segment = kept.unwrap_or_else(|| {
        Segment::new(window + reserve)
            .unwrap_or_else(|error| panic!("no memory for the stack of {caller}: {error}"))
    });
    let mut visit = Visit {
        segment: None,
        outer: WINDOW.get(),
        used: USED_BYTES.replace(used + window),
    };
    visit.segment.insert(segment).run(|| {
        let top = stack_pointer();
        WINDOW.set(Window::over(top - window..top));
        call();
    });
}

/// How much the next segment may add to the `used` bytes, unless they are at the limit.
fn window_bytes(used: usize, reserve: usize) -> Option<usize> {
    let Some(grown) = used.checked_sub(FIRST_WINDOW_BYTES) else {
        return Some(FIRST_WINDOW_BYTES);
    };
    let share = if recall::is_running() {
        RECALLING_SHARE
    } else {
        1
    };
    let steps_left = (stack_limit() / STEP_BYTES).max(1) * share;
    let steps_left = steps_left.saturating_sub(grown / STEP_BYTES);
    // A large thread takes long steps, or its reserves would add up to many times the limit.
    (steps_left > 0).then(|| reserve.div_ceil(STEP_BYTES).min(steps_left) * STEP_BYTES)
}

fn take_spare(bytes: usize) -> Option<Segment> {
    let take = |segments: &mut Vec<Segment>| {
        let position = (segments.iter()).rposition(|segment| segment.bytes() >= bytes)?;
        Some(segments.remove(position))
    };
    let own = SPARE.try_with(|spare| take(&mut spare.borrow_mut()));
    (own.ok().flatten()).or_else(|| take(&mut *IDLE.try_lock().ok()?))
}

/// A segment in use, and what to restore on leaving it, by return or by panic.
struct Visit {
    segment: Option<Segment>,
    outer: Window,
    used: usize,
}

impl Drop for Visit {
    fn drop(&mut self) {
        WINDOW.set(self.outer);
        USED_BYTES.set(self.used);
        // An exiting thread keeps nothing, and frees the segment instead.
        let segment = self.segment.take();
        if self.used > 0 {
            let _ = SPARE.try_with(|spare| spare.borrow_mut().extend(segment));
            return;
        }
        let _ = FIRST.try_with(|first| first.set(segment));
        let mut spare = SPARE.try_with(RefCell::take).unwrap_or_default();
        if let Some(segment) = spare.pop().filter(|last| last.bytes() <= 2 * STEP_BYTES) {
            if let Some(mut idle) = IDLE.try_lock().ok().filter(|idle| idle.len() < MOST_IDLE) {
                idle.push(segment);
            }
        }
    }
}
