#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod cargo;
mod check;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod compile;
mod config;
mod decode;
mod diagnostic;
mod disk;
mod emit;
mod error;
#[cfg(feature = "cli")]
mod format;
mod guarantees;
mod load;
mod lower;
#[cfg(feature = "cli")]
mod lsp;
mod model;
mod names;
mod output;
mod rewriting;
mod sorted;
mod source;
mod syntax;
#[cfg(test)]
mod tests;
mod watch;

pub use config::Config;
pub use error::Error;

/// Compiles the files that `pattern` matches, and those that they import, into `OUT_DIR/gom`.
///
/// The pattern starts from the package's folder, and may hold `*`, `?`, `[a-z]` and `**`. Cargo
/// gets the warnings, and is told to run the build script again when an input changes. A build
/// script may call this more than once.
///
/// ```no_run
/// fn main() -> Result<(), gom_build::Error> {
///     gom_build::compile("spec/*.gom")
/// }
/// ```
///
/// # Errors
///
/// If no file matches, if a module has errors, or if a file cannot be read or written. The build
/// then fails, even if the script ignores the error.
pub fn compile(pattern: impl AsRef<std::path::Path>) -> Result<(), Error> {
    Config::new().compile(pattern)
}
