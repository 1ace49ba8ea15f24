//! The steps of a list that they see all at once.
//!
//! A local rule is a search that starts from each element once. In a sorted list it has a search for
//! each of its patterns, since a new element may match any of them. Any other rule matches the list
//! as it stands, as a pattern below the top would.

use super::searches::Search;
use super::tree::{Action, Among, Fact, Gathered, Holder, ListExpr, Taken};
use crate::lower::builder::Builder;
use crate::lower::tree::{Source, Statement, Test};
use crate::lower::value::{Expr, ValueId};
use crate::model::{Constructor, Effect, LocalRule, OperatorId, Pattern, Renaming, Rule, Step};
use crate::sorted;

/// One rule of a list, and the holder that it works on.
#[derive(Clone, Copy)]
struct Own<'a> {
    list: OperatorId,
    holder: ValueId,
    rule: &'a Rule,
}

impl<'a> Builder<'_, 'a> {
    /// Adds the steps, and gives the value that is returned if none returns.
    pub fn whole_steps(&mut self, list: OperatorId) -> ValueId {
        let (program, mut hooks) = (self.program, 0);
        let ty = program.type_built(Constructor::Cons(list));
        let steps = program[list].make.main.iter();
        let steps: Vec<_> = steps
            .filter(|step| !matches!(step, Step::Theory(_)))
            .collect();
        if program[list].algebra.theory.is_none() {
            (0..steps.len()).for_each(|number| self.act(Action::Hook(number, None)));
            return self
                .values
                .intern(Expr::List(ListExpr::Raw(list, None)), ty);
        }
        let holder = self.binding(Expr::Local, None, "list");
        let current = self
            .values
            .intern(Expr::List(ListExpr::Current(holder.value)), ty);
        self.modulo.own = Some(holder.value);
        let are_rules = |a: &&Step, b: &&Step| matches!((a, b), (Step::Rules(_), Step::Rules(_)));
        for (at, group) in steps.chunk_by(are_rules).enumerate() {
            if let Step::Hook(_) = group[0] {
                self.act(Action::Hook(hooks, Some(holder.value)));
                hooks += 1;
                continue;
            }
            let block = self.nested(|builder| {
                for step in group {
                    let Step::Rules(rules) = step else { continue };
                    for rule in rules {
                        builder.whole_rule(
                            Own {
                                list,
                                holder: holder.value,
                                rule,
                            },
                            current,
                        );
                    }
                }
            });
            self.act(Action::Saturate(block));
            if at > 0 {
                // The earlier steps have not seen the new list.
                let again = ListExpr::Gather(list, vec![Gathered::Splice(current)]);
                let again = Statement::returning(self.values.intern(Expr::List(again), ty));
                let is_changed =
                    |builder: &mut Self| builder.test(Test::Holds(holder.value, Fact::IsChanged));
                self.attempt(Source::Other, is_changed, |builder| {
                    builder.block.push(again)
                });
            }
        }
        let searches = self.modulo.searches;
        let local = program[list]
            .make
            .rules()
            .filter_map(|rule| program.local_rule(list, rule));
        let reach = local.map(|rule| rule.elements.len()).max().unwrap_or(0);
        let kind = match program[list].algebra.sorts() {
            true => Holder::Bag { searches },
            false => Holder::Word { searches, reach },
        };
        self.block
            .insert(0, Statement::Modulo(Action::Open(holder, kind)));
        current
    }

    fn whole_rule(&mut self, own: Own<'a>, current: ValueId) {
        let Pattern::List { lenient, items, .. } = &own.rule.left else {
            unreachable!("the checker saw a list");
        };
        let algebra = &self.program[own.list].algebra;
        self.modulo.is_on = true;
        self.attempt(
            Source::Rule(own.rule),
            |_| (),
            |builder| {
                let Some(local) = builder.program.local_rule(own.list, own.rule) else {
                    if items.iter().all(|item| item.element().is_some()) {
                        builder.test(Test::Holds(own.holder, Fact::HasExactly(items.len())));
                    }
                    builder.patterns([(current, &own.rule.left)]);
                    return builder.conclude(own, &Effect::Return(None), Taken::Run(0));
                };
                if local.elements.len() == 1 && algebra.has_unit() && !lenient {
                    let is_lone = Test::Holds(own.holder, Fact::HasExactly(1));
                    builder.test(Test::Not(Box::new(is_lone)));
                }
                match algebra.sorts() {
                    true => builder.bag_rule(own, &local),
                    false => builder.word_rule(own, &local),
                }
            },
        );
    }

    fn next_search(&mut self) -> usize {
        self.modulo.searches += 1;
        self.modulo.searches - 1
    }

    fn word_rule(&mut self, own: Own<'a>, local: &LocalRule<'a>) {
        let ty = self.program.type_built(Constructor::Cons(own.list));
        let bind =
            |pattern: &&Pattern| self.binding(Expr::Local, ty, self.hint(pattern, "element"));
        let run: Vec<_> = local.elements.iter().map(bind).collect();
        let search = self.next_search();
        self.act(Action::Runs(own.holder, search, run.clone()));
        let values = run.iter().map(|element| element.value);
        self.patterns(values.zip(local.elements.iter().copied()));
        self.conclude(own, &local.effect, Taken::Run(run.len()));
    }

    fn bag_rule(&mut self, own: Own<'a>, local: &LocalRule<'a>) {
        let mut starts: Vec<_> = (0..local.elements.len()).collect();
        sorted::sort_by_key(&mut starts, |&at| self.rank(local.elements[at]));
        for (place, &start) in starts.iter().enumerate() {
            let mirrors =
                |&earlier: &usize| Renaming::swapping(&local.elements, earlier, start).is_some();
            if own.rule.condition.is_some() || !starts[..place].iter().any(mirrors) {
                let search = |builder: &mut Self| builder.bag_search(own, local, start, place == 0);
                self.attempt(Source::Other, |_| (), search);
            }
        }
    }

    fn bag_search(&mut self, own: Own<'a>, local: &LocalRule<'a>, start: usize, is_first: bool) {
        let Pattern::List { operators, .. } = &own.rule.left else {
            unreachable!("the checker saw a list");
        };
        let (mut elements, mut picks) = (local.elements.clone(), Vec::new());
        let (first, search) = (elements.remove(start), self.next_search());
        let among = Among::Untried { search, is_first };
        let (pick, element) = self.choose(own.holder, own.list, among, first);
        self.with_negations(|builder, negations| {
            builder.modulo.pending.push(Search {
                holder: own.holder,
                operators,
                elements,
                rest: match local.effect {
                    Effect::Return(rest) => rest,
                    _ => None,
                },
                position: None,
                picks: vec![pick],
            });
            builder.pattern(element, first, negations);
            picks = builder.search(negations);
        });
        self.conclude(own, &local.effect, Taken::Picks(picks));
    }

    /// The condition and the right side.
    fn conclude(&mut self, own: Own<'a>, effect: &Effect<'a>, taken: Taken) {
        self.modulo.examined = Some(own.list);
        (own.rule.condition.iter()).for_each(|condition| self.condition(condition));
        self.modulo.examined = None;
        let value = match effect {
            Effect::Splice(pieces) => {
                let pieces = pieces
                    .iter()
                    .filter_map(|piece| self.piece(own.list, piece).value());
                let pieces = ListExpr::Pieces(pieces.collect());
                self.values.intern(Expr::List(pieces), None)
            }
            _ => self.term(
                &own.rule.right,
                self.program.type_built(Constructor::Cons(own.list)),
            ),
        };
        self.block.push(match effect {
            Effect::Return(_) => Statement::returning(value),
            _ => Statement::Modulo(Action::Rewrite(own.holder, taken, value)),
        });
    }
}
