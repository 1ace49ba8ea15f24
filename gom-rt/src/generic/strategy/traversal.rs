//! Traversals of the whole term, as a tree. None of them recurses.

use super::engine::{Order, Sharing, traverse};
use super::{Strategy, change, repeat, untyped};
use crate::generic::any::{Event, Walk};
use crate::{AnyTerm, with_stack};

/// Applies `strategy` to the term, then to every subterm of the result. Fails if it fails anywhere,
/// so it is mostly used with [`map`](super::map) or [`try_`](super::try_).
pub fn top_down(strategy: impl Strategy) -> impl Strategy {
    everywhere(strategy, Order::TopDown, Sharing::Tree)
}

/// Applies `strategy` to every subterm, children before their parent. Fails if it fails anywhere,
/// so it is mostly used with [`map`](super::map) or [`try_`](super::try_).
pub fn bottom_up(strategy: impl Strategy) -> impl Strategy {
    everywhere(strategy, Order::BottomUp, Sharing::Tree)
}

/// Applies `strategy` from the top down, but not below a place where it succeeded. Never fails.
///
/// This is substitution: what was put in is not searched again.
pub fn topmost(strategy: impl Strategy) -> impl Strategy {
    everywhere(strategy, Order::Topmost, Sharing::Tree)
}

/// Applies `strategy` at the first place where it succeeds, trying a parent before its children.
pub fn once_top_down(strategy: impl Strategy) -> impl Strategy {
    untyped(move |term| once(&strategy, &mut Walk::tree(term), Event::Enter))
}

/// Applies `strategy` at the first place where it succeeds, trying children before their parent.
pub fn once_bottom_up(strategy: impl Strategy) -> impl Strategy {
    untyped(move |term| once(&strategy, &mut Walk::tree(term), Event::Leave))
}

/// Rewrites children before their parent, until `strategy` changes nothing anywhere. Never fails.
///
/// A subterm that was found to be normal may not be searched again.
pub fn innermost(strategy: impl Strategy) -> impl Strategy {
    everywhere(strategy, Order::Innermost, Sharing::Tree)
}

/// Rewrites the leftmost outermost place, until `strategy` changes nothing anywhere. Never fails.
///
/// Each step searches from the root. [`memo::outermost`](super::memo::outermost) takes fewer.
pub fn outermost(strategy: impl Strategy) -> impl Strategy {
    repeat(once_top_down(changing(strategy)))
}

pub(super) fn changing(strategy: impl Strategy) -> impl Strategy {
    untyped(move |term| change(&strategy, term))
}

pub(super) fn everywhere(strategy: impl Strategy, order: Order, sharing: Sharing) -> impl Strategy {
    untyped(move |term| traverse(&strategy, order, sharing, term))
}

pub(super) fn once(strategy: &dyn Strategy, walk: &mut Walk<'_>, event: Event) -> Option<AnyTerm> {
    loop {
        let (now, term) = (walk.advance_over_scopes()?, walk.current());
        let mut new = (now == event).then(|| strategy.run(term)).flatten();
        if new.is_none() && now == Event::Enter {
            new = term.opened().and_then(|pattern| {
                let new = with_stack(|| walk.within(pattern, |walk| once(strategy, walk, event)))?;
                Some(term.rebuild(&[new]))
            });
        }
        if let Some(new) = new {
            return Some(walk.replace(new));
        }
    }
}
