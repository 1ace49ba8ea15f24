//! The `gom` command. It is public only so that the binary can call it.

use std::env;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use crate::Config;
use crate::compile::Outcome;
use crate::emit::Includes;

const EXIT_CODES: &str = "Exits with 0 on success, 1 if a module has errors or a file cannot be \
    read or written,\nand 2 if the command line is wrong.";

pub fn main() -> ExitCode {
    let matches = command().get_matches();
    let Some((_, arguments)) = matches.subcommand() else {
        return ExitCode::from(2);
    };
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
    Command::new("gom")
        .about("Compiles Gom modules to Rust")
        .version(env!("CARGO_PKG_VERSION"))
        .after_help(EXIT_CODES)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands([check, generate].map(|command| command.args(&inputs).after_help(EXIT_CODES)))
}

fn extern_dir(text: &str) -> Result<(String, PathBuf), &'static str> {
    let (path, dir) = text
        .split_once('=')
        .ok_or("expected PATH=DIR, as in logic=../logic/spec")?;
    Ok((path.to_owned(), dir.into()))
}

/// The values of an option, which only one of the subcommands may have.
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
