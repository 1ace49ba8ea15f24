//! Lists as generated code builds and matches them, through the `Cons` of their operator.

use super::variadic::Cursor;
use super::view::{Element, List};
use crate::Arg;
use crate::sort::{Sort, Variadic};
use crate::steps::slot::IntoSlot;
use crate::store::{Datum, Field, Op, Str, Value, as_node, from_node, from_node_ref};
use std::marker::PhantomData;

impl<S: Sort, T> Op<S, (T, S)> {
    #[inline(always)]
    pub(crate) fn variadic(self) -> Variadic {
        Variadic::new(S::constructors(), self.shape.tag())
    }

    /// Whether this operator built `term`.
    #[inline]
    pub fn is_list(self, term: &S) -> bool {
        self.variadic().owns(as_node(term))
    }

    /// The elements of `term`, which this operator built.
    #[inline]
    pub fn view<E: Element + ?Sized>(self, term: &S) -> List<'_, E> {
        List::new(self.variadic().cursor(as_node(term)))
    }

    /// The start of `term`, if this operator built it.
    #[inline]
    pub fn list(self, term: &S) -> Option<Rest<'_, S, T>> {
        self.is_list(term).then(|| self.rest(term))
    }

    /// The start of `term`, which counts as one element or none if it is not a list.
    #[inline]
    pub fn rest(self, term: &S) -> Rest<'_, S, T> {
        Rest {
            cursor: self.variadic().cursor(as_node(term)),
            types: PhantomData,
        }
    }

    /// `insert(head, tail)`
    #[inline]
    #[must_use]
    pub fn insert(self, head: T::Ref<'_>, tail: &S) -> S
    where
        T: Field,
    {
        let insert = |head: Datum<'_>| from_node(self.variadic().insert(head, as_node(tail)));
        match T::to_datum(head) {
            Some(head) => insert(head),
            None => insert(T::into_value(T::kept(head)).as_datum()),
        }
    }

    /// `op(list*, rest*)`
    #[inline]
    #[must_use]
    pub fn splice(self, list: &S, rest: &S) -> S {
        from_node(self.variadic().splice(as_node(list), as_node(rest)))
    }

    /// The list of these terms.
    pub fn collect(self, elements: impl IntoIterator<Item = impl Arg<T>>) -> S
    where
        T: Sort,
    {
        let elements: Vec<_> = elements.into_iter().collect();
        let data = elements
            .iter()
            .map(|element| Datum::Child(as_node(element.__lend())));
        from_node(self.variadic().collect(data))
    }

    /// The list of these scalars.
    pub fn collect_scalars(self, elements: impl IntoIterator<Item = T>) -> S
    where
        T: Field,
    {
        let values: Vec<_> = elements.into_iter().map(T::into_value).collect();
        from_node(self.variadic().collect(values.iter().map(Value::as_datum)))
    }

    /// The list of these sequences, options or `extern` values.
    pub fn collect_slots<W>(self, elements: impl IntoIterator<Item = impl IntoSlot<T, W>>) -> S
    where
        T: Field,
    {
        self.collect_scalars(elements.into_iter().map(IntoSlot::into_slot))
    }
}

impl<S: Sort> Op<S, (Str, S)> {
    /// The list of these strings.
    pub fn collect_strings(self, elements: impl IntoIterator<Item = impl AsRef<str>>) -> S {
        self.collect_scalars(elements.into_iter().map(|text| Str::new(text.as_ref())))
    }
}

/// The part of a list that a pattern has yet to match.
pub struct Rest<'a, S, T> {
    pub(super) cursor: Cursor<'a>,
    types: PhantomData<&'a (S, T)>,
}

impl<S, T> Clone for Rest<'_, S, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, T> Copy for Rest<'_, S, T> {}

impl<'a, S: Sort, T: Field> Rest<'a, S, T> {
    /// The next element, and what follows it.
    #[inline(always)]
    pub fn split(mut self) -> Option<(T::Ref<'a>, Self)> {
        Some((T::from_datum(self.cursor.next()?), self))
    }

    /// Whether nothing is left.
    #[inline(always)]
    pub fn is_end(self) -> bool {
        self.cursor.is_end()
    }

    /// What is left after no element, after one, and so on.
    #[inline(always)]
    pub fn suffixes(self) -> Suffixes<'a, S, T> {
        Suffixes(Some(self))
    }

    /// What is left, as it is.
    #[inline(always)]
    pub fn tail(self) -> &'a S {
        from_node_ref(self.cursor.suffix())
    }

    /// A new list of the elements before `end`, which is one of the suffixes.
    pub fn until(self, end: Self) -> S {
        let mut cursor = self.cursor;
        let next = || {
            if cursor.tail == end.cursor.tail {
                None
            } else {
                cursor.next()
            }
        };
        let elements: Vec<_> = std::iter::from_fn(next).collect();
        let (list, elements) = (self.cursor.list, elements.into_iter());
        from_node(match list.whole() {
            Some(_) => list.build_raw(elements),
            None => list.collect(elements),
        })
    }

    /// A part of this list as a term of its own. Steps that see a whole list have yet to see it.
    pub fn settle(self, part: &S) -> S {
        let list = self.cursor.list;
        match list.has_normal_parts() {
            true => part.clone(),
            false => from_node(list.prepend(&[], as_node(part).clone(), |_, _| ())),
        }
    }
}

/// A named type without drop glue, so that its borrow ends where a loop over it is left.
pub struct Suffixes<'a, S, T>(Option<Rest<'a, S, T>>);

impl<'a, S: Sort, T: Field> Iterator for Suffixes<'a, S, T> {
    type Item = Rest<'a, S, T>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let rest = self.0?;
        self.0 = rest.split().map(|(_, next)| next);
        Some(rest)
    }
}
