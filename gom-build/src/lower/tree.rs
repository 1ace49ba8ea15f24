//! The tree that lowering makes.
//!
//! A test or a search governs the rest of its block, so failure is just falling out of the block.
//! Rules are tried in written order, and the solutions of one in the order of its slices' lengths.

use super::modulo::tree::{Action, Fact};
use super::value::{ValueId, Values};
use crate::model::{
    Arm, Code, Constructor, LawStep, Literal, ModuleId, OperatorId, Program, QuoteId, Relation,
    Rule, SortId, Term, TheoryKind, VariableId,
};
use crate::sorted::SortedMap;
use std::collections::HashSet;
use std::ops::Range;

pub struct Module<'a> {
    pub id: ModuleId,
    pub values: Values<'a>,
    /// The main steps of each constructor that has any of its own.
    pub functions: SortedMap<Constructor, Function<'a>>,
    pub grounds: Vec<Ground<'a>>,
    pub quotes: SortedMap<QuoteId, Quote<'a>>,
    /// The sorts that its tables are over.
    pub ranked: SortedMap<SortId, Finite>,
}

impl<'a> Module<'a> {
    pub fn new(program: &'a Program, id: ModuleId) -> Self {
        let (functions, grounds, quotes, ranked) = Default::default();
        let values = Values::new(program);
        Self {
            id,
            values,
            functions,
            grounds,
            quotes,
            ranked,
        }
    }
}

pub struct Function<'a> {
    pub constructor: Constructor,
    pub parameters: Vec<ValueId>,
    pub body: Body<'a>,
    /// The loop that stands for its tail calls to itself.
    pub repetition: Option<Loop>,
    /// Whether it is on a cycle of tail calls between operators, and so counts their depth.
    pub is_on_cycle: bool,
    pub may_recurse: bool,
    /// Whether it pushes the pieces of a list, all but the one that it returns.
    pub has_parts: bool,
    pub recall: Recall,
    /// Whether its results are kept in a table, by the ranks of its arguments.
    pub has_table: bool,
}

impl Function<'_> {
    /// Whether it looks for a kept result at each of its tail calls, and not only on entry.
    pub fn recalls_rounds(&self) -> bool {
        let has_rounds = self.is_on_cycle || self.repetition.is_some();
        self.recall == Recall::Keeps && has_rounds && !self.has_parts
    }
}

/// What a function does with the results that gom-rt keeps during one outermost call.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Recall {
    #[default]
    Nothing,
    /// It calls again and again what keeps results, so they have to last while it runs.
    Holds,
    /// Its recursion branches, so it may meet the same arguments in many ways.
    Keeps,
}

/// A sort whose data can be numbered from zero.
#[derive(Clone)]
pub struct Finite {
    pub members: Members,
    pub ranks: usize,
}

#[derive(Clone)]
pub enum Members {
    /// They lie among these tags.
    Constants(Range<usize>),
    /// One constructor builds them all, from these finite sorts.
    Records(Constructor, Vec<SortId>),
}

pub struct Loop {
    /// For each parameter, whether the loop may own its value.
    pub owns: Vec<bool>,
    /// Whether some argument gets smaller in every round.
    pub always_ends: bool,
}

/// A term without variables, which is built once for the process.
pub struct Ground<'a> {
    pub value: ValueId,
    pub body: Body<'a>,
    pub may_recurse: bool,
}

pub enum Quote<'a> {
    Term(ValueId),
    Match(Body<'a>),
}

pub struct Body<'a> {
    pub block: Block<'a>,
    /// The values that it reads from a [`Ground`].
    pub statics: HashSet<ValueId>,
}

impl<'a> Body<'a> {
    pub fn of(block: Block<'a>) -> Self {
        let statics = HashSet::new();
        Self { block, statics }
    }
}

pub type Block<'a> = Vec<Statement<'a>>;

/// A value that a statement gives a name to.
#[derive(Clone, Copy)]
pub struct Binding<'a> {
    pub value: ValueId,
    pub hint: &'a str,
}

pub enum Statement<'a> {
    Attempt(Attempt<'a>),
    /// Blocks under tests of which at most one holds.
    Switch(Vec<(Test<'a>, Block<'a>)>),
    Test(Test<'a>),
    /// Goes on if the block reaches a `Yield`, or if it does not.
    Exists {
        block: Block<'a>,
        wanted: bool,
    },
    /// Goes on once for this position of a list, and once for each later one.
    Suffixes(ValueId, Binding<'a>),
    /// Goes on once for each `Yield` of each side in turn, with the values that it yields.
    Gather(Vec<Block<'a>>, Vec<Binding<'a>>),
    Yield(Vec<ValueId>),
    /// Evaluates a subject here, whether or not it is looked at. It becomes a `Let`, or nothing.
    Evaluate(ValueId),
    Let(ValueId, Holding),
    /// Declares a pattern's variable under the user's name.
    Expose(VariableId, ValueId),
    /// Declares it as a term that is built when the user's code first reads it.
    Defer(VariableId, ValueId),
    /// Attempts that have a stack frame of their own.
    Apart(Block<'a>),
    Rust(&'a Code),
    /// Returns what the hook of this number does. One that assigns may give new arguments instead.
    Hook(usize, Vec<ValueId>, Option<Vec<Binding<'a>>>),
    /// Returns what the theory does, given its neutral and a pair, or goes on with another pair.
    Theory(TheoryKind, Option<ValueId>, Vec<ValueId>, Vec<Binding<'a>>),
    /// Returns what gom-rt makes of the arguments, given the laws and the values of their terms.
    Laws(&'a LawStep, Vec<ValueId>, Vec<(&'a Term, ValueId)>),
    Return {
        value: ValueId,
        /// Whether a local or a static has it already.
        is_ready: bool,
    },
    /// Starts the function's loop again.
    Repeat(Vec<Argument>),
    /// A tail call to another operator of the cycle.
    Jump(Constructor, Vec<ValueId>),
    Spine(Spine<'a>),
    Modulo(Action<'a>),
}

/// Goes down a run of nodes, makes `call` there, and returns what is built on the way up.
pub struct Spine<'a> {
    pub subject: ValueId,
    pub constructor: Constructor,
    /// The slots of a node, of which the one that leads on is bound.
    pub down: Vec<Option<Binding<'a>>>,
    pub call: ValueId,
    /// The slots that `result` needs. There, `call` stands for the result of the node below.
    pub up: Vec<Option<Binding<'a>>>,
    pub lets: Block<'a>,
    pub result: ValueId,
}

/// A block whose failure ends nothing else. Unless it is an arm, what it names ahead of its first
/// test stays named after it.
pub struct Attempt<'a> {
    pub source: Source<'a>,
    /// How many of the statements come from its patterns. These have no effect, so they may move.
    pub patterns: usize,
    pub block: Block<'a>,
}

#[derive(Clone, Copy)]
pub enum Source<'a> {
    Rule(&'a Rule),
    Arm(&'a Arm),
    /// The swap of a commutative operator's arguments.
    Commute,
    Other,
}

pub enum Test<'a> {
    /// It is a node of one of these constructors, each with the slots to bind.
    Node(ValueId, Vec<(Constructor, Vec<Option<Binding<'a>>>)>),
    Literal(ValueId, &'a [Literal]),
    /// It is a list of one of these operators. Binds its first position.
    List(ValueId, &'a [OperatorId], Binding<'a>),
    /// An element follows the position. Binds it, and the position after it.
    Split(ValueId, Binding<'a>, Binding<'a>),
    End(ValueId),
    /// This many elements of a sequence follow the position. Binds the position before the last so many.
    Last(ValueId, usize, Binding<'a>),
    /// It is `Some`. Binds what it holds, if that is looked at.
    Some(ValueId, Option<Binding<'a>>),
    Compare(ValueId, Relation, ValueId),
    Holds(ValueId, Fact),
    /// The function's pieces are those of this list, or it has none yet. They are from here on.
    Claim(OperatorId),
    /// Of a test that binds nothing.
    Not(Box<Self>),
}

/// How a local holds its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Holding {
    /// It owns it, for one use to take.
    Moved,
    /// It owns it, and lends it to the rest of the block.
    Shared,
    /// It borrows the user's term, or copies their scalar.
    Borrowed,
    /// It copies the user's variable, owned or a reference, which an arm assigns to.
    Copied,
    /// It clones the term behind the user's reference, which an arm assigns through.
    Cloned,
}

#[derive(Clone, Copy)]
pub struct Argument {
    pub value: ValueId,
    /// Whether the loop has to keep it alive.
    pub is_owned: bool,
}

impl Test<'_> {
    pub fn reads(&self) -> Vec<ValueId> {
        match *self {
            Self::Node(subject, _) | Self::Literal(subject, _) | Self::End(subject) => {
                vec![subject]
            }
            Self::List(subject, ..) | Self::Split(subject, ..) => vec![subject],
            Self::Last(subject, ..) | Self::Some(subject, _) => vec![subject],
            Self::Holds(subject, _) => vec![subject],
            Self::Claim(_) => Vec::new(),
            Self::Compare(left, _, right) => vec![left, right],
            Self::Not(ref inner) => inner.reads(),
        }
    }
}

impl<'a> Statement<'a> {
    pub fn returning(value: ValueId) -> Self {
        let is_ready = false;
        Self::Return { value, is_ready }
    }

    /// Whether what follows it may not run.
    pub fn guards(&self) -> bool {
        matches!(
            self,
            Self::Test(_) | Self::Exists { .. } | Self::Suffixes(..) | Self::Gather(..)
        ) || matches!(self, Self::Modulo(action) if action.guards())
    }

    /// The values that it names itself, in the order of evaluation.
    pub fn reads(&self) -> Vec<ValueId> {
        match self {
            Self::Attempt(_) | Self::Exists { .. } | Self::Gather(..) | Self::Rust(_) => Vec::new(),
            Self::Defer(..) | Self::Apart(_) => Vec::new(),
            Self::Switch(cases) => cases[0].0.reads(),
            Self::Test(test) => test.reads(),
            Self::Spine(spine) => vec![spine.result],
            Self::Modulo(action) => action.reads(),
            Self::Suffixes(value, _)
            | Self::Evaluate(value)
            | Self::Let(value, _)
            | Self::Expose(_, value)
            | Self::Return { value, .. } => vec![*value],
            Self::Yield(values) | Self::Hook(_, values, _) | Self::Jump(_, values) => {
                values.clone()
            }
            Self::Theory(_, neutral, pair, _) => neutral.iter().chain(pair).copied().collect(),
            Self::Laws(_, _, terms) => terms.iter().map(|term| term.1).collect(),
            Self::Repeat(arguments) => arguments.iter().map(|argument| argument.value).collect(),
        }
    }

    pub fn blocks(&mut self) -> Vec<&mut Block<'a>> {
        match self {
            Self::Attempt(Attempt { block, .. }) | Self::Exists { block, .. } => vec![block],
            Self::Apart(block) | Self::Modulo(Action::Saturate(block)) => vec![block],
            Self::Switch(cases) => cases.iter_mut().map(|case| &mut case.1).collect(),
            Self::Spine(spine) => vec![&mut spine.lets],
            Self::Gather(sides, _) => sides.iter_mut().collect(),
            _ => Vec::new(),
        }
    }
}

/// Visits every statement, in written order.
pub fn walk<'a>(block: &mut Block<'a>, visit: &mut impl FnMut(&mut Statement<'a>)) {
    for statement in block {
        visit(statement);
        statement
            .blocks()
            .into_iter()
            .for_each(|block| walk(block, visit));
    }
}
