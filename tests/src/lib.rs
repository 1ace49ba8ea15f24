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

#[allow(missing_docs, clippy::pedantic)]
pub mod modulo;

/// The modules that [`modulo`] describes, compiled.
pub mod modulo_modules {
    use gom_rt::{AnyTerm, Term};
    use std::cell::RefCell;

    include!(concat!(env!("OUT_DIR"), "/modulo/mod.rs"));

    /// Reads a term.
    pub type Reader = fn(&str) -> AnyTerm;

    /// Each module's, by seed.
    pub const READERS: &[(u64, Reader)] = include!(concat!(env!("OUT_DIR"), "/modulo_readers.rs"));

    thread_local! {
        static SEEN: RefCell<Vec<Vec<AnyTerm>>> = const { RefCell::new(Vec::new()) };
    }

    fn see<T: Term>(values: &[&T]) -> bool {
        let values = values.iter().map(|value| value.as_any().to_term());
        SEEN.with_borrow_mut(|seen| seen.push(values.collect()));
        false
    }

    /// The values of the variables in each solution that a probe has had on this thread.
    #[must_use]
    pub fn take_seen() -> Vec<Vec<AnyTerm>> {
        SEEN.take()
    }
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
