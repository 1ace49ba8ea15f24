//! The traversals that rewrite everywhere, as one loop with its own stack.

use super::{Strategy, change};
use crate::generic::any::AnyMap;
use crate::store::{Datum, Node};
use crate::{AnyRef, AnyTerm};

/// How often plain `innermost` forgets its normal forms, so that a long run takes bounded memory.
const REWRITES_TO_FORGET: usize = 1 << 18;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    TopDown,
    BottomUp,
    Topmost,
    Innermost,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sharing {
    /// Every occurrence is rewritten on its own.
    Tree,
    Memoized,
}

/// Results by subject. It holds the subjects too, since a dead node's address is used again.
#[derive(Default)]
pub struct Results(AnyMap<(AnyTerm, Option<AnyTerm>)>);

impl Results {
    /// The inner `None` is a known failure.
    pub fn get(&self, subject: AnyRef<'_>) -> Option<&Option<AnyTerm>> {
        self.0.get(subject).map(|(_, result)| result)
    }

    pub fn insert(&mut self, subject: AnyRef<'_>, result: Option<AnyTerm>) {
        self.0.insert(subject, (subject.to_term(), result));
    }
}

/// A term whose children are being rewritten.
struct Open {
    term: AnyTerm,
    /// Where its children start in `Engine::children`, and which of them is next.
    first: usize,
    next: usize,
    /// Where the terms that have led to it start in `Engine::subjects`.
    first_subject: usize,
    /// The known result for a suffix of the list, whose elements are left out.
    back: Option<Node>,
}

struct Engine<'s> {
    strategy: &'s dyn Strategy,
    order: Order,
    sharing: Sharing,
    open: Vec<Open>,
    children: Vec<AnyTerm>,
    subjects: Vec<AnyTerm>,
    results: Results,
    suffixes: Results,
    rewrites: usize,
}

enum Step {
    /// Rewrite this term, to which the subjects from this index on have led.
    Enter(AnyTerm, usize),
    Done(AnyTerm, usize),
    Continue,
}

pub fn traverse(
    strategy: &dyn Strategy,
    order: Order,
    sharing: Sharing,
    root: AnyRef<'_>,
) -> Option<AnyTerm> {
    let mut engine = Engine {
        strategy,
        order,
        sharing,
        open: Vec::new(),
        children: Vec::new(),
        subjects: Vec::new(),
        results: Results::default(),
        suffixes: Results::default(),
        rewrites: 0,
    };
    let mut step = Step::Enter(root.to_term(), 0);
    loop {
        step = match step {
            Step::Enter(term, first_subject) => engine.enter(term, first_subject)?,
            Step::Continue => engine.advance()?,
            Step::Done(term, first_subject) => {
                for subject in engine.subjects.drain(first_subject..) {
                    engine.results.insert(subject.as_any(), Some(term.clone()));
                }
                let Some(parent) = engine.open.last_mut() else {
                    return Some(term);
                };
                engine.children[parent.next] = term;
                parent.next += 1;
                Step::Continue
            }
        };
    }
}

impl Engine<'_> {
    fn enter(&mut self, mut term: AnyTerm, first_subject: usize) -> Option<Step> {
        if let Some(known) = self.results.get(term.as_any()) {
            return Some(Step::Done(known.clone()?, first_subject));
        }
        if self.sharing == Sharing::Memoized {
            self.subjects.push(term.clone());
        }
        match self.order {
            Order::TopDown => term = self.strategy.run(term.as_any())?,
            Order::Topmost => {
                if let Some(new) = self.strategy.run(term.as_any()) {
                    return Some(Step::Done(new, first_subject));
                }
            }
            Order::BottomUp | Order::Innermost => {}
        }
        let first = self.children.len();
        let back = self.push_children(term.as_any());
        self.open.push(Open {
            term,
            first,
            next: first,
            first_subject,
            back,
        });
        Some(Step::Continue)
    }

    /// Stops at a suffix of a list whose result is known, and returns that result.
    fn push_children(&mut self, term: AnyRef<'_>) -> Option<Node> {
        if let Some(pattern) = term.opened() {
            self.children.push(pattern);
            return None;
        }
        let mut children = term.children();
        loop {
            if let Some(known) = children.cell().and_then(|cell| self.suffixes.get(cell)) {
                return Some(known.clone()?.value.into_node());
            }
            self.children.push(children.next()?.to_term());
        }
    }

    fn advance(&mut self) -> Option<Step> {
        if let Some(child) = self.children.get(self.open.last()?.next) {
            return Some(Step::Enter(child.clone(), self.subjects.len()));
        }
        let open = self.open.pop()?;
        let term = self.rebuild(&open);
        self.children.truncate(open.first);
        let result = match self.order {
            Order::TopDown | Order::Topmost => term,
            Order::BottomUp => self.strategy.run(term.as_any())?,
            Order::Innermost => return Some(self.reduce(&open, term)),
        };
        Some(Step::Done(result, open.first_subject))
    }

    fn rebuild(&mut self, open: &Open) -> AnyTerm {
        let (term, children) = (open.term.as_any(), &self.children[open.first..]);
        if self.sharing == Sharing::Tree || !term.is_variadic() {
            return term.rebuild(children);
        }
        term.rebuild_list(children, open.back.as_ref(), &mut |old, new| {
            let [old, new] = [old, new].map(|node| AnyRef {
                ty: term.ty,
                datum: Datum::Child(node),
            });
            self.suffixes.insert(old, Some(new.to_term()));
        })
    }

    /// The step of `innermost` once `open` has become `term` by a change of its children.
    fn reduce(&mut self, open: &Open, term: AnyTerm) -> Step {
        // A hook may have built new redexes below, so a changed term is searched again.
        let next = if term == open.term {
            change(self.strategy, term.as_any())
        } else {
            return Step::Enter(term, open.first_subject);
        };
        let Some(next) = next else {
            if self.sharing == Sharing::Tree {
                self.results.insert(term.as_any(), Some(term.clone()));
            }
            return Step::Done(term, open.first_subject);
        };
        self.rewrites += 1;
        if self.sharing == Sharing::Tree && self.rewrites % REWRITES_TO_FORGET == 0 {
            self.results = Results::default();
        }
        Step::Enter(next, open.first_subject)
    }
}
