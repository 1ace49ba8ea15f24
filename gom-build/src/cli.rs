//! The `gom` command. It is public only so that the binary can call it.

use std::collections::BTreeSet;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::{env, thread};

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use crate::compile::{Outcome, STACK_BYTES};
use crate::disk::resolved;
use crate::emit::Includes;
use crate::format::file::{self, Mode};
use crate::source::{Sources, shown};
use crate::{Config, lsp};

const EXIT_CODES: &str = "Exits with 0 on success, 1 if a module has errors or a file cannot be \
    read or written,\nand 2 if the command line is wrong.";

const FMT_EXIT_CODES: &str = "Exits with 0 on success, 1 if a file has a syntax error, cannot be read \
    or written,\nor fails --check, and 2 if the command line is wrong.";

pub fn main() -> ExitCode {
    let matches = command().get_matches();
    match matches.subcommand() {
        Some(("fmt", arguments)) => on_large_stack(|| fmt(arguments)),
        Some(("lsp", arguments)) => on_large_stack(|| lsp(arguments)),
        Some((_, arguments)) => compile(arguments),
        None => ExitCode::from(2),
    }
}

fn on_large_stack(run: impl FnOnce() -> ExitCode + Send) -> ExitCode {
    thread::scope(|scope| {
        let builder = thread::Builder::new().stack_size(STACK_BYTES);
        match builder.spawn_scoped(scope, run) {
            Ok(thread) => thread.join().unwrap_or(ExitCode::FAILURE),
            Err(error) => {
                let _ = writeln!(io::stderr(), "error: cannot start a thread: {error}");
                ExitCode::FAILURE
            }
        }
    })
}

/// A file that fails does not stop the others.
fn fmt(arguments: &ArgMatches) -> ExitCode {
    let mode = match arguments.get_flag("check") {
        true => Mode::Check,
        false => Mode::Rewrite,
    };
    let (mut disk, mut code) = (config(arguments).disk(), ExitCode::SUCCESS);
    let mut fail = |out: &mut dyn Write, text: String| {
        let _ = out.write_all(text.as_bytes());
        code = ExitCode::FAILURE;
    };
    let mut paths = BTreeSet::new();
    for pattern in values::<PathBuf>(arguments, "files") {
        match disk.expand(pattern) {
            Ok(found) => paths.extend(found),
            Err(error) => fail(&mut io::stderr(), error.render(&Sources::default())),
        }
    }
    for path in paths {
        match file::format(&mut disk, &path, mode) {
            Ok(Some(line)) if mode == Mode::Check => {
                fail(
                    &mut io::stdout(),
                    format!("{}:{line}: not formatted\n", shown(&path)),
                );
            }
            Ok(_) => {}
            Err(error) => fail(&mut io::stderr(), error),
        }
    }
    code
}

fn lsp(arguments: &ArgMatches) -> ExitCode {
    let config = config(arguments);
    let (disk, mut folders) = (config.disk(), config.folders);
    for folder in &mut folders {
        folder.path = resolved(&disk.absolute(&folder.path));
    }
    lsp::serve(folders).unwrap_or_else(|error| {
        let _ = writeln!(io::stderr(), "error: {error}");
        ExitCode::FAILURE
    })
}

fn compile(arguments: &ArgMatches) -> ExitCode {
    let config = config(arguments);
    let mut disk = config.disk();
    let patterns: Vec<PathBuf> = values(arguments, "files").cloned().collect();
    let folder = values::<PathBuf>(arguments, "out")
        .next()
        .map(|out| disk.absolute(out));
    let Outcome { result, warnings } =
        config.run(&mut disk, &patterns, folder.as_deref(), Includes::Relative);
    let _ = io::stderr().write_all(warnings.as_bytes());
    match result {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            let _ = writeln!(io::stderr(), "{error}");
            ExitCode::FAILURE
        }
    }
}

fn command() -> Command {
    let path = |name: &'static str, value: &'static str| {
        Arg::new(name)
            .value_name(value)
            .value_parser(value_parser!(PathBuf))
    };
    let inputs = [
        path("files", "FILE")
            .help("A .gom file, or a pattern such as 'spec/**/*.gom'")
            .required(true)
            .num_args(1..),
        path("import-dir", "DIR")
            .help("Also look for imported modules in DIR")
            .short('I')
            .long("import-dir")
            .action(ArgAction::Append),
        Arg::new("extern")
            .help("The modules in DIR are another crate's, included at the Rust path PATH")
            .long("extern")
            .value_name("PATH=DIR")
            .value_parser(extern_dir)
            .action(ArgAction::Append),
    ];
    let check = Command::new("check").about("Report errors and warnings, and write nothing");
    let generate = Command::new("generate")
        .about("Write the Rust code, to be included through DIR/mod.rs")
        .arg(
            path("out", "DIR")
                .help("The output folder. Files that an earlier run generated there are removed")
                .short('o')
                .long("out")
                .required(true),
        )
        .arg(
            Arg::new("runtime")
                .help("The Rust path of gom-rt [default: ::gom_rt]")
                .long("runtime")
                .value_name("PATH"),
        );
    let fmt = Command::new("fmt")
        .about("Rewrite files in the one style")
        .after_help(FMT_EXIT_CODES)
        .arg(&inputs[0])
        .arg(
            Arg::new("check")
                .help("Name the files that would change, and write nothing")
                .long("check")
                .action(ArgAction::SetTrue),
        );
    let lsp = Command::new("lsp")
        .about("Serve an editor on standard input and output")
        .args(&inputs[1..])
        // Some editors pass this to any server.
        .arg(
            Arg::new("stdio")
                .long("stdio")
                .hide(true)
                .action(ArgAction::SetTrue),
        );
    Command::new("gom")
        .about("Compiles Gom modules to Rust")
        .version(env!("CARGO_PKG_VERSION"))
        .after_help(EXIT_CODES)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([check, generate].map(|command| command.args(&inputs).after_help(EXIT_CODES)))
        .subcommands([fmt, lsp])
}

fn extern_dir(text: &str) -> Result<(String, PathBuf), &'static str> {
    let (path, dir) = text
        .split_once('=')
        .ok_or("expected PATH=DIR, as in logic=../logic/spec")?;
    Ok((path.to_owned(), dir.into()))
}

/// The values of an option, which only some subcommands have.
fn values<'m, T: Clone + Send + Sync + 'static>(
    arguments: &'m ArgMatches,
    name: &str,
) -> impl Iterator<Item = &'m T> + use<'m, T> {
    arguments
        .try_get_many(name)
        .ok()
        .flatten()
        .into_iter()
        .flatten()
}

fn config(arguments: &ArgMatches) -> Config {
    let mut config = Config::new();
    config.base_dir(env::current_dir().unwrap_or_default());
    for dir in values::<PathBuf>(arguments, "import-dir") {
        config.import_dir(dir);
    }
    for (path, dir) in values::<(String, PathBuf)>(arguments, "extern") {
        config.extern_dir(dir, path);
    }
    for path in values::<String>(arguments, "runtime") {
        config.runtime_path(path);
    }
    config
}
