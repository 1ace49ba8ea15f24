//! The project's own commands: `cargo xtask <command>`.

mod bench;
mod client;
mod cross;
mod editors;
mod ide;
mod package;
mod regen_fixtures;
mod soundness;
mod workspace;

use std::env;
use std::process::ExitCode;

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

struct Task {
    name: &'static str,
    arguments: &'static str,
    about: &'static str,
    run: fn(&[String]) -> Result,
}

const TASKS: &[Task] = &[
    Task {
        name: "regen-fixtures",
        arguments: "[--check]",
        about: "regenerate the parser and the fixtures' checked-in code, or check that they are fresh",
        run: regen_fixtures::run,
    },
    Task {
        name: "bench",
        arguments: "[build | lsp | [--only LIBRARY] [ROW]]",
        about: "time terms beside the peers, the build of a large module, and edits to it",
        run: bench::run,
    },
    Task {
        name: "soundness",
        arguments: "loom|address|thread|valgrind",
        about: "check gom-rt's unsafe core with models, or stress it under a sanitizer",
        run: soundness::run,
    },
    Task {
        name: "cross",
        arguments: "[TARGET...]",
        about: "run the runtime's promises under qemu and node, and type-check Windows and macOS",
        run: cross::run,
    },
    Task {
        name: "package",
        arguments: "",
        about: "run the READMEs' examples from the package archives and from a git URL",
        run: package::run,
    },
    Task {
        name: "ide",
        arguments: "[RUST_ANALYZER]",
        about: "check names, go-to-definition and hover with a real rust-analyzer",
        run: ide::run,
    },
    Task {
        name: "editors",
        arguments: "neovim|vscode",
        about: "drive `gom lsp` from a real Neovim, or test the VS Code grammar with npm",
        run: editors::run,
    },
];

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let name = arguments.first().map_or("", String::as_str);
    let Some(task) = TASKS.iter().find(|task| task.name == name) else {
        eprintln!("usage: cargo xtask <command>\n");
        for task in TASKS {
            eprintln!("  {} {}\n      {}", task.name, task.arguments, task.about);
        }
        return ExitCode::from(if name == "--help" { 0 } else { 2 });
    };
    match (task.run)(&arguments[1..]) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}
