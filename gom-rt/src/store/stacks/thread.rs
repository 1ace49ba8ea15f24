//! Where the calling thread's own stack lies.

use std::ops::Range;

/// The addresses of the thread's stack, or none if the system does not tell.
pub fn thread_stack() -> Range<usize> {
    ask_system().unwrap_or(0..0)
}

#[cfg(all(any(target_os = "linux", target_os = "android"), not(miri)))]
fn ask_system() -> Option<Range<usize>> {
    first_thread().or_else(|| {
        let mut attributes = std::mem::MaybeUninit::uninit();
        let (mut low, mut len) = (std::ptr::null_mut(), 0);
        // SAFETY: the attributes are read and destroyed only once they have been filled.
        unsafe {
            if libc::pthread_getattr_np(libc::pthread_self(), attributes.as_mut_ptr()) != 0 {
                return None;
            }
            libc::pthread_attr_getstack(attributes.as_ptr(), &mut low, &mut len);
            libc::pthread_attr_destroy(attributes.as_mut_ptr());
        }
        Some(low.addr()..low.addr() + len)
    })
}

/// The stack that the process began with, if the caller is on it. To find this one, glibc would open
/// a file, which a sandbox may forbid, and musl would give only the part used so far.
#[cfg(all(any(target_os = "linux", target_os = "android"), not(miri)))]
fn first_thread() -> Option<Range<usize>> {
    /// What an unlimited stack counts for.
    const MOST_BYTES: usize = if usize::BITS > 32 { 1 << 30 } else { 64 << 20 };
    let mut limit = libc::rlimit {
        rlim_cur: 0,
        rlim_max: 0,
    };
    // SAFETY: the calls write only to `limit`. The program's name is at the top of the first stack.
    let top = unsafe {
        if libc::syscall(libc::SYS_gettid) != libc::getpid().into() {
            return None;
        }
        libc::getrlimit(libc::RLIMIT_STACK, &mut limit);
        libc::getauxval(libc::AT_EXECFN) as usize
    };
    let len = match limit.rlim_cur {
        libc::RLIM_INFINITY => MOST_BYTES,
        bytes => usize::try_from(bytes).ok()?,
    };
    // The only thread of a forked child is on the stack of the thread that forked.
    Some(top.saturating_sub(len)..top).filter(|stack| stack.contains(&(&raw const limit).addr()))
}

#[cfg(all(target_vendor = "apple", not(miri)))]
fn ask_system() -> Option<Range<usize>> {
    // SAFETY: the calls only read the calling thread's description.
    let (top, len) = unsafe {
        let thread = libc::pthread_self();
        let top = libc::pthread_get_stackaddr_np(thread).addr();
        (top, libc::pthread_get_stacksize_np(thread))
    };
    Some(top.checked_sub(len)?..top)
}

#[cfg(all(windows, not(miri)))]
fn ask_system() -> Option<Range<usize>> {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        safe fn GetCurrentThreadStackLimits(low: &mut usize, high: &mut usize);
    }
    let mut stack = 0..0;
    GetCurrentThreadStackLimits(&mut stack.start, &mut stack.end);
    Some(stack)
}

#[cfg(any(
    miri,
    not(any(
        target_os = "linux",
        target_os = "android",
        target_vendor = "apple",
        windows
    ))
))]
fn ask_system() -> Option<Range<usize>> {
    None
}
