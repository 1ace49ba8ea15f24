//! The procedural macro behind `gom_rt::gom_match!`. Depend on gom-rt, with its feature `macros`.
//!
//! `input` and `pattern` parse, `search` turns a pattern into loops and tests, `equality` writes
//! the comparisons, and `expand` puts the user's code around them.

#![forbid(unsafe_code)]

mod equality;
mod expand;
mod input;
mod pattern;
mod search;

/// Takes the path of the runtime, then the user's tokens.
#[doc(hidden)]
#[proc_macro]
pub fn gom_match(tokens: proc_macro::TokenStream) -> proc_macro::TokenStream {
    syn::parse(tokens)
        .and_then(|input| expand::expand(&input))
        .unwrap_or_else(syn::Error::into_compile_error)
        .into()
}
