//! The ways to build a value from others, and one use of such a way.

use super::refusal::{Refusal, catch};
use crate::sort::{Builder, Container, ContainerKind, SlotType, SortInfo};
use crate::store::Node;
use crate::{AnyRef, AnyTerm};
use std::fmt;

#[derive(Clone, Copy)]
pub enum Form {
    Operator(&'static SortInfo, Builder),
    Container(&'static Container),
}

/// Arguments of one type, of which there may be none.
#[derive(Clone, Copy)]
pub struct Elements {
    pub ty: SlotType,
    pub most: usize,
}

impl Form {
    /// In declared order.
    pub fn all(ty: SlotType) -> Vec<Self> {
        match ty {
            SlotType::Sort(sort) => (sort.operators().map(|it| Self::Operator(sort, it))).collect(),
            SlotType::Container(container) => vec![Self::Container(container)],
            SlotType::Scalar(_) | SlotType::String | SlotType::Leaf(_) => Vec::new(),
        }
    }

    pub fn of(term: AnyRef<'_>) -> Option<Self> {
        match term.ty {
            SlotType::Sort(sort) => Some(Self::Operator(sort, term.operator()?.0)),
            _ => Some(Self::Container(term.container()?.0)),
        }
    }

    pub fn ty(self) -> SlotType {
        match self {
            Self::Operator(sort, _) => SlotType::Sort(sort),
            Self::Container(container) => SlotType::Container(container),
        }
    }

    /// A number that no other form has, in this run.
    pub fn id(self) -> usize {
        match self {
            Self::Operator(_, Builder::Fixed(constructor)) => constructor.id(),
            Self::Operator(_, Builder::List(list)) => list.empty().id(),
            Self::Container(_) => self.ty().id(),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Operator(_, operator) => operator.name(),
            Self::Container(_) => self.ty().name(),
        }
    }

    /// The types of the arguments that every call has.
    pub fn slots(self) -> Vec<SlotType> {
        match self {
            Self::Operator(_, Builder::Fixed(constructor)) => {
                constructor.slots().iter().map(|slot| slot.ty).collect()
            }
            Self::Container(scope) if scope.is_scope() => vec![scope.element],
            _ => Vec::new(),
        }
    }

    /// What it takes in place of slots.
    pub fn elements(self) -> Option<Elements> {
        let (ty, most) = match self {
            Self::Operator(_, Builder::Fixed(_)) => return None,
            Self::Operator(_, Builder::List(list)) => (list.element_type(), usize::MAX),
            Self::Container(container) => match container.kind() {
                ContainerKind::Option => (container.element, 1),
                ContainerKind::Sequence => (container.element, usize::MAX),
                ContainerKind::Scope => return None,
            },
        };
        Some(Elements { ty, most })
    }

    pub fn argument_types(self) -> impl Iterator<Item = SlotType> {
        (self.slots().into_iter()).chain(self.elements().map(|elements| elements.ty))
    }

    /// Whether what it builds may differ from its call.
    pub fn has_steps(self) -> bool {
        match self {
            Self::Operator(_, Builder::Fixed(constructor)) => constructor.has_steps(),
            Self::Operator(_, Builder::List(list)) => {
                let is_special = list.theory().is_some() || list.whole().is_some();
                is_special || list.cons().has_steps() || list.empty().has_steps()
            }
            // Closing a scope may run steps again.
            Self::Container(container) => container.is_scope(),
        }
    }

    pub fn has_commutative_theory(self) -> bool {
        matches!(self, Self::Operator(_, Builder::List(list))
            if list.theory().is_some_and(|(theory, _)| theory.sorts()))
    }
}

impl PartialEq for Form {
    fn eq(&self, other: &Self) -> bool {
        self.id() == other.id()
    }
}

/// A form, with arguments of its types.
#[derive(Clone)]
pub struct Call {
    pub form: Form,
    pub arguments: Vec<AnyTerm>,
}

impl Call {
    /// The call that has the children of `term`. There is none for a value without a form, or for a
    /// list whose tail is of another operator.
    pub fn spelling(term: AnyRef<'_>) -> Option<Self> {
        let form = Form::of(term)?;
        if let Some((Builder::List(list), node)) = term.operator() {
            (list.has_unit() || list.ends_at(list.spine(node, |_| ()))).then_some(())?;
        }
        let arguments = term.children().map(AnyRef::to_term).collect();
        Some(Self { form, arguments })
    }

    pub fn run(&self) -> Result<AnyTerm, Refusal> {
        let node = catch(|| self.build()).map_err(|message| Refusal::of_panic(self, &message))?;
        Ok(AnyTerm::new(self.form.ty(), node))
    }

    fn build(&self) -> Node {
        let data = (self.arguments.iter()).map(|argument| argument.value.as_datum());
        match self.form {
            Form::Operator(_, Builder::Fixed(constructor)) => constructor.build(data),
            Form::Operator(_, Builder::List(list)) => list.collect(data),
            Form::Container(container) => container.build(data),
        }
    }
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let arguments: Vec<_> = (self.arguments.iter().map(|it| format!("{it:?}"))).collect();
        let name = match self.form {
            Form::Operator(_, Builder::Fixed(constructor)) => constructor.text_name(),
            _ => self.form.name().into(),
        };
        write!(f, "{name}({})", arguments.join(","))
    }
}
