//! Seeded random rule sets over one signature. The build script compiles them, and a test runs the
//! same rules through a naive interpreter.

mod folds;
mod gates;
mod generate;
mod runs;
mod text;

/// How many seeds it takes to have some modules of each kind.
const ROUND: u64 = 32;

pub fn module(seed: u64) -> Module {
    match seed % ROUND {
        ..16 => generate::module(seed),
        16..22 => folds::module(seed),
        22..26 => gates::module(seed),
        26.. => runs::module(seed),
    }
}

/// A term without variables, for the module of this seed.
pub fn input(seed: u64, rng: &mut fastrand::Rng) -> Expr {
    match seed % ROUND {
        ..16 => generate::input(rng),
        16..22 => folds::input(rng),
        22..26 => gates::input(rng),
        26.. => runs::input(rng),
    }
}

/// The seeds of the modules to try. Set `GOM_SEEDS=100..400` for a wider search.
pub fn seeds() -> std::ops::Range<u64> {
    let range = std::env::var("GOM_SEEDS").unwrap_or_else(|_| format!("0..{ROUND}"));
    let (start, end) = range.split_once("..").expect("GOM_SEEDS is a range");
    start.parse().unwrap()..end.parse().unwrap()
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    T,
    L,
    /// A record of four `T`.
    R,
    Int,
}

/// In declaration order. `M` is a list of its own sort, and `Li` a list of another. `R` and `U` are
/// of the sort `R`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Op {
    A,
    B,
    C,
    N,
    S,
    P,
    F,
    G,
    H,
    K,
    W,
    M,
    Li,
    R,
    U,
    X,
}

impl Op {
    pub const OF_T: [Self; 12] = {
        use Op::*;
        [A, B, C, N, S, P, F, G, H, K, W, M]
    };

    fn arity(self) -> usize {
        self.slots().map_or(0, <[Sort]>::len)
    }

    /// `None` for a variadic operator.
    pub fn slots(self) -> Option<&'static [Sort]> {
        use Sort::*;
        Some(match self {
            Self::A | Self::B | Self::C => &[],
            Self::N => &[Int],
            Self::S | Self::F => &[T],
            Self::P | Self::G => &[T, T],
            Self::H => &[T, T, T],
            Self::K => &[Int, T],
            Self::W => &[L],
            Self::R => &[T, T, T, T],
            Self::U => &[R, R],
            Self::X => &[R],
            Self::M | Self::Li => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Variable {
    Plain(Sort, u8),
    /// A slice of this operator's list.
    Slice(Op, u8),
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Any,
    Variable(Variable),
    Alias(Variable, Box<Pattern>),
    Not(Box<Pattern>),
    Int(i32),
    Node(Op, Vec<Pattern>),
    /// `_*`
    AnySlice,
}

#[derive(Clone, Debug)]
pub enum Expr {
    Variable(Variable),
    /// `x*` in a list.
    Splice(Variable),
    Int(i32),
    Node(Op, Vec<Expr>),
}

#[derive(Clone, Debug)]
pub enum Condition {
    Equal(Expr, Expr),
    Different(Expr, Expr),
    Less(Expr, Expr),
    Match(Pattern, Expr),
    And(Box<Condition>, Box<Condition>),
    Or(Box<Condition>, Box<Condition>),
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub head: Op,
    pub arguments: Vec<Pattern>,
    pub condition: Option<Condition>,
    pub right: Expr,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theory {
    Free,
    Fl,
    Au { has_neutral: bool },
    Ac,
    Acu { has_neutral: bool },
}

#[derive(Clone, Debug)]
pub enum Step {
    Rules(Vec<Rule>),
    /// Of `M`. A declared neutral is `a()`.
    Theory(Theory),
}

/// Its `Display` is the `.gom` file.
#[derive(Clone, Debug)]
pub struct Module {
    pub seed: u64,
    /// The operators of `T`, and then any of `R`.
    pub signature: &'static [Op],
    pub steps: Vec<Step>,
}
