//! The user's Rust, with `%match` and backquotes compiled.
//!
//! Each line keeps its text and ends in a comment that names its place, so that rustc's excerpt of
//! a mistake leads to the `.gom` file.

use super::scope::Scope;
use super::writer::LITERAL_BREAK;
use crate::model::{Code, Family, Fragment, QuoteId, Quoted, Term, Type};
use crate::source::Span;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Make,
    /// A `make` hook that assigns to its parameters. It gives `Ok` of a term, or `Err` of them.
    Assign,
    Before,
    After,
}

/// The block that a `return` in a before hook leaves.
pub const BEFORE_LABEL: &str = "'__hook";

/// Prints the user's code.
#[derive(Clone, Copy)]
pub struct Rust<'a> {
    pub scope: &'a Scope<'a>,
    /// That of the hook that the code is in.
    pub role: Option<Role>,
    /// How many `%match` and backquotes are around it.
    pub nesting: usize,
    /// Prints Gom inside it, which may hold Rust in turn.
    pub quote: fn(Self, QuoteId) -> String,
}

impl Rust<'_> {
    /// A hook's body.
    pub fn block(self, code: &Code) -> String {
        match &*self.statements(code) {
            "" => "{}".to_owned(),
            statements => format!("{{\n    {}\n}}", indent(statements, "    ")),
        }
    }

    /// Code that stands on lines of its own, at no indentation.
    pub fn statements(self, code: &Code) -> String {
        let mut lines = Lines::of(self, code);
        lines.end_line();
        dedent(&lines.text)
    }

    /// Code that stands inside a line of ours.
    pub fn expression(self, code: &Code) -> String {
        let lines = Lines::of(Self { role: None, ..self }, code);
        let text = lines.text.trim();
        let may_end_in_comment = text.rsplit('\n').next().is_some_and(|l| l.contains("//"));
        format!("{text}{}", if may_end_in_comment { "\n" } else { "" })
    }
}

/// Indents every line but the first.
fn indent(text: &str, margin: &str) -> String {
    let mut lines = text.split('\n');
    let first = lines.next().unwrap_or_default().to_owned();
    lines.fold(first, |text, line| {
        text + "\n" + if line.is_empty() { "" } else { margin } + line
    })
}

fn margin(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}

/// Removes the common margin. The first line follows a brace, so its own does not count.
fn dedent(text: &str) -> String {
    let (first, rest) = text.split_once('\n').unwrap_or((text, ""));
    let filled = rest.split('\n').filter(|line| !line.trim().is_empty());
    let common = filled.map(|line| margin(line).len()).min().unwrap_or(0);
    let rest = rest.split('\n').map(|line| {
        if line.trim().is_empty() {
            ""
        } else {
            &line[common..]
        }
    });
    std::iter::once(first.trim_start())
        .chain(rest)
        .collect::<Vec<_>>()
        .join("\n")
        .trim_matches('\n')
        .to_owned()
}

struct Lines<'a> {
    scope: &'a Scope<'a>,
    rust: Rust<'a>,
    text: String,
    /// The source that no fragment has been traced to yet.
    rest: Span,
    /// Where the current line's code starts, if it has any.
    place: Option<Span>,
    open_comments: usize,
}

impl<'a> Lines<'a> {
    fn of(rust: Rust<'a>, code: &Code) -> Self {
        rust.scope.note_user_code();
        let mut lines = Self {
            scope: rust.scope,
            rust,
            text: String::new(),
            rest: code.span,
            place: None,
            open_comments: 0,
        };
        lines.fragments(code);
        lines
    }

    /// Whether the code is one backquote term, and so is owned.
    fn is_built(&self, code: &Code) -> bool {
        !matches!(
            self.scope.program.lone_term(code),
            None | Some(Term::Host(_))
        )
    }

    fn current_line(&self) -> &str {
        self.text.rsplit('\n').next().unwrap_or_default()
    }

    fn skip_to(&mut self, offset: u32) {
        self.rest.start = offset.clamp(self.rest.start, self.rest.end);
    }

    /// Moves to where `text` stands in the source.
    fn find(&mut self, text: &str) {
        let skipped = self.scope.sources.text(self.rest).find(text).unwrap_or(0);
        self.skip_to(self.rest.start + skipped as u32);
    }

    /// Moves past `text`, if it is next in the source.
    fn pass(&mut self, text: &str) {
        if self.scope.sources.text(self.rest).starts_with(text) {
            self.skip_to(self.rest.start + text.len() as u32);
        }
    }

    fn fragments(&mut self, code: &Code) {
        for fragment in &code.fragments {
            match fragment {
                Fragment::Text(text) => self.user_text(text),
                Fragment::Verbatim(text) => {
                    self.find(text);
                    self.pass(text);
                    self.text.extend(
                        text.chars()
                            .map(|c| if c == '\n' { LITERAL_BREAK } else { c }),
                    );
                }
                Fragment::Inserted(text) => self.text += text,
                Fragment::Leave => self.text.extend(["break ", BEFORE_LABEL]),
                Fragment::Quote(id) => {
                    let compiled = (self.rust.quote)(self.rust, *id);
                    if let Quoted::Match(statement) = &self.scope.program[*id].quoted {
                        self.text += &indent(&compiled, margin(self.current_line()));
                        self.place = None;
                        self.skip_to(statement.arms.last().map_or(0, |arm| arm.body.span.end));
                    } else {
                        self.place.get_or_insert(self.rest);
                        self.text += &compiled;
                    }
                }
                Fragment::Returned(value) => {
                    let is_make = self.rust.role == Some(Role::Make);
                    let (variant, own) =
                        (if is_make { "Some(" } else { "Ok(" }, "rt::own::<Self>(");
                    match self.is_built(value) {
                        true => self.wrap(variant, value, ")"),
                        false => self.wrap(&format!("{variant}{own}"), value, "))"),
                    }
                }
                Fragment::Assigned(ty, value) => self.assigned(*ty, value),
                Fragment::Outcome(value) if self.rust.role == Some(Role::Assign) => self.wrap(
                    "if let Some(__term) = rt::outcome::<Self>(&(",
                    value,
                    ")) { return Ok(__term); }",
                ),
                Fragment::Outcome(value) => self.wrap("return rt::outcome::<Self>(", value, ")"),
            }
        }
    }

    /// A value for a parameter that the hook owns, in the form that it owns it in.
    fn assigned(&mut self, ty: Type, value: &Code) {
        let stored = self.scope.stored(ty);
        let own = match ty.family() {
            Family::Term => format!("rt::own::<{stored}>("),
            Family::Scope => {
                let pattern = self.scope.stored(self.scope.program.held(ty));
                format!("rt::own::<{pattern}>(")
            }
            _ if self.scope.program.as_atom(ty).is_some() => format!("rt::slot::<{stored}, _>("),
            Family::Text => "rt::own_text(".to_owned(),
            Family::Option if self.scope.sources.text(value.span) == "None" => {
                return self.wrap("", value, "");
            }
            Family::Option => return self.wrap(&format!("rt::slot::<{stored}, _>("), value, ")"),
            _ => {
                return self.wrap(
                    &format!("(*rt::slot::<{stored}, _>("),
                    value,
                    ")).to_owned()",
                );
            }
        };
        match self.is_built(value) {
            true => self.wrap(&own, value, ")"),
            // The value may be another parameter, which must not move away.
            false => self.wrap(&format!("{own}&("), value, "))"),
        }
    }

    fn wrap(&mut self, before: &str, code: &Code, after: &str) {
        self.skip_to(code.span.start);
        self.place.get_or_insert(self.rest);
        self.text.push_str(before);
        self.fragments(code);
        self.text.push_str(after);
        self.skip_to(code.span.end);
    }

    fn user_text(&mut self, text: &str) {
        self.find(text);
        for piece in text.split_inclusive('\n') {
            if piece.contains(char::is_alphanumeric) {
                self.place.get_or_insert(self.rest);
            }
            self.pass(piece);
            self.text.push_str(piece.trim_end_matches('\n'));
            if piece.ends_with('\n') {
                self.end_line();
                self.text.push('\n');
            }
        }
    }

    /// Adds the line's place, unless that would make it part of a doc comment.
    fn end_line(&mut self) {
        let line = self.current_line();
        let is_comment = line.trim_start().starts_with("//");
        let (opened, closed) = (line.matches("/**").count(), line.matches("*/").count());
        self.open_comments = (self.open_comments + opened).saturating_sub(closed);
        self.text
            .truncate(self.text.trim_end_matches([' ', '\t']).len());
        if let Some(place) = self
            .place
            .take()
            .filter(|_| !is_comment && self.open_comments == 0)
        {
            self.text.extend([" // ", &self.scope.location(place)]);
        }
    }
}
