//! Records to terms: a stack machine in which every node goes through its steps.

use super::Error;
use super::table::{Recipe, Table};
use super::types::TypeId;
use super::wire::{Code, Input};
use crate::ATerm;
use crate::generic::spelling::{is_name, misread};
use crate::hash::IdMap;
use crate::sort::{Container, Leaf, Scalar, SlotType, Variadic};
use crate::steps::list::Allowance;
use crate::store::{Datum, Node, Value, from_node_ref, into_node};

#[derive(Clone)]
struct Entry {
    ty: TypeId,
    node: Node,
}

pub struct Machine {
    pub table: Table,
    /// The nodes that wait for their parents, and then the scalars of the current record.
    values: Vec<Value>,
    /// Those of the nodes in `values`.
    types: Vec<TypeId>,
    kept: Vec<Entry>,
    allowance: Allowance,
    /// Whether a name needs quotes. The step of `ATerm` would read a long one at each of its uses.
    names: IdMap<usize, (Node, bool)>,
}

impl Machine {
    pub fn new(table: Table, allowance: Allowance) -> Self {
        Self {
            table,
            values: Vec::new(),
            types: Vec::new(),
            kept: Vec::new(),
            allowance,
            names: IdMap::default(),
        }
    }

    /// Reads the records of one term of the sort `root`.
    pub fn run(&mut self, input: &mut Input<'_>, root: TypeId) -> Result<Node, Error> {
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
                    return self
                        .pop(root)
                        .filter(|_| self.types.is_empty())
                        .ok_or_else(|| {
                            let sort = self.table.types.name(root);
                            Error::new(start, format_args!("the records do not make one {sort}"))
                        });
                }
            };
            if is_kept {
                self.kept.push(entry.clone());
            }
            self.types.push(entry.ty);
            self.values.push(Value::Child(entry.node));
        }
    }

    fn pop(&mut self, ty: TypeId) -> Option<Node> {
        self.types.pop().filter(|&found| found == ty)?;
        self.values.pop().map(Value::into_node)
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
                if !self.types.ends_with(children) {
                    return Err(wrong_children(start, constructor.name()));
                }
                self.types.truncate(self.types.len() - children.len());
                // A node keeps its children apart from its scalars, so they need no interleaving.
                for &ty in &**scalars {
                    self.values.push(Value::Scalar(input.scalar(ty)?));
                }
                constructor.build_from(&mut self.values)
            }
            &mut Recipe::Application(constructor, [name, arguments]) => {
                let (arguments, name) = (self.pop(arguments).zip(self.pop(name)))
                    .ok_or_else(|| wrong_children(start, constructor.name()))?;
                let flag = bool::TYPE.scalar().expect("a boolean is a scalar");
                let is_quoted = input.scalar(flag)? == 1 || self.needs_quotes(&name);
                let is_quoted = Datum::Scalar(is_quoted.into());
                constructor.raw([Datum::Child(&name), is_quoted, Datum::Child(&arguments)])
            }
            &mut Recipe::Annotated(types) => self.annotated(types, start)?,
            &mut Recipe::Cells { list, element } => {
                self.cells(list, [element, ty], input, start)?
            }
            &mut Recipe::Leaf(leaf) => read_leaf(leaf, input)?,
            &mut Recipe::Contents { container, element } => {
                self.contents(container, [element, ty], input, start)?
            }
        };
        Ok(Entry { ty, node })
    }

    #[inline(never)]
    fn contents(
        &mut self,
        container: &Container,
        [element, ty]: [TypeId; 2],
        input: &mut Input<'_>,
        start: usize,
    ) -> Result<Node, Error> {
        let first = (self.elements(container.element, element, input)?)
            .filter(|&first| !container.is_option() || self.values.len() - first <= 1)
            .filter(|&first| !container.is_scope() || self.values.len() - first == 1)
            .ok_or_else(|| wrong_children(start, self.table.types.name(ty)))?;
        let node = container.build(self.values[first..].iter().map(Value::as_datum));
        self.values.truncate(first);
        Ok(node)
    }

    /// Reads a count, and that many scalars if `ty` is one. Returns where the elements start among
    /// the values, if they are there.
    #[inline]
    fn elements(
        &mut self,
        ty: SlotType,
        id: TypeId,
        input: &mut Input<'_>,
    ) -> Result<Option<usize>, Error> {
        let len = self.values.len();
        let Some(ty) = ty.scalar() else {
            let first = len.checked_sub(saturate(input.number()?));
            return Ok(first.filter(|&first| self.types.drain(first..).all(|found| found == id)));
        };
        for _ in 0..input.count()? {
            self.values.push(Value::Scalar(input.scalar(ty)?));
        }
        Ok(Some(len))
    }

    fn annotated(&mut self, [term, list]: [TypeId; 2], start: usize) -> Result<Node, Error> {
        let (annotations, term) = (self.pop(list).zip(self.pop(term)))
            .ok_or_else(|| wrong_children(start, "annotated"))?;
        let (term, annotations) = (from_node_ref::<ATerm>(&term), from_node_ref(&annotations));
        // No writer nests them, and joining the lists would take time out of proportion to the file.
        if ATerm::ANNOTATED.of(term).is_some() {
            return Err(Error::new(start, "a term is annotated twice"));
        }
        Ok(into_node(ATerm::annotate(term, annotations)))
    }

    fn needs_quotes(&mut self, name: &Node) -> bool {
        let judge = || (name.clone(), !is_name(name.text()));
        self.names.entry(name.id()).or_insert_with(judge).1
    }

    fn cells(
        &mut self,
        list: Variadic,
        [element, sort]: [TypeId; 2],
        input: &mut Input<'_>,
        start: usize,
    ) -> Result<Node, Error> {
        let wrong = || wrong_children(start, list.cons().name());
        let mut tail = self.pop(sort).ok_or_else(wrong)?;
        let first = (self.elements(list.element_type(), element, input)?)
            .filter(|&first| first < self.values.len())
            .ok_or_else(wrong)?;
        if list.theory().is_none() && list.whole().is_none() {
            while self.values.len() > first {
                self.values.push(Value::Child(tail));
                tail = list.cons().build_from(&mut self.values);
            }
            return Ok(tail);
        }
        let mut heads: Vec<_> = self.values[first..].iter().map(Value::as_datum).collect();
        (self.allowance.spend(list, &heads, &tail))
            .map_err(|message| Error::new(start, message))?;
        list.presort(&mut heads);
        let node = list.prepend(&heads, tail, |_, _| ());
        self.values.truncate(first);
        Ok(node)
    }
}

#[inline(never)]
fn read_leaf(ty: &Leaf, input: &mut Input<'_>) -> Result<Node, Error> {
    let (start, text) = (input.position(), input.text()?);
    let message = || ty.refusal().unwrap_or_else(|| misread(ty, text));
    ty.parse(text).ok_or_else(|| Error::new(start, message()))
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
