//! A file's table of operators, and how it is matched with the program's.

use super::Error;
use super::frame::Version;
use super::types::{DeclaredTypes, StoredTypes, TypeId, shown};
use super::wire::{Input, write_count, write_text};
use crate::ATerm;
use crate::hash::IdMap;
use crate::sort::{
    Builder, Constructor, Container, Kind, Leaf, ScalarInfo, Slot, SlotType, Sort, SortInfo,
    Variadic,
};
use crate::store::Node;

/// The kinds of operator, in the order of their numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Fixed,
    Empty,
    Cons,
    /// Of a type that is no sort. Version 1 has none.
    Value,
}

/// The table of a file that is being written. Entries are in the order of their first use.
#[derive(Default)]
pub struct Declared {
    pub types: DeclaredTypes,
    operators: Vec<u8>,
    operator_numbers: IdMap<usize, u64>,
}

impl Declared {
    #[inline]
    pub fn operator_number(&mut self, sort: SlotType, constructor: &'static Constructor) -> u64 {
        match self.operator_numbers.get(&constructor.id()) {
            Some(&number) => number,
            None => self.declare(sort, constructor),
        }
    }

    /// The number of the operator that stands for every value of a leaf or a container.
    pub fn value_number(&mut self, ty: SlotType) -> u64 {
        match self.operator_numbers.get(&ty.id()) {
            Some(&number) => number,
            None => self.add(ty.id(), "", Form::Value, ty, &[]),
        }
    }

    fn declare(&mut self, sort: SlotType, constructor: &'static Constructor) -> u64 {
        let form = match constructor.declaration.kind {
            Kind::Fixed => Form::Fixed,
            Kind::Empty => Form::Empty,
            Kind::Cons(_) => Form::Cons,
        };
        self.add(
            constructor.id(),
            constructor.name(),
            form,
            sort,
            constructor.slots(),
        )
    }

    fn add(&mut self, id: usize, name: &str, form: Form, ty: SlotType, slots: &[Slot]) -> u64 {
        let mut numbers = vec![form as usize, self.types.number(ty), slots.len()];
        numbers.extend(slots.iter().map(|slot| self.types.number(slot.ty)));
        write_text(&mut self.operators, name);
        for number in numbers {
            write_count(&mut self.operators, number);
        }
        let number = self.operator_numbers.len() as u64;
        self.operator_numbers.insert(id, number);
        number
    }

    pub fn into_bytes(self) -> (Version, Vec<u8>) {
        let mut out = Vec::new();
        let version = self.types.write(&mut out);
        write_count(&mut out, self.operator_numbers.len());
        out.extend(self.operators);
        (version, out)
    }
}

struct StoredOperator {
    offset: usize,
    name: String,
    form: Form,
    slots: Vec<TypeId>,
}

/// How to build the nodes of one of the file's operators.
pub enum Recipe {
    /// Its value, once it has been built.
    Constant(&'static Constructor, Option<Node>),
    Fixed {
        constructor: &'static Constructor,
        children: Box<[TypeId]>,
        scalars: Box<[&'static ScalarInfo]>,
    },
    /// That of `ATerm`, with the types of its name and its arguments.
    Application(&'static Constructor, [TypeId; 2]),
    /// That of `ATerm`, with the types of its term and its annotations.
    Annotated([TypeId; 2]),
    Cells {
        list: Variadic,
        element: TypeId,
    },
    Leaf(&'static Leaf),
    Contents {
        container: &'static Container,
        element: TypeId,
    },
}

/// The table of a file that is being read.
pub struct Table {
    pub types: StoredTypes,
    /// By type, the operators that have no recipe yet.
    unbound: Vec<Vec<usize>>,
    operators: Vec<StoredOperator>,
    /// Each operator's sort and recipe, once that sort is bound.
    pub recipes: Vec<Option<(TypeId, Recipe)>>,
}

impl Table {
    pub fn read(input: &mut Input<'_>, version: Version) -> Result<Self, Error> {
        let types = StoredTypes::read(input, version)?;
        let mut table = Self {
            unbound: vec![Vec::new(); types.len()],
            types,
            operators: Vec::new(),
            recipes: Vec::new(),
        };
        let forms = [Form::Fixed, Form::Empty, Form::Cons, Form::Value];
        let forms = &forms[..forms.len() - usize::from(version == Version::One)];
        for index in 0..input.count()? {
            let (offset, name) = (input.position(), input.text()?.to_owned());
            let form = forms[input.index(forms.len(), "kind of operator")?];
            let sort = table.types.read_id(input)?;
            let slots = (0..input.count()?).map(|_| table.types.read_id(input));
            let slots = slots.collect::<Result<_, _>>()?;
            table.unbound[sort.0].push(index);
            table.recipes.push(None);
            table.operators.push(StoredOperator {
                offset,
                name,
                form,
                slots,
            });
        }
        Ok(table)
    }

    /// Takes the file's type, which fits, to be `ty`, and does the same for all that it can hold.
    pub fn bind(&mut self, id: TypeId, ty: SlotType) -> Result<(), Error> {
        let mut pending = Vec::new();
        self.types.claim(id, ty, &mut pending);
        while let Some((id, ty)) = pending.pop() {
            for index in std::mem::take(&mut self.unbound[id.0]) {
                let recipe = match ty {
                    SlotType::Sort(sort) => self.bind_operator(index, sort, &mut pending)?,
                    _ => self.bind_value(index, id, ty)?,
                };
                self.recipes[index] = Some((id, recipe));
            }
        }
        Ok(())
    }

    fn bind_value(&self, index: usize, id: TypeId, ty: SlotType) -> Result<Recipe, Error> {
        let stored = &self.operators[index];
        let is_bare =
            stored.form == Form::Value && stored.name.is_empty() && stored.slots.is_empty();
        match (ty, self.types.element(id)) {
            (SlotType::Leaf(leaf), _) if is_bare => Ok(Recipe::Leaf(leaf)),
            (SlotType::Container(container), Some(element)) if is_bare => {
                Ok(Recipe::Contents { container, element })
            }
            _ => {
                let message = format!("the type {} has no such operator", ty.name());
                Err(Error::new(stored.offset, message))
            }
        }
    }

    fn bind_operator(
        &mut self,
        index: usize,
        sort: &'static SortInfo,
        pending: &mut Vec<(TypeId, SlotType)>,
    ) -> Result<Recipe, Error> {
        let stored = &self.operators[index];
        let found = sort
            .find(&stored.name)
            .filter(|found| found.name() == stored.name);
        let constructor = match (stored.form, found) {
            (Form::Fixed, Some(Builder::Fixed(constructor))) => constructor,
            (Form::Empty, Some(Builder::List(list))) => list.empty(),
            (Form::Cons, Some(Builder::List(list))) => list.cons(),
            _ => return Err(self.misfit(index, sort, found)),
        };
        let (ids, slots) = (stored.slots.clone(), constructor.slots());
        if ids.len() != slots.len() {
            return Err(self.misfit(index, sort, found));
        }
        for (&id, slot) in ids.iter().zip(slots) {
            if !self.types.fits(id, slot.ty) {
                return Err(self.misfit(index, sort, found));
            }
            self.types.claim(id, slot.ty, pending);
        }
        let typed = || ids.iter().copied().zip(slots.iter().map(|slot| slot.ty));
        let is_of_aterm = |name| sort == ATerm::sort_info() && constructor.name() == name;
        Ok(match (found, ids.first()) {
            (_, None) => Recipe::Constant(constructor, None),
            (Some(Builder::List(list)), Some(&element)) => Recipe::Cells { list, element },
            (_, Some(&name)) if is_of_aterm("application") => {
                Recipe::Application(constructor, [name, ids[2]])
            }
            (_, Some(&term)) if is_of_aterm("annotated") => Recipe::Annotated([term, ids[1]]),
            _ => Recipe::Fixed {
                constructor,
                children: typed()
                    .filter(|(_, ty)| !ty.is_scalar())
                    .map(|(id, _)| id)
                    .collect(),
                scalars: slots.iter().filter_map(|slot| slot.ty.scalar()).collect(),
            },
        })
    }

    #[cold]
    fn misfit(&self, index: usize, sort: &SortInfo, found: Option<Builder>) -> Error {
        const SHOWN: usize = 32;
        let stored = &self.operators[index];
        let name = shown(&stored.name);
        let slots: Vec<_> = stored
            .slots
            .iter()
            .take(SHOWN)
            .map(|&id| self.types.name(id))
            .collect();
        let old = match (stored.form, slots.first()) {
            (Form::Fixed | Form::Value, _) => slots.join(", "),
            (_, element) => format!("{}*", element.unwrap_or(&"_")),
        };
        let new = match found {
            None => "no such operator".to_owned(),
            Some(Builder::List(list)) => format!("`{name}({}*)`", list.element_type().name()),
            Some(Builder::Fixed(constructor)) => {
                format!("`{name}({})`", constructor.slot_type_names())
            }
        };
        let message = format!(
            "the file uses `{name}({old})`, but the sort {} has {new}",
            sort.name
        );
        Error::new(stored.offset, message)
    }
}
