//! What a build script tells Cargo.

use std::io::{self, Write};

use crate::Error;
use crate::watch::Watch;

pub fn report(watch: &Watch, warnings: &str, error: Option<&Error>) {
    let paths = watch.paths.iter();
    let mut lines: Vec<_> = paths
        .map(|path| format!("cargo:rerun-if-changed={path}"))
        .collect();
    lines.extend(watch.unwatched.iter().map(|folder| {
        format!(
            "cargo:warning=a new module in `{folder}` will go unnoticed, since Cargo cannot watch \
            a folder that the build writes to: give the modules a folder of their own, or name each file"
        )
    }));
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
