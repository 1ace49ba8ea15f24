//! Traversals that visit a shared subterm once, and so take time linear in distinct nodes.
//!
//! They assume that the strategy always gives the same answer for the same term. What they
//! remember is dropped at the end of each application.

use super::engine::{Order, Results, Sharing};
use super::traversal::{changing, everywhere, once};
use super::{Strategy, repeat, untyped};
use crate::generic::any::{Event, Walk};
use crate::{AnyRef, AnyTerm};
use std::cell::RefCell;

/// [`top_down`](super::top_down), once for each distinct subterm.
pub fn top_down(strategy: impl Strategy) -> impl Strategy {
    everywhere(strategy, Order::TopDown, Sharing::Memoized)
}

/// [`bottom_up`](super::bottom_up), once for each distinct subterm.
pub fn bottom_up(strategy: impl Strategy) -> impl Strategy {
    everywhere(strategy, Order::BottomUp, Sharing::Memoized)
}

/// [`topmost`](super::topmost), once for each distinct subterm.
pub fn topmost(strategy: impl Strategy) -> impl Strategy {
    everywhere(strategy, Order::Topmost, Sharing::Memoized)
}

/// [`once_top_down`](super::once_top_down), searching each distinct subterm once.
pub fn once_top_down(strategy: impl Strategy) -> impl Strategy {
    untyped(move |term| once(&strategy, &mut Walk::distinct(term), Event::Enter))
}

/// [`once_bottom_up`](super::once_bottom_up), searching each distinct subterm once.
pub fn once_bottom_up(strategy: impl Strategy) -> impl Strategy {
    untyped(move |term| once(&strategy, &mut Walk::distinct(term), Event::Leave))
}

/// [`innermost`](super::innermost), normalizing each distinct term once.
pub fn innermost(strategy: impl Strategy) -> impl Strategy {
    everywhere(strategy, Order::Innermost, Sharing::Memoized)
}

/// Rewrites all outermost places at once, in rounds, until `strategy` changes nothing anywhere.
///
/// A round is linear in distinct nodes. [`outermost`](super::outermost) rewrites one place at a
/// time, so the two can reach different normal forms if the rules are not confluent.
pub fn outermost(strategy: impl Strategy) -> impl Strategy {
    repeat(topmost(changing(strategy)))
}

/// Remembers every answer of `strategy`, for as long as the returned strategy lives.
///
/// Inside [`recursive`](super::recursive), it makes a traversal of your own visit each distinct
/// subterm once.
pub fn cached(strategy: impl Strategy) -> impl Strategy {
    let results = RefCell::default();
    untyped(move |term| recall(&results, &strategy, term))
}

fn recall(
    results: &RefCell<Results>,
    strategy: &dyn Strategy,
    term: AnyRef<'_>,
) -> Option<AnyTerm> {
    if let Some(known) = results.borrow().get(term) {
        return known.clone();
    }
    let result = strategy.run(term);
    results.borrow_mut().insert(term, result.clone());
    result
}
