//! Choices that depend on a type, for a macro that sees none.
//!
//! Method lookup tries [`Probe`], then [`Owned`], then [`Plain`], through `Deref`, and takes the
//! first whose bounds hold.

#![allow(missing_docs, reason = "only expansions call it")]

use super::openings::Openings;
use super::reals::{Holds, Identical, Reals};
use crate::generic::anchor::OpensScopes;
use crate::store::{Foreign, Handle};
use crate::{Anchor, Extern};
use crate::{Opened, Scope, Term};
use std::fmt::Debug;
use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

pub struct Probe<'x, T: ?Sized>(Owned<'x, T>);
pub struct Owned<'x, T: ?Sized>(Plain<'x, T>);
pub struct Plain<'x, T: ?Sized>(&'x T);

impl<'x, T: ?Sized> Probe<'x, T> {
    #[inline(always)]
    pub fn new(value: &'x T) -> Self {
        Self(Owned(Plain(value)))
    }

    #[inline(always)]
    fn value(&self) -> &'x T {
        self.0.0.0
    }
}

impl<'x, T: ?Sized> Deref for Probe<'x, T> {
    type Target = Owned<'x, T>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'x, T: ?Sized> Deref for Owned<'x, T> {
    type Target = Plain<'x, T>;

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

// `hold`: a subject is copied if it can be, so that a reference keeps its lifetime, else borrowed.

impl<'x, T: ?Sized> Probe<'x, &mut T> {
    #[inline(always)]
    pub fn hold(&self) -> &'x T {
        self.value()
    }
}

impl<T: Copy> Owned<'_, T> {
    #[inline(always)]
    pub fn hold(&self) -> T {
        *self.0.0
    }
}

impl<'x, T: ?Sized> Plain<'x, T> {
    #[inline(always)]
    pub fn hold(&self) -> &'x T {
        self.0
    }
}

// `view`: what has no anchor, such as a number or an `Option`, is matched as it is.

impl<'a, T: Anchor + ?Sized> Probe<'_, &'a T> {
    #[inline(always)]
    pub fn view(&self, _: &Openings) -> T::View<'a> {
        T::view(*self.value())
    }
}

impl<'x, T: Anchor> Owned<'x, T> {
    #[inline(always)]
    pub fn view(&self, _: &Openings) -> T::View<'x> {
        T::view(self.0.0)
    }
}

// An element of a sequence of `extern` values is matched as a slot of that type would be.

impl<'a, T: Foreign + Anchor> Probe<'_, &'a Extern<T>> {
    #[inline(always)]
    pub fn view(&self, _: &Openings) -> T::View<'a> {
        T::view(*self.value())
    }
}

impl<'a, T: Foreign> Owned<'_, &'a Extern<T>> {
    #[inline(always)]
    pub fn view(&self, _: &Openings) -> &'a T {
        self.0.0
    }
}

// A scope is matched as its pattern, with fresh atoms.
impl<P: Term + Anchor> Probe<'_, &Scope<P>> {
    pub fn view<'o>(&self, openings: &'o Openings) -> P::View<'o> {
        P::view(openings.keep(self.value().open()))
    }
}

impl<P: Term + Anchor> Probe<'_, Opened<'_, P>> {
    pub fn view<'o>(&self, openings: &'o Openings) -> P::View<'o> {
        P::view(openings.keep(P::clone(self.value())))
    }
}

impl<'a, P: Term + Anchor> Probe<'_, &'a Opened<'_, P>> {
    pub fn view(&self, _: &Openings) -> P::View<'a> {
        P::view(*self.value())
    }
}

impl<T: Clone> Plain<'_, T> {
    #[inline(always)]
    pub fn view(&self, _: &Openings) -> T {
        self.0.clone()
    }
}

// `again`: every arm takes fields from the subject's one view. Only a box lets them move out.

impl<V: OpensScopes> Probe<'_, V> {
    #[inline(always)]
    pub fn again(&self) -> Box<V> {
        Box::new(self.value().clone())
    }
}

impl<'x, V> Plain<'x, V> {
    #[inline(always)]
    pub fn again(&self) -> &'x V {
        self.0
    }
}

// `key`, then `copied`: what the occurrences of a repeated variable are compared by. One may be a
// slot, such as a `&str` or a `u8`, and the other an element of a sequence, a `&Str` or a `&u8`.

macro_rules! pointers {
    ($($pointer:ident)*) => {$(
        impl<'a, T: ?Sized> Probe<'_, &'a $pointer<T>> {
            #[inline(always)]
            pub fn key(&self) -> &'a T {
                self.value()
            }
        }
    )*};
}

pointers!(Box Rc Arc);

impl<'a, H: Handle> Owned<'_, &'a H> {
    #[inline(always)]
    pub fn key(&self) -> &'a H::Shown {
        H::shown(self.0.0)
    }
}

impl<'a, H: Handle> Owned<'_, &'a Option<H>> {
    #[inline(always)]
    pub fn key(&self) -> Option<&'a H::Shown> {
        self.0.0.as_ref().map(H::shown)
    }
}

impl<T: Copy> Probe<'_, &T> {
    #[inline(always)]
    pub fn copied(&self) -> T {
        **self.value()
    }
}

impl<T: Clone> Plain<'_, T> {
    #[inline(always)]
    pub fn key(&self) -> T {
        self.0.clone()
    }

    #[inline(always)]
    pub fn copied(&self) -> T {
        self.0.clone()
    }
}

// `exact`: reals in a key are compared as slots are.
//
// `is_exactly`: so is a real with a literal or a constant, which rustc has already found equal.

impl<'x, R: Reals> Probe<'x, R> {
    #[inline(always)]
    pub fn exact(&self) -> Identical<'x, R> {
        Identical(self.value())
    }

    #[inline(always)]
    pub fn is_exactly<C: Reals>(&self, constant: impl FnOnce() -> C) -> bool
    where
        R: Holds<C>,
    {
        self.value().held().is_identical(&constant())
    }
}

impl<'x, T> Plain<'x, T> {
    #[inline(always)]
    pub fn exact(&self) -> &'x T {
        self.0
    }

    #[inline(always)]
    pub fn is_exactly<C>(&self, _: impl FnOnce() -> C) -> bool
    where
        T: Holds<C>,
    {
        true
    }
}

/// Whether two occurrences of a variable agree.
#[inline(always)]
pub fn same<T: PartialEq>(earlier: T, later: T) -> bool {
    earlier == later
}

// `no_arm_matches`: the message shows the subject if it can.

impl<T: Debug> Probe<'_, T> {
    #[cold]
    #[track_caller]
    pub fn no_arm_matches(&self) -> ! {
        panic!("no arm of `gom_match!` matches {:?}", self.value())
    }
}

impl<T> Plain<'_, T> {
    #[cold]
    #[track_caller]
    pub fn no_arm_matches(&self) -> ! {
        panic!("no arm of `gom_match!` matches")
    }
}
