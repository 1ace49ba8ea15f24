//! The builtin sorts, and their literals. A new scalar is a row of the table.

use super::Type;

/// What the values of a builtin sort are like.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Family {
    Signed { bits: u32 },
    Real { bits: u32 },
    Char,
    Boolean,
    Text,
    Term,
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
}

impl Builtin {
    pub fn name(self) -> &'static str {
        TABLE[self as usize].0
    }

    /// The type that a slot holds in generated code.
    pub fn rust(self) -> &'static str {
        TABLE[self as usize].1
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|builtin| builtin.name() == name)
    }
}

impl Type {
    pub fn family(self) -> Family {
        match self {
            Self::Sort(_) => Family::Term,
            Self::Builtin(builtin) => TABLE[builtin as usize].2,
        }
    }

    /// Whether its values are copied, and not shared.
    pub fn is_scalar(self) -> bool {
        !matches!(self.family(), Family::Text | Family::Term)
    }
}

/// A value of the type that its place expects.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    Integer(Builtin, i128),
    /// The bits of an `f64` that the sort holds exactly.
    Real(Builtin, u64),
    Char(char),
    Boolean(bool),
    String(String),
}

impl Literal {
    pub fn ty(&self) -> Type {
        Type::Builtin(match *self {
            Self::Integer(sort, _) | Self::Real(sort, _) => sort,
            Self::Char(_) => Builtin::Char,
            Self::Boolean(_) => Builtin::Boolean,
            Self::String(_) => Builtin::String,
        })
    }
}

/// As Rust reads it, where the type is known.
impl std::fmt::Display for Literal {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Integer(_, value) => write!(f, "{value}"),
            Self::Real(Builtin::Float, bits) => write!(f, "{:?}", f64::from_bits(*bits) as f32),
            Self::Real(_, bits) => write!(f, "{:?}", f64::from_bits(*bits)),
            Self::Char(value) => write!(f, "{value:?}"),
            Self::Boolean(value) => write!(f, "{value}"),
            Self::String(text) => write!(f, "{text:?}"),
        }
    }
}
