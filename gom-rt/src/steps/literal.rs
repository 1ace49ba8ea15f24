//! The literals of `extern` types, which are parsed on first use.

use crate::store::{Extern, Foreign};
use std::str::FromStr;

/// The value of a literal.
///
/// # Panics
///
/// If the type does not read it. A build cannot know, since the type is compiled later.
#[must_use]
pub fn parse_literal<T: Foreign + FromStr>(text: &str) -> Extern<T> {
    let ty = std::any::type_name::<T>();
    let refused = |_| panic!("a rule or a hook has the literal {text:?}, which is no `{ty}`");
    Extern::new(text.parse().unwrap_or_else(refused))
}

/// A reference to the value of a literal.
#[doc(hidden)]
#[macro_export]
macro_rules! __literal {
    (@atom $slot:ty, $text:literal) => {{
        static LITERAL: $crate::__private::Ground<$slot> =
            $crate::__private::Ground::new(|| <$slot>::new($text));
        LITERAL.get()
    }};
    ($slot:ty, $text:literal) => {{
        static LITERAL: $crate::__private::Ground<$slot> =
            $crate::__private::Ground::new(|| $crate::__private::parse_literal($text));
        LITERAL.get()
    }};
}
