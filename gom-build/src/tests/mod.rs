//! Tests of the pipeline on files in memory.

mod diagnostics;
#[cfg(feature = "cli")]
mod format;
mod hooks;
mod language;
mod layout;
mod lowering;
mod robustness;

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};

use crate::compile::{self, Outcome};
use crate::load::Files;
use crate::model::{Operator, Program};
use crate::source::Sources;

struct Memory(BTreeMap<PathBuf, Vec<u8>>);

impl Memory {
    /// The text is `Main.gom`, up to a line `//- Other.gom` that starts another file.
    fn of(text: &str) -> Self {
        let mut parts = text.split("\n//- ");
        let main = parts.next().map(|text| ("Main.gom", text));
        let files = main
            .into_iter()
            .chain(parts.filter_map(|part| part.split_once('\n')));
        Self(
            files
                .map(|(name, text)| (name.into(), text.into()))
                .collect(),
        )
    }

    /// Compiles `Main.gom` and the files of the folder `also`.
    fn analyze<T: Send>(mut self, then: impl FnOnce(&Program, &Sources) -> T + Send) -> Outcome<T> {
        let inputs = self
            .0
            .keys()
            .filter(|path| path.ends_with("Main.gom") || path.starts_with("also"));
        compile::analyze(&inputs.cloned().collect::<Vec<_>>(), &[], &mut self, then)
    }

    /// Every warning and error.
    fn report(self) -> String {
        let Outcome { result, warnings } = self.analyze(|_, _| ());
        warnings
            + &result
                .err()
                .map_or(String::new(), |error| format!("{error}\n"))
    }
}

impl Files for Memory {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        self.0
            .get(path)
            .cloned()
            .ok_or(io::ErrorKind::NotFound.into())
    }

    fn modules_in(&self, _: &Path) -> Vec<String> {
        let names = self.0.keys().filter_map(|path| path.file_stem()?.to_str());
        names.map(str::to_owned).collect()
    }
}

/// Looks at a program that must have no error and no warning.
#[track_caller]
fn inspect<T: Send>(text: &str, look: impl FnOnce(&Program) -> T + Send) -> T {
    let outcome = Memory::of(text).analyze(|program, _| look(program));
    assert_eq!(outcome.warnings, "");
    outcome.result.unwrap()
}

fn operator<'p>(program: &'p Program, name: &str) -> &'p Operator {
    program
        .operators
        .iter()
        .find(|operator| operator.name == name)
        .unwrap()
}

/// The `.gom` files in a folder of `tests/ui`, with their text.
fn cases(folder: &str) -> Vec<(PathBuf, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("tests/ui")
        .join(folder);
    let paths = std::fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let mut cases: Vec<_> = paths
        .filter(|path| path.extension().is_some_and(|extension| extension == "gom"))
        .map(|path| (path.clone(), std::fs::read_to_string(path).unwrap()))
        .collect();
    cases.sort();
    assert!(!cases.is_empty());
    cases
}
