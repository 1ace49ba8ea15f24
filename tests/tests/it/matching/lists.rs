use super::{expr, solutions};
use gom_rt::{Bag, List, gom_match};
use gom_tests::matching::ExprView::{Ints, Neg, Num, Product, Reals, Sub, Sum, Words};
use gom_tests::matching::ExprsView::Conc;
use gom_tests::matching::{Expr, conc, ints, reals, sum, words};
use std::collections::BTreeSet;

fn all(elements: impl IntoIterator<Item = i32>) -> Vec<i32> {
    elements.into_iter().collect()
}

fn sorted(elements: impl IntoIterator<Item = i32>) -> Vec<i32> {
    let mut elements = all(elements);
    elements.sort_unstable();
    elements
}

#[test]
fn segments_go_straight_into_constructors() {
    fn rewrite<'a>(before: List<'a, Expr>, inner: List<'a, Expr>, after: List<'a, Expr>) -> Expr {
        sum(conc(before.iter().chain(inner).chain(after)))
    }
    let term = expr("sum(conc(num(1),sum(conc()),sum(conc(num(2),num(3))),num(4)))");
    let flatter = gom_match!(match term {
        Sum(Conc([before @ .., Sum(Conc(inner)), after @ ..])) if !inner.is_empty() =>
            rewrite(before, inner, after),
        _ => term.clone(),
    });
    assert_eq!(
        flatter,
        expr("sum(conc(num(1),sum(conc()),num(2),num(3),num(4)))")
    );
}

#[test]
fn the_leftmost_segment_grows_slowest() {
    assert_eq!(
        solutions!(ints([1, 2]), [Ints([a @ .., b @ .., c @ ..])] => [a.len(), b.len(), c.len()]),
        [
            [0, 0, 2],
            [0, 1, 1],
            [0, 2, 0],
            [1, 0, 1],
            [1, 1, 0],
            [2, 0, 0]
        ]
    );
    let nested = expr("sub(ints(1,2),ints(3,4))");
    assert_eq!(
        solutions!(nested, [Sub(Ints([.., a, ..]), Ints([.., b, ..]))] => 10 * a + b),
        [13, 14, 23, 24]
    );
}

#[test]
fn lengths_must_fit() {
    let shape = |elements: &[i32]| {
        gom_match!(match ints(elements.iter().copied()) {
            Ints([]) => vec![],
            Ints([only]) => vec![-only],
            Ints([_, middle @ .., _, _]) => all(middle),
            Ints([.., last]) => vec![last, last],
            _ => unreachable!(),
        })
    };
    assert_eq!(shape(&[]), [0; 0]);
    assert_eq!(shape(&[1]), [-1]);
    assert_eq!(shape(&[1, 2]), [2, 2]);
    assert_eq!(shape(&[1, 2, 3]), [0; 0]);
    assert_eq!(shape(&[1, 2, 3, 4, 5]), [2, 3]);
}

#[test]
fn a_segment_is_a_list_that_ends_where_it_should() {
    let term = ints([1, 2, 1, 2, 9]);
    let halves = solutions!(term, [Ints([half @ .., half @ .., 9])] => half);
    let [half] = halves[..] else { panic!() };
    assert_eq!(
        (half.len(), half.last(), format!("{half:?}")),
        (2, Some(2), "[1, 2]".into())
    );
    assert_eq!(
        solutions!(half, [[.., x, rest @ ..]] => (x, rest.len())),
        [(1, 1), (2, 0)]
    );
    let pair = expr("sub(ints(1,2),ints(0,1,2,3))");
    assert_eq!(
        solutions!(pair, [Sub(Ints(x), Ints([.., x @ .., y, ..]))] => y),
        [3]
    );
}

#[test]
fn a_list_may_end_in_its_last_element() {
    let term = expr("product(num(1),num(2),neg(Zero))");
    assert_eq!(
        solutions!(term, [Product([.., Num(n), rest @ .., Neg(_)])] => (n, rest.len())),
        [(1, 1), (2, 0)]
    );
}

#[test]
fn lists_of_strings_and_reals() {
    let text = words(["a", "b", "a", "c"]);
    assert_eq!(
        solutions!(text, [Words([.., "a", next, ..])] => next),
        ["b", "c"]
    );
    assert_eq!(solutions!(text, [Words(bag![w, w, ..])] => w), ["a"]);
    let odd = reals([f64::NAN, 0.0, f64::NAN, -0.0]);
    assert_eq!(
        solutions!(odd, [Reals(bag![x, ..])] => x.to_string()),
        ["NaN", "0", "-0"]
    );
}

#[test]
fn a_bag_without_segments_takes_every_element() {
    let term = ints([1, 2, 1]);
    assert_eq!(
        solutions!(term, [Ints(bag![a, b, c])] => [a, b, c]),
        [[1, 2, 1], [1, 1, 2], [2, 1, 1]]
    );
    assert_eq!(solutions!(term, [Ints(bag![2, 1])] => 0), [0; 0]);
    assert_eq!(solutions!(ints([]), [Ints(bag![])] => 0), [0]);
}

#[test]
fn bags_compare_as_multisets_and_can_be_matched_again() {
    let term = ints([1, 2, 3, 2, 1]);
    let halves: Vec<Bag<List<'_, i32>>> =
        solutions!(term, [Ints(bag![half @ .., half @ .., 3])] => half);
    let [half] = &halves[..] else { panic!() };
    assert_eq!(format!("{half:?}"), "[1, 2]");
    assert_eq!(
        solutions!(half, [bag![x, rest @ ..]] => (x, all(rest))),
        [(1, vec![2]), (2, vec![1])]
    );
}

#[test]
fn bags_yield_each_solution_of_a_brute_force_once() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..100 {
        let elements: Vec<_> = (0..random.usize(..7))
            .map(|_| random.i32(..3).rem_euclid(3))
            .collect();
        let mut expected = BTreeSet::new();
        // Each element goes to one of the pattern's four items.
        for choice in 0..1_usize << (2 * elements.len()) {
            let placed = || elements.iter().enumerate();
            let parts = [0, 1, 2, 3].map(|part| {
                sorted(
                    placed()
                        .filter(|(at, _)| choice >> (2 * at) & 3 == part)
                        .map(|(_, &n)| n),
                )
            });
            if parts[1].len() == 1 {
                expected.insert(parts);
            }
        }
        let mut found = solutions!(
            ints(elements.iter().copied()),
            [Ints(bag![a @ .., x, b @ .., c @ ..])] => [sorted(a), vec![x], sorted(b), sorted(c)]
        );
        found.sort();
        assert_eq!(found, Vec::from_iter(expected), "{elements:?}");
    }
}

#[test]
fn long_lists_are_matched_without_recursion_or_a_limit() {
    let long = ints(0..100_000);
    assert_eq!(
        solutions!(long, [Ints([front @ .., 99_998, ..])] => front.len()),
        [99_998]
    );
    assert_eq!(
        solutions!(long, [Ints(bag![99_998, 200, rest @ ..])] => rest.len()),
        [99_998]
    );
    let equal = ints([7; 140]);
    assert_eq!(
        solutions!(equal, [Ints(bag![some @ .., ..])] => some.len()),
        (0..=140).collect::<Vec<_>>()
    );
}
