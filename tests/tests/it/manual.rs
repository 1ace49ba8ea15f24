//! The Rust examples of the language's pages in `docs/`, over their Gom examples.

use gom_tests::manual::*;

include!(concat!(env!("OUT_DIR"), "/manual_tests.rs"));
