//! Laws and equations: terms must be identical exactly when they are equal in a free model.

mod counts;
mod mixed;
mod models;
mod scale;

use std::collections::HashMap;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::str::FromStr;

use gom_tests::guarantees as theory;
use models::{Formula, Monomials, Polynomials};

/// The operators that the modules draw on, with their arities.
const OPERATORS: [(&str, usize); 8] = [
    ("a", 0),
    ("b", 0),
    ("c", 0),
    ("zero", 0),
    ("one", 0),
    ("neg", 1),
    ("add", 2),
    ("mul", 2),
];

/// The operators that take a term some number of times, each with its operator and that one's neutral.
const MULTIPLES: [(&str, &str, &str); 2] = [("times", "add", "zero"), ("power", "mul", "one")];

/// A way to write a multiple, with `_` for the term, and what it means.
struct Multiple {
    text: String,
    count: i32,
    operator: &'static str,
    neutral: &'static str,
}

impl Multiple {
    /// Those that a module has, with the count in either slot.
    fn all(parses: impl Fn(&str) -> bool) -> Vec<Self> {
        let mut all = Vec::new();
        for (name, operator, neutral) in MULTIPLES {
            let least = match operator {
                "add" if parses("neg(a)") => -3,
                _ => i32::from(!parses(neutral)),
            };
            for count in least..=3 {
                let texts = [format!("{name}({count},_)"), format!("{name}(_,{count})")];
                let text = texts
                    .into_iter()
                    .find(|text| parses(&text.replace('_', "a")));
                all.extend(text.map(|text| Self {
                    text,
                    count,
                    operator,
                    neutral,
                }));
            }
        }
        all
    }

    /// By repetition, which is all that the model knows.
    fn value<V: Clone>(&self, model: impl Fn(Formula<'_, V>) -> V, of: &V) -> V {
        let unit = if self.count < 0 {
            model(Formula::Neg(of))
        } else {
            of.clone()
        };
        let copies = std::iter::repeat_n(unit, self.count.unsigned_abs() as usize);
        let combined = copies.reduce(|a, b| model(Formula::new(self.operator, &[&a, &b])));
        combined.unwrap_or_else(|| model(Formula::new(self.neutral, &[])))
    }
}

/// Builds random formulas from earlier ones, and checks that terms and values correspond one to one.
fn agrees<T, V>(model: impl Fn(Formula<'_, V>) -> V)
where
    T: FromStr<Err: Debug> + Display + Debug + Clone + Eq + Hash,
    V: Debug + Clone + Eq + Hash,
{
    const ROUNDS: usize = 1_500;
    const MAX_TEXT: usize = 120;
    let call = |name: &str, arguments: &[&str]| format!("{name}({})", arguments.join(","));
    let declared =
        |&(name, arity): &(&str, usize)| call(name, &["a", "a"][..arity]).parse::<T>().is_ok();
    let (constants, operators): (Vec<_>, Vec<_>) = OPERATORS
        .into_iter()
        .filter(declared)
        .partition(|&(_, arity)| arity == 0);
    let multiples = Multiple::all(|text| text.parse::<T>().is_ok());
    let mut random = fastrand::Rng::with_seed(8);
    let mut pool: Vec<(String, V)> = Vec::new();
    let (mut terms, mut values, mut texts) = (HashMap::new(), HashMap::new(), HashMap::new());
    let mut coincidences = 0;
    for round in 0..ROUNDS {
        let (name, arity) = constants
            .get(round)
            .copied()
            .or_else(|| random.choice(operators.iter().copied()))
            .unwrap();
        // Early formulas are small, and small ones meet again by other routes.
        let mut pick = || &pool[(pool.len() as f64 + 1.0).powf(random.f64()) as usize - 1];
        let arguments: Vec<_> = (0..arity).map(|_| pick()).collect();
        let text = call(
            name,
            &arguments
                .iter()
                .map(|(text, _)| &**text)
                .collect::<Vec<_>>(),
        );
        let value = model(Formula::new(
            name,
            &arguments.iter().map(|(_, value)| value).collect::<Vec<_>>(),
        ));
        let is_multiple = arity > 0 && !multiples.is_empty() && random.usize(..3) == 0;
        let (text, value) = match is_multiple.then(|| random.choice(&multiples).unwrap()) {
            Some(multiple) => (
                multiple.text.replace('_', &arguments[0].0),
                multiple.value(&model, &arguments[0].1),
            ),
            None => (text, value),
        };
        let term: T = text.parse().unwrap();
        let first: &String = texts.entry(value.clone()).or_insert_with(|| text.clone());
        assert_eq!(
            terms.entry(value.clone()).or_insert_with(|| term.clone()),
            &term,
            "{text} = {first}"
        );
        assert_eq!(
            values.entry(term.clone()).or_insert_with(|| value.clone()),
            &value,
            "{text} gives {term}"
        );
        assert_eq!(term.to_string().parse::<T>().unwrap(), term, "{text}");
        coincidences += usize::from(*first != text);
        let is_small = multiples.is_empty() || format!("{value:?}").len() <= MAX_TEXT;
        if text.len() <= MAX_TEXT && is_small && pool.iter().all(|(earlier, _)| *earlier != text) {
            pool.push((text, value));
        }
    }
    assert!(
        terms.len() >= 7 && coincidences >= 50,
        "{} terms, {coincidences} coincidences",
        terms.len()
    );
}

macro_rules! theories {
    ($($name:ident: $model:expr;)*) => {$(
        #[test]
        fn $name() {
            agrees::<theory::$name::T, _>($model);
        }
    )*};
}

theories! {
    semigroup: models::word;
    monoid: models::word;
    monoid_with_zero: models::word;
    group: models::reduced_word;
    group_by_equations: models::reduced_word;
    commutative_semigroup: models::vector;
    commutative_monoid: models::vector;
    abelian_group: models::vector;
    semilattice: models::lattice_table;
    bounded_semilattice: models::lattice_table;
    boolean_group: models::ring_table;
    implied_boolean_group: models::ring_table;
    magma: models::unordered_tree;
    cancelling_magma: models::cancelling_tree;
    hemiring: Polynomials::over_integers(Monomials::Commutative).model();
    commutative_semiring: Polynomials::over_integers(Monomials::Commutative).model();
    commutative_ring: Polynomials::over_integers(Monomials::Commutative).model();
    semiring: Polynomials::over_integers(Monomials::Words).model();
    ring: Polynomials::over_integers(Monomials::Words).model();
    rng: Polynomials::over_integers(Monomials::Words).model();
    nonassociative_ring: Polynomials::over_integers(Monomials::UnorderedTrees).model();
    binary_ring: Polynomials { monomials: Monomials::Commutative, reduce: |n| n % 2 }.model();
    dioid: Polynomials { monomials: Monomials::Words, reduce: i64::signum }.model();
    boolean_ring: models::ring_table;
    implied_boolean_ring: models::ring_table;
    lattice: models::lattice_table;
    absorptive_semiring: models::minimal_words;
    bisemilattice: models::union_closed_family;
    counted_semigroup: models::vector;
    counted_monoid: models::vector;
    counted_group: models::vector;
    counted_ring: Polynomials::over_integers(Monomials::Commutative).model();
    counted_word_ring: Polynomials::over_integers(Monomials::Words).model();
    counted_binary_ring: Polynomials { monomials: Monomials::Commutative, reduce: |n| n % 2 }.model();
    counted_lattice: models::lattice_table;
    semiring_with_powers: Polynomials::over_integers(Monomials::Commutative).model();
    absorptive_with_powers: models::minimal_multisets;
}
