//! The whole pipeline: load, check, prove, lower, emit. It does no I/O of its own.

use std::path::PathBuf;
use std::thread;

use crate::diagnostic::Diagnostic;
use crate::emit::{self, ModuleOutput};
use crate::error::{self, Error};
use crate::load::{self, Files, ImportFolder};
use crate::model::Program;
use crate::sorted;
use crate::source::Sources;
use crate::{check, guarantees, lower};

/// Ample for the deepest nesting that the parsers let through. Only what is used gets memory.
pub const STACK_BYTES: usize = 256 << 20;

pub struct Outcome<T> {
    pub result: Result<T, Error>,
    /// Rendered, and empty if there are none.
    pub warnings: String,
}

pub fn generate(
    inputs: &[PathBuf],
    folders: &[ImportFolder],
    files: &mut (dyn Files + Send),
    options: &emit::Options,
) -> Outcome<Vec<ModuleOutput>> {
    analyze(inputs, folders, files, |program, sources| {
        let modules = lower::modules(program, sources);
        emit::modules(program, &modules, sources, options)
    })
}

/// Loads, checks and proves the modules, and calls `then` if they have no error.
pub fn analyze<T: Send>(
    inputs: &[PathBuf],
    folders: &[ImportFolder],
    files: &mut (dyn Files + Send),
    then: impl FnOnce(&Program, &Sources) -> T + Send,
) -> Outcome<T> {
    on_large_stack(|| {
        let mut sources = Sources::default();
        let mut diagnostics = Vec::new();
        let units = load::load(inputs, folders, files, &mut sources, &mut diagnostics);
        let (mut program, claims) = check::program(&units, &sources, &mut diagnostics);
        if !diagnostics.iter().any(Diagnostic::is_error) {
            diagnostics.extend(guarantees::prove(&mut program, &claims));
        }

        put_in_order(&mut diagnostics);
        let (errors, warnings): (Vec<_>, Vec<_>) =
            diagnostics.into_iter().partition(Diagnostic::is_error);
        Outcome {
            warnings: error::render(&warnings, &sources),
            result: match errors[..] {
                [] => Ok(then(&program, &sources)),
                _ => Err(Error::new(&errors, &sources)),
            },
        }
    })
}

pub fn put_in_order(diagnostics: &mut Vec<Diagnostic>) {
    sorted::sort_by_key(diagnostics, Diagnostic::span);
    diagnostics.dedup_by(|a, b| a.span() == b.span() && a.message() == b.message());
}

fn on_large_stack<T: Send>(run: impl FnOnce() -> Outcome<T> + Send) -> Outcome<T> {
    let finished = thread::scope(|scope| {
        let builder = thread::Builder::new()
            .name("gom-build".to_owned())
            .stack_size(STACK_BYTES);
        match builder.spawn_scoped(scope, run) {
            Ok(thread) => thread
                .join()
                .map_err(|_| "gom-build panicked, which is a bug in it".to_owned()),
            Err(error) => Err(format!("cannot start a thread: {error}")),
        }
    });
    finished.unwrap_or_else(|message| Outcome {
        result: Err(Error::general(Diagnostic::error(message))),
        warnings: String::new(),
    })
}
