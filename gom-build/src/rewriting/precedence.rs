//! What both families of orders leave open: how symbols rank, and in what order arguments compare.

use super::{Budget, Equation, Exhausted, Symbol, SymbolInfo, Term};
use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;

/// Something that a precedence has yet to decide.
#[derive(Clone, Copy)]
pub enum Question {
    /// How the first symbol ranks against the second. The one who asks would like it greater.
    Rank(Symbol, Symbol),
    Status(Symbol),
}

/// An answer under a partial precedence. `Yes` and `No` hold however it is extended.
#[derive(Clone, Copy)]
pub enum Truth {
    Yes,
    No,
    Depends(Question),
}

impl From<bool> for Truth {
    fn from(holds: bool) -> Self {
        if holds { Self::Yes } else { Self::No }
    }
}

impl Truth {
    pub fn and(self, other: Self) -> Self {
        match (self, other) {
            (Self::Yes, _) | (_, Self::No) => other,
            _ => self,
        }
    }

    pub fn or(self, other: Self) -> Self {
        match (self, other) {
            (Self::No, _) | (_, Self::Yes) => other,
            _ => self,
        }
    }
}

/// The order in which a symbol's arguments are compared.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Status {
    /// This one, then the others from left to right.
    First(usize),
    RightToLeft,
}

impl Status {
    /// The argument, out of `arity`, that has this turn.
    fn position(self, turn: usize, arity: usize) -> usize {
        match self {
            Self::First(first) if turn == 0 => first,
            Self::First(first) if turn <= first => turn - 1,
            Self::First(_) => turn,
            Self::RightToLeft => arity - 1 - turn,
        }
    }
}

/// How the arguments of two terms compare, each list in its head's order.
pub enum Difference {
    /// The first arguments that differ.
    At(usize, usize),
    /// One list is a prefix of the other, or the answer needs a status.
    Settled(Truth),
}

/// A transitively closed partial ranking of symbols, with ties, that can take decisions back.
#[derive(Clone)]
pub struct Precedence {
    arities: Vec<usize>,
    ranks: Vec<Option<Ordering>>,
    statuses: Vec<Option<Status>>,
    decided: Vec<Question>,
}

impl PartialEq for Precedence {
    fn eq(&self, other: &Self) -> bool {
        self.ranks == other.ranks && self.statuses == other.statuses
    }
}

impl Precedence {
    pub fn new(symbols: &[SymbolInfo], budget: &mut Budget) -> Result<Self, Exhausted> {
        let count = symbols.len();
        budget.spend(count * count / 16)?;
        let mut ranks = vec![None; count * count];
        for symbol in 0..count {
            ranks[symbol * count + symbol] = Some(Ordering::Equal);
        }
        Ok(Self {
            arities: symbols.iter().map(|symbol| symbol.arity).collect(),
            ranks,
            statuses: symbols
                .iter()
                .map(|symbol| (symbol.arity < 2).then_some(Status::First(0)))
                .collect(),
            decided: Vec::new(),
        })
    }

    fn symbols(&self) -> impl Iterator<Item = Symbol> + use<> {
        (0..self.arities.len()).map(Symbol)
    }

    pub fn rank(&self, left: Symbol, right: Symbol) -> Option<Ordering> {
        self.ranks[left.0 * self.arities.len() + right.0]
    }

    fn set_rank(&mut self, left: Symbol, right: Symbol, rank: Option<Ordering>) {
        let count = self.arities.len();
        self.ranks[left.0 * count + right.0] = rank;
        self.ranks[right.0 * count + left.0] = rank.map(Ordering::reverse);
    }

    /// Puts a symbol above all others. Nothing may be decided yet.
    pub fn crown(&mut self, top: Symbol) {
        for other in self.symbols().filter(|&other| other != top) {
            self.set_rank(top, other, Some(Ordering::Greater));
        }
    }

    /// Ranks two unrelated symbols, `high` not below `low`, with all that follows.
    fn relate(&mut self, high: Symbol, low: Symbol, rank: Ordering) {
        let side = |end: Symbol, away: Ordering| -> Vec<(Symbol, bool)> {
            let ranked = self
                .symbols()
                .filter_map(|other| Some((other, self.rank(other, end)?)));
            (ranked.filter(|&(_, rank)| rank != away.reverse()))
                .map(|(other, rank)| (other, rank == away))
                .collect()
        };
        let mut spans = vec![(side(high, Ordering::Greater), side(low, Ordering::Less))];
        if rank == Ordering::Equal {
            spans.push((side(low, Ordering::Greater), side(high, Ordering::Less)));
        }
        for (uppers, lowers) in spans {
            for (upper, strictly_above) in uppers {
                for &(lower, strictly_below) in &lowers {
                    if self.rank(upper, lower).is_none() {
                        let rank = if strictly_above || strictly_below {
                            Ordering::Greater
                        } else {
                            rank
                        };
                        self.set_rank(upper, lower, Some(rank));
                        self.decided.push(Question::Rank(upper, lower));
                    }
                }
            }
        }
    }

    /// Gives an open question its `choice`-th answer, if it has that many.
    fn answer(&mut self, question: Question, choice: usize) -> bool {
        match (question, choice) {
            (Question::Rank(left, right), 0) => self.relate(left, right, Ordering::Greater),
            (Question::Rank(left, right), 1) => self.relate(right, left, Ordering::Greater),
            (Question::Rank(left, right), 2) => self.relate(left, right, Ordering::Equal),
            (Question::Rank(..), _) => return false,
            (Question::Status(symbol), _) => {
                let arity = self.arities[symbol.0];
                self.statuses[symbol.0] = Some(match choice {
                    0 => Status::First(0),
                    1 => Status::RightToLeft,
                    _ if arity > 2 && choice <= arity => Status::First(choice - 1),
                    _ => return false,
                });
                self.decided.push(question);
            }
        }
        true
    }

    fn undo(&mut self, mark: usize) {
        for question in self.decided.split_off(mark) {
            match question {
                Question::Rank(left, right) => self.set_rank(left, right, None),
                Question::Status(symbol) => self.statuses[symbol.0] = None,
            }
        }
    }

    /// Where the arguments of two applications first differ.
    pub fn difference(&self, heads: [Symbol; 2], left: &[Term], right: &[Term]) -> Difference {
        if heads[0] == heads[1] {
            let mut differing = (0..left.len()).filter(|&index| left[index] != right[index]);
            if let (Some(only), None) = (differing.next(), differing.next()) {
                return Difference::At(only, only);
            }
        }
        let statuses = match heads.map(|head| self.statuses[head.0].ok_or(head)) {
            [Ok(left), Ok(right)] => [left, right],
            [Err(open), _] | [_, Err(open)] => {
                return Difference::Settled(Truth::Depends(Question::Status(open)));
            }
        };
        (0..left.len().min(right.len()))
            .map(|turn| {
                (
                    statuses[0].position(turn, left.len()),
                    statuses[1].position(turn, right.len()),
                )
            })
            .find(|&(a, b)| left[a] != right[b])
            .map_or(
                Difference::Settled((left.len() > right.len()).into()),
                |(a, b)| Difference::At(a, b),
            )
    }

    /// Decides everything that is open. Symbols early in `preference` rank as high as they can.
    pub fn finish(&mut self, preference: &[Symbol], status: Status) {
        let mut superiors: Vec<usize> = (self.symbols())
            .map(|low| {
                self.symbols()
                    .filter(|&high| self.rank(high, low) == Some(Ordering::Greater))
                    .count()
            })
            .collect();
        let mut levels = vec![None; self.arities.len()];
        let mut level = self.arities.len();
        while let Some(&top) = preference
            .iter()
            .find(|top| levels[top.0].is_none() && superiors[top.0] == 0)
        {
            for peer in self
                .symbols()
                .filter(|&peer| self.rank(top, peer) == Some(Ordering::Equal))
            {
                levels[peer.0] = Some(level);
                for low in self
                    .symbols()
                    .filter(|&low| self.rank(peer, low) == Some(Ordering::Greater))
                {
                    superiors[low.0] -= 1;
                }
            }
            level -= 1;
        }
        for left in self.symbols() {
            self.statuses[left.0].get_or_insert(status);
            for right in self.symbols() {
                self.set_rank(left, right, Some(levels[left.0].cmp(&levels[right.0])));
            }
        }
    }

    /// Extends the precedence until `judge` accepts every goal, by backtracking over its questions.
    pub fn satisfy(
        &mut self,
        goals: &[&Equation],
        budget: &mut Budget,
        judge: impl Fn(&Self, &Equation, &mut Budget) -> Result<Truth, Exhausted>,
    ) -> Result<bool, Exhausted> {
        struct Decision {
            question: Question,
            choice: usize,
            decided: usize,
            met: usize,
        }
        let mut decisions: Vec<Decision> = Vec::new();
        // The goal that failed last is judged first, so decisions that had no part in a conflict
        // are passed over quickly.
        let mut open: BinaryHeap<_> = (0..goals.len()).map(|goal| (0, Reverse(goal))).collect();
        let mut met = Vec::new();
        let mut conflicts = 0_usize;
        while let Some(mut goal @ (_, Reverse(index))) = open.pop() {
            match judge(self, goals[index], budget)? {
                Truth::Yes => {
                    met.push(goal);
                    continue;
                }
                Truth::Depends(question) => {
                    decisions.push(Decision {
                        question,
                        choice: 0,
                        decided: self.decided.len(),
                        met: met.len(),
                    });
                    self.answer(question, 0);
                }
                Truth::No => loop {
                    let Some(last) = decisions.last_mut() else {
                        return Ok(false);
                    };
                    self.undo(last.decided);
                    open.extend(met.drain(last.met..));
                    conflicts += 1;
                    goal.0 = conflicts;
                    last.choice += 1;
                    if self.answer(last.question, last.choice) {
                        break;
                    }
                    decisions.pop();
                },
            }
            budget.spend(self.arities.len())?;
            open.push(goal);
        }
        Ok(true)
    }
}
