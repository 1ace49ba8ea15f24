//! Where the values of each type come from, and how small they can be.

use super::builtin::Builtin;
use super::form::Form;
use super::settings::{Settings, Supplied};
use crate::AnyTerm;
use crate::hash::IdMap;
use crate::sort::SlotType;
use proptest::strategy::BoxedStrategy;

pub enum Source {
    Builtin(Builtin),
    Supplied(BoxedStrategy<AnyTerm>),
    /// Those that have a finite call.
    Forms(Vec<Choice>),
}

#[derive(Clone, Copy)]
pub struct Choice {
    pub form: Form,
    /// The size of its smallest call.
    pub cost: usize,
    /// Whether it takes more than single values.
    pub can_grow: bool,
}

pub struct Plan {
    pub root: SlotType,
    pub max_size: usize,
    /// Those that the root can hold, the nearest first.
    types: Vec<SlotType>,
    sources: IdMap<usize, Source>,
    /// The size of each type's smallest call. One that has no finite value is left out.
    costs: IdMap<usize, usize>,
    commutative: Vec<String>,
}

impl Plan {
    pub fn new(settings: &Settings) -> Result<Self, String> {
        let mut plan = Self {
            root: settings.root,
            max_size: settings.max_size,
            types: vec![settings.root],
            sources: IdMap::default(),
            costs: IdMap::default(),
            commutative: settings.commutative.clone(),
        };
        let supplied = settings.checked_strategies()?;
        let forms = plan.explore(&supplied, &settings.excluded)?;
        plan.measure(&forms);
        plan.choose(&forms);
        let (name, most) = (plan.root.name(), plan.max_size);
        match plan.cost(plan.root) {
            None if settings.excluded.is_empty() => {
                Err(format!("the sort {name} has no finite term"))
            }
            None => Err(format!(
                "the sort {name} has no finite term without {}",
                settings.excluded.join(", ")
            )),
            Some(least) if least > most => Err(format!(
                "the smallest {name} has {least} subterms, but `max_size` is {most}"
            )),
            Some(_) => Ok(plan),
        }
    }

    /// Finds the types and their sources, and returns the forms that may be called.
    fn explore(
        &mut self,
        supplied: &[Supplied<'_>],
        excluded: &[String],
    ) -> Result<Vec<Form>, String> {
        let (mut forms, mut missing) = (Vec::new(), Vec::new());
        // For each type, an operator that takes it.
        let mut takers = IdMap::default();
        takers.insert(self.root.id(), self.root.name());
        let mut next = 0;
        while let Some(&ty) = self.types.get(next) {
            next += 1;
            let given = supplied.iter().rfind(|it| it.ty == ty);
            let source = (given.map(|it| Source::Supplied(it.values.clone())))
                .or_else(|| Builtin::of(ty).map(Source::Builtin));
            if let Some(source) = source {
                self.sources.insert(ty.id(), source);
                self.costs.insert(ty.id(), 1);
                continue;
            }
            let taker = takers[&ty.id()];
            if let SlotType::Leaf(_) = ty {
                missing.push(format!(
                    "`{taker}` takes the extern type {}.{}, which has no strategy: \
                     add `.with_extern(strategy)` to `any::<{}>()`",
                    ty.module(),
                    ty.name(),
                    self.root.name()
                ));
            }
            self.sources.insert(ty.id(), Source::Forms(Vec::new()));
            let is_allowed = |form: &Form| !excluded.iter().any(|name| name == form.name());
            for form in Form::all(ty).into_iter().filter(is_allowed) {
                forms.push(form);
                for argument in form.argument_types() {
                    takers.entry(argument.id()).or_insert_with(|| {
                        self.types.push(argument);
                        match form {
                            Form::Operator(..) => form.name(),
                            Form::Container(_) => taker,
                        }
                    });
                }
            }
        }
        (missing.is_empty().then_some(forms)).ok_or_else(|| missing.join("\n"))
    }

    fn measure(&mut self, forms: &[Form]) {
        let mut is_settled = false;
        while !is_settled {
            is_settled = true;
            for &form in forms.iter().rev() {
                let known = self.cost(form.ty());
                let is_better = |&cost: &usize| known.is_none_or(|known| cost < known);
                if let Some(cost) = self.call_cost(form).filter(is_better) {
                    self.costs.insert(form.ty().id(), cost);
                    is_settled = false;
                }
            }
        }
    }

    fn choose(&mut self, forms: &[Form]) {
        for &form in forms {
            let cost = self.call_cost(form);
            let is_built = |ty| matches!(self.source(ty), Source::Forms(_));
            let can_grow = form.elements().is_some() || form.slots().into_iter().any(is_built);
            if let Some(Source::Forms(choices)) = self.sources.get_mut(&form.ty().id()) {
                choices.extend(cost.map(|cost| Choice {
                    form,
                    cost,
                    can_grow,
                }));
            }
        }
    }

    fn call_cost(&self, form: Form) -> Option<usize> {
        let add = |sum: usize, ty| Some(sum.saturating_add(self.cost(ty)?));
        form.slots().into_iter().try_fold(1, add)
    }

    pub fn cost(&self, ty: SlotType) -> Option<usize> {
        self.costs.get(&ty.id()).copied()
    }

    /// Panics unless an allowed form takes `ty`, or it is the root.
    pub fn source(&self, ty: SlotType) -> &Source {
        &self.sources[&ty.id()]
    }

    pub fn choices(&self, ty: SlotType) -> &[Choice] {
        match self.source(ty) {
            Source::Forms(choices) => choices,
            Source::Builtin(_) | Source::Supplied(_) => &[],
        }
    }

    pub fn all_choices(&self) -> impl Iterator<Item = Choice> {
        (self.types.iter().flat_map(|&ty| self.choices(ty))).copied()
    }

    pub fn can_grow(&self, ty: SlotType) -> bool {
        self.choices(ty).iter().any(|choice| choice.can_grow)
    }

    pub fn is_commutative(&self, form: Form) -> bool {
        form.has_commutative_theory() || self.commutative.iter().any(|name| name == form.name())
    }
}
