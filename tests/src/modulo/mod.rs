//! Seeded random rules modulo theories, which the build compiles and a brute-force matcher checks.
//!
//! A *probe* is a rule that shows each of its solutions to `see` and never applies. A *system* is a
//! list operator whose rules shorten it.

mod generate;

pub use generate::{probes, source, systems};

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theory {
    Free,
    Commutative,
    Fl,
    Au,
    Ac,
    Acu,
}

impl Theory {
    /// The first letter of an operator's name tells.
    pub fn of(operator: &str) -> Self {
        match &operator[..1] {
            "k" => Self::Commutative,
            "L" => Self::Fl,
            "W" => Self::Au,
            "M" => Self::Ac,
            "S" => Self::Acu,
            _ => Self::Free,
        }
    }

    pub fn is_list(self) -> bool {
        !matches!(self, Self::Free | Self::Commutative)
    }

    pub fn sorts(self) -> bool {
        matches!(self, Self::Commutative | Self::Ac | Self::Acu)
    }

    pub fn has_unit(self) -> bool {
        matches!(self, Self::Au | Self::Acu)
    }
}

/// A pattern, a right side, or a term.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tree {
    Apply(String, Vec<Tree>),
    /// `op?(...)`
    Lenient(String, Vec<Tree>),
    /// `_` is one too.
    Variable(&'static str),
    Slice(&'static str),
    Not(Box<Tree>),
}

/// The neutral of every list that has one.
pub const NEUTRAL: &str = "e";

impl Tree {
    pub fn apply(operator: &str, arguments: impl IntoIterator<Item = Self>) -> Self {
        Self::Apply(operator.to_owned(), arguments.into_iter().collect())
    }

    /// Those that it binds, each once.
    pub fn variables(&self) -> Vec<&'static str> {
        let mut names = match self {
            Self::Apply(_, parts) | Self::Lenient(_, parts) => {
                parts.iter().flat_map(Self::variables).collect()
            }
            Self::Variable("_") | Self::Slice("_") | Self::Not(_) => Vec::new(),
            Self::Variable(name) | Self::Slice(name) => vec![*name],
        };
        names.sort_unstable();
        names.dedup();
        names
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let list = |parts: &[Self]| Vec::from_iter(parts.iter().map(Self::to_string)).join(", ");
        match self {
            Self::Apply(operator, parts) => write!(f, "{operator}({})", list(parts)),
            Self::Lenient(operator, parts) => write!(f, "{operator}?({})", list(parts)),
            Self::Variable(name) => write!(f, "{name}"),
            Self::Slice(name) => write!(f, "{name}*"),
            Self::Not(inner) => write!(f, "!{inner}"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub left: Tree,
    /// `pattern << variable`
    pub condition: Option<(Tree, &'static str)>,
    pub right: Tree,
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} -> {}", self.left, self.right)?;
        (self.condition.iter()).try_for_each(|(pattern, name)| write!(f, " if {pattern} << {name}"))
    }
}

#[derive(Debug)]
pub struct System {
    pub operator: String,
    pub rules: Vec<Rule>,
}
