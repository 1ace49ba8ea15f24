//! The blocks that are open, and the locals that they hold.

use crate::emit::code::Rust;
use crate::emit::scope::Scope;
use crate::emit::writer::Writer;
use crate::lower::tree::{Binding, Body, Function};
use crate::lower::value::{ValueId, Values};
use crate::model::Constructor;
use crate::sorted::SortedMap;
use crate::source::Span;
use crate::syntax::spelling;
use heck::ToSnakeCase;
use std::cell::Cell;
use std::collections::{HashMap, HashSet};

/// The parameter that counts nested tail calls. A slot's name has no leading underscore.
pub const DEPTH: &str = "_depth";
/// The parameter of steps that see a whole list.
pub const PIECES: &str = "_pieces";
/// The parameter that takes the pieces of a result.
pub const PARTS: &str = "_parts";

/// The names of the functions that steps call.
#[derive(Clone, Copy)]
pub struct Callees<'a> {
    pub hooks: &'a [String],
    pub tails: &'a SortedMap<Constructor, String>,
    /// The function itself, as it takes [`PARTS`].
    pub in_parts: &'a str,
}

/// A Rust expression for a value.
#[derive(Clone)]
pub struct Operand {
    pub text: String,
    pub form: Form,
    /// The stored type of an option, whose borrowed form is no reference.
    pub option: Option<String>,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Form {
    Copied,
    Reference,
    /// An owned local that others will use too.
    Shared,
    /// An owned value, for one use.
    Owned,
    /// The user's expression, owned or behind references, of this sort.
    Foreign(String),
}

impl Form {
    pub fn of(self, text: String) -> Operand {
        Operand {
            text,
            form: self,
            option: None,
        }
    }
}

impl Operand {
    /// As a reference, or a scalar.
    pub fn borrow(&self) -> String {
        match &self.form {
            Form::Copied | Form::Reference => self.text.clone(),
            Form::Shared | Form::Owned if self.option.is_some() => {
                format!("rt::borrowed(&{})", self.text)
            }
            Form::Shared | Form::Owned => format!("&{}", self.text),
            Form::Foreign(ty) => format!("rt::lend::<{ty}>(&{})", self.text),
        }
    }

    pub fn own(&self) -> String {
        if let (Form::Reference, Some(ty)) = (&self.form, &self.option) {
            return format!("rt::kept::<{ty}>({})", self.text);
        }
        match &self.form {
            Form::Copied | Form::Owned => self.text.clone(),
            Form::Reference | Form::Shared => format!("{}.clone()", self.text),
            Form::Foreign(_) => format!("{}.clone()", self.borrow()),
        }
    }

    /// For a slot of a raw node, which takes over an owned value's count.
    pub fn pass(&self) -> String {
        match self.form {
            Form::Owned => self.text.clone(),
            _ => self.borrow(),
        }
    }
}

/// A rule, as its mark shows it.
#[derive(Clone)]
pub struct Described {
    pub span: Span,
    pub text: String,
}

/// What ends with a block.
#[derive(Default)]
pub struct Frame {
    locals: Vec<String>,
    /// The values that it names, each with what stood for it before.
    values: Vec<(ValueId, Option<Operand>)>,
    pub is_loop: bool,
    /// Its label, if it holds a run of tests that leave it when they fail.
    pub exit: Option<String>,
}

pub struct Printer<'a> {
    pub rust: Rust<'a>,
    pub scope: &'a Scope<'a>,
    pub values: &'a Values<'a>,
    /// None inside the user's code.
    pub body: Option<&'a Body<'a>>,
    pub function: Option<(&'a Function<'a>, Callees<'a>)>,
    pub out: Writer,
    pub frames: Vec<Frame>,
    pub named: HashMap<ValueId, Operand>,
    locals: HashSet<String>,
    /// The names that the next test or loop binds.
    coming: Vec<(Option<ValueId>, String)>,
    /// For each search that is being written, what stands before and after the values of a `Yield`.
    pub yields: Vec<[String; 2]>,
    /// How many closures of [`Statement::Apart`](crate::lower::tree::Statement::Apart) are open.
    pub apart: usize,
    /// The rule on a whole list whose searches are being written.
    pub searching: Option<Described>,
    /// Whether any has been printed. Its lines are never broken.
    pub has_user_code: Cell<bool>,
}

impl<'a> Printer<'a> {
    pub fn new(rust: Rust<'a>, body: Option<&'a Body<'a>>, depth: usize) -> Self {
        let (named, locals, coming, yields) = Default::default();
        Self {
            rust,
            scope: rust.scope,
            values: &rust.scope.module.values,
            body,
            function: None,
            out: Writer::at(depth),
            frames: vec![Frame::default()],
            named,
            locals,
            coming,
            yields,
            apart: 0,
            searching: None,
            has_user_code: Cell::new(false),
        }
    }

    pub fn line(&mut self, line: &str) {
        // A theory's neutral puts the user's Rust in a function of steps.
        match self.body.is_none() || self.has_user_code.get() {
            true => self.out.verbatim(line),
            false => self.out.line(line),
        }
    }

    pub fn current(&self) -> (&'a Function<'a>, Callees<'a>) {
        self.function.expect("steps are written in a function")
    }

    pub fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("the outermost stays open")
    }

    /// Opens a block in which the coming names are bound.
    pub fn open(&mut self, head: &str) {
        self.line(format!("{head} {{").trim_start());
        self.out.enter();
        self.frames.push(Frame::default());
        self.adopt();
    }

    /// Binds the coming names in the current block.
    pub fn adopt(&mut self) {
        for (value, name) in std::mem::take(&mut self.coming) {
            self.frame().locals.push(name.clone());
            value
                .into_iter()
                .for_each(|value| self.name(value, self.lent(value).of(name.clone())));
        }
    }

    /// The form of a value that is not owned.
    pub fn lent(&self, value: ValueId) -> Form {
        match self.values.is_copied(value) {
            true => Form::Copied,
            false => Form::Reference,
        }
    }

    pub fn name(&mut self, value: ValueId, operand: Operand) {
        let before = self.named.insert(value, operand);
        self.frame().values.push((value, before));
    }

    pub fn forget_frame(&mut self) {
        let frame = self.frames.pop().unwrap_or_default();
        frame
            .locals
            .iter()
            .for_each(|local| _ = self.locals.remove(local));
        for (value, before) in frame.values.into_iter().rev() {
            self.named.remove(&value);
            self.named.extend(before.map(|before| (value, before)));
        }
    }

    pub fn close_with(&mut self, line: &str) {
        self.forget_frame();
        self.out.leave(line);
    }

    /// Runs `write`, and then closes the blocks that it opened.
    pub fn nested(&mut self, write: impl FnOnce(&mut Self)) {
        let depth = self.frames.len();
        write(self);
        while self.frames.len() > depth {
            self.close_with("}");
        }
    }

    pub fn parameter(&mut self, value: ValueId, name: &str) {
        self.locals.insert(name.to_owned());
        self.name(value, self.lent(value).of(name.to_owned()));
    }

    /// A name that hides none in scope, for the next test or loop to bind.
    pub fn reserve(&mut self, value: Option<ValueId>, hint: &str) -> String {
        let is_plain = hint.bytes().all(|byte| byte.is_ascii_lowercase());
        let stem = if is_plain {
            hint
        } else {
            &hint.to_snake_case()
        };
        let stem = match self.body {
            None => format!("__{stem}"),
            Some(_) if stem.starts_with(char::is_numeric) => format!("x{stem}"),
            Some(_) => spelling::local(stem),
        };
        // Starting from the count keeps a long run of one hint from trying every number again.
        let first = Some(self.locals.len())
            .filter(|&count| count > 16)
            .unwrap_or(2);
        let numbered = (first..).map(|number| format!("{}_{number}", stem.trim_end_matches('_')));
        let mut names = [stem.clone()].into_iter().chain(numbered);
        let name = names
            .find(|name| self.locals.insert(name.clone()))
            .unwrap_or_default();
        self.coming.push((value, name.clone()));
        name
    }

    pub fn bind(&mut self, binding: &Binding<'_>) -> String {
        self.reserve(Some(binding.value), binding.hint)
    }

    /// A name for a `let` in the current block.
    pub fn fresh(&mut self, hint: &str) -> String {
        let name = self.reserve(None, hint);
        self.adopt();
        name
    }
}
