//! Whether the process has one thread, so that a load and a store can stand for a locked instruction.
//! Only glibc tells, from 2.32 on, and it changes its answer before a second thread starts.

use std::sync::atomic::{AtomicPtr, AtomicU8, Ordering::Relaxed};

const HAS_GLIBC: bool = cfg!(all(target_os = "linux", target_env = "gnu", not(miri)));

static UNKNOWN: AtomicU8 = AtomicU8::new(0);
static FLAG: AtomicPtr<u8> = AtomicPtr::new(UNKNOWN.as_ptr());

/// Finds the flag by name, since a link to it would fail on an older glibc.
pub fn ask_the_system() {
    #[cfg(all(target_os = "linux", target_env = "gnu", not(miri)))]
    {
        // SAFETY: the name is a C string.
        let flag = unsafe { libc::dlsym(libc::RTLD_DEFAULT, c"__libc_single_threaded".as_ptr()) };
        if !flag.is_null() {
            FLAG.store(flag.cast(), Relaxed);
        }
    }
}

/// True only until the caller runs code that may start a thread, which includes the allocator.
#[inline(always)]
pub fn is_only_thread() -> bool {
    // SAFETY: either byte is a static, and glibc changes its own only while there is one thread.
    HAS_GLIBC && unsafe { AtomicU8::from_ptr(FLAG.load(Relaxed)) }.load(Relaxed) != 0
}
