//! Text after a `!` is a term, or is refused with a position in it.

#![no_main]

use gom_fuzz::check_round_trips;
use gom_fuzz::slots::Expr;
use gom_fuzz::stored::Thing;
use gom_rt::{ATerm, Term, taf};

fn check<T: Term>(text: &str) {
    match taf::from_str::<T>(text) {
        Ok(term) => check_round_trips(&term),
        Err(error) => assert!(text.is_char_boundary(error.offset())),
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let text = format!("!{}", text.trim_start_matches('!'));
    check::<Thing>(&text);
    check::<Expr>(&text);
    check::<ATerm>(&text);
});
