//! `rules(modulo)` and `make_all`.

mod brute_force;
mod confluent;
mod hooks;
mod random;
mod rules;

use gom_tests::wholes::COUNTED;

/// What `work` gives, and how many times it made the steps of `Wholes.gom` count.
fn counted<T>(work: impl FnOnce() -> T) -> (T, usize) {
    COUNTED.set(0);
    (work(), COUNTED.get())
}

fn shuffled<T>(elements: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut elements = Vec::from_iter(elements);
    fastrand::Rng::with_seed(1).shuffle(&mut elements);
    elements
}
