//! Values that are computed once for each node.

use crate::support::{is_alone, on_small_stack, panic_message};
use gom_tests::attributed::*;
use std::sync::atomic::Ordering::Relaxed;

fn live_nodes() -> usize {
    gom_rt::collect();
    gom_rt::stats().nodes
}

#[test]
fn the_body_runs_once_for_each_node() {
    if is_alone() {
        let doubled = (0..64).fold(name("x"), |half, _| both(&half, &half));
        assert_eq!((doubled.height(), doubled.height()), (64, 64));
        gom_rt::collect();
        assert_eq!(wrap(&doubled).height(), 65);
        assert_eq!(HEIGHTS.load(Relaxed), 66);
    }
}

#[test]
fn any_type_is_kept_and_lent() {
    let term = both(wrap(name("y")), group([name("x"), name("y")]));
    assert_eq!(format!("{:?}", term.names()), r#"{Name("y"), Name("x")}"#);
    assert!(std::ptr::eq(term.names(), term.clone().names()));
    assert_eq!(wrap(wrap(count(1))).unwrapped(), &Ok(count(1)));
    assert_eq!(wrap(zero()).unwrapped(), &Err((0, "zero".to_owned())));
    assert_eq!(count(2).adder()(3), 5);
    assert_eq!(chain([zero()]).len(), 101);
}

#[test]
fn sorts_whose_nodes_look_alike_keep_apart() {
    let (value, twin) = (count(7), amount(7));
    assert_eq!((*value.label(), *twin.label()), ("value", "twin"));
    assert_eq!((*zero().label(), *nothing().label()), ("value", "twin"));
}

#[test]
fn any_depth_works() {
    on_small_stack(|| {
        let tower = (0..300_000).fold(count(3), |inner, _| wrap(inner));
        assert_eq!(tower.height(), 300_000);
    });
}

#[test]
fn a_cycle_panics_with_the_name_and_leaves_all_usable() {
    let message = |name| format!("the attribute `{name}` depends on itself");
    for depth in 0..20 {
        let tower = (0..depth).fold(zero(), |inner, _| wrap(inner));
        assert_eq!(panic_message(|| tower.chicken()), message("chicken"));
        assert_eq!(tower.height(), depth);
    }
    assert_eq!(panic_message(|| zero().egg()), message("egg"));
    assert_eq!(panic_message(|| count(0).orbit()), message("orbit"));
    for _ in 0..2 {
        assert_eq!(panic_message(|| zero().adder()(1)), "only a count adds");
    }
}

#[test]
fn a_new_node_does_not_inherit_from_a_dead_one() {
    for number in 1 << 40..(1 << 40) + 100_000 {
        assert_eq!(count(number).successor(), &Some(count(number + 1)));
    }
}

#[test]
fn values_that_hold_their_own_node_or_a_chain_die_with_it() {
    if is_alone() {
        let before = live_nodes();
        let term = both(wrap(name("x")), name("y"));
        assert!(term.names().len() == 2 && term.unwrapped().is_ok());
        let held = term.names().iter().next().unwrap().clone();
        drop(term);
        assert_eq!(live_nodes(), before + 2);
        assert!(held.names().contains(&name("x")));
        drop(held);
        let first = count(0);
        (0..200_000).fold(&first, |term, _| term.successor().as_ref().unwrap());
        drop(first);
        assert_eq!(live_nodes(), before);
    }
}

#[test]
fn a_users_value_is_dropped_with_its_node_and_may_build_terms() {
    if is_alone() {
        let before = live_nodes();
        let links: [fn(Value) -> Value; 3] = [wrap, |it| both(&it, &it), |it| group([it])];
        let witnessed = |inner, link: &fn(Value) -> Value| {
            let term = link(inner);
            assert!(!term.witness().0.is_empty());
            term
        };
        let chain = links.iter().cycle().take(60_000).fold(zero(), witnessed);
        gom_rt::collect();
        assert_eq!(WITNESSES.load(Relaxed), 60_000);
        drop(chain);
        gom_rt::collect();
        assert_eq!((WITNESSES.load(Relaxed), live_nodes()), (0, before));
        (0..300_000).for_each(|number| assert!(count(number).witness().0.is_empty()));
        assert!(WITNESSES.load(Relaxed) < 50_000);
    }
}

#[test]
fn threads_that_race_get_one_value_and_leak_none() {
    if is_alone() {
        let kept: Vec<_> = (0..20_000).map(|number| wrap(count(number))).collect();
        let addresses = || {
            let each = kept.iter().zip(0..).map(|(term, number)| {
                let brief = wrap(name(&format!("{number}")));
                assert!(brief.names().contains(&brief.witness().0[0]));
                std::ptr::from_ref(term.witness()).addr()
            });
            each.collect::<Vec<_>>()
        };
        let [first, second] = std::thread::scope(|scope| {
            [(); 2]
                .map(|()| scope.spawn(addresses))
                .map(|thread| thread.join().unwrap())
        });
        assert_eq!(first, second);
        gom_rt::collect();
        assert_eq!(WITNESSES.load(Relaxed), kept.len());
    }
}
