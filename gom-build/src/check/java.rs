//! Recognizes Java that was left in a hook, which rustc would report far less clearly.

use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::rust::{Kind, Tree, Trees};
use crate::syntax::spelling;
use crate::syntax::statements::is_gom_match;

/// An error for the first thing that is Java and cannot be Rust, or else a warning for the first
/// that is probably Java.
pub(super) fn recognize(trees: &[Tree<'_>]) -> Option<Diagnostic> {
    let (diagnostic, (span, advice)) = match find(trees, &certain) {
        Some(found) => (
            Diagnostic::error("this is Java, but hooks are written in Rust"),
            found,
        ),
        None => {
            let is_declared = |name| {
                trees.anywhere(&|trees, at| {
                    trees.at(at) == name && matches!(trees.before(at), "fn" | "let" | "mut" | "|")
                })
            };
            let found = find(trees, &|trees, at| {
                probable(trees, at).filter(|_| !is_declared(trees.at(at)))
            })?;
            (
                Diagnostic::warning("this looks like Java, but hooks are written in Rust"),
                found,
            )
        }
    };
    Some(diagnostic.at(span, "Java").help(advice))
}

fn find<'s>(
    trees: &[Tree<'s>],
    test: &impl Fn(&[Tree<'s>], usize) -> Option<&'static str>,
) -> Option<(Span, &'static str)> {
    (0..trees.len()).find_map(|at| {
        let tree = &trees[at];
        // A macro's input and the subjects of `%match` have a syntax of their own.
        let is_foreign = trees.before(at) == "!"
            || at >= 2 && (trees.at(at - 2) == "!" && trees.before(at - 2) == "macro_rules")
            || at >= 2 && tree.text == "(" && is_gom_match(trees, at - 2);
        match test(trees, at) {
            Some(advice) => Some((tree.span, advice)),
            None if is_foreign => None,
            None => find(&tree.children, test),
        }
    })
}

fn certain(trees: &[Tree<'_>], at: usize) -> Option<&'static str> {
    let is_name = |at: usize| {
        trees
            .get(at)
            .is_some_and(|tree| tree.kind == Kind::Word && spelling::local(tree.text) == tree.text)
    };
    let before_word = trees
        .get(at + 1)
        .is_some_and(|next| next.kind == Kind::Word);
    let starts_statement = matches!(trees.before(at), "" | ";" | "{");
    Some(match trees.at(at) {
        "public" | "private" | "protected"
            if starts_statement && before_word && trees.at(at + 1) != "as" =>
        {
            "a function is `pub fn name(x: &Sort) -> Type { ... }`"
        }
        "%" if starts_statement
            && matches!(trees.at(at + 1), "include" | "strategy" | "op" | "typeterm") =>
        {
            "of Tom's constructs, a hook has only `%match` and backquotes; strategies are in gom-rt"
        }
        "import" if is_name(at + 1) => "write `use path::Name;`",
        "throw" if is_name(at + 1) => "write `panic!(\"...\")`",
        "new" if is_name(at + 1) => "write `Type::new(...)`, or build a term with a backquote",
        "instanceof" if is_name(at + 1) => {
            "test an operator with `%match`, or with its `is_` method"
        }
        "System" if trees.at(at + 1) == "." => "write `println!` or `eprintln!`",
        "final" if is_name(at + 1) => "a variable is declared with `let name = ...;`",
        _ if starts_statement
            && is_name(at)
            && is_name(at + 1)
            && matches!(trees.at(at + 2), "=" | ";") =>
        {
            "a variable is declared with `let name = ...;`"
        }
        _ => return None,
    })
}

fn probable(trees: &[Tree<'_>], at: usize) -> Option<&'static str> {
    Some(match (trees.before(at), trees.at(at), trees.at(at + 1)) {
        (".", "equals", "(") => "compare with `==`",
        (".", "compareTo" | "compareToLPO", "(") => "order terms with `<` or `cmp`",
        (".", "toString", "(") => "write `to_string()`",
        ("==" | "!=" | "return", "null", "" | ";") => {
            "a term is never null; use `Option` where one may be absent"
        }
        _ => return None,
    })
}
