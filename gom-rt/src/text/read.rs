//! Reading a term. The expected sort directs the reader, and every node goes through its steps.

use super::ParseError;
use super::scan::{Result, Scanner};
use crate::list::Variadic;
use crate::signature::{Builder, Constructor, SlotType, SortInfo, Value};
use crate::store::{Node, Sort, from_node, from_node_ref, into_node};
use crate::{ATerm, ATermList};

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
        reader.begin(ty)?;
        next = reader.next_argument()?;
    }
    let scanner = &mut reader.scanner;
    match (scanner.peek(), reader.values.pop()) {
        (None, Some(Value::Child(term))) => Ok(term),
        _ => Err(scanner.expected(scanner.position, "the end of the text")),
    }
}

#[derive(Clone, Copy)]
enum Form {
    Fixed(&'static Constructor),
    List(Variadic),
    /// A list whose last argument, which starts at `tail`, has to be what `empty()` returns.
    ListWithEnd {
        list: Variadic,
        tail: usize,
    },
    /// An `ATerm`, whose name is the value before its arguments.
    Application {
        is_quoted: bool,
    },
    /// A list as an `ATerm`.
    Bracketed,
}

/// An open bracket.
struct Open {
    form: Form,
    /// Where its arguments start among the values.
    first: usize,
    closer: u8,
}

struct Reader<'t> {
    scanner: Scanner<'t>,
    open: Vec<Open>,
    values: Vec<Value>,
}

impl Reader<'_> {
    /// Reads a whole value, or up to the bracket that opens its arguments.
    #[inline]
    fn begin(&mut self, ty: SlotType) -> Result<()> {
        let value = match ty {
            SlotType::Sort(sort) if sort == ATerm::sort_info() => return self.begin_aterm(),
            SlotType::Sort(sort) => return self.begin_term(sort),
            SlotType::String => Value::Child(Node::from_text(&self.scanner.string()?)),
            _ => Value::Scalar(self.scanner.scalar(ty)?),
        };
        self.values.push(value);
        Ok(())
    }

    #[inline]
    fn begin_term(&mut self, sort: &'static SortInfo) -> Result<()> {
        let start = self.scanner.position;
        let builder = sort
            .find(self.scanner.name())
            .filter(|_| sort != ATermList::sort_info());
        let form = match builder {
            Some(Builder::Fixed(constructor)) => Form::Fixed(constructor),
            Some(Builder::List(list)) => Form::List(list),
            None => return self.begin_bracket(sort, start),
        };
        match form {
            _ if self.scanner.eat(b'(') => self.push(form, b')'),
            Form::Fixed(constructor) if constructor.shape.slots() > 0 => {
                let what = format!("`(`, since {}", arity(constructor));
                return Err(self.scanner.expected(self.scanner.position, what));
            }
            _ => self.build(form, self.values.len())?,
        }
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
        let Some((name, is_quoted)) = self.scanner.untyped_name()? else {
            if self.scanner.eat(b'[') {
                self.push(Form::Bracketed, b']');
            } else {
                let number = self.scanner.untyped_number()?;
                self.values.push(Value::Child(into_node(number)));
            }
            return Ok(());
        };
        self.values.push(Value::Child(into_node(name)));
        let form = Form::Application { is_quoted };
        if !self.scanner.eat(b'(') {
            return self.build(form, self.values.len());
        }
        self.push(form, b')');
        Ok(())
    }

    #[inline]
    fn push(&mut self, form: Form, closer: u8) {
        self.open.push(Open {
            form,
            first: self.values.len(),
            closer,
        });
    }

    /// Closes the brackets that end here, and returns the type of the argument that comes next.
    #[inline]
    fn next_argument(&mut self) -> Result<Option<SlotType>> {
        while let Some(open) = self.open.last_mut() {
            let scanner = &mut self.scanner;
            let count = self.values.len() - open.first;
            let is_separated = count == 0 || scanner.eat(b',');
            let (next, may_close) = match open.form {
                Form::Fixed(constructor) => {
                    let next = constructor.slots().get(count).map(|slot| slot.ty);
                    (next, next.is_none())
                }
                Form::List(list) if count > 0 && is_separated && starts_end(list, scanner) => {
                    open.form = Form::ListWithEnd {
                        list,
                        tail: scanner.position,
                    };
                    (Some(list.list_type()), false)
                }
                Form::List(list) => (Some(list.element_type()), true),
                Form::ListWithEnd { .. } => (None, true),
                Form::Application { .. } | Form::Bracketed => {
                    (Some(SlotType::Sort(ATerm::sort_info())), true)
                }
            };
            if may_close && scanner.eat(open.closer) {
                let (form, first) = (open.form, open.first);
                self.open.pop();
                self.build(form, first)?;
            } else if is_separated && next.is_some() {
                return Ok(next);
            } else {
                let closer = char::from(open.closer);
                let what = match (open.form, next) {
                    (Form::Fixed(constructor), None) => {
                        format!("`)`, since {}", arity(constructor))
                    }
                    (Form::Fixed(constructor), _) => format!("`,`, since {}", arity(constructor)),
                    (_, None) => format!("`{closer}`"),
                    _ => format!("`,` or `{closer}`"),
                };
                return Err(scanner.expected(scanner.position, what));
            }
        }
        Ok(None)
    }

    /// Replaces the values from `first` on with their term.
    #[inline]
    fn build(&mut self, form: Form, mut first: usize) -> Result<()> {
        let mut data = self.values[first..].iter().map(Value::as_datum);
        let aterms = |data| from_node::<ATermList>(ATermList::CONS.variadic().collect(data));
        let term = match form {
            Form::Fixed(constructor) => constructor.build(data),
            Form::List(list) => list.collect(data),
            Form::ListWithEnd { list, tail } => {
                if !data.next_back().is_some_and(|end| list.ends_at(end.node())) {
                    return Err(self
                        .scanner
                        .expected(tail, format!("an element of `{}`", list.cons().name())));
                }
                list.collect(data)
            }
            Form::Application { is_quoted } => {
                first -= 1;
                let name = from_node_ref(self.values[first].as_datum().node());
                into_node(ATerm::apply(name, is_quoted, &aterms(data)))
            }
            Form::Bracketed => into_node(ATerm::from(aterms(data))),
        };
        self.values.truncate(first);
        self.values.push(Value::Child(term));
        Ok(())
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
    let is_in = |ty| matches!(ty, SlotType::Sort(sort) if sort.find(name).is_some());
    is_in(list.list_type()) && !is_in(list.element_type())
}

pub fn arity(constructor: &Constructor) -> String {
    let types: Vec<_> = constructor
        .slots()
        .iter()
        .map(|slot| slot.ty.name())
        .collect();
    match (constructor.text_name(), types.len()) {
        (name, 0) => format!("`{name}` takes no arguments"),
        (name, 1) => format!("`{name}` takes one {}", types[0]),
        (name, count) => format!("`{name}` takes {count} arguments ({})", types.join(", ")),
    }
}

pub fn describe(sort: &'static SortInfo) -> String {
    const SHOWN: usize = 12;
    if sort == ATermList::sort_info() {
        return "a list in `[` and `]`".to_owned();
    }
    let mut names: Vec<_> = sort
        .operators()
        .take(SHOWN + 1)
        .map(Builder::name)
        .collect();
    if let Some(last) = names.get_mut(SHOWN) {
        *last = "…";
    }
    format!(
        "an operator of the sort {} ({})",
        sort.name,
        names.join(", ")
    )
}
