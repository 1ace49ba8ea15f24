//! The formatter's style, and what it promises of any module.

use std::path::Path;

use expect_test::expect_file;

use super::cases;
use crate::format;
use crate::source::Sources;
use crate::syntax::outline::{self, Lexeme, Token};

/// `None` for a syntax error.
fn formatted(text: &str) -> Option<String> {
    let mut sources = Sources::default();
    let file = sources.add(Path::new("Main.gom"), text.to_owned());
    match format::edits(&sources, file) {
        Ok(edits) => Some(format::apply(&sources, file, &edits)),
        Err(errors) => {
            assert!(!errors[0].message().contains("bug"), "{text}");
            None
        }
    }
}

#[test]
fn style() {
    for (path, text) in cases("format") {
        expect_file![path.with_extension("formatted")].assert_eq(&formatted(&text).unwrap());
    }
}

/// The text with one of `fillers` after some of Gom's tokens.
fn padded(text: &str, fillers: &[&str], random: &mut fastrand::Rng) -> String {
    let mut sources = Sources::default();
    let file = sources.add(Path::new(""), text.to_owned());
    let mut ends = Vec::new();
    for statement in outline::declarations(&sources, file) {
        let kind = outline::hook_kind_at(&statement).map(|at| sources.text(statement[at].1));
        for Lexeme(token, span) in statement {
            if token == Token::Block && matches!(kind, Some("rules" | "laws" | "equations")) {
                ends.extend(
                    outline::tokens(&sources, span.inside())
                        .iter()
                        .map(|inner| inner.1),
                );
            }
            ends.push(span);
        }
    }
    let rarity = random.usize(1..20);
    let edits = ends.into_iter().filter_map(|span| {
        let text = fillers[random.usize(..fillers.len())].to_owned();
        (random.usize(..rarity) == 0).then(|| format::Edit {
            span: span.after(),
            text,
        })
    });
    format::apply(&sources, file, &edits.collect::<Vec<_>>())
}

fn modules() -> Vec<String> {
    let all = ["format", "guarantees", "lowered", "warnings"]
        .into_iter()
        .flat_map(cases);
    let modules: Vec<_> = all
        .map(|(_, text)| text)
        .filter(|text| formatted(text).is_some())
        .collect();
    assert!(modules.len() > 20);
    modules
}

#[test]
fn comments_anywhere_are_kept_and_a_second_run_changes_nothing() {
    let fillers = [
        " /* a */",
        "// b\n",
        "\n // c\n",
        "\n\n/* d\n */",
        "\n/** e */\n\n",
        "\n",
        "\n\n\n",
    ];
    let random = &mut fastrand::Rng::with_seed(0);
    let content = |text: &str| text.replace([' ', '\t', '\n', ','], "");
    for module in modules() {
        for _ in 0..8 {
            let text = padded(&module, &fillers, random);
            let once = formatted(&text).unwrap();
            assert_eq!(content(&once), content(&text));
            assert_eq!(formatted(&once).unwrap(), once, "{text}");
        }
    }
}

#[test]
fn the_result_does_not_depend_on_blanks_or_line_breaks() {
    let random = &mut fastrand::Rng::with_seed(0);
    for module in modules().iter().filter(|text| !text.contains('/')) {
        // Without line ends there are no empty lines, which would be kept.
        let flat = module.replace('\n', " ");
        let broken = padded(&flat, &[" ", "\t", "\n", "\n    "], random);
        assert_eq!(formatted(&broken), formatted(&flat));
    }
}

#[test]
fn a_deep_term_takes_linear_space() {
    let term = format!("{}x{}", "f(x, ".repeat(300), ")".repeat(300));
    let text = format!("module M abstract syntax module M:rules() {{ g(x) -> {term} }}");
    assert!(formatted(&text).unwrap().len() < 4 * text.len());
}
