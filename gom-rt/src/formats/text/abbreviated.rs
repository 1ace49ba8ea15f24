//! Reading and writing TAF.
//!
//! No abbreviation is ever declared. When a subterm ends, writer and reader both give it the next
//! number if it has none and its text, as written, is longer than that abbreviation would be.

use super::scan::{Result, Scanner};
use crate::generic::any::{TermMap, convert_aterm};
use crate::sort::SortInfo;
use crate::steps::list::Allowance;
use crate::store::{Node, Str};
use crate::{ATerm, ATermList, ATermView, Term};
use std::fmt::Write;

const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

#[derive(Default)]
struct Abbreviations {
    terms: Vec<ATerm>,
    numbers: TermMap<usize>,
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

pub fn write_taf(root: &ATerm) -> String {
    let (mut out, mut known, mut open) = (String::from("!"), Abbreviations::default(), Vec::new());
    let mut next = Some(root);
    while let Some(term) = next.take() {
        let start = out.len();
        if let Some(&number) = known.numbers.get(term.as_any()) {
            out.push('#');
            let places = (0..digit_count(number)).rev();
            out.extend(places.map(|place| char::from(DIGITS[(number >> (6 * place)) % 64])));
        } else if let Some((arguments, closer)) = write_head(&mut out, term) {
            open.push((term, start, arguments.iter(), closer));
        } else {
            known.offer(term, out.len() - start);
        }
        let mut is_first = open.last().is_some_and(|&(_, opened, ..)| opened == start);
        while let Some((term, start, arguments, closer)) = open.last_mut() {
            next = arguments.next();
            if next.is_some() {
                out.extend((!is_first).then_some(','));
                break;
            }
            out.push(*closer);
            known.offer(term, out.len() - *start);
            open.pop();
            is_first = false;
        }
    }
    out
}

/// Writes a term up to its opening bracket, if it has one, and returns what that holds.
fn write_head<'a>(out: &mut String, term: &'a ATerm) -> Option<(&'a ATermList, char)> {
    match term.view() {
        ATermView::List(elements) => {
            out.push('[');
            Some((elements, ']'))
        }
        ATermView::Application {
            name,
            is_quoted,
            arguments,
        } => {
            if is_quoted {
                write_quoted(out, name);
            } else {
                out.push_str(name);
            }
            arguments.view().first()?;
            out.push('(');
            Some((arguments, ')'))
        }
        _ => {
            let _ = write!(out, "{term}");
            None
        }
    }
}

/// The C library knows only these escapes, and would read `\b` as `b`.
fn write_quoted(out: &mut String, text: &str) {
    out.push('"');
    for character in text.chars() {
        match character {
            '\n' | '\r' | '\t' | '\\' | '"' => out.extend(character.escape_default()),
            _ => out.push(character),
        }
    }
    out.push('"');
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
    let term = read_term(&mut scanner)?;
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
    start: usize,
    /// With whether it is quoted. A list has none.
    name: Option<(Str, bool)>,
    first_argument: usize,
}

fn read_term(scanner: &mut Scanner<'_>) -> Result<ATerm> {
    let (mut known, mut open, mut arguments) = (Abbreviations::default(), Vec::new(), Vec::new());
    loop {
        let (first, start) = (scanner.peek(), scanner.position);
        let name = scanner.untyped_name()?;
        let mut term = match name {
            _ if scanner.eat(if name.is_some() { b'(' } else { b'[' }) => {
                let first_argument = arguments.len();
                open.push(Open {
                    start,
                    name,
                    first_argument,
                });
                None
            }
            Some((name, is_quoted)) => Some(ATerm::apply(&name, is_quoted, &ATermList::default())),
            None if first == Some(b'#') => Some(read_abbreviation(scanner, &known)?),
            None => Some(scanner.untyped_number()?),
        };
        let mut start = start;
        loop {
            let is_after_term = term.is_some();
            if let Some(term) = term {
                // As in the C library, the blanks after a term count towards its length.
                scanner.peek();
                known.offer(&term, scanner.position - start);
                if open.is_empty() {
                    return Ok(term);
                }
                arguments.push(term);
            }
            let innermost = open.last().expect("a bracket is open");
            let closer = if innermost.name.is_some() { b')' } else { b']' };
            if !scanner.eat(closer) {
                if is_after_term && !scanner.eat(b',') {
                    let what = format!("`,` or `{}`", char::from(closer));
                    return Err(scanner.expected(scanner.position, what));
                }
                break;
            }
            let list: ATermList = arguments.drain(innermost.first_argument..).collect();
            start = innermost.start;
            term = Some(match &innermost.name {
                Some((name, is_quoted)) => ATerm::apply(name, *is_quoted, &list),
                None => list.into(),
            });
            open.pop();
        }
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
                Some(b'(' | b'[') => depth += 1,
                Some(b')' | b']') => depth -= 1,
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
