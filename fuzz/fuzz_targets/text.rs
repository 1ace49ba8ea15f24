//! A stream of text, in any encoding, is a term or is refused.

#![no_main]

use gom_fuzz::check_round_trips;
use gom_fuzz::slots::Expr;
use gom_fuzz::stored::{Path, Thing};
use gom_rt::{ATerm, Term, read_text};

fn check<T: Term>(bytes: &[u8]) {
    if let Ok(term) = read_text::<T>(bytes) {
        check_round_trips(&term);
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check::<Thing>(bytes);
    check::<Expr>(bytes);
    check::<Path>(bytes);
    check::<ATerm>(bytes);
});
