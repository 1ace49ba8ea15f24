//! Why a try gave no term.

use super::form::Call;
use crate::steps::stack::PAST_THE_LIMIT;
use std::cell::Cell;
use std::fmt;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

pub enum Refusal {
    /// A hook refused its arguments.
    Panic(String),
    /// Steps may never end. Each such call takes seconds, so one is enough.
    Runaway(String),
    TooLarge,
    /// A user's strategy gave up.
    NoValue(String),
}

impl Refusal {
    pub fn of_panic(call: &Call, message: &str) -> Self {
        let text = format!("{call} panics: {message}");
        match message.contains(PAST_THE_LIMIT) {
            true => Self::Runaway(text),
            false => Self::Panic(text),
        }
    }

    /// Whether other arguments are not worth a try.
    pub fn is_final(&self) -> bool {
        matches!(self, Self::Runaway(_) | Self::NoValue(_))
    }

    pub fn reason(&self) -> &str {
        match self {
            Self::Panic(reason) | Self::Runaway(reason) | Self::NoValue(reason) => reason,
            Self::TooLarge => "a term has more subterms than `max_size` allows",
        }
    }
}

/// The reason, with advice.
impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.reason())?;
        if let Self::Panic(_) | Self::Runaway(_) = self {
            f.write_str("\nChoose the arguments with `.with(strategy)`, ")?;
            f.write_str("or leave the operator out with `.without(name)`.")?;
        }
        Ok(())
    }
}

thread_local! {
    static IS_QUIET: Cell<bool> = const { Cell::new(false) };
}

/// The result of `work`, or the message of its panic. That is not printed, since hundreds of them
/// would bury a test's own.
pub fn catch<R>(work: impl FnOnce() -> R) -> Result<R, String> {
    static WRAP_HOOK: Once = Once::new();
    if cfg!(panic = "unwind") && !std::thread::panicking() {
        WRAP_HOOK.call_once(|| {
            let hook = panic::take_hook();
            panic::set_hook(Box::new(move |info| {
                if !IS_QUIET.get() {
                    hook(info);
                }
            }));
        });
    }
    let was_quiet = IS_QUIET.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    IS_QUIET.set(was_quiet);
    result.map_err(|payload| {
        let literal = payload.downcast_ref::<&str>().copied();
        let message = literal.or_else(|| payload.downcast_ref::<String>().map(String::as_str));
        message.unwrap_or("(no message)").to_owned()
    })
}
