//! What the commands share: the checkout, and running programs in it.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::{env, fs};

use crate::Result;

pub fn root() -> &'static Path {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().unwrap_or(xtask)
}

/// Cargo, run from the root of the checkout.
pub fn cargo() -> Command {
    let mut command = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(root());
    command
}

/// Runs a command that must succeed, and returns what it prints.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if !output.status.success() {
        let printed = String::from_utf8_lossy(&output.stdout);
        return Err(format!("{command:?} failed\n{printed}").into());
    }
    Ok(String::from_utf8(output.stdout)?)
}

/// Every file in a folder and the folders within it, in order.
pub fn files(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut found = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            found.extend(files(&path)?);
        } else {
            found.push(path);
        }
    }
    found.sort();
    Ok(found)
}

/// Writes a file, and the folders that it is in.
pub fn write(path: &Path, text: &str) -> Result {
    fs::create_dir_all(path.parent().ok_or("a file has a folder")?)?;
    Ok(fs::write(path, text)?)
}

/// Makes a package that is outside the workspace, with the workspace's versions of other crates.
/// `source` gives what follows `gom-rt =` and `gom-build =` in its manifest.
pub fn consumer(folder: &Path, source: impl Fn(&str) -> String) -> Result {
    let manifest = format!(
        "package = {{ name = 'consumer', edition = '2024' }}\n\
        dependencies.gom-rt = {}\n\
        build-dependencies.gom-build = {}\n\
        [workspace]\n",
        source("gom-rt"),
        source("gom-build"),
    );
    write(&folder.join("Cargo.toml"), &manifest)?;
    fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock"))?;
    Ok(())
}

/// The `file:` URL of an absolute path.
pub fn file_url(path: &Path) -> String {
    let path = path.to_string_lossy().replace('\\', "/");
    let escaped = path.trim_start_matches('/').bytes().map(|byte| match byte {
        _ if byte.is_ascii_alphanumeric() || b"/:._-".contains(&byte) => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    });
    format!("file:///{}", escaped.collect::<String>())
}

/// Prints the claim if it holds, and fails with it if not.
pub fn ensure(holds: bool, claim: &str, evidence: impl std::fmt::Display) -> Result {
    if !holds {
        return Err(format!("expected that {claim}, but found:\n{evidence}").into());
    }
    println!("ok: {claim}");
    Ok(())
}

/// Builds the `gom` command with a profile of Cargo's, and returns where it is.
pub fn gom(profile: &str) -> Result<PathBuf> {
    let build =
        "build --quiet --package gom-build --features cli --message-format=json-render-diagnostics";
    let messages = output(cargo().args(build.split(' ')).args(["--profile", profile]))?;
    let found = messages.lines().find_map(|line| {
        let message: serde_json::Value = serde_json::from_str(line).ok()?;
        message["executable"].as_str().map(PathBuf::from)
    });
    Ok(found.ok_or("Cargo built no command")?)
}
