//! Questions about a word.

use serde_json::{Value, json};

use super::editor::Editor;
use super::{BASE, MAIN, editor};

fn list(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().unwrap().iter()
}

#[test]
fn definitions_are_found_also_among_errors() {
    let mut editor = editor();
    let broken = MAIN
        .replace("-> skip()", "-> -> skip(")
        .replace("Stmt =", "Broken = | (x: Stmt =");
    for text in [MAIN, &broken] {
        editor.open("Main.gom", text);
        for (place, expected) in [
            ("imports $Base", "lib/Base.gom:1 Base"),
            ("value:Expr$", "lib/Base.gom:5 Expr"),
            ("set($var(x)", "lib/Base.gom:7 var"),
            ("x), v$ar(x)", "lib/Base.gom:5 var"),
            ("x), var($x)", "Main.gom:6 x"),
            ("|$sub)", "lib/Base.gom:6 sub"),
            ("[$left", "lib/Base.gom:6 left"),
            ("C$onssum", "lib/Base.gom:6 sum"),
            ("{ $n + 1", "Main.gom:8 n"),
            ("$set:make", "Main.gom:4 set"),
            ("realMake($to", "Main.gom:10 to"),
            ("sub($a, a)", "Main.gom:12 a"),
            ("= $add(value", "lib/Base.gom:5 add"),
        ] {
            let found = editor
                .ask("definition", "Main.gom", place, json!({}))
                .unwrap();
            assert!(found.is_object(), "{place} in {text}");
            assert_eq!(editor.show(&found), expected, "{place}");
        }
    }
    for place in ["/* $😀", "other.$add", "\"$😀"] {
        assert_eq!(
            editor.ask("definition", "Main.gom", place, json!({})),
            Ok(Value::Null)
        );
    }
}

#[test]
fn hover_shows_the_signature_and_the_documentation() {
    let mut editor = editor();
    for (place, expected) in [
        (
            "$num(n)",
            "```gom\nnum(value:int) -> Expr\n```\n\nA number.\n\nIn Rust: `base::num`",
        ),
        (
            "to:$Pat",
            "```gom\nPat = var(name:String)\n    | wild()\n```\n\nIn Rust: `base::Pat`",
        ),
        ("if $n <", "```gom\nn:int\n```"),
        ("$result:", "```gom\nresult:Expr?\n```"),
    ] {
        let found = editor.ask("hover", "Main.gom", place, json!({})).unwrap();
        assert_eq!(found["contents"]["value"], expected);
    }
}

#[test]
fn references_reach_importers_and_no_namesake() {
    let mut editor = editor();
    let mut lines = |name, place, with_declaration| {
        let context = json!({ "context": { "includeDeclaration": with_declaration } });
        let found = editor.ask("references", name, place, context).unwrap();
        list(&found)
            .map(|one| editor.show(one))
            .collect::<Vec<_>>()
            .join(", ")
    };
    let uses = "Main.gom:7 add, Main.gom:12 add, Main.gom:14 add, Main.gom:15 Add";
    assert_eq!(lines("Main.gom", "($add|", false), uses);
    assert_eq!(
        lines("lib/Base.gom", "$add", true),
        format!("{uses}, lib/Base.gom:5 add")
    );
    assert_eq!(lines("lib/Base.gom", "Pat = $var", false), "Main.gom:6 var");
}

#[test]
fn completion_offers_what_has_the_expected_sort() {
    let mut editor = editor();
    let expressions = "add num sub sum var";
    let rule = |text: &str| format!("module Main:rules() {{\n  {text}\n  skip() -> skip()\n}}");
    for (addition, expected) in [
        (rule("set($"), "var wild"),
        (rule("set(p, e) -> set(p, a$)"), &format!("e {expressions}")),
        (rule("set(p, num(n)) -> set(p, num($"), "n"),
        (rule("block([s, rest*]) -> $"), "s block give set skip"),
        (
            rule("block([s, rest*]) -> block([$])"),
            "rest s block give set skip",
        ),
        (rule("give($)"), "None Some"),
        (rule("give(Some($))"), expressions),
        (rule("set(p, _) -> skip() if p == $"), "p var wild"),
        (rule("set[$]"), "to value"),
        (rule("set(Pat.$"), "var wild"),
        (rule("$"), "block give set skip"),
        (rule("give(x) -> skip()\n  se$"), "block give set skip"),
        ("module Main:rules() {\n  set($".to_owned(), "var wild"),
        (
            "set:make(p, e) { %match(p) { $ } }".to_owned(),
            "p var wild",
        ),
        (
            "set:make(p, e) {\n  return `set(p, $\n}".to_owned(),
            &format!("e {expressions}"),
        ),
        (
            "set:laws() { neutral($) }".to_owned(),
            "block give set skip",
        ),
        ("// set($".to_owned(), ""),
    ] {
        editor.open("Main.gom", &format!("{MAIN}{}", addition.replace('$', "")));
        assert_eq!(
            labels(&mut editor, &format!("{MAIN}{addition}")).join(" "),
            expected,
            "{addition}"
        );
    }
    for (place, offered) in [
        ("imports $", "Other"),
        ("to:$", "Pat"),
        ("to:$", "u8"),
        ("set:$", "make"),
    ] {
        assert!(
            labels(&mut editor, place).contains(&offered.to_owned()),
            "{place}"
        );
    }
}

fn labels(editor: &mut Editor, place: &str) -> Vec<String> {
    let items = editor
        .ask("completion", "Main.gom", place, json!({}))
        .unwrap();
    list(&items)
        .map(|item| item["label"].as_str().unwrap().to_owned())
        .collect()
}

#[test]
fn renaming_changes_every_spelling_in_every_file() {
    let mut editor = editor();
    let main = |pairs: &[(&str, &str)]| {
        pairs
            .iter()
            .fold(MAIN.to_owned(), |text, (old, new)| text.replace(old, new))
    };
    for (place, name, base, main) in [
        (
            "($add|",
            "plusOf",
            BASE.replace("add", "plusOf"),
            main(&[
                ("(add|", "(plusOf|"),
                ("add(a", "plusOf(a"),
                ("add(value", "plus_of(value"),
                ("Add", "PlusOf"),
            ]),
        ),
        (
            "$Conssum",
            "all",
            BASE.replace("sum", "all"),
            main(&[("sum", "all")]),
        ),
        (
            "value:$Expr",
            "Term",
            BASE.replace("Expr", "Term"),
            main(&[("Expr", "Term")]),
        ),
        (
            "[$left",
            "lhs",
            BASE.replace("left", "lhs"),
            main(&[("left", "lhs")]),
        ),
        (
            "num($n)",
            "k",
            BASE.to_owned(),
            main(&[("(n)", "(k)"), (" n ", " k ")]),
        ),
    ] {
        let edit = editor
            .ask("rename", "Main.gom", place, json!({ "newName": name }))
            .unwrap();
        let mut texts = editor.texts.clone();
        for (uri, edits) in edit["changes"].as_object().unwrap() {
            texts.insert(editor.name(uri), editor.applied(&editor.name(uri), edits));
        }
        assert_eq!([&texts["lib/Base.gom"], &texts["Main.gom"]], [&base, &main]);
        assert_eq!(texts["Other.gom"], editor.texts["Other.gom"]);
    }
    let edit = editor
        .ask(
            "rename",
            "Main.gom",
            "imports $Base",
            json!({ "newName": "Core" }),
        )
        .unwrap();
    let changes: Vec<_> = list(&edit["documentChanges"]).collect();
    assert_eq!(
        editor.applied("Main.gom", &changes[0]["edits"]),
        MAIN.replace("Base", "Core")
    );
    assert_eq!(changes[2]["newUri"], editor.uri("lib/Core.gom"));
}

#[test]
fn a_rename_that_would_change_the_meaning_is_refused() {
    let mut editor = editor();
    let refusal = |editor: &mut Editor, place, name| {
        let error = editor
            .ask("rename", "Main.gom", place, json!({ "newName": name }))
            .unwrap_err();
        error["message"].as_str().unwrap().to_owned()
    };
    editor.edit("Main.gom", "set(var(x), var(x))", "set(var(x), var(y))");
    for (place, name, reason) in [
        ("($add|", "sub", "declared twice"),
        ("($add|", "a b", "is not a name"),
        ("var($x)", "y", "is taken"),
        ("make($to", "place", "variable of Rust code"),
        ("$abstract", "x", "nothing to rename"),
    ] {
        let message = refusal(&mut editor, place, name);
        assert!(message.contains(reason), "{message}");
    }
    editor.edit("Main.gom", "sub(a, a))", "sub(a, a)");
    assert!(refusal(&mut editor, "($add|", "plus").contains("has a syntax error"));
}

#[test]
fn symbols_are_sorts_with_their_operators_and_hooks() {
    let symbols = editor()
        .ask("documentSymbol", "Main.gom", "$", json!({}))
        .unwrap();
    let names = |all| {
        list(all)
            .map(|one| one["name"].as_str().unwrap())
            .collect::<Vec<_>>()
    };
    assert_eq!(names(&symbols), ["Main", "Stmt", "Main:rules", "set:make"]);
    assert_eq!(
        names(&symbols[1]["children"]),
        ["skip", "set", "block", "give"]
    );
}

#[test]
fn binders_and_whole_lists_are_understood() {
    let mut editor = Editor::new(&[]);
    let text = "module Main abstract syntax
        atom Id
        Term = use(id:Id) | fun(scope:<Abs>) | all(Term*)
        Abs binds Id = abs(id:Id, inner body:Term)
        all:AC() {}
        all:make_all(terms) { let _: Option<(Id, main::Term)> = None; }
        module Main:rules(modulo) { fun(abs(x, use(x))) -> all() }";
    editor.open("Main.gom", text);
    assert_eq!(labels(&mut editor, "fun($abs"), ["abs"]);
    for (place, expected) in [
        ("binds $Id", "atom Id"),
        ("<$Abs>", "Abs binds Id = abs(id:Id, inner body:Term)"),
        ("use($x)", "x:Id"),
        ("($terms)", "terms:Term*"),
    ] {
        let found = editor.ask("hover", "Main.gom", place, json!({})).unwrap();
        assert_eq!(
            found["contents"]["value"].as_str().unwrap().lines().nth(1),
            Some(expected)
        );
    }
    for (place, old) in [("atom $Id", "Id"), ("$Term =", "Term")] {
        let edit = editor
            .ask("rename", "Main.gom", place, json!({ "newName": "New" }))
            .unwrap();
        let edits = &edit["changes"][editor.uri("Main.gom")];
        assert_eq!(editor.applied("Main.gom", edits), text.replace(old, "New"));
    }
}
