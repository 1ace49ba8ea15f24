//! Scopes as users see them.

use super::changes::{close, instantiate, open};
use crate::sort::{
    Constructor, ContainerInfo, ContainerKind, Described, SlotTypes, Sort, Summary, compare,
};
use crate::steps::arg::Arg;
use crate::store::{Datum, Node, as_node, from_node};
use std::any::TypeId;
use std::cell::OnceCell;
use std::cmp::Ordering;
use std::fmt;
use std::ops::Deref;

pub use crate::store::Scope;

/// A sort that has variables for the atoms `A`.
#[diagnostic::on_unimplemented(
    message = "the sort `{Self}` has no variable operator for `{A}`",
    note = "a variable operator has an atom as its only slot, as in `Var(name:Name)`"
)]
pub trait Variable<A>: Sort {
    /// The position of that operator among the sort's constructors.
    const TAG: usize;
}

/// A pattern sort that binds the atoms `A`.
#[diagnostic::on_unimplemented(message = "the pattern sort `{Self}` does not bind `{A}`")]
pub trait Binds<A> {}

/// A pattern sort of one operator, of which one slot is `inner`.
#[diagnostic::on_unimplemented(
    message = "the pattern sort `{Self}` has no single body",
    note = "this needs one operator with one `inner` term; `open_with` takes any pattern"
)]
pub trait HasBody: Sort {
    /// The sort of that slot.
    type Body: Sort;
    /// Its position.
    const SLOT: usize;
}

impl<P: Sort> Scope<P> {
    /// Closes a pattern over its binders. Constructors do this for you.
    #[must_use]
    pub fn new(pattern: impl Arg<P>) -> Self {
        from_node(close(P::sort_info(), as_node(pattern.__lend())))
    }

    /// The pattern, with atoms for its binders that are fresh at each call.
    #[must_use]
    pub fn open(&self) -> P {
        from_node(open(P::sort_info(), as_node(self)))
    }

    /// The body, with `value` for the variable that the pattern binds.
    ///
    /// # Panics
    ///
    /// Unless the pattern binds exactly one atom of the variable's sort.
    #[must_use]
    #[track_caller]
    pub fn instantiate<A, V: Variable<A>>(&self, value: &V) -> P::Body
    where
        P: HasBody + Binds<A>,
    {
        from_node(self.filled(Some(P::SLOT), variable::<A, V>(), &[as_node(value)]))
    }

    /// The pattern, opened, with `values` for the variables of its binders from left to right.
    ///
    /// # Panics
    ///
    /// Unless there is one value for each distinct binder of the variables' sort.
    #[must_use]
    #[track_caller]
    pub fn open_with<A, V: Variable<A>>(&self, values: &[V]) -> P
    where
        P: Binds<A>,
    {
        let values: Vec<_> = values.iter().map(as_node).collect();
        from_node(self.filled(None, variable::<A, V>(), &values))
    }

    #[track_caller]
    fn filled(
        &self,
        only: Option<usize>,
        variable: &'static Constructor,
        values: &[&Node],
    ) -> Node {
        instantiate(P::sort_info(), as_node(self), only, variable, values)
    }
}

/// The scope as a view gives it.
#[inline]
#[must_use]
pub fn opened<P>(scope: &Scope<P>) -> Opened<'_, P> {
    let pattern = OnceCell::new();
    Opened { scope, pattern }
}

pub fn variable<A, V: Variable<A>>() -> &'static Constructor {
    &V::constructors()[V::TAG]
}

impl<P: Sort> Ord for Scope<P> {
    fn cmp(&self, other: &Self) -> Ordering {
        compare(P::sort_info(), as_node(self), as_node(other))
    }
}

impl<P: Sort> PartialOrd for Scope<P> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<P: Sort> fmt::Debug for Scope<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let named = super::with_names(Self::TYPES.only(), as_node(self));
        from_node::<P>(named.unwrap_or_else(|| as_node(self).clone())).fmt(f)
    }
}

impl<P: Sort> Described for Scope<P> {
    const TYPES: SlotTypes = SlotTypes::Container(&ContainerInfo {
        kind: ContainerKind::Scope,
        rust_type: TypeId::of::<Self>,
        element: P::TYPES,
        get: |scope, index| (index == 0).then(|| Datum::Child(lasting_opening::<P>(scope))),
        build: |elements| {
            let pattern = elements.next().expect("a scope has a pattern");
            close(P::sort_info(), pattern.node())
        },
    });
}

/// An opening that lasts as long as the scope, so that it can be borrowed, and so that what is read
/// at a position can be put back there.
fn lasting_opening<P: Sort>(scope: &Node) -> &Node {
    let sort = P::sort_info();
    match sort.binding.filter(|_| Summary::of(scope).reaches_past(0)) {
        Some(binding) => (binding.openings.get(scope))
            .unwrap_or_else(|| binding.openings.insert(scope, open(sort, scope))),
        None => scope,
    }
}

/// A scope as a view, an accessor or a hook gives it. It derefs to its pattern, which it opens with
/// fresh atoms on first use.
///
/// A constructor takes it back as it is. Comparing and instantiating it open nothing.
pub struct Opened<'a, P> {
    scope: &'a Scope<P>,
    pattern: OnceCell<P>,
}

impl<'a, P: Sort> Opened<'a, P> {
    /// The scope itself, closed.
    #[inline]
    #[must_use]
    pub fn as_scope(&self) -> &'a Scope<P> {
        self.scope
    }

    /// See [`Scope::instantiate`].
    #[must_use]
    #[track_caller]
    pub fn instantiate<A, V: Variable<A>>(&self, value: &V) -> P::Body
    where
        P: HasBody + Binds<A>,
    {
        self.scope.instantiate(value)
    }

    /// See [`Scope::open_with`].
    #[must_use]
    #[track_caller]
    pub fn open_with<A, V: Variable<A>>(&self, values: &[V]) -> P
    where
        P: Binds<A>,
    {
        self.scope.open_with(values)
    }
}

impl<P: Sort> Deref for Opened<'_, P> {
    type Target = P;

    #[inline]
    fn deref(&self) -> &P {
        self.pattern.get_or_init(|| self.scope.open())
    }
}

/// A clone of one that is not open yet will have atoms of its own.
impl<P: Sort> Clone for Opened<'_, P> {
    fn clone(&self) -> Self {
        Self {
            scope: self.scope,
            pattern: self.pattern.clone(),
        }
    }
}

impl<P> PartialEq for Opened<'_, P> {
    fn eq(&self, other: &Self) -> bool {
        self.scope == other.scope
    }
}

impl<P> Eq for Opened<'_, P> {}

impl<P: Sort> fmt::Debug for Opened<'_, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.scope.fmt(f)
    }
}
