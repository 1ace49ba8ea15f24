//! How the code in one generated file names things.

use super::Options;
use super::body::Values;
use super::syntax::{self, Passing, passing};
use crate::model::{
    Builtin, Constructor, ModuleId, OperatorId, Program, SortId, Step, Steps, Type,
};
use crate::names::Names;
use crate::source::{Sources, Span};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeSet, HashMap};

#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub program: &'a Program,
    pub sources: &'a Sources,
    pub options: &'a Options,
    pub names: &'a Names,
}

/// What the files of one module share.
pub struct Shared<'a> {
    pub id: ModuleId,
    pub values: RefCell<Values<'a>>,
    /// How many of its functions and of the types that it sees have each name. A `use` brings both.
    name_counts: HashMap<&'a str, usize>,
}

impl<'a> Shared<'a> {
    pub fn new(input: Input<'a>, id: ModuleId) -> Self {
        let mut name_counts = HashMap::new();
        for &module in input.program[id].imports.iter().chain([&id]) {
            for names in input.program[module]
                .sorts
                .iter()
                .map(|&sort| input.names.sort(sort))
            {
                for name in [&names.ty, &names.view] {
                    *name_counts.entry(name.as_str()).or_default() += 1;
                }
            }
        }
        for operator in input.program.operators_of(id) {
            *name_counts
                .entry(&input.names.operator(operator).function)
                .or_default() += 1;
        }
        Self {
            id,
            values: RefCell::default(),
            name_counts,
        }
    }
}

pub struct Scope<'a, 'm> {
    pub program: &'a Program,
    pub sources: &'a Sources,
    pub names: &'a Names,
    pub module: &'m Shared<'a>,
    /// The sort whose file this is, unless it is the module's own file.
    home: Option<SortId>,
    /// The path from this file to its Gom module.
    pub up: &'static str,
    /// The sorts of other files that this one names without a path.
    imported: RefCell<BTreeSet<SortId>>,
    has_user_code: Cell<bool>,
}

/// How a constructor is called from its own module.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Call {
    /// It has no steps.
    Raw,
    /// Its only step is a theory, which gom-rt runs.
    Theory,
    /// Through its function of steps.
    Steps,
}

/// Where a theory stands among the steps. gom-rt's type of the same name says what each allows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Alone,
    First,
    Later,
}

impl<'a, 'm> Scope<'a, 'm> {
    pub fn new(input: Input<'a>, module: &'m Shared<'a>, home: Option<SortId>) -> Self {
        let Input {
            program,
            sources,
            names,
            ..
        } = input;
        Self {
            program,
            sources,
            names,
            module,
            home,
            up: if home.is_some() { "super::" } else { "" },
            imported: RefCell::default(),
            has_user_code: Cell::new(false),
        }
    }

    pub fn module_path(&self, id: ModuleId) -> String {
        match &self.program[id].external_path {
            Some(path) => path.clone(),
            None if id == self.module.id && self.home.is_some() => "super".to_owned(),
            None => format!("{}super::{}", self.up, self.names.module(id).rust),
        }
    }

    /// Notes that the file holds Rust from the `.gom` file, which may name anything in the module.
    pub fn note_user_code(&self) {
        self.has_user_code.set(true);
    }

    /// The `use` lines for the code written so far. A glob in each file would take rustc quadratic
    /// time and memory.
    pub fn imports(&self) -> Vec<String> {
        let has_glob = self.home.is_some() && self.has_user_code.get();
        let line = |&id: &SortId| {
            format!(
                "use {}::{};",
                self.module_path(self.program[id].module),
                self.names.sort(id).ty
            )
        };
        let imported = self.imported.borrow();
        let needed =
            (imported.iter()).filter(|&&id| !has_glob || self.program[id].module != self.module.id);
        needed
            .map(line)
            .chain(has_glob.then(|| "use super::*;".to_owned()))
            .collect()
    }

    pub fn sort(&self, id: SortId) -> String {
        let (name, module) = (&self.names.sort(id).ty, self.program[id].module);
        if self
            .home
            .map_or(module != self.module.id, |home| home != id)
        {
            if self.module.name_counts.get(name.as_str()) != Some(&1) {
                return format!("{}::{name}", self.module_path(module));
            }
            self.imported.borrow_mut().insert(id);
        }
        name.clone()
    }

    /// A name from the prelude, with its path if a sort hides it.
    pub fn prelude(&self, path: &'static str) -> &'static str {
        let name = path.rsplit("::").next().unwrap_or(path);
        if self.module.name_counts.contains_key(name) {
            path
        } else {
            name
        }
    }

    pub fn option(&self, ty: &str) -> String {
        format!("{}<{ty}>", self.prelude("::core::option::Option"))
    }

    /// The type that a slot holds.
    pub fn stored(&self, ty: Type) -> String {
        let builtin = match ty {
            Type::Sort(id) => return self.sort(id),
            Type::Builtin(builtin) => builtin,
        };
        let name = match builtin {
            Builtin::Int => "i32",
            Builtin::Long => "i64",
            Builtin::Char => "char",
            Builtin::Boolean => "bool",
            Builtin::Float => "f32",
            Builtin::Double => "f64",
            Builtin::String => "rt::Str",
            Builtin::ATerm => "rt::ATerm",
            Builtin::ATermList => "rt::ATermList",
        };
        name.to_owned()
    }

    /// The type that steps take.
    pub fn borrowed(&self, ty: Type) -> String {
        if passing(ty) == Passing::Scalar {
            self.stored(ty)
        } else {
            format!("&{}", self.stored(ty))
        }
    }

    /// The type that users read. `lifetime` is empty, or ends in a space.
    pub fn exposed(&self, ty: Type, lifetime: &str) -> String {
        match passing(ty) {
            Passing::Scalar => self.stored(ty),
            Passing::Text => format!("&{lifetime}str"),
            Passing::Term => format!("&{lifetime}{}", self.stored(ty)),
        }
    }

    /// The type that users pass.
    pub fn parameter(&self, ty: Type) -> String {
        match passing(ty) {
            Passing::Term => format!("impl rt::Arg<{}>", self.stored(ty)),
            Passing::Scalar | Passing::Text => self.exposed(ty, ""),
        }
    }

    pub fn sort_of(&self, constructor: Constructor) -> SortId {
        self.program[constructor.operator()].sort
    }

    /// The constant that matches `constructor`.
    pub fn op(&self, constructor: Constructor) -> String {
        format!(
            "{}::{}",
            self.sort(self.sort_of(constructor)),
            self.names.constructor(constructor).constant
        )
    }

    pub fn is_own(&self, constructor: Constructor) -> bool {
        self.program[self.sort_of(constructor)].module == self.module.id
    }

    pub fn call(&self, constructor: Constructor) -> Call {
        let steps = self.program.steps(constructor);
        match constructor {
            _ if !is_wrapped(steps) && steps.main.is_empty() => Call::Raw,
            Constructor::Cons(id) if self.theory_place(id) == Place::Alone => Call::Theory,
            _ => Call::Steps,
        }
    }

    pub fn theory_place(&self, id: OperatorId) -> Place {
        let (insert, empty) = (&self.program[id].make, &self.program[id].make_empty);
        let [Step::Theory(theory), others @ ..] = &insert.main[..] else {
            return Place::Later;
        };
        let is_empty_plain = match &empty.main[..] {
            [] => theory.neutral.is_none(),
            [Step::Neutral(neutral)] => theory.neutral.as_ref() == Some(neutral),
            _ => false,
        };
        match others {
            _ if !is_empty_plain || is_wrapped(insert) || is_wrapped(empty) => Place::Later,
            [] => Place::Alone,
            _ => Place::First,
        }
    }

    /// The node of `arguments`, with no step run.
    pub fn real_make<T: AsRef<str>>(&self, constructor: Constructor, arguments: &[T]) -> String {
        let sort = self.sort(self.sort_of(constructor));
        format!(
            "{sort}::real_make({}, {})",
            self.op(constructor),
            syntax::slots(arguments)
        )
    }

    /// A call, in its own module, to a constructor that has steps. The arguments are borrowed.
    pub fn run_steps(&self, constructor: Constructor, arguments: &str) -> String {
        if self.call(constructor) == Call::Theory {
            return format!("{}.insert({arguments})", self.op(constructor));
        }
        let sort = self.sort(self.sort_of(constructor));
        format!(
            "{sort}::{}({arguments})",
            self.names.constructor(constructor).steps
        )
    }

    /// `file:line`, fit for a comment.
    pub fn location(&self, span: Span) -> String {
        syntax::comment_text(&self.sources.location(span).to_string()).replace('*', "_")
    }
}

/// Whether something runs around the main steps.
pub fn is_wrapped(steps: &Steps) -> bool {
    steps.memo || !steps.before.is_empty() || !steps.after.is_empty()
}
