//! Building and viewing every kind of slot.

use super::{At, places, show, x, y};
use gom_rt::{ATerm, Located, LocatedScope};
use gom_tests::notes::{self, located::*};
use gom_tests::sited::{self as plain, located::*};
use gom_tests::trees;
use std::net::Ipv4Addr;

#[test]
fn occurrences_of_one_node_keep_their_own_places() {
    let second = x(2);
    let whole = pair(3, x(1), &second);
    assert_eq!(*second.place(), 2);
    assert_eq!(show(&whole), "pair3(x1 x2)");
    assert_eq!(whole.term(), &plain::pair(plain::v("x"), plain::v("x")));
    assert!(whole == pair(9, x(8), x(7)) && whole != pair(3, x(1), y(2)));
    assert_eq!(format!("{:?} {}", x(1), x(1)), r#"v("x") at 1 v("x")"#);
}

#[test]
fn a_plain_term_has_one_place_throughout() {
    let generated = Located::new(7, plain::add(plain::v("x"), plain::tuple([plain::v("y")])));
    assert_eq!(
        show(&pair(2, x(1), &generated)),
        "pair2(x1 add7(x7 tuple7(y7)))"
    );
    assert_eq!(show(&neg(2, generated)), "add2(neg2(tuple7(y7)) neg2(x7))");
}

#[test]
fn a_place_need_not_be_copy() {
    let whole = swap(0..5, v(0..1, "x"), v(4..5, "x"));
    let view = whole.view();
    let (TView::Pair(left, _), TView::Pair(_, right)) = (view, view) else {
        panic!()
    };
    assert_eq!((left.place(), right.place()), (&(4..5), &(0..1)));
    assert_eq!(flag(String::new(), true).view(), plain::PView::Flag(true));
}

#[test]
fn options_and_sequences_of_any_length() {
    let host = Ipv4Addr::LOCALHOST;
    for (maybe, len) in (0..4).flat_map(|len| [(None, len), (Some(9), len)]) {
        let whole = slots(
            8,
            1 << 100,
            maybe.map(x),
            (0..len).map(x),
            host,
            [1, 2],
            Some("a"),
        );
        let TView::Slots(wide, found, items, address, [1, 2], Some("a")) = whole.view() else {
            panic!()
        };
        assert_eq!(
            (wide, found.map(|it| *it.place()), *address),
            (1 << 100, maybe, host)
        );
        assert_eq!(places(items), Vec::from_iter(0..len));
        assert_eq!(items.last().map(|it| *it.place()), len.checked_sub(1));
        assert_eq!((items.len(), items.get(len as usize)), (len as usize, None));
        assert_eq!(
            slots(
                0,
                wide,
                found.map(Into::into),
                items,
                address,
                [1, 2],
                Some("a")
            ),
            whole
        );
    }
    assert_eq!(*slots(1, 0, None, [], host, [], None).place(), 1);
}

#[test]
fn nested_containers() {
    let rows: [&[&[u32]]; 5] = [&[], &[&[]], &[&[1]], &[&[1, 2]], &[&[], &[3], &[4, 5]]];
    let gaps: [&[Option<u32>]; 4] = [&[], &[None], &[Some(6)], &[None, Some(7), None, Some(8)]];
    let located = |row: &[u32]| row.iter().copied().map(x).collect::<Vec<At>>();
    for (rows, gaps) in rows
        .into_iter()
        .flat_map(|rows| gaps.map(|gaps| (rows, gaps)))
    {
        let (all, some) = (
            rows.iter().map(|row| located(row)),
            gaps.iter().map(|gap| gap.map(x)),
        );
        let whole = nested(0, all, some, rows.last().map(|row| located(row)));
        let TView::Nested(all, some, row) = whole.view() else {
            panic!()
        };
        assert_eq!(Vec::from_iter(all.iter().map(places)), rows);
        assert!(
            some.iter()
                .map(|gap| Some(*gap?.place()))
                .eq(gaps.iter().copied())
        );
        assert_eq!(row.map(places).as_deref(), rows.last().copied());
    }
}

#[test]
fn variadic_operators() {
    assert_eq!(
        show(&tuple(4, [x(1), tuple(3, [x(2)])])),
        "tuple4(x1 tuple3(x2))"
    );
    assert_eq!(
        show(&cons_tuple(4, x(1), tuple(3, [&x(2)]))),
        "tuple4(x1 x2)"
    );
    assert_eq!(show(&tuple(1, [])), show(&empty_tuple(1)));
    let (numbers, gaps) = (
        cons_ints(2, 7, ints(1, [8])),
        holes(3, [None, Some(x(1)), Some(x(2))]),
    );
    let (TView::Ints(numbers), TView::Holes(gaps)) = (numbers.view(), gaps.view()) else {
        panic!()
    };
    assert!(numbers.iter().eq([7, 8]));
    assert!(
        gaps.iter()
            .map(|gap| Some(*gap?.place()))
            .eq([None, Some(1), Some(2)])
    );
}

#[test]
fn sorts_of_other_modules() {
    let any: ATerm = "f(1)".parse().unwrap();
    let whole = noted(
        5,
        note(2, x(1), "a"),
        Located::new(3, trees::leaf()),
        Located::new(4, &any),
    );
    let TView::Noted(inner, tree, found) = whole.view() else {
        panic!()
    };
    assert_eq!(
        (*inner.place(), *tree.place(), *found.place(), found.term()),
        (2, 3, 4, &any)
    );

    let rewritten = quoted(6, inner);
    let TView::Noted(inner, ..) = rewritten.view() else {
        panic!()
    };
    let NoteView::Note(about, text) = inner.view();
    assert_eq!((*inner.place(), *about.place(), text), (6, 1, "quoted"));
}

#[test]
fn a_scope_keeps_the_names_and_places_that_were_written() {
    let [a, b] = ["a", "b"].map(notes::Label::new);
    let looping = |at, label| block(at, label, jump(at + 1, label));
    let all = blocks(0, [looping(1, &a), looping(3, &b)]);
    let whole = labelled(5, x(6), block(7, &a, maybe(8, Some(looping(9, &b)), [])));
    assert_ne!(whole, all);
    let written = |scope: LocatedScope<'_, notes::Block, u32>| {
        let pattern = scope.open();
        let BlockView::Block(label, body) = pattern.view();
        (label.clone(), *scope.place(), body.to_located())
    };

    let StepView::Blocks(scopes) = all.view() else {
        panic!()
    };
    assert_eq!(scopes.first(), scopes.last());
    let found = scopes
        .iter()
        .map(written)
        .map(|it| (it.0, it.1, *it.2.place()));
    assert!(found.eq([(a.clone(), 1, 2), (b.clone(), 3, 4)]));

    let carried = hidden(11, &whole);
    let StepView::Labelled(_, scope) = carried.view() else {
        panic!()
    };
    let (label, place, body) = written(scope);
    assert_eq!(
        (&label, place, labelled(0, x(0), scope)),
        (&a, 7, whole.clone())
    );
    let StepView::Maybe(Some(inner), _) = body.view() else {
        panic!()
    };
    assert_eq!((written(inner).0, *written(inner).2.place()), (b, 10));

    let remade = unlabelled(12, whole);
    let StepView::Labelled(about, scope) = remade.view() else {
        panic!()
    };
    let (label, place, body) = written(scope);
    assert_eq!((*about.place(), place, *body.place()), (6, 12, 12));
    assert!(label != a && body.term().label() == Some(&label));
}
