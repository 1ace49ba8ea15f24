//! A constructor as a typed constant, and the macro that declares a sort's.
//!
//! The larger methods are inlined only outside debug builds, where that would cost compile time.

use super::cell::{Shape, Word};
use super::global;
use super::hidden::{HIDDEN, LentChildren, intern_with_hidden};
use super::loose::LooseSlots;
use super::node::{Arguments, Constant, Node};
use super::typed::{Args, Handle, Raw, Slots, as_node, into_node};
use std::marker::PhantomData;
use std::mem::MaybeUninit;

/// A handle whose constructors without slots are statics.
pub trait Constants: Handle {
    /// Whether its nodes that have slots end in [`HIDDEN`] more scalars.
    const HAS_HIDDEN: bool;

    fn constant(tag: u16) -> &'static Constant;

    /// Those scalars, which follow from a node's children.
    fn hidden(tag: u16, children: LentChildren<'_>) -> [u64; HIDDEN];
}

/// A constructor of the sort `S` whose slots are `T`.
pub struct Op<S, T> {
    pub(crate) shape: Shape,
    types: PhantomData<fn() -> (S, T)>,
}

impl<S, T> Clone for Op<S, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, T> Copy for Op<S, T> {}

impl<S: Constants, T: Slots> Op<S, T> {
    /// # Safety
    ///
    /// `tag` and `T` are those of one of the sort's constructors. Memory safety does not rest on
    /// this, but canonical forms do: a false `T` would read a raw node as a term.
    #[must_use]
    pub const unsafe fn new(tag: u16) -> Self {
        assert!(size_of::<T::Buffer>() == (T::CHILDREN + T::SCALARS) * 8);
        let hides = S::HAS_HIDDEN && T::CHILDREN + T::SCALARS > 0;
        Self {
            shape: Shape::new(tag, T::CHILDREN, T::SCALARS + hides as usize * HIDDEN),
            types: PhantomData,
        }
    }

    /// Whether this constructor built `term`.
    #[inline(always)]
    pub fn is(self, term: &S) -> bool {
        as_node(term).shape().bits() == self.shape.bits()
    }

    /// The slots of `term`, if this constructor built it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn of(self, term: &S) -> Option<T::Refs<'_>> {
        if self.is(term) {
            // SAFETY: the node has the shape of `T`, and holds its children while it is borrowed.
            Some(unsafe { T::read(as_node(term).0.slots(), 0, T::CHILDREN) })
        } else {
            None
        }
    }

    /// The slots of `term`, which this constructor built.
    #[inline(always)]
    pub fn slots(self, term: &S) -> T::Refs<'_> {
        self.of(term).unwrap_or_else(|| wrong_shape())
    }

    /// Types the arguments of a call made through the sort's description.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn call(self, arguments: Arguments<'_>, steps: for<'a> fn(T::Refs<'a>) -> S) -> Node {
        assert!(arguments.shape.bits() == self.shape.without_hidden(S::HAS_HIDDEN).bits());
        // SAFETY: the arguments are laid out for the shape of `T`, and outlive the call.
        into_node(steps(unsafe { T::read(arguments.words, 0, T::CHILDREN) }))
    }

    /// The node with these slots, with no step run.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn raw<A: Args<T>>(self, arguments: A) -> Raw<S> {
        if const { T::CHILDREN + T::SCALARS == 0 } {
            return Raw::new(S::constant(self.shape.tag()).node());
        }
        if const { S::HAS_HIDDEN } {
            let mut buffer = MaybeUninit::<(T::Buffer, [Word; HIDDEN])>::uninit();
            let words = buffer.as_mut_ptr().cast();
            // SAFETY: as below, and the buffer has room for the hidden words too.
            return Raw::new(unsafe {
                arguments.write(words, 0, T::CHILDREN);
                intern_with_hidden(self.shape, words, S::hidden)
            });
        }
        let mut buffer = MaybeUninit::<T::Buffer>::uninit();
        let words = buffer.as_mut_ptr().cast();
        // SAFETY: the buffer has a word for each slot and `write` fills them all. What `A` borrows
        // outlives this call.
        Raw::new(Node(unsafe {
            arguments.write(words, 0, T::CHILDREN);
            global::intern(
                self.shape,
                T::CHILDREN,
                const { T::CHILDREN + T::SCALARS },
                words,
            )
        }))
    }

    /// Gives `consume` these slots, of which there must be one, with no node built over them.
    #[inline(always)]
    pub(crate) fn loose<R>(
        self,
        arguments: impl Args<T>,
        consume: impl FnOnce(LooseSlots<'_>) -> R,
    ) -> R {
        const { assert!(T::CHILDREN + T::SCALARS > 0) };
        let mut buffer = MaybeUninit::<T::Buffer>::uninit();
        let words = buffer.as_mut_ptr().cast();
        // SAFETY: as in `raw`.
        consume(unsafe {
            arguments.write(words, 0, T::CHILDREN);
            let words = std::slice::from_raw_parts(words, T::CHILDREN + T::SCALARS);
            LooseSlots::new(self.shape.without_hidden(S::HAS_HIDDEN), words)
        })
    }
}

#[cold]
fn wrong_shape() -> ! {
    panic!("a node does not have the shape of its constructor")
}

/// Whether a type has the size and the alignment of its raw node.
pub const fn is_laid_out_as_raw<S>() -> bool {
    size_of::<S>() == size_of::<Raw<S>>() && align_of::<S>() == align_of::<Raw<S>>()
}

/// Makes a sort of a struct whose one field is `raw: Raw<Self>`: gives it a constant for each
/// constructor, and its description. The struct is declared outside, because go-to-definition does
/// not find one that a macro declares in an included file.
///
/// `real_make` is private to the enclosing Gom module, which is what keeps raw nodes in.
#[doc(hidden)]
#[macro_export]
macro_rules! __sort {
    (
        $sort:ident = $module:literal.$name:literal $(, $has_atoms:ident: $binding:expr)?;
        $($op:ident: $slots:ty = $kind:ident $details:tt $([$($externs:expr),* $(,)?])? $(=> $steps:expr)?;)*
    ) => {
        const _: () = {
            let _: fn($sort) -> $crate::__private::Raw<$sort> = |$sort { raw }| raw;
            ::core::assert!($crate::__private::is_laid_out_as_raw::<$sort>());

            #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
            enum __Tag { $($op,)* __Count }

            #[doc(hidden)]
            #[allow(non_upper_case_globals)]
            impl $sort {
                $(pub const $op: $crate::__private::Op<Self, $slots> =
                    // SAFETY: the enum gives each constructor its own tag.
                    unsafe { $crate::__private::Op::new(__Tag::$op as ::core::primitive::u16) };)*

                #[inline(always)]
                #[must_use]
                pub(super) fn real_make<__T: $crate::__private::Slots>(
                    op: $crate::__private::Op<Self, __T>,
                    arguments: impl $crate::__private::Args<__T>,
                ) -> Self {
                    Self { raw: op.raw(arguments) }
                }
            }

            static __CONSTRUCTORS: [$crate::__private::Constructor; __Tag::__Count as ::core::primitive::usize] = [$(
                $crate::__private::Constructor::new($sort::$op, $crate::__private::Declaration::$kind $details)
                    $(.with_externs(const { &[$($externs),*] }))?
                    $(.with_steps(|arguments| $sort::$op.call(arguments, $steps)))?,
            )*];
            static __SORT: $crate::__private::SortInfo = $crate::__private::SortInfo::new($module, $name, &__CONSTRUCTORS)
                $(.with_binding({
                    static __BINDING: $crate::__private::Binding = $binding;
                    &__BINDING
                }))?;

            // SAFETY: as checked above, the struct's only field is a raw node, which fills it.
            unsafe impl $crate::__private::Handle for $sort {
                type Shown = Self;

                #[inline(always)]
                fn shown(handle: &Self) -> &Self {
                    handle
                }
            }

            impl $crate::__private::Sort for $sort {
                $(const $has_atoms: ::core::primitive::bool = true;)?

                #[inline(always)]
                fn sort_info() -> &'static $crate::__private::SortInfo {
                    &__SORT
                }

                #[inline(always)]
                fn constructors() -> &'static [$crate::__private::Constructor] {
                    &__CONSTRUCTORS
                }
            }
        };

        $crate::__private::term_traits!($sort);
    };
}
