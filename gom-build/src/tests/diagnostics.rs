//! Snapshots of the diagnostics. `UPDATE_EXPECT=1 cargo test -p gom-build` rewrites them.

use expect_test::{expect, expect_file};

use super::{Memory, cases};
use crate::load::MAX_FILE_BYTES;

/// Compares each case's report with its snapshot, after `check` has seen the case and the report.
fn snapshot(folder: &str, check: impl Fn(&str, &str) -> bool) {
    for (path, text) in cases(folder) {
        let report = Memory::of(&text).report();
        assert!(check(&text, &report), "{}:\n{report}", path.display());
        expect_file![path.with_extension("stderr")].assert_eq(&report);
    }
}

#[test]
fn errors() {
    snapshot("errors", |_, report| report.contains("could not compile"));
}

#[test]
fn warnings() {
    snapshot("warnings", |_, report| {
        report.starts_with("warning") && !report.contains("could not compile")
    });
}

#[test]
fn guarantees() {
    snapshot("guarantees", |_, report| !report.is_empty());
}

#[test]
fn an_invalid_module_has_one_error_on_the_line_that_it_names() {
    snapshot("invalid", |text, report| {
        let (line, _) = text["// error on line ".len()..].split_once(':').unwrap();
        report.contains(": 1 error\n") && report.contains(&format!("--> Main.gom:{line}:"))
    });
}

fn module(body: String) -> Memory {
    Memory::of(&format!(
        "module Main abstract syntax T = a() | f(x:T)\n{body}"
    ))
}

#[test]
fn limits() {
    let deep = format!("{}a(){}", "f(".repeat(100_000), ")".repeat(100_000));
    let slots: Vec<_> = (0..256).map(|n| format!("s{n}:T")).collect();
    let lists: Vec<_> = (0..32_501).map(|n| format!("l{n}(T*)")).collect();
    let reports = [
        format!("module Main:rules() {{ f(x) -> {deep} }}"),
        format!(
            "module Main:rules() {{ f({}x) -> a() }}",
            "!".repeat(100_000)
        ),
        format!("f:make(x) {{ return `{deep}; }}"),
        format!("f:make(x) {{ {} x }}", "return ".repeat(100_000)),
        format!(
            "U = l(T*) | g(u:U) module Main:rules() {{ g(l({}a())) -> l() }}",
            "_*,".repeat(200)
        ),
        format!("U = wide({})", slots.join(",")),
        format!("U =\n{}", lists.join("\n|")),
        " ".repeat(MAX_FILE_BYTES),
    ];
    let reports = reports.map(|body| module(body).report());
    expect_file!["../../tests/ui/limits.stderr"].assert_eq(&reports.join("\n"));
}

#[test]
fn a_flood_of_errors_is_cut_short() {
    let sorts = (0..500).map(|n| format!("S{n} = s{n}(x:Missing{n})\n"));
    let report = module(sorts.collect()).report();
    assert!(report.starts_with("could not compile the Gom modules: 500 errors\n"));
    assert_eq!(report.matches("error: unknown sort").count(), 100);
    assert!(report.ends_with("only the first 100 are shown\n"));
}

#[test]
fn a_literal_in_a_guessed_encoding_gets_a_warning() {
    let text = b"module Main imports String abstract syntax // caf\xE9\nT = n(s:String)\nmodule Main:rules() { n(\"\") -> n(\"caf\xE9\") }";
    let report = Memory([("Main.gom".into(), text.to_vec())].into()).report();
    expect![[r#"
        warning: this text is not UTF-8
          --> Main.gom:3:34
          |
        3 | module Main:rules() { n("") -> n("café") }
          |                                  ^^^^^^ read as Windows-1252
          |
          = help: save the file as UTF-8
    "#]]
    .assert_eq(&report);
}
