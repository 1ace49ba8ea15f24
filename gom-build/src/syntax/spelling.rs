//! How the Rust in a hook spells Gom's names. It is all that checking knows of Rust's names.

use heck::ToSnakeCase;

/// A local or a function with one of these names would hide the prelude's.
pub const PRELUDE_VALUES: &[&str] = &["Some", "None", "Ok", "Err"];

/// The Rust local that holds a hook's parameter or a pattern's variable.
pub fn local(name: &str) -> String {
    let name = name.replace('-', "_");
    if is_keyword(&name) || PRELUDE_VALUES.contains(&&*name) {
        name + "_"
    } else {
        name
    }
}

/// Whether any edition reserves the word.
#[rustfmt::skip]
pub fn is_keyword(name: &str) -> bool {
    matches!(
        name,
        "Self" | "abstract" | "as" | "async" | "await" | "become" | "box" | "break" | "const"
        | "continue" | "crate" | "do" | "dyn" | "else" | "enum" | "extern" | "false" | "final"
        | "fn" | "for" | "gen" | "if" | "impl" | "in" | "let" | "loop" | "macro" | "match" | "mod"
        | "move" | "mut" | "override" | "priv" | "pub" | "ref" | "return" | "self" | "static"
        | "struct" | "super" | "trait" | "true" | "try" | "type" | "typeof" | "unsafe" | "unsized"
        | "use" | "virtual" | "where" | "while" | "yield"
    )
}

/// Whether `name` may be one of the functions that are generated for `operator`.
pub fn may_build(name: &str, operator: &str) -> bool {
    let (bare, stem) = (name.trim_end_matches('_'), operator.to_snake_case());
    matches!(bare.strip_suffix(&stem), Some("" | "cons_" | "empty_"))
}
