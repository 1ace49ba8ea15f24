//! Untyped terms. They are two ordinary sorts, but for their text.

use crate::generic::term::tag;
use crate::sort::{Number, Sort, SortInfo};
use crate::steps::arg::arg;
use crate::store::Str;
use crate::{Arg, List, ListIter};

#[allow(
    unsafe_code,
    reason = "the macro is this crate's own, so its expansion is linted"
)]
mod sorts {
    use super::Str;
    use crate::store::Raw;

    /// An untyped shared term: a number, a name applied to arguments, a list, a tuple or a
    /// placeholder. Any of these can have annotations.
    ///
    /// ```
    /// use gom_rt::{ATerm, ATermView};
    ///
    /// let term = ATerm::application("point", [ATerm::int(1), ATerm::string("two")]);
    /// assert_eq!(term, r#"point(1, "two")"#.parse()?);
    /// assert!(matches!(term.view(), ATermView::Application { name: "point", .. }));
    /// # Ok::<(), gom_rt::ParseError>(())
    /// ```
    #[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    #[repr(transparent)]
    pub struct ATerm {
        raw: Raw<Self>,
    }

    crate::__sort! {
        ATerm = "ATerm"."ATerm";
        INT: i32 = fixed("int");
        LONG: i64 = fixed("long");
        REAL: f64 = fixed("real");
        APPLICATION: (Str, bool, ATermList) = fixed("application")
            => |(name, is_quoted, arguments)| ATerm::apply(name, is_quoted, arguments);
        LIST: ATermList = fixed("list");
        TUPLE: ATermList = fixed("tuple");
        PLACEHOLDER: ATerm = fixed("placeholder");
        ANNOTATED: (ATerm, ATermList) = fixed("annotated")
            => |(term, annotations)| ATerm::annotate(term, annotations);
    }

    /// A shared list of [`ATerm`]s, written `[a,b]`. Collect an iterator to build one.
    #[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    #[repr(transparent)]
    pub struct ATermList {
        raw: Raw<Self>,
    }

    crate::__sort! {
        ATermList = "ATermList"."ATermList";
        EMPTY: () = empty("elements");
        CONS: (ATerm, ATermList) = cons("elements");
    }
}

pub use sorts::{ATerm, ATermList};

/// The top of an [`ATerm`], to match on.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum ATermView<'a> {
    /// `-12`
    Int(i32),
    /// `-12l`
    Long(i64),
    /// `2.5`
    Real(f64),
    /// `name`, `name(a,b)`, `"text"` or `"text"(a,b)`
    Application {
        /// The name, without quotes or escapes.
        name: &'a str,
        /// Whether the name is written in quotes. A string is a quoted name with no arguments.
        is_quoted: bool,
        /// The arguments.
        arguments: &'a ATermList,
    },
    /// `[a,b]`
    List(&'a ATermList),
    /// `(a,b)`, `(a)` or `()`
    Tuple(&'a ATermList),
    /// `<a>`
    Placeholder(&'a ATerm),
    /// `term{a,b}`
    Annotated {
        /// The term without them, which is of another kind.
        term: &'a ATerm,
        /// At least one.
        annotations: &'a ATermList,
    },
}

impl ATerm {
    /// A 32-bit integer.
    #[must_use]
    pub fn int(value: i32) -> Self {
        Self::real_make(Self::INT, value)
    }

    /// A 64-bit integer.
    #[must_use]
    pub fn long(value: i64) -> Self {
        Self::real_make(Self::LONG, value)
    }

    /// A real number.
    #[must_use]
    pub fn real(value: f64) -> Self {
        Self::real_make(Self::REAL, value)
    }

    /// A string, which is a quoted name with no arguments.
    #[must_use]
    pub fn string(text: &str) -> Self {
        Self::apply(&Str::new(text), true, &ATermList::default())
    }

    /// `name(arguments)`. A name that could not be read back without quotes gets them.
    #[must_use]
    pub fn application(name: &str, arguments: impl IntoIterator<Item = impl Arg<Self>>) -> Self {
        Self::apply(&Str::new(name), false, &arguments.into_iter().collect())
    }

    /// `"name"(arguments)`
    #[must_use]
    pub fn quoted(name: &str, arguments: impl IntoIterator<Item = impl Arg<Self>>) -> Self {
        Self::apply(&Str::new(name), true, &arguments.into_iter().collect())
    }

    /// `[elements]`
    #[must_use]
    pub fn list(elements: impl IntoIterator<Item = impl Arg<Self>>) -> Self {
        elements.into_iter().collect::<ATermList>().into()
    }

    pub(crate) fn number(number: Number) -> Self {
        match number {
            Number::Int(value) => Self::int(value),
            Number::Long(value) => Self::long(value),
            Number::Real(value) => Self::real(value),
            Number::Huge(value) => Self::string(&value.to_string()),
        }
    }

    /// `(elements)`
    #[must_use]
    pub fn tuple(elements: impl IntoIterator<Item = impl Arg<Self>>) -> Self {
        Self::from_tuple(&elements.into_iter().collect())
    }

    /// `<kind>`, which stands for any term of a kind in the patterns of ATerm tools.
    #[must_use]
    pub fn placeholder(kind: impl Arg<Self>) -> Self {
        Self::real_make(Self::PLACEHOLDER, arg(&kind))
    }

    /// `term{annotations}`, which is not equal to `term` unless there are none. They follow any
    /// that `term` already has.
    ///
    /// ```
    /// use gom_rt::ATerm;
    ///
    /// let term: ATerm = "f(a){1}".parse()?;
    /// assert_eq!(ATerm::annotated(term, [ATerm::int(2)]).to_string(), "f(a){1,2}");
    /// # Ok::<(), gom_rt::ParseError>(())
    /// ```
    #[must_use]
    pub fn annotated(
        term: impl Arg<Self>,
        annotations: impl IntoIterator<Item = impl Arg<Self>>,
    ) -> Self {
        Self::annotate(arg(&term), &annotations.into_iter().collect())
    }

    pub(crate) fn from_tuple(elements: &ATermList) -> Self {
        Self::real_make(Self::TUPLE, elements)
    }

    pub(crate) fn annotate(term: &Self, annotations: &ATermList) -> Self {
        match Self::ANNOTATED.of(term) {
            _ if annotations.view().is_empty() => term.clone(),
            Some((bare, earlier)) => {
                let all: ATermList = earlier.iter().chain(annotations).collect();
                Self::real_make(Self::ANNOTATED, (bare, &all))
            }
            None => Self::real_make(Self::ANNOTATED, (term, annotations)),
        }
    }

    pub(crate) fn apply(name: &Str, is_quoted: bool, arguments: &ATermList) -> Self {
        let is_quoted = is_quoted || !super::spelling::is_name(name.as_str());
        Self::real_make(Self::APPLICATION, (name, is_quoted, arguments))
    }

    /// Its kind and its parts.
    #[must_use]
    pub fn view(&self) -> ATermView<'_> {
        match tag(self) {
            0 => ATermView::Int(Self::INT.slots(self)),
            1 => ATermView::Long(Self::LONG.slots(self)),
            2 => ATermView::Real(Self::REAL.slots(self)),
            3 => {
                let (name, is_quoted, arguments) = Self::APPLICATION.slots(self);
                ATermView::Application {
                    name: name.as_str(),
                    is_quoted,
                    arguments,
                }
            }
            4 => ATermView::List(Self::LIST.slots(self)),
            5 => ATermView::Tuple(Self::TUPLE.slots(self)),
            6 => ATermView::Placeholder(Self::PLACEHOLDER.slots(self)),
            _ => {
                let (term, annotations) = Self::ANNOTATED.slots(self);
                ATermView::Annotated { term, annotations }
            }
        }
    }
}

impl SortInfo {
    /// Whether this is `ATerm` or `ATermList`.
    pub(crate) fn is_untyped(&self) -> bool {
        self == ATerm::sort_info() || self == ATermList::sort_info()
    }
}

impl From<ATermList> for ATerm {
    fn from(list: ATermList) -> Self {
        Self::real_make(Self::LIST, list)
    }
}

impl ATermList {
    /// The elements.
    #[must_use]
    pub fn view(&self) -> List<'_, ATerm> {
        Self::CONS.view(self)
    }

    /// The elements, from first to last.
    pub fn iter(&self) -> ListIter<'_, ATerm> {
        self.view().iter()
    }
}

impl Default for ATermList {
    /// `[]`
    fn default() -> Self {
        Self::real_make(Self::EMPTY, ())
    }
}

impl<A: Arg<ATerm>> FromIterator<A> for ATermList {
    fn from_iter<I: IntoIterator<Item = A>>(elements: I) -> Self {
        Self::CONS.collect(elements)
    }
}

impl<'a> IntoIterator for &'a ATermList {
    type Item = &'a ATerm;
    type IntoIter = ListIter<'a, ATerm>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
