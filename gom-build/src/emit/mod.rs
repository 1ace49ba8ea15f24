//! From the checked program to Rust text.

use crate::model::Program;
use crate::source::Sources;

/// What the output depends on besides the program.
pub struct Options {
    /// The path of gom-rt, such as `::gom_rt`.
    pub runtime: String,
    pub includes: Includes,
}

/// How one generated file names another.
pub enum Includes {
    /// Through `env!("OUT_DIR")` and this folder below it, which is the form that editors follow.
    OutDir(String),
    /// Relative to the including file, for output that is checked in.
    Relative,
}

/// A generated file. Its path is below the output folder and has forward slashes.
pub struct File {
    pub path: String,
    pub text: String,
}

/// The output for one Gom module.
pub struct ModuleOutput {
    pub rust_name: String,
    /// The module's part of the root file.
    pub declaration: String,
    pub files: Vec<File>,
}

/// The output for each module that is not another crate's.
pub fn modules(_program: &Program, _sources: &Sources, _options: &Options) -> Vec<ModuleOutput> {
    Vec::new()
}

/// The root `mod.rs` for these declarations, which may come from several runs.
pub fn root<'a>(declarations: impl IntoIterator<Item = &'a str>) -> File {
    File {
        path: "mod.rs".to_owned(),
        text: declarations.into_iter().collect(),
    }
}
