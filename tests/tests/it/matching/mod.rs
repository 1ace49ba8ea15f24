//! `gom_match!`, under the lints of a strict user.

#![forbid(unsafe_code)]
#![deny(clippy::pedantic)]

mod anchors;
mod contexts;
mod control;
mod lists;
mod patterns;
mod reals;

use gom_tests::matching::Expr;

fn expr(text: &str) -> Expr {
    text.parse().unwrap()
}

/// The values of an expression over every solution of a pattern.
macro_rules! solutions {
    ($subject:expr, [$($pattern:tt)*] => $value:expr) => {{
        let mut values = Vec::new();
        gom_rt::gom_match!(for $($pattern)* in $subject {
            values.push($value);
        });
        values
    }};
}
use solutions;
