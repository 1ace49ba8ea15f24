//! Compiles the modules that the tests use, and makes a test of each conformance case.

#[allow(dead_code, unused_imports, reason = "the tests use the rest")]
#[path = "src/random/mod.rs"]
mod random;

#[allow(dead_code, unused_imports, reason = "the tests use the rest")]
#[path = "src/modulo/mod.rs"]
mod modulo;

#[path = "src/large.rs"]
mod large;

use heck::ToSnakeCase;
use std::collections::BTreeSet;
use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// The pages of `docs/` whose examples are Gom modules, and Rust that uses them.
const MANUAL: &[&str] = &[
    "language",
    "rules",
    "hooks",
    "attributes",
    "places",
    "lists",
    "binders",
    "modulo",
    "editors",
];
const NOISY: &str = "--noisy";

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    if env::args().any(|argument| argument == NOISY) {
        gom_build::Config::new()
            .out_dir(out.join("conformance"))
            .compile("conformance/*/*.gom")?;
        manual(&out)?;
        large_module(&out)?;
        modulo_modules(&out)?;
        return random_modules(&out);
    }
    gom_build::compile("spec/*.gom")?;
    for page in MANUAL {
        println!("cargo::rerun-if-changed=../docs/{page}.md");
    }
    gom_build::Config::new()
        .out_dir(out.join("guarantees"))
        .compile("spec/guarantees/*.gom")?;
    gom_build::Config::new()
        .extern_dir("spec", "::gom_tests")
        .out_dir(out.join("importer"))
        .compile("spec/importer/*.gom")?;
    fs::write(
        out.join("conformance_tests.rs"),
        conformance_tests(Path::new("conformance"))?,
    )?;
    // Cargo should not hear the rest: some rules are unreachable on purpose, and some sources are
    // written by this script, which watching them would run again and again.
    println!("cargo::rerun-if-env-changed=GOM_SEEDS");
    let noisy = Command::new(env::current_exe()?).arg(NOISY).output()?;
    eprint!("{}", String::from_utf8_lossy(&noisy.stderr));
    noisy
        .status
        .success()
        .then_some(())
        .ok_or("a module does not compile".into())
}

fn random_modules(out: &Path) -> Result<(), Box<dyn Error>> {
    let sources = out.join(format!("random-{:?}", random::seeds()));
    fs::create_dir_all(&sources)?;
    let mut table = String::new();
    for seed in random::seeds() {
        fs::write(
            sources.join(format!("Random{seed}.gom")),
            random::module(seed).to_string(),
        )?;
        writeln!(
            table,
            "({seed}, |text| text.parse::<random{seed}::T>().unwrap().to_string()),"
        )?;
    }
    fs::write(out.join("normalizers.rs"), format!("&[{table}]"))?;
    Ok(gom_build::Config::new()
        .base_dir(sources)
        .out_dir(out.join("random"))
        .compile("*.gom")?)
}

fn modulo_modules(out: &Path) -> Result<(), Box<dyn Error>> {
    let sources = out.join(format!("modulo-{:?}", random::seeds()));
    fs::create_dir_all(&sources)?;
    let mut table = String::new();
    // Each module has the rules of several.
    for seed in random::seeds().step_by(16) {
        fs::write(
            sources.join(format!("Modulo{seed}.gom")),
            modulo::source(seed)?,
        )?;
        let read = format!("|text| text.parse::<modulo{seed}::T>().unwrap().into()");
        writeln!(table, "({seed}, {read}),")?;
    }
    fs::write(out.join("modulo_readers.rs"), format!("&[{table}]"))?;
    Ok(gom_build::Config::new()
        .base_dir(sources)
        .out_dir(out.join("modulo"))
        .compile("*.gom")?)
}

fn large_module(out: &Path) -> Result<(), Box<dyn Error>> {
    fs::write(out.join("Large.gom"), large::source())?;
    Ok(gom_build::Config::new()
        .base_dir(out)
        .out_dir(out.join("large"))
        .compile("Large.gom")?)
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

/// Compiles each `gom` block of the language reference, and makes a test of each `rust` block.
fn manual(out: &Path) -> Result<(), Box<dyn Error>> {
    let sources = out.join("manual-sources");
    let _ = fs::remove_dir_all(&sources);
    fs::create_dir_all(&sources)?;
    let mut tests = String::new();
    let pages = MANUAL
        .iter()
        .map(|page| fs::read_to_string(format!("../docs/{page}.md")));
    for (number, block) in pages
        .collect::<Result<String, _>>()?
        .split("```")
        .skip(1)
        .step_by(2)
        .enumerate()
    {
        match block.split_once('\n').ok_or("a block has no line")? {
            ("gom", text) => fs::write(sources.join(format!("Example{number}.gom")), text)?,
            ("rust", code) => writeln!(tests, "#[test]\nfn example_{number}() {{\n{code}}}")?,
            ("rust,should_panic", code) => writeln!(
                tests,
                "#[test]\n#[should_panic]\nfn example_{number}() {{\n{code}}}"
            )?,
            ("asdl", text) => {
                let name = text
                    .lines()
                    .next()
                    .and_then(|line| line.strip_prefix("-- "));
                fs::write(sources.join(name.ok_or("a comment names the file")?), text)?;
            }
            ("text" | "sh" | "lua" | "toml" | "rust,ignore", _) => {}
            (other, _) => return Err(format!("no test covers a `{other}` block").into()),
        }
    }
    fs::write(out.join("manual_tests.rs"), tests)?;
    Ok(gom_build::Config::new()
        .base_dir(sources)
        .out_dir(out.join("manual"))
        .compile("*.gom")?)
}
