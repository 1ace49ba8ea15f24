//! The calls that build a term. They are in one array, so that no depth overflows the stack.

use super::form::{Call, Form};
use super::refusal::Refusal;
use crate::AnyTerm;
use crate::sort::SlotType;
use proptest::strategy::ValueTree;

/// The shrinkable values that users' strategies gave.
pub type Supplies = Vec<Box<dyn ValueTree<Value = AnyTerm>>>;

#[derive(Clone, PartialEq)]
pub enum Part {
    /// With the number of its arguments, whose recipes follow.
    Call(Form, usize),
    Builtin(AnyTerm),
    /// With its index in the `Supplies`.
    Supplied(AnyTerm, usize),
}

impl Part {
    pub fn ty(&self) -> SlotType {
        match self {
            Self::Call(form, _) => form.ty(),
            Self::Builtin(value) | Self::Supplied(value, _) => value.ty,
        }
    }

    fn arity(&self) -> usize {
        match self {
            Self::Call(_, arity) => *arity,
            Self::Builtin(_) | Self::Supplied(..) => 0,
        }
    }
}

pub type Recipe = Vec<Part>;

/// The recipe that `parts` start with.
pub fn first(parts: &[Part]) -> &[Part] {
    let (mut length, mut wanted) = (0, 1);
    while wanted > 0 {
        wanted = wanted - 1 + parts[length].arity();
        length += 1;
    }
    &parts[..length]
}

/// The recipes of the arguments of the outermost call.
pub fn arguments(recipe: &[Part]) -> impl Iterator<Item = &[Part]> {
    let mut rest = &recipe[1..];
    (0..recipe[0].arity()).map(move |_| {
        let argument = first(rest);
        rest = &rest[argument.len()..];
        argument
    })
}

/// A term, with the number of its subterms.
#[derive(Clone)]
pub struct Built {
    pub term: AnyTerm,
    pub size: usize,
}

impl Built {
    pub fn measure(term: AnyTerm, max_size: usize) -> Result<Self, Refusal> {
        let subterms = term.as_any().subterms();
        let size = subterms.take(max_size.saturating_add(1)).count();
        Self { term, size }.within(max_size)
    }

    /// Bounding every argument keeps steps from piling one explosion on another.
    pub fn call(form: Form, arguments: Vec<Self>, max_size: usize) -> Result<Self, Refusal> {
        let size = 1 + arguments.iter().map(|it| it.size).sum::<usize>();
        let arguments = arguments.into_iter().map(|it| it.term).collect();
        let term = Call { form, arguments }.run()?;
        match form.has_steps() {
            true => Self::measure(term, max_size),
            false => Self { term, size }.within(max_size),
        }
    }

    fn within(self, max_size: usize) -> Result<Self, Refusal> {
        ((self.size <= max_size).then_some(self)).ok_or(Refusal::TooLarge)
    }
}

pub fn build(recipe: &[Part], max_size: usize) -> Result<Built, Refusal> {
    let mut stack = Vec::new();
    for part in recipe.iter().rev() {
        let built = match part {
            &Part::Call(form, arity) => {
                let arguments = stack.drain(stack.len() - arity..).rev().collect();
                Built::call(form, arguments, max_size)
            }
            Part::Builtin(value) | Part::Supplied(value, _) => {
                Built::measure(value.clone(), max_size)
            }
        };
        stack.push(built?);
    }
    Ok(stack.pop().expect("a recipe is not empty"))
}

/// A user's value as one of the type `ty`. Only a slot knows how its `extern` type was declared.
pub fn supplied(value: AnyTerm, ty: SlotType, index: usize) -> Part {
    let (wanted, found) = (ty.name(), value.ty.name());
    assert!(
        value.ty == ty,
        "one strategy gives values of both {wanted} and {found}"
    );
    Part::Supplied(AnyTerm { ty, ..value }, index)
}
