//! `extern` types whose code builds terms, holds terms or panics.

use crate::support::{is_alone, on_small_stack, panic_message};
use gom_rt::{binary, collect, stats};
use gom_tests::values::{Holder, Method, Probe, observed};
use gom_tests::wild::*;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

const METHODS: [Method; 8] = [
    Method::Eq,
    Method::Ord,
    Method::Hash,
    Method::Clone,
    Method::Drop,
    Method::Display,
    Method::Debug,
    Method::FromStr,
];

/// Calls every method of `Probe`, and checks the results.
fn use_probes() {
    let (one, two) = (Probe(1), Probe(2));
    let term = many([probed(&one), probed(&two), probed(&one)]);
    let [a, b, c] = term.things().unwrap() else {
        panic!("three went in")
    };
    assert!(a == c && a < b && b.probe().unwrap().0 == two.0);
    assert_eq!(
        format!("{term:?}"),
        "Many([Probed(#1),Probed(#2),Probed(#1)])"
    );
    assert_eq!(term.to_string().parse().as_ref(), Ok(&term));
    assert_eq!(binary::from_slice(&binary::to_vec(&term)), Ok(term));
}

#[test]
fn values_with_one_hash_stay_apart() {
    let terms: Vec<_> = (500..600).map(|n| probed(Probe(n))).collect();
    for (number, term) in (500..).zip(&terms) {
        assert_eq!(
            (term.probe().unwrap().0, term),
            (number, &probed(Probe(number)))
        );
    }
}

#[test]
fn its_code_may_build_terms_and_sweep() {
    if !is_alone() {
        return;
    }
    let (seen, is_inside) = (Rc::new(RefCell::new(Vec::new())), Cell::new(false));
    let (record, winners) = (Rc::clone(&seen), RefCell::new(Vec::new()));
    let meddle = move |method, number| {
        record.borrow_mut().push(method);
        if !is_inside.replace(true) {
            // Even the value that is being looked up, and on another thread that must not wait.
            let same = probed(Probe(number));
            let other = std::thread::spawn(move || (collect(), probed(Probe(number))).1);
            assert_eq!(other.join().unwrap(), same);
            // A copy is made for a new node, which then finds that it has lost the race.
            winners
                .borrow_mut()
                .extend(Some(same).filter(|_| method == Method::Clone));
            collect();
            is_inside.set(false);
        }
    };
    observed(meddle, use_probes);
    assert!(METHODS.iter().all(|method| seen.borrow().contains(method)));
    collect();
    assert_eq!(stats().nodes, 0);
}

#[test]
fn a_panic_at_any_call_leaves_everything_usable_and_leaks_nothing() {
    if !is_alone() {
        return;
    }
    for method in METHODS {
        for fatal in 0.. {
            let calls = Cell::new(0);
            let fail = move |called, _| {
                if called == method && calls.replace(calls.get() + 1) == fatal {
                    std::panic::resume_unwind(Box::new("on purpose"));
                }
            };
            let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
                observed(fail, use_probes)
            }));
            use_probes();
            collect();
            assert_eq!(stats().nodes, 0, "{method:?} {fatal}");
            let Err(panic) = outcome else {
                assert!(fatal > 0, "{method:?}");
                break;
            };
            assert_eq!(panic.downcast_ref(), Some(&"on purpose"));
        }
    }
}

#[test]
fn a_panic_while_a_sequence_is_gathered_leaks_nothing() {
    if !is_alone() {
        return;
    }
    for len in [3, 50] {
        let element = |n| {
            if n < len {
                leaf(n)
            } else {
                panic!("on purpose")
            }
        };
        assert_eq!(panic_message(|| many((0..=len).map(element))), "on purpose");
        collect();
        assert_eq!(stats().nodes, 0);
    }
}

#[test]
fn each_dead_value_is_dropped_once_even_if_that_panics() {
    if !is_alone() {
        return;
    }
    let terms: Vec<_> = (0..50).map(|n| probed(Probe(n))).collect();
    let (dropped, kept) = (Rc::new(RefCell::new(Vec::new())), terms[0].clone());
    let record = Rc::clone(&dropped);
    let fail = move |_, number: u32| {
        record.borrow_mut().push(number);
        std::panic::resume_unwind(Box::new(leaf(number.into())));
    };
    observed(fail, || (drop(terms), collect()));
    dropped.borrow_mut().sort_unstable();
    assert_eq!(*dropped.borrow(), Vec::from_iter(1..50));
    assert_eq!(kept.probe().unwrap().0, 0);
}

#[test]
fn dead_values_are_dropped_with_no_call() {
    if !is_alone() {
        return;
    }
    let dropped = Rc::new(Cell::new(0));
    let count = Rc::clone(&dropped);
    let build_in_drop = move |method, number| {
        if method == Method::Drop {
            count.set(count.get() + 1);
            drop(many([leaf(u64::from(number))]));
        }
    };
    observed(build_in_drop, || {
        (0..40_000).for_each(|n| drop(probed(Probe(100 * n))))
    });
    assert!(dropped.get() > 30_000, "{}", dropped.get());
}

fn chain(base: u64, links: usize) -> Thing {
    (0..links).fold(leaf(base), |inner, _| held(Holder(vec![inner])))
}

#[test]
fn a_chain_through_values_needs_no_stack_and_is_reclaimed_whole() {
    if !is_alone() {
        return;
    }
    on_small_stack(|| {
        let [low, high] = [1, 2].map(|base| chain(base, 8000));
        assert!(low < high && low == chain(1, 8000));
        assert!(format!("{low:?}").ends_with('…'));
    });
    // Building other terms is enough.
    let mut garbage = (0..3_000_000).map(|n| bytes(vec![n as u8; 1000 + n % 1000]));
    while stats().nodes > 4000 {
        assert_eq!(garbage.by_ref().take(100).count(), 100);
    }
    drop(chain(3, 8000));
    collect();
    assert_eq!(stats().nodes, 0);
}

#[test]
fn debug_is_bounded_through_values_that_share_terms() {
    let huge = (0..64).fold(leaf(0), |half, _| held(Holder(vec![half.clone(), half])));
    let text = format!("{huge:?}");
    assert!(text.starts_with("Held(Holder([Held(") && text.ends_with('…') && text.len() < 70_000);
    assert_eq!(format!("{:?}", chain(7, 1)), "Held(Holder([Leaf(7)]))");
}
