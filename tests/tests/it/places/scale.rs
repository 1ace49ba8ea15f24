//! Depth and cost. Each occurrence that is made or carried clones a place, so clones measure work.

use super::{parts, x};
use crate::support::on_small_stack;
use gom_rt::Located;
use gom_tests::sited::{self as plain, T, located::*};
use std::cell::Cell;
use std::sync::Arc;

#[test]
fn any_depth_works() {
    on_small_stack(|| {
        let chain = (1..=100_000).fold(x(0), |inner, place| box_(place, inner));
        let rewritten = tower(7, &chain);
        let path =
            std::iter::successors(Some(rewritten.as_ref()), |&it| parts(it).first().copied());
        assert!(
            path.map(|it| *it.place())
                .eq([7].repeat(100_001).into_iter().chain([0]))
        );

        let list = (1..=100_000).rfold(x(100_001), |rest, place| pair(0, x(place), rest));
        assert_eq!(*last(0, list).place(), 100_001);
    });
}

#[test]
fn a_long_list_is_sorted_with_its_places() {
    let sorted = bag(0, (1..=20_000).map(|place| n(place, -(place as i32))));
    let longer = cons_bag(0, n(20_001, -20_001), sorted);
    let places = parts(longer.as_ref()).into_iter().map(|it| *it.place());
    assert!(places.eq((1..=20_001).rev()));
}

#[test]
fn shared_terms_are_not_unfolded() {
    let (made, given) = (blow(2, x(1)), (0..64).fold(x(1), |half, _| twice(2, half)));
    assert_eq!(made, given);
    for term in [made, hooked(2, &given, &given)] {
        let path = std::iter::successors(Some(term.as_ref()), |&it| parts(it).last().copied());
        assert_eq!(path.last().map(|it| *it.place()), Some(1));
    }
    assert_eq!(*dropped(3, given).place(), 3);
}

thread_local!(static CLONES: Cell<usize> = const { Cell::new(0) });

struct Counted;

impl Clone for Counted {
    fn clone(&self) -> Self {
        CLONES.set(CLONES.get() + 1);
        Self
    }
}

#[test]
fn a_step_costs_the_same_over_a_large_argument() {
    type Step = fn(Located<T, Counted>, i32) -> Located<T, Counted>;
    let steps: [Step; 6] = [
        |rest, _| box_(Counted, rest),
        |rest, _| swap(Counted, rest, nil(Counted)),
        |rest, _| hooked(Counted, rest, nil(Counted)),
        |rest, at| {
            pair(
                Counted,
                dropped(Counted, &rest),
                cat(Counted, n(Counted, at), &rest),
            )
        },
        |rest, at| cons_bag(Counted, n(Counted, -at), rest),
        |rest, at| sum(Counted, n(Counted, -at), rest),
    ];
    for step in steps {
        CLONES.set(0);
        (0..3000).fold(Located::new(Counted, plain::v("x")), step);
        assert!(CLONES.get() < 3000 * 20, "{}", CLONES.get());
    }
}

#[test]
fn every_place_is_dropped_once_on_any_thread() {
    let place = Arc::new(());
    let at = || Arc::clone(&place);
    let shared = (0..100).fold(nil(at()), |rest, _| {
        twice(at(), bag(at(), [rest, nil(at())]))
    });
    let others = [(); 2].map(|()| swap(at(), &shared, &shared));
    drop(shared);
    let threads = others.map(|term| std::thread::spawn(move || drop(term)));
    threads
        .into_iter()
        .for_each(|thread| thread.join().unwrap());
    assert_eq!(Arc::strong_count(&place), 1);
}
