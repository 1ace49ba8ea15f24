//! Lists in any order. Of several equal elements, a solution always takes the earliest, which is
//! why none is repeated.

use super::positions::Positions;
use super::sequence::{IntoList, Sequence};
use std::borrow::Borrow;
use std::fmt;
use std::iter::FusedIterator;

/// Some elements of the list `L`, borrowed from it: what a segment of `bag![...]` binds.
///
/// `L` is a [`List`](crate::List) or a slice. Two bags are equal when they hold the same elements
/// equally often.
#[derive(Clone)]
pub struct Bag<L> {
    list: L,
    left_out: Positions,
}

impl<L: Sequence> Bag<L> {
    /// The elements, in the order of the list.
    #[inline]
    pub fn iter(&self) -> BagIter<L> {
        self.clone().into_iter()
    }

    /// The number of elements, counted in linear time.
    #[must_use]
    pub fn len(&self) -> usize {
        self.members().count()
    }

    /// Whether there is no element.
    #[must_use]
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.members().next().is_none()
    }

    #[inline]
    fn members(&self) -> Members<L, &Positions> {
        Members::new(self.list, &self.left_out)
    }
}

/// Tells whether two elements are equal. The macro supplies it, since it can tell a real by its type.
pub trait Same<L: Sequence>: Fn(L::Item, L::Item) -> bool + Copy {}

impl<L: Sequence, F: Fn(L::Item, L::Item) -> bool + Copy> Same<L> for F {}

impl<L: Sequence> Bag<L> {
    fn positions_of(&self, element: L::Item, same: impl Same<L>) -> impl Iterator<Item = usize> {
        let equal = self
            .members()
            .filter(move |&(_, other)| same(element, other));
        equal.map(|(position, _)| position)
    }

    /// Whether the two hold the same elements equally often.
    pub(super) fn has_elements_of(&self, other: &Self, same: impl Same<L>) -> bool {
        self.len() == other.len()
            && self.members().all(|(_, element)| {
                let count = self.positions_of(element, same).count();
                count > 0 && count == other.positions_of(element, same).count()
            })
    }
}

impl<L: Sequence<Item: PartialEq>> PartialEq for Bag<L> {
    fn eq(&self, other: &Self) -> bool {
        self.has_elements_of(other, L::same)
    }
}

impl<L: Sequence<Item: Eq>> Eq for Bag<L> {}

impl<L: Sequence<Item: fmt::Debug>> fmt::Debug for Bag<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

impl<L: Sequence> IntoIterator for Bag<L> {
    type Item = L::Item;
    type IntoIter = BagIter<L>;

    #[inline]
    fn into_iter(self) -> BagIter<L> {
        BagIter(Members::new(self.list, self.left_out))
    }
}

impl<L: Sequence> IntoIterator for &Bag<L> {
    type Item = L::Item;
    type IntoIter = BagIter<L>;

    #[inline]
    fn into_iter(self) -> BagIter<L> {
        self.iter()
    }
}

/// An iterator over a [`Bag`].
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct BagIter<L>(Members<L, Positions>);

impl<L: Sequence> Iterator for BagIter<L> {
    type Item = L::Item;

    #[inline]
    fn next(&mut self) -> Option<L::Item> {
        self.0.next().map(|(_, element)| element)
    }
}

impl<L: Sequence> FusedIterator for BagIter<L> {}

impl<L: Sequence<Item: fmt::Debug>> fmt::Debug for BagIter<L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("BagIter")?;
        f.debug_list().entries(self.clone()).finish()
    }
}

/// The elements of a bag, with their positions in the list.
#[derive(Clone)]
struct Members<L, P> {
    rest: L,
    position: usize,
    left_out: P,
}

impl<L, P> Members<L, P> {
    #[inline]
    fn new(rest: L, left_out: P) -> Self {
        Self {
            rest,
            position: 0,
            left_out,
        }
    }
}

impl<L: Sequence, P: Borrow<Positions>> Iterator for Members<L, P> {
    type Item = (usize, L::Item);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let ((element, rest), position) = (self.rest.split_first()?, self.position);
            (self.rest, self.position) = (rest, position + 1);
            if !self.left_out.borrow().contains(position) {
                return Some((position, element));
            }
        }
    }
}

/// What `bag![...]` matches.
#[diagnostic::on_unimplemented(
    message = "a bag pattern cannot match `{Self}`",
    label = "not a list",
    note = "for the elements of a term, write its variadic operator around `bag![...]`"
)]
pub trait IntoBag {
    type List: Sequence;

    fn into_bag(self) -> Bag<Self::List>;
}

#[diagnostic::do_not_recommend]
impl<L: IntoList> IntoBag for L {
    type List = L::List;

    #[inline]
    fn into_bag(self) -> Bag<L::List> {
        Bag {
            list: self.into_list(),
            left_out: Positions::default(),
        }
    }
}

impl<L: Sequence> IntoBag for &Bag<L> {
    type List = L;

    fn into_bag(self) -> Bag<L> {
        self.clone()
    }
}

/// All the elements of a list, or of a bag that is matched again.
#[inline]
pub fn bag<B: IntoBag>(elements: B) -> Bag<B::List> {
    elements.into_bag()
}

/// Each element, with the means to take it out.
#[inline]
pub fn picks<L: Sequence>(bag: &Bag<L>) -> impl Iterator<Item = (L::Item, Pick<'_, L>)> {
    let pick = move |member: (usize, L::Item)| (member.1, Pick { bag, member });
    bag.members().map(pick)
}

pub struct Pick<'b, L: Sequence> {
    bag: &'b Bag<L>,
    member: (usize, L::Item),
}

impl<L: Sequence> Pick<'_, L> {
    /// The other elements, unless an equal one comes earlier. That takes linear time, so it is
    /// asked only of an element that has matched its pattern.
    #[inline]
    pub fn others(&self, same: impl Same<L>) -> Option<Bag<L>> {
        let (position, element) = self.member;
        let earliest = self.bag.positions_of(element, same).next();
        earliest
            .is_none_or(|earliest| earliest >= position)
            .then(|| {
                let mut others = self.bag.clone();
                others.left_out.set(position, true);
                others
            })
    }
}

/// Each way to share the elements between two bags, from an empty first bag to an empty second.
pub fn partitions<L: Sequence, F: Same<L>>(bag: &Bag<L>, same: F) -> Partitions<'_, L, F> {
    let mut nothing = bag.clone();
    for (position, _) in bag.members() {
        nothing.left_out.set(position, true);
    }
    Partitions {
        whole: bag,
        same,
        next: Some((nothing, bag.clone())),
    }
}

pub struct Partitions<'b, L, F> {
    whole: &'b Bag<L>,
    same: F,
    next: Option<(Bag<L>, Bag<L>)>,
}

impl<L: Sequence, F: Same<L>> Partitions<'_, L, F> {
    /// Counts in binary, with the first element as the lowest digit. A digit that would go back to
    /// zero stays if a higher one for an equal element is set.
    fn after(&self, (mut taken, mut left): (Bag<L>, Bag<L>)) -> Option<(Bag<L>, Bag<L>)> {
        let (carry, _) = left.members().next()?;
        taken.left_out.set(carry, false);
        left.left_out.set(carry, true);
        for (position, element) in self.whole.members().take_while(|&(lower, _)| lower < carry) {
            let stays = taken
                .positions_of(element, self.same)
                .any(|equal| equal >= carry);
            taken.left_out.set(position, !stays);
            left.left_out.set(position, stays);
        }
        Some((taken, left))
    }
}

impl<L: Sequence, F: Same<L>> Iterator for Partitions<'_, L, F> {
    type Item = (Bag<L>, Bag<L>);

    fn next(&mut self) -> Option<Self::Item> {
        let current = self.next.take()?;
        self.next = self.after(current.clone());
        Some(current)
    }
}
