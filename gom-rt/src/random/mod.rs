//! Random terms for proptest.
//!
//! A term is drawn as a recipe, the calls that build it. Steps may turn those into anything, so it is
//! the recipe that shrinks.

mod builtin;
mod check;
mod dice;
mod edits;
mod form;
mod generate;
mod plan;
mod recipe;
mod refusal;
mod settings;
mod shrink;
mod tree;

use crate::sort::{Described, SlotType, Sort};
use crate::steps::binders::AtomSort;
use crate::store::{Foreign, Handle, from_node};
use crate::{AnyTerm, Atom, Extern, Scope};
use plan::Plan;
use proptest::strategy::{NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use settings::Settings;
use std::cell::OnceCell;
use std::fmt::{self, Debug};
use std::marker::PhantomData;
use std::rc::Rc;
use tree::TermTree;

pub use proptest::arbitrary::Arbitrary;

/// The proptest strategy that `any::<S>()` returns for a sort, with the feature `proptest`.
///
/// Its terms are built through their rules and hooks, and never grow as they shrink. A hook that
/// panics has refused its arguments, so others are drawn. To keep that quiet, the first use wraps the
/// process's panic hook.
///
/// ```
/// use gom_rt::{ATerm, Term};
/// use proptest::prelude::*;
///
/// proptest!(|(term in any::<ATerm>().max_size(20).with("[a-z]+"))| {
///     prop_assert!(term.subterms().count() <= 20);
/// });
/// ```
///
/// A test is aborted, with the reason, if the sort has no term that fits, if an `extern` type has no
/// strategy, if a call goes past the [`stack_limit`](crate::stack_limit), or if a method below was
/// given a type or an operator that the sort cannot hold.
#[must_use = "strategies do nothing unless used"]
pub struct RandomTerms<S> {
    untyped: Untyped,
    sort: PhantomData<fn() -> S>,
}

#[derive(Clone)]
struct Untyped {
    settings: Settings,
    plan: OnceCell<Result<Rc<Plan>, String>>,
}

impl Untyped {
    fn new(root: SlotType) -> Self {
        Self {
            settings: Settings::new(root),
            plan: OnceCell::new(),
        }
    }

    fn settings(&mut self) -> &mut Settings {
        self.plan.take();
        &mut self.settings
    }

    fn plan(&self) -> Result<Rc<Plan>, String> {
        let make = || Plan::new(&self.settings).map(Rc::new);
        self.plan.get_or_init(make).clone()
    }
}

/// What `any::<S>()` returns.
pub fn random_terms<S: Described>() -> RandomTerms<S> {
    RandomTerms {
        untyped: Untyped::new(S::TYPES.only()),
        sort: PhantomData,
    }
}

impl<S> RandomTerms<S> {
    /// Sets how many [`subterms`](crate::Term::subterms) a term may have. The default is 64.
    pub fn max_size(mut self, subterms: usize) -> Self {
        self.untyped.settings().max_size = subterms;
        self
    }

    /// Draws every argument of one type from `values`: a scalar type, strings, a sort, or atoms.
    pub fn with(mut self, values: impl Strategy<Value: Into<AnyTerm>> + 'static) -> Self {
        let values = values.prop_map(Into::into).boxed();
        self.untyped.settings().supplied.push(values);
        self
    }

    /// Draws the values of an `extern` type from `values`. Each such type needs this.
    pub fn with_extern(self, values: impl Strategy<Value: Foreign> + 'static) -> Self {
        self.with(values.prop_map(Extern::new))
    }

    /// Never calls the operator that has this name in the `.gom` file. Rules and hooks still may.
    pub fn without(mut self, operator: &str) -> Self {
        self.untyped.settings().excluded.push(operator.to_owned());
        self
    }

    /// Tells [`check_hooks`](Self::check_hooks) that your own steps make an operator commutative.
    pub fn commutative(mut self, operator: &str) -> Self {
        (self.untyped.settings().commutative).push(operator.to_owned());
        self
    }

    /// Tests the rules and hooks of every operator that the sort can hold:
    ///
    /// - rebuilding any node from its own children gives that node;
    /// - a list that is `AC` or `ACU`, and any [`commutative`](Self::commutative) operator, gives the
    ///   same term for every order of its arguments.
    ///
    /// Each operator gets 1,024 calls, or four times `PROPTEST_CASES`. They are the same on every run.
    ///
    /// # Panics
    ///
    /// With a counterexample that shrinks no further, and its traces. Also if an operator refuses
    /// every call, and for the reasons that abort a test.
    #[track_caller]
    pub fn check_hooks(&self) {
        if let Err(report) = (self.untyped.plan()).and_then(|plan| check::check_hooks(&plan)) {
            panic!("{report}");
        }
    }
}

impl<S: Handle + Debug> Strategy for RandomTerms<S> {
    type Tree = Box<dyn ValueTree<Value = S>>;
    type Value = S;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let tree = TermTree::new(self.untyped.plan()?, runner)?;
        Ok(Box::new(Typed(tree, PhantomData)))
    }
}

struct Typed<S>(TermTree, PhantomData<S>);

impl<S: Handle + Debug> ValueTree for Typed<S> {
    type Value = S;

    fn current(&self) -> S {
        from_node(self.0.current())
    }

    fn simplify(&mut self) -> bool {
        self.0.simplify()
    }

    fn complicate(&mut self) -> bool {
        self.0.complicate()
    }
}

impl<S> Clone for RandomTerms<S> {
    fn clone(&self) -> Self {
        Self {
            untyped: self.untyped.clone(),
            sort: PhantomData,
        }
    }
}

impl<S> Debug for RandomTerms<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let settings = &self.untyped.settings;
        f.debug_struct("RandomTerms")
            .field("sort", &settings.root.name())
            .field("max_size", &settings.max_size)
            .finish_non_exhaustive()
    }
}

impl<S: AtomSort> Arbitrary for Atom<S> {
    type Parameters = ();
    type Strategy = RandomTerms<Self>;

    fn arbitrary_with((): ()) -> RandomTerms<Self> {
        random_terms()
    }
}

impl<P: Sort> Arbitrary for Scope<P> {
    type Parameters = ();
    type Strategy = RandomTerms<Self>;

    fn arbitrary_with((): ()) -> RandomTerms<Self> {
        random_terms()
    }
}

/// Without the feature `proptest`, `term.rs` defines this instead.
#[doc(hidden)]
#[macro_export]
macro_rules! __proptest_traits {
    ($sort:ident) => {
        impl $crate::__private::Arbitrary for $sort {
            type Parameters = ();
            type Strategy = $crate::RandomTerms<Self>;

            #[inline]
            fn arbitrary_with((): ()) -> $crate::RandomTerms<Self> {
                $crate::__private::random_terms()
            }
        }
    };
}
