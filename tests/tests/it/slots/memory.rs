//! What containers take, and that they give it back.

use crate::support::{is_alone, on_small_stack};
use gom_rt::{collect, stats};
use gom_tests::wild::*;

/// The nodes and the bytes that a term adds.
fn cost(build: impl FnOnce() -> Thing) -> (usize, usize) {
    collect();
    let (before, _term) = (stats(), build());
    collect();
    (stats().nodes - before.nodes, stats().bytes - before.bytes)
}

#[test]
fn an_element_takes_its_own_size_and_an_option_nothing() {
    if !is_alone() {
        return;
    }
    let one = leaf(1);
    assert_eq!(cost(|| maybe(Some(&one))), (1, 16 + 8));
    assert_eq!(cost(|| many([])), (1, 16 + 8));
    let terms = |len| cost(|| many(vec![&one; len])).1;
    assert_eq!(
        [terms(3) - terms(2), terms(2000) - terms(1000)],
        [8, 8 * 1000]
    );
    let data = |len| cost(|| bytes(vec![0; len])).1;
    assert_eq!(data(2000) - data(1000), 1000);
    assert!(data(1) < 128 && terms(17) < 128 + 8 * 17);
}

#[test]
fn a_deep_term_dies_in_one_sweep() {
    if !is_alone() {
        return;
    }
    on_small_stack(|| {
        let empty = stats().bytes;
        let wrap = |inner: Thing, level| match level % 4 {
            0 => many([inner]),
            1 => maybe(Some(&inner)),
            2 => many(vec![inner; 20]),
            _ => gaps([None, Some(None), Some(Some(inner))]),
        };
        drop((0..20_000).fold(bytes([1]), wrap));
        collect();
        assert_eq!((stats().nodes, stats().bytes), (0, empty));
    });
}

#[test]
fn long_sequences_are_reclaimed_with_no_call() {
    if !is_alone() {
        return;
    }
    let one = leaf(1);
    let peak = (0..300).map(|extra| {
        drop(many(vec![&one; 10_000 + extra]));
        stats().bytes
    });
    assert!(peak.max().unwrap() < 4 << 20);
}
