//! Strategies, against their textbook definitions and on terms that are deep, long or shared.

use crate::support::{doubled, on_small_stack, panic_message, suffixes, tower};
use gom_rt::strategy::*;
use gom_rt::{AnyTerm, Term};
use gom_tests::items::{Item, bag, item, sum, tree, unit};
use gom_tests::trees::*;
use std::cell::{Cell, RefCell};

fn parse<T: Term>(text: &str) -> T {
    text.parse().unwrap()
}

fn to_other() -> impl Strategy {
    rule(|tree: &Tree| tree.is_leaf().then(other))
}

fn peel() -> impl Strategy {
    when(Tree::is_next).then(rule(|tree: &Tree| tree.inner().cloned()))
}

#[test]
fn combinators_at_the_root() {
    let (term, twice) = (next(next(leaf())), peel().then(peel()));
    assert_eq!(identity().apply(&term).as_ref(), Some(&term));
    assert_eq!(fail().apply(&term), None);
    assert_eq!(twice.apply(&term), Some(leaf()));
    assert_eq!(twice.apply(&next(leaf())), None);
    assert_eq!(
        to_other().or(peel()).or(&twice).apply(&term),
        Some(next(leaf()))
    );
    assert_eq!(not(peel()).apply(&term), None);
    assert_eq!(not(peel()).apply(&leaf()), Some(leaf()));
    assert_eq!(try_(peel()).apply(&leaf()), Some(leaf()));
    assert_eq!(repeat(try_(peel())).apply(&term), Some(leaf()));
    assert_eq!(peel().apply(&unit()), None);
}

#[test]
fn combinators_on_children() {
    let (mixed, leaves) = (trees([other(), leaf(), leaf()]), trees([leaf(), leaf()]));
    assert_eq!(all(to_other()).apply(&mixed), None);
    assert_eq!(
        all(to_other()).apply(&leaves),
        Some(trees([other(), other()]))
    );
    assert_eq!(all(fail()).apply(&leaf()), Some(leaf()));
    assert_eq!(
        one(to_other()).apply(&mixed),
        Some(trees([other(), other(), leaf()]))
    );
    assert_eq!(one(identity()).apply(&leaf()), None);
    assert_eq!(
        at([2], to_other()).apply(&mixed),
        Some(trees([other(), leaf(), other()]))
    );
    assert_eq!(at([3], identity()).apply(&mixed), None);

    let pair = congruence(Forest::is_trees, (identity(), to_other()));
    assert_eq!(pair.apply(&leaves), Some(trees([leaf(), other()])));
    assert_eq!(pair.apply(&mixed), None);
    assert_eq!(congruence(Tree::is_leaf, ()).apply(&leaf()), Some(leaf()));
    assert_eq!(
        congruence(Tree::is_next, [identity()]).apply(&checked(leaf())),
        None
    );
}

#[test]
fn misuse_is_reported() {
    assert_eq!(
        panic_message(|| congruence(Tree::is_fork, [fail()]).apply(&fork(leaf(), leaf()))),
        "a congruence on `fork` needs one strategy for each slot: 2, not 1"
    );
    assert_eq!(
        panic_message(|| all(map(|_: &AnyTerm| unit().into())).apply(&next(leaf()))),
        "the result of a rule must be of the sort Tree, not Item"
    );
}

#[test]
fn traversals_visit_in_order() {
    let seen = RefCell::new(Vec::new());
    let note = when(|tree: &Tree| {
        seen.borrow_mut().push(tree.operator_name());
        false
    });
    let order = |strategy: &dyn Strategy| {
        let _ = (&strategy).apply(&fork(next(leaf()), leaf()));
        seen.take().join(" ")
    };
    assert_eq!(order(&top_down(try_(&note))), "fork next leaf leaf");
    assert_eq!(order(&bottom_up(try_(&note))), "leaf next leaf fork");
    assert_eq!(order(&memo::once_top_down(&note)), "fork next leaf");
    assert_eq!(order(&memo::once_bottom_up(&note)), "leaf next fork");
}

#[test]
fn traversals_agree_with_their_definitions() {
    let halve = rule(|n: &i32| (n % 2 == 0 && *n > 0).then(|| n / 2));
    let drop_threes = rule(|term: &Item| (*term == item(3)).then(unit));
    let rules = halve.or(drop_threes).or(to_other()).or(peel());
    let (s, total) = (&rules, &try_(&rules));
    let somewhere = &recursive(|x| s.or(one(x)));
    let cases: [[&dyn Strategy; 3]; 8] = [
        [
            &top_down(total),
            &memo::top_down(total),
            &recursive(|x| total.then(all(x))),
        ],
        [
            &bottom_up(total),
            &memo::bottom_up(total),
            &recursive(|x| all(x).then(total)),
        ],
        [&top_down(not(s)), &memo::bottom_up(not(s)), &not(somewhere)],
        [&topmost(s), &memo::topmost(s), &recursive(|x| s.or(all(x)))],
        [&once_top_down(s), &memo::once_top_down(s), somewhere],
        [
            &once_bottom_up(s),
            &memo::once_bottom_up(s),
            &recursive(|x| one(x).or(s)),
        ],
        [
            &innermost(s),
            &memo::innermost(s),
            &repeat(once_bottom_up(s)),
        ],
        [&outermost(s), &memo::outermost(s), &repeat(somewhere)],
    ];
    for text in [
        "unit",
        "tree(next(next(fork(leaf,grove([next(leaf),number(8),leaf])))))",
        "sum(item(5),item(6),item(8),bag(item(7),item(8)),chain(item(3),item(12)))",
        "free(flat(item(4),item(2),item(1)),flat(item(5),item(2),item(1)),flat(item(1)))",
        "free(Consfree(item(2),item(4)),Consfree(unit,Consfree(item(2),item(4))))",
        "free(bag(item(5),item(7),item(8)),bag(item(1),item(7),item(8)))",
        "row(Consintegers(4,Consitems(item(6),open)))",
    ] {
        let term: Item = parse(text);
        for (index, case) in cases.iter().enumerate() {
            let [plain, memoized, defined] = case.each_ref().map(|s| s.apply(&term));
            assert_eq!((&plain, &memoized), (&defined, &defined), "{index}: {text}");
        }
    }
}

#[test]
fn outermost_skips_what_is_dropped_and_innermost_sees_what_hooks_build() {
    let rounds = Cell::new(0);
    let first = rule(|tree: &Tree| tree.left().cloned());
    let count = to_other().then(when(|_: &Tree| rounds.replace(rounds.get() + 1) >= 0));
    let term = fork(other(), leaf());
    assert_eq!(outermost((&first).or(&count)).apply(&term), Some(other()));
    assert_eq!(rounds.get(), 0);
    assert_eq!(innermost(first.or(count)).apply(&term), Some(other()));
    assert_eq!(rounds.get(), 1);

    // The bag is a redex only once the sum has collapsed to its one element.
    let rules = rule(|term: &Item| match term.number() {
        Some(1) => Some(unit()),
        _ => (*term == bag([item(2)])).then(|| item(9)),
    });
    assert_eq!(
        innermost(rules).apply(&bag([sum([item(1), item(2)])])),
        Some(item(9))
    );
}

#[test]
fn no_hook_runs_when_nothing_changes() {
    use gom_tests::counted::{RUNS, ticked, ticks};
    let term = ticked(ticks([1, 2, 3]));
    let before = RUNS.get();
    let same = map(|n: &i32| *n);
    let strategies: [&dyn Strategy; 6] = [
        &top_down(&same),
        &memo::bottom_up(&same),
        &innermost(&same),
        &once_bottom_up(&same),
        &all(one(&same)),
        &at([0, 2], &same),
    ];
    for strategy in &strategies {
        assert_eq!(strategy.apply(&term).as_ref(), Some(&term));
    }
    assert_eq!(RUNS.get(), before);
    // One `insert` and one `ticked`: the rest of the list is kept.
    assert!(term.replace_at(&[0, 0], 7).is_ok());
    assert_eq!(RUNS.get(), before + 2);
}

#[test]
fn every_rewrite_is_found_across_modules() {
    let term = sum([item(1), tree(fork(leaf(), leaf()))]);
    let grow = |tree: &Tree| {
        if tree.is_leaf() {
            vec![other(), number(0)]
        } else {
            vec![]
        }
    };
    let mut steps = rewrites(&term, grow);
    let mut found = Vec::new();
    while let Some(step) = steps.next() {
        found.push(format!(
            "{:?} {}",
            steps.current_position(),
            step.at(&[1, 0]).unwrap()
        ));
    }
    assert_eq!(
        found,
        [
            "[1, 0, 0] fork(other(),leaf())",
            "[1, 0, 0] fork(number(0),leaf())",
            "[1, 0, 1] fork(leaf(),other())",
            "[1, 0, 1] fork(leaf(),number(0))",
        ]
    );
    let erase = rule(|term: &Item| term.is_tree().then(unit));
    assert!(rewrites(&term, |t: &AnyTerm| erase.apply(t)).eq([item(1)]));
}

#[test]
fn memoizing_forms_are_linear_in_distinct_nodes() {
    let (s, total) = (&to_other(), &try_(to_other()));
    let strategies: [&dyn Strategy; 5] = [
        &memo::top_down(total),
        &memo::bottom_up(total),
        &memo::topmost(s),
        &memo::innermost(s),
        &memo::outermost(s),
    ];
    for build in [doubled, |last| suffixes(10_000, last)] {
        let (before, after) = (build(leaf()), build(other()));
        for strategy in &strategies {
            assert_eq!(strategy.apply(&before).as_ref(), Some(&after));
        }
        assert_eq!(memo::once_top_down(s).apply(&after), None);
        assert_eq!(memo::once_bottom_up(s).apply(&after), None);
    }
    let own = recursive(|this| memo::cached(all(this).then(total)));
    assert_eq!(own.apply(&doubled(leaf())), Some(doubled(other())));
}

#[test]
fn a_million_deep() {
    fn by_hand(tree: &Tree) -> Option<Tree> {
        to_other().or(one(rule(by_hand))).apply(tree)
    }
    on_small_stack(|| {
        let (before, after) = (tower(leaf(), 1_000_000), tower(other(), 1_000_000));
        let strategies: [&dyn Strategy; 3] = [
            &bottom_up(try_(to_other())),
            &once_top_down(to_other()),
            &recursive(|this| all(this).then(try_(to_other()))),
        ];
        for strategy in &strategies {
            assert_eq!(strategy.apply(&before).as_ref(), Some(&after));
        }
        assert_eq!(
            by_hand(&tower(leaf(), 100_000)),
            Some(tower(other(), 100_000))
        );
    });
}

#[test]
fn long_lists_and_long_rewrites_are_not_quadratic() {
    on_small_stack(|| {
        const LEN: i32 = 100_000;
        let negate = top_down(map(|n: &i32| -n));
        let negated = || (1 - LEN..=0).rev();
        assert_eq!(
            negate.apply(&trees((0..LEN).map(number))),
            Some(trees(negated().map(number)))
        );
        assert_eq!(
            negate.apply(&bag((0..LEN).map(item))),
            Some(bag(negated().map(item)))
        );

        let plus = innermost(rule(|tree: &Tree| {
            let (left, right) = tree.left().zip(tree.right())?;
            Some(
                left.inner()
                    .map_or(right.clone(), |less| next(fork(less, right))),
            )
        }));
        let half = tower(leaf(), 30_000);
        assert_eq!(plus.apply(&fork(&half, &half)), Some(tower(leaf(), 60_000)));
    });
}
