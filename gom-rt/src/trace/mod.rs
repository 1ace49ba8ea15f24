//! What generated steps say of themselves. Without the feature `trace`, it is all nothing.

#[cfg(feature = "trace")]
pub mod record;
#[cfg(feature = "trace")]
pub mod tree;

/// Starts a function of steps that may recurse. It is given the operator, and the call itself.
#[doc(hidden)]
#[macro_export]
macro_rules! __enter {
    ($operator:literal, $sort:ident::$function:ident($($argument:ident),* $(,)?)) => {
        if $crate::__private::is_stack_low() {
            let arguments = ($($argument,)*);
            return $crate::__private::call_again($operator, arguments, |($($argument,)*)| $sort::$function($($argument),*));
        }
        $crate::__private::traced!($operator, $sort::$function($($argument),*));
    };
}

/// Starts any other function of steps.
#[cfg(feature = "trace")]
#[doc(hidden)]
#[macro_export]
macro_rules! __traced {
    ($operator:literal, $sort:ident::$function:ident($($argument:ident),* $(,)?)) => {
        if $crate::__private::trace::is_due() {
            let call = &|| $sort::$function($($argument),*);
            return $crate::__private::trace::enter($operator, &[$(&$argument),*], call);
        }
    };
}

/// Says that a tail call starts, that a piece of a list does, or that the step at a place fires.
#[cfg(feature = "trace")]
#[doc(hidden)]
#[macro_export]
macro_rules! __step {
    ($place:literal) => {
        $crate::__private::trace::fired($place)
    };
    (laws $place:literal) => {
        $crate::__private::trace::laws($place)
    };
    ($kind:ident $operator:literal $(, $argument:ident)*) => {
        $crate::__private::trace::$kind($operator, &[$(&$argument),*])
    };
}

#[cfg(not(feature = "trace"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __traced {
    ($($ignored:tt)*) => {};
}

#[cfg(not(feature = "trace"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __step {
    ($($ignored:tt)*) => {};
}
