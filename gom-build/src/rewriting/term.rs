//! Terms with variables, and equations between them.

use super::Exhausted;
use std::rc::Rc;

/// Precedences are square tables, so there is a limit to the symbols in one problem.
pub const MAX_SYMBOLS: usize = 2_000;
/// Functions on terms recurse, and walk shared subterms again, so terms are kept within bounds.
pub const MAX_DEPTH: usize = 2_500;
const MAX_SIZE: usize = 20_000;

/// An index into a list of [`SymbolInfo`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(pub usize);

#[derive(Clone, Copy, Debug)]
pub struct SymbolInfo {
    pub arity: usize,
    /// Whether completion may give it a rule.
    pub definable: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Term {
    Variable(usize),
    Apply(Rc<Application>),
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Application {
    pub symbol: Symbol,
    size: usize,
    depth: usize,
    pub arguments: Vec<Term>,
}

/// The value of each variable, by its number.
pub type Bindings = Vec<Option<Term>>;

impl Term {
    pub fn apply(symbol: Symbol, arguments: Vec<Self>) -> Result<Self, Exhausted> {
        let (mut size, mut depth) = (1, 1);
        for argument in &arguments {
            if let Self::Apply(inner) = argument {
                depth = depth.max(inner.depth + 1);
            }
            size += argument.size();
        }
        if size > MAX_SIZE || depth > MAX_DEPTH {
            return Err(Exhausted);
        }
        Ok(Self::Apply(Rc::new(Application {
            symbol,
            size,
            depth,
            arguments,
        })))
    }

    /// The number of symbols and variables.
    pub fn size(&self) -> usize {
        match self {
            Self::Variable(_) => 1,
            Self::Apply(application) => application.size,
        }
    }

    pub fn head(&self) -> Option<Symbol> {
        match self {
            Self::Variable(_) => None,
            Self::Apply(application) => Some(application.symbol),
        }
    }

    pub fn arguments(&self) -> &[Self] {
        match self {
            Self::Variable(_) => &[],
            Self::Apply(application) => &application.arguments,
        }
    }

    /// This term and all below it, parents first and from left to right.
    pub fn subterms(&self) -> impl Iterator<Item = &Self> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(next.arguments().iter().rev());
            Some(next)
        })
    }

    /// Each occurrence of a variable, from left to right.
    pub fn variables(&self) -> impl Iterator<Item = usize> {
        self.subterms().filter_map(|term| match term {
            Self::Variable(variable) => Some(*variable),
            Self::Apply(_) => None,
        })
    }

    pub fn contains(&self, variable: usize) -> bool {
        match self {
            Self::Variable(own) => *own == variable,
            Self::Apply(application) => application
                .arguments
                .iter()
                .any(|term| term.contains(variable)),
        }
    }

    pub fn substitute(&self, value: &mut impl FnMut(usize) -> Self) -> Result<Self, Exhausted> {
        match self {
            Self::Variable(variable) => Ok(value(*variable)),
            Self::Apply(application) if application.size == 1 => Ok(self.clone()),
            Self::Apply(application) => {
                let mut arguments = Vec::with_capacity(application.arguments.len());
                for argument in &application.arguments {
                    arguments.push(argument.substitute(value)?);
                }
                Self::apply(application.symbol, arguments)
            }
        }
    }

    pub fn rename(&self, mut name: impl FnMut(usize) -> usize) -> Self {
        self.substitute(&mut |variable| Self::Variable(name(variable)))
            .expect("renaming keeps size and depth")
    }

    /// Extends `bindings` so that this pattern becomes `subject`, if it can. Adds its work to `steps`.
    pub fn matches(&self, subject: &Self, bindings: &mut Bindings, steps: &mut usize) -> bool {
        *steps += 1;
        match (self, subject) {
            (Self::Variable(variable), _) => {
                if bindings.len() <= *variable {
                    bindings.resize(variable + 1, None);
                }
                match &mut bindings[*variable] {
                    Some(bound) => {
                        *steps += bound.size().min(subject.size());
                        bound == subject
                    }
                    free => {
                        *free = Some(subject.clone());
                        true
                    }
                }
            }
            (Self::Apply(pattern), Self::Apply(subject)) => {
                let (pattern, subject) = (&**pattern, &**subject);
                pattern.symbol == subject.symbol
                    && pattern.size <= subject.size
                    && (pattern.arguments.iter().zip(&subject.arguments))
                        .all(|(pattern, subject)| pattern.matches(subject, bindings, steps))
            }
            (Self::Apply(_), Self::Variable(_)) => false,
        }
    }

    pub fn generalizes(&self, subject: &Self) -> bool {
        self.matches(subject, &mut Bindings::new(), &mut 0)
    }
}

/// Two terms, whose variables are numbered in order of appearance. Read from left to right, it is a rule.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Equation {
    pub left: Term,
    pub right: Term,
    /// How many different ones there are.
    pub variables: usize,
}

impl Equation {
    pub fn new(left: &Term, right: &Term) -> Self {
        let mut seen = Vec::new();
        let mut number = |variable| {
            seen.iter()
                .position(|&earlier| earlier == variable)
                .unwrap_or_else(|| {
                    seen.push(variable);
                    seen.len() - 1
                })
        };
        let (left, right) = (left.rename(&mut number), right.rename(&mut number));
        Self {
            left,
            right,
            variables: seen.len(),
        }
    }

    pub fn flipped(&self) -> Self {
        Self::new(&self.right, &self.left)
    }

    pub fn size(&self) -> usize {
        self.left.size() + self.right.size()
    }

    /// Whether the sides differ only in the places of their variables, as in commutativity.
    pub fn is_permutation(&self) -> bool {
        self.left.generalizes(&self.right)
            && self.right.generalizes(&self.left)
            && self.binds_its_right()
    }

    /// Whether a side is a variable that the other lacks, which makes all terms equal.
    pub fn collapses(&self) -> bool {
        let is_loose = |side: &Term, other: &Term| matches!(*side, Term::Variable(variable) if !other.contains(variable));
        is_loose(&self.left, &self.right) || is_loose(&self.right, &self.left)
    }

    /// Whether every variable on the right is also on the left.
    pub fn binds_its_right(&self) -> bool {
        self.right
            .variables()
            .all(|variable| self.left.contains(variable))
    }

    /// Whether the right side holds an instance of the left, so that no order can orient the rule.
    pub fn feeds_itself(&self) -> bool {
        self.right
            .subterms()
            .any(|part| self.left.generalizes(part))
    }
}
