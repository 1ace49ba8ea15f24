//! The terms of a file, one after another.

use super::machine::Machine;
use super::table::Table;
use super::wire::Input;
use super::{Error, frame};
use crate::sort::{SlotType, SortInfo};
use crate::steps::list::Allowance;
use crate::store::{Node, from_node};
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
        let (version, body) = frame::open(&file)?;
        let mut input = Input::new(&file[..body.end], body.start);
        let machine = Machine::new(
            Table::read(&mut input, version)?,
            Allowance::for_input(file.len()),
        );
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
        let count = self.remaining;
        if count == 1 {
            return self.read();
        }
        let message = format!("the file holds {count} terms; use `binary::Reader`");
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
        let (id, ty) = (table.types.read_id(&mut input)?, SlotType::Sort(sort));
        if !table.types.fits(id, ty) {
            let message = format!(
                "expected the sort {}, found {}",
                sort.name,
                table.types.name(id)
            );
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
