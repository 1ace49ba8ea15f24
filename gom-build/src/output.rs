//! Brings an output folder up to date.
//!
//! The folder ends up with what this process has generated for it, over all its calls, and nothing
//! older. A file that gom-build did not write is never changed or removed.
//!
//! Other processes may write there at the same time, and any may be killed, so there is no lock to
//! leave behind. Files are replaced whole, and a run ends only when a fresh look finds nothing to do.
//! So the last to write leaves exactly its own output.

use std::fs::{self, File};
use std::hash::{BuildHasher, RandomState};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::thread;
use std::time::{Duration, SystemTime};

use crate::diagnostic::Diagnostic;
use crate::disk::resolved;
use crate::emit::{self, ModuleOutput};
use crate::sorted::{self, SortedMap};
use crate::source::shown;

/// A build script may call `compile` several times, and no call knows whether it is the last.
static FOLDERS: Mutex<SortedMap<PathBuf, Folder>> = Mutex::new(SortedMap::new());

#[derive(Default)]
struct Folder {
    /// The modules of each call, by its patterns.
    calls: SortedMap<Vec<PathBuf>, Vec<ModuleOutput>>,
    /// The files that were there at first. One that a later call brings back keeps its old time.
    originals: SortedMap<PathBuf, (Vec<u8>, SystemTime)>,
}

/// What it takes to bring a folder up to date.
#[derive(Default)]
struct Changes<'a> {
    /// Each file after those that it includes, so that a reader finds none missing.
    written: Vec<(&'a Path, &'a str)>,
    stale: Vec<PathBuf>,
}

pub fn write(
    path: &Path,
    patterns: Vec<PathBuf>,
    modules: Vec<ModuleOutput>,
) -> Result<(), Diagnostic> {
    let mut folders = FOLDERS.lock().unwrap_or_else(PoisonError::into_inner);
    let folder = folders.get_or_insert(resolved(path), Folder::default());
    folder.calls.insert(patterns.clone(), modules);
    let written = folder.update(path);
    if written.is_err() {
        folder.calls.remove(&patterns);
    }
    written
}

impl Folder {
    fn update(&mut self, folder: &Path) -> Result<(), Diagnostic> {
        const ROUNDS: u32 = 60;
        /// Another run can make any step fail, but not in the same way each time.
        const EQUAL_FAILURES: usize = 8;
        let wanted = self.contents(folder)?;
        let mut failures = Vec::new();
        for round in 0..ROUNDS {
            // Two runs that undo each other's work have to fall out of step.
            let longest_pause = 1 << round.saturating_sub(1).min(11);
            thread::sleep(Duration::from_millis(random() % longest_pause));
            let changes = self.changes(folder, &wanted)?;
            if changes.written.is_empty() && changes.stale.is_empty() {
                remove_leftovers(folder);
                return Ok(());
            }
            match self.apply(&changes) {
                Ok(()) => failures.clear(),
                Err(message) => {
                    failures.retain(|earlier| *earlier == message);
                    if failures.len() + 1 == EQUAL_FAILURES {
                        return Err(Diagnostic::error(message));
                    }
                    failures.push(message);
                }
            }
        }
        let message = format!("something else keeps changing `{}`", shown(folder));
        Err(Diagnostic::error(message).help("give each generation its own output folder"))
    }

    fn changes<'a>(
        &mut self,
        folder: &Path,
        wanted: &'a SortedMap<PathBuf, String>,
    ) -> Result<Changes<'a>, Diagnostic> {
        let mut changes = Changes::default();
        for (path, text) in wanted {
            match fs::read(path) {
                Ok(bytes) if bytes == text.as_bytes() => continue,
                Ok(bytes) if is_generated(&bytes) => self.remember(path, bytes),
                Ok(bytes) if !bytes.is_empty() => {
                    let message = format!("`{}` is in the way of generated code", shown(path));
                    return Err(Diagnostic::error(message)
                        .note("gom-build did not write it, so it will not replace it")
                        .help("move it, or choose another output folder"));
                }
                _ => {}
            }
            changes.written.push((path, text));
        }
        let root = folder.join("mod.rs");
        sorted::sort_by_key(&mut changes.written, |&(path, _)| {
            (path == root, path.ends_with("mod.rs"))
        });
        for path in own_files(folder) {
            if wanted.contains_key(&path) || path.extension().is_none_or(|ending| ending != "rs") {
                continue;
            }
            if let Some(bytes) = fs::read(&path).ok().filter(|bytes| is_generated(bytes)) {
                self.remember(&path, bytes);
                changes.stale.push(path);
            }
        }
        Ok(changes)
    }

    fn remember(&mut self, path: &Path, bytes: Vec<u8>) {
        if let Ok(time) = fs::metadata(path).and_then(|data| data.modified()) {
            self.originals.get_or_insert(path.to_owned(), (bytes, time));
        }
    }

    /// Every file is written in full before any is put in place.
    fn apply(&self, changes: &Changes<'_>) -> Result<(), String> {
        let files: Vec<_> = (changes.written.iter())
            .map(|&(path, text)| (path, text, staging(path)))
            .collect();
        let replace = || {
            for (path, text, staged) in &files {
                self.stage(path, text, staged).map_err(failure(path))?;
            }
            let mut files = files.iter();
            files.try_for_each(|(path, _, staged)| fs::rename(staged, path).map_err(failure(path)))
        };
        replace().inspect_err(|_| {
            for (_, _, staged) in &files {
                let _ = fs::remove_file(staged);
            }
        })?;
        let mut stale = changes.stale.iter();
        stale.try_for_each(|path| remove(path).map_err(failure(path)))
    }

    fn contents(&self, folder: &Path) -> Result<SortedMap<PathBuf, String>, Diagnostic> {
        let mut declarations = SortedMap::new();
        let mut files = SortedMap::new();
        for module in self.calls.values().flatten() {
            declarations.insert(&module.rust_name, &*module.declaration);
            for file in &module.files {
                if files
                    .insert(folder.join(&file.path), file.text.clone())
                    .is_some_and(|first| first != file.text)
                {
                    let message = format!(
                        "two calls of `compile` generate different modules named `{}`",
                        module.rust_name
                    );
                    return Err(
                        Diagnostic::error(message).help("rename one, or give it another `out_dir`")
                    );
                }
            }
        }
        let root = emit::root(declarations.values().cloned());
        files.insert(folder.join(root.path), root.text);
        Ok(files)
    }

    fn stage(&self, path: &Path, text: &str, staged: &Path) -> io::Result<()> {
        fs::create_dir_all(path.parent().unwrap_or(path))?;
        let mut file = File::create_new(staged)?;
        file.write_all(text.as_bytes())?;
        match self.originals.get(path) {
            Some((bytes, time)) if bytes == text.as_bytes() => file.set_modified(*time),
            _ => Ok(()),
        }
    }
}

const STAGING_PREFIX: &str = ".gom-build-partial-";

/// A name beside `path` that no other run has.
fn staging(path: &Path) -> PathBuf {
    path.with_file_name(format!("{STAGING_PREFIX}{:016x}", random()))
}

fn is_staged(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default();
    name.to_string_lossy().starts_with(STAGING_PREFIX)
}

fn random() -> u64 {
    RandomState::new().hash_one(())
}

/// The half-written files of a run that was killed. One that is still alive tries again.
fn remove_leftovers(folder: &Path) {
    for path in own_files(folder).iter().filter(|path| is_staged(path)) {
        let _ = remove(path);
    }
}

/// Removes a file, and its folder if that is then empty.
fn remove(path: &Path) -> io::Result<()> {
    match fs::remove_file(path) {
        Ok(()) => drop(path.parent().map(fs::remove_dir)),
        Err(error) if error.kind() == io::ErrorKind::NotFound => {}
        Err(error) => return Err(error),
    }
    Ok(())
}

fn failure(path: &Path) -> impl Fn(io::Error) -> String {
    move |error| format!("cannot write `{}`: {error}", shown(path))
}

/// The files that could be ours: those in a module's folder, and staged ones at the root. A folder
/// that holds modules is another output folder.
fn own_files(folder: &Path) -> Vec<PathBuf> {
    let entries = |folder: &Path| -> Vec<PathBuf> {
        fs::read_dir(folder)
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.path())
            .collect()
    };
    let top = entries(folder);
    let modules = top.iter().map(|module| entries(module));
    let files = modules.filter(|files| !files.iter().any(|file| is_generated_module(file)));
    let staged = top.iter().filter(|path| is_staged(path)).cloned();
    files.flatten().chain(staged).collect()
}

fn is_generated_module(folder: &Path) -> bool {
    fs::read(folder.join("mod.rs")).is_ok_and(|bytes| is_generated(&bytes))
}

fn is_generated(bytes: &[u8]) -> bool {
    let first_line = bytes
        .split(|&byte| byte == b'\n')
        .next()
        .unwrap_or_default();
    let first_line = String::from_utf8_lossy(first_line);
    first_line.contains("@generated") && first_line.contains("gom-build")
}
