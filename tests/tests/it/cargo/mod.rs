//! What only a real `cargo` can show, on scratch crates that share one target folder.

mod errors;
mod forgery;
mod macros;
mod rebuilds;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

struct Scratch {
    folder: PathBuf,
}

/// What a run of `cargo check` printed.
struct Run {
    succeeded: bool,
    stderr: String,
    out_dir: Option<PathBuf>,
}

impl Scratch {
    /// A library that includes what the `main` of its build script generates.
    fn new(name: &str, main: &str) -> Self {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR"))
            .join("scratch [é]")
            .join(name);
        let _ = fs::remove_dir_all(&folder);
        let scratch = Self { folder };
        let manifest = format!(
            "package = {{ name = {name:?}, edition = '2024' }}
            dependencies.gom-rt.path = {:?}
            build-dependencies.gom-build.path = {:?}
            profile.dev = {{ debug = false, incremental = false }}
            [workspace]",
            root.join("gom-rt"),
            root.join("gom-build"),
        );
        scratch
            .write("Cargo.toml", &manifest)
            .write(
                "Cargo.lock",
                &fs::read_to_string(root.join("Cargo.lock")).unwrap(),
            )
            .write("src/lib.rs", "gom_rt::include_modules!();")
            .write("build.rs", main);
        scratch
    }

    fn write(&self, path: &str, text: &str) -> &Self {
        let path = self.folder.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
        self
    }

    fn check(&self) -> Run {
        let output = Command::new(env!("CARGO"))
            .args(["check", "--offline", "--verbose", "--color=never"])
            .arg("--message-format=json-render-diagnostics")
            .current_dir(&self.folder)
            .env("CARGO_TARGET_DIR", self.folder.with_file_name("target"))
            .output()
            .unwrap();
        let messages = String::from_utf8(output.stdout).unwrap();
        let mut out_dirs = messages.lines().filter_map(|line| {
            let message: serde_json::Value = serde_json::from_str(line).ok()?;
            Some(PathBuf::from(message["out_dir"].as_str()?))
        });
        Run {
            succeeded: output.status.success(),
            stderr: String::from_utf8(output.stderr).unwrap(),
            out_dir: out_dirs.find(|folder| folder.join("gom").exists()),
        }
    }

    #[track_caller]
    fn passes(&self) -> Run {
        let run = self.check();
        assert!(run.succeeded, "{}", run.stderr);
        run
    }

    #[track_caller]
    fn fails(&self) -> Run {
        let run = self.check();
        assert!(!run.succeeded, "{}", run.stderr);
        run
    }
}

impl Run {
    #[track_caller]
    fn shows(&self, text: &str) -> &Self {
        assert!(
            self.stderr.contains(text),
            "no {text:?} in:\n{}",
            self.stderr
        );
        self
    }

    fn ran_the_script(&self) -> bool {
        self.stderr
            .lines()
            .any(|line| line.contains("Running") && line.contains("build-script-build"))
    }

    fn generated(&self, path: &str) -> PathBuf {
        self.out_dir.as_ref().unwrap().join("gom").join(path)
    }
}

const PLAIN: &str =
    r#"fn main() -> Result<(), gom_build::Error> { gom_build::compile("spec/*.gom") }"#;
