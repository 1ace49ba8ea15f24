//! Whose turn it is to stop the world, and where the other threads wait.
//!
//! Two rules keep any thread from shutting out another.
//!
//! - No stop begins until every thread that waited for the last one has run.
//! - Stops that callers ask for come in order of arrival, and after each the world runs for as
//!   long as that stop held up other threads.

use super::job::Job;
use super::platform::atomic::{AtomicUsize, Ordering::Relaxed};
use super::platform::{Condvar, EAGER_ROUNDS, Mutex, MutexGuard, pause, pause_until};
use super::sync::{lock, sleep, wait_until};
use std::mem::take;
use std::sync::Arc;
use std::time::Instant;

/// How many waiting threads stay awake a while, and how many more a job wakes.
const HELPERS: usize = 16;

pub struct Gate {
    state: Mutex<State>,
    /// Counts jobs and openings. It changes under the lock, and is watched without it.
    news: AtomicUsize,
    on_news: Condvar,
    on_next_ticket: Condvar,
}

#[derive(Default)]
pub struct State {
    /// Whether a thread has stopped the world, or is about to.
    is_closed: bool,
    /// Whether the gate stays closed after this stop, for the ticket that is being served.
    is_reserved: bool,
    openings: usize,
    job: Option<Arc<Job>>,
    /// The threads that wait for the next opening, and how many of them sleep.
    waiting: usize,
    sleeping: usize,
    waiting_since: Option<Instant>,
    /// The threads that waited for the last opening, and have not run since.
    released: usize,
    tickets: usize,
    served: usize,
    /// No ticket is served before this.
    rest_until: Option<Instant>,
}

impl State {
    /// For the child of a fork, whose one thread holds a ticket and the closed gate.
    pub fn forget_other_threads(&mut self) {
        *self = Self {
            is_closed: true,
            tickets: 1,
            ..Self::default()
        };
    }
}

impl Gate {
    pub fn new() -> Self {
        Self {
            state: Mutex::new(State::default()),
            news: AtomicUsize::new(0),
            on_news: Condvar::new(),
            on_next_ticket: Condvar::new(),
        }
    }

    pub fn lock(&self) -> MutexGuard<'_, State> {
        lock(&self.state)
    }

    /// Calls `enter` once the world runs, and before it can stop again.
    pub fn pass(&self, lane: usize, enter: impl FnOnce()) {
        let mut state = self.lock();
        if state.is_closed {
            state = self.help_until_opened(state, lane);
        }
        enter();
        drop(state);
    }

    /// Closes the gate. If another thread already has, this helps that one and returns `None`.
    pub fn try_close(&self, lane: usize) -> Option<Closed<'_>> {
        let state = self.lock();
        if state.is_closed {
            drop(self.help_until_opened(state, lane));
            return None;
        }
        Some(self.keep_closed(state, false))
    }

    /// Closes the gate when the caller's turn comes.
    pub fn close(&self, lane: usize) -> Closed<'_> {
        let mut state = self.lock();
        let ticket = state.tickets;
        state.tickets = ticket.wrapping_add(1);
        while state.served != ticket {
            state = sleep(&self.on_next_ticket, &self.state, state);
        }
        if let Some(end) = state.rest_until.take() {
            drop(state);
            pause_until(end);
            state = self.lock();
        }
        if state.is_closed {
            state.is_reserved = true;
            state = self.help_until_opened(state, lane);
        }
        self.keep_closed(state, true)
    }

    fn keep_closed(&self, mut state: MutexGuard<'_, State>, has_ticket: bool) -> Closed<'_> {
        state.is_closed = true;
        if state.released > 0 {
            drop(state);
            wait_until(|| self.lock().released == 0);
        }
        Closed {
            gate: self,
            has_ticket,
        }
    }

    fn help_until_opened<'a>(
        &'a self,
        mut state: MutexGuard<'a, State>,
        lane: usize,
    ) -> MutexGuard<'a, State> {
        let opening = state.openings;
        state.waiting += 1;
        state.waiting_since.get_or_insert_with(Instant::now);
        let rounds = if state.waiting <= HELPERS {
            EAGER_ROUNDS
        } else {
            0
        };
        while state.openings == opening {
            let (seen, job) = (self.news.load(Relaxed), state.job.clone());
            let is_quiet = || self.news.load(Relaxed) == seen;
            drop(state);
            if let Some(job) = job {
                job.work(lane);
            }
            (0..rounds).take_while(|_| is_quiet()).for_each(pause);
            state = self.lock();
            while is_quiet() {
                state.sleeping += 1;
                state = sleep(&self.on_news, &self.state, state);
                state.sleeping -= 1;
            }
        }
        state.released -= 1;
        state
    }
}

/// The right to stop the world. Dropping it lets the waiting threads go on.
pub struct Closed<'a> {
    gate: &'a Gate,
    has_ticket: bool,
}

impl Closed<'_> {
    /// Finishes `job`, with the help of the waiting threads.
    pub fn share(&self, job: Job, lane: usize) {
        let (gate, job) = (self.gate, Arc::new(job));
        let mut state = gate.lock();
        state.job = Some(Arc::clone(&job));
        gate.news.fetch_add(1, Relaxed);
        let woken = state.sleeping.min(HELPERS);
        drop(state);
        (0..woken).for_each(|_| gate.on_news.notify_one());
        job.work(lane);
        wait_until(|| job.is_finished());
    }
}

impl Drop for Closed<'_> {
    fn drop(&mut self) {
        let gate = self.gate;
        let mut state = gate.lock();
        state.is_closed = take(&mut state.is_reserved);
        state.openings = state.openings.wrapping_add(1);
        state.job = None;
        state.released = take(&mut state.waiting);
        gate.news.fetch_add(1, Relaxed);
        let waiting_since = state.waiting_since.take();
        if self.has_ticket {
            state.rest_until = waiting_since.map(|start| Instant::now() + start.elapsed());
            state.served = state.served.wrapping_add(1);
            if state.served != state.tickets {
                gate.on_next_ticket.notify_all();
            }
        }
        let has_sleepers = state.sleeping > 0;
        drop(state);
        if has_sleepers {
            gate.on_news.notify_all();
        }
    }
}
