//! Where Rust's statements, items and expressions end, judged from token trees alone.

use std::collections::{HashMap, HashSet};

use super::rust::{Kind, Tree, Trees};

/// The end of the expression that starts at `from` and takes all it can.
pub fn expression_end(trees: &[Tree<'_>], from: usize) -> usize {
    let mut angles = 0_usize;
    let mut at = from;
    while at < trees.len() {
        match trees.at(at) {
            "<" if angles > 0 || trees.before(at) == "::" => angles += 1,
            ">" => angles = angles.saturating_sub(1),
            "|" if at == from || starts_operand(trees, at) => at = trees.seek(at + 1, &["|"]),
            "," if angles > 0 => {}
            "," | ";" | "=>" => return at,
            _ => {}
        }
        at += 1;
    }
    trees.len()
}

/// The expressions of a list with commas between them, and perhaps one at the end.
pub fn comma_separated<'t, 's>(mut trees: &'t [Tree<'s>]) -> Vec<&'t [Tree<'s>]> {
    let mut parts = Vec::new();
    while !trees.is_empty() {
        let end = expression_end(trees, 0);
        parts.push(&trees[..end]);
        trees = trees.get(end + 1..).unwrap_or_default();
    }
    parts
}

fn starts_operand(trees: &[Tree<'_>], at: usize) -> bool {
    match at.checked_sub(1).map(|before| &trees[before]) {
        None => true,
        Some(before) if before.kind == Kind::Symbol => !matches!(before.text, "?" | ">" | "*"),
        Some(before) => matches!(before.text, "move" | "return" | "async" | "break" | "mut"),
    }
}

/// If a closure, a function or an `async` block starts here, its end. A `return` within is its own.
pub fn function_end(trees: &[Tree<'_>], at: usize) -> Option<usize> {
    match trees.at(at) {
        "|" | "||" if starts_operand(trees, at) => {
            let end = expression_end(trees, at);
            // An arm of `match` may start with a bar too.
            let is_pattern = trees.at(end) == "=>" || trees[at..end].iter().any(|t| t.text == "=>");
            (!is_pattern).then_some(end)
        }
        "fn" if trees.at(at + 1) != "(" => Some(after(trees, trees.seek(at, &["{", ";"]))),
        "async" if matches!(trees.at(at + 1), "{" | "move") => {
            Some(after(trees, trees.seek(at, &["{"])))
        }
        _ => None,
    }
}

fn after(trees: &[Tree<'_>], at: usize) -> usize {
    trees.len().min(at + 1)
}

pub fn is_gom_match(trees: &[Tree<'_>], at: usize) -> bool {
    trees.at(at) == "%"
        && trees.at(at + 1) == "match"
        && trees[at].span.end == trees[at + 1].span.start
}

/// The position of the block that belongs to the `if`, `match` or loop at `keyword`.
fn block_of(trees: &[Tree<'_>], keyword: usize) -> usize {
    let mut at = keyword + 1;
    if trees.at(keyword) == "for" {
        at = trees.seek(at, &["in"]);
    }
    while at < trees.len() && trees.at(at) != "{" {
        at = match trees.at(at) {
            "let" => trees.seek(at, &["="]),
            "if" | "match" => block_of(trees, at) + 1,
            "else" | "unsafe" | "!" if trees.at(at + 1) == "{" => at + 2,
            _ => at + 1,
        };
    }
    at
}

/// The positions of the blocks of the expression at `start`, if it is one that needs no `;`.
fn blocks(trees: &[Tree<'_>], start: usize) -> Vec<usize> {
    let mut all = match trees.at(start) {
        "{" => vec![start],
        "if" | "match" | "while" | "for" | "loop" | "unsafe" => vec![block_of(trees, start)],
        _ if is_gom_match(trees, start) => vec![trees.seek(start, &["{"])],
        _ => return Vec::new(),
    };
    while let Some(&last) = all.last().filter(|&&last| trees.at(last + 1) == "else") {
        let keyword = last + 1 + usize::from(trees.at(last + 2) == "if");
        all.push(block_of(trees, keyword));
    }
    all.retain(|&block| block < trees.len());
    all
}

/// The position after the attributes, label and visibility at the start of a statement.
pub fn skip_prefixes(trees: &[Tree<'_>]) -> usize {
    let mut at = 0;
    loop {
        at += match (trees.at(at), trees.at(at + 1)) {
            ("#", "[") | ("pub", "(") => 2,
            ("pub", _) | ("const" | "async" | "unsafe", "fn" | "unsafe" | "impl" | "trait") => 1,
            (_, ":") if trees[at].kind == Kind::Lifetime => 2,
            _ => return at,
        };
    }
}

fn is_braced_item(word: &str) -> bool {
    matches!(
        word,
        "fn" | "struct" | "enum" | "impl" | "trait" | "mod" | "extern" | "macro_rules"
    )
}

/// The statements of a block, or the items of a module, each with its `;`.
pub fn statements<'t, 's>(mut trees: &'t [Tree<'s>]) -> Vec<&'t [Tree<'s>]> {
    let mut all = Vec::new();
    while !trees.is_empty() {
        let start = skip_prefixes(trees);
        let is_macro = trees.at(start + 1) == "!" && trees.at(start + 2) == "{";
        let last = match blocks(trees, start).last() {
            Some(&block) if !matches!(trees.at(block + 1), "." | "?" | ";") => block,
            _ if is_macro || is_braced_item(trees.at(start)) => trees.seek(start, &["{", ";"]),
            _ => trees.seek(start, &[";"]),
        };
        let (statement, rest) = trees.split_at(after(trees, last));
        all.push(statement);
        trees = rest;
    }
    all
}

/// Expressions by where they start, each with the number of its trees.
pub type Outcomes = HashMap<u32, usize>;

/// Finds the expressions that can give a block its value.
pub fn find_outcomes(block: &[Tree<'_>], found: &mut Outcomes) {
    let Some(last) = statements(block).pop() else {
        return;
    };
    let tail = &last[skip_prefixes(last).min(last.len())..];
    if tail.is_empty() || tail.at(tail.len() - 1) == ";" || is_braced_item(tail.at(0)) {
        return;
    }
    let mut inner = blocks(tail, 0);
    if inner.last() != Some(&(tail.len() - 1)) {
        inner.clear();
    }
    let breaks = || tail.anywhere(&|trees, at| trees.at(at) == "break");
    match (tail.at(0), &inner[..]) {
        ("return" | "break" | "continue" | "while" | "for", _) => {}
        ("loop", _) if !breaks() => {}
        ("match", &[arms]) => find_arm_outcomes(&tail[arms].children, "=>", found),
        ("%", &[arms]) => find_arm_outcomes(&tail[arms].children, "->", found),
        ("if" | "{" | "unsafe", [_, ..]) => {
            for &block in &inner {
                find_outcomes(&tail[block].children, found);
            }
        }
        _ if diverges(tail) => {}
        _ => drop(found.insert(tail[0].span.start, tail.len())),
    }
}

/// Whether the expression is a block, or chooses among blocks or arms.
pub fn branches(expression: &[Tree<'_>]) -> bool {
    matches!(expression.at(0), "if" | "match" | "{")
        && blocks(expression, 0).last() == Some(&(expression.len() - 1))
}

/// Whether the expression leaves its type to where it stands, as `collect()` does.
pub fn is_inferred(mut expression: &[Tree<'_>]) -> bool {
    loop {
        expression = match expression {
            [rest @ .., last] if last.text == "?" => rest,
            [rest @ .., dot, method, call] if dot.text == "." && call.text == "(" => {
                match method.text {
                    "unwrap" | "expect" | "ok" => rest,
                    name => return matches!(name, "collect" | "into" | "try_into" | "parse"),
                }
            }
            _ => return false,
        };
    }
}

fn diverges(expression: &[Tree<'_>]) -> bool {
    match expression {
        [.., name, bang, _] if bang.text == "!" => {
            matches!(
                name.text,
                "panic" | "unreachable" | "todo" | "unimplemented"
            )
        }
        [.., module, _, name, _] => {
            module.text == "process" && matches!(name.text, "exit" | "abort")
        }
        _ => false,
    }
}

fn find_arm_outcomes(arms: &[Tree<'_>], arrow: &str, found: &mut Outcomes) {
    let mut start = arms.seek(0, &[arrow]) + 1;
    while start < arms.len() {
        let end = match blocks(arms, start).last() {
            Some(&block) if !matches!(arms.at(block + 1), "." | "?") => block + 1,
            _ => expression_end(arms, start),
        };
        find_outcomes(&arms[start..end], found);
        start = arms.seek(end, &[arrow]) + 1;
    }
}

/// Whether the code changes a variable of this name that it does not declare itself.
pub fn is_assigned(trees: &[Tree<'_>], name: &str) -> bool {
    let is_lent =
        |trees: &[Tree<'_>], at: usize| trees.before(at) == "mut" && trees.before(at - 1) == "&";
    let declares = |trees: &[Tree<'_>], at| {
        trees.at(at) == name && matches!(trees.before(at), "let" | "mut") && !is_lent(trees, at)
    };
    let assigns = |trees: &[Tree<'_>], at: usize| {
        let is_compound = matches!(
            trees.at(at + 1),
            "+" | "-" | "*" | "/" | "%" | "^" | "&" | "|" | "<<"
        );
        let is_target = trees.at(at) == name
            || trees.at(at) == "(" && trees[at].children.iter().any(|part| part.text == name);
        trees.at(at) == name && is_lent(trees, at)
            || is_target
                && starts_statement(trees, at)
                && trees.at(at + 1 + usize::from(is_compound)) == "="
    };
    trees.anywhere(&assigns) && !trees.anywhere(&declares)
}

pub fn starts_statement(trees: &[Tree<'_>], at: usize) -> bool {
    matches!(trees.before(at), "" | ";" | "{" | "=>")
}

/// Adds every name that the code may declare, and `*` if it imports by a glob. It errs on the side
/// of too many.
pub fn find_declared<'s>(trees: &[Tree<'s>], found: &mut HashSet<&'s str>) {
    find_names(trees, Precision::Generous, found);
}

/// Whether it is a macro of the standard library that takes only expressions.
#[rustfmt::skip]
pub fn is_plain_macro(name: &str) -> bool {
    matches!(
        name.trim_start_matches("debug_"),
        "assert" | "assert_eq" | "assert_ne" | "dbg" | "eprint" | "eprintln" | "format" | "panic"
        | "print" | "println" | "todo" | "unimplemented" | "unreachable" | "vec" | "write" | "writeln"
    )
}

/// Like [`find_declared`], but for the words that plain macros and the arms of `match` only read.
pub fn find_bound<'s>(trees: &[Tree<'s>], found: &mut HashSet<&'s str>) {
    find_names(trees, Precision::Close, found);
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Precision {
    Generous,
    Close,
}

fn find_names<'s>(trees: &[Tree<'s>], precision: Precision, found: &mut HashSet<&'s str>) {
    let is_close = precision == Precision::Close;
    let mut arm_start = 0;
    for (at, tree) in trees.iter().enumerate() {
        let declaring = match tree.text {
            "let" => at..trees.seek(at, &["=", ";"]),
            "for" => at..trees.seek(at, &["in", "{"]),
            "fn" => at..trees.seek(at, &["{", ";"]),
            "use" => at..trees.seek(at, &[";"]),
            "struct" | "const" | "static" => at..trees.len().min(at + 3),
            "|" if starts_operand(trees, at) => at..trees.seek(at + 1, &["|"]),
            "=>" if is_close => {
                let is_block = trees.at(at + 1) == "{";
                // A body that starts with a keyword may end in a block, with no comma after it.
                let next = match trees.at(at + 1) {
                    "if" | "match" | "loop" | "while" | "for" | "unsafe" | "%" => at,
                    _ if is_block => at + 2,
                    _ => expression_end(trees, at + 1),
                };
                std::mem::replace(&mut arm_start, next).min(at)..at
            }
            "=>" => std::mem::replace(&mut arm_start, at)..at,
            "!" if is_close && is_plain_macro(trees.before(at)) => at..at,
            // A macro may declare any name that it is given.
            "!" if !starts_operand(trees, at) => at..trees.len().min(at + 2),
            _ => at..at,
        };
        add_words(&trees[declaring], tree.text == "use", found);
        find_names(&tree.children, precision, found);
    }
}

fn add_words<'s>(trees: &[Tree<'s>], with_globs: bool, found: &mut HashSet<&'s str>) {
    for tree in trees {
        if tree.kind == Kind::Word || with_globs && tree.text == "*" {
            found.insert(tree.text);
        }
        add_words(&tree.children, with_globs, found);
    }
}
