//! Every Rust name, and what happens when two would be the same.

use crate::model::{Arity, Constructor, ExternId, ModuleId, OperatorId, Program, SortId, Type};
use crate::syntax::spelling::{PRELUDE_VALUES, is_keyword, local};
use heck::{ToShoutySnakeCase, ToSnakeCase, ToUpperCamelCase};
use std::collections::{HashMap, HashSet};

/// A type would hide these. They arise only when a sort keeps its Gom spelling.
const RESERVED_TYPES: &str = "bool char f32 f64 i32 i64 str u32 rt";
/// The methods that a sort already has, or gets from the standard library.
const RESERVED_METHODS: &str = "view real_make clone clone_from clone_into to_string to_owned hash \
    cmp partial_cmp eq ne lt le gt ge fmt max min clamp into try_into into_iter borrow borrow_mut \
    from_str from_iter";

/// One Rust namespace. Whoever asks first gets the plain name.
#[derive(Clone, Default)]
pub struct Namespace {
    taken: HashSet<String>,
}

impl Namespace {
    fn reserving(words: &str) -> Self {
        let taken = words.split(' ').map(str::to_owned).collect();
        Self { taken }
    }

    fn is_free(&self, name: &str) -> bool {
        !is_keyword(name) && !self.taken.contains(name)
    }

    /// `name`, with as many trailing underscores as make it free.
    pub fn claim(&mut self, mut name: String) -> String {
        while !self.is_free(&name) {
            name.push('_');
        }
        self.taken.insert(name.clone());
        name
    }

    /// Names that need no underscore go first, so that none loses its spelling to one that does.
    fn claim_all(&mut self, wanted: &[String]) -> Vec<String> {
        let mut plain = |name: &String| self.is_free(name).then(|| self.claim(name.clone()));
        let claimed: Vec<_> = wanted.iter().map(&mut plain).collect();
        let pairs = claimed.into_iter().zip(wanted);
        pairs
            .map(|(name, wanted)| name.unwrap_or_else(|| self.claim(wanted.clone())))
            .collect()
    }
}

/// Each name in its new case, but those that would then be the same keep their Gom spelling.
fn convert<'a>(names: impl Iterator<Item = &'a str>, case: fn(&str) -> String) -> Vec<String> {
    let pairs: Vec<_> = names.map(|name| (name, case(name))).collect();
    let mut uses = HashMap::<&str, usize>::new();
    for (_, converted) in &pairs {
        *uses.entry(converted).or_default() += 1;
    }
    let pick = |(name, converted): &(&str, String)| match uses[converted.as_str()] {
        1 => converted.clone(),
        _ => name.replace('-', "_"),
    };
    pairs.iter().map(pick).collect()
}

/// Names for files, which differ even where case is ignored, and which Windows accepts.
fn file_names<'a>(names: impl Iterator<Item = &'a str>) -> Vec<String> {
    let stem = |name: &str| {
        let stem = name.to_snake_case();
        let is_port = matches!(
            stem.as_bytes(),
            [b'c', b'o', b'm', b'0'..=b'9'] | [b'l', b'p', b't', b'0'..=b'9']
        );
        if is_port || ["mod", "aux", "con", "nul", "prn"].contains(&&*stem) {
            stem + "_"
        } else {
            stem
        }
    };
    let mut taken = HashSet::new();
    let unique = |mut name: String| {
        while !taken.insert(name.clone()) {
            name.push('_');
        }
        name
    };
    names.map(stem).map(unique).collect()
}

#[derive(Clone, Default)]
pub struct ModuleNames {
    pub rust: String,
    pub folder: String,
}

#[derive(Clone, Default)]
pub struct SortNames {
    pub ty: String,
    pub view: String,
    pub file: String,
    /// The private module that holds the file.
    pub submodule: String,
    /// Each slot name of the sort once, in order of appearance. One that has several types is there
    /// once for each operator.
    pub slots: Vec<SlotNames>,
    /// Its associated items so far, for the emitter to add private ones.
    pub items: Namespace,
    /// Which of `iter`, `len` and `is_empty` it gets for its only variadic operator.
    pub list_methods: Vec<&'static str>,
    pub attributes: Vec<AttributeNames>,
}

#[derive(Clone)]
pub struct AttributeNames {
    pub method: String,
    /// The private method that holds the body.
    pub compute: String,
}

#[derive(Clone)]
pub struct SlotNames {
    pub gom: String,
    pub ty: Type,
    pub local: String,
    pub getter: String,
    pub setter: String,
    pub operators: Vec<OperatorId>,
}

#[derive(Clone, Default)]
pub struct OperatorNames {
    /// For a variadic operator, the function that takes an iterator.
    pub function: String,
    pub variant: String,
    pub test: String,
    /// For each slot, a local to hold it.
    pub locals: Vec<String>,
    make: ConstructorNames,
    empty: ConstructorNames,
}

#[derive(Clone, Default)]
pub struct ConstructorNames {
    pub function: String,
    /// The sort's hidden constant that matches it.
    pub constant: String,
    /// The sort's private function that runs its steps.
    pub steps: String,
}

pub struct Names {
    modules: Vec<ModuleNames>,
    sorts: Vec<SortNames>,
    operators: Vec<OperatorNames>,
    /// The alias of each `extern` type.
    externs: Vec<String>,
    /// The type that tells each sort of atoms from the others.
    markers: HashMap<ExternId, String>,
}

impl Names {
    pub fn new(program: &Program) -> Self {
        let mut names = Self {
            modules: vec![ModuleNames::default(); program.modules.len()],
            sorts: vec![SortNames::default(); program.sorts.len()],
            operators: vec![OperatorNames::default(); program.operators.len()],
            externs: vec![String::new(); program.externs.len()],
            markers: HashMap::new(),
        };
        names.name_modules(program);
        for module in program.module_ids() {
            names.name_types(program, module);
            names.name_functions(program, module);
        }
        for sort in program.sort_ids() {
            names.name_slots(program, sort);
            names.name_operators(program, sort);
            names.name_attributes(program, sort);
            names.name_list_methods(program, sort);
        }
        names
    }

    fn name_modules(&mut self, program: &Program) {
        let own: Vec<_> = program
            .module_ids()
            .filter(|&id| program[id].external_path.is_none())
            .collect();
        let gom = || own.iter().map(|&id| program[id].name.as_str());
        let rust = Namespace::default().claim_all(&convert(gom(), str::to_snake_case));
        for ((id, rust), folder) in own.iter().zip(rust).zip(file_names(gom())) {
            self.modules[id.0] = ModuleNames { rust, folder };
        }
    }

    fn name_types(&mut self, program: &Program, module: ModuleId) {
        let sorts = &program[module].sorts;
        let gom = || sorts.iter().map(|&id| program[id].name.as_str());
        let mut types = Namespace::reserving(RESERVED_TYPES);
        let wanted = convert(gom(), str::to_upper_camel_case);
        let (claimed, files) = (types.claim_all(&wanted), file_names(gom()));
        for (((id, wanted), ty), file) in sorts.iter().zip(wanted).zip(claimed).zip(files) {
            let view = types.claim(wanted + "View");
            let submodule = types.claim(format!("sort_{file}"));
            let items = Namespace::reserving(RESERVED_METHODS);
            self.sorts[id.0] = SortNames {
                ty,
                view,
                file,
                submodule,
                items,
                ..SortNames::default()
            };
        }
        for &id in &program[module].externs {
            // The alias must not hide the Rust type that it stands for.
            let mut alias = program[id].name.to_upper_camel_case();
            let is_taken =
                program[module].declared.contains(&alias) || program[id].mentions(&alias);
            if is_taken && !program[id].is_atom {
                alias.push('_');
            }
            self.externs[id.0] = types.claim(alias);
        }
        for &id in program[module]
            .externs
            .iter()
            .filter(|&&id| program[id].is_atom)
        {
            let marker = types.claim(format!("{}Sort", self.externs[id.0]));
            self.markers.insert(id, marker);
        }
    }

    fn name_functions(&mut self, program: &Program, module: ModuleId) {
        let operators: Vec<_> = program.operators_of(module).collect();
        let mut uses = HashMap::<_, usize>::new();
        for &id in &operators {
            *uses.entry(&program[id].name).or_default() += 1;
        }
        let distinct = |&id: &OperatorId| match (&program[id].name, &program[program[id].sort].name)
        {
            (name, _) if uses[name] == 1 => name.clone(),
            (name, sort) => format!("{sort}_{name}"),
        };
        let gom: Vec<_> = operators.iter().map(distinct).collect();
        let stems = convert(gom.iter().map(String::as_str), str::to_snake_case);
        let mut functions = Namespace::reserving(&PRELUDE_VALUES.join(" "));
        let claimed = functions.claim_all(&stems);
        for ((&id, stem), function) in operators.iter().zip(stems).zip(claimed) {
            let names = &mut self.operators[id.0];
            if let Arity::Variadic(_) = program[id].arity {
                names.empty.function = functions.claim(format!("empty_{stem}"));
                names.make.function = functions.claim(format!("cons_{stem}"));
            } else {
                names.make.function.clone_from(&function);
            }
            names.function = function;
        }
    }

    fn name_slots(&mut self, program: &Program, sort: SortId) {
        let SortNames { slots, items, .. } = &mut self.sorts[sort.0];
        let slots_of = |&id: &OperatorId| match &program[id].arity {
            Arity::Fixed(slots) => Some((id, slots)),
            Arity::Variadic(_) => None,
        };
        let fixed = || program[sort].operators.iter().filter_map(slots_of);
        let (mut positions, mut named) = (HashMap::new(), Vec::<(&str, Vec<_>)>::new());
        for (id, slot) in fixed().flat_map(|(id, slots)| slots.iter().map(move |slot| (id, slot))) {
            let position = *positions.entry(slot.name.as_str()).or_insert(named.len());
            if position == named.len() {
                named.push((&slot.name, Vec::new()));
            }
            named[position].1.push((id, slot.ty));
        }
        let stems = convert(named.iter().map(|slot| slot.0), str::to_snake_case);
        let locals = items.claim_all(&stems.iter().map(|stem| local(stem)).collect::<Vec<_>>());
        for (((gom, uses), stem), local) in named.iter().zip(stems).zip(&locals) {
            let is_uniform = uses.iter().all(|&(_, ty)| ty == uses[0].1);
            for group in uses.chunks(if is_uniform { uses.len() } else { 1 }) {
                let (getter, stem) = match is_uniform {
                    true => (local.clone(), stem.clone()),
                    false => {
                        let stem = format!("{}_{stem}", program[group[0].0].name.to_snake_case());
                        (items.claim(stem.clone()), stem)
                    }
                };
                slots.push(SlotNames {
                    gom: (*gom).to_owned(),
                    ty: group[0].1,
                    local: local.clone(),
                    getter,
                    setter: items.claim(format!("with_{stem}")),
                    operators: group.iter().map(|&(id, _)| id).collect(),
                });
            }
        }
        for (id, declared) in fixed() {
            let own = declared.iter().map(|slot| &locals[positions[&*slot.name]]);
            self.operators[id.0].locals = own.cloned().collect();
        }
    }

    fn name_attributes(&mut self, program: &Program, sort: SortId) {
        let names = &mut self.sorts[sort.0];
        for attribute in &program[sort].attributes {
            let stem = attribute.name.to_snake_case();
            // No name from a `.gom` file starts with an underscore.
            let compute = names.items.claim(format!("_compute_{stem}"));
            let method = names.items.claim(stem);
            names.attributes.push(AttributeNames { method, compute });
        }
    }

    /// These give way to every other name, and to the user's own.
    fn name_list_methods(&mut self, program: &Program, sort: SortId) {
        let SortNames {
            items,
            list_methods,
            ..
        } = &mut self.sorts[sort.0];
        let declared = &program[program[sort].module].declared;
        if program.only_variadic(sort).is_some() {
            list_methods.extend(["iter", "len", "is_empty"]);
            list_methods.retain(|&name| items.is_free(name) && !declared.contains(name));
        }
    }

    fn name_operators(&mut self, program: &Program, sort: SortId) {
        let operators = &program[sort].operators;
        let gom = || operators.iter().map(|&id| program[id].name.as_str());
        let variants = Namespace::default().claim_all(&convert(gom(), str::to_upper_camel_case));
        let stems = convert(gom(), str::to_snake_case);
        let items = &mut self.sorts[sort.0].items;
        let tests: Vec<_> = stems.iter().map(|stem| format!("is_{stem}")).collect();
        let tests = items.claim_all(&tests);
        for (((&id, variant), stem), test) in operators.iter().zip(variants).zip(stems).zip(tests) {
            let names = &mut self.operators[id.0];
            (names.variant, names.test) = (variant, test);
            let mut name = |names: &mut ConstructorNames, stem: &str| {
                names.constant = items.claim(stem.to_shouty_snake_case());
                names.steps = items.claim(format!("{stem}_steps"));
            };
            name(&mut names.make, &stem);
            if let Arity::Variadic(_) = program[id].arity {
                name(&mut names.empty, &format!("empty_{stem}"));
                names.locals = vec!["head".to_owned(), "tail".to_owned()];
            }
        }
    }

    pub fn module(&self, id: ModuleId) -> &ModuleNames {
        &self.modules[id.0]
    }

    pub fn sort(&self, id: SortId) -> &SortNames {
        &self.sorts[id.0]
    }

    pub fn alias(&self, id: ExternId) -> &str {
        &self.externs[id.0]
    }

    pub fn marker(&self, id: ExternId) -> &str {
        &self.markers[&id]
    }

    pub fn operator(&self, id: OperatorId) -> &OperatorNames {
        &self.operators[id.0]
    }

    pub fn constructor(&self, constructor: Constructor) -> &ConstructorNames {
        match constructor {
            Constructor::Fixed(id) | Constructor::Cons(id) => &self.operators[id.0].make,
            Constructor::Empty(id) => &self.operators[id.0].empty,
        }
    }

    /// The public functions of an operator.
    pub fn functions(&self, id: OperatorId) -> impl Iterator<Item = &str> {
        let names = self.operator(id);
        let all = [&names.function, &names.empty.function, &names.make.function];
        let count = if names.empty.function.is_empty() {
            1
        } else {
            3
        };
        all.into_iter().take(count).map(String::as_str)
    }

    /// A local for each argument of `constructor`.
    pub fn locals(&self, constructor: Constructor) -> &[String] {
        match constructor {
            Constructor::Fixed(id) | Constructor::Cons(id) => &self.operators[id.0].locals,
            Constructor::Empty(_) => &[],
        }
    }
}
