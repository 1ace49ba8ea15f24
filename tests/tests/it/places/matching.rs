//! `gom_match!` on located terms.

use super::{At, Ref, places, x, y};
use gom_rt::gom_match;
use gom_tests::sited::located::{TView::*, *};

#[test]
fn nested_patterns_bind_located_terms() {
    fn culprit(term: Ref<'_>) -> Option<&u32> {
        gom_match!(match term {
            Pair(a, Box(b @ a)) => Some(a.place().max(b.place())),
            Pair(N(1 | 2), other @ !V("y")) => Some(other.place()),
            Unwrap(None) | Slots(_, None, [], ..) => Some(term.place()),
            _ => None,
        })
    }
    let found = |term: At| culprit(term.as_ref()).copied();
    assert_eq!(found(pair(4, x(1), box_(3, x(2)))), Some(2));
    assert_eq!(found(pair(4, x(1), box_(3, y(2)))), None);
    assert_eq!(found(pair(3, n(1, 2), x(2))), Some(2));
    assert_eq!(found(pair(3, n(1, 2), y(2))), None);
    assert_eq!(found(unwrap(5, None)), Some(5));
}

#[test]
fn lists_sequences_and_bags() {
    let elements = [x(1), y(2), n(3, 0), x(4), y(5)];
    let whole = pair(
        0,
        tuple(0, &elements),
        nested(0, [&elements], [Some(y(6))], None),
    );
    let mut found = Vec::new();
    gom_match!(
        for Pair(Tuple(all), _) | Pair(_, Nested([all], ..)) in whole {
            gom_match!(for [.., a, between @ .., b @ a, ..] in all {
                found.push((*a.place(), places(between), *b.place()));
            });
        }
    );
    let twins = [(1, vec![2, 3], 4), (2, vec![3, 4], 5)];
    assert_eq!(found, [twins.clone(), twins].concat());
    gom_match!(match &whole {
        Pair(Tuple(bag![N(0), a, others @ ..]), Nested([[.., last]], [Some(a)], None)) => {
            assert_eq!((*a.place(), *last.place()), (2, 5));
            assert!(others.iter().map(|it| *it.place()).eq([1, 4, 5]));
        }
        _ => panic!(),
    });
}
