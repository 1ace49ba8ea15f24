//! Terms as a graph of values, in which equal subterms are one value.

use crate::emit::syntax::{Passing, passing};
use crate::model::{Code, Constructor, Literal, OperatorId, Type, VariableId};
use std::collections::{HashMap, HashSet};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ValueId(usize);

/// What keeps a borrowed value alive.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Origin {
    /// It is the function's parameter at this position.
    Parameter(usize),
    /// It is a proper subterm of that parameter.
    Inside(usize),
    /// It is that parameter or a subterm of it, or static.
    Part(usize),
    /// A local of one round of the function.
    Local,
    Static,
}

impl Origin {
    pub fn of_child(self) -> Self {
        match self {
            Self::Parameter(position) => Self::Inside(position),
            other => other,
        }
    }

    /// For an element or a tail of a list, which may be the list itself.
    pub fn of_part(self) -> Self {
        match self {
            Self::Parameter(position) | Self::Inside(position) => Self::Part(position),
            other => other,
        }
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Expr<'a> {
    Place(String, Origin),
    Literal(&'a Literal),
    Call(Constructor, Vec<ValueId>),
    Raw(Constructor, Vec<ValueId>),
    Splice(OperatorId, ValueId, ValueId),
    /// Rust code in front of a list, as an element or spliced, according to its type.
    Prepend(OperatorId, &'a Code, ValueId),
    /// The elements between two positions in a list.
    Slice {
        start: String,
        end: String,
    },
    Host(&'a Code),
    /// A pattern's variable inside Rust code in a condition, which the arm has declared by then.
    Exposed(VariableId),
}

impl Expr<'_> {
    pub fn operands(&self) -> Vec<ValueId> {
        match self {
            Self::Call(_, arguments) | Self::Raw(_, arguments) => arguments.clone(),
            Self::Splice(_, list, rest) => vec![*list, *rest],
            Self::Prepend(_, _, rest) => vec![*rest],
            Self::Place(..)
            | Self::Literal(_)
            | Self::Slice { .. }
            | Self::Host(_)
            | Self::Exposed(_) => Vec::new(),
        }
    }
}

struct Value<'a> {
    expr: Expr<'a>,
    ty: Type,
    is_ground: bool,
}

/// The values of one module.
#[derive(Default)]
pub struct Values<'a> {
    values: Vec<Value<'a>>,
    ids: HashMap<(Expr<'a>, Type), ValueId>,
    /// Those that have a static, in the order of their numbers.
    grounds: Vec<ValueId>,
    ground_numbers: HashMap<ValueId, usize>,
    repeated: HashSet<ValueId>,
}

impl<'a> Values<'a> {
    pub fn intern(&mut self, expr: Expr<'a>, ty: Type) -> ValueId {
        let values = &mut self.values;
        *self.ids.entry((expr, ty)).or_insert_with_key(|(expr, _)| {
            let is_closed = matches!(
                expr,
                Expr::Literal(_) | Expr::Call(..) | Expr::Raw(..) | Expr::Splice(..)
            );
            let is_ground = is_closed
                && expr
                    .operands()
                    .iter()
                    .all(|operand| values[operand.0].is_ground);
            values.push(Value {
                expr: expr.clone(),
                ty,
                is_ground,
            });
            ValueId(values.len() - 1)
        })
    }

    pub fn expr(&self, id: ValueId) -> &Expr<'a> {
        &self.values[id.0].expr
    }

    pub fn ty(&self, id: ValueId) -> Type {
        self.values[id.0].ty
    }

    pub fn is_ground(&self, id: ValueId) -> bool {
        self.values[id.0].is_ground
    }

    /// The name of the static that holds a ground value.
    pub fn ground_name(&mut self, id: ValueId) -> String {
        let number = self.ground_numbers.entry(id).or_insert_with(|| {
            self.grounds.push(id);
            self.grounds.len()
        });
        format!("_GROUND_{number}")
    }

    /// Finds what the statics so far would build more than once, if each built all its subterms.
    pub fn find_repeats(&mut self, gets_static: impl Fn(&Expr<'a>) -> bool) {
        let mut seen: HashSet<_> = self.grounds.iter().copied().collect();
        let mut pending = self.grounds.clone();
        while let Some(id) = pending.pop() {
            for operand in self.expr(id).operands() {
                let is_first = seen.insert(operand);
                if is_first || self.repeated.insert(operand) && !gets_static(self.expr(operand)) {
                    pending.push(operand);
                }
            }
        }
    }

    pub fn is_repeated(&self, id: ValueId) -> bool {
        self.repeated.contains(&id)
    }

    pub fn ground(&self, position: usize) -> Option<ValueId> {
        self.grounds.get(position).copied()
    }
}

/// How an expression holds its value.
#[derive(Clone, PartialEq, Eq)]
pub enum Form {
    Scalar,
    Reference(Origin),
    /// An owned local that others will use too.
    Shared,
    /// An owned value, for one use.
    Owned,
    /// The user's expression, owned or behind references, of this sort.
    Foreign(String),
}

/// A Rust expression for a value.
#[derive(Clone)]
pub struct Operand {
    pub text: String,
    pub form: Form,
}

impl Operand {
    pub fn owned(text: String) -> Self {
        Self {
            text,
            form: Form::Owned,
        }
    }

    pub fn place(text: String, ty: Type, origin: Origin) -> Self {
        Self {
            text,
            form: if passing(ty) == Passing::Scalar {
                Form::Scalar
            } else {
                Form::Reference(origin)
            },
        }
    }

    /// As a reference, or a scalar.
    pub fn borrow(&self) -> String {
        match &self.form {
            Form::Scalar | Form::Reference(_) => self.text.clone(),
            Form::Shared | Form::Owned => format!("&{}", self.text),
            Form::Foreign(ty) => format!("rt::lend::<{ty}>(&{})", self.text),
        }
    }

    pub fn own(&self) -> String {
        match &self.form {
            Form::Scalar | Form::Owned => self.text.clone(),
            Form::Reference(_) | Form::Shared => format!("{}.clone()", self.text),
            Form::Foreign(_) => format!("{}.clone()", self.borrow()),
        }
    }

    /// For a slot of a raw node, which takes over an owned value's count.
    pub fn pass(&self) -> String {
        if self.form == Form::Owned {
            self.text.clone()
        } else {
            self.borrow()
        }
    }

    pub fn origin(&self) -> Origin {
        match self.form {
            Form::Reference(origin) => origin,
            _ => Origin::Local,
        }
    }
}
