//! Confluent rules give one result, however the arguments are ordered and grouped.

use fastrand::Rng;
use gom_tests::conformance::{ring, signed, words};

/// `list` of the elements, with random runs of them made into lists first.
fn grouped<T>(random: &mut Rng, mut elements: Vec<T>, list: fn(Vec<T>) -> T) -> T {
    while random.usize(..8) > 0 {
        let end = random.usize(..=elements.len());
        let start = random.usize(..=end);
        let part = list(elements.drain(start..end).collect());
        elements.insert(start, part);
    }
    list(elements)
}

#[test]
fn opposites_cancel_in_any_order() {
    let random = &mut Rng::with_seed(1);
    for len in (0..200).map(|round| round * round / 100) {
        let mut totals = [0_i32; 40];
        let mut elements = Vec::new();
        for _ in 0..len {
            let (id, is_negated) = (random.i32(0..40), random.bool());
            totals[id as usize] += if is_negated { -1 } else { 1 };
            elements.push(if is_negated {
                signed::neg(signed::atom(id))
            } else {
                signed::atom(id)
            });
        }
        random.shuffle(&mut elements);
        let expected = (0..).zip(totals).flat_map(|(id, total)| {
            let text = if total < 0 {
                format!("Neg(Atom({id}))")
            } else {
                format!("Atom({id})")
            };
            vec![text.parse::<signed::E>().unwrap(); total.unsigned_abs() as usize]
        });
        let (mut expected, sum) = (
            Vec::from_iter(expected),
            grouped(random, elements, signed::sum),
        );
        expected.sort();
        match sum.view() {
            signed::EView::Sum(found) => assert!(found.iter().eq(&expected)),
            signed::EView::Zero => assert_eq!(expected, []),
            _ => assert_eq!(expected, [sum]),
        }
    }
}

#[test]
fn boolean_polynomials_are_equal_when_their_truth_tables_are() {
    let random = &mut Rng::with_seed(2);
    let mut pool: Vec<_> = (0..)
        .zip([0xAAAA_u16, 0xCCCC, 0xF0F0, 0xFF00])
        .map(|(id, table)| (ring::atom(id), table))
        .collect();
    pool.push((ring::t(), u16::MAX));
    let mut coincidences = 0;
    for _ in 0..600 {
        let (terms, tables): (Vec<_>, Vec<_>) = (0..random.usize(..5))
            .map(|_| random.choice(&pool).unwrap().clone())
            .unzip();
        let (term, table) = match random.bool() {
            true => (
                grouped(random, terms, ring::and),
                tables.iter().fold(u16::MAX, |a, b| a & b),
            ),
            false => (
                grouped(random, terms, ring::xor),
                tables.iter().fold(0, |a, b| a ^ b),
            ),
        };
        assert!(
            pool.iter().all(|old| (old.0 == term) == (old.1 == table)),
            "{term}"
        );
        match pool.iter().any(|old| old.1 == table) {
            true => coincidences += 1,
            false => pool.push((term, table)),
        }
    }
    assert!(
        coincidences > 100 && pool.len() > 100,
        "{coincidences}, {}",
        pool.len()
    );
}

#[test]
fn words_reduce_however_they_are_grouped() {
    let random = &mut Rng::with_seed(3);
    let letter = |id: i32| {
        if id < 0 {
            words::inv(words::gen_(-id))
        } else {
            words::gen_(id)
        }
    };
    for len in 0..150 {
        let ids: Vec<_> = (0..len)
            .map(|_| random.choice([-2, -1, 1, 2]).unwrap())
            .collect();
        let mut reduced = Vec::new();
        for &id in &ids {
            match reduced.last() == Some(&-id) {
                true => _ = reduced.pop(),
                false => reduced.push(id),
            }
        }
        let word = grouped(random, ids.into_iter().map(letter).collect(), words::cat);
        let expected: Vec<_> = reduced.into_iter().map(letter).collect();
        match word.view() {
            words::WordView::Cat(found) => assert!(found.iter().eq(&expected)),
            words::WordView::One => assert_eq!(expected, []),
            _ => assert_eq!(expected, [word]),
        }
    }
}
