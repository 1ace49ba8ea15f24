//! Finds and reads the input files, and remembers what a rebuild depends on.

use std::collections::{BTreeSet, VecDeque};
use std::ffi::OsString;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Component, Path, PathBuf};

use crate::diagnostic::Diagnostic;
use crate::load::{Files, MAX_FILE_BYTES};
use crate::source::shown;

/// The file system. Paths stay relative to `base` where they can, so that they read the same in
/// every checkout.
pub struct Disk {
    base: PathBuf,
    pub inputs: Inputs,
}

/// All that the output depends on.
#[derive(Default)]
pub struct Inputs {
    /// The files that were read.
    pub read: BTreeSet<PathBuf>,
    /// The folders in which a new file could match a wildcard.
    pub scanned: BTreeSet<PathBuf>,
    /// The files that were sought, and would have been read had they been there.
    pub missing: BTreeSet<PathBuf>,
}

impl Disk {
    pub fn new(base: PathBuf) -> Self {
        Self {
            base,
            inputs: Inputs::default(),
        }
    }

    pub fn absolute(&self, path: &Path) -> PathBuf {
        self.base.join(path)
    }

    pub fn relative(&self, path: &Path) -> PathBuf {
        let components = path.strip_prefix(&self.base).unwrap_or(path).components();
        components
            .filter(|&component| component != Component::CurDir)
            .collect()
    }

    /// The files that a pattern matches, of which there must be one.
    pub fn expand(&mut self, pattern: &Path) -> Result<Vec<PathBuf>, Diagnostic> {
        let relative = self.relative(pattern);
        let components: Vec<_> = relative.components().collect();
        let mut found = BTreeSet::new();
        self.walk(PathBuf::new(), &components, &mut found)?;
        if found.is_empty() {
            let is_folder = self.absolute(&relative).is_dir();
            return Err(
                Diagnostic::error(format!("no file matches `{}`", shown(pattern)))
                    .note(format!("looked for `{}`", shown(&self.absolute(&relative))))
                    .maybe_help(is_folder.then(|| {
                        format!(
                            "that is a folder: write `{}`",
                            shown(&pattern.join("*.gom"))
                        )
                    })),
            );
        }
        Ok(found.into_iter().collect())
    }

    fn walk(
        &mut self,
        path: PathBuf,
        pattern: &[Component<'_>],
        found: &mut BTreeSet<PathBuf>,
    ) -> Result<(), Diagnostic> {
        let Some((next, rest)) = pattern.split_first() else {
            if self.absolute(&path).is_file() {
                found.insert(path);
            }
            return Ok(());
        };
        // A name that exists is meant as it is, even with brackets in it.
        let text = next.as_os_str().to_string_lossy();
        if !text.contains(['*', '?', '[']) || self.absolute(&path.join(next)).exists() {
            return self.walk(path.join(next), rest, found);
        }
        if text == "**" {
            let folders = self.folders_below(path);
            return (folders.into_iter()).try_for_each(|folder| self.walk(folder, rest, found));
        }
        let wildcard = glob::Pattern::new(&text).map_err(|error| {
            Diagnostic::error(format!("`{text}` is not a valid pattern: {}", error.msg))
        })?;
        for name in self.scan(&path, text.starts_with('.')) {
            if wildcard.matches(&name.to_string_lossy()) {
                self.walk(path.join(name), rest, found)?;
            }
        }
        Ok(())
    }

    /// `root` and the folders below it, each once, by a path with as few links as can be.
    fn folders_below(&mut self, root: PathBuf) -> Vec<PathBuf> {
        let (mut pending, mut seen) = (VecDeque::from([root]), BTreeSet::new());
        let mut folders = Vec::new();
        while let Some(folder) = pending.pop_front() {
            if !seen.insert(resolved(&self.absolute(&folder))) {
                continue;
            }
            for name in self.scan(&folder, false) {
                let path = folder.join(name);
                match self.absolute(&path) {
                    other if !other.is_dir() => {}
                    link if link.is_symlink() => pending.push_back(path),
                    _ => pending.push_front(path),
                }
            }
            folders.push(folder);
        }
        folders
    }

    /// The names in a folder that a wildcard can match, in order.
    fn scan(&mut self, folder: &Path, takes_hidden: bool) -> BTreeSet<OsString> {
        let Ok(entries) = fs::read_dir(self.absolute(folder)) else {
            return BTreeSet::new();
        };
        self.inputs.scanned.insert(folder.to_owned());
        // Editors keep hidden copies of sources, and so does Cargo's target folder.
        (entries.flatten())
            .filter(|entry| !is_target_folder(&entry.path()))
            .map(|entry| entry.file_name())
            .filter(|name| takes_hidden || !name.as_encoded_bytes().starts_with(b"."))
            .collect()
    }
}

/// The one spelling of a path, without links, whether or not its end exists.
pub fn resolved(path: &Path) -> PathBuf {
    if let Ok(real) = path.canonicalize() {
        return real;
    }
    let mut components = path.components();
    let (last, mut parent) = (components.next_back(), components.as_path().to_owned());
    let Some(last) = last else { return parent };
    parent = resolved(&parent);
    match last {
        Component::ParentDir => drop(parent.pop()),
        _ => parent.push(last),
    }
    parent.canonicalize().unwrap_or(parent)
}

pub fn is_target_folder(path: &Path) -> bool {
    path.join("CACHEDIR.TAG").exists()
}

impl Files for Disk {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        let file = File::open(self.absolute(path)).inspect_err(|_| {
            self.inputs.missing.insert(path.to_owned());
        })?;
        self.inputs.read.insert(path.to_owned());
        file.take(MAX_FILE_BYTES as u64 + 1)
            .read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn modules_in(&self, folder: &Path) -> Vec<String> {
        let entries = fs::read_dir(self.absolute(folder))
            .into_iter()
            .flatten()
            .flatten();
        let modules = entries
            .filter_map(|entry| Some(entry.file_name().to_str()?.strip_suffix(".gom")?.to_owned()));
        modules.collect()
    }
}
