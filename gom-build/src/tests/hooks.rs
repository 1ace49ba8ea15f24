//! How the Rust in hooks is cut up.

use super::{inspect, operator};
use crate::model::{Arm, Code, Fragment, Piece, Program, Quoted, Step, Term};

const SIGNATURE: &str = "module Main imports int String abstract syntax
    T = a() | two-words() | n(i:int) | s(text:String) | f(x:T) | g(l:L)
    L = list(T*)
    factory { fn helper(x: &T) -> T { x.clone() } }\n";

/// The code, with each fragment that is not plain text in marks of its own.
fn show(program: &Program, code: &Code) -> String {
    let parts = code.fragments.iter().map(|fragment| match fragment {
        Fragment::Text(text) | Fragment::Inserted(text) => text.clone(),
        Fragment::Leave => "leave".to_owned(),
        Fragment::Verbatim(text) => format!("verbatim«{text}»"),
        Fragment::Returned(code) | Fragment::Assigned(_, code) => {
            format!("owned«{}»", show(program, code))
        }
        Fragment::Outcome(code) => format!("outcome«{}»", show(program, code)),
        Fragment::Quote(id) => match &program[*id].quoted {
            Quoted::Term(term) => format!("term«{}»", show_term(program, term)),
            Quoted::Match(found) => {
                let arms = found.arms.iter().map(|Arm { body, .. }| {
                    let names: Vec<_> = body.variables.iter().map(|&v| &*program[v].name).collect();
                    format!("[{}]{}", names.join(","), show(program, body))
                });
                format!("match«{}»", arms.collect::<String>())
            }
        },
    });
    parts.collect()
}

fn show_term(program: &Program, term: &Term) -> String {
    let call = |id: usize, parts: Vec<String>| {
        format!("{}({})", program.operators[id].name, parts.join(","))
    };
    let terms = |terms: &[Term]| terms.iter().map(|term| show_term(program, term)).collect();
    match term {
        Term::Variable(id) => program[*id].name.clone(),
        Term::Literal(literal) => literal.to_string(),
        Term::Apply(constructor, arguments) => call(constructor.operator().0, terms(arguments)),
        Term::Raw(constructor, arguments) => {
            format!("raw {}", call(constructor.operator().0, terms(arguments)))
        }
        Term::Host(code) => format!("<{}>", show(program, code)),
        Term::List(id, pieces) => {
            let pieces = pieces.iter().map(|piece| match piece {
                Piece::Element(term) => show_term(program, term),
                Piece::Splice(term) => show_term(program, term) + "*",
                Piece::ByType(code) => format!("<{}>?", show(program, code)),
            });
            call(id.0, pieces.collect())
        }
        other => panic!("no test here builds {other:?}"),
    }
}

#[track_caller]
fn check_hook(kind: &str, body: &str, expected: &str) {
    let shown = inspect(&format!("{SIGNATURE}f:{kind}(x) {{{body}}}"), |program| {
        let steps = &operator(program, "f").make;
        match (&steps.main[..], &steps.before[..]) {
            ([Step::Hook(hook)], _) | (_, [hook]) => show(program, &hook.body),
            _ => unreachable!(),
        }
    });
    assert_eq!(shown, expected);
}

#[track_caller]
fn check(body: &str, expected: &str) {
    check_hook("make", body, expected);
}

#[track_caller]
fn check_untouched(body: &str) {
    check(body, body);
}

#[test]
fn strings_characters_and_comments_hide_gom() {
    check_untouched(r##"let _ = ("} `a() %match", r#"" } `"#, b'}', '}', '\'', '`', c"{");"##);
    check_untouched("/* } /* ` */ %match */ // } `\n");
    check_untouched("'outer: loop { let _: &'static str = \"'\"; continue 'outer; }");
    check_untouched("let _ = 7 % match 1 { n => n };");
    check(
        "let _ = \"one\n  two\";",
        "let _ = verbatim«\"one\n  two\"»;",
    );
}

#[test]
fn only_a_return_from_the_hook_is_converted() {
    check("if p { return x; }", "if p { return owned«x»; }");
    check(
        "match 1 { | 1 | 2 => return h::<A, B>(x), _ => {} };",
        "match 1 { | 1 | 2 => return owned«h::<A, B>(x)», _ => {} };",
    );
    check("if p || { return x } {}", "if p || { return owned«x» } {}");
    check_untouched("let c = |a, b| { return a; }; let d = move || return 1;");
    check_untouched("fn inner() -> i32 { return 1; } let _ = async { return 2 };");
    check("h(|a| a, return x);", "h(|a| a, return owned«x»);");
}

#[test]
fn the_last_expression_of_each_branch_is_an_outcome() {
    check("h(); x", "h(); outcome«x»");
    check(
        "if p { h(); } x.clone()",
        "if p { h(); } outcome«x.clone()»",
    );
    check(
        "if let P { q } = r { x } else if p { h(); } else { `a() }",
        "if let P { q } = r { outcome«x» } else if p { h(); } else { outcome«term«a()»» }",
    );
    check(
        "match k { 0 => x, 1 => { x } 2 => panic!(), _ => return x }",
        "match k { 0 => outcome«x», 1 => { outcome«x» } 2 => panic!(), _ => return owned«x» }",
    );
    check(
        "match k { _ => x }.clone()",
        "outcome«match k { _ => x }.clone()»",
    );
    check("%match(x) { f(y) -> { y } }", "match«[y] outcome«y» »");
    check_untouched("for i in 0..3 { h(i) }");
}

#[test]
fn a_before_hook_assigns_owned_values_to_its_parameters() {
    check_hook(
        "make_before",
        "if x == y { x = y; } z = x;",
        "if x == y { x = owned«y»; } z = x;",
    );
}

#[test]
fn backquote_terms_hold_rust_and_rust_holds_terms() {
    check(
        "`n(1 + k); `n(-1); `two-words();",
        "term«n(<1 + k>)»; term«n(-1)»; term«two-words()»;",
    );
    check("`f(helper(&f(x)));", "term«f(<helper(&term«f(<x>)»)>)»;");
    check(
        "realMake(`a()); make_n(2);",
        "term«raw f(a())»; term«raw n(2)»;",
    );
    check(
        "`x.is_a(); `s(r\"\\d\");",
        "term«<x>».is_a(); term«s(<r\"\\d\">)»;",
    );
}

#[test]
fn a_backquote_term_may_call_an_imported_modules_function() {
    let text = "module Main imports Other abstract syntax T = f(x:T)
        f:make(x) { return `f(helper(x)); }
//- Other.gom
module Other abstract syntax factory { pub fn helper<T>(x: T) -> T { x } }";
    let shown = inspect(
        text,
        |program| match &operator(program, "f").make.main[..] {
            [Step::Hook(hook)] => show(program, &hook.body),
            _ => unreachable!(),
        },
    );
    assert_eq!(shown, " return owned«term«f(<helper(x)>)»»; ");
}

#[test]
fn a_term_is_borrowed_to_compare_it_with_a_parameter() {
    check(
        "h(x == `a(), `a() != x);",
        "h(x == &term«a()», &term«a()» != x);",
    );
    check(
        "h(*x == `a(), x == &`a(), `a() == x.clone());",
        "h(*x == term«a()», x == &term«a()», term«a()» == x.clone());",
    );
    check_hook("make_before", "h(x == `a());", "h(x == term«a()»);");
}

#[test]
fn a_list_splices_what_has_its_own_sort() {
    check(
        "let u = h(); %match(x) { g(l) -> { `list(x, l, l*, u, list()); } };",
        "let u = h(); match«[l] term«list(<x>,<l>*,<l>*,<u>?,list()*)»; »;",
    );
}

#[test]
fn an_arm_binds_only_what_its_code_mentions() {
    check(
        r#"%match(x) { g(list(p, q, r, t, type)) -> { print!("{p} {{q}}"); u.r; t(); return type; } };"#,
        r#"match«[p,type] print!("{p} {{q}}"); u.r; t(); return owned«type_»; »;"#,
    );
    check(
        "%match(x) { f(y) -> { %match(x) { f(y) -> { h(y); } } } };",
        "match«[] match«[y] h(y); » »;",
    );
}

#[test]
fn a_sorts_block_is_split_into_methods_and_items() {
    let text = format!(
        "{SIGNATURE}sort T:block() {{
            /// Kept with its method.
            pub fn depth(&self) -> u32 {{ Self::BASE }}
            const BASE: u32 = 1;
            fn free() {{}}
            impl Default for T {{ fn default() -> Self {{ `a() }} }}
        }}
        a:import() {{ use std::fmt; }}  f:import() {{ use std::fmt; }}
        module Main:interface() {{ Marker, Pair<A, B> }}  a:interface() {{ Marker }}"
    );
    inspect(&text, |program| {
        let all = |codes: &[Code]| -> Vec<String> {
            let words = |code| {
                show(program, code)
                    .split_whitespace()
                    .collect::<Vec<_>>()
                    .join(" ")
            };
            codes.iter().map(words).collect()
        };
        let sort = &program.sorts[0];
        assert_eq!(
            all(&sort.methods),
            [
                "/// Kept with its method. pub fn depth(&self) -> u32 { Self::BASE }",
                "const BASE: u32 = 1;"
            ]
        );
        assert_eq!(all(&sort.traits), ["Marker", "Pair<A, B>"]);
        assert_eq!(
            all(&program.modules[0].items[1..]),
            [
                "fn free() {}",
                "impl Default for T { fn default() -> Self { term«a()» } }",
                "use std::fmt;"
            ]
        );
    });
}
