//! The builtin sorts, and their literals. A new scalar is a row of the table.

use super::{ExternId, Type, Wrapper};

/// What the values of a type are like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Signed { bits: u32 },
    Unsigned { bits: u32 },
    Real { bits: u32 },
    Char,
    Boolean,
    Text,
    Term,
    Extern,
    Option,
    Sequence,
    Scope,
}

macro_rules! builtins {
    ($($variant:ident $gom:literal $rust:literal $family:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Builtin { $($variant),* }

        const TABLE: &[(&str, &str, Family)] = &[$(($gom, $rust, $family)),*];

        impl Builtin {
            pub const ALL: [Self; TABLE.len()] = [$(Self::$variant),*];
        }
    };
}

builtins! {
    Int "int" "i32" Family::Signed { bits: 32 };
    Long "long" "i64" Family::Signed { bits: 64 };
    Char "char" "char" Family::Char;
    Boolean "boolean" "bool" Family::Boolean;
    Float "float" "f32" Family::Real { bits: 32 };
    Double "double" "f64" Family::Real { bits: 64 };
    String "String" "rt::Str" Family::Text;
    ATerm "ATerm" "rt::ATerm" Family::Term;
    ATermList "ATermList" "rt::ATermList" Family::Term;
    I8 "i8" "i8" Family::Signed { bits: 8 };
    I16 "i16" "i16" Family::Signed { bits: 16 };
    I128 "i128" "i128" Family::Signed { bits: 128 };
    Isize "isize" "isize" Family::Signed { bits: 64 };
    U8 "u8" "u8" Family::Unsigned { bits: 8 };
    U16 "u16" "u16" Family::Unsigned { bits: 16 };
    U32 "u32" "u32" Family::Unsigned { bits: 32 };
    U64 "u64" "u64" Family::Unsigned { bits: 64 };
    U128 "u128" "u128" Family::Unsigned { bits: 128 };
    Usize "usize" "usize" Family::Unsigned { bits: 64 };
}

impl Builtin {
    pub fn name(self) -> &'static str {
        TABLE[self as usize].0
    }

    /// The type that a slot holds in generated code.
    pub fn rust(self) -> &'static str {
        TABLE[self as usize].1
    }

    /// The builtin of Java Gom that has this name. A module has to import it.
    pub fn importable(name: &str) -> Option<Self> {
        let java = &Self::ALL[..=Self::ATermList as usize];
        java.iter().copied().find(|builtin| builtin.name() == name)
    }

    /// The number or truth value that Rust calls so. It needs no import.
    pub fn rust_named(name: &str) -> Option<Self> {
        let is_named = |&builtin: &Self| builtin.rust() == name && builtin != Self::Char;
        Self::ALL.into_iter().find(is_named)
    }
}

impl Type {
    pub fn family(self) -> Family {
        match self {
            Self::Sort(_) => Family::Term,
            Self::Builtin(builtin) => TABLE[builtin as usize].2,
            Self::Extern(_) => Family::Extern,
            Self::Wrapped(Wrapper::Option, _) => Family::Option,
            Self::Wrapped(Wrapper::Sequence, _) => Family::Sequence,
            Self::Wrapped(Wrapper::Scope, _) => Family::Scope,
        }
    }

    /// Whether its values are copied, and not shared.
    pub fn is_scalar(self) -> bool {
        matches!(self, Self::Builtin(_)) && !matches!(self.family(), Family::Text | Family::Term)
    }
}

/// A value of the type that its place expects.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    /// A `u128` is kept as the `i128` with its bits.
    Integer(Builtin, i128),
    /// The bits of an `f64` that the sort holds exactly.
    Real(Builtin, u64),
    Char(char),
    Boolean(bool),
    String(String),
    /// Text that the type parses when the program runs. Two texts may give one value.
    Extern(ExternId, String),
}

impl Literal {
    pub fn ty(&self) -> Type {
        Type::Builtin(match *self {
            Self::Integer(sort, _) | Self::Real(sort, _) => sort,
            Self::Char(_) => Builtin::Char,
            Self::Boolean(_) => Builtin::Boolean,
            Self::String(_) => Builtin::String,
            Self::Extern(id, _) => return Type::Extern(id),
        })
    }
}

/// As Rust reads it, where the type is known.
impl std::fmt::Display for Literal {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Integer(Builtin::U128, bits) => write!(f, "{}", *bits as u128),
            Self::Integer(_, value) => write!(f, "{value}"),
            Self::Real(Builtin::Float, bits) => write!(f, "{:?}", f64::from_bits(*bits) as f32),
            Self::Real(_, bits) => write!(f, "{:?}", f64::from_bits(*bits)),
            Self::Char(value) => write!(f, "{value:?}"),
            Self::Boolean(value) => write!(f, "{value}"),
            Self::String(text) | Self::Extern(_, text) => write!(f, "{text:?}"),
        }
    }
}
