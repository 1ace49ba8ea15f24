//! Maps and sets whose keys are terms.

use crate::support::{is_alone, panic_message};
use gom_rt::collections::Entry;
use gom_rt::{TermMap, TermSet, WeakTermMap, WeakTermSet};
use gom_tests::attributed::{Value, count, wrap, zero};
use std::panic::AssertUnwindSafe;
use std::rc::Rc;

#[test]
fn a_map_agrees_with_a_list_of_its_entries() {
    let mut random = fastrand::Rng::with_seed(1);
    let (mut map, mut model) = (TermMap::new(), Vec::<(Value, u32)>::new());
    for step in 0..20_000 {
        let key = count(random.u64(..[4, 12, 40][step as usize / 500 % 3]));
        let position = model.iter().position(|entry| entry.0 == key);
        assert_eq!(map.get(&key), position.map(|at| &model[at].1));
        match (random.u8(..41), position) {
            (..10, Some(at)) => {
                let old = std::mem::replace(&mut model[at].1, step);
                assert_eq!(map.insert(&key, step), Some(old));
            }
            (..20, None) => {
                assert_eq!(*map.entry(&key).or_insert(step), step);
                model.push((key, step));
            }
            (..30, _) => assert_eq!(map.remove(&key), position.map(|at| model.swap_remove(at).1)),
            (..40, _) => match map.entry(key) {
                Entry::Occupied(it) => {
                    assert_eq!(it.remove(), model.swap_remove(position.unwrap()).1)
                }
                Entry::Vacant(_) => assert_eq!(position, None),
            },
            _ => {
                map.retain(|_, value| *value % 3 > 0);
                model.retain(|entry| entry.1 % 3 > 0);
            }
        }
        assert!(map.iter().eq(model.iter().map(|(key, value)| (key, value))));
    }
    assert_eq!(map, model.into_iter().rev().collect());
}

#[test]
fn a_panic_in_retain_leaves_the_map_whole() {
    let mut map: TermMap<_, _> = (0..40).map(|number| (count(number), number)).collect();
    let keep = |_: &Value, number: &mut u64| (30 - *number).checked_ilog2().expect("30") > 3;
    assert_eq!(panic_message(AssertUnwindSafe(|| map.retain(keep))), "30");
    assert_eq!((map.len(), map[&count(35)]), (25, 35));
    assert_eq!(panic_message(|| map[&zero()]), "the map has no key Zero()");
}

#[test]
fn sets_combine_in_order() {
    let set = |numbers: &[u64]| numbers.iter().copied().map(count).collect::<TermSet<_>>();
    let numbers = |set: TermSet<Value>| Vec::from_iter(set.iter().filter_map(Value::number));
    let (left, right) = (set(&[5, 1, 5, 3]), set(&[3, 2, 5]));
    assert_eq!(numbers(&left | &right), [5, 1, 3, 2]);
    assert_eq!(numbers(&left & &right), [5, 3]);
    assert_eq!(numbers(&left - &right), [1]);
    assert!(left == set(&[1, 3, 5]) && left != right && left.is_superset(&set(&[3])));
    assert!(!left.is_subset(&right) && !left.is_disjoint(&right) && left.is_disjoint(&set(&[2])));
}

#[test]
fn a_weak_map_lets_its_keys_and_then_its_values_go() {
    if is_alone() {
        let (mut map, mut set, value) = (WeakTermMap::new(), WeakTermSet::new(), Rc::new(()));
        let mut kept = vec![zero()];
        map.insert(&zero(), Rc::clone(&value));
        for number in 0..300_000 {
            let key = wrap(count(number));
            assert!(map.insert(&key, Rc::clone(&value)).is_none() && set.insert(&key));
            kept.extend((number % 1000 == 0).then_some(key));
        }
        assert!(Rc::strong_count(&value) < 50_000);
        gom_rt::collect();
        assert_eq!(gom_rt::stats().nodes, 600);
        assert!(map.keys().eq(kept.iter().cloned()) && set.len() == 300);
        assert!(map.remove(&kept[1]).is_some() && !map.contains_key(&kept[1]));
        assert!(set.contains(&kept[1]) && !set.contains(&wrap(count(1))));
        map.purge();
        assert_eq!((map.len(), Rc::strong_count(&value)), (300, 301));
    }
}
