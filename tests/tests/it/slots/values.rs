//! Sharing, order and hash.

use super::{everything, expr};
use gom_rt::{Extern, Seq, Str};
use gom_tests::slots::*;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::net::Ipv4Addr;

#[test]
fn every_way_to_give_a_sequence_gives_one_node() {
    for len in (0..20).chain([300]) {
        let terms: Vec<_> = (0..len).map(num).collect();
        let term = block(terms.clone());
        let shared: Seq<Expr> = terms.iter().cloned().collect();
        let others = [
            block(&terms),
            block(&terms[..]),
            block(terms.iter()),
            block((0..len).map(num)),
            block((0..2 * len).filter(|n| *n < len).map(num)),
            block(term.body().unwrap()),
            block(&shared),
            block([]).with_body(shared).unwrap(),
        ];
        for other in others {
            assert_eq!(other, term);
            assert_eq!(
                other.body().unwrap().as_ptr(),
                term.body().unwrap().as_ptr()
            );
        }
        assert_eq!(term.body().unwrap(), terms);
        assert_ne!(term, block((0..=len).map(num)));
    }
}

#[test]
fn elements_are_converted() {
    let (one, home) = (num(1), Ipv4Addr::new(10, 0, 0, 1));
    assert_eq!(call(["a"], [&one]), expr(r#"Call(["a"],[Num(1)])"#));
    assert_eq!(call(vec!["a".to_owned()], []), call("a".split('.'), []));
    assert_eq!(data(b"ab"), data([97, 98]));
    assert_eq!(data([0; 100]), data(vec![0; 100]));
    assert_eq!(table([vec![], vec![&one]]), expr("Table([[],[Num(1)]])"));
    assert_eq!(keys([None, Some(&one)]), keys([None, Some(one.clone())]));
    assert_eq!(via([home]), via([&home]));
    assert_eq!(rows([&b"a"[..], b""]), expr("Rows([97],[])"));
    assert_eq!(
        maybes([None, Some(&one)]),
        expr("Maybes(None,Some(Num(1)))")
    );
}

#[test]
fn views_are_slices_options_and_references() {
    let term = expr(r#"Call(["std","max"],[Num(1),Num(2)])"#);
    let ExprView::Call([first, ..], [.., last]) = term.view() else {
        panic!("{term}")
    };
    assert_eq!((first, last), (&Str::new("std"), &num(2)));
    assert_eq!(term.path().unwrap(), ["std", "max"]);

    let home = Ipv4Addr::new(10, 0, 0, 1);
    assert_eq!(host(home, None).view(), ExprView::Host(&home, None));
    assert_eq!(via([home]).hops().unwrap(), [Extern::new(home)]);
    assert_eq!(
        wides([i128::MIN]).to_string(),
        format!("Wides({})", i128::MIN)
    );
    let term = broad(u64::MAX, -1, 2, i128::MIN, u128::MAX);
    assert_eq!(
        term.view(),
        ExprView::Broad(u64::MAX, -1, 2, i128::MIN, u128::MAX)
    );
}

#[test]
fn nested_options_stay_apart() {
    let skip = skip();
    for twice in [None, Some(None), Some(Some(&skip))] {
        for some in [None, Some(&[][..]), Some(std::slice::from_ref(&skip))] {
            let term = nested(twice, some, [], [], [], None, []);
            assert_eq!((term.twice(), term.some()), (Some(twice), Some(some)));
        }
    }
}

#[test]
fn reals_in_containers_are_the_same_by_their_bits_with_one_nan() {
    let with = |x: f64| nested(None, None, [], [], [x], Some(x as f32), []);
    assert_eq!(with(f64::NAN), with(-f64::NAN));
    assert_ne!(with(0.0).with_real(None), with(-0.0).with_real(None));
    assert!(with(-0.0) < with(0.0) && with(f64::INFINITY) < with(-f64::NAN));
}

/// Compares every pair of terms as their values compare.
fn check_order<T: Ord + std::fmt::Debug>(values: &[T], build: impl Fn(&T) -> Expr) {
    let terms: Vec<_> = values.iter().map(build).collect();
    for (a, left) in values.iter().zip(&terms) {
        for (b, right) in values.iter().zip(&terms) {
            assert_eq!(left.cmp(right), a.cmp(b), "{a:?} and {b:?}");
        }
    }
}

#[test]
fn terms_order_as_the_rust_values_do() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut list = || -> Vec<u8> {
        let common = random.choice([0, 15, 40]).unwrap();
        let own = (0..random.usize(..4)).map(|_| random.choice([0, 1, 200]).unwrap());
        std::iter::repeat_n(7, common)
            .chain(own.collect::<Vec<_>>())
            .collect()
    };
    let lists: Vec<_> = (0..60).map(|_| list()).collect();
    let numbers = |list: &Vec<u8>| list.iter().map(|&n| num(n.into())).collect::<Vec<_>>();
    check_order(&lists, |list| data(list));
    check_order(&lists, |list| block(numbers(list)));
    check_order(&lists, |list| {
        via(list.iter().map(|&n| Ipv4Addr::new(n, 0, 0, 0)))
    });
    check_order(&lists, |list| {
        keys(list.iter().map(|&n| (n > 0).then(|| num(n.into()))))
    });
    let tables: Vec<_> = lists.chunks(2).chain(lists.chunks(1)).collect();
    check_order(&tables, |rows| table(rows.iter().map(numbers)));

    let wides = [
        i128::MIN,
        -1 << 64,
        -1,
        0,
        1,
        u64::MAX.into(),
        1 << 64,
        i128::MAX,
    ];
    check_order(&wides, |&n| broad(0, 0, 0, n, 0));
    check_order(&wides.map(|n| n as u128), |&n| broad(0, 0, 0, 0, n));
    check_order(&wides.map(|n| n as u64), |&n| broad(n, 0, 0, 0, 0));
    check_order(&[i8::MIN, -1, 0, i8::MAX], |&n| narrow(n, 0, 0, 0, 0));
    check_order(&[None, Some(-1), Some(0)], |n| return_(n.map(num).as_ref()));
}

#[test]
fn a_theory_sorts_by_that_order() {
    assert_eq!(
        expr(r#"Set(Via(["10.0.0.1"]),Via(["9.0.0.1"]),Via([]))"#).to_string(),
        r#"Set(Via([]),Via(["9.0.0.1"]),Via(["10.0.0.1"]))"#
    );
}

#[test]
fn the_hash_is_structural() {
    let hash = |term: Expr| BuildHasherDefault::<DefaultHasher>::default().hash_one(term);
    let long = || table([(0..50).map(num)]);
    let before = [hash(everything()), hash(long())];
    gom_rt::collect();
    let _moves_the_nodes = block((100..200).map(num));
    assert_eq!([hash(everything()), hash(long())], before);

    let mut hashes: Vec<_> = (0..200).map(|len| hash(data(vec![0; len]))).collect();
    hashes.extend((0..200).map(|n| hash(note(n.to_string(), []))));
    hashes.sort_unstable();
    hashes.dedup();
    assert_eq!(hashes.len(), 400);
}

#[test]
fn threads_that_race_get_the_same_nodes() {
    let build = || -> Vec<_> {
        let term = |n: i32| {
            block([
                note(n.to_string(), []),
                data(n.to_le_bytes()),
                table([(n..n + 20).map(num)]),
            ])
        };
        (0..3000).map(term).collect()
    };
    let [first, others @ ..] = [(); 4]
        .map(|()| std::thread::spawn(build))
        .map(|thread| thread.join().unwrap());
    assert!(others.iter().all(|other| *other == first));
}
