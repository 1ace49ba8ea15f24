//! How the code in one generated file names things.

use super::syntax;
use crate::lower::tree::Module;
use crate::lower::value::ValueId;
use crate::lower::{self, Call};
use crate::model::{Constructor, ExternId, ModuleId, Program, SortId, Type};
use crate::names::Names;
use crate::sorted::SortedSet;
use crate::source::{Sources, Span};
use std::cell::{Cell, RefCell};
use std::collections::HashMap;

/// What the files of one module share.
pub struct Shared<'a> {
    pub program: &'a Program,
    pub module: &'a Module<'a>,
    pub sources: &'a Sources,
    pub names: &'a Names,
    /// How many of its functions and of the types that it sees have each name. A `use` brings both.
    name_counts: HashMap<&'a str, usize>,
    ground_numbers: HashMap<ValueId, usize>,
}

impl<'a> Shared<'a> {
    pub fn new(module: &'a Module<'a>, sources: &'a Sources, names: &'a Names) -> Self {
        let (program, mut name_counts) = (module.values.program, HashMap::new());
        let seen = program[module.id].imports.iter().chain([&module.id]);
        let aliases =
            (seen.clone().flat_map(|&id| &program[id].externs)).map(|&id| names.alias(id));
        let sorts = seen
            .flat_map(|&id| &program[id].sorts)
            .map(|&id| names.sort(id));
        let functions = program
            .operators_of(module.id)
            .map(|id| &names.operator(id).function);
        for name in sorts
            .flat_map(|names| [&names.ty, &names.view])
            .chain(functions)
            .map(String::as_str)
            .chain(aliases)
        {
            *name_counts.entry(name).or_default() += 1;
        }
        let ground_numbers = module
            .grounds
            .iter()
            .map(|ground| ground.value)
            .zip(1..)
            .collect();
        Self {
            program,
            module,
            sources,
            names,
            name_counts,
            ground_numbers,
        }
    }

    /// The static that holds a ground term.
    pub fn ground(&self, id: ValueId) -> String {
        format!("_GROUND_{}", self.ground_numbers[&id])
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Declared {
    Sort(SortId),
    Extern(ExternId),
}

pub struct Scope<'a> {
    shared: &'a Shared<'a>,
    /// The sort whose file this is, unless it is the module's own file.
    home: Option<SortId>,
    /// The path from this file to its Gom module.
    pub up: &'static str,
    /// The types of other files that this one names without a path.
    imported: RefCell<SortedSet<Declared>>,
    has_user_code: Cell<bool>,
}

impl<'a> std::ops::Deref for Scope<'a> {
    type Target = Shared<'a>;

    fn deref(&self) -> &Shared<'a> {
        self.shared
    }
}

impl<'a> Scope<'a> {
    pub fn new(shared: &'a Shared<'a>, home: Option<SortId>) -> Self {
        Self {
            shared,
            home,
            up: if home.is_some() { "super::" } else { "" },
            imported: RefCell::default(),
            has_user_code: Cell::new(false),
        }
    }

    /// For a Rust module inside the Gom module that is no sort's.
    pub fn nested(shared: &'a Shared<'a>) -> Self {
        let up = "super::";
        Self {
            up,
            ..Self::new(shared, None)
        }
    }

    pub fn module_path(&self, id: ModuleId) -> String {
        match &self.program[id].external_path {
            Some(path) => path.clone(),
            None if id == self.module.id && !self.up.is_empty() => "super".to_owned(),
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
        let mut lines = Vec::new();
        for &id in self.imported.borrow().iter() {
            let (module, name) = self.declared(id);
            if !has_glob || module != self.module.id {
                lines.push(format!("use {}::{name};", self.module_path(module)));
            }
        }
        lines.extend(has_glob.then(|| "use super::*;".to_owned()));
        lines
    }

    fn declared(&self, id: Declared) -> (ModuleId, &str) {
        match id {
            Declared::Sort(id) => (self.program[id].module, &self.names.sort(id).ty),
            Declared::Extern(id) => (self.program[id].module, self.names.alias(id)),
        }
    }

    fn path_to(&self, id: Declared) -> String {
        let (module, name) = self.declared(id);
        let is_own = module == self.module.id && self.up.is_empty();
        let is_here = (self.home).map_or(is_own, |home| id == Declared::Sort(home));
        if !is_here {
            if self.name_counts.get(name) != Some(&1) {
                return format!("{}::{name}", self.module_path(module));
            }
            self.imported.borrow_mut().insert(id);
        }
        name.to_owned()
    }

    pub fn sort(&self, id: SortId) -> String {
        self.path_to(Declared::Sort(id))
    }

    /// The user's own type.
    pub fn alias(&self, id: ExternId) -> String {
        self.path_to(Declared::Extern(id))
    }

    /// Whether a type or a function in sight has this name.
    pub fn is_taken(&self, name: &str) -> bool {
        self.name_counts.contains_key(name)
    }

    /// A name from the prelude, with its path if a sort hides it.
    pub fn prelude(&self, path: &'static str) -> &'static str {
        let name = path.rsplit("::").next().unwrap_or(path);
        if self.is_taken(name) { path } else { name }
    }

    pub fn option(&self, ty: &str) -> String {
        format!("{}<{ty}>", self.prelude("::core::option::Option"))
    }

    /// The local and the type of each argument.
    pub fn slots(&self, constructor: Constructor) -> Vec<(&'a str, Type)> {
        let locals = self.names.locals(constructor).iter().map(String::as_str);
        locals
            .zip(self.program.argument_types(constructor))
            .collect()
    }

    pub fn sort_of(&self, constructor: Constructor) -> SortId {
        self.program[constructor.operator()].sort
    }

    /// The constant that matches `constructor`.
    pub fn op(&self, constructor: Constructor) -> String {
        let constant = &self.names.constructor(constructor).constant;
        format!("{}::{constant}", self.sort(self.sort_of(constructor)))
    }

    pub fn is_own(&self, constructor: Constructor) -> bool {
        self.program[self.sort_of(constructor)].module == self.module.id
    }

    pub fn call(&self, constructor: Constructor) -> Call {
        lower::call(self.program, constructor)
    }

    /// The node of `arguments`, with no step run.
    pub fn real_make<T: AsRef<str>>(&self, constructor: Constructor, arguments: &[T]) -> String {
        let sort = self.sort(self.sort_of(constructor));
        let (op, slots) = (self.op(constructor), syntax::slots(arguments));
        format!("{sort}::real_make({op}, {slots})")
    }

    /// A call, in its own module, to a constructor that has steps. The arguments are borrowed.
    pub fn run_steps(&self, constructor: Constructor, arguments: &str) -> String {
        if matches!(self.call(constructor), Call::Theory | Call::Whole) {
            return format!("{}.insert({arguments})", self.op(constructor));
        }
        let sort = self.sort(self.sort_of(constructor));
        let steps = &self.names.constructor(constructor).steps;
        format!("{sort}::{steps}({arguments})")
    }

    /// `file:line`, fit for a comment.
    pub fn location(&self, span: Span) -> String {
        syntax::comment_text(&self.sources.location(span).to_string()).replace('*', "_")
    }
}
