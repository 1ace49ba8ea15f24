//! Documents, diagnostics, and messages that are wrong.

use serde_json::{Value, json};

use super::editor::Editor;
use super::{BASE, editor};

#[test]
fn diagnostics_follow_unsaved_text_across_imports() {
    let mut editor = editor();
    assert_eq!(editor.errors("Main.gom"), [""; 0]);
    editor.edit("Main.gom", "-> skip()", "-> skipp()");
    assert_eq!(
        editor.errors("Main.gom"),
        ["skipp: unknown operator `skipp`"]
    );
    editor.edit("Main.gom", "skipp", "skip");
    editor.open("lib/Base.gom", &BASE.replace("sub(", "minus("));
    assert_eq!(
        editor.errors("Main.gom"),
        ["sub: unknown operator `sub`"; 2]
    );
    let document = json!({ "textDocument": { "uri": editor.uri("lib/Base.gom") } });
    editor.notify("textDocument/didClose", document);
    assert_eq!(editor.errors("Main.gom"), [""; 0]);
}

#[test]
fn an_error_in_a_closed_file_is_shown_there_while_it_matters() {
    let mut editor = Editor::new(&[("a.asdl", "module A { t = c(nope x) }")]);
    editor.open("M.gom", "module M abstract syntax include \"a.asdl\"");
    assert_eq!(editor.errors("a.asdl"), ["nope: unknown sort `nope`"]);
    editor.edit("M.gom", "include \"a.asdl\"", "");
    assert_eq!(editor.errors("a.asdl"), [""; 0]);
}

#[test]
fn a_proof_reports_after_the_answers_that_were_asked_meanwhile() {
    let mut editor = Editor::new(&[]);
    let braids = "module M abstract syntax T = a(x:T) | b(x:T)
        module M:equations() { a(b(a(x))) = b(a(b(x))) }";
    editor.open("Other.gom", "module O");
    editor.open("M.gom", braids);
    assert!(
        editor
            .ask("hover", "M.gom", "$a(b", json!({}))
            .unwrap()
            .is_object()
    );
    assert_eq!(editor.errors("M.gom"), [""; 0]);
    editor.receive();
    assert!(editor.errors("M.gom")[0].contains("completion did not finish"));
    editor.edit("Other.gom", "O", "Other");
    assert_eq!(
        editor.errors("M.gom").len(),
        1,
        "an unrelated edit keeps it"
    );
}

#[test]
fn formatting_keeps_the_mark_and_the_line_ends() {
    let mut editor = Editor::new(&[]);
    editor.open("M.gom", "\u{FEFF}module  M\r\n/*😀*/ abstract syntax T=a()");
    let format = |editor: &mut Editor| {
        let options = json!({ "options": { "tabSize": 4, "insertSpaces": true } });
        editor.ask("formatting", "M.gom", "$", options).unwrap()
    };
    let edits = format(&mut editor);
    assert_eq!(
        editor.applied("M.gom", &edits),
        "\u{FEFF}module M\r\n/*😀*/ abstract syntax\r\nT = a()\r\n"
    );
    editor.edit("M.gom", "a()", "a(");
    assert_eq!(format(&mut editor), Value::Null);
}

#[test]
fn no_message_ends_the_server_but_exit() {
    let mut editor = editor();
    editor.errors("Main.gom");
    for (body, code) in [
        ("{", -32700),
        ("", -32700),
        ("[1]", -32600),
        (r#"{"id":90}"#, -32600),
        (r#"{"id":1.5,"method":"shutdown"}"#, -32600),
        (r#"{"id":91,"method":"nothing"}"#, -32601),
        (
            r#"{"id":92,"method":"textDocument/hover","params":7}"#,
            -32602,
        ),
        (r#"{"id":93,"method":"initialize"}"#, -32600),
    ] {
        editor.send(body);
        assert_eq!(editor.receive()["error"]["code"], code, "{body}");
    }
    editor.send_bytes(
        b"\xFF noise\r\n\r\nContent-Length: many\r\n\r\n{}Content-Length: 99999999999\r\n\r\n{}",
    );
    editor.notify("textDocument/didChange", json!({ "textDocument": 1 }));
    let far = json!({ "line": 999, "character": 999 });
    for name in ["Main.gom", "Absent.gom"] {
        let place = json!({ "textDocument": { "uri": editor.uri(name) }, "position": far });
        assert_eq!(editor.request("textDocument/hover", place), Ok(Value::Null));
    }
    assert!(
        editor
            .ask("hover", "Main.gom", "$Stmt", json!({}))
            .unwrap()
            .is_object()
    );
    editor.request("shutdown", Value::Null).unwrap();
    editor.notify("exit", Value::Null);
    assert!(editor.server.wait().unwrap().success());
}

#[test]
fn no_prefix_of_a_module_makes_a_request_fail() {
    let mut editor = editor();
    for (end, _) in super::MAIN.char_indices().step_by(7) {
        let text = &super::MAIN[..end];
        editor.open("Main.gom", text);
        for method in ["completion", "hover", "documentSymbol"] {
            editor
                .ask(method, "Main.gom", &format!("{text}$"), json!({}))
                .expect(text);
        }
    }
}
