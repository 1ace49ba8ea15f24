//! Recursion through rules and hooks: more stack on demand, and a limit that ends a runaway.
//!
//! Constructors run only in a window at the top of the stack, so that the rest is left for the code
//! of hooks. Deeper calls move to segments that we allocate.

mod bounded;
mod segments;

use crate::sort::Sort;
use crate::store::{CAN_SWITCH, as_node, thread_stack};
use std::cell::Cell;
use std::fmt;
use std::ops::Range;
use std::panic::Location;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub use segments::release_idle;

/// A debug build has larger frames. An optimized one has more of them to unwind from the limit.
const SCALE: usize = if cfg!(debug_assertions) { 2 } else { 1 };
/// What one round of a loop counts for, about the least that the call it replaces would take.
const ROUND_BYTES: usize = 16 * SCALE;
/// How deep tail calls between different operators nest before they return to a loop.
const TAIL_DEPTH: u32 = 64;

static LIMIT: AtomicUsize = AtomicUsize::new(if cfg!(target_family = "wasm") {
    // The engine has a stack of its own, which we cannot see, and which fills several times as fast.
    64 << 10
} else if usize::BITS > 32 {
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
/// also stops. Rules whose recursion branches keep their results, which takes more frames, so they may
/// use three times the limit.
///
/// On WebAssembly the stack cannot grow, and the default is 64 KiB. Raise it only together with the
/// engine's own limit.
pub fn set_stack_limit(bytes: usize) {
    LIMIT.store(bytes, Relaxed);
}

/// How many tail calls may follow one another.
#[inline]
fn most_rounds() -> usize {
    if cfg!(target_family = "wasm") {
        stack_limit().saturating_mul(512)
    } else {
        stack_limit() / ROUND_BYTES
    }
}

/// Calls `work`, on more stack if little is left. A function that wraps its body in this recurses as
/// deep as rules do, on any thread.
///
/// ```
/// fn sum(n: u64) -> u64 {
///     gom_rt::with_stack(|| if n == 0 { 0 } else { n + sum(n - 1) })
/// }
/// assert_eq!(sum(1_000_000), 500_000_500_000);
/// ```
///
/// # Panics
///
/// When the recursion goes past [`stack_limit`].
#[inline]
#[track_caller]
pub fn with_stack<R>(work: impl FnOnce() -> R) -> R {
    #[cold]
    #[inline(never)]
    fn elsewhere<R>(place: &'static Location<'static>, work: impl FnOnce() -> R) -> R {
        let (mut work, mut result) = (Some(work), None);
        with_room(Caller::Place(place), &mut || {
            result = work.take().map(|work| work());
        });
        result.expect("the call ran")
    }
    if is_stack_low() {
        elsewhere(Location::caller(), work)
    } else {
        work()
    }
}

/// The addresses at which a constructor may run without a second look.
#[derive(Clone, Copy)]
struct Window {
    low: usize,
    len: usize,
}

impl Window {
    const EMPTY: Self = Self { low: 0, len: 0 };

    fn over(addresses: Range<usize>) -> Self {
        Self {
            low: addresses.start,
            len: addresses.len(),
        }
    }

    #[inline(always)]
    fn holds(self, address: usize) -> bool {
        address.wrapping_sub(self.low) < self.len
    }
}

thread_local! {
    static WINDOW: Cell<Window> = const { Cell::new(Window::EMPTY) };
}

#[inline(always)]
fn stack_pointer() -> usize {
    let marker = std::mem::MaybeUninit::<u8>::uninit();
    marker.as_ptr() as usize
}

/// The addresses of the thread's own stack, which may be unknown and so empty.
#[inline]
fn own_stack() -> Range<usize> {
    thread_local! {
        static STACK: Range<usize> = thread_stack();
    }
    STACK.with(Range::clone)
}

/// Whether the caller should continue through [`grow_stack`].
#[inline(always)]
#[must_use]
pub fn is_stack_low() -> bool {
    !WINDOW.get().holds(stack_pointer())
}

/// Runs `call`, a constructor of `operator`, where there is room.
#[inline(always)]
pub fn grow_stack<R>(operator: &str, mut call: impl FnMut() -> R) -> R {
    return_from_room(operator, &mut call)
}

/// The same for a closure that captures nothing, which leaves less code for each operator.
#[cold]
#[inline(never)]
pub fn call_again<A: Copy, R>(operator: &str, arguments: A, call: fn(A) -> R) -> R {
    grow_stack(operator, || call(arguments))
}

/// Compiled once for each sort, and not for each operator.
#[cold]
#[inline(never)]
fn return_from_room<R>(operator: &str, call: &mut dyn FnMut() -> R) -> R {
    let mut result = None;
    with_room(Caller::Operator(operator), &mut || result = Some(call()));
    result.expect("the call ran")
}

fn with_room(caller: Caller<'_>, call: &mut dyn FnMut()) {
    if CAN_SWITCH {
        segments::run(caller, call);
    } else {
        bounded::run(caller, call);
    }
}

/// What needs more stack.
#[derive(Clone, Copy)]
enum Caller<'a> {
    Operator(&'a str),
    Place(&'static Location<'static>),
}

impl fmt::Display for Caller<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Operator(name) => write!(f, "the rules and hooks of `{name}`"),
            Self::Place(place) => write!(f, "the calls of `with_stack` at {place}"),
        }
    }
}

/// What tells that panic from a hook's own.
pub const PAST_THE_LIMIT: &str = "went past the recursion limit";

#[cold]
fn exceed(caller: Caller<'_>) -> ! {
    let (amount, unit) = match stack_limit() >> 10 {
        kibibytes @ ..1024 => (kibibytes, "KiB"),
        kibibytes => (kibibytes >> 10, "MiB"),
    };
    panic!(
        "{caller} {PAST_THE_LIMIT} of {amount} {unit}; \
         if they do end, raise it with gom_rt::set_stack_limit"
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
        if self.0 % 1024 == 0 && self.0 > most_rounds() {
            exceed(Caller::Operator(operator));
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
        for _ in 0..=most_rounds() / TAIL_DEPTH as usize {
            match resume(&call) {
                Self::Done(term) => return term,
                Self::Later(next) => call = next,
            }
        }
        let operator = S::sort_info().constructor_of(as_node(&call)).name();
        exceed(Caller::Operator(operator))
    }
}
