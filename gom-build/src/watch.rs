//! Which paths Cargo should watch.
//!
//! Cargo runs the script if a path is missing, or newer than the start of the last run. For a folder
//! it looks at everything below, through links. So a missing file can be watched only by way of its
//! folder, and anything that the build writes would never settle.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::disk::{Disk, is_target_folder, resolved};
use crate::source::shown;

/// The folders of a build.
pub struct Build<'a> {
    /// Where Cargo starts a relative path.
    pub package: &'a Path,
    /// `OUT_DIR`
    pub scratch: &'a Path,
    pub output: &'a Path,
}

#[derive(Default)]
pub struct Watch {
    pub paths: BTreeSet<String>,
    /// A scanned folder that cannot be watched.
    pub unwatched: Option<String>,
}

impl Watch {
    pub fn new(disk: &Disk, build: &Build<'_>) -> Self {
        let (inputs, mut watch) = (&disk.inputs, Self::default());
        let written = [build.scratch, build.output].map(resolved);
        // What is in `OUT_DIR` is the script's own work, and new on each run.
        let is_source = |path: &PathBuf| !resolved(path).starts_with(&written[0]);
        let absolute = |paths: &BTreeSet<PathBuf>| -> Vec<PathBuf> {
            let paths = paths.iter().map(|path| disk.absolute(path));
            paths.filter(is_source).collect()
        };
        let (read, missing) = (absolute(&inputs.read), absolute(&inputs.missing));
        for folder in absolute(&inputs.scanned) {
            if !watch.add(&folder, build, &written) && watch.unwatched.is_none() {
                watch.unwatched = Some(shown(from_package(&folder, build)));
            }
        }
        let links = read.iter().flat_map(|file| links_to(file, build));
        let homes = missing.iter().filter_map(|file| home_of(file, build));
        let others: BTreeSet<_> = links
            .chain(homes)
            .chain(read.iter().map(|file| &**file))
            .collect();
        for path in others {
            watch.add(path, build, &written);
        }
        watch
    }

    /// Watches `path`, or a folder around it if a line of text cannot name it. False if it cannot.
    fn add(&mut self, path: &Path, build: &Build<'_>, written: &[PathBuf]) -> bool {
        let named = path.ancestors().find_map(|path| {
            let text = from_package(path, build).to_str()?;
            (text == text.trim_end() && !text.contains('\n')).then_some((path, text))
        });
        let Some((_, text)) = named.filter(|(path, _)| !leads_to_a_build(path, written)) else {
            return false;
        };
        self.paths.insert(text.to_owned());
        true
    }
}

/// Relative if it can be, so that moving the checkout changes nothing.
fn from_package<'p>(path: &'p Path, build: &Build<'_>) -> &'p Path {
    match path.strip_prefix(build.package) {
        Ok(inside) if inside.as_os_str().is_empty() => Path::new("."),
        Ok(inside) => inside,
        Err(_) => path,
    }
}

/// What shows that a link of the package's now leads to an older file. Cargo sees the time of a link
/// only when it walks a folder.
fn links_to<'p>(file: &'p Path, build: &Build<'_>) -> impl Iterator<Item = &'p Path> {
    let steps = file.ancestors().take_while(|&path| path != build.package);
    steps
        .filter(|path| path.starts_with(build.package) && path.is_symlink())
        .filter_map(move |link| {
            if link == file {
                link.parent()
            } else {
                Some(link)
            }
        })
}

/// The folder that changes when `file` appears. Beyond the package, one further up could be anything.
fn home_of<'p>(file: &'p Path, build: &Build<'_>) -> Option<&'p Path> {
    let home = file.ancestors().find(|folder| folder.is_dir())?;
    let is_near =
        Some(home) == file.parent() || resolved(home).starts_with(resolved(build.package));
    is_near.then_some(home)
}

fn leads_to_a_build(path: &Path, written: &[PathBuf]) -> bool {
    let (mut pending, mut seen) = (vec![path.to_owned()], BTreeSet::new());
    while let Some(path) = pending.pop() {
        let Ok(entries) = fs::read_dir(&path) else {
            continue;
        };
        let folder = resolved(&path);
        if is_target_folder(&folder) || written.iter().any(|inner| inner.starts_with(&folder)) {
            return true;
        }
        if seen.insert(folder) {
            pending.extend(entries.flatten().map(|entry| entry.path()));
        }
    }
    false
}
