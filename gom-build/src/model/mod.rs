//! The checked program. Every name in it is resolved and every term is well sorted, so later
//! passes report nothing.

mod binders;
mod builtin;
mod code;
mod laws;
mod modulo;
mod rules;
mod signature;
mod symmetry;

pub use builtin::*;
pub use code::*;
pub use laws::*;
pub use modulo::*;
pub use rules::*;
pub use signature::*;
pub use symmetry::*;

use std::collections::HashMap;

/// Everything that one run compiles. Modules are in order of name, whatever the order of inputs.
#[derive(Debug, Default)]
pub struct Program {
    pub modules: Vec<Module>,
    pub sorts: Vec<Sort>,
    pub operators: Vec<Operator>,
    pub variables: Vec<Variable>,
    pub quotes: Vec<Quote>,
    pub computations: Vec<Computation>,
    pub externs: Vec<Extern>,
    /// What options and sequences hold.
    types: Vec<Type>,
    type_ids: HashMap<Type, TypeId>,
}

macro_rules! arenas {
    ($($id:ident => $field:ident: $item:ty, $ids:ident;)*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $id(pub usize);

        impl std::ops::Index<$id> for Program {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$field[id.0]
            }
        }

        impl std::ops::IndexMut<$id> for Program {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$field[id.0]
            }
        }

        impl Program {
            #[allow(dead_code, reason = "not every arena is walked")]
            pub fn $ids(&self) -> impl Iterator<Item = $id> + use<> {
                (0..self.$field.len()).map($id)
            }
        }
    )*};
}

arenas! {
    ModuleId => modules: Module, module_ids;
    SortId => sorts: Sort, sort_ids;
    OperatorId => operators: Operator, operator_ids;
    VariableId => variables: Variable, variable_ids;
    QuoteId => quotes: Quote, quote_ids;
    ComputationId => computations: Computation, computation_ids;
    ExternId => externs: Extern, extern_ids;
    TypeId => types: Type, type_ids;
}

impl Program {
    /// The types of a constructor's arguments.
    pub fn argument_types(&self, constructor: Constructor) -> Vec<Type> {
        let operator = &self[constructor.operator()];
        match (constructor, &operator.arity) {
            (Constructor::Empty(_), _) => Vec::new(),
            (_, Arity::Fixed(slots)) => slots.iter().map(|slot| slot.ty).collect(),
            (_, Arity::Variadic(element)) => vec![*element, Type::Sort(operator.sort)],
        }
    }

    pub fn operators_of(&self, module: ModuleId) -> impl Iterator<Item = OperatorId> {
        let sorts = self[module].sorts.iter();
        sorts.flat_map(|&sort| self[sort].operators.iter().copied())
    }

    /// An operator's constructors, in the order of their tags.
    pub fn constructors(&self, id: OperatorId) -> Vec<Constructor> {
        match self[id].arity {
            Arity::Fixed(_) => vec![Constructor::Fixed(id)],
            Arity::Variadic(_) => vec![Constructor::Empty(id), Constructor::Cons(id)],
        }
    }

    pub fn constructors_of(&self, sort: SortId) -> Vec<Constructor> {
        let operators = self[sort].operators.iter();
        operators.flat_map(|&id| self.constructors(id)).collect()
    }

    /// As a `.gom` file writes it.
    pub fn type_name(&self, ty: Type) -> String {
        match ty {
            Type::Sort(sort) => self[sort].name.clone(),
            Type::Builtin(builtin) => builtin.name().to_owned(),
            Type::Extern(id) => self[id].name.clone(),
            Type::Wrapped(Wrapper::Option, inner) => self.type_name(self[inner]) + "?",
            Type::Wrapped(Wrapper::Sequence, inner) => self.type_name(self[inner]) + "*",
            Type::Wrapped(Wrapper::Scope, inner) => format!("<{}>", self.type_name(self[inner])),
        }
    }

    pub fn wrap(&mut self, ty: Type, wrapper: Wrapper) -> Type {
        let id = self.type_ids.entry(ty).or_insert_with(|| {
            self.types.push(ty);
            TypeId(self.types.len() - 1)
        });
        Type::Wrapped(wrapper, *id)
    }

    /// What `ty` holds, if it is wrapped so.
    pub fn unwrap(&self, ty: Type, wrapper: Wrapper) -> Option<Type> {
        match ty {
            Type::Wrapped(found, inner) if found == wrapper => Some(self[inner]),
            _ => None,
        }
    }

    /// What an option or a sequence holds.
    pub fn held(&self, ty: Type) -> Type {
        match ty {
            Type::Wrapped(_, inner) => self[inner],
            _ => unreachable!("the checker saw it wrapped"),
        }
    }

    /// The type within all its options and sequences.
    pub fn innermost(&self, ty: Type) -> Type {
        match ty {
            Type::Wrapped(_, inner) => self.innermost(self[inner]),
            _ => ty,
        }
    }

    /// The sort's variadic operator, with the type of its elements, if it has exactly one.
    pub fn only_variadic(&self, sort: SortId) -> Option<(OperatorId, Type)> {
        let mut lists = (self[sort].operators.iter()).filter_map(|&id| match self[id].arity {
            Arity::Variadic(element) => Some((id, element)),
            Arity::Fixed(_) => None,
        });
        lists.next().filter(|_| lists.next().is_none())
    }

    pub fn type_built(&self, constructor: Constructor) -> Type {
        Type::Sort(self[constructor.operator()].sort)
    }

    /// The backquote term that is all of `code`.
    pub fn lone_term(&self, code: &Code) -> Option<&Term> {
        let [Fragment::Quote(id)] = code.fragments[..] else {
            return None;
        };
        match &self[id].quoted {
            Quoted::Term(term) => Some(term),
            Quoted::Match(_) => None,
        }
    }

    pub fn steps(&self, constructor: Constructor) -> &Steps {
        match constructor {
            Constructor::Fixed(id) | Constructor::Cons(id) => &self[id].make,
            Constructor::Empty(id) => &self[id].make_empty,
        }
    }
}
