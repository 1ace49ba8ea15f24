//! Terms as a graph of values, in which equal subterms are one value.

use super::modulo::tree::ListExpr;
use crate::model::{Code, ComputationId, Constructor, Literal, OperatorId, Program, Term, Type};
use std::collections::HashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ValueId(pub usize);

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Expr<'a> {
    Parameter(usize),
    /// A slot that a test binds. The constructor is unknown if the test takes several.
    Slot(ValueId, Option<Constructor>, usize),
    /// An element or a position of a list, which a statement binds. The number tells them apart.
    Part(ValueId, usize),
    /// Any other value that a statement binds.
    Local(usize),
    /// The first position of a list of one of these operators, or of a term that stands for one.
    Start(ValueId, &'a [OperatorId]),
    /// The list from a position on.
    Tail(ValueId),
    Literal(&'a Literal),
    /// Rust code of a known type, owned or borrowed.
    Host(&'a Code),
    /// Rust code or a literal whose type only rustc knows.
    Untyped(&'a Term),
    Call(Constructor, Vec<ValueId>),
    Raw(Constructor, Vec<ValueId>),
    Splice(OperatorId, ValueId, ValueId),
    /// Rust code in front of a list, as an element or spliced, according to its type.
    Prepend(OperatorId, &'a Code, ValueId),
    /// The list of the elements between two positions.
    Segment(ValueId, ValueId),
    /// A rule's Rust, given the variables that it mentions.
    Computed(ComputationId, Vec<ValueId>),
    /// It only borrows what it holds.
    Option(Option<ValueId>),
    /// The first position of a sequence.
    First(ValueId),
    /// The elements of a sequence from one position to another, or to its end, as a Rust slice.
    Run(ValueId, Option<ValueId>),
    Sequence(Vec<Item>),
    /// The scope of a pattern.
    Close(ValueId),
    /// The pattern of a scope. Each has atoms of its own, so the number tells them apart.
    Open(ValueId, usize),
    /// A sequence as a list of this operator, or such a list as a sequence.
    Converted(OperatorId, ValueId),
    List(ListExpr<'a>),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Item {
    One(ValueId),
    /// A sequence, or a run.
    All(ValueId),
}

impl Expr<'_> {
    /// The values that its own code names.
    pub fn operands(&self) -> Vec<ValueId> {
        match *self {
            Self::Call(_, ref arguments) | Self::Raw(_, ref arguments) => arguments.clone(),
            Self::Splice(_, first, second) | Self::Segment(first, second) => vec![first, second],
            Self::Prepend(_, _, only) | Self::Start(only, _) | Self::Tail(only) => vec![only],
            Self::Close(only) | Self::Open(only, _) => vec![only],
            Self::Computed(_, ref variables) => variables.clone(),
            Self::List(ref list) => list.operands(),
            Self::Option(content) => content.into_iter().collect(),
            Self::First(only) | Self::Converted(_, only) => vec![only],
            Self::Run(start, end) => [start].into_iter().chain(end).collect(),
            Self::Sequence(ref items) => (items.iter())
                .map(|&(Item::One(value) | Item::All(value))| value)
                .collect(),
            Self::Parameter(_) | Self::Slot(..) | Self::Part(..) | Self::Local(_) => Vec::new(),
            Self::Literal(_) | Self::Host(_) | Self::Untyped(_) => Vec::new(),
        }
    }
}

pub struct Value<'a> {
    pub expr: Expr<'a>,
    /// None for a position, a run, and untyped code.
    pub ty: Option<Type>,
    /// Whether it depends on no variable and no Rust code.
    pub is_ground: bool,
}

/// The values of one module.
pub struct Values<'a> {
    pub program: &'a Program,
    values: Vec<Value<'a>>,
    ids: HashMap<(Expr<'a>, Option<Type>), ValueId>,
}

impl<'a> Values<'a> {
    pub fn new(program: &'a Program) -> Self {
        let (values, ids) = Default::default();
        Self {
            program,
            values,
            ids,
        }
    }

    pub fn intern(&mut self, expr: Expr<'a>, ty: impl Into<Option<Type>>) -> ValueId {
        let (values, key) = (&mut self.values, (expr, ty.into()));
        *self.ids.entry(key).or_insert_with_key(|(expr, ty)| {
            let is_closed =
                matches!(
                    expr,
                    Expr::Literal(_) | Expr::Call(..) | Expr::Raw(..) | Expr::Splice(..)
                ) || matches!(expr, Expr::Option(_) | Expr::Sequence(_) | Expr::Close(_))
                    || matches!(expr, Expr::List(list) if list.is_closed());
            let is_ground = is_closed && expr.operands().iter().all(|id| values[id.0].is_ground);
            let (expr, ty) = (expr.clone(), *ty);
            values.push(Value {
                expr,
                ty,
                is_ground,
            });
            ValueId(values.len() - 1)
        })
    }

    /// A number that no value has used yet.
    pub fn serial(&self) -> usize {
        self.values.len()
    }

    pub fn type_of(&self, id: ValueId) -> Type {
        self[id].ty.expect("a position is never stored")
    }

    /// The type of what an option or a sequence holds.
    pub fn held(&self, id: ValueId) -> Type {
        self.program.held(self.type_of(id))
    }

    /// Whether evaluating it makes a new handle, which someone has to own.
    pub fn builds(&self, id: ValueId) -> bool {
        match self[id].expr {
            Expr::Call(..) | Expr::Raw(..) | Expr::Splice(..) | Expr::Prepend(..) => true,
            Expr::Segment(..) | Expr::Sequence(_) | Expr::Converted(..) => true,
            Expr::Literal(Literal::String(_)) | Expr::List(_) => true,
            Expr::Close(_) | Expr::Open(..) => true,
            Expr::Computed(..) => !self.is_copied(id),
            _ => false,
        }
    }

    /// Whether it is copied, so that nothing has to keep it alive.
    pub fn is_copied(&self, id: ValueId) -> bool {
        self[id].ty.is_none_or(Type::is_scalar)
    }
}

impl<'a> std::ops::Index<ValueId> for Values<'a> {
    type Output = Value<'a>;

    fn index(&self, id: ValueId) -> &Value<'a> {
        &self.values[id.0]
    }
}
