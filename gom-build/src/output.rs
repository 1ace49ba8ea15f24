//! Brings an output folder up to date.
//!
//! The folder ends up with what this process has generated for it, over all its calls, and nothing
//! older. A file that gom-build did not write is never changed or removed.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;

use crate::diagnostic::Diagnostic;
use crate::emit::{self, ModuleOutput};
use crate::source::shown;

/// A build script may call `compile` several times, and no call knows whether it is the last.
static FOLDERS: Mutex<BTreeMap<PathBuf, Folder>> = Mutex::new(BTreeMap::new());

#[derive(Default)]
struct Folder {
    /// The modules of each call, by its patterns.
    calls: BTreeMap<Vec<PathBuf>, Vec<ModuleOutput>>,
    /// The files that were there at first. One that a later call brings back keeps its old time.
    originals: BTreeMap<PathBuf, (Vec<u8>, SystemTime)>,
}

pub fn write(
    path: &Path,
    patterns: &[PathBuf],
    modules: Vec<ModuleOutput>,
) -> Result<(), Diagnostic> {
    let mut folders = FOLDERS.lock().unwrap_or_else(PoisonError::into_inner);
    let folder = folders.entry(path.to_owned()).or_default();
    folder.calls.insert(patterns.to_owned(), modules);
    let written = folder.update(path);
    if written.is_err() {
        folder.calls.remove(patterns);
    }
    written
}

impl Folder {
    fn update(&mut self, folder: &Path) -> Result<(), Diagnostic> {
        let mut wanted = self.contents(folder)?;
        let mut stale = Vec::new();
        for path in rust_files(folder) {
            let Ok(bytes) = fs::read(&path) else { continue };
            match (wanted.get(&path), is_generated(&bytes)) {
                (Some(text), _) if text.as_bytes() == bytes => drop(wanted.remove(&path)),
                (Some(_), false) if !bytes.is_empty() => {
                    return Err(Diagnostic::error(format!(
                        "`{}` is in the way of generated code",
                        shown(&path)
                    ))
                    .note("gom-build did not write it, so it will not replace it")
                    .help("move it, or choose another output folder"));
                }
                (_, false) => {}
                (text, true) => {
                    stale.extend(text.is_none().then(|| path.clone()));
                    if let Ok(time) = fs::metadata(&path).and_then(|data| data.modified()) {
                        self.originals.entry(path).or_insert((bytes, time));
                    }
                }
            }
        }
        // Every file is written in full before any is put in place.
        let staged = wanted
            .iter()
            .try_for_each(|(path, text)| self.stage(path, text).map_err(failure(path)));
        let replaced = staged.and_then(|()| {
            for path in &stale {
                fs::remove_file(path).map_err(failure(path))?;
                // This fails unless the module's folder is now empty.
                let _ = path.parent().map(fs::remove_dir);
            }
            wanted
                .keys()
                .try_for_each(|path| fs::rename(staging(path), path).map_err(failure(path)))
        });
        if replaced.is_err() {
            wanted
                .keys()
                .for_each(|path| drop(fs::remove_file(staging(path))));
        }
        replaced
    }

    fn contents(&self, folder: &Path) -> Result<BTreeMap<PathBuf, String>, Diagnostic> {
        let mut declarations = BTreeMap::new();
        let mut files = BTreeMap::new();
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
        let root = emit::root(declarations.into_values());
        files.insert(folder.join(root.path), root.text);
        Ok(files)
    }

    fn stage(&self, path: &Path, text: &str) -> io::Result<()> {
        fs::create_dir_all(path.parent().unwrap_or(path))?;
        fs::write(staging(path), text)?;
        match self.originals.get(path) {
            Some((bytes, time)) if bytes == text.as_bytes() => File::options()
                .write(true)
                .open(staging(path))?
                .set_modified(*time),
            _ => Ok(()),
        }
    }
}

fn staging(path: &Path) -> PathBuf {
    path.with_extension("rs.partial")
}

fn failure(path: &Path) -> impl Fn(io::Error) -> Diagnostic {
    move |error| Diagnostic::error(format!("cannot write `{}`: {error}", shown(path)))
}

/// The files that could be ours: the root, and those in a module's folder. A folder that holds
/// folders is another output folder, or not ours at all.
fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let entries = |folder: &Path| -> Vec<PathBuf> {
        fs::read_dir(folder)
            .into_iter()
            .flatten()
            .flatten()
            .map(|entry| entry.path())
            .collect()
    };
    let modules = entries(folder).into_iter().map(|module| entries(&module));
    let files = modules
        .filter(|files| !files.iter().any(|file| is_generated_module(file)))
        .flatten();
    let rust = files.filter(|file| file.extension().is_some_and(|extension| extension == "rs"));
    rust.chain([folder.join("mod.rs")]).collect()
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
