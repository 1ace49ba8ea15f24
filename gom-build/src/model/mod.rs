//! The checked program. Every name in it is resolved and every term is well sorted, so later
//! passes report nothing.

mod builtin;
mod code;
mod laws;
mod rules;
mod signature;

pub use code::*;
pub use laws::*;
pub use rules::*;
pub use signature::*;

/// Everything that one run compiles. Modules are in order of name, whatever the order of inputs.
#[derive(Debug, Default)]
pub struct Program {
    pub modules: Vec<Module>,
    pub sorts: Vec<Sort>,
    pub operators: Vec<Operator>,
    pub variables: Vec<Variable>,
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

    pub fn steps(&self, constructor: Constructor) -> &Steps {
        match constructor {
            Constructor::Fixed(id) | Constructor::Cons(id) => &self[id].make,
            Constructor::Empty(id) => &self[id].make_empty,
        }
    }
}
