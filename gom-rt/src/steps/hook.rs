//! Glue for the user's Rust in hooks, whose types gom-build does not know.

use crate::Arg;

use super::list::Draft;
use crate::sort::Sort;
use crate::store::{Field, Op, Str};
use std::sync::LazyLock;

/// Borrows a term through any number of references.
#[inline(always)]
pub fn lend<T: ?Sized>(value: &T) -> &T {
    value
}

/// An owned term from an owned or borrowed one.
#[inline(always)]
pub fn own<S>(term: impl Arg<S>) -> S {
    term.__own()
}

/// What a hook assigns to a string parameter.
#[inline]
pub fn own_text(text: impl AsRef<str>) -> String {
    text.as_ref().to_owned()
}

/// The string that a rule's Rust gives.
#[inline]
pub fn own_str(text: impl AsRef<str>) -> Str {
    Str::new(text.as_ref())
}

/// The list that a variable of `%match` stands for, built by the first call.
#[inline]
pub fn force<S>(list: &LazyLock<S, impl FnOnce() -> S>) -> &S {
    list
}

/// Runs some of an operator's rules in a stack frame of their own.
#[inline(always)]
pub fn apart<R>(rules: impl FnOnce() -> Option<R>) -> Option<R> {
    rules()
}

/// The value of an expression that ends a hook.
#[diagnostic::on_unimplemented(
    message = "this hook builds a `{S}`, and cannot end with a `{Self}`",
    label = "expected a `{S}`, a `&{S}`, or `()` to go on to the next step"
)]
pub trait Outcome<S> {
    /// The hook's result, or `None` to go on to the next step.
    fn into_term(self) -> Option<S>;
}

/// See [`Outcome`].
#[inline(always)]
pub fn outcome<S>(value: impl Outcome<S>) -> Option<S> {
    value.into_term()
}

/// Names `!`, which stable Rust allows only as a function's result.
pub trait Function {
    type Output;
}

impl<T> Function for fn() -> T {
    type Output = T;
}

macro_rules! outcomes {
    ($($value:ident: $ty:ty => $term:expr;)*) => {$(
        impl<S: Sort> Outcome<S> for $ty {
            #[inline(always)]
            #[allow(unreachable_code, reason = "for `!`")]
            fn into_term(self) -> Option<S> {
                let $value = self;
                $term
            }
        }
    )*};
}

outcomes! {
    term: S => Some(term);
    term: &S => Some(term.clone());
    term: &&S => Some(S::clone(term));
    _unit: () => None;
    _unit: &() => None;
    _never: <fn() -> ! as Function>::Output => None;
}

/// A variable after a backquote. `Which` only keeps the cases from overlapping.
#[diagnostic::on_unimplemented(
    message = "a backquote takes a term, a string or a number, not a `{Self}`"
)]
pub trait Owned<Value, Which> {
    /// A copy of the variable, without its references unless it is a `&str`.
    fn owned(&self) -> Value;
}

/// See [`Owned`].
#[inline(always)]
#[must_use]
pub fn owned<Value, Which>(variable: &impl Owned<Value, Which>) -> Value {
    variable.owned()
}

impl<Value, Which, T: Owned<Value, Which>> Owned<Value, (Which,)> for &T {
    #[inline(always)]
    fn owned(&self) -> Value {
        T::owned(self)
    }
}

macro_rules! copied {
    ($($(<$sort:ident>)? for $ty:ty),* as $which:ty) => {$(
        impl$(<$sort: Sort>)? Owned<$ty, $which> for $ty {
            #[inline(always)]
            fn owned(&self) -> Self {
                Clone::clone(self)
            }
        }
    )*};
}

copied!(<S> for S as AsTerm);
copied!(for String, for char, for bool, for f32, for f64 as AsElement);
copied!(for i8, for i16, for i32, for i64, for i128, for isize as AsElement);
copied!(for u8, for u16, for u32, for u64, for u128, for usize as AsElement);

impl<'a> Owned<&'a str, AsElement> for &'a str {
    #[inline(always)]
    fn owned(&self) -> &'a str {
        self
    }
}

/// Rust code in a list of the sort `S` whose elements, `T`, are of another: an element, or a list to
/// splice. `Which` only keeps the two cases from overlapping.
#[diagnostic::on_unimplemented(
    message = "expected an element of this list or a `{S}`, found `{Self}`"
)]
pub trait Piece<S, T, Which> {
    /// The list with this in front of `rest`.
    fn prepend(&self, op: Op<S, (T, S)>, rest: &S) -> S;
    /// The draft with this at its end.
    fn append(&self, draft: Draft<S, T>) -> Draft<S, T>;
}

pub struct AsElement;
pub struct AsTerm;

impl<S: Sort, T: Field> Piece<S, T, AsTerm> for S {
    fn prepend(&self, op: Op<S, (T, S)>, rest: &S) -> S {
        op.splice(self, rest)
    }

    fn append(&self, draft: Draft<S, T>) -> Draft<S, T> {
        draft.splice(self)
    }
}

impl<S: Sort, T: Field> Piece<S, T, AsElement> for T {
    fn prepend(&self, op: Op<S, (T, S)>, rest: &S) -> S {
        let head = T::into_value(self.clone());
        op.insert(T::from_datum(head.as_datum()), rest)
    }

    fn append(&self, draft: Draft<S, T>) -> Draft<S, T> {
        draft.push(T::borrowed(self))
    }
}

impl<S, T, Which, P: Piece<S, T, Which> + ?Sized> Piece<S, T, (Which,)> for &P {
    fn prepend(&self, op: Op<S, (T, S)>, rest: &S) -> S {
        P::prepend(self, op, rest)
    }

    fn append(&self, draft: Draft<S, T>) -> Draft<S, T> {
        P::append(self, draft)
    }
}

macro_rules! texts {
    ($($text:ty),*) => {$(
        impl<S: Sort> Piece<S, Str, AsElement> for $text {
            fn prepend(&self, op: Op<S, (Str, S)>, rest: &S) -> S {
                op.insert(&Str::new(self), rest)
            }

            fn append(&self, draft: Draft<S, Str>) -> Draft<S, Str> {
                draft.push(&Str::new(self))
            }
        }
    )*};
}

texts!(str, String);

impl<S: Sort, T> Op<S, (T, S)> {
    /// The list with `piece` in front of `rest`.
    #[must_use]
    pub fn prepend<Which>(self, piece: &impl Piece<S, T, Which>, rest: &S) -> S {
        piece.prepend(self, rest)
    }
}

impl<S: Sort, T> Draft<S, T> {
    /// Adds an element, or the elements of a list, at the end.
    pub fn append<Which>(self, piece: &impl Piece<S, T, Which>) -> Self {
        piece.append(self)
    }
}
