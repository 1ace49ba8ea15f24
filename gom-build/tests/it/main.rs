//! gom-build's public interface, on real folders.

mod cli;
mod format;
mod guarantees;
mod inputs;
mod lsp;
mod output;

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use gom_build::{Config, Error};
use tempfile::TempDir;

/// A package's folder, whose output goes to `out`.
struct Project(TempDir);

impl Project {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    fn write(&self, path: &str, text: &str) -> &Self {
        let path = self.path(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    /// Writes a module, named after its file, with one sort.
    fn module(&self, path: &str, imports: &str, sort: &str) -> &Self {
        let name = Path::new(path).file_stem().unwrap().to_str().unwrap();
        self.write(
            path,
            &format!("module {name} imports {imports} abstract syntax {sort} = new{sort}()"),
        )
    }

    fn config(&self) -> Config {
        let mut config = Config::new();
        config.base_dir(self.0.path()).out_dir("out");
        config
    }

    fn compile(&self, pattern: &str) -> Result<(), Error> {
        self.config().compile(pattern)
    }

    /// The text of an error, with `$ROOT` for the folder.
    fn error(&self, result: Result<(), Error>) -> String {
        let text = result.unwrap_err().to_string();
        let (_, errors) = text.split_once("\n\n").unwrap();
        errors.replace(self.0.path().to_str().unwrap(), "$ROOT")
    }

    /// Each file of the output, with its text.
    fn output(&self) -> BTreeMap<String, String> {
        let root = self.path("out");
        let mut pending = vec![root.clone()];
        let mut files = BTreeMap::new();
        while let Some(path) = pending.pop() {
            if let Ok(entries) = fs::read_dir(&path) {
                pending.extend(entries.map(|entry| entry.unwrap().path()));
            } else if let Ok(text) = fs::read_to_string(&path) {
                let name = path.strip_prefix(&root).unwrap().to_str().unwrap();
                files.insert(name.replace('\\', "/"), text);
            }
        }
        files
    }

    fn output_names(&self) -> String {
        self.output().into_keys().collect::<Vec<_>>().join(" ")
    }
}
