//! The runtime in a real process: with many threads, forks, quotas and sandboxes.

mod fairness;
mod garbage;
#[cfg(target_os = "linux")]
mod linux;

use gom_tests::trees::{Tree, scalars};

/// A leaf for each number.
fn wide(number: i64) -> Tree {
    scalars(number, 'a', false, 0.0, 0.0)
}

/// Builds a leaf for each number, and drops it at once.
fn churn(numbers: impl Iterator<Item = i64>) {
    numbers.for_each(|number| drop(wide(number)));
}
