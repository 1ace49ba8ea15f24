//! Stops the world around a fork, so that the child's copy of the store is whole and unlocked.

use super::global::{current, store};
use super::state::Local;
use super::world::Frozen;
use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::{Acquire, Release};

thread_local! {
    /// Has no destructor, so a thread can fork at any point in its life.
    static HELD: Cell<Option<ManuallyDrop<Frozen<'static, Local>>>> = const { Cell::new(None) };
}

/// Must come before the store's first use.
pub fn watch() {
    // A fork could catch a `Once` half done. So threads may race here, and the handlers run twice.
    static IS_WATCHING: AtomicBool = AtomicBool::new(false);
    if !IS_WATCHING.load(Acquire) {
        // SAFETY: the handlers are functions of this library, and each runs at its proper time.
        let error = unsafe { libc::pthread_atfork(Some(before), Some(in_parent), Some(in_child)) };
        IS_WATCHING.store(error == 0, Release);
    }
}

extern "C" fn before() {
    let member = current().map(|access| access.member);
    // A signal handler that forks in the middle of a lookup would wait for itself.
    if !member.is_some_and(|member| member.is_inside()) {
        let freeze = || ManuallyDrop::new(store().world.stop(member).freeze());
        HELD.set(Some(HELD.take().unwrap_or_else(freeze)));
    }
}

extern "C" fn in_parent() {
    drop(HELD.take().map(ManuallyDrop::into_inner));
}

unsafe extern "C" fn in_child() {
    if let Some(mut frozen) = HELD.take().map(ManuallyDrop::into_inner) {
        // SAFETY: a child has only the thread that forked.
        unsafe { frozen.forget_other_threads() };
    }
}
