//! Critical pairs: the most general terms that two rules can both rewrite.

use super::system::{Origins, System};
use super::{Budget, Equation, Exhausted, Term, Unifier};

pub struct CriticalPair {
    pub peak: Term,
    /// The peak, rewritten at its root.
    pub by_outer: Term,
    /// The peak, rewritten where the inner rule's left side overlaps the outer's.
    pub by_inner: Term,
}

/// Every overlap of `inner` with a part of `outer` that is not a variable. The variables of `outer`
/// keep their numbers, and those of `inner` follow.
pub fn critical_pairs(
    outer: &Equation,
    inner: &Equation,
    budget: &mut Budget,
) -> Result<Vec<CriticalPair>, Exhausted> {
    let apart = |term: &Term| term.rename(|variable| variable + outer.variables);
    let mut pairs = Vec::new();
    budget.spend(outer.left.size())?;
    for (position, part) in outer.left.subterms().enumerate() {
        budget.spend(part.size().min(inner.left.size()) / 4)?;
        if part.head().is_none() || clash(part, &inner.left) || (position == 0 && outer == inner) {
            continue;
        }
        budget.spend(inner.size())?;
        let mut unifier = Unifier::default();
        if unifier.unify(part, &apart(&inner.left), budget)? {
            pairs.push(CriticalPair {
                peak: unifier.resolve(&outer.left, budget)?,
                by_outer: unifier.resolve(&outer.right, budget)?,
                by_inner: unifier.resolve(
                    &replace(&outer.left, position, apart(&inner.right))?,
                    budget,
                )?,
            });
        }
    }
    Ok(pairs)
}

/// Whether the terms have different symbols at one place, which rules out most overlaps cheaply.
fn clash(left: &Term, right: &Term) -> bool {
    let (Term::Apply(left), Term::Apply(right)) = (left, right) else {
        return false;
    };
    left.symbol != right.symbol
        || left
            .arguments
            .iter()
            .zip(&right.arguments)
            .any(|(a, b)| clash(a, b))
}

/// `term`, with `part` at this position of its `subterms`.
fn replace(term: &Term, position: usize, part: Term) -> Result<Term, Exhausted> {
    let (Some(symbol), Some(mut position)) = (term.head(), position.checked_sub(1)) else {
        return Ok(part);
    };
    let mut arguments = term.arguments().to_vec();
    for argument in &mut arguments {
        if position < argument.size() {
            *argument = replace(argument, position, part)?;
            break;
        }
        position -= argument.size();
    }
    Term::apply(symbol, arguments)
}

/// Two rules, by index, whose critical pair was not shown to join.
pub struct Divergence {
    pub outer: usize,
    pub inner: usize,
    /// The pair with both sides in normal form, unless they were out of reach.
    pub witness: Result<CriticalPair, Exhausted>,
}

/// Up to `limit` pairs of rules that disagree. With none, terminating rules are confluent.
pub fn divergences(symbols: usize, rules: &[Equation], limit: usize) -> Vec<Divergence> {
    const STEPS: usize = 40_000_000;
    let budget = &mut Budget::new(STEPS);
    let system = System::new(symbols, rules);
    let mut found: Vec<Divergence> = Vec::new();
    for outer in 0..rules.len() {
        let inside: Vec<_> = rules[outer].left.subterms().map(Term::head).collect();
        for inner in (0..rules.len()).filter(|&inner| inside.contains(&rules[inner].left.head())) {
            if found
                .iter()
                .any(|earlier| (earlier.outer, earlier.inner) == (inner, outer))
            {
                continue;
            }
            if let Some(witness) =
                unjoinable(&system, &rules[outer], &rules[inner], budget).transpose()
            {
                found.push(Divergence {
                    outer,
                    inner,
                    witness,
                });
                if found.len() == limit || budget.left() == 0 {
                    return found;
                }
            }
        }
    }
    found
}

fn unjoinable(
    system: &System,
    outer: &Equation,
    inner: &Equation,
    budget: &mut Budget,
) -> Result<Option<CriticalPair>, Exhausted> {
    for pair in critical_pairs(outer, inner, budget)? {
        let by_outer = system.normalize(&pair.by_outer, &mut Origins::default(), budget)?;
        let by_inner = system.normalize(&pair.by_inner, &mut Origins::default(), budget)?;
        if by_outer != by_inner {
            return Ok(Some(CriticalPair {
                peak: pair.peak,
                by_outer,
                by_inner,
            }));
        }
    }
    Ok(None)
}
