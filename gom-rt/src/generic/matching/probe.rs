//! Choices that depend on a type, for a macro that sees none.
//!
//! Method lookup tries [`Probe`], then [`Owned`], then [`Plain`], through `Deref`, and takes the
//! first whose bounds hold.

#![allow(missing_docs, reason = "only expansions call it")]

use crate::Anchor;
use crate::store::Scalar;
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
    pub fn view(&self) -> T::View<'a> {
        T::view(*self.value())
    }
}

impl<'x, T: Anchor> Owned<'x, T> {
    #[inline(always)]
    pub fn view(&self) -> T::View<'x> {
        T::view(self.0.0)
    }
}

impl<T: Clone> Plain<'_, T> {
    #[inline(always)]
    pub fn view(&self) -> T {
        self.0.clone()
    }
}

// `key`: what the occurrences of a repeated variable are compared by.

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

/// A real, which is the same as another when a slot would be: by its bits, with one NaN.
#[derive(PartialEq)]
pub struct Real<T>(u64, std::marker::PhantomData<T>);

macro_rules! reals {
    ($($real:ty)*) => {$(
        impl Probe<'_, $real> {
            #[inline(always)]
            pub fn key(&self) -> Real<$real> {
                Real(self.value().to_word(), std::marker::PhantomData)
            }
        }
    )*};
}

reals!(f32 f64);

impl<T: Clone> Plain<'_, T> {
    #[inline(always)]
    pub fn key(&self) -> T {
        self.0.clone()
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
