//! Recursion through rules and hooks: more stack on demand, and a limit that ends a runaway.
//!
//! A thread's own stack may be small, so constructors use only a window at the top of it. Deeper
//! calls move to segments that we allocate.

#[cfg_attr(
    any(
        miri,
        not(any(
            all(
                unix,
                any(target_arch = "x86_64", target_arch = "x86", target_arch = "aarch64")
            ),
            all(unix, any(target_arch = "riscv64", target_arch = "loongarch64")),
            all(windows, any(target_arch = "x86_64", target_arch = "x86")),
        ))
    ),
    path = "no_segments.rs"
)]
mod segments;

use crate::sort::Sort;
use crate::store::as_node;
use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

const WINDOW_BYTES: usize = 32 << 10;
/// A debug build has larger frames. An optimized one has more of them to unwind from the limit.
const SCALE: usize = if cfg!(debug_assertions) { 2 } else { 1 };
/// What one round of a loop counts for, about the least that the call it replaces would take.
const ROUND_BYTES: usize = 16 * SCALE;
/// How deep tail calls between different operators nest before they return to a loop.
const TAIL_DEPTH: u32 = 64;

static LIMIT: AtomicUsize = AtomicUsize::new(if usize::BITS > 32 {
    SCALE << 29
} else {
    256 << 20
});

/// How many bytes of stack the rules and hooks of one thread may take. See [`set_stack_limit`].
#[must_use]
pub fn stack_limit() -> usize {
    LIMIT.load(Relaxed)
}

/// Sets, for every thread, how far rules and hooks may recurse before they panic with the name of
/// the operator. The default is 512 MiB, 1 GiB in a debug build, and 256 MiB on a 32-bit target.
///
/// The stack grows in steps of 32 MiB, whatever the size of the thread's own. Tail calls in rules
/// take no stack, but each counts as 16 bytes, or 32 in a debug build, so that an endless rewrite
/// also stops.
pub fn set_stack_limit(bytes: usize) {
    LIMIT.store(bytes, Relaxed);
}

/// The addresses at which a constructor may run without a second look.
#[derive(Clone, Copy)]
struct Window {
    low: usize,
    len: usize,
}

thread_local! {
    static WINDOW: Cell<Window> = const { Cell::new(Window { low: 0, len: 0 }) };
}

#[inline(always)]
fn stack_pointer() -> usize {
    let marker = std::mem::MaybeUninit::<u8>::uninit();
    marker.as_ptr() as usize
}

/// Whether the caller should continue through [`grow_stack`].
#[inline(always)]
#[must_use]
pub fn is_stack_low() -> bool {
    let window = WINDOW.get();
    stack_pointer().wrapping_sub(window.low) >= window.len
}

/// Runs `call`, a constructor of `operator`, where there is room.
#[inline(always)]
pub fn grow_stack<R>(operator: &str, mut call: impl FnMut() -> R) -> R {
    return_from_room(operator, &mut call)
}

/// Compiled once for each sort, and not for each operator.
#[cold]
#[inline(never)]
fn return_from_room<R>(operator: &str, call: &mut dyn FnMut() -> R) -> R {
    let mut result = None;
    with_room(operator, &mut || result = Some(call()));
    result.expect("the call ran")
}

fn with_room(operator: &str, call: &mut dyn FnMut()) {
    let here = stack_pointer();
    if here > WINDOW.get().low && !segments::is_in_use() {
        // The window only moves up, so it cannot creep towards the end of the stack.
        let low = here.saturating_sub(WINDOW_BYTES);
        WINDOW.set(Window {
            low,
            len: 2 * WINDOW_BYTES,
        });
        return call();
    }
    segments::run(operator, call);
}

#[cold]
fn exceed(operator: &str) -> ! {
    panic!(
        "the rules and hooks of `{operator}` went past the recursion limit of {} MiB; \
         if they do end, raise it with gom_rt::set_stack_limit",
        stack_limit() >> 20
    )
}

/// Counts the rounds of a loop that stands for tail calls.
#[derive(Default)]
pub struct Rounds(usize);

impl Rounds {
    /// Panics past the limit.
    #[inline(always)]
    pub fn count(&mut self, operator: &str) {
        self.0 += 1;
        if self.0 % 1024 == 0 && self.0 > stack_limit() / ROUND_BYTES {
            exceed(operator);
        }
    }
}

/// The result of an operator whose rules end in calls to others that may end in a call to it.
pub enum Tail<S> {
    /// The normal form.
    Done(S),
    /// A call still to be made, as a raw node.
    Later(S),
}

/// Whether a tail call at `depth` should be left for later.
#[inline(always)]
#[must_use]
pub fn is_tail_deep(depth: u32) -> bool {
    depth == TAIL_DEPTH
}

impl<S: Sort> Tail<S> {
    /// Makes the calls that are left, through `resume`.
    #[inline(always)]
    pub fn finish(self, resume: fn(&S) -> Self) -> S {
        match self {
            Self::Done(term) => term,
            Self::Later(call) => Self::resume_all(call, resume),
        }
    }

    #[inline(never)]
    fn resume_all(mut call: S, resume: fn(&S) -> Self) -> S {
        for _ in 0..=stack_limit() / ROUND_BYTES / TAIL_DEPTH as usize {
            match resume(&call) {
                Self::Done(term) => return term,
                Self::Later(next) => call = next,
            }
        }
        exceed(S::sort_info().constructor_of(as_node(&call)).name())
    }
}
