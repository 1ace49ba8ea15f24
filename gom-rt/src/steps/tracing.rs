//! Whether a trace is being made. Steps then take no short cut that would hide one of them.

#[cfg(feature = "trace")]
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Off,
    On,
    /// The next function of steps is the one that the recorder calls again.
    Entering,
}

#[cfg(feature = "trace")]
thread_local! {
    pub static MODE: std::cell::Cell<Mode> = const { std::cell::Cell::new(Mode::Off) };
}

/// Whether this thread is recording its steps.
#[inline(always)]
#[must_use]
pub fn is_tracing() -> bool {
    #[cfg(feature = "trace")]
    return MODE.get() != Mode::Off;
    #[cfg(not(feature = "trace"))]
    false
}
