//! Checks gom-rt's unsafe core with tools that a plain toolchain does not have, or CI no time for.

use std::process::Command;

use crate::Result;
use crate::workspace::{cargo, output, root};

/// Unoptimized, the models overflow the small stack that loom gives its first thread.
const MODELS: &str = "test --release --package gom-rt-soundness --features loom --test models";
const STRESS: &str = "run --release --package gom-rt-soundness --bin stress";

pub fn run(arguments: &[String]) -> Result {
    let mut command = cargo();
    match arguments.join(" ").as_str() {
        "loom" => {
            command.args(MODELS.split(' '));
        }
        "valgrind" => {
            let runner = "target.'cfg(all())'.runner = 'valgrind --quiet --error-exitcode=1'";
            command
                .args(STRESS.split(' '))
                .args(["--config", runner, "--", "5000"]);
        }
        name @ ("address" | "thread") => command = sanitized(name)?,
        _ => return Err("usage: cargo xtask soundness loom|address|thread|valgrind".into()),
    }
    if !command.status()?.success() {
        return Err("the check found a fault, or could not run".into());
    }
    Ok(())
}

fn sanitized(sanitizer: &str) -> Result<Command> {
    let nightly = |program| {
        let mut command = Command::new("rustup");
        command
            .args(["run", "nightly", program])
            .current_dir(root())
            .env_remove("RUSTC");
        command
    };
    // Naming the target keeps the flags away from build scripts.
    let host = output(nightly("rustc").args(["--print", "host-tuple"]))?;
    let mut cargo = nightly("cargo");
    cargo
        .args(STRESS.split(' '))
        .args(["--target", host.trim(), "--", "30000"]);
    cargo.env("CARGO_TARGET_DIR", root().join("target").join(sanitizer));
    let mut flags = format!("-g -Zsanitizer={sanitizer} -Cunsafe-allow-abi-mismatch=sanitizer");
    if sanitizer == "thread" {
        flags += " --cfg gom_thread_sanitizer";
        cargo.env("TSAN_OPTIONS", "suppressions=gom-rt/soundness/thread.supp");
    }
    cargo.env("RUSTFLAGS", flags);
    Ok(cargo)
}
