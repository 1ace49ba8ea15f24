//! A file's list of types, and how they are matched with the program's.

use super::Error;
use super::frame::Version;
use super::wire::{Input, write_count, write_text};
use crate::hash::IdMap;
use crate::sort::{ContainerKind, Scalar, SlotType};

/// The types that every file has. Its own are numbered after them.
const BUILTINS: [SlotType; 7] = [
    i32::TYPE,
    i64::TYPE,
    char::TYPE,
    bool::TYPE,
    f32::TYPE,
    f64::TYPE,
    SlotType::String,
];

/// A type, by its number in the file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct TypeId(pub(super) usize);

impl TypeId {
    pub const STRING: Self = Self(BUILTINS.len() - 1);
}

/// The kinds of type, in the order of their numbers. Version 1 lists only sorts.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Class {
    Sort,
    Builtin,
    Extern,
    Option,
    Sequence,
    Atom,
    Scope,
}

impl Class {
    const ALL: [Self; 7] = [
        Self::Sort,
        Self::Builtin,
        Self::Extern,
        Self::Option,
        Self::Sequence,
        Self::Atom,
        Self::Scope,
    ];

    fn of(ty: SlotType) -> Self {
        match ty {
            SlotType::Sort(_) => Self::Sort,
            SlotType::Leaf(leaf) if leaf.is_atom => Self::Atom,
            SlotType::Leaf(leaf) if !leaf.is_builtin => Self::Extern,
            SlotType::Scalar(_) | SlotType::String | SlotType::Leaf(_) => Self::Builtin,
            SlotType::Container(container) if container.is_option() => Self::Option,
            SlotType::Container(container) if container.is_scope() => Self::Scope,
            SlotType::Container(_) => Self::Sequence,
        }
    }

    fn container(self) -> Option<ContainerKind> {
        match self {
            Self::Option => Some(ContainerKind::Option),
            Self::Sequence => Some(ContainerKind::Sequence),
            Self::Scope => Some(ContainerKind::Scope),
            Self::Sort | Self::Builtin | Self::Extern | Self::Atom => None,
        }
    }
}

/// The types of a file that is being written, in the order of their first use.
#[derive(Default)]
pub struct DeclaredTypes {
    /// A container comes with the number of its elements' type.
    types: Vec<(SlotType, Option<usize>)>,
    numbers: IdMap<usize, usize>,
}

impl DeclaredTypes {
    pub fn number(&mut self, ty: SlotType) -> usize {
        let builtin = || BUILTINS.iter().position(|&other| other == ty);
        if let Some(number) = self.numbers.get(&ty.id()).copied().or_else(builtin) {
            return number;
        }
        let element = match ty {
            SlotType::Container(container) => Some(self.number(container.element)),
            _ => None,
        };
        let number = BUILTINS.len() + self.types.len();
        self.types.push((ty, element));
        self.numbers.insert(ty.id(), number);
        number
    }

    /// Writes them in the oldest version that can hold them.
    pub fn write(&self, out: &mut Vec<u8>) -> Version {
        let has_only_sorts = (self.types.iter()).all(|&(ty, _)| Class::of(ty) == Class::Sort);
        write_count(out, self.types.len());
        for &(ty, element) in &self.types {
            if !has_only_sorts {
                write_count(out, Class::of(ty) as usize);
            }
            match element {
                Some(number) => write_count(out, number),
                None => write_text(out, ty.name()),
            }
        }
        if has_only_sorts {
            Version::One
        } else {
            Version::Two
        }
    }
}

struct StoredType {
    name: String,
    class: Class,
    element: Option<TypeId>,
    /// The program's type, once a term or a slot has shown which it is.
    bound: Option<SlotType>,
}

/// The types of a file that is being read.
pub struct StoredTypes(Vec<StoredType>);

impl StoredTypes {
    pub fn read(input: &mut Input<'_>, version: Version) -> Result<Self, Error> {
        let builtin = |ty: SlotType| StoredType {
            name: ty.name().to_owned(),
            class: Class::Builtin,
            element: None,
            bound: Some(ty),
        };
        let mut types = Self(BUILTINS.map(builtin).into());
        for _ in 0..input.count()? {
            let class = match version {
                Version::One => Class::Sort,
                Version::Two => Class::ALL[input.index(Class::ALL.len(), "kind of type")?],
            };
            let (name, element) = match class.container() {
                Some(kind) => {
                    let element = types.read_id(input)?;
                    let name = types.name(element).chars().take(LONGEST_NAME);
                    (kind.spell(&String::from_iter(name)), Some(element))
                }
                None => (shown(input.text()?), None),
            };
            types.0.push(StoredType {
                name,
                class,
                element,
                bound: None,
            });
        }
        Ok(types)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn read_id(&self, input: &mut Input<'_>) -> Result<TypeId, Error> {
        input.index(self.len(), "sort").map(TypeId)
    }

    pub fn name(&self, id: TypeId) -> &str {
        &self.0[id.0].name
    }

    /// That of a container.
    pub fn element(&self, id: TypeId) -> Option<TypeId> {
        self.0[id.0].element
    }

    /// Whether the file's type can be the program's. Two sorts can have one name.
    pub fn fits(&self, id: TypeId, ty: SlotType) -> bool {
        let stored = &self.0[id.0];
        match (stored.bound, stored.element, ty) {
            (Some(bound), ..) => bound == ty,
            _ if stored.class != Class::of(ty) => false,
            (_, Some(id), SlotType::Container(container)) => self.fits(id, container.element),
            _ => shown(ty.name()) == stored.name,
        }
    }

    /// Takes the file's type, which fits, to be `ty`. Adds to `bound` the types that were not yet.
    pub fn claim(&mut self, id: TypeId, ty: SlotType, bound: &mut Vec<(TypeId, SlotType)>) {
        let stored = &mut self.0[id.0];
        if stored.bound.is_none() {
            stored.bound = Some(ty);
            bound.push((id, ty));
            if let (Some(id), SlotType::Container(container)) = (stored.element, ty) {
                self.claim(id, container.element, bound);
            }
        }
    }
}

const LONGEST_NAME: usize = 200;

/// A name from a file, made safe to print.
pub fn shown(name: &str) -> String {
    name.escape_debug().take(LONGEST_NAME).collect()
}
