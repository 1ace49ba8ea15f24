//! Operators whose normal forms the runtime computes from their laws.

use super::{Constructor, OperatorId, Program, Term, Type};

/// A step that always returns.
#[derive(Debug)]
pub enum LawStep {
    /// Builds the node with its two arguments in ascending order.
    Commute,
    /// The step of the operation's own operator.
    Apply(Operation),
    /// The step of the operation's inverse.
    Invert(Operation),
    /// The step of a sum in which some monomials make others redundant.
    Add(Semiring),
    /// The step of a product.
    Multiply(Semiring),
    /// The step of the operation's multiple.
    Repeat(Operation),
    /// The step of a product's multiple.
    Power(Semiring),
}

/// A binary operator with the laws that hold of it, whether stated or implied.
#[derive(Clone, Debug)]
pub struct Operation {
    pub operator: OperatorId,
    pub associative: bool,
    pub commutative: bool,
    pub repeats: Repeats,
    pub neutral: Option<Term>,
    pub absorbent: Option<Term>,
    pub inverse: Option<OperatorId>,
    pub multiple: Option<Multiple>,
}

/// The operator that takes a term some number of times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Multiple {
    pub operator: OperatorId,
    /// Which of its two slots is the count.
    pub count: usize,
}

impl Multiple {
    pub fn count_type(self, program: &Program) -> Type {
        program.argument_types(Constructor::Fixed(self.operator))[self.count]
    }
}

/// What becomes of `op(x, x)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Repeats {
    Stay,
    Idempotent,
    Nilpotent,
}

#[derive(Clone, Debug)]
pub struct Semiring {
    pub sum: Operation,
    pub product: Operation,
}
