//! How long an editor waits for `gom lsp`, built as `cargo install` does.

use std::time::Instant;

use serde_json::json;

use crate::Result;
use crate::client::Client;
use crate::workspace::{file_url, gom};

const ROUNDS: usize = 50;

/// A module whose equations keep the prover busy for as long as it will try.
const ENDLESS: &str = "module Braids abstract syntax B = a(of:B) | b(of:B)
    module Braids:equations() { a(b(a(x))) = b(a(b(x))) }";

pub fn run(module: &str) -> Result {
    let (scratch, gom) = (tempfile::tempdir()?, gom("release")?);
    let file = scratch.path().join("Large.gom");
    let (mut client, _) = Client::of_gom(&gom, &file, module)?;
    let document = json!({ "uri": file_url(&file) });
    // The first word of the last rule.
    let position = json!({ "line": module.lines().count() - 2, "character": 2 });
    println!(
        "\n| `gom lsp`, {} lines | Median | Slowest of {ROUNDS} |\n|---|---:|---:|",
        module.lines().count()
    );

    let mut version = 0;
    // Every other edit makes an error, which the next takes back.
    let mut edit = |client: &mut Client| -> Result {
        version += 1;
        let is_wrong = version % 2 == 1;
        let end = json!({ "line": position["line"], "character": if is_wrong { 2 } else { 3 } });
        let change = json!({ "range": { "start": position, "end": end }, "text": if is_wrong { "x" } else { "" } });
        let document = json!({ "uri": document["uri"], "version": version });
        client.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [change] }),
        )?;
        match client.diagnostics(version)?[0].is_object() == is_wrong {
            true => Ok(()),
            false => Err("the diagnostics do not follow the edit".into()),
        }
    };
    row("from an edit to its diagnostics", || edit(&mut client))?;
    for method in ["completion", "hover", "references", "rename", "formatting"] {
        let parameters = json!({
            "textDocument": document,
            "position": position,
            "context": { "includeDeclaration": true, "triggerKind": 1 },
            "newName": "renamed",
            "options": { "tabSize": 2, "insertSpaces": true },
        });
        row(method, || {
            match client.request(&format!("textDocument/{method}"), parameters.clone())? {
                answer if answer.is_null() || answer == json!([]) => {
                    Err(format!("no {method}").into())
                }
                _ => Ok(()),
            }
        })?;
    }
    let uri = file_url(&scratch.path().join("Braids.gom"));
    let braids = json!({ "uri": uri, "languageId": "gom", "version": 0, "text": ENDLESS });
    client.notify("textDocument/didOpen", json!({ "textDocument": braids }))?;
    row("an edit, while a long proof runs", || edit(&mut client))
}

fn row(name: &str, mut work: impl FnMut() -> Result) -> Result {
    let mut times = Vec::new();
    for _ in 0..ROUNDS {
        let start = Instant::now();
        work()?;
        times.push(start.elapsed());
    }
    times.sort();
    let [median, slowest] = [ROUNDS / 2, ROUNDS - 1].map(|at| times[at].as_secs_f64() * 1e3);
    println!("| {name} | {median:.0} ms | {slowest:.0} ms |");
    Ok(())
}
