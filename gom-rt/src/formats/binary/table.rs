//! A file's table of sorts and operators, and how it is matched with the program's.

use super::Error;
use super::wire::{Input, write_count, write_text};
use crate::ATerm;
use crate::hash::IdMap;
use crate::sort::{
    Builder, Constructor, Kind, Scalar, ScalarInfo, SlotType, Sort, SortInfo, Variadic,
};
use crate::store::Node;

/// The types that every file has. Its own sorts are numbered after them.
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
pub struct TypeId(usize);

impl TypeId {
    pub const STRING: Self = Self(BUILTINS.len() - 1);
}

/// The kinds of operator, in the order of their numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Fixed,
    Empty,
    Cons,
}

/// The table of a file that is being written. Entries are in the order of their first use.
#[derive(Default)]
pub struct Declared {
    sorts: Vec<&'static SortInfo>,
    sort_numbers: IdMap<usize, usize>,
    operators: Vec<u8>,
    operator_numbers: IdMap<usize, u64>,
}

impl Declared {
    pub fn type_number(&mut self, ty: SlotType) -> usize {
        let SlotType::Sort(sort) = ty else {
            return BUILTINS.iter().take_while(|&&other| other != ty).count();
        };
        *self.sort_numbers.entry(ty.id()).or_insert_with(|| {
            self.sorts.push(sort);
            BUILTINS.len() + self.sorts.len() - 1
        })
    }

    #[inline]
    pub fn operator_number(&mut self, sort: SlotType, constructor: &'static Constructor) -> u64 {
        match self.operator_numbers.get(&constructor.id()) {
            Some(&number) => number,
            None => self.declare(sort, constructor),
        }
    }

    fn declare(&mut self, sort: SlotType, constructor: &'static Constructor) -> u64 {
        let form = match constructor.declaration.kind {
            Kind::Fixed => Form::Fixed,
            Kind::Empty => Form::Empty,
            Kind::Cons(_) => Form::Cons,
        };
        let slots = constructor.slots();
        let mut numbers = vec![form as usize, self.type_number(sort), slots.len()];
        numbers.extend(slots.iter().map(|slot| self.type_number(slot.ty)));
        write_text(&mut self.operators, constructor.name());
        for number in numbers {
            write_count(&mut self.operators, number);
        }
        let number = self.operator_numbers.len() as u64;
        self.operator_numbers.insert(constructor.id(), number);
        number
    }

    pub fn into_bytes(self) -> Vec<u8> {
        let mut out = Vec::new();
        write_count(&mut out, self.sorts.len());
        for sort in self.sorts {
            write_text(&mut out, sort.name);
        }
        write_count(&mut out, self.operator_numbers.len());
        out.extend(self.operators);
        out
    }
}

struct StoredType {
    name: String,
    /// The program's type, once a term or a slot has shown which it is.
    bound: Option<SlotType>,
    operators: Vec<usize>,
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
}

/// The table of a file that is being read.
pub struct Table {
    types: Vec<StoredType>,
    operators: Vec<StoredOperator>,
    /// Each operator's sort and recipe, once that sort is bound.
    pub recipes: Vec<Option<(TypeId, Recipe)>>,
}

impl Table {
    pub fn read(input: &mut Input<'_>) -> Result<Self, Error> {
        let stored = |name: &str, bound| StoredType {
            name: shown(name),
            bound,
            operators: Vec::new(),
        };
        let mut table = Self {
            types: BUILTINS.map(|ty| stored(ty.name(), Some(ty))).into(),
            operators: Vec::new(),
            recipes: Vec::new(),
        };
        for _ in 0..input.count()? {
            table.types.push(stored(input.text()?, None));
        }
        for index in 0..input.count()? {
            let (offset, name) = (input.position(), input.text()?.to_owned());
            let forms = [Form::Fixed, Form::Empty, Form::Cons];
            let form = forms[input.index(forms.len(), "kind of operator")?];
            let sort = table.read_type(input)?;
            let slots = (0..input.count()?).map(|_| table.read_type(input));
            let slots = slots.collect::<Result<_, _>>()?;
            table.types[sort.0].operators.push(index);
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

    pub fn read_type(&self, input: &mut Input<'_>) -> Result<TypeId, Error> {
        input.index(self.types.len(), "sort").map(TypeId)
    }

    pub fn name(&self, id: TypeId) -> &str {
        &self.types[id.0].name
    }

    /// Whether the file's type can be the program's. Two sorts can have one name.
    pub fn fits(&self, id: TypeId, ty: SlotType) -> bool {
        match self.types[id.0].bound {
            Some(bound) => bound == ty,
            None => matches!(ty, SlotType::Sort(sort) if shown(sort.name) == self.name(id)),
        }
    }

    /// Takes the file's type, which fits, to be `ty`, and does the same for all that it can hold.
    pub fn bind(&mut self, id: TypeId, ty: SlotType) -> Result<(), Error> {
        let mut pending = Vec::new();
        self.claim(id, ty, &mut pending);
        while let Some((id, sort)) = pending.pop() {
            for index in std::mem::take(&mut self.types[id.0].operators) {
                let recipe = self.bind_operator(index, sort, &mut pending)?;
                self.recipes[index] = Some((id, recipe));
            }
        }
        Ok(())
    }

    fn claim(&mut self, id: TypeId, ty: SlotType, pending: &mut Vec<(TypeId, &'static SortInfo)>) {
        if let (None, SlotType::Sort(sort)) = (self.types[id.0].bound.replace(ty), ty) {
            pending.push((id, sort));
        }
    }

    fn bind_operator(
        &mut self,
        index: usize,
        sort: &'static SortInfo,
        pending: &mut Vec<(TypeId, &'static SortInfo)>,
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
            if !self.fits(id, slot.ty) {
                return Err(self.misfit(index, sort, found));
            }
            self.claim(id, slot.ty, pending);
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
            .map(|&id| self.name(id))
            .collect();
        let old = match (stored.form, slots.first()) {
            (Form::Fixed, _) => slots.join(", "),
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

/// A name from a file, made safe to print.
fn shown(name: &str) -> String {
    const LONGEST: usize = 200;
    name.escape_debug().take(LONGEST).collect()
}
