//! For targets that cannot switch stacks: recursion ends in a panic before the stack does.

use super::{Caller, WINDOW, Window, exceed, own_stack, stack_limit, stack_pointer};
use std::cell::Cell;

thread_local! {
    static IS_INSIDE: Cell<bool> = const { Cell::new(false) };
}

/// What to restore after a call, by return or by panic.
struct Visit(Window, bool);

impl Drop for Visit {
    fn drop(&mut self) {
        WINDOW.set(self.0);
        IS_INSIDE.set(self.1);
    }
}

pub fn run(caller: Caller<'_>, call: &mut dyn FnMut()) {
    let here = stack_pointer();
    let end = lowest_address(here);
    if let Some(end) = end.filter(|_| IS_INSIDE.get()) {
        // A panic that aborts drops nothing, and the host of a WebAssembly module may call it again.
        drop(Visit(Window::EMPTY, false));
        if here > end {
            exceed(caller);
        }
        panic!(
            "{caller} went past the recursion limit, which on this target is the thread's stack; \
             if the recursion does end, give the thread more"
        );
    }
    let window = end.map_or(Window::over(0..usize::MAX), |end| {
        Window::over(end.max(here.saturating_sub(stack_limit())).min(here)..here)
    });
    let _visit = Visit(WINDOW.replace(window), IS_INSIDE.replace(true));
    call();
}

/// How far down the stack at `here` may be used, if that is known. An eighth is left for the panic.
fn lowest_address(here: usize) -> Option<usize> {
    if cfg!(target_family = "wasm") {
        // The stack comes first in memory.
        return Some(64 << 10);
    }
    let stack = own_stack();
    stack.contains(&here).then(|| stack.start + stack.len() / 8)
}
