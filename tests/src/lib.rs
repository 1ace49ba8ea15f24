//! The generated modules that the tests in `tests/it` use.

#![forbid(unsafe_code)]
#![deny(clippy::pedantic)]

gom_rt::include_modules!();

pub mod values;

/// The modules of the conformance cases.
pub mod conformance {
    include!(concat!(env!("OUT_DIR"), "/conformance/mod.rs"));
}

#[allow(missing_docs, clippy::pedantic)]
pub mod random;

/// The modules that [`random`] describes, compiled.
pub mod random_modules {
    include!(concat!(env!("OUT_DIR"), "/random/mod.rs"));

    /// Reads a term and prints its normal form.
    pub type Normalizer = fn(&str) -> String;

    /// Each module's, by seed.
    pub const NORMALIZERS: &[(u64, Normalizer)] =
        include!(concat!(env!("OUT_DIR"), "/normalizers.rs"));
}

/// The module that `large.rs` writes.
pub mod large_module {
    include!(concat!(env!("OUT_DIR"), "/large/mod.rs"));
}

/// The examples of the language reference.
pub mod manual {
    include!(concat!(env!("OUT_DIR"), "/manual/mod.rs"));
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/strategies.md")]
mod strategies_page {}

/// Modules with laws, equations and proved rules.
pub mod guarantees {
    include!(concat!(env!("OUT_DIR"), "/guarantees/mod.rs"));
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/matching.md")]
mod matching_page {}

#[cfg(doctest)]
#[doc = include_str!("../../docs/storage.md")]
mod storage_page {}
