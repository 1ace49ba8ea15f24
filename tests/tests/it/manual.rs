//! The Rust examples of `docs/language.md`, over its Gom examples.

use gom_tests::manual::*;

include!(concat!(env!("OUT_DIR"), "/manual_tests.rs"));
