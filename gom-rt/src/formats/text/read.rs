//! Reading a term. The expected sort directs the reader, and every node goes through its steps.

use super::bracket::Bracket;
use super::scan::{Result, Scanner};
use crate::ParseError;
use crate::generic::spelling::{arity, describe, describe_container};
use crate::sort::{
    Builder, Constructor, Container, Place, Slot, SlotType, Sort, SortInfo, Variadic,
};
use crate::store::{Node, Value, from_node, into_node};
use crate::{ATerm, ATermList};
use std::slice;

/// `FromStr` for a sort.
#[inline]
pub fn parse<S: Sort>(text: &str) -> std::result::Result<S, ParseError> {
    read(S::sort_info(), text)
        .map(from_node)
        .map_err(|error| *error)
}

fn read(sort: &'static SortInfo, text: &str) -> Result<Node> {
    let mut reader = Reader {
        scanner: Scanner::new(text),
        open: Vec::new(),
        values: Vec::new(),
    };
    let mut next = Some(SlotType::Sort(sort));
    while let Some(ty) = next {
        next = match reader.begin(ty)? {
            None => reader.next_argument()?,
            first_argument => first_argument,
        };
    }
    let scanner = &mut reader.scanner;
    match (scanner.peek(), reader.values.pop()) {
        (None, Some(Value::Child(term))) => Ok(term),
        _ => Err(scanner.expected(scanner.position, "the end of the text")),
    }
}

/// An open bracket.
enum Open {
    /// With the slots after the one that is being read.
    Fixed(&'static Constructor, slice::Iter<'static, Slot>),
    Sequence(Sequence),
    /// It has no bracket, and ends with its pattern.
    Scope(&'static Container),
}

/// A bracket that takes any number of arguments.
#[derive(Clone, Copy)]
struct Sequence {
    form: Form,
    /// Where its arguments start among the values.
    first: usize,
    closer: u8,
}

#[derive(Clone, Copy)]
enum Form {
    List(Variadic),
    /// A list whose last argument, which starts at `tail`, has to be what `empty()` returns.
    ListWithEnd {
        list: Variadic,
        tail: usize,
    },
    /// Of an `ATerm`. Its head, if it has one, is the value before its arguments.
    Untyped(Bracket),
    /// A sequence, or `Some`.
    Container(&'static Container),
}

struct Reader<'t> {
    scanner: Scanner<'t>,
    open: Vec<Open>,
    values: Vec<Value>,
}

impl Reader<'_> {
    /// Reads a whole value, or up to the bracket that opens its arguments. Returns the type of the
    /// first, if there has to be one.
    #[inline(always)]
    fn begin(&mut self, ty: SlotType) -> Result<Option<SlotType>> {
        let value = match ty {
            SlotType::Sort(sort) if sort == ATerm::sort_info() => {
                return self.begin_aterm().map(|()| None);
            }
            SlotType::Sort(sort) => return self.begin_term(sort),
            SlotType::String => Value::Child(Node::from_text(&self.scanner.string()?)),
            SlotType::Scalar(ty) => Value::Scalar(self.scanner.scalar(ty)?),
            SlotType::Leaf(ty) => Value::Child(self.scanner.leaf(ty)?),
            SlotType::Container(ty) => return self.begin_container(ty),
        };
        self.values.push(value);
        Ok(None)
    }

    #[inline(never)]
    fn begin_container(&mut self, ty: &'static Container) -> Result<Option<SlotType>> {
        if ty.is_scope() {
            self.open.push(Open::Scope(ty));
            return Ok(Some(ty.element));
        }
        let (start, form) = (self.scanner.position, Form::Container(ty));
        let scanner = &mut self.scanner;
        match ty.is_option().then(|| scanner.name()) {
            None if scanner.eat(b'[') => self.push(form, b']'),
            Some("Some") if scanner.eat(b'(') => {
                self.push(form, b')');
                return Ok(Some(ty.element));
            }
            Some("Some") => return Err(scanner.expected(scanner.position, "`(`")),
            Some("None") if scanner.eat(b'(') && !scanner.eat(b')') => {
                let what = "`)`, since `None` takes no arguments";
                return Err(scanner.expected(scanner.position, what));
            }
            Some("None") => self.values.push(Value::Child(ty.build([]))),
            _ => return Err(scanner.expected(start, describe_container(ty))),
        }
        Ok(None)
    }

    #[inline(always)]
    fn begin_term(&mut self, sort: &'static SortInfo) -> Result<Option<SlotType>> {
        let start = self.scanner.position;
        let builder = sort
            .find(self.scanner.name())
            .filter(|_| sort != ATermList::sort_info());
        match builder {
            Some(Builder::Fixed(constructor)) => return self.begin_fixed(constructor),
            Some(Builder::List(list)) => self.begin_arguments(Form::List(list))?,
            None => self.begin_bracket(sort, start)?,
        }
        Ok(None)
    }

    #[inline(always)]
    fn begin_fixed(&mut self, constructor: &'static Constructor) -> Result<Option<SlotType>> {
        let (is_open, mut slots) = (self.scanner.eat(b'('), constructor.slots().iter());
        match slots.next() {
            Some(slot) if is_open => {
                self.open.push(Open::Fixed(constructor, slots));
                Ok(Some(slot.ty))
            }
            Some(_) => Err(self.missing('(', constructor)),
            None if is_open && !self.scanner.eat(b')') => Err(self.missing(')', constructor)),
            None => {
                self.build(constructor);
                Ok(None)
            }
        }
    }

    #[cold]
    fn missing(&self, token: char, constructor: &Constructor) -> Box<ParseError> {
        let what = format!("`{token}`, since {}", arity(constructor));
        self.scanner.expected(self.scanner.position, what)
    }

    fn begin_arguments(&mut self, form: Form) -> Result<()> {
        if !self.scanner.eat(b'(') {
            return self.collect(form, self.values.len());
        }
        self.push(form, b')');
        Ok(())
    }

    fn begin_bracket(&mut self, sort: &'static SortInfo, start: usize) -> Result<()> {
        self.scanner.position = start;
        match sort.only_list() {
            Some(list) if self.scanner.eat(b'[') => {
                self.push(Form::List(list), b']');
                Ok(())
            }
            _ => Err(self.scanner.expected(start, describe(sort))),
        }
    }

    fn begin_aterm(&mut self) -> Result<()> {
        let term = if let Some((name, is_quoted)) = self.scanner.untyped_name()? {
            if self.scanner.eat(b'(') {
                self.values.push(Value::Child(into_node(name)));
                self.push_untyped(Bracket::Arguments { is_quoted });
                return Ok(());
            }
            ATerm::apply(&name, is_quoted, &ATermList::default())
        } else if let Some(bracket) = Bracket::eat(&mut self.scanner) {
            self.push_untyped(bracket);
            return Ok(());
        } else {
            self.scanner.untyped_number()?
        };
        self.values.push(Value::Child(into_node(term)));
        self.begin_annotations();
        Ok(())
    }

    /// Opens those of the `ATerm` that has just ended, if it has any.
    fn begin_annotations(&mut self) {
        if self.scanner.eat(b'{') {
            self.push_untyped(Bracket::Annotations);
        }
    }

    fn push_untyped(&mut self, bracket: Bracket) {
        self.push(Form::Untyped(bracket), bracket.pair()[1]);
    }

    fn push(&mut self, form: Form, closer: u8) {
        self.open.push(Open::Sequence(Sequence {
            form,
            first: self.values.len(),
            closer,
        }));
    }

    /// Closes the brackets that end here, and returns the type of the argument that comes next.
    #[inline(always)]
    fn next_argument(&mut self) -> Result<Option<SlotType>> {
        while let Some(open) = self.open.last_mut() {
            match open {
                &mut Open::Fixed(constructor, ref mut slots) => {
                    let (next, is_separated) = (slots.next(), self.scanner.eat(b','));
                    match next {
                        Some(slot) if is_separated => return Ok(Some(slot.ty)),
                        Some(_) => return Err(self.missing(',', constructor)),
                        None if self.scanner.eat(b')') => self.build(constructor),
                        None => return Err(self.missing(')', constructor)),
                    }
                }
                &mut Open::Scope(ty) => self.collect(Form::Container(ty), self.values.len() - 1)?,
                Open::Sequence(sequence) => {
                    let is_first = self.values.len() == sequence.first;
                    if let Some(ty) = sequence.next_argument(&mut self.scanner, is_first)? {
                        return Ok(Some(ty));
                    }
                    let Sequence { form, first, .. } = *sequence;
                    if is_first || !self.is_flattened(form) {
                        self.collect(form, first)?;
                    }
                    if matches!(form, Form::Untyped(bracket) if bracket != Bracket::Annotations) {
                        self.open.pop();
                        self.begin_annotations();
                        continue;
                    }
                }
            }
            self.open.pop();
        }
        Ok(None)
    }

    /// Whether the innermost list can leave its elements to the list around it, whose theory would
    /// only copy them. Deep nesting would otherwise take quadratic time.
    fn is_flattened(&self, inner: Form) -> bool {
        let (Form::List(inner), [.., Open::Sequence(outer), _]) = (inner, &self.open[..]) else {
            return false;
        };
        matches!(inner.theory(), Some((_, Place::Alone)))
            && matches!(outer.form, Form::List(outer) if outer.cons().id() == inner.cons().id())
    }

    /// Replaces the last values with their term.
    #[inline(always)]
    fn build(&mut self, constructor: &'static Constructor) {
        let term = constructor.build_from(&mut self.values);
        self.values.push(Value::Child(term));
    }

    /// Replaces the values from `first` on with their term.
    fn collect(&mut self, form: Form, mut first: usize) -> Result<()> {
        let mut data = self.values[first..].iter().map(Value::as_datum);
        let term = match form {
            Form::List(list) => list.collect(data),
            Form::Container(container) => container.build(data),
            Form::ListWithEnd { list, tail } => {
                if !data.next_back().is_some_and(|end| list.ends_at(end.node())) {
                    return Err(self
                        .scanner
                        .expected(tail, format!("an element of `{}`", list.cons().name())));
                }
                list.collect(data)
            }
            Form::Untyped(bracket) => {
                let contents = from_node(ATermList::CONS.variadic().collect(data));
                first -= usize::from(bracket.has_head());
                let head = (bracket.has_head()).then(|| self.values[first].as_datum().node());
                into_node(bracket.build(head, contents))
            }
        };
        self.values.truncate(first);
        self.values.push(Value::Child(term));
        Ok(())
    }
}

impl Sequence {
    /// The type of the argument that comes next, or `None` past the closing bracket.
    #[inline]
    fn next_argument(
        &mut self,
        scanner: &mut Scanner<'_>,
        is_first: bool,
    ) -> Result<Option<SlotType>> {
        let holds_one = matches!(self.form, Form::Untyped(Bracket::Placeholder));
        let is_separated = is_first || !holds_one && scanner.eat(b',');
        if !(holds_one && is_first) && scanner.eat(self.closer) {
            return Ok(None);
        }
        let closer = char::from(self.closer);
        Ok(Some(match self.form {
            Form::ListWithEnd { .. } => {
                return Err(scanner.expected(scanner.position, format!("`{closer}`")));
            }
            Form::Container(container) if container.is_option() => {
                let what = "`)`, since `Some` takes one argument";
                return Err(scanner.expected(scanner.position, what));
            }
            _ if holds_one && !is_first => return Err(scanner.expected(scanner.position, "`>`")),
            _ if !is_separated => {
                return Err(scanner.expected(scanner.position, format!("`,` or `{closer}`")));
            }
            Form::List(list) if !is_first && starts_end(list, scanner) => {
                let tail = scanner.position;
                self.form = Form::ListWithEnd { list, tail };
                list.list_type()
            }
            Form::List(list) => list.element_type(),
            Form::Container(container) => container.element,
            Form::Untyped(_) => SlotType::Sort(ATerm::sort_info()),
        }))
    }
}

/// Whether the value of a rewritten `empty()` comes next, which is printed after the last element
/// even when it is not of the elements' sort.
#[inline]
fn starts_end(list: Variadic, scanner: &mut Scanner<'_>) -> bool {
    if !list.empty().has_steps() {
        return false;
    }
    let start = scanner.position;
    let name = scanner.name();
    scanner.position = start;
    let is_in = |ty| match ty {
        SlotType::Sort(sort) => sort.find(name).is_some(),
        SlotType::Container(scope) if scope.is_scope() => {
            matches!(scope.element, SlotType::Sort(sort) if sort.find(name).is_some())
        }
        SlotType::Container(container) => container.is_option() && matches!(name, "None" | "Some"),
        _ => false,
    };
    is_in(list.list_type()) && !is_in(list.element_type())
}
