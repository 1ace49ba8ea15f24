//! What `sort S:attribute(name: T) { ... }` runs.

use super::stack::{grow_stack, is_stack_low};
use crate::sort::Sort;
use crate::store::{Column, Node, as_node};
use std::cell::RefCell;
use std::collections::HashSet;

/// One attribute of one sort.
pub struct Attribute<T> {
    name: &'static str,
    values: Column<T>,
}

impl<T: Send + Sync + 'static> Attribute<T> {
    /// An attribute that no term has yet.
    #[must_use]
    pub const fn new(name: &'static str, values: Column<T>) -> Self {
        Self { name, values }
    }

    /// The value for `term`, which `body` computes the first time.
    #[inline(always)]
    pub fn of<'a, S: Sort>(&'static self, term: &'a S, body: fn(&S) -> T) -> &'a T {
        match self.values.get(as_node(term)) {
            Some(value) => value,
            None => self.compute(term, body),
        }
    }

    #[cold]
    #[inline(never)]
    fn compute<'a, S: Sort>(&'static self, term: &'a S, body: fn(&S) -> T) -> &'a T {
        if is_stack_low() {
            return self.compute_elsewhere(term, body);
        }
        let _running = Running::start(&self.name, as_node(term));
        self.values.insert(as_node(term), body(term))
    }

    #[inline(never)]
    fn compute_elsewhere<'a, S: Sort>(&'static self, term: &'a S, body: fn(&S) -> T) -> &'a T {
        grow_stack(self.name, || self.compute(term, body))
    }
}

/// An attribute, known by where it keeps its name, and a node.
#[derive(Clone, Copy)]
struct Demand(&'static &'static str, usize);

impl Demand {
    fn key(self) -> (usize, usize) {
        (std::ptr::from_ref(self.0).addr(), self.1)
    }
}

thread_local! {
    /// The bodies that this thread is running, outermost first.
    static DEMANDS: RefCell<Vec<Demand>> = const { RefCell::new(Vec::new()) };
}

struct Running;

impl Running {
    /// A cycle goes round for ever, so by Brent's method it is enough to compare each demand with
    /// the one at the last power of two.
    fn start(name: &'static &'static str, node: &Node) -> Self {
        let (demand, running) = (Demand(name, node.id()), Self);
        let cycle = DEMANDS.try_with(|demands| {
            let mut demands = demands.borrow_mut();
            let landmark = (demands.len().checked_ilog2()).map(|log| demands[(1 << log) - 1]);
            demands.push(demand);
            (landmark?.key() == demand.key()).then(|| first_repeated(&demands))?
        });
        if let Ok(Some(name)) = cycle {
            panic!("the attribute `{name}` depends on itself");
        }
        running
    }
}

#[cold]
fn first_repeated(demands: &[Demand]) -> Option<&'static str> {
    let mut seen = HashSet::new();
    let repeated = demands.iter().find(|demand| !seen.insert(demand.key()))?;
    Some(repeated.0)
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = DEMANDS.try_with(|demands| {
            let mut demands = demands.borrow_mut();
            demands.pop();
            if demands.is_empty() {
                demands.shrink_to(256);
            }
        });
    }
}

/// Declares the static `$attribute`.
#[doc(hidden)]
#[macro_export]
macro_rules! __attribute {
    ($attribute:ident = $name:literal: $ty:ty) => {
        static $attribute: $crate::__private::Attribute<$ty> = {
            use $crate::__private::AnyColumn as _;
            $crate::__private::Attribute::new($name, $crate::__private::Columns::<$ty>::NEW)
        };
    };
}
