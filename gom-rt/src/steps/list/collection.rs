//! A sort with one variadic operator, as a Rust collection.

/// Gives the sort those of `iter`, `len`, `is_empty` and `into_iter` that are named.
#[doc(hidden)]
#[macro_export]
macro_rules! __collection {
    ($sort:ident, $op:path, $element:ty: $($part:ident)*) => {
        $($crate::__private::collection!(@$part $sort, $op, $element);)*
    };
    (@iter $sort:ident, $op:path, $element:ty) => {
        impl $sort {
            /// The elements of the list, from first to last.
            #[inline]
            pub fn iter(&self) -> $crate::ListIter<'_, $element> {
                $op.view(self).iter()
            }
        }
    };
    (@len $sort:ident, $op:path, $element:ty) => {
        impl $sort {
            /// The number of elements of the list, counted in linear time.
            #[inline]
            pub fn len(&self) -> ::core::primitive::usize {
                $op.view::<$element>(self).len()
            }
        }
    };
    (@is_empty $sort:ident, $op:path, $element:ty) => {
        impl $sort {
            /// Whether the list has no element.
            #[inline]
            pub fn is_empty(&self) -> ::core::primitive::bool {
                $op.view::<$element>(self).is_empty()
            }
        }
    };
    (@into_iter $sort:ident, $op:path, $element:ty) => {
        impl<'a> ::core::iter::IntoIterator for &'a $sort {
            type Item = <$element as $crate::Element>::Ref<'a>;
            type IntoIter = $crate::ListIter<'a, $element>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                $op.view(self).iter()
            }
        }
    };
}
