//! A sort's file: its type, its view, its accessors, and then its constructors and their steps.

use super::scope::{Call, Scope};
use super::syntax::{self, Passing, commas, passing};
use super::writer::Writer;
use super::{code, constructor, docs, steps};
use crate::model::{Arity, Constructor, OperatorId, SortId, Step};
use crate::names::{SlotNames, SortNames};

pub fn emit(scope: &Scope<'_, '_>, id: SortId) -> Writer {
    let sort = &scope.program[id];
    let mut file = SortFile {
        scope,
        id,
        names: scope.names.sort(id),
        out: Writer::default(),
    };
    file.declaration();
    file.view_type();
    file.methods();
    let mut out = file.out;
    for marker in &sort.traits {
        out.verbatim(&format!(
            "impl {} for {} {{}}",
            code::expression(scope, marker),
            scope.sort(id)
        ));
        out.gap();
    }
    for &operator in &sort.operators {
        constructor::emit(scope, operator, &mut out);
    }
    steps::emit(scope, id, &mut out);
    out
}

struct SortFile<'s, 'a, 'm> {
    scope: &'s Scope<'a, 'm>,
    id: SortId,
    names: &'a SortNames,
    out: Writer,
}

impl<'a> SortFile<'_, 'a, '_> {
    fn operators(&self) -> &'a [OperatorId] {
        &self.scope.program[self.id].operators
    }

    fn declaration(&mut self) {
        let (program, SortNames { ty, view, .. }) = (self.scope.program, self.names);
        let sort = &program[self.id];
        let place = docs::code_span(&self.scope.location(sort.span));
        let own = format!(
            "The sort `{}`, from {place}. [`enum@{view}`] lists its operators.",
            sort.name
        );
        docs::write(&mut self.out, sort.doc.as_deref(), &own);
        self.out
            .verbatim("#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]");
        self.out.verbatim("#[repr(transparent)]");
        self.out.open(&format!("pub struct {ty}"));
        self.out.line("raw: rt::Raw<Self>,");
        self.out.close();
        self.out.gap();
        self.out.open("rt::sort!");
        self.out.verbatim(&format!(
            "{ty} = {:?}.{:?};",
            program[sort.module].name, sort.name
        ));
        for constructor in self
            .operators()
            .iter()
            .flat_map(|&id| constructor::of(program, id))
        {
            self.describe(constructor);
        }
        self.out.close();
        self.out.gap();
    }

    /// One constructor's entry in `sort!`.
    fn describe(&mut self, constructor: Constructor) {
        let (scope, names) = (self.scope, self.scope.names.constructor(constructor));
        let operator = &scope.program[constructor.operator()];
        let name = &operator.name;
        let theory = operator.make.main.iter().find_map(|step| match step {
            Step::Theory(theory) => Some(theory.kind),
            _ => None,
        });
        let kind = match (constructor, theory) {
            (Constructor::Fixed(_), _) => format!("fixed({name:?})"),
            (Constructor::Empty(_), _) => format!("empty({name:?})"),
            (Constructor::Cons(_), None) => format!("cons({name:?})"),
            (Constructor::Cons(id), Some(theory)) => {
                format!(
                    "theory({name:?}, rt::Theory::{theory:?}, rt::Place::{:?})",
                    scope.theory_place(id)
                )
            }
        };
        let types: Vec<_> = scope
            .program
            .argument_types(constructor)
            .into_iter()
            .map(|ty| scope.stored(ty))
            .collect();
        let entry = format!("{}: {} = {kind}", names.constant, syntax::slots(&types));
        if scope.call(constructor) == Call::Raw {
            return self.out.line(&(entry + ";"));
        }
        let locals = scope.names.locals(constructor);
        let steps = format!(
            "=> |{}| {};",
            syntax::slots(locals),
            scope.run_steps(constructor, &commas(locals))
        );
        if entry.len() + steps.len() < 95 {
            return self.out.line(&format!("{entry} {steps}"));
        }
        self.out.line(&entry);
        self.out.line(&format!("    {steps}"));
    }

    fn view_borrows(&self) -> bool {
        self.operators()
            .iter()
            .any(|&id| match &self.scope.program[id].arity {
                Arity::Fixed(slots) => slots.iter().any(|slot| passing(slot.ty) != Passing::Scalar),
                Arity::Variadic(_) => true,
            })
    }

    fn view_type(&mut self) {
        let (scope, SortNames { ty, view, .. }) = (self.scope, self.names);
        self.out.verbatim(&format!(
            "/// The operator and the slots of a [`struct@{ty}`], which [`{ty}::view`] returns."
        ));
        self.out
            .verbatim("#[derive(Clone, Copy, Debug, PartialEq)]");
        let lifetime = if self.view_borrows() { "<'a>" } else { "" };
        self.out.open(&format!("pub enum {view}{lifetime}"));
        for &id in self.operators() {
            let (operator, variant) = (&scope.program[id], &scope.names.operator(id).variant);
            docs::write(
                &mut self.out,
                operator.doc.as_deref(),
                &format!("`{}`", constructor::declaration(scope, id)),
            );
            let fields = match &operator.arity {
                Arity::Fixed(slots) => {
                    commas(slots.iter().map(|slot| scope.exposed(slot.ty, "'a ")))
                }
                Arity::Variadic(element) if passing(*element) == Passing::Text => {
                    "rt::List<'a, str>".to_owned()
                }
                Arity::Variadic(element) => format!("rt::List<'a, {}>", scope.stored(*element)),
            };
            self.out.line(&(with_fields(variant, &fields) + ","));
        }
        self.out.close();
        self.out.gap();
        self.out
            .line(&format!("rt::anchor!({ty}, {view}{lifetime});"));
        self.out.gap();
    }

    fn methods(&mut self) {
        self.out.open(&format!("impl {}", self.names.ty));
        self.view();
        for &id in self.operators() {
            self.test(id);
        }
        for slot in &self.names.slots {
            self.getter(slot);
            self.setter(slot);
        }
        for method in &self.scope.program[self.id].methods {
            self.out.gap();
            self.out.verbatim(&code::items(self.scope, method));
        }
        self.out.close();
        self.out.gap();
    }

    fn open_method(&mut self, doc: &str, signature: &str) {
        self.out.gap();
        self.out.verbatim(&format!("/// {doc}\n#[inline]"));
        self.out.open(&format!("pub fn {signature}"));
    }

    fn view(&mut self) {
        let (scope, view) = (self.scope, &self.names.view);
        let signature = format!(
            "view(&self) -> {view}{}",
            if self.view_borrows() { "<'_>" } else { "" }
        );
        self.open_method("The operator and the slots, to match on.", &signature);
        self.out.open("match rt::tag(self)");
        let mut tag = 0;
        for (position, &id) in self.operators().iter().enumerate() {
            let names = scope.names.operator(id);
            let variant = format!("{view}::{}", names.variant);
            let constant = &scope.names.constructor(Constructor::Fixed(id)).constant;
            let tags = tag..tag + constructor::of(scope.program, id).count();
            tag = tags.end;
            let arm = match tags.len() {
                _ if position + 1 == self.operators().len() => "_ =>".to_owned(),
                1 => format!("{} =>", tags.start),
                _ => format!("{} | {} =>", tags.start, tags.start + 1),
            };
            match &scope.program[id].arity {
                Arity::Variadic(_) => self
                    .out
                    .line(&format!("{arm} {variant}(Self::{constant}.view(self)),")),
                Arity::Fixed(slots) => match &slots[..] {
                    [] => self.out.line(&format!("{arm} {variant},")),
                    [only] => {
                        let value =
                            syntax::exposed(&format!("Self::{constant}.slots(self)"), only.ty);
                        self.out.line(&format!("{arm} {variant}({value}),"));
                    }
                    _ => {
                        self.out.open(&arm);
                        self.out.line(&format!(
                            "let {} = Self::{constant}.slots(self);",
                            syntax::slots(&names.locals)
                        ));
                        let values = names
                            .locals
                            .iter()
                            .zip(slots)
                            .map(|(local, slot)| syntax::exposed(local, slot.ty));
                        self.out.line(&format!("{variant}({})", commas(values)));
                        self.out.close();
                    }
                },
            }
        }
        if self.operators().is_empty() {
            self.out
                .line("_ => unreachable!(\"the sort has no operator\"),");
        }
        self.out.close();
        self.out.close();
    }

    fn test(&mut self, id: OperatorId) {
        let operator = &self.scope.program[id];
        let signature = format!("{}(&self) -> bool", self.scope.names.operator(id).test);
        self.open_method(
            &format!("Whether the operator is `{}`.", operator.name),
            &signature,
        );
        let method = if let Arity::Variadic(_) = operator.arity {
            "is_list"
        } else {
            "is"
        };
        let constant = &self
            .scope
            .names
            .constructor(Constructor::Fixed(id))
            .constant;
        self.out.line(&format!("Self::{constant}.{method}(self)"));
        self.out.close();
    }

    fn is_total(&self, slot: &SlotNames) -> bool {
        slot.operators.len() == self.operators().len()
    }

    /// The result of an accessor, which is optional unless every operator has the slot.
    fn result(&self, slot: &SlotNames, ty: &str) -> String {
        if self.is_total(slot) {
            ty.to_owned()
        } else {
            self.scope.option(ty)
        }
    }

    /// Which operators have the slot, for a doc comment.
    fn owners(&self, slot: &SlotNames) -> String {
        match &slot.operators[..] {
            _ if self.is_total(slot) => String::new(),
            few if few.len() <= 4 => {
                let names: Vec<_> = few
                    .iter()
                    .map(|&id| self.scope.program[id].name.as_str())
                    .collect();
                format!(", if the operator is `{}`", names.join("` or `"))
            }
            _ => ", if the operator has it".to_owned(),
        }
    }

    fn getter(&mut self, slot: &SlotNames) {
        let signature = format!(
            "{}(&self) -> {}",
            slot.getter,
            self.result(slot, &self.scope.exposed(slot.ty, ""))
        );
        self.open_method(
            &format!("The slot `{}`{}.", slot.gom, self.owners(slot)),
            &signature,
        );
        self.arms(slot, |local| local == slot.getter, |_| slot.getter.clone());
    }

    fn setter(&mut self, slot: &SlotNames) {
        let (scope, result) = (self.scope, self.result(slot, "Self"));
        let signature = format!(
            "{}(&self, {}: {}) -> {result}",
            slot.setter,
            slot.getter,
            scope.parameter(slot.ty)
        );
        let doc = format!(
            "The canonical term with another `{}`{}.",
            slot.gom,
            self.owners(slot)
        );
        self.open_method(&(doc + "\n#[must_use]"), &signature);
        self.arms(
            slot,
            |local| local != slot.getter,
            |id| {
                let names = scope.names.operator(id);
                format!("self::{}({})", names.function, commas(&names.locals))
            },
        );
    }

    /// The body of an accessor: an arm for each operator that has the slot.
    fn arms(
        &mut self,
        slot: &SlotNames,
        binds: impl Fn(&str) -> bool,
        value: impl Fn(OperatorId) -> String,
    ) {
        self.out.open("match self.view()");
        for &id in &slot.operators {
            let names = self.scope.names.operator(id);
            let fields = commas(
                names
                    .locals
                    .iter()
                    .map(|local| if binds(local) { local } else { "_" }),
            );
            let value = if self.is_total(slot) {
                value(id)
            } else {
                format!("Some({})", value(id))
            };
            self.out.line(&format!(
                "{}::{}({fields}) => {value},",
                self.names.view, names.variant
            ));
        }
        if !self.is_total(slot) {
            self.out.line("_ => None,");
        }
        self.out.close();
        self.out.close();
    }
}

fn with_fields(variant: &str, fields: &str) -> String {
    if fields.is_empty() {
        variant.to_owned()
    } else {
        format!("{variant}({fields})")
    }
}
