//! A stack under Windows: a fiber that makes one call after another.

use std::cell::Cell;
use std::ffi::c_void;
use std::io;
use std::ptr::{NonNull, null_mut};

pub const CAN_SWITCH: bool = true;

const FIBER_FLAG_FLOAT_SWITCH: u32 = 1;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn CreateFiberEx(
        commit: usize,
        reserve: usize,
        flags: u32,
        start: unsafe extern "system" fn(*mut c_void),
        parameter: *mut c_void,
    ) -> *mut c_void;
    fn DeleteFiber(fiber: *mut c_void);
    fn SwitchToFiber(fiber: *mut c_void);
    fn ConvertThreadToFiberEx(parameter: *mut c_void, flags: u32) -> *mut c_void;
    fn ConvertFiberToThread() -> i32;
    safe fn IsThreadAFiber() -> i32;
}

struct Call<'a> {
    work: &'a mut dyn FnMut(),
    caller: *mut c_void,
}

/// Where the fiber finds the address of its next [`Call`].
type Mailbox = Cell<*mut c_void>;

pub struct Stack {
    fiber: *mut c_void,
    mailbox: NonNull<Mailbox>,
}

// SAFETY: between calls the fiber rests in `serve`, which holds nothing of any thread's.
unsafe impl Send for Stack {}

impl Stack {
    pub fn new(bytes: usize) -> io::Result<Self> {
        let mailbox = NonNull::from(Box::leak(Box::new(Mailbox::new(null_mut()))));
        let parameter = mailbox.as_ptr().cast();
        // SAFETY: the mailbox lives until the fiber is deleted.
        let fiber = unsafe { CreateFiberEx(0, bytes, FIBER_FLAG_FLOAT_SWITCH, serve, parameter) };
        let stack = Self { fiber, mailbox };
        if fiber.is_null() {
            return Err(io::Error::last_os_error());
        }
        Ok(stack)
    }

    /// Aborts if `work` panics.
    pub fn run(&mut self, work: &mut dyn FnMut()) {
        let was_fiber = IsThreadAFiber() != 0;
        // SAFETY: the thread is a fiber while it switches, `&mut self` shows that ours is at rest, and
        // `serve` is done with the call when it switches back.
        unsafe {
            let caller = if was_fiber {
                current_fiber()
            } else {
                ConvertThreadToFiberEx(null_mut(), FIBER_FLAG_FLOAT_SWITCH)
            };
            assert!(!caller.is_null(), "{}", io::Error::last_os_error());
            let mut call = Call { work, caller };
            self.mailbox.as_ref().set((&raw mut call).cast());
            SwitchToFiber(self.fiber);
            if !was_fiber {
                ConvertFiberToThread();
            }
        }
    }
}

impl Drop for Stack {
    fn drop(&mut self) {
        // SAFETY: the fiber is at rest, and the mailbox is the box that `new` leaked.
        unsafe {
            if !self.fiber.is_null() {
                DeleteFiber(self.fiber);
            }
            drop(Box::from_raw(self.mailbox.as_ptr()));
        }
    }
}

unsafe extern "system" fn serve(mailbox: *mut c_void) {
    loop {
        // SAFETY: `run` posts a call before each switch to here, and waits in the calling fiber.
        unsafe {
            let call = (*mailbox.cast::<Mailbox>()).get().cast::<Call<'_>>();
            ((*call).work)();
            SwitchToFiber((*call).caller);
        }
    }
}

/// `GetCurrentFiber`, which Windows defines only in a header.
fn current_fiber() -> *mut c_void {
    let fiber;
    // SAFETY: each reads the field `FiberData` of the thread's information block.
    unsafe {
        #[cfg(target_arch = "x86_64")]
        std::arch::asm!("mov {}, gs:[0x20]", out(reg) fiber, options(nostack, readonly));
        #[cfg(target_arch = "x86")]
        std::arch::asm!("mov {}, fs:[0x10]", out(reg) fiber, options(nostack, readonly));
        #[cfg(any(target_arch = "aarch64", target_arch = "arm64ec"))]
        std::arch::asm!("ldr {}, [x18, #0x20]", out(reg) fiber, options(nostack, readonly));
    }
    fiber
}
