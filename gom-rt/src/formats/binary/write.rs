//! Terms to bytes.

use super::frame;
use super::table::Declared;
use super::wire::{Code, write_count, write_scalar, write_text};
use crate::generic::any::{AnyMap, shared_nodes};
use crate::sort::SlotType;
use crate::{AnyRef, AnyTerm, Children, Term};
use std::io;

/// Gathers terms, of any sorts, for one file in which they share their nodes.
///
/// ```
/// use gom_rt::binary::{Reader, Writer};
/// use gom_rt::{ATerm, ATermList};
///
/// let term: ATerm = "f(1,2)".parse()?;
/// let list: ATermList = [&term, &term].into_iter().collect();
/// let bytes = Writer::new().push(&term).push(&list).to_vec();
///
/// let mut reader = Reader::new(&bytes)?;
/// assert_eq!(reader.read::<ATerm>()?, term);
/// assert_eq!(reader.read::<ATermList>()?, list);
/// assert_eq!(reader.remaining(), 0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Writer {
    terms: Vec<AnyTerm>,
}

impl Writer {
    /// A file with no term yet.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a term after the others.
    pub fn push<T: Term>(&mut self, term: &T) -> &mut Self {
        self.terms.push(term.clone().into());
        self
    }

    /// The bytes of the file.
    ///
    /// # Panics
    ///
    /// If a term holds a value of an opaque `extern` type. [`Self::to_writer`] returns that as an error.
    #[must_use]
    pub fn to_vec(&self) -> Vec<u8> {
        self.encode().unwrap_or_else(|error| panic!("{error}"))
    }

    fn encode(&self) -> io::Result<Vec<u8>> {
        encode(&self.terms.iter().map(AnyTerm::as_any).collect::<Vec<_>>())
    }

    /// Writes the file.
    ///
    /// # Errors
    ///
    /// Those of `writer`, or if a term holds a value of an opaque `extern` type.
    pub fn to_writer(&self, mut writer: impl io::Write) -> io::Result<()> {
        writer.write_all(&self.encode()?)
    }
}

pub fn encode(terms: &[AnyRef<'_>]) -> io::Result<Vec<u8>> {
    let named: Vec<_> = terms.iter().map(|term| term.with_names()).collect();
    let terms = &Vec::from_iter(
        terms
            .iter()
            .zip(&named)
            .map(|(&term, named)| named.as_ref().map_or(term, AnyTerm::as_any)),
    );
    let mut encoder = Encoder {
        out: Vec::new(),
        table: Declared::default(),
        shared: shared_nodes(terms.iter().copied()),
        kept: 0,
        tasks: Vec::new(),
        refusal: None,
    };
    write_count(&mut encoder.out, terms.len());
    for &term in terms {
        encoder.term(term);
    }
    if let Some(refusal) = encoder.refusal {
        return Err(io::Error::new(io::ErrorKind::InvalidInput, refusal));
    }
    let (version, table) = encoder.table.into_bytes();
    Ok(frame::seal(version, [&table, &encoder.out]))
}

enum Task<'a> {
    Visit(AnyRef<'a>),
    /// The node's children are written. For a list, this many cells go in one record.
    Finish(AnyRef<'a>, usize),
}

struct Encoder<'a> {
    out: Vec<u8>,
    table: Declared,
    /// With its number among the kept nodes, once it is written.
    shared: AnyMap<Option<u64>>,
    kept: u64,
    tasks: Vec<Task<'a>>,
    /// Why the file cannot be written.
    refusal: Option<String>,
}

impl<'a> Encoder<'a> {
    fn term(&mut self, root: AnyRef<'a>) {
        write_count(&mut self.out, self.table.types.number(root.ty));
        self.tasks.push(Task::Visit(root));
        while let Some(task) = self.tasks.pop() {
            match task {
                Task::Visit(term) => self.visit(term),
                Task::Finish(term, cells) => self.finish(term, cells),
            }
        }
        Code::End.write(&mut self.out);
    }

    fn visit(&mut self, term: AnyRef<'a>) {
        if let Some(&Some(number)) = self.shared.get(term) {
            return Code::Reference(self.kept - 1 - number).write(&mut self.out);
        }
        let (first, mut cells) = (self.tasks.len(), 0);
        let visit = |slot: AnyRef<'a>| (!slot.ty.is_scalar()).then_some(Task::Visit(slot));
        let list = term.is_variadic().then(|| term.children());
        if let Some(mut children) = list.filter(|children| children.cell().is_some()) {
            // A record stops before a shared suffix, which needs a number of its own.
            let (mut tail, may_stop) = (term, children.has_normal_suffixes());
            while children.cell().is_some()
                && (cells == 0 || !may_stop || self.shared.get(tail).is_none())
            {
                tail = Children::of_node(tail).last().expect("a cell has a tail");
                self.tasks.extend(children.next().and_then(visit));
                cells += 1;
            }
            self.tasks.push(Task::Visit(tail));
        } else {
            self.tasks.extend(Children::of_node(term).filter_map(visit));
        }
        self.tasks.push(Task::Finish(term, cells));
        self.tasks[first..].reverse();
    }

    fn finish(&mut self, term: AnyRef<'a>, cells: usize) {
        let is_kept = self.shared.get(term).is_some();
        if is_kept {
            self.shared.insert(term, Some(self.kept));
            self.kept += 1;
        }
        let Some((sort, node)) = term.term() else {
            if term.ty != SlotType::String {
                return self.value(term, is_kept);
            }
            Code::Text { is_kept }.write(&mut self.out);
            return write_text(&mut self.out, term.datum.node().text());
        };
        let constructor = sort.constructor_of(node);
        let index = self.table.operator_number(term.ty, constructor);
        Code::Operator { index, is_kept }.write(&mut self.out);
        if cells > 0 {
            write_count(&mut self.out, cells);
        }
        if constructor.shape.slots() == constructor.shape.children() {
            return;
        }
        // The elements past this record's cells are in the record of its tail.
        let children = match cells {
            0 => Children::of_node(term).take(usize::MAX),
            _ => term.children().take(cells),
        };
        for child in children {
            if let Some(ty) = child.ty.scalar() {
                write_scalar(&mut self.out, ty, child.datum.bits());
            }
        }
    }

    /// The record of a leaf or a container.
    #[inline(never)]
    fn value(&mut self, value: AnyRef<'a>, is_kept: bool) {
        let (index, out) = (self.table.value_number(value.ty), &mut self.out);
        Code::Operator { index, is_kept }.write(out);
        if let SlotType::Leaf(ty) = value.ty {
            match ty.refusal() {
                None => write_text(out, &ty.show(value.datum.node())),
                refusal => self.refusal = refusal,
            }
            return;
        }
        write_count(out, value.children().count());
        for element in value.children() {
            let Some(ty) = element.ty.scalar() else { break };
            write_scalar(out, ty, element.datum.bits());
        }
    }
}
