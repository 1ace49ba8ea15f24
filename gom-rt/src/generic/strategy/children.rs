//! Combinators that go to given children.

use super::{Strategy, untyped};
use crate::generic::any::typed;
use crate::{AnyRef, AnyTerm, Term};
use sealed::Several;

/// Applies `strategy` to every child, from left to right. Fails if it fails on any.
pub fn all(strategy: impl Strategy) -> impl Strategy {
    untyped(move |term| each_child(term, &|_| &strategy))
}

fn each_child<'s>(
    term: AnyRef<'_>,
    strategy: &dyn Fn(usize) -> &'s dyn Strategy,
) -> Option<AnyTerm> {
    if let Some(pattern) = term.opened() {
        return Some(term.rebuild(&[strategy(0).run(pattern.as_any())?]));
    }
    let mut children = Vec::new();
    for child in term.children() {
        children.push(strategy(children.len()).run(child)?);
    }
    Some(term.rebuild(&children))
}

/// Applies `strategy` to the first child on which it succeeds. Fails if there is none.
pub fn one(strategy: impl Strategy) -> impl Strategy {
    untyped(move |term| first_child(term, &strategy))
}

fn first_child(term: AnyRef<'_>, strategy: &dyn Strategy) -> Option<AnyTerm> {
    if term.is_scope() {
        return each_child(term, &|_| strategy);
    }
    for (index, child) in term.children().enumerate() {
        if let Some(new) = strategy.run(child) {
            return Some(AnyRef::ascend([(term, index)].into_iter(), child, new));
        }
    }
    None
}

/// Applies `strategy` at `position`, a path of child indexes. Fails if there is no such position.
pub fn at(position: impl AsRef<[usize]>, strategy: impl Strategy) -> impl Strategy {
    untyped(move |term| at_position(term, position.as_ref(), &strategy))
}

fn at_position(term: AnyRef<'_>, position: &[usize], strategy: &dyn Strategy) -> Option<AnyTerm> {
    let (parents, old) = term.descend(position).ok()?;
    let new = strategy.run(old)?;
    Some(AnyRef::ascend(parents.into_iter(), old, new))
}

/// Applies one strategy to each child of a given operator: `congruence(Expr::is_add, (left, right))`.
///
/// It fails on other operators, on a list of another length, and if any of the strategies fails.
/// For a list of any length, use `when(Exprs::is_list).then(all(strategy))`.
///
/// # Panics
///
/// When it is applied, if the operator has a fixed arity that is not the number of strategies.
pub fn congruence<T: Term>(
    is_operator: impl Fn(&T) -> bool,
    strategies: impl Strategies,
) -> impl Strategy {
    untyped(move |term| {
        typed(term, &is_operator)?.then_some(())?;
        in_parallel(term, &strategies.list())
    })
}

fn in_parallel(term: AnyRef<'_>, strategies: &[&dyn Strategy]) -> Option<AnyTerm> {
    let count = strategies.len();
    if term.children().take(count + 1).count() == count {
        return each_child(term, &|index| strategies[index]);
    }
    assert!(
        term.is_list(),
        "a congruence on `{}` needs one strategy for each slot: {}, not {count}",
        term.operator_name().unwrap_or_default(),
        term.children().count()
    );
    None
}

/// The strategies of a [`congruence`]: a tuple of up to twelve, an array or a `Vec`.
pub trait Strategies: Several {}

impl<S: Several> Strategies for S {}

mod sealed {
    pub trait Several {
        fn list(&self) -> Vec<&dyn super::Strategy>;
    }
}

fn erase<S: Strategy>(strategies: &[S]) -> Vec<&dyn Strategy> {
    strategies.iter().map(|strategy| strategy as _).collect()
}

impl<S: Strategy, const N: usize> Several for [S; N] {
    fn list(&self) -> Vec<&dyn Strategy> {
        erase(self)
    }
}

impl<S: Strategy> Several for Vec<S> {
    fn list(&self) -> Vec<&dyn Strategy> {
        erase(self)
    }
}

macro_rules! tuples {
    ($($first:ident $($other:ident)*)?) => {
        impl<$($first: Strategy, $($other: Strategy),*)?> Several for ($($first, $($other),*)?) {
            #[allow(non_snake_case)]
            fn list(&self) -> Vec<&dyn Strategy> {
                let ($($first, $($other),*)?) = self;
                vec![$($first, $($other),*)?]
            }
        }

        $(tuples!($($other)*);)?
    };
}

tuples!(A B C D E F G H I J K L);
