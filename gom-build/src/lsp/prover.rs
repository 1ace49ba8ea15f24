//! Proofs, on a thread of their own, so that a slow one holds up no answer.

use std::collections::VecDeque;
use std::panic::{self, AssertUnwindSafe};
use std::path::PathBuf;
use std::sync::mpsc::{self, Sender};
use std::{io, thread};

use super::analysis::Analysis;
use super::diagnostics::{self, Report};
use super::workspace::Workspace;
use crate::compile::STACK_BYTES;

/// Tells a result from those of earlier jobs.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct JobId(u64);

struct Job {
    id: JobId,
    workspace: Workspace,
    path: PathBuf,
}

pub struct Prover {
    jobs: Sender<Job>,
    last: JobId,
}

impl Prover {
    pub fn start(deliver: impl Fn(JobId, Report) + Send + 'static) -> io::Result<Self> {
        let (jobs, incoming) = mpsc::channel::<Job>();
        thread::Builder::new()
            .stack_size(STACK_BYTES)
            .spawn(move || {
                let mut waiting = VecDeque::new();
                while let Some(job) = waiting.pop_front().or_else(|| incoming.recv().ok()) {
                    waiting.extend(incoming.try_iter());
                    if waiting.iter().all(|newer| newer.path != job.path) {
                        let _ = panic::catch_unwind(AssertUnwindSafe(|| {
                            let mut analysis = Analysis::of(&job.workspace, &job.path);
                            analysis.prove();
                            deliver(
                                job.id,
                                diagnostics::of(&job.workspace, &job.path, &analysis),
                            );
                        }));
                    }
                }
            })?;
        let last = JobId::default();
        Ok(Self { jobs, last })
    }

    /// Has a full report on a file delivered, unless a newer job for that file comes first.
    pub fn submit(&mut self, workspace: Workspace, path: PathBuf) -> JobId {
        self.last.0 += 1;
        let id = self.last;
        let _ = self.jobs.send(Job {
            id,
            workspace,
            path,
        });
        id
    }
}
