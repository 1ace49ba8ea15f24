//! Patterns whose arguments match in any order.
//!
//! The elements of sorted lists are searched last, when most variables are bound, and the best
//! pattern goes first: one that an index can find, or else one that binds variables for the others.

use super::tree::{Action, Among, Fact, ListExpr};
use crate::lower::builder::Builder;
use crate::lower::patterns::Negations;
use crate::lower::tree::{Binding, Statement, Test};
use crate::lower::value::{Expr, ValueId};
use crate::model::{Constructor, Head, ListItem, OperatorId, Pattern, Renaming, Rule};
use std::cmp::Reverse;

/// A sorted list, and what is left to match in it.
pub struct Search<'a> {
    pub holder: ValueId,
    pub operators: &'a [OperatorId],
    pub elements: Vec<&'a Pattern>,
    pub rest: Option<&'a Pattern>,
    /// Where the list starts, unless it is the function's own.
    pub position: Option<ValueId>,
    pub picks: Vec<ValueId>,
}

impl<'a> Builder<'_, 'a> {
    pub fn act(&mut self, action: Action<'a>) {
        self.block.push(Statement::Modulo(action));
    }

    pub fn sorts(&self, list: OperatorId) -> bool {
        self.modulo.is_on && self.program[list].algebra.sorts()
    }

    pub fn commutes(&self, heads: &[Head]) -> bool {
        let is_commutative = |id: OperatorId| self.program[id].algebra.is_commutative;
        self.modulo.is_on && is_commutative(heads[0].constructor.operator())
    }

    /// Starts to match `items` with the elements from `position` on, in any order.
    pub fn open_members(
        &mut self,
        position: ValueId,
        operators: &'a [OperatorId],
        items: &'a [ListItem],
    ) {
        let elements: Vec<_> = items.iter().filter_map(ListItem::element).collect();
        let rest = items.iter().find_map(ListItem::slice);
        if elements.is_empty() && rest == Some(&Pattern::Wildcard) {
            return;
        }
        let holder = self.binding(|n| Expr::Part(position, n), None, "members");
        self.act(Action::Members(position, holder));
        if rest.is_none() {
            self.test(Test::Holds(holder.value, Fact::HasExactly(elements.len())));
        }
        self.modulo.pending.push(Search {
            holder: holder.value,
            operators,
            elements,
            rest,
            position: Some(position),
            picks: Vec::new(),
        });
    }

    /// Matches all that is pending. Returns the picks in the function's own list.
    pub fn search(&mut self, negations: &mut Negations<'a>) -> Vec<ValueId> {
        let mut own_picks = Vec::new();
        loop {
            let pending = &self.modulo.pending;
            let elements = pending.iter().enumerate().flat_map(|(list, search)| {
                let all = search.elements.iter().enumerate();
                all.map(move |(at, &pattern)| (list, at, pattern))
            });
            let best = elements.min_by_key(|&(.., pattern)| self.rank(pattern));
            if let Some(done) = pending.iter().position(|search| search.elements.is_empty()) {
                let search = self.modulo.pending.remove(done);
                if search.position.is_none() {
                    self.test(Test::Holds(
                        search.holder,
                        Fact::IsNew(search.picks.clone()),
                    ));
                    own_picks.clone_from(&search.picks);
                }
                self.rest(search, negations);
            } else if let Some((list, at, pattern)) = best {
                let search = &mut self.modulo.pending[list];
                search.elements.remove(at);
                let (holder, operator, picks) =
                    (search.holder, search.operators[0], search.picks.clone());
                let number = match search.position {
                    Some(_) => picks.len(),
                    None => self.modulo.indexes,
                };
                let index = (self.is_searched_again(holder))
                    .then(|| self.index(number, operator, pattern))
                    .flatten();
                self.modulo.indexes +=
                    usize::from(index.is_some() && self.modulo.own == Some(holder));
                let (pick, element) =
                    self.choose(holder, operator, Among::Others(picks, index), pattern);
                self.modulo.pending[list].picks.push(pick);
                self.pattern(element, pattern, negations);
            } else {
                return own_picks;
            }
        }
    }

    /// Whether a search here would be in a loop that starts after the holder is opened.
    fn is_searched_again(&self, holder: ValueId) -> bool {
        let is_opening = |statement: &Statement<'_>| matches!(statement, Statement::Modulo(Action::Members(_, own)) if own.value == holder);
        let mut since = self.block.iter().rev().take_while(|s| !is_opening(s));
        since.any(|s| {
            matches!(
                s,
                Statement::Suffixes(..) | Statement::Modulo(Action::Choose { .. })
            )
        })
    }

    /// The lowest goes first.
    pub fn rank(&self, pattern: &Pattern) -> impl Ord + use<> {
        fn size(pattern: &Pattern) -> usize {
            let own = !matches!(pattern, Pattern::Wildcard);
            usize::from(own) + pattern.parts().into_iter().map(size).sum::<usize>()
        }
        let is_known = matches!(*pattern, Pattern::Variable(id) if self.bound(id).is_some());
        let has_key = self.holds_bound_variable(pattern);
        let is_negated = matches!(pattern, Pattern::Not(_));
        (!is_known, !has_key, is_negated, Reverse(size(pattern)))
    }

    /// Returns the pick and the element.
    pub fn choose(
        &mut self,
        holder: ValueId,
        list: OperatorId,
        among: Among<'a>,
        pattern: &Pattern,
    ) -> (ValueId, ValueId) {
        let pick = self.binding(Expr::Local, None, "pick");
        let ty = self.program.type_built(Constructor::Cons(list));
        let element = self.binding(|n| Expr::Part(holder, n), ty, self.hint(pattern, "element"));
        self.act(Action::Choose {
            holder,
            among,
            pick,
            element,
        });
        (pick.value, element.value)
    }

    fn rest(&mut self, search: Search<'a>, negations: &mut Negations<'a>) {
        let Some(pattern) = search.rest else { return };
        let ty = self
            .program
            .type_built(Constructor::Cons(search.operators[0]));
        let without = Expr::List(ListExpr::Without(search.holder, search.picks));
        let rest = self.values.intern(without, ty);
        self.note_slice(rest, search.operators, search.position);
        self.pattern(rest, pattern, negations);
    }

    /// Matches the slots of a commutative operator either way.
    pub fn commuted(
        &mut self,
        subject: ValueId,
        heads: &'a [Head],
        arguments: &'a [Pattern],
        negations: &mut Negations<'a>,
    ) {
        if arguments
            .iter()
            .all(|pattern| *pattern == Pattern::Wildcard)
        {
            self.node(subject, heads, arguments);
        } else {
            let pair = self.both_slots(subject, heads);
            let ways = self.both_ways(pair, false, arguments);
            for (slot, pattern) in ways.into_iter().zip(arguments) {
                self.pattern(slot, pattern, negations);
            }
        }
    }

    /// Tests for any of `heads`, which are binary, and returns the slots.
    pub fn both_slots(&mut self, subject: ValueId, heads: &[Head]) -> [ValueId; 2] {
        let first = heads[0].constructor;
        let ty = self.program.argument_types(first)[0];
        let slots = [0, 1].map(|slot| {
            let expr = |serial| match heads {
                [_] => Expr::Slot(subject, Some(first), slot),
                _ => Expr::Slot(subject, None, serial),
            };
            self.binding(expr, ty, self.slot_name(first, slot))
        });
        let tested = heads
            .iter()
            .map(|head| (head.constructor, slots.map(Some).to_vec()));
        self.test(Test::Node(subject, tested.collect()));
        slots.map(|slot| slot.value)
    }

    pub fn both_ways(
        &mut self,
        pair: [ValueId; 2],
        starts_ascending: bool,
        patterns: &[Pattern],
    ) -> [ValueId; 2] {
        let ty = self.values[pair[0]].ty;
        let bindings: [Binding<'a>; 2] = [0, 1].map(|at| {
            let hint = patterns
                .get(at)
                .map_or("other", |pattern| self.hint(pattern, "operand"));
            self.binding(Expr::Local, ty, hint)
        });
        self.act(Action::BothWays {
            pair,
            starts_ascending,
            bindings,
        });
        bindings.map(|binding| binding.value)
    }

    /// The left side of a rule of a commutative operator. Where both ways could match, the lesser
    /// argument is tried first, so that the order in which they were given makes no difference.
    pub fn commuted_arguments(
        &mut self,
        rule: &'a Rule,
        arguments: &'a [Pattern],
        given: [ValueId; 2],
    ) {
        let swap = match arguments {
            [first, second] if rule.condition.is_none() => {
                Renaming::swapping(&[first, second], 0, 1)
            }
            _ => None,
        };
        if swap.is_some_and(|swap| swap.terms(self.program, &rule.right, &rule.right)) {
            return self.patterns(given.into_iter().zip(arguments));
        }
        // Comparing two terms can take as long as they are deep.
        for pattern in arguments {
            if let Pattern::Node { heads, .. } = pattern {
                self.exists(given, true, |builder, side| {
                    _ = builder.node(side, heads, &[])
                });
            }
        }
        let ways = self.both_ways(given, true, arguments);
        self.patterns(ways.into_iter().zip(arguments));
    }
}
