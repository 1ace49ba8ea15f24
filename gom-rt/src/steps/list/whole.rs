//! Lists whose steps see all the elements at once: `make_all`, and rules modulo a theory.

use super::theory::LoneTheory;
use crate::sort::{Sort, Variadic, Whole};
use crate::store::{Datum, Field, Node, Op, Raw, Value};
use crate::store::{as_node, from_node, from_node_ref, into_node};

impl Variadic {
    /// `op(heads..., tail*)`
    pub(super) fn build_whole<'a>(
        self,
        whole: Whole,
        heads: impl Iterator<Item = Datum<'a>>,
        tail: Option<&'a Node>,
    ) -> Node {
        let mut data: Vec<_> = heads.collect();
        match tail {
            Some(tail) if self.theory().is_some() => data.push(Datum::Child(tail)),
            Some(tail) => {
                self.assert_spliceable(tail);
                data.extend(self.cursor(tail));
            }
            None => {}
        }
        (whole.steps)(&data)
    }

    /// The list of `elements`, with no step run but the theory.
    pub(super) fn build_raw<'a>(
        self,
        elements: impl DoubleEndedIterator<Item = Datum<'a>>,
    ) -> Node {
        let mut elements = elements.peekable();
        match self.theory() {
            _ if elements.peek().is_none() => self.empty().build([]),
            Some((theory, _)) => LoneTheory { list: self, theory }
                .insert_all(elements.map(Datum::node), &self.empty().build([])),
            None => elements.rfold(self.empty().constant.node(), |tail, head| {
                self.cons().raw([head, Datum::Child(&tail)])
            }),
        }
    }
}

impl<S: Sort> Op<S, (S, S)> {
    /// `op(pieces...)`, for an operator with a theory.
    pub fn gather(self, pieces: &[&S]) -> S {
        if let &[only] = pieces {
            if self.variadic().is_normal_list(as_node(only)) {
                return only.clone();
            }
        }
        let data = pieces.iter().map(|&piece| Datum::Child(as_node(piece)));
        from_node(self.variadic().collect(data))
    }

    /// Types the elements and lists of a call made through the sort's description.
    pub fn call_with_pieces(self, data: &[Datum<'_>], steps: fn(&[&S]) -> S) -> Node {
        let pieces: Vec<_> = (data.iter().map(|piece| from_node_ref(piece.node()))).collect();
        into_node(steps(&pieces))
    }
}

impl<S: Sort, T: Field> Op<S, (T, S)> {
    /// Types the elements of a call made through the sort's description.
    pub fn call_with_elements(self, data: &[Datum<'_>], steps: fn(&[T]) -> S) -> Node {
        let element = |&datum| T::kept(T::from_datum(datum));
        into_node(steps(&data.iter().map(element).collect::<Vec<_>>()))
    }

    /// `realMake(elements)`
    pub fn raw_list(self, elements: &[T]) -> Raw<S> {
        let values: Vec<_> = elements.iter().cloned().map(T::into_value).collect();
        let data = values.iter().map(Value::as_datum);
        Raw::new(self.variadic().build_raw(data))
    }

    /// A list with no element yet, of an operator that has no theory.
    pub fn draft(self) -> Draft<S, T> {
        Draft(self, Vec::new())
    }
}

/// The elements of a list that no step has seen yet.
#[must_use]
pub struct Draft<S, T>(Op<S, (T, S)>, Vec<Value>);

impl<S: Sort, T: Field> Draft<S, T> {
    /// Adds an element at the end.
    pub fn push(mut self, element: T::Ref<'_>) -> Self {
        self.1.push(T::into_value(T::kept(element)));
        self
    }

    /// Adds the elements of a list at the end.
    pub fn splice(self, list: &S) -> Self {
        let (variadic, list) = (self.0.variadic(), as_node(list));
        variadic.assert_spliceable(list);
        let elements = variadic.cursor(list).map(T::from_datum);
        elements.fold(self, Self::push)
    }

    /// Adds these elements at the end.
    pub fn extend(self, elements: &[T]) -> Self {
        elements.iter().map(T::borrowed).fold(self, Self::push)
    }

    /// Runs the steps.
    pub fn finish(self) -> S {
        let data = self.1.iter().map(Value::as_datum);
        from_node(self.0.variadic().collect(data))
    }
}
