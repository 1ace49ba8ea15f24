//! The checked program. Every name in it is resolved and every term is well sorted, so later
//! passes report nothing.

mod builtin;
mod code;
mod laws;
mod rules;
mod signature;

pub use builtin::*;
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
    pub quotes: Vec<Quote>,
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

    pub fn type_name(&self, ty: Type) -> &str {
        match ty {
            Type::Sort(sort) => &self[sort].name,
            Type::Builtin(builtin) => builtin.name(),
        }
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
