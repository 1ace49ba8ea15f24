//! `gom_match!` in other crates: old editions, a renamed runtime, and where rustc reports mistakes.

use super::Scratch;
use std::collections::BTreeSet;
use std::path::Path;

const USER: &str = r#"
#![forbid(unsafe_code)]
#![deny(warnings, rust_2018_idioms, unused_qualifications, unused_results)]

use terms::ATermView::{Int, List};

pub fn count(term: &terms::ATerm) -> i32 {
    let mut total = 0;
    terms::gom_match!(for List(bag![Int(n), Int(n), ..]) in term {
        total += n;
    });
    terms::gom_match!(match term {
        List([.., x @ !Int(0), .., x]) | x if total > 0 => count(x),
        _ => total,
    })
}
"#;

/// A line that ends in a comment has an error, which starts at the tokens in the comment.
const MISTAKES: &str = r#"
use terms::ATermView::{Int, List, Long};

pub fn names(term: &terms::ATerm) -> i32 {
    terms::gom_match!(match term {
        List([Nothing]) => 0, // Nothing
        !Int(n) => n + 1, // n +
        _ => 0,
    })
}

pub fn types(term: &terms::ATerm) {
    terms::gom_match!(match term {
        List([Some(_)]) => {} // Some
        Int(_, _) => {} // _, _
        Int("one") => {} // "one"
        List([Int(x), Long(x)]) => {} // x)]
        Int([.., _, ..]) => {} // [
        Int(bag![_, ..]) => {} // bag
        Int(n) if n => {} // n =>
        _ => {}
    });
}

pub fn missing_operator(sign: Option<i32>) {
    terms::gom_match!(match sign {
        Some(_) => {} // Some
    });
}

pub fn break_in_a_guard(term: &terms::ATerm) {
    loop {
        terms::gom_match!(match term {
            List([.., _, ..]) if break => {} // break
            _ => {}
        });
    }
}
"#;

const LINTS: &str = r"
#![deny(warnings)]
use terms::ATermView::{Int, List};

pub fn lints(term: &terms::ATerm) {
    terms::gom_match!(match term {
        List([repeated, repeated, unused]) => {} // unused
        Int(guarded) if guarded > 0 => {}
        _ => {}
        Int(0) => {} // Int
    });
}
";

/// A library that depends on the runtime as `terms`.
fn library(name: &str, edition: u16, source: &str) -> Scratch {
    let runtime = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("gom-rt");
    let manifest = format!(
        "package = {{ name = '{name}', edition = '{edition}' }}
        dependencies.terms = {{ package = 'gom-rt', path = {runtime:?}, features = ['macros'] }}
        profile.dev = {{ debug = false, incremental = false }}
        [workspace]"
    );
    let scratch = Scratch::new(name, "fn main() {}");
    scratch
        .write("Cargo.toml", &manifest)
        .write("src/lib.rs", source);
    scratch
}

#[test]
fn the_macro_works_in_old_editions_with_a_renamed_runtime() {
    for edition in [2018, 2021] {
        library("renamed", edition, USER).passes();
    }
}

#[test]
fn mistakes_are_reported_on_the_users_tokens() {
    for source in [MISTAKES, LINTS] {
        let marked = source.lines().zip(1..).filter_map(|(text, line)| {
            let (code, tokens) = text.split_once(" // ")?;
            let column = code.find(tokens).unwrap() + 1;
            Some(format!("--> src/lib.rs:{line}:{column}"))
        });
        let stderr = library("mistakes", 2024, source).fails().stderr;
        let reported = (stderr.lines().zip(stderr.lines().skip(1)))
            .filter(|(title, place)| title.starts_with("error") && place.contains("-->"))
            .map(|(_, place)| place.trim().to_owned());
        assert_eq!(
            BTreeSet::from_iter(reported),
            BTreeSet::from_iter(marked),
            "{stderr}"
        );
        let advice = "write its variadic operator around `[...]`";
        assert_eq!(stderr.contains(advice), source == MISTAKES, "{stderr}");
    }
}
