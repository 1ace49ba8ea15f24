//! What Gom calls the builtin sorts, and which one a literal has.

use super::{Builtin, Literal, Type};

impl Builtin {
    pub const ALL: [Self; 9] = [
        Self::Int,
        Self::Long,
        Self::Char,
        Self::Boolean,
        Self::Float,
        Self::Double,
        Self::String,
        Self::ATerm,
        Self::ATermList,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Int => "int",
            Self::Long => "long",
            Self::Char => "char",
            Self::Boolean => "boolean",
            Self::Float => "float",
            Self::Double => "double",
            Self::String => "String",
            Self::ATerm => "ATerm",
            Self::ATermList => "ATermList",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|builtin| builtin.name() == name)
    }
}

impl Literal {
    pub fn ty(&self) -> Type {
        Type::Builtin(match self {
            Self::Int(_) => Builtin::Int,
            Self::Long(_) => Builtin::Long,
            Self::Char(_) => Builtin::Char,
            Self::Boolean(_) => Builtin::Boolean,
            Self::Float(_) => Builtin::Float,
            Self::Double(_) => Builtin::Double,
            Self::String(_) => Builtin::String,
        })
    }
}
