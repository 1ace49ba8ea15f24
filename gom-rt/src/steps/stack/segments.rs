//! The stacks that deep recursion moves to.

use super::{WINDOW, Window, exceed, stack_limit};
use corosensei::stack::{DefaultStack, Stack};
use std::cell::{Cell, RefCell};

const SEGMENT_BYTES: usize = 32 << 20;
/// What is left for a hook's own code, and for a panic, when a segment counts as full.
const RESERVE_BYTES: usize = 1 << 20;

thread_local! {
    static DEPTH: Cell<usize> = const { Cell::new(0) };
    /// Kept so that calls back and forth across a boundary cost no system call.
    static SPARE: RefCell<Vec<DefaultStack>> = const { RefCell::new(Vec::new()) };
}

pub fn is_in_use() -> bool {
    DEPTH.get() > 0
}

/// A segment in use, and what to restore on leaving it, by return or by panic.
struct Visit {
    segment: Option<DefaultStack>,
    outer: Window,
    depth: usize,
}

impl Drop for Visit {
    fn drop(&mut self) {
        WINDOW.set(self.outer);
        DEPTH.set(self.depth);
        // An exiting thread has no spares, and frees the segment instead.
        let _ = SPARE.try_with(|spare| {
            let mut spare = spare.borrow_mut();
            if self.depth == 0 {
                spare.clear();
            }
            spare.extend(self.segment.take());
        });
    }
}

pub fn run(operator: &str, call: &mut dyn FnMut()) {
    let depth = DEPTH.get();
    if depth > 0 && depth >= stack_limit() / SEGMENT_BYTES {
        exceed(operator);
    }
    let spare = SPARE
        .try_with(|spare| spare.borrow_mut().pop())
        .ok()
        .flatten();
    let segment = spare.unwrap_or_else(|| {
        DefaultStack::new(SEGMENT_BYTES)
            .unwrap_or_else(|error| panic!("no memory for the recursion of `{operator}`: {error}"))
    });
    let low = segment.limit().get() + RESERVE_BYTES;
    let outer = WINDOW.replace(Window {
        low,
        len: segment.base().get() - low,
    });
    DEPTH.set(depth + 1);
    let mut visit = Visit {
        segment: None,
        outer,
        depth,
    };
    corosensei::on_stack(visit.segment.insert(segment), call);
}
