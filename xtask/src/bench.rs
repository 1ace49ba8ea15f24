//! The benchmarks: those of terms are in `fixtures/bench`, and those of the build are here.

use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::time::Instant;

use crate::Result;
use crate::workspace::{cargo, consumer, files, output, root, write};

/// Each sort of the generated module takes 50 lines, with 20 operators and 25 rules.
const SORTS: usize = 30;
const OPERATORS_PER_SORT: usize = 20;

pub fn run(arguments: &[String]) -> Result {
    if arguments.is_empty() || arguments == ["lsp"] {
        crate::editors::bench::run(&module(SORTS)?)?;
    }
    if arguments != ["build"] && arguments != ["lsp"] {
        let run = "run --quiet --release --package gom-bench --features peers --".split(' ');
        if !cargo().args(run).args(arguments).status()?.success() {
            return Err("the benchmarks failed".into());
        }
    }
    if arguments.is_empty() || arguments == ["build"] {
        println!("\n| Build | Figure |\n|---|---:|");
        let scratch = tempfile::tempdir()?;
        generator(&scratch.path().join("large"), 10 * SORTS)?;
        let lines = generator(scratch.path(), SORTS)?;
        println!(
            "| generated lines for each operator, rules included | {} |",
            lines / (SORTS * OPERATORS_PER_SORT)
        );
        rustc(scratch.path())?;
    }
    Ok(())
}

/// A module like a compiler's: each sort has data, functions over it, and slots of the one before.
fn module(sorts: usize) -> Result<String> {
    let mut text = "module Large\nimports int String\nabstract syntax\n".to_owned();
    for s in 0..sorts {
        let before = s.saturating_sub(1);
        writeln!(
            text,
            "\n// Sort number {s}.\nS{s} = nil{s}()\n  | int{s}(value:int)\n  | name{s}(text:String)"
        )?;
        writeln!(text, "  | lift{s}(lower:S{before})\n  | list{s}(S{s}*)")?;
        for n in 0..5 {
            writeln!(
                text,
                "  | one{s}x{n}(inner:S{s})\n  | two{s}x{n}(left:S{s}, right:S{s})"
            )?;
            writeln!(text, "  | eval{s}x{n}(left:S{s}, right:S{s})")?;
        }
        writeln!(text, "\nmodule Large:rules() {{")?;
        for n in 0..5 {
            let [one, two, eval] = ["one", "two", "eval"].map(|stem| format!("{stem}{s}x{n}"));
            writeln!(
                text,
                "  {eval}(nil{s}(), y) -> y\n  {eval}({one}(x), y) -> {eval}(x, {one}(y))"
            )?;
            writeln!(
                text,
                "  {eval}({two}(x, z), y) -> {two}({eval}(x, y), {eval}(z, y))"
            )?;
            writeln!(text, "  {eval}(int{s}(a), int{s}(b)) -> int{s}(a) if a > b")?;
            writeln!(
                text,
                "  {eval}(lift{s}(x), lift{s}(y)) -> lift{s}(eval{before}x{n}(x, y))"
            )?;
        }
        writeln!(text, "}}")?;
    }
    Ok(text)
}

fn best_of_three(mut work: impl FnMut() -> Result) -> Result<f64> {
    let mut best = f64::INFINITY;
    for _ in 0..3 {
        let start = Instant::now();
        work()?;
        best = best.min(start.elapsed().as_secs_f64());
    }
    Ok(best)
}

/// Times gom-build, which is unoptimized here as in a build script. Returns the lines it wrote.
fn generator(folder: &Path, sorts: usize) -> Result<usize> {
    let (text, out) = (module(sorts)?, folder.join("out"));
    write(&folder.join("spec/Large.gom"), &text)?;
    let seconds = best_of_three(|| {
        let _ = fs::remove_dir_all(&out);
        Ok(gom_build::Config::new()
            .base_dir(folder)
            .out_dir(&out)
            .compile("spec/*.gom")?)
    })?;
    println!(
        "| gom-build, {} lines and {} rules | {seconds:.2} s |",
        text.lines().count(),
        text.matches("->").count()
    );
    files(&out)?
        .iter()
        .map(|file| Ok(fs::read_to_string(file)?.lines().count()))
        .sum()
}

/// Times rustc alone on a library that holds the module, from nothing.
fn rustc(folder: &Path) -> Result {
    consumer(folder, |name| {
        format!("{{ path = {:?} }}", root().join(name))
    })?;
    for command in ["check", "build", "build --release"] {
        let build = || -> Result {
            write(&folder.join("src/lib.rs"), "include!(\"../out/mod.rs\");\n")?;
            let mut cargo = cargo();
            cargo.current_dir(folder).env("CARGO_INCREMENTAL", "0");
            output(cargo.args(command.split(' ')).arg("--quiet")).map(drop)
        };
        println!(
            "| `cargo {command}` of that module | {:.1} s |",
            best_of_three(build)?
        );
    }
    Ok(())
}
