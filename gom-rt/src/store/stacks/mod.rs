//! Call stacks: where the thread's own lies, and others to run on.
//!
//! Nothing here defines a symbol, so it links beside any other library that switches stacks, and
//! beside another version of this one.

#[cfg_attr(all(windows, not(miri)), path = "fiber.rs")]
#[cfg_attr(
    all(
        unix,
        not(miri),
        any(
            target_arch = "x86_64",
            target_arch = "x86",
            target_arch = "aarch64",
            target_arch = "riscv64",
            target_arch = "loongarch64",
        )
    ),
    path = "mapped.rs"
)]
mod fixed;
mod thread;

use fixed as system;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

pub use system::CAN_SWITCH;
pub use thread::thread_stack;

/// A stack that is not a thread's own. Running past its end is a fault, as it is on a thread's.
pub struct Segment {
    stack: system::Stack,
    bytes: usize,
}

impl Segment {
    /// It takes memory only as it is used.
    pub fn new(bytes: usize) -> std::io::Result<Self> {
        system::Stack::new(bytes).map(|stack| Self { stack, bytes })
    }

    pub fn bytes(&self) -> usize {
        self.bytes
    }

    /// Calls `work` at the top of the segment.
    #[inline]
    pub fn run(&mut self, work: impl FnOnce()) {
        let (mut work, mut outcome) = (Some(work), Ok(()));
        // No panic unwinds from one stack to another.
        self.stack.run(&mut || {
            if let Some(work) = work.take() {
                outcome = catch_unwind(AssertUnwindSafe(work));
            }
        });
        outcome.unwrap_or_else(|panic| resume_unwind(panic));
    }
}
