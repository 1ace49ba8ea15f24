//! Bytes to terms: a stack machine in which every node goes through its steps.

use super::table::{Recipe, Table, TypeId};
use super::wire::{Code, Input};
use super::{Error, frame};
use crate::list::{Allowance, Variadic};
use crate::signature::{SlotType, SortInfo};
use crate::store::{Datum, Node, from_node};
use crate::{ReadError, Term};
use std::borrow::Cow;
use std::{fmt, io};

/// Reads the terms of a file in the order in which a [`Writer`](super::Writer) was given them.
pub struct Reader<'a> {
    file: Cow<'a, [u8]>,
    position: usize,
    end: usize,
    remaining: usize,
    machine: Machine,
    /// Later terms may refer to the one that failed, so reading stops there.
    failure: Option<Error>,
}

impl Reader<'static> {
    /// Takes one file from `reader`, and no byte past its end.
    ///
    /// # Errors
    ///
    /// Those of `reader`, and those of [`Reader::new`].
    pub fn from_reader(mut reader: impl io::Read) -> Result<Self, ReadError> {
        Ok(Self::open(frame::take(&mut reader)?.into())?)
    }
}

impl<'a> Reader<'a> {
    /// Checks that `bytes` are one intact file. No term is built yet.
    ///
    /// # Errors
    ///
    /// If they are in another format or version, cut short, damaged, or followed by more.
    pub fn new(bytes: &'a [u8]) -> Result<Self, Error> {
        Self::open(bytes.into())
    }

    fn open(file: Cow<'a, [u8]>) -> Result<Self, Error> {
        let body = frame::open(&file)?;
        let mut input = Input::new(&file[..body.end], body.start);
        let machine = Machine {
            table: Table::read(&mut input)?,
            stack: Vec::new(),
            kept: Vec::new(),
            scalars: Vec::new(),
            allowance: Allowance::for_input(file.len()),
        };
        let (remaining, position) = (input.count()?, input.position());
        let reader = Self {
            file,
            position,
            end: body.end,
            remaining,
            machine,
            failure: None,
        };
        reader.check_end()?;
        Ok(reader)
    }

    /// How many terms have yet to be read.
    #[must_use]
    pub fn remaining(&self) -> usize {
        self.remaining
    }

    /// The next term, built with every hook.
    ///
    /// # Errors
    ///
    /// If none is left, or it is of another sort, in which case the reader stays where it is. If it
    /// is malformed or does not fit the signature, every later call fails too.
    pub fn read<T: Term>(&mut self) -> Result<T, Error> {
        self.read_node(T::sort_info()).map(from_node)
    }

    pub(super) fn read_only<T: Term>(mut self) -> Result<T, Error> {
        self.check_single()?;
        self.read()
    }

    fn check_single(&self) -> Result<(), Error> {
        if self.remaining == 1 {
            return Ok(());
        }
        let message = format!(
            "the file holds {} terms; use `binary::Reader`",
            self.remaining
        );
        Err(Error::new(self.position, message))
    }

    fn check_end(&self) -> Result<(), Error> {
        if self.remaining == 0 && self.position < self.end {
            return Err(Error::new(
                self.position,
                "there is data after the last term",
            ));
        }
        Ok(())
    }

    fn read_node(&mut self, sort: &'static SortInfo) -> Result<Node, Error> {
        if let Some(error) = &self.failure {
            return Err(error.clone());
        }
        if self.remaining == 0 {
            return Err(Error::new(self.position, "the file has no more terms"));
        }
        let mut input = Input::new(&self.file[..self.end], self.position);
        let table = &mut self.machine.table;
        let (id, ty) = (table.read_type(&mut input)?, SlotType::Sort(sort));
        if !table.fits(id, ty) {
            let message = format!("expected the sort {}, found {}", sort.name, table.name(id));
            return Err(Error::new(self.position, message));
        }
        // This stays if a hook panics.
        self.failure = Some(Error::new(
            self.position,
            "reading this term was interrupted",
        ));
        let result = (table.bind(id, ty)).and_then(|()| self.machine.run(&mut input, id));
        self.position = input.position();
        self.remaining -= usize::from(result.is_ok());
        let result = result.and_then(|node| self.check_end().map(|()| node));
        self.failure = result.as_ref().err().cloned();
        result
    }
}

impl fmt::Debug for Reader<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Reader");
        fields
            .field("remaining", &self.remaining)
            .finish_non_exhaustive()
    }
}

#[derive(Clone)]
struct Entry {
    ty: TypeId,
    node: Node,
}

struct Machine {
    table: Table,
    stack: Vec<Entry>,
    kept: Vec<Entry>,
    /// Those of the current record.
    scalars: Vec<Datum<'static>>,
    allowance: Allowance,
}

impl Machine {
    /// Reads the records of one term of the sort `root`.
    fn run(&mut self, input: &mut Input<'_>, root: TypeId) -> Result<Node, Error> {
        loop {
            let start = input.position();
            let (entry, is_kept) = match input.code()? {
                Code::Operator { index, is_kept } => (self.build(index, input, start)?, is_kept),
                Code::Reference(distance) => {
                    let entry = self.kept.iter().nth_back(saturate(distance));
                    let unknown = || Error::new(start, "a reference leads to no earlier node");
                    (entry.ok_or_else(unknown)?.clone(), false)
                }
                Code::Text { is_kept } => {
                    let (ty, node) = (TypeId::STRING, Node::from_text(input.text()?));
                    (Entry { ty, node }, is_kept)
                }
                Code::End => {
                    let is_whole = |last: &Entry| last.ty == root;
                    let last = self
                        .stack
                        .pop()
                        .filter(is_whole)
                        .filter(|_| self.stack.is_empty());
                    return last.map(|last| last.node).ok_or_else(|| {
                        let sort = self.table.name(root);
                        Error::new(start, format_args!("the records do not make one {sort}"))
                    });
                }
            };
            if is_kept {
                self.kept.push(entry.clone());
            }
            self.stack.push(entry);
        }
    }

    #[inline]
    fn build(&mut self, index: u64, input: &mut Input<'_>, start: usize) -> Result<Entry, Error> {
        let Some(Some((ty, recipe))) = self.table.recipes.get_mut(saturate(index)) else {
            let message = format!("no operator number {index} can occur in this term");
            return Err(Error::new(start, message));
        };
        let ty = *ty;
        let node = match recipe {
            Recipe::Constant(constructor, value) => {
                value.get_or_insert_with(|| constructor.build([])).clone()
            }
            Recipe::Fixed {
                constructor,
                children,
                scalars,
            } => {
                let first = self.stack.len().checked_sub(children.len());
                let fits = |&first: &usize| {
                    let mut pairs = self.stack[first..].iter().zip(&**children);
                    pairs.all(|(entry, &ty)| entry.ty == ty)
                };
                let first = first
                    .filter(fits)
                    .ok_or_else(|| wrong_children(start, constructor.name()))?;
                self.scalars.clear();
                for &ty in &**scalars {
                    self.scalars.push(Datum::Scalar(input.scalar(ty)?));
                }
                // A node keeps its children apart from its scalars, so they need no interleaving.
                let children = self.stack[first..]
                    .iter()
                    .map(|entry| Datum::Child(&entry.node));
                let node = constructor.build(children.chain(self.scalars.iter().copied()));
                self.stack.truncate(first);
                node
            }
            &mut Recipe::Cells { list, element } => {
                self.cells(list, [element, ty], input, start)?
            }
        };
        Ok(Entry { ty, node })
    }

    fn cells(
        &mut self,
        list: Variadic,
        [element, sort]: [TypeId; 2],
        input: &mut Input<'_>,
        start: usize,
    ) -> Result<Node, Error> {
        let wrong = || wrong_children(start, list.cons().name());
        let tail = self
            .stack
            .pop()
            .filter(|tail| tail.ty == sort)
            .ok_or_else(wrong)?
            .node;
        let (mut first, ty) = (self.stack.len(), list.element_type());
        let mut heads: Vec<_> = if ty.is_scalar() {
            let scalars = (0..input.count()?).map(|_| input.scalar(ty).map(Datum::Scalar));
            scalars.collect::<Result<_, _>>()?
        } else {
            first = first
                .checked_sub(saturate(input.number()?))
                .ok_or_else(wrong)?;
            let entries = &self.stack[first..];
            if entries.iter().any(|entry| entry.ty != element) {
                return Err(wrong());
            }
            entries
                .iter()
                .map(|entry| Datum::Child(&entry.node))
                .collect()
        };
        if heads.is_empty() {
            return Err(wrong());
        }
        (self.allowance.spend(list, &heads, &tail))
            .map_err(|message| Error::new(start, message))?;
        list.presort(&mut heads);
        let node = list.prepend(&heads, tail, |_, _| ());
        self.stack.truncate(first);
        Ok(node)
    }
}

#[inline]
fn saturate(number: u64) -> usize {
    usize::try_from(number).unwrap_or(usize::MAX)
}

#[cold]
fn wrong_children(offset: usize, operator: &str) -> Error {
    Error::new(
        offset,
        format_args!("the children of `{operator}` are missing or of the wrong sort"),
    )
}
