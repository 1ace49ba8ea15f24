//! Located terms.

mod matching;
mod scale;
mod slots;
mod steps;

use gom_rt::{Located, LocatedList, LocatedRef, Term};
use gom_tests::sited::T;
use gom_tests::sited::located::{TView, v};

type At = Located<T, u32>;
type Ref<'a> = LocatedRef<'a, T, u32>;

fn x(place: u32) -> At {
    v(place, "x")
}

fn y(place: u32) -> At {
    v(place, "y")
}

/// The terms directly in it, for the operators that have only terms.
fn parts(term: Ref<'_>) -> Vec<Ref<'_>> {
    use TView::*;
    match term.view() {
        Box(a) | Neg(a) | Inv(a) | Times(_, a) | Tower(a) => vec![a],
        Pair(a, b) | Add(a, b) | Cat(a, b) | Sum(a, b) | Meet(a, b) => vec![a, b],
        Seq(all) | Bag(all) | Word(all) | Set(all) | Tuple(all) => all.iter().collect(),
        _ => Vec::new(),
    }
}

/// Such as `pair3(x1 x2)`.
fn show<'a>(term: impl Into<Ref<'a>>) -> String {
    let term = term.into();
    let name = term.term().name().unwrap_or(term.term().operator_name());
    match &*Vec::from_iter(parts(term).into_iter().map(show)) {
        [] => format!("{name}{}", term.place()),
        parts => format!("{name}{}({})", term.place(), parts.join(" ")),
    }
}

fn places(list: LocatedList<'_, T, u32>) -> Vec<u32> {
    list.iter().map(|element| *element.place()).collect()
}
