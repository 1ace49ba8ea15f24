//! Compiles the modules that the tests use, and makes a test of each conformance case.

use heck::ToSnakeCase;
use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    gom_build::compile("spec/*.gom")?;
    gom_build::Config::new()
        .out_dir(out.join("conformance"))
        .compile("conformance/*/*.gom")?;
    fs::write(
        out.join("conformance_tests.rs"),
        conformance_tests(Path::new("conformance"))?,
    )?;
    Ok(())
}

fn conformance_tests(folder: &Path) -> Result<String, Box<dyn Error>> {
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut code = String::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().to_snake_case();
        let rows = fs::read_to_string(entry.path().join("cases.tsv"))?;
        let sorts: BTreeSet<_> = rows
            .lines()
            .filter_map(|row| row.split('\t').nth(1))
            .collect();
        writeln!(code, "#[test]\nfn {name}() {{")?;
        for sort in sorts {
            let mut path = sort.rsplit('.');
            let (ty, module) = path.next().zip(path.next()).ok_or("expected Module.Sort")?;
            writeln!(
                code,
                "    check::<{}::{ty}>({sort:?}, {rows:?});",
                module.to_snake_case()
            )?;
        }
        writeln!(code, "}}")?;
    }
    Ok(code)
}
