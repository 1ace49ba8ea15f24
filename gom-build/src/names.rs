//! Every Rust name, and what happens when two would be the same.

/// The Rust local that holds a hook's parameter or a pattern's variable.
pub fn local(name: &str) -> String {
    let name = name.replace('-', "_");
    if is_keyword(&name) || matches!(&*name, "Some" | "None" | "Ok" | "Err") {
        name + "_"
    } else {
        name
    }
}

/// Whether any edition reserves the word.
fn is_keyword(name: &str) -> bool {
    const KEYWORDS: &str = "Self abstract as async await become box break const continue crate do dyn \
        else enum extern false final fn for gen if impl in let loop macro match mod move mut override \
        priv pub ref return self static struct super trait true try type typeof unsafe unsized use \
        virtual where while yield";
    KEYWORDS.split(' ').any(|keyword| keyword == name)
}
