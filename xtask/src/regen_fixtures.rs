//! Regenerates what is checked in: the parser, and the code of each fixture that has a
//! `generated` folder.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use crate::Result;
use crate::workspace::{cargo, files, output, root, write};

/// The text that each file should have, or `None` if it should not exist.
type Expected = BTreeMap<PathBuf, Option<String>>;

pub fn run(arguments: &[String]) -> Result {
    let check = match arguments {
        [] => false,
        [flag] if flag == "--check" => true,
        _ => return Err("usage: cargo xtask regen-fixtures [--check]".into()),
    };
    let mut expected = parser()?;
    for entry in fs::read_dir(root().join("fixtures")).into_iter().flatten() {
        let package = entry?.path();
        if package.join("generated").is_dir() {
            expected.append(&mut fixture(&package)?);
        }
    }
    expected.retain(|path, text| match text {
        Some(_) => fs::read_to_string(path).ok() != *text,
        None => true,
    });
    for (path, text) in &expected {
        let state = match text {
            None => "extra",
            Some(_) if path.exists() => "stale",
            Some(_) => "missing",
        };
        eprintln!("{state}: {}", path.strip_prefix(root())?.display());
        if !check {
            update(path, text.as_deref())?;
        }
    }
    if check && !expected.is_empty() {
        return Err("generated files are out of date: run `cargo xtask regen-fixtures`".into());
    }
    Ok(())
}

fn update(path: &Path, text: Option<&str>) -> Result {
    if let Some(text) = text {
        return write(path, text);
    }
    fs::remove_file(path)?;
    // This fails unless the folder is now empty.
    let _ = path.parent().map(fs::remove_dir);
    Ok(())
}

fn parser() -> Result<Expected> {
    let syntax = root().join("gom-build/src/syntax");
    let scratch = tempfile::tempdir()?;
    let lalrpop = "run --quiet --package xtask-lalrpop --features lalrpop --".split(' ');
    output(cargo().args(lalrpop).arg(&syntax).arg(scratch.path()))?;
    let parser = fs::read_to_string(scratch.path().join("grammar.rs"))?;
    let header =
        "// @generated from grammar.lalrpop by `cargo xtask regen-fixtures`. Do not edit.\n";
    Ok([(syntax.join("grammar.rs"), Some(header.to_owned() + &parser))].into())
}

fn fixture(package: &Path) -> Result<Expected> {
    let checked_in = package.join("generated");
    let scratch = tempfile::tempdir()?;
    gom_build::Config::new()
        .base_dir(package)
        .out_dir(scratch.path())
        .compile("spec/*.gom")?;
    let mut expected: Expected = files(&checked_in)?
        .into_iter()
        .map(|path| (path, None))
        .collect();
    for path in files(scratch.path())? {
        let text = fs::read_to_string(&path)?;
        expected.insert(
            checked_in.join(path.strip_prefix(scratch.path())?),
            Some(text),
        );
    }
    Ok(expected)
}
