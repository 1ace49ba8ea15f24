//! Terms that die old are reclaimed though only short-lived ones follow.

use super::churn;
use crate::support::{is_alone, tower};
use gom_tests::trees::{fork, label, leaf, number};

#[test]
fn an_old_term_goes_and_its_memory_is_returned() {
    if is_alone() {
        let old = (0..500_000).fold(leaf(), |rest, value| fork(number(value), rest));
        assert!(gom_rt::stats().reserved_bytes > 28 << 20);
        drop(old);
        churn(0..4_000_000);
        let stats = gom_rt::stats();
        assert!(
            stats.nodes < 50_000 && stats.reserved_bytes < 8 << 20,
            "{stats:?}"
        );
    }
}

#[test]
fn old_strings_go_beside_a_live_term() {
    if is_alone() {
        let text = |index| label(&format!("{index}{}", "x".repeat(10_000)));
        let old: Vec<_> = (0..3000).map(text).collect();
        let _live = tower(leaf(), 100_000);
        drop(old);
        (3000..7000).map(text).for_each(drop);
        assert!(gom_rt::stats().bytes < 8 << 20, "{:?}", gom_rt::stats());
    }
}
