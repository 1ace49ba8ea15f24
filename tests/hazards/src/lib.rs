//! Modules of the kinds that have broken other generators. That this crate builds, passes its
//! doctests and documents cleanly, in each edition, is most of the test.

#![forbid(unsafe_code)]
#![deny(
    warnings,
    missing_docs,
    clippy::pedantic,
    rust_2018_idioms,
    unreachable_pub
)]

/// Not the crate's root.
pub mod a {
    /// Nor its child.
    pub mod b {
        include!(concat!(env!("OUT_DIR"), "/gom/mod.rs"));
    }
}

/// A term of each module with odd names. The names are the same in every edition.
#[must_use]
pub fn samples() -> [String; 4] {
    use a::b::{clashes, core, gen_, keywords, prelude, std};

    let result = prelude::ok(prelude::none(), 1);
    let term = keywords::macro_(&result, gen_::async_());
    let nested = keywords::f(&term, &term, &term, keywords::Self_());
    let list: clashes::FB = clashes::concPar([clashes::True(), clashes::true_()]);
    let word = core::word("w", std::empty_words());
    [
        result.to_string(),
        nested.to_string(),
        list.to_string(),
        word.to_string(),
    ]
}

#[cfg(test)]
mod tests;
