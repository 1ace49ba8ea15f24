//! What the user asked for. A setting that would do nothing is an error.

use super::form::Form;
use crate::AnyTerm;
use crate::hash::IdMap;
use crate::sort::SlotType;
use proptest::strategy::{BoxedStrategy, Strategy};
use proptest::test_runner::TestRunner;

#[derive(Clone)]
pub struct Settings {
    pub root: SlotType,
    pub max_size: usize,
    pub supplied: Vec<BoxedStrategy<AnyTerm>>,
    pub excluded: Vec<String>,
    pub commutative: Vec<String>,
}

/// A user's strategy, with the type that its first value tells.
pub struct Supplied<'a> {
    pub ty: SlotType,
    pub values: &'a BoxedStrategy<AnyTerm>,
}

impl Settings {
    pub fn new(root: SlotType) -> Self {
        Self {
            root,
            max_size: 64,
            supplied: Vec::new(),
            excluded: Vec::new(),
            commutative: Vec::new(),
        }
    }

    /// The user's strategies, if every setting fits the sort.
    pub fn checked_strategies(&self) -> Result<Vec<Supplied<'_>>, String> {
        let (types, root) = (types_within(self.root), self.root.name());
        let forms: Vec<_> = types.iter().flat_map(|&ty| Form::all(ty)).collect();
        for name in self.excluded.iter().chain(&self.commutative) {
            if !forms.iter().any(|form| form.name() == name) {
                return Err(format!("the sort {root} can hold no operator `{name}`"));
            }
        }
        for name in &self.commutative {
            if !(forms.iter()).all(|&form| form.name() != name || can_commute(form)) {
                return Err(format!(
                    "`{name}` cannot be commutative: that takes a list, or several slots of one type"
                ));
            }
        }
        let mut runner = TestRunner::deterministic();
        let supplied = self.supplied.iter().map(|values| {
            let tree = (values.new_tree(&mut runner)).map_err(|reason| reason.to_string())?;
            match tree.current().ty {
                ty if types.contains(&ty) => Ok(Supplied { ty, values }),
                ty => Err(format!(
                    "a strategy gives values of the type {}, which the sort {root} cannot hold",
                    ty.name()
                )),
            }
        });
        supplied.collect()
    }
}

fn types_within(root: SlotType) -> Vec<SlotType> {
    let (mut types, mut pending, mut seen) = (Vec::new(), vec![root], IdMap::default());
    while let Some(ty) = pending.pop() {
        if seen.insert(ty.id(), ()).is_none() {
            types.push(ty);
            pending.extend(Form::all(ty).into_iter().flat_map(Form::argument_types));
        }
    }
    types
}

fn can_commute(form: Form) -> bool {
    let slots = form.slots();
    form.elements().is_some() || slots.len() > 1 && slots.iter().all(|&ty| ty == slots[0])
}
