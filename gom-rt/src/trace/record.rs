//! Recording a trace.
//!
//! A call takes its place among the steps when it starts, since a hook runs others before it is known
//! to fire. The places of those that never fire are dropped.

use super::tree::{Trace, TraceStep};
use crate::formats::text::budget;
use crate::steps::tracing::{MODE, Mode, is_tracing};
use std::cell::RefCell;
use std::fmt::{self, Debug, Write};

const MAX_STEPS: usize = 10_000;
const MAX_TEXT: usize = 200;

thread_local! {
    static RECORD: RefCell<Record> = RefCell::default();
}

#[derive(Default)]
struct Record {
    slots: Vec<Slot>,
    calls: Vec<Running>,
    fired: usize,
    omitted: u64,
}

struct Slot {
    parent: Option<usize>,
    place: Option<&'static str>,
    input: String,
    output: Option<String>,
    /// Laws always run, but count only if they change something.
    is_laws: bool,
}

struct Running {
    parent: Option<usize>,
    /// The slot that new calls run within.
    current: Option<usize>,
    /// The slots that will have its result as their output.
    awaiting: Vec<usize>,
    /// Whether its rounds give pieces of a list, and not the result.
    is_in_pieces: bool,
}

impl Record {
    fn is_full(&self) -> bool {
        self.fired >= MAX_STEPS
    }

    /// Gives the innermost call a slot for its next step.
    fn reserve(&mut self, input: Option<String>) {
        self.drop_idle();
        let Some(call) = self.calls.last_mut() else {
            return;
        };
        call.current = input.is_some().then_some(self.slots.len());
        if !call.is_in_pieces || call.awaiting.is_empty() {
            call.awaiting.extend(call.current);
        }
        self.slots.extend(input.map(|input| Slot {
            parent: call.parent,
            place: None,
            input,
            output: None,
            is_laws: false,
        }));
    }

    /// Drops the innermost call's slot, if nothing has fired in it.
    fn drop_idle(&mut self) {
        let (last, Some(call)) = (self.slots.len().checked_sub(1), self.calls.last_mut()) else {
            return;
        };
        if last.is_some_and(|last| call.current == Some(last) && self.slots[last].place.is_none()) {
            self.slots.pop();
            call.awaiting.retain(|&slot| Some(slot) != last);
            call.current = None;
        }
    }

    fn fire(&mut self, place: &'static str, is_laws: bool) {
        let current = |record: &Self| record.calls.last().and_then(|call| call.current);
        if let Some(slot) = current(self).filter(|&slot| self.slots[slot].place.is_some()) {
            // Several rules may fire on one list.
            self.reserve((!self.is_full()).then(|| self.slots[slot].input.clone()));
        }
        match current(self) {
            Some(slot) => {
                (self.slots[slot].place, self.slots[slot].is_laws) = (Some(place), is_laws);
                self.fired += 1;
            }
            None => self.omitted += 1,
        }
    }

    fn leave(&mut self, output: Option<&str>) {
        for &slot in self.calls.last().map_or(&[][..], |call| &call.awaiting) {
            let slot = &mut self.slots[slot];
            slot.output = output.map(str::to_owned);
            if slot.is_laws && output == Some(&slot.input) && slot.input.len() < MAX_TEXT {
                slot.place = None;
                self.fired -= 1;
            }
        }
        self.drop_idle();
        self.calls.pop();
    }

    fn finish(self) -> Trace {
        let (mut depths, mut steps) = (Vec::<usize>::new(), Vec::new());
        for slot in self.slots {
            let depth = slot.parent.map_or(0, |parent| depths[parent]);
            depths.push(depth + usize::from(slot.place.is_some()));
            steps.extend(slot.place.map(|place| TraceStep {
                depth,
                place,
                input: slot.input,
                output: slot.output,
            }));
        }
        let omitted = self.omitted + steps.len().saturating_sub(MAX_STEPS) as u64;
        steps.truncate(MAX_STEPS);
        Trace { steps, omitted }
    }
}

/// Sets the mode until it is dropped.
struct ModeGuard(Mode);

impl Drop for ModeGuard {
    fn drop(&mut self) {
        MODE.set(self.0);
    }
}

/// Runs `work`, and returns its result with the steps that fired on this thread meanwhile.
///
/// A result that was worked out before and remembered shows no step. Nor does a theory that is the
/// only step of its list.
pub fn trace<R>(work: impl FnOnce() -> R) -> (R, Trace) {
    /// The record of a trace around this one.
    struct Outer(Record);

    impl Drop for Outer {
        fn drop(&mut self) {
            RECORD.set(std::mem::take(&mut self.0));
        }
    }

    let (_outer, _mode) = (Outer(RECORD.take()), ModeGuard(MODE.replace(Mode::On)));
    (work(), RECORD.take().finish())
}

struct Bounded(String);

impl Write for Bounded {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        for c in text.chars() {
            if self.0.len() >= MAX_TEXT {
                self.0.push('…');
                return Err(fmt::Error);
            }
            self.0.push(c);
        }
        Ok(())
    }
}

/// Printing may run steps, which are no part of the trace.
fn text(write: impl FnOnce(&mut Bounded) -> fmt::Result) -> String {
    let (_mode, mut text) = (ModeGuard(MODE.replace(Mode::Off)), Bounded(String::new()));
    let _ = budget::within(MAX_TEXT + 8, || write(&mut text));
    text.0
}

fn input(operator: &str, arguments: &[&dyn Debug]) -> Option<String> {
    let write = |out: &mut Bounded| {
        write!(out, "{operator}(")?;
        for (position, argument) in arguments.iter().enumerate() {
            write!(out, "{}{argument:?}", if position == 0 { "" } else { "," })?;
        }
        out.write_str(")")
    };
    (!RECORD.with_borrow(Record::is_full)).then(|| text(write))
}

/// Whether the caller should continue through [`enter`].
#[inline]
#[must_use]
pub fn is_due() -> bool {
    is_tracing() && MODE.replace(Mode::On) == Mode::On
}

/// Makes the call again, as a part of the trace.
#[cold]
#[inline(never)]
pub fn enter<S: Debug>(operator: &str, arguments: &[&dyn Debug], call: &dyn Fn() -> S) -> S {
    struct Leave(Option<String>);

    impl Drop for Leave {
        fn drop(&mut self) {
            MODE.set(Mode::On);
            RECORD.with_borrow_mut(|record| record.leave(self.0.as_deref()));
        }
    }

    let input = input(operator, arguments);
    RECORD.with_borrow_mut(|record| {
        let parent = record
            .calls
            .last()
            .and_then(|call| call.current.or(call.parent));
        record.calls.push(Running {
            parent,
            current: None,
            awaiting: Vec::new(),
            is_in_pieces: false,
        });
        record.reserve(input);
    });
    let mut leave = Leave(None);
    MODE.set(Mode::Entering);
    let result = call();
    let is_awaited = |record: &Record| record.calls.last().is_some_and(|c| !c.awaiting.is_empty());
    if RECORD.with_borrow(is_awaited) {
        leave.0 = Some(text(|out| write!(out, "{result:?}")));
    }
    result
}

/// A tail call starts.
#[inline]
pub fn round(operator: &str, arguments: &[&dyn Debug]) {
    if is_tracing() {
        let input = input(operator, arguments);
        RECORD.with_borrow_mut(|record| record.reserve(input));
    }
}

/// A call starts whose result joins a longer list.
#[inline]
pub fn piece(operator: &str, arguments: &[&dyn Debug]) {
    if is_tracing() {
        RECORD
            .with_borrow_mut(|record| record.calls.last_mut().map(|call| call.is_in_pieces = true));
        round(operator, arguments);
    }
}

/// The step at `place` gives the result.
#[inline]
pub fn fired(place: &'static str) {
    if is_tracing() {
        RECORD.with_borrow_mut(|record| record.fire(place, false));
    }
}

/// The laws of the operator at `place` give the result.
#[inline]
pub fn laws(place: &'static str) {
    if is_tracing() {
        RECORD.with_borrow_mut(|record| record.fire(place, true));
    }
}
