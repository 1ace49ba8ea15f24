//! Proofs, on a thread of their own, so that a slow one holds up no answer.

use std::io;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{self, Sender};
use std::thread;

use super::analysis::Analysis;
use super::diagnostics::{self, Report};
use super::workspace::Workspace;
use crate::compile::STACK_BYTES;

/// Counts the changes to the workspace.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Revision(u64);

impl Revision {
    pub fn advance(&mut self) {
        self.0 += 1;
    }
}

/// Starts the thread. It hands `deliver` a full report on each workspace that it is sent, but drops
/// one as soon as it sees a newer.
pub fn start(
    deliver: impl Fn(Revision, Report) + Send + 'static,
) -> io::Result<Sender<(Revision, Workspace)>> {
    let (sender, jobs) = mpsc::channel::<(Revision, Workspace)>();
    thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(move || {
            let mut newer = None;
            while let Some((revision, workspace)) = newer.take().or_else(|| jobs.recv().ok()) {
                let mut report = Report::new();
                let is_complete = workspace.documents.keys().all(|path| {
                    newer = jobs.try_iter().last();
                    let prove = AssertUnwindSafe(|| {
                        let mut analysis = Analysis::of(&workspace, path);
                        analysis.prove();
                        diagnostics::add(&mut report, &workspace, path, &analysis);
                    });
                    newer.is_none() && panic::catch_unwind(prove).is_ok()
                });
                if is_complete {
                    deliver(revision, report);
                }
            }
        })?;
    Ok(sender)
}
