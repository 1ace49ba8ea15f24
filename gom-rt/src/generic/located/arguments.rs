//! What located constructors take for options and sequences.
//!
//! The last parameter of each trait only keeps its cases from overlapping.

use super::part::Part;
use super::views::Placed;
use super::{Located, LocatedList, LocatedRef};
use crate::Term;
use crate::steps::slot::Few;
use crate::store::{Seq, into_node, option_of, sequence_of};

/// What stands for a located value of the slot type `T`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a located `{T}` with places of the type `{P}`",
    note = "`Located::new(place, term)` gives a plain term a place"
)]
pub trait IntoPart<T, P, Which> {
    /// The value. `place` is that of the call.
    fn into_part(self, place: &P) -> Part<P>;
}

/// What stands for the located elements of a sequence or a list of `T`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a sequence of located `{T}` with places of the type `{P}`",
    note = "pass an array, a `Vec`, a slice, an iterator or a `LocatedList`"
)]
pub trait IntoParts<T, P, Which> {
    /// The elements. `place` is that of the call.
    fn into_parts(self, place: &P) -> Vec<Part<P>>;
}

pub struct Single;
pub struct Optional<Which>(Which);
pub struct Several<Which>(Which);
pub struct Iterated<Which>(Which);
pub struct Collected<Which>(Which);
pub struct Empty;

macro_rules! terms {
    ($($source:ty),*) => {$(
        impl<S: Term, P: Clone> IntoPart<S, P, Single> for $source {
            fn into_part(self, _: &P) -> Part<P> {
                let Located { term, at } = self.into();
                Part::term(into_node::<S>(term), at)
            }
        }
    )*};
}

terms!(Located<S, P>, &Located<S, P>, LocatedRef<'_, S, P>);

impl<T: Placed, P: Clone, W, X: IntoPart<T, P, W>> IntoPart<Option<T>, P, Optional<W>>
    for Option<X>
{
    fn into_part(self, place: &P) -> Part<P> {
        let content = self.map(|content| content.into_part(place));
        let node = option_of::<T>(content.as_ref().map(Part::datum));
        Part::container(place, node, content.into_iter().collect())
    }
}

impl<T: Placed, P: Clone, W, X: IntoParts<T, P, W>> IntoPart<Seq<T>, P, Several<W>> for X {
    fn into_part(self, place: &P) -> Part<P> {
        let elements = self.into_parts(place);
        let node = sequence_of::<T>(&mut elements.iter().map(Part::datum));
        Part::container(place, node, elements)
    }
}

macro_rules! collections {
    ($([$($parameters:tt)*] $source:ty, $which:ident $(where $bounded:ty: $bound:path)?;)*) => {$(
        impl<'a, T, P, W, $($parameters)*> IntoParts<T, P, $which<W>> for $source
        where
            Self: IntoIterator<Item: IntoPart<T, P, W>>,
            $($bounded: $bound)?
        {
            fn into_parts(self, place: &P) -> Vec<Part<P>> {
                IntoIterator::into_iter(self).map(|element| element.into_part(place)).collect()
            }
        }
    )*};
}

collections! {
    [I: Iterator] I, Iterated;
    [X] Vec<X>, Collected;
    [X] &'a Vec<X>, Collected;
    [X] &'a [X], Collected;
    [X, const N: usize] &'a [X; N], Collected;
    [X, const N: usize] [X; N], Collected where [(); N]: Few;
    [X] LocatedList<'a, X, P>, Collected;
}

/// The only case for a bare `[]`, so that it needs no type.
impl<T: Placed, P> IntoParts<T, P, Empty> for [Located<T, P>; 0] {
    fn into_parts(self, _: &P) -> Vec<Part<P>> {
        Vec::new()
    }
}
