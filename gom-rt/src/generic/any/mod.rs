//! Terms whose sort is known only at run time.

mod children;
mod error;
mod from_aterm;
mod map;
mod nodes;
mod rebuild;
mod scopes;
mod sharing;
mod subject;
mod to_aterm;
mod walk;

pub use children::Children;
pub use error::TermError;
pub(crate) use from_aterm::{convert_aterm, from_aterm};
pub(crate) use map::AnyMap;
pub(crate) use sharing::shared_nodes;
pub use subject::Subject;
pub(crate) use subject::{own, typed};
pub(crate) use to_aterm::to_aterm;
pub use walk::{DistinctSubterms, Subterms};
pub(crate) use walk::{Event, Walk};

use crate::sort::{Builder, Container, ContainerKind, SlotType, SortInfo};
use crate::store::{Datum, Node, Value};
use crate::{ATerm, Element};
use std::fmt;
use std::hash::{Hash, Hasher};

/// A borrowed term of any sort. [`Term::as_any`](crate::Term::as_any) makes one.
///
/// Numbers, characters, booleans and strings count as terms too. They have a builtin sort, no
/// operator and no children, and neither has the value of an `extern` type. An option or a sequence
/// is a term whose children are its elements. The one child of a scope is its pattern, opened with
/// fresh atoms that stay the same for as long as the scope lives.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct AnyRef<'a> {
    pub(crate) ty: SlotType,
    pub(crate) datum: Datum<'a>,
}

impl<'a> AnyRef<'a> {
    #[inline]
    pub(crate) fn of(sort: &'static SortInfo, node: &'a Node) -> Self {
        Self {
            ty: SlotType::Sort(sort),
            datum: Datum::Child(node),
        }
    }

    /// Its sort and its node, if it is of a declared sort.
    #[inline]
    pub(crate) fn term(self) -> Option<(&'static SortInfo, &'a Node)> {
        match (self.ty, self.datum) {
            (SlotType::Sort(sort), Datum::Child(node)) => Some((sort, node)),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn operator(self) -> Option<(Builder, &'a Node)> {
        let (sort, node) = self.term()?;
        Some((sort.operator_of(sort.constructor_of(node)), node))
    }

    /// Its type and its node, if it is an option or a sequence.
    #[inline]
    pub(crate) fn container(self) -> Option<(&'static Container, &'a Node)> {
        match (self.ty, self.datum) {
            (SlotType::Container(container), Datum::Child(node)) => Some((container, node)),
            _ => None,
        }
    }

    /// The name of its sort in the `.gom` file, such as `Bool`, `int` or `Expr*`.
    #[must_use]
    pub fn sort_name(self) -> &'static str {
        self.ty.name()
    }

    /// The name of the module that declares its sort. A builtin sort is its own module.
    #[must_use]
    pub fn module_name(self) -> &'static str {
        self.ty.module()
    }

    /// The name of its operator in the `.gom` file, or `None` or `Some`. A sequence and a builtin
    /// value have none.
    #[must_use]
    pub fn operator_name(self) -> Option<&'static str> {
        match self.container() {
            Some((container, node)) => container.operator_name(node),
            None => self.operator().map(|(operator, _)| operator.name()),
        }
    }

    /// Whether its operator is variadic, or it is a sequence.
    #[must_use]
    pub fn is_list(self) -> bool {
        self.is_variadic()
            || (self.container()).is_some_and(|(it, _)| it.kind() == ContainerKind::Sequence)
    }

    #[inline]
    pub(crate) fn is_variadic(self) -> bool {
        matches!(self.operator(), Some((Builder::List(_), _)))
    }

    /// The typed term, if it is of the sort `T`, which may also be a scalar type or `str`.
    #[must_use]
    #[inline]
    pub fn downcast<T: Subject + Element + ?Sized>(self) -> Option<T::Ref<'a>> {
        T::accepts(self).then(|| T::__from_datum(self.datum))
    }

    /// The same term, owned.
    #[must_use]
    #[inline]
    pub fn to_term(self) -> AnyTerm {
        let value = match self.datum {
            Datum::Child(node) => Value::Child(node.clone()),
            Datum::Scalar(bits) => Value::Scalar(bits),
        };
        AnyTerm { ty: self.ty, value }
    }

    /// Its slots in declared order or, for a list, its elements.
    ///
    /// A list that was built on a tail that is no list has that tail as its last child.
    #[inline]
    pub fn children(self) -> Children<'a> {
        match self.operator() {
            Some((operator, node)) => Children::of(operator, node),
            None => Children::of_node(self),
        }
    }

    /// It and everything in it, parents first, once for each occurrence.
    pub fn subterms(self) -> Subterms<'a> {
        Subterms(Walk::tree(self))
    }

    /// It and everything in it, parents first, without repeats, in time linear in distinct nodes.
    pub fn distinct_subterms(self) -> DistinctSubterms<'a> {
        DistinctSubterms(Walk::distinct(self))
    }

    /// The subterm at `position`, a path of child indexes that count from 0.
    #[must_use]
    pub fn at(self, position: &[usize]) -> Option<Self> {
        position
            .iter()
            .try_fold(self, |term, &index| term.children().nth(index))
    }

    /// The untyped term that has the same text. It takes time linear in distinct nodes.
    #[must_use]
    pub fn to_aterm(self) -> ATerm {
        to_aterm(self).0
    }
}

impl Hash for AnyRef<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        match self.datum {
            Datum::Child(node) => node.hash(state),
            Datum::Scalar(bits) => bits.hash(state),
        }
    }
}

/// An owned term of any sort, or a scalar or a string. `From` makes one, and [`AnyRef`] reads it.
#[derive(Clone, PartialEq, Eq)]
pub struct AnyTerm {
    pub(crate) ty: SlotType,
    pub(crate) value: Value,
}

impl AnyTerm {
    #[inline]
    pub(crate) fn new(ty: SlotType, node: Node) -> Self {
        let value = Value::Child(node);
        Self { ty, value }
    }

    /// Borrows it, to read its names and children or to rebuild it.
    #[must_use]
    #[inline]
    pub fn as_any(&self) -> AnyRef<'_> {
        AnyRef {
            ty: self.ty,
            datum: self.value.as_datum(),
        }
    }

    /// The typed term, if it is of the sort `T`, which may also be a scalar type or `str`.
    ///
    /// # Errors
    ///
    /// If it is of another sort, it is handed back.
    #[inline]
    pub fn downcast<T: Subject + ?Sized>(self) -> Result<T::Owned, Self> {
        if T::accepts(self.as_any()) {
            Ok(T::unwrap(self))
        } else {
            Err(self)
        }
    }
}

impl Hash for AnyTerm {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_any().hash(state);
    }
}

impl fmt::Display for AnyTerm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.as_any(), f)
    }
}

impl fmt::Debug for AnyTerm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&self.as_any(), f)
    }
}
