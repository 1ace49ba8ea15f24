//! What a build script tells Cargo.

use std::io::{self, Write};
use std::path::Path;

use crate::Error;
use crate::disk::{Disk, is_target_folder};

pub fn report(disk: &Disk, output: &Path, warnings: &str, error: Option<&Error>) {
    let mut lines = Vec::new();
    for path in &disk.watched {
        // Cargo watches all that is in a folder, so one that a build writes to would never settle.
        let absolute = disk.absolute(path);
        if holds(&absolute, output) || is_target_folder(&absolute.join("target")) {
            continue;
        }
        let path = if path.as_os_str().is_empty() {
            Some(".")
        } else {
            path.to_str()
        };
        let path = path.filter(|path| !path.contains('\n'));
        lines.extend(path.map(|path| format!("cargo:rerun-if-changed={path}")));
    }
    let warnings = warnings.lines().filter(|line| !line.is_empty());
    lines.extend(warnings.map(|line| {
        format!(
            "cargo:warning={}",
            line.strip_prefix("warning: ").unwrap_or(line)
        )
    }));
    // These fail the build even if the script ignores its `Result`.
    let errors = error.into_iter().flat_map(|error| &error.summaries);
    lines.extend(errors.map(|summary| format!("cargo::error={summary}")));
    // With nobody reading, there is nobody to tell.
    let _ = writeln!(io::stdout(), "{}", lines.join("\n"));
}

fn holds(folder: &Path, inner: &Path) -> bool {
    let existing = inner.ancestors().find_map(|path| path.canonicalize().ok());
    matches!((folder.canonicalize(), existing), (Ok(folder), Some(inner)) if inner.starts_with(&folder))
}
