//! The generated modules that the tests in `tests/it` use.

#![forbid(unsafe_code)]
#![deny(clippy::pedantic)]

gom_rt::include_modules!();

/// The modules of the conformance cases.
pub mod conformance {
    include!(concat!(env!("OUT_DIR"), "/conformance/mod.rs"));
}
