//! Reading and writing TAF.
//!
//! No abbreviation is ever declared. When a subterm ends, writer and reader both give it the next
//! number if it has none and its text, as written, is longer than that abbreviation would be.

use super::bracket::Bracket;
use super::literal;
use super::scan::{Result, Scanner};
use crate::generic::any::{AnyMap, convert_aterm};
use crate::sort::{Sort, SortInfo};
use crate::steps::list::Allowance;
use crate::store::{Node, into_node};
use crate::{ATerm, ATermList, ATermView, ListIter, Term};
use std::fmt::Write;

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

#[derive(Default)]
struct Abbreviations {
    terms: Vec<ATerm>,
    numbers: AnyMap<usize>,
}

impl Abbreviations {
    fn offer(&mut self, term: &ATerm, written_bytes: usize) {
        let number = self.terms.len();
        if written_bytes > 1 + digit_count(number) && self.numbers.get(term.as_any()).is_none() {
            self.numbers.insert(term.as_any(), number);
            self.terms.push(term.clone());
        }
    }
}

fn digit_count(number: usize) -> usize {
    number.max(1).ilog(DIGITS.len()) as usize + 1
}

enum Task<'a> {
    Term(&'a ATerm),
    /// The elements of a list after its first.
    Others(ListIter<'a, ATerm>),
    /// Elements with their brackets.
    Enclosed(Bracket, &'a ATermList),
    Close(Bracket),
    /// A term has ended, which started at this byte.
    Offer(&'a ATerm, usize),
}

pub fn write_taf(root: &ATerm) -> String {
    let (mut out, mut known) = (String::from("!"), Abbreviations::default());
    let mut tasks = vec![Task::Term(root)];
    while let Some(task) = tasks.pop() {
        match task {
            Task::Term(term) => match known.numbers.get(term.as_any()) {
                Some(&number) => write_abbreviation(&mut out, number),
                None => {
                    tasks.push(Task::Offer(term, out.len()));
                    write_head(&mut out, term, &mut tasks);
                }
            },
            Task::Others(mut others) => {
                if let Some(next) = others.next() {
                    out.push(',');
                    tasks.extend([Task::Others(others), Task::Term(next)]);
                }
            }
            Task::Enclosed(bracket, elements) => {
                out.push(bracket.pair()[0].into());
                tasks.push(Task::Close(bracket));
                if let Some((first, others)) = elements.view().split_first() {
                    tasks.extend([Task::Others(others.iter()), Task::Term(first)]);
                }
            }
            Task::Close(bracket) => out.push(bracket.pair()[1].into()),
            Task::Offer(term, start) => known.offer(term, out.len() - start),
        }
    }
    out
}

fn write_abbreviation(out: &mut String, number: usize) {
    out.push('#');
    let places = (0..digit_count(number)).rev();
    out.extend(places.map(|place| char::from(DIGITS[(number >> (6 * place)) % 64])));
}

/// Writes the start of a term, and leaves the rest as tasks.
fn write_head<'a>(out: &mut String, term: &'a ATerm, tasks: &mut Vec<Task<'a>>) {
    match term.view() {
        ATermView::Application {
            name,
            is_quoted,
            arguments,
        } => {
            if is_quoted {
                literal::quoted_as_in_c(out, name);
            } else {
                out.push_str(name);
            }
            if !arguments.view().is_empty() {
                tasks.push(Task::Enclosed(Bracket::Arguments { is_quoted }, arguments));
            }
        }
        ATermView::List(elements) => tasks.push(Task::Enclosed(Bracket::List, elements)),
        ATermView::Tuple(elements) => tasks.push(Task::Enclosed(Bracket::Tuple, elements)),
        ATermView::Placeholder(kind) => {
            out.push('<');
            tasks.extend([Task::Close(Bracket::Placeholder), Task::Term(kind)]);
        }
        // As in the C library, the bare term neither uses an abbreviation nor gets one.
        ATermView::Annotated { term, annotations } => {
            tasks.push(Task::Enclosed(Bracket::Annotations, annotations));
            write_head(out, term, tasks);
        }
        ATermView::Int(_) | ATermView::Long(_) | ATermView::Real(_) => {
            let _ = write!(out, "{term}");
        }
    }
}

pub fn is_taf(text: &str) -> bool {
    Scanner::new(text).eat(b'!')
}

pub fn read_taf(sort: &'static SortInfo, text: &str) -> Result<Node> {
    let mut scanner = Scanner::new(text);
    if !scanner.eat(b'!') {
        return Err(scanner.expected(scanner.position, "`!`, which starts TAF"));
    }
    let start = scanner.position;
    let reader = Reader {
        scanner: &mut scanner,
        known: Abbreviations::default(),
        open: Vec::new(),
        arguments: Vec::new(),
        is_untyped: sort == ATerm::sort_info(),
    };
    let term = reader.read()?;
    if scanner.peek().is_some() {
        return Err(scanner.expected(scanner.position, "the end of the text"));
    }
    convert_aterm(sort, &term, Allowance::for_input(text.len())).or_else(|misfit| {
        scanner.position = start;
        descend(&mut scanner, &misfit.position)?;
        Err(scanner.error(scanner.position, misfit.message))
    })
}

/// An open bracket.
struct Open {
    bracket: Bracket,
    /// Where its term starts.
    start: usize,
    head: Option<Node>,
    first_argument: usize,
}

struct Reader<'s, 't> {
    scanner: &'s mut Scanner<'t>,
    known: Abbreviations,
    open: Vec<Open>,
    arguments: Vec<ATerm>,
    /// Whether the whole term may have annotations.
    is_untyped: bool,
}

/// A term that has just been read.
struct Ended {
    term: ATerm,
    start: usize,
    takes_annotations: bool,
}

impl Reader<'_, '_> {
    fn read(mut self) -> Result<ATerm> {
        let mut ended = self.begin()?;
        loop {
            let Some(Ended {
                term,
                start,
                takes_annotations,
            }) = ended
            else {
                ended = self.advance()?;
                continue;
            };
            let is_root = self.open.is_empty();
            if takes_annotations && (self.is_untyped || !is_root) && self.scanner.eat(b'{') {
                ended = self.push(Bracket::Annotations, start, Some(into_node(term)));
                continue;
            }
            // As in the C library, the blanks after a term count towards its length.
            self.scanner.peek();
            self.known.offer(&term, self.scanner.position - start);
            if is_root {
                return Ok(term);
            }
            self.arguments.push(term);
            ended = None;
        }
    }

    /// Reads a term, or up to its opening bracket.
    fn begin(&mut self) -> Result<Option<Ended>> {
        let (first, start) = (self.scanner.peek(), self.scanner.position);
        let term = if let Some((name, is_quoted)) = self.scanner.untyped_name()? {
            if self.scanner.eat(b'(') {
                let bracket = Bracket::Arguments { is_quoted };
                return Ok(self.push(bracket, start, Some(into_node(name))));
            }
            ATerm::apply(&name, is_quoted, &ATermList::default())
        } else if let Some(bracket) = Bracket::eat(self.scanner) {
            return Ok(self.push(bracket, start, None));
        } else if first == Some(b'#') {
            read_abbreviation(self.scanner, &self.known)?
        } else {
            self.scanner.untyped_number()?
        };
        Ok(Some(Ended {
            term,
            start,
            takes_annotations: first != Some(b'#'),
        }))
    }

    fn push(&mut self, bracket: Bracket, start: usize, head: Option<Node>) -> Option<Ended> {
        self.open.push(Open {
            bracket,
            start,
            head,
            first_argument: self.arguments.len(),
        });
        None
    }

    /// Closes the innermost bracket, or begins its next argument.
    fn advance(&mut self) -> Result<Option<Ended>> {
        let open = self.open.last().expect("a bracket is open");
        let is_first = self.arguments.len() == open.first_argument;
        let (holds_one, closer) = (open.bracket == Bracket::Placeholder, open.bracket.pair()[1]);
        if !(holds_one && is_first) && self.scanner.eat(closer) {
            let contents = self.arguments.drain(open.first_argument..).collect();
            let ended = Ended {
                term: open.bracket.build(open.head.as_ref(), contents),
                start: open.start,
                takes_annotations: open.bracket != Bracket::Annotations,
            };
            self.open.pop();
            return Ok(Some(ended));
        }
        if is_first || !holds_one && self.scanner.eat(b',') {
            return self.begin();
        }
        let comma = if holds_one { "" } else { "`,` or " };
        let what = format!("{comma}`{}`", char::from(closer));
        Err(self.scanner.expected(self.scanner.position, what))
    }
}

fn read_abbreviation(scanner: &mut Scanner<'_>, known: &Abbreviations) -> Result<ATerm> {
    let start = scanner.position;
    scanner.position += 1;
    let digits = scanner.take_while(|byte| DIGITS.contains(&byte));
    let number = digits.bytes().try_fold(0_usize, |number, digit| {
        Some(number.checked_mul(DIGITS.len())? + DIGITS.iter().position(|&d| d == digit)?)
    });
    let term = number.and_then(|number| known.terms.get(number));
    term.filter(|_| !digits.is_empty()).cloned().ok_or_else(|| {
        scanner.error(
            start,
            format!("`#{digits:.20}` abbreviates no earlier term"),
        )
    })
}

/// Moves through well-formed text to the subterm at `position`, or to an abbreviation that holds it.
fn descend(scanner: &mut Scanner<'_>, position: &[usize]) -> Result<()> {
    for &index in position {
        if scanner.peek() == Some(b'#') {
            break;
        }
        scanner.untyped_name()?;
        let (mut depth, mut commas) = (0, 0);
        while depth == 0 || commas < index {
            match scanner.peek() {
                Some(b'"') => {
                    scanner.string()?;
                    continue;
                }
                Some(b'(' | b'[' | b'{' | b'<') => depth += 1,
                Some(b')' | b']' | b'}' | b'>') => depth -= 1,
                Some(b',') if depth == 1 => commas += 1,
                Some(_) => {}
                None => return Ok(()),
            }
            scanner.position += 1;
        }
    }
    scanner.peek();
    Ok(())
}
