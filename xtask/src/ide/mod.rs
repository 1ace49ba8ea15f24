//! Checks the fixture `logic` in a real rust-analyzer.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::{Value, json};

use crate::Result;
use crate::client::Client;
use crate::workspace::{consumer, ensure, file_url, files, root, write};

/// The protocol's severity of an error.
const ERROR: u8 = 1;

/// What a user of the fixture writes.
const USER: &str = r#"use crate::formula::{Prop, PropView, and, atom, not};

pub fn probe() -> Option<String> {
    let term: Prop = not(and([atom("a"), atom("b")]));
    if let PropView::Not(operand) = term.view() {
        assert!(operand.is_and());
    }
    let name = term.with_operand(atom("c"))?.operand()?.name()?.to_owned();
    Some(name)
}

// Proof that an unresolved name would be seen.
fn canary() {
    crate::formula::no_such_operator();
}
"#;

/// Places in it, each with what its hover must show.
const PROBES: [(&str, &[&str]); 5] = [
    (
        "not(and",
        &["Not(operand:Prop)", "Negation, which cancels itself."],
    ),
    ("Prop = ", &["A proposition.", "spec/Formula.gom:"]),
    (
        "Not(operand)",
        &["Not(operand:Prop)", "Negation, which cancels itself."],
    ),
    ("is_and", &["And"]),
    ("with_operand", &["operand"]),
];

pub fn run(arguments: &[String]) -> Result {
    let program = match arguments {
        [] => "rust-analyzer",
        [program] => program,
        _ => return Err("usage: cargo xtask ide [RUST_ANALYZER]".into()),
    };
    // A copy, so that the server need not load the whole workspace.
    let scratch = tempfile::tempdir()?;
    let package = scratch.path().canonicalize()?;
    let fixture = root().join("fixtures/logic");
    for path in files(&fixture)? {
        write(
            &package.join(path.strip_prefix(&fixture)?),
            &fs::read_to_string(&path)?,
        )?;
    }
    consumer(&package, |name| {
        format!("{{ path = {:?} }}", root().join(name))
    })?;
    let (library, user) = (package.join("src/lib.rs"), package.join("src/user.rs"));
    write(
        &library,
        &(fs::read_to_string(&library)? + "pub mod user;\n"),
    )?;
    write(&user, USER)?;

    let mut client = start(program, &package)?;
    let mut sort_file = None;
    for (text, expected) in PROBES {
        let place =
            json!({ "textDocument": { "uri": file_url(&user) }, "position": position(text)? });
        let definition = client.request("textDocument/definition", place.clone())?;
        let uri = definition[0]["uri"].as_str().unwrap_or_default();
        ensure(
            uri.ends_with("/gom/formula/prop.rs"),
            &format!("`{text}` leads to its sort's file"),
            &definition,
        )?;
        sort_file = files(&package)?
            .into_iter()
            .find(|path| file_url(path) == uri);
        let hover = client.request("textDocument/hover", place)?["contents"].to_string();
        let claim = format!("hovering over `{text}` shows {expected:?}");
        ensure(
            expected.iter().all(|part| hover.contains(part)),
            &claim,
            &hover,
        )?;
    }
    let sort_file = sort_file.ok_or("the sort's file is not in the package")?;
    for path in [&library, &sort_file] {
        let document = json!({ "textDocument": { "uri": file_url(path) } });
        let report = client.request("textDocument/diagnostic", document)?;
        let mut items = report["items"]
            .as_array()
            .ok_or("no diagnostics were reported")?
            .iter();
        let claim = format!("{:?} shows no error", path.file_name().unwrap_or_default());
        ensure(items.all(|item| item["severity"] != ERROR), &claim, &report)?;
    }
    let mut unresolved = unresolved_names(&mut client, &library)?;
    unresolved.extend(unresolved_names(&mut client, &user)?);
    ensure(
        unresolved == ["no_such_operator"],
        "only the name that does not exist is unresolved",
        unresolved.join("\n"),
    )
}

fn position(text: &str) -> Result<Value> {
    let found = USER
        .lines()
        .enumerate()
        .find_map(|(line, code)| Some((line, code.find(text)?)));
    let (line, character) = found.ok_or("a probe is not in the code")?;
    Ok(json!({ "line": line, "character": character }))
}

/// The names that the editor would paint as unresolved.
fn unresolved_names(client: &mut Client, path: &Path) -> Result<Vec<String>> {
    let legend = &client.capabilities["semanticTokensProvider"]["legend"]["tokenTypes"];
    let kinds: Vec<String> = serde_json::from_value(legend.clone())?;
    let document = json!({ "textDocument": { "uri": file_url(path) } });
    let mut tokens = client.request("textDocument/semanticTokens/full", document)?;
    let numbers: Vec<usize> = serde_json::from_value(tokens["data"].take())?;
    let text = fs::read_to_string(path)?;
    let lines: Vec<_> = text.lines().collect();
    let (mut line, mut column, mut names) = (0, 0, Vec::new());
    // Each token is five numbers, and its place is relative to the one before.
    for token in numbers.chunks_exact(5) {
        line += token[0];
        column = token[1] + if token[0] == 0 { column } else { 0 };
        if kinds[token[3]] == "unresolvedReference" {
            names.push(lines[line].chars().skip(column).take(token[2]).collect());
        }
    }
    Ok(names)
}

/// Starts rust-analyzer on a package, and waits until it has run the build script and loaded all.
fn start(program: &str, package: &Path) -> Result<Client> {
    let options = json!({
        "capabilities": { "experimental": { "serverStatusNotification": true } },
        "initializationOptions": { "checkOnSave": false, "cachePriming": { "enable": false } },
    });
    let mut client = Client::start(&mut Command::new(program), package, options)?;
    let status = client.wait_for(|message| message["params"]["quiescent"] == true)?;
    if status["params"]["health"] != "ok" {
        eprintln!("rust-analyzer says: {}", status["params"]["message"]);
    }
    Ok(client)
}
