//! Families of terms have about as many hashes as members.

use crate::support::tower;
use gom_tests::trees::*;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::iter::successors;

/// Checks that at most one in twenty of these distinct terms repeats a hash.
#[track_caller]
fn check(terms: impl IntoIterator<Item = Tree>) {
    let state = BuildHasherDefault::<DefaultHasher>::default();
    let mut hashes: Vec<_> = terms.into_iter().map(|term| state.hash_one(term)).collect();
    let count = hashes.len();
    hashes.sort_unstable();
    hashes.dedup();
    let distinct = hashes.len();
    assert!(distinct >= count - count / 20, "{distinct} of {count}");
}

#[test]
fn terms_that_grow_by_one_rule() {
    let rules: [fn(&Tree) -> Tree; 7] = [
        |x| next(x),
        |x| fork(x, x),
        |x| fork(x, number(1)),
        |x| fork(x, next(x)),
        |x| fork(next(x), x),
        |x| fork(fork(x, leaf()), fork(label("a"), x)),
        |x| grove(trees([x, x, x])),
    ];
    for rule in rules {
        check(successors(Some(leaf()), |term| Some(rule(term))).take(200_000));
    }
}

/// Every fork of a term from each side.
fn forks(lefts: &[Tree], rights: &[Tree]) -> Vec<Tree> {
    let row = |left| rights.iter().map(move |right| fork(left, right));
    lefts.iter().flat_map(row).collect()
}

#[test]
fn trees_that_differ_only_in_where_their_leaves_are() {
    check((0..4).fold(vec![leaf(), other()], |level, _| forks(&level, &level)));
    let numbers: Vec<_> = (0..300).map(number).collect();
    check(forks(&numbers, &numbers));
    // One leaf is marked, among 2^16.
    for base in [leaf(), tower(leaf(), 1000)] {
        let (mut marked, mut blank) = (vec![next(&base)], [base]);
        for _ in 0..16 {
            marked = [forks(&marked, &blank), forks(&blank, &marked)].concat();
            blank = [fork(&blank[0], &blank[0])];
        }
        check(marked);
    }
}

#[test]
fn all_small_trees() {
    let mut by_size = vec![vec![leaf(), other()]];
    for size in 1..11 {
        let mut all: Vec<_> = by_size[size - 1].iter().map(next).collect();
        for left in 0..size - 1 {
            all.extend(forks(&by_size[left], &by_size[size - 2 - left]));
        }
        by_size.push(all);
    }
    check(by_size.concat());
}
