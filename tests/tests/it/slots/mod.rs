//! Sequences, options, `extern` values and integers of every width, at run time.

mod foreign;
mod formats;
mod generic;
pub mod imported;
mod matching;
mod memory;
mod values;

use gom_tests::slots::Expr;

fn expr(text: &str) -> Expr {
    text.parse().unwrap()
}

/// A term with every operator of `Slots`, which `data/v2-slots.bin` holds too.
fn everything() -> Expr {
    expr(include_str!("../../../data/slots.txt"))
}
