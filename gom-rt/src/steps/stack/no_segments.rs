//! For targets that cannot switch stacks: recursion is bounded by the thread's own stack.

use super::{WINDOW, Window};

pub fn is_in_use() -> bool {
    false
}

pub fn run(_operator: &str, call: &mut dyn FnMut()) {
    WINDOW.set(Window {
        low: 0,
        len: usize::MAX,
    });
    call();
}
