//! Finds and reads the input files, and remembers what a rebuild depends on.

use std::collections::BTreeSet;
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
    /// The files that were read, and the folders in which a new file could match.
    pub watched: BTreeSet<PathBuf>,
}

impl Disk {
    pub fn new(base: PathBuf) -> Self {
        Self {
            base,
            watched: BTreeSet::new(),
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
        let wildcard = glob::Pattern::new(&text).map_err(|error| {
            Diagnostic::error(format!("`{text}` is not a valid pattern: {}", error.msg))
        })?;
        let Ok(entries) = fs::read_dir(self.absolute(&path)) else {
            return Ok(());
        };
        self.watched.insert(path.clone());
        for entry in entries.flatten() {
            let name = entry.file_name();
            // Editors keep hidden copies of sources, and so does Cargo's target folder.
            let is_hidden = name.as_encoded_bytes().starts_with(b".") && !text.starts_with('.');
            if is_hidden || is_target_folder(&entry.path()) {
                continue;
            }
            if text == "**" && entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                self.walk(path.join(name), pattern, found)?;
            } else if text != "**" && wildcard.matches(&name.to_string_lossy()) {
                self.walk(path.join(name), rest, found)?;
            }
        }
        if text == "**" {
            self.walk(path, rest, found)?;
        }
        Ok(())
    }
}

pub fn is_target_folder(path: &Path) -> bool {
    path.join("CACHEDIR.TAG").exists()
}

impl Files for Disk {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::new();
        let file = File::open(self.absolute(path))?;
        self.watched.insert(path.to_owned());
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
