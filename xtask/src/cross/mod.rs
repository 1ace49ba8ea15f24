//! Runs the tests of the runtime's promises on other targets, or type-checks them there.
//!
//! The standard library is built from its source, so no target has to be installed.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::workspace::{consumer, ensure, output, root, write};

const NEEDS: &str = "this needs a rustc with the library's source, qemu, cross linkers and node. \
    On Debian 12:\n  apt-get install rustc-web cargo-web rust-web-src qemu-user lld-19 nodejs \
    gcc-aarch64-linux-gnu libc6-dev-arm64-cross gcc-i686-linux-gnu libc6-dev-i386-cross";

/// Files of `tests/tests/it`, and the modules of `tests/spec` that they use.
const TESTS: [&str; 3] = ["promises", "rules", "stack"];
const MODULES: [&str; 3] = ["Deep", "Rewriting", "Trees"];

enum Trial {
    Emulated {
        qemu: &'static str,
        /// The prefix of the C toolchain.
        gnu: &'static str,
    },
    Node,
    TypeCheck,
}

#[rustfmt::skip]
const TARGETS: [(&str, Trial); 5] = [
    ("aarch64-unknown-linux-gnu", Trial::Emulated { qemu: "qemu-aarch64", gnu: "aarch64-linux-gnu" }),
    ("i686-unknown-linux-gnu", Trial::Emulated { qemu: "qemu-i386", gnu: "i686-linux-gnu" }),
    ("wasm32-unknown-unknown", Trial::Node),
    ("x86_64-pc-windows-msvc", Trial::TypeCheck),
    ("aarch64-apple-darwin", Trial::TypeCheck),
];

pub fn run(arguments: &[String]) -> Result {
    let names = TARGETS.map(|(name, _)| name);
    if let Some(unknown) = arguments.iter().find(|name| !names.contains(&&***name)) {
        return Err(format!("`{unknown}` is not one of {}", names.join(", ")).into());
    }
    let package = Package::new()?;
    for (target, trial) in &TARGETS {
        if !arguments.is_empty() && !arguments.iter().any(|name| name == target) {
            continue;
        }
        match trial {
            Trial::Emulated { qemu, gnu } => package.emulate(target, qemu, gnu)?,
            Trial::Node => package.run_under_node(target)?,
            Trial::TypeCheck => {
                output(&mut package.cargo("check --tests -Zbuild-std", target))?;
                println!("ok: {target} type-checks");
            }
        }
    }
    Ok(())
}

/// The tests as a package of their own, and the toolchain that builds it.
struct Package {
    folder: PathBuf,
    rustc: &'static Path,
}

impl Package {
    fn new() -> Result<Self> {
        let has_source = |rustc: &&Path| {
            let sysroot = output(Command::new(rustc).args(["--print", "sysroot"]));
            sysroot.is_ok_and(|path| Path::new(path.trim()).join("lib/rustlib/src/rust").exists())
        };
        let mut candidates = ["rustc", "/usr/bin/rustc"].map(Path::new).into_iter();
        let rustc = candidates.find(has_source).ok_or(NEEDS)?;
        let folder = root().join("target/cross");
        consumer(&folder, |name| {
            format!("{{ path = {:?} }}", root().join(name))
        })?;
        let build = "fn main() { gom_build::compile(\"spec/*.gom\").unwrap() }";
        write(&folder.join("build.rs"), build)?;
        write(&folder.join("src/lib.rs"), include_str!("lib.rs.in"))?;
        write(&folder.join("src/wasm.rs"), include_str!("wasm.rs.in"))?;
        for module in MODULES {
            let file = format!("spec/{module}.gom");
            let text = fs::read_to_string(root().join("tests").join(&file))?;
            write(&folder.join(file), &text)?;
        }
        for name in TESTS {
            let code = fs::read_to_string(root().join(format!("tests/tests/it/{name}.rs")))?;
            let code = export_for_wasm(&code.replace("gom_tests::", "crate::"));
            write(&folder.join(format!("src/{name}.rs")), &code)?;
        }
        Ok(Self { folder, rustc })
    }

    fn cargo(&self, arguments: &str, target: &str) -> Command {
        let mut cargo = Command::new(self.rustc.with_file_name("cargo"));
        cargo
            .current_dir(&self.folder)
            .env("RUSTC", self.rustc)
            .env("RUSTC_BOOTSTRAP", "1")
            .env_remove("CARGO_TARGET_DIR")
            .args(arguments.split(' '))
            .args(["--quiet", "--target", target]);
        cargo
    }

    /// Builds with `linker`, and returns the file that was made last.
    fn build(&self, arguments: &str, target: &str, linker: &str) -> Result<PathBuf> {
        require(linker)?;
        let mut cargo = self.cargo(arguments, target);
        cargo.args(["--release", "--message-format=json-render-diagnostics"]);
        cargo.args(["--config", &format!("target.{target}.linker = '{linker}'")]);
        let printed = output(&mut cargo)?;
        let file = printed.lines().rev().find_map(|line| {
            let message: serde_json::Value = serde_json::from_str(line).ok()?;
            message["filenames"][0].as_str().map(PathBuf::from)
        });
        Ok(file.ok_or("cargo built nothing")?)
    }

    /// Each test has a process of its own, since an emulated one cannot start another.
    fn emulate(&self, target: &str, qemu: &str, gnu: &str) -> Result {
        require(qemu)?;
        let linker = format!("{gnu}-gcc");
        let program = self.build("test --lib --no-run -Zbuild-std", target, &linker)?;
        let run = |arguments: &[&str]| {
            let mut qemu = Command::new(qemu);
            qemu.args(["-L", &format!("/usr/{gnu}")]).arg(&program);
            output(qemu.args(arguments))
        };
        let list = run(&["--list"])?;
        let tests: Vec<_> = (list.lines().filter_map(|line| line.strip_suffix(": test"))).collect();
        for test in &tests {
            run(&["--exact", test])?;
        }
        let claim = format!("{target} passes {} tests", tests.len());
        ensure(!tests.is_empty(), &claim, list)
    }

    fn run_under_node(&self, target: &str) -> Result {
        require("node")?;
        let build = "rustc --lib --crate-type cdylib -Zbuild-std=std,panic_abort";
        let module = self.build(build, target, "wasm-ld-19")?;
        let mut node = Command::new("node");
        let printed = output(node.args(["-e", include_str!("run.js")]).arg(module))?;
        let claim = format!("{target} passes {} tests", printed.lines().count());
        ensure(!printed.is_empty(), &claim, printed)
    }
}

fn require(program: &str) -> Result {
    let answer = Command::new(program).arg("--version").output();
    Ok(answer
        .map(drop)
        .map_err(|_| format!("no `{program}`: {NEEDS}"))?)
}

/// WebAssembly has no test harness, so the tests that need no thread and no unwinding are exported.
fn export_for_wasm(code: &str) -> String {
    let mut tests = code.split("#[test]\n");
    let mut exported = tests.next().unwrap_or_default().to_owned();
    for rest in tests {
        let body = rest.split("\n}\n").next().unwrap_or_default();
        if body.contains("thread::") || body.contains("panic_message") {
            exported += "#[test]\n";
        } else {
            exported += "#[cfg_attr(test, test)]\n#[cfg_attr(not(test), unsafe(no_mangle))]\n";
        }
        exported += rest;
    }
    exported
}
