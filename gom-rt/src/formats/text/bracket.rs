//! The brackets of an `ATerm`, which term text and TAF share.

use super::scan::Scanner;
use crate::store::{Node, Str, from_node_ref};
use crate::{ATerm, ATermList};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Bracket {
    /// After a name.
    Arguments {
        is_quoted: bool,
    },
    List,
    Tuple,
    /// It holds exactly one term.
    Placeholder,
    /// After a term.
    Annotations,
}

impl Bracket {
    /// Takes a bracket that starts a term, if one is next.
    pub fn eat(scanner: &mut Scanner<'_>) -> Option<Self> {
        [Self::List, Self::Tuple, Self::Placeholder]
            .into_iter()
            .find(|bracket| scanner.eat(bracket.pair()[0]))
    }

    /// What opens it and what closes it.
    pub fn pair(self) -> [u8; 2] {
        match self {
            Self::Arguments { .. } | Self::Tuple => *b"()",
            Self::List => *b"[]",
            Self::Placeholder => *b"<>",
            Self::Annotations => *b"{}",
        }
    }

    /// Whether it follows a name or a term, which is part of what it builds.
    pub fn has_head(self) -> bool {
        matches!(self, Self::Arguments { .. } | Self::Annotations)
    }

    pub fn build(self, head: Option<&Node>, contents: ATermList) -> ATerm {
        let head = || head.expect("the bracket has a head");
        match self {
            Self::Arguments { is_quoted } => {
                ATerm::apply(from_node_ref::<Str>(head()), is_quoted, &contents)
            }
            Self::List => contents.into(),
            Self::Tuple => ATerm::from_tuple(&contents),
            Self::Placeholder => ATerm::placeholder(contents.view().first().expect("it holds one")),
            Self::Annotations => ATerm::annotate(from_node_ref(head()), &contents),
        }
    }
}
