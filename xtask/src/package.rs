//! Uses the crates as someone outside the checkout would: from the archives that `cargo package`
//! makes, and from a git URL, which has what is committed.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use serde_json::Value;

use crate::Result;
use crate::client::Client;
use crate::workspace::{cargo, consumer, ensure, file_url, output, root, write};

/// The fixture that imports a sort from another crate, and that crate.
const FIXTURES: [&str; 2] = ["circuit", "logic"];

pub fn run(arguments: &[String]) -> Result {
    if !arguments.is_empty() {
        return Err("usage: cargo xtask package".into());
    }
    let scratch = tempfile::tempdir()?;
    let outside = Outside(scratch.path());
    let published = published()?;
    outside.unpack(&published)?;
    for name in &published {
        let missing = ["README.md", "LICENSE-MIT", "LICENSE-APACHE"].into_iter();
        let missing: Vec<_> = missing
            .filter(|file| !outside.unpacked(name).join(file).is_file())
            .collect();
        ensure(
            missing.is_empty(),
            &format!("{name} ships its README and licences"),
            format!("no {missing:?}"),
        )?;
    }

    let example = outside.example("README.md", |_| "'*'".to_owned())?;
    output(outside.cargo(&example).arg("fetch"))?;
    let start = Instant::now();
    output(outside.cargo(&example).arg("build"))?;
    let seconds = start.elapsed().as_secs_f64();
    outside.run_example(&example, "the README's example runs from the archives")?;
    outside.report_dependencies(&example, seconds)?;

    let tutorial = outside.example("gom-build/README.md", |_| "'*'".to_owned())?;
    output(outside.cargo(&tutorial).arg("run"))?;
    println!("ok: gom-build's tutorial runs from the archives");

    let tests = output(
        outside
            .cargo(&outside.unpacked(FIXTURES[0]))
            .args(["test", "--lib"]),
    )?;
    ensure(
        !tests.contains(" 0 passed"),
        "a sort can be imported from a packaged crate",
        &tests,
    )?;

    for package in published
        .iter()
        .map(|name| outside.unpacked(name))
        .chain([tutorial])
    {
        let mut doc = outside.cargo(&package);
        output(
            doc.args(["doc", "--no-deps", "--all-features"])
                .env("RUSTDOCFLAGS", "-Dwarnings"),
        )?;
    }
    println!("ok: the documentation has no warning");

    outside.use_the_command()?;

    let git = outside.example("README.md", |_| {
        format!("{{ git = '{}' }}", file_url(root()))
    })?;
    outside.run_example(&git, "the README's example runs from a git URL")
}

/// The names of the packages that go to a registry.
fn published() -> Result<Vec<String>> {
    let metadata = output(cargo().args(["metadata", "--no-deps", "--format-version=1"]))?;
    let metadata: Value = serde_json::from_str(&metadata)?;
    let packages = metadata["packages"].as_array().into_iter().flatten();
    let published = packages.filter(|package| package["publish"].is_null());
    Ok(published
        .filter_map(|package| Some(package["name"].as_str()?.to_owned()))
        .collect())
}

/// A folder outside the checkout.
struct Outside<'a>(&'a Path);

impl Outside<'_> {
    fn unpacked(&self, name: &str) -> PathBuf {
        self.0.join("crates").join(name)
    }

    /// Unpacks each archive, and has Cargo use it in place of the registry's.
    fn unpack(&self, published: &[String]) -> Result {
        let mut patches = "[patch.crates-io]\n".to_owned();
        for name in published.iter().map(String::as_str).chain(FIXTURES) {
            let target = self.0.join("archives").join(name);
            let package = "package --quiet --no-verify --allow-dirty --exclude-lockfile --package";
            output(
                cargo()
                    .args(package.split(' '))
                    .arg(name)
                    .arg("--target-dir")
                    .arg(&target),
            )?;
            let mut files = fs::read_dir(target.join("package"))?
                .flatten()
                .map(|entry| entry.path());
            let archive =
                files.find(|path| path.extension().is_some_and(|ending| ending == "crate"));
            let folder = self.unpacked(name);
            fs::create_dir_all(&folder)?;
            let mut tar = Command::new("tar");
            tar.args(["--strip-components=1", "-xzf"])
                .arg(archive.ok_or("no archive was made")?);
            output(tar.current_dir(&folder))?;
            patches += &format!("{name}.path = {folder:?}\n");
        }
        write(&self.0.join(".cargo/config.toml"), &patches)
    }

    fn cargo(&self, package: &Path) -> Command {
        let mut command = cargo();
        command
            .current_dir(package)
            .env("CARGO_TARGET_DIR", self.0.join("target"))
            .arg("--quiet");
        command
    }

    /// A package made of the first Gom block of a README, and the two Rust blocks after it.
    fn example(&self, readme: &str, source: impl Fn(&str) -> String) -> Result<PathBuf> {
        let folder = tempfile::tempdir_in(self.0)?.keep();
        consumer(&folder, source)?;
        let text = fs::read_to_string(root().join(readme))?;
        let mut blocks = text
            .split("```")
            .skip(1)
            .step_by(2)
            .filter_map(|block| block.split_once('\n'));
        for (language, path) in [
            ("gom", "spec/Example.gom"),
            ("rust", "build.rs"),
            ("rust", "src/main.rs"),
        ] {
            let block = blocks.find(|(label, _)| label.starts_with(language));
            let (_, code) = block.ok_or_else(|| format!("{readme} has no block for {path}"))?;
            write(&folder.join(path), code)?;
        }
        Ok(folder)
    }

    fn run_example(&self, package: &Path, claim: &str) -> Result {
        let printed = output(self.cargo(package).arg("run"))?;
        ensure(printed.trim() == "or(not(True()),False())", claim, &printed)
    }

    fn use_the_command(&self) -> Result {
        let install = "install --debug --features cli --path . --root".split(' ');
        output(
            self.cargo(&self.unpacked("gom-build"))
                .args(install)
                .arg(self.0),
        )?;
        let (gom, file) = (self.0.join("bin/gom"), self.0.join("M.gom"));
        write(&file, "module M abstract syntax T=a( x:U )")?;
        output(Command::new(&gom).arg("fmt").arg(&file))?;
        let text = fs::read_to_string(&file)?;
        let is_formatted = text == "module M\nabstract syntax\nT = a(x:U)\n";
        ensure(is_formatted, "the installed `gom fmt` formats", &text)?;
        let (_, errors) = Client::of_gom(&gom, &file, &text)?;
        let is_reported = errors.to_string().contains("unknown sort `U`");
        ensure(
            is_reported,
            "the installed `gom lsp` reports an error",
            &errors,
        )
    }

    fn report_dependencies(&self, package: &Path, seconds: f64) -> Result {
        let tree =
            output(
                self.cargo(package)
                    .args(["tree", "--prefix=none", "--edges=normal,build"]),
            )?;
        let names: BTreeSet<_> = tree
            .lines()
            .skip(1)
            .filter_map(|line| line.split(' ').next())
            .collect();
        ensure(
            ["lalrpop", "clap", "lsp-types"]
                .iter()
                .all(|name| !names.contains(name)),
            "a user's build leaves out lalrpop and what the command needs",
            &tree,
        )?;
        println!(
            "cold build: {seconds:.1} s, with {} dependencies: {names:?}",
            names.len()
        );
        Ok(())
    }
}
