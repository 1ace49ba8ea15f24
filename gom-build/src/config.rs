//! The options of a run, and the run itself.

use std::env;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use crate::compile::{self, Outcome};
use crate::diagnostic::Diagnostic;
use crate::disk::Disk;
use crate::emit::{Includes, Options};
use crate::load::ImportFolder;
use crate::source::shown;
use crate::watch::{Build, Watch};
use crate::{Error, cargo, output};

/// How to compile, where [`compile`](crate::compile()) is not enough.
///
/// ```no_run
/// gom_build::Config::new()
///     .import_dir("../shared-specs")
///     .compile("spec/*.gom")?;
/// # Ok::<(), gom_build::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Config {
    base_dir: Option<PathBuf>,
    out_dir: Option<PathBuf>,
    pub(crate) folders: Vec<ImportFolder>,
    runtime_path: Option<String>,
}

impl Config {
    /// The defaults, which suit a build script.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a folder in which to look for an imported module, as `<Name>.gom`.
    ///
    /// The compiled files come first, then the importer's own folder, then these in the order in
    /// which they were added. A module that is found here is generated with the others.
    pub fn import_dir(&mut self, dir: impl AsRef<Path>) -> &mut Self {
        self.add_folder(dir.as_ref(), None)
    }

    /// Adds a folder of modules that another crate has compiled, and includes at `rust_path`.
    ///
    /// Nothing is generated for them: their sorts are that crate's types, and building their terms
    /// runs that crate's hooks.
    ///
    /// ```no_run
    /// // The crate `logic` has `links = "logic"`, and its build script prints
    /// // `cargo::metadata=spec=<its spec folder>`.
    /// let spec = std::env::var_os("DEP_LOGIC_SPEC").unwrap();
    /// gom_build::Config::new()
    ///     .extern_dir(spec, "::logic")
    ///     .compile("spec/*.gom")?;
    /// # Ok::<(), gom_build::Error>(())
    /// ```
    pub fn extern_dir(&mut self, dir: impl AsRef<Path>, rust_path: &str) -> &mut Self {
        self.add_folder(dir.as_ref(), Some(absolute_path(rust_path)))
    }

    fn add_folder(&mut self, path: &Path, external_root: Option<String>) -> &mut Self {
        self.folders.push(ImportFolder {
            path: path.to_owned(),
            external_root,
        });
        self
    }

    /// Writes to this folder in place of `OUT_DIR/gom`. The file to include is its `mod.rs`.
    ///
    /// Files that an earlier run generated there are removed; other files are left alone.
    pub fn out_dir(&mut self, dir: impl AsRef<Path>) -> &mut Self {
        self.out_dir = Some(dir.as_ref().to_owned());
        self
    }

    /// The folder that relative paths start from, in place of `CARGO_MANIFEST_DIR`.
    pub fn base_dir(&mut self, dir: impl AsRef<Path>) -> &mut Self {
        self.base_dir = Some(dir.as_ref().to_owned());
        self
    }

    /// The path by which generated code reaches gom-rt, in place of `::gom_rt`: for a dependency
    /// that is renamed, or that another crate re-exports.
    pub fn runtime_path(&mut self, rust_path: &str) -> &mut Self {
        self.runtime_path = Some(absolute_path(rust_path));
        self
    }

    /// Compiles the files that `pattern` matches, as [`compile`](crate::compile()) does.
    ///
    /// # Errors
    ///
    /// If no file matches, if a module has errors, or if a file cannot be read or written.
    pub fn compile(&self, pattern: impl AsRef<Path>) -> Result<(), Error> {
        let cargo_out = env::var_os("OUT_DIR").map(PathBuf::from);
        let mut disk = self.disk();
        let Some((folder, includes)) = self.destination(&disk, cargo_out.as_deref()) else {
            let error = Diagnostic::error("`OUT_DIR` is not set");
            return Err(Error::general(
                error.help("call this from a build script, or set `Config::out_dir`"),
            ));
        };
        let patterns = [pattern.as_ref().to_owned()];
        let Outcome { result, warnings } = self.run(&mut disk, &patterns, Some(&folder), includes);
        if let Some(scratch) = &cargo_out {
            let build = Build {
                package: &package_folder(),
                scratch,
                output: &folder,
            };
            let watch = Watch::new(&disk, &build);
            cargo::report(&watch, &warnings, result.as_ref().err());
        } else {
            let _ = io::stderr().write_all(warnings.as_bytes());
        }
        result
    }

    pub(crate) fn disk(&self) -> Disk {
        let base = package_folder();
        Disk::new(
            self.base_dir
                .as_ref()
                .map_or_else(|| base.clone(), |dir| base.join(dir)),
        )
    }

    fn destination(&self, disk: &Disk, cargo_out: Option<&Path>) -> Option<(PathBuf, Includes)> {
        let Some(dir) = &self.out_dir else {
            return Some((cargo_out?.join("gom"), Includes::OutDir("gom".to_owned())));
        };
        let folder = disk.absolute(dir);
        let below = cargo_out.and_then(|out| folder.strip_prefix(out).ok());
        let includes = below.map_or(Includes::Relative, |below| Includes::OutDir(shown(below)));
        Some((folder, includes))
    }

    /// Compiles, and writes to `folder` if there is one.
    pub(crate) fn run(
        &self,
        disk: &mut Disk,
        patterns: &[PathBuf],
        folder: Option<&Path>,
        includes: Includes,
    ) -> Outcome<()> {
        let inputs = self.check_paths().and_then(|()| {
            patterns
                .iter()
                .map(|pattern| disk.expand(pattern))
                .collect()
        });
        let inputs: Vec<Vec<PathBuf>> = match inputs {
            Ok(inputs) => inputs,
            Err(error) => {
                return Outcome {
                    result: Err(Error::general(error)),
                    warnings: String::new(),
                };
            }
        };
        let mut folders = self.folders.clone();
        for folder in &mut folders {
            folder.path = disk.relative(&folder.path);
        }
        let runtime = self
            .runtime_path
            .as_deref()
            .unwrap_or("::gom_rt")
            .to_owned();
        let Outcome { result, warnings } = compile::generate(
            &inputs.concat(),
            &folders,
            disk,
            &Options { runtime, includes },
        );
        let result = result.and_then(|modules| {
            folder.map_or(Ok(()), |folder| {
                let call = patterns.iter().map(|pattern| disk.absolute(pattern));
                output::write(folder, call.collect(), modules).map_err(Error::general)
            })
        });
        Outcome { result, warnings }
    }

    fn check_paths(&self) -> Result<(), Diagnostic> {
        let is_name = |segment: &str| {
            let name = segment.strip_prefix("r#").unwrap_or(segment);
            name.starts_with(|c: char| !c.is_numeric())
                && name.chars().all(|c| c.is_alphanumeric() || c == '_')
        };
        let roots = self
            .folders
            .iter()
            .filter_map(|folder| folder.external_root.as_ref());
        let mut paths = roots
            .chain(&self.runtime_path)
            .map(|path| path.strip_prefix("::").unwrap_or(path));
        let wrong = paths.find(|path| {
            !path.split("::").all(is_name)
                || matches!(path.split("::").next(), Some("self" | "super"))
        });
        wrong.map_or(Ok(()), |path| {
            let error = Diagnostic::error(format!(
                "`{}` is not an absolute Rust path",
                path.escape_debug()
            ));
            Err(error.help("write it as in `::my_runtime` or `crate::deps::gom_rt`"))
        })
    }
}

fn package_folder() -> PathBuf {
    let package = env::var_os("CARGO_MANIFEST_DIR").map(PathBuf::from);
    package
        .or_else(|| env::current_dir().ok())
        .unwrap_or_default()
}

/// With `::` before a crate's name, so that no generated item can hide it.
fn absolute_path(path: &str) -> String {
    match path.split("::").next() {
        Some("" | "crate") => path.to_owned(),
        _ => format!("::{path}"),
    }
}
