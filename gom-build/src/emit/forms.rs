//! The forms that a slot's value takes in Rust, and the conversions between them.
//!
//! | Slot | Stored | Borrowed, for steps | Exposed, to users |
//! |---|---|---|---|
//! | a scalar | itself | itself | itself |
//! | a sort | `Expr` | `&Expr` | `&Expr` |
//! | `String` | `Str` | `&Str` | `&str` |
//! | `extern` | `Extern<T>` | `&Extern<T>` | `&T` |
//! | `T*` | `Seq<T>` | `&Seq<T>` | `&[T]` |
//! | an atom | `Name` | `&Name` | `&Name` |
//! | `<P>` | `Scope<P>` | `&Scope<P>` | `Opened<P>`; within `?` and lists, `&Scope<P>` |
//! | `T?` | an `Option` of each |

use super::scope::Scope;
use super::syntax::commas;
use crate::model::{ExternId, Family, Type, Wrapper};

impl Scope<'_> {
    fn content(&self, ty: Type) -> Option<Type> {
        self.program.unwrap(ty, Wrapper::Option)
    }

    /// The type that is left without the options around it.
    fn bare(&self, ty: Type) -> Type {
        self.content(ty).map_or(ty, |content| self.bare(content))
    }

    /// Whether its exposed type has a lifetime.
    pub fn borrows(&self, ty: Type) -> bool {
        !self.bare(ty).is_scalar()
    }

    fn is_exposed_as_borrowed(&self, ty: Type) -> bool {
        !self.borrows(ty) || self.bare(ty).family() == Family::Term
    }

    /// The type that a slot holds.
    pub fn stored(&self, ty: Type) -> String {
        match ty {
            Type::Sort(id) => self.sort(id),
            Type::Builtin(builtin) => builtin.rust().to_owned(),
            Type::Extern(id) if self.program[id].is_atom => self.alias(id),
            Type::Extern(id) => format!("rt::Extern<{}>", self.alias(id)),
            Type::Wrapped(Wrapper::Option, inner) => self.option(&self.stored(self.program[inner])),
            Type::Wrapped(Wrapper::Sequence, inner) => {
                format!("rt::Seq<{}>", self.stored(self.program[inner]))
            }
            Type::Wrapped(Wrapper::Scope, inner) => {
                format!("rt::Scope<{}>", self.stored(self.program[inner]))
            }
        }
    }

    /// The type that steps take.
    pub fn borrowed(&self, ty: Type) -> String {
        match self.content(ty) {
            Some(content) => self.option(&self.borrowed(content)),
            None if ty.is_scalar() => self.stored(ty),
            None => format!("&{}", self.stored(ty)),
        }
    }

    /// The type that users read. `lifetime` is empty, or ends in a space.
    pub fn exposed(&self, ty: Type, lifetime: &str) -> String {
        let Some(pattern) = self.program.unwrap(ty, Wrapper::Scope) else {
            return self.viewed(ty, lifetime);
        };
        let lifetime = if lifetime.is_empty() {
            "'_"
        } else {
            lifetime.trim_end()
        };
        format!("rt::Opened<{lifetime}, {}>", self.stored(pattern))
    }

    fn viewed(&self, ty: Type, lifetime: &str) -> String {
        match ty {
            Type::Extern(id) => format!("&{lifetime}{}", self.alias(id)),
            Type::Wrapped(Wrapper::Option, inner) => {
                self.option(&self.viewed(self.program[inner], lifetime))
            }
            Type::Wrapped(Wrapper::Sequence, inner) => {
                format!("&{lifetime}[{}]", self.stored(self.program[inner]))
            }
            _ if ty.family() == Family::Text => format!("&{lifetime}str"),
            _ if ty.is_scalar() => self.stored(ty),
            _ => format!("&{lifetime}{}", self.stored(ty)),
        }
    }

    /// The generics and the parameters of a function that users pass these slots to.
    pub fn parameters(&self, slots: &[(&str, Type)]) -> (String, String) {
        let mut generics = Vec::new();
        let parameters = commas(slots.iter().map(|&(local, ty)| match ty.family() {
            Family::Term => format!("{local}: impl rt::Arg<{}>", self.stored(ty)),
            Family::Extern | Family::Sequence | Family::Scope => {
                // A sort's name has no leading underscore, so this hides none.
                let which = format!("_W{}", generics.len() + 1);
                let parameter = format!("{local}: impl rt::IntoSlot<{}, {which}>", self.stored(ty));
                generics.push(which);
                parameter
            }
            _ => format!("{local}: {}", self.exposed(ty, "")),
        }));
        match generics[..] {
            [] => (String::new(), parameters),
            _ => (format!("<{}>", commas(generics)), parameters),
        }
    }

    /// A parameter of such a function, as a raw node takes it, or else as steps do.
    pub fn argument(&self, local: &str, ty: Type, is_raw: bool) -> String {
        let stored = match ty.family() {
            Family::Term if !is_raw => return format!("rt::arg(&{local})"),
            _ if self.is_exposed_as_borrowed(ty) => return local.to_owned(),
            Family::Text => format!("rt::Str::new({local})"),
            _ => self.store(local, ty),
        };
        if is_raw {
            stored
        } else {
            self.lend(&stored, ty)
        }
    }

    /// Whatever a constructor takes for an `extern` type, an option or a sequence, as it is stored.
    pub fn store(&self, value: &str, ty: Type) -> String {
        format!("rt::slot::<{}, _>({value})", self.stored(ty))
    }

    /// A stored value, borrowed.
    pub fn lend(&self, value: &str, ty: Type) -> String {
        match ty.family() {
            Family::Option => format!("rt::borrowed(&{value})"),
            _ if ty.is_scalar() => value.to_owned(),
            _ => format!("&{value}"),
        }
    }

    /// A borrowed value, as users see it.
    pub fn expose(&self, value: &str, ty: Type) -> String {
        let receiver = value.strip_prefix('&').unwrap_or(value);
        match ty.family() {
            _ if self.is_exposed_as_borrowed(ty) => value.to_owned(),
            Family::Scope => format!("rt::opened({value})"),
            _ if self.program.as_atom(self.bare(ty)).is_some() => value.to_owned(),
            Family::Text => format!("{receiver}.as_str()"),
            Family::Sequence => format!("{receiver}.as_slice()"),
            _ => format!("rt::view::<{}>({value})", self.stored(ty)),
        }
    }

    /// How gom-rt reads and writes the type.
    pub fn extern_info(&self, id: ExternId) -> String {
        let (declared, alias) = (&self.program[id], self.alias(id));
        let kind = if declared.is_opaque { "opaque" } else { "text" };
        let (module, name) = (&self.program[declared.module].name, &declared.name);
        format!("rt::{kind}::<{alias}>({module:?}, {name:?})")
    }
}
