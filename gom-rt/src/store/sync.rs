//! Small means of waiting and of racing.

use super::platform::{Condvar, Mutex, MutexGuard, pause};
use std::sync::PoisonError;

/// No user code runs under our locks, so a poisoned one guards nothing broken.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    // ThreadSanitizer does not see the prebuilt standard library take a lock that it waited for.
    #[cfg(gom_thread_sanitizer)]
    loop {
        match mutex.try_lock() {
            Ok(guard) => return guard,
            Err(std::sync::TryLockError::Poisoned(_)) => break,
            Err(std::sync::TryLockError::WouldBlock) => std::thread::yield_now(),
        }
    }
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Gives up `guard`, which locks `mutex`, until `signal` is notified or for no reason.
pub fn sleep<'a, T>(
    signal: &Condvar,
    mutex: &'a Mutex<T>,
    guard: MutexGuard<'a, T>,
) -> MutexGuard<'a, T> {
    if cfg!(gom_thread_sanitizer) {
        drop(guard);
        std::thread::yield_now();
        return lock(mutex);
    }
    signal.wait(guard).unwrap_or_else(PoisonError::into_inner)
}

pub fn wait_until(condition: impl Fn() -> bool) {
    let mut round = 0u32;
    while !condition() {
        pause(round);
        round = round.saturating_add(1);
    }
}

/// Keeps a value off the cache lines of its neighbours.
#[repr(align(128))]
pub struct Padded<T>(pub T);

/// Changes an atomic from one value to another, or gives false if it does not hold the first.
macro_rules! replace {
    ($atomic:expr, $old:expr => $new:expr, $order:expr) => {{
        let (atomic, old) = (&$atomic, $old);
        if super::platform::is_only_thread() {
            (atomic.load(Relaxed) == old)
                .then(|| atomic.store($new, Relaxed))
                .is_some()
        } else {
            atomic.compare_exchange(old, $new, $order, Relaxed).is_ok()
        }
    }};
}
pub(super) use replace;
