//! The free model of each theory on three generators. None of this knows of terms or their order.

use std::collections::{BTreeMap, BTreeSet};

/// One operator, applied to values.
pub enum Formula<'v, V> {
    /// `a`, `b` or `c`.
    Letter(char),
    Zero,
    One,
    Neg(&'v V),
    Add(&'v V, &'v V),
    Mul(&'v V, &'v V),
}

use Formula::{Add, Letter, Mul, Neg, One, Zero};

impl<'v, V> Formula<'v, V> {
    pub fn new(name: &str, arguments: &[&'v V]) -> Self {
        match (name, arguments) {
            ("zero", []) => Zero,
            ("one", []) => One,
            ("neg", [x]) => Neg(x),
            ("add", [x, y]) => Add(x, y),
            ("mul", [x, y]) => Mul(x, y),
            _ => Letter(name.parse().unwrap()),
        }
    }
}

fn index(letter: char) -> usize {
    letter as usize - 'a' as usize
}

/// Words under concatenation, with `None` for zero.
pub fn word(formula: Formula<'_, Option<String>>) -> Option<String> {
    match formula {
        Letter(letter) => Some(letter.into()),
        Zero => None,
        One => Some(String::new()),
        Mul(x, y) => Some(x.clone()? + y.as_ref()?),
        Neg(_) | Add(..) => unreachable!(),
    }
}

/// Free-group words, with a capital for a letter's inverse.
pub fn reduced_word(formula: Formula<'_, String>) -> String {
    let mut word = match formula {
        Letter(letter) => letter.into(),
        Zero => String::new(),
        Neg(x) => x
            .bytes()
            .rev()
            .map(|letter| char::from(letter ^ b' '))
            .collect(),
        Add(x, y) => format!("{x}{y}"),
        One | Mul(..) => unreachable!(),
    };
    while let Some(pair) = ["aA", "Aa", "bB", "Bb", "cC", "Cc"]
        .into_iter()
        .find(|pair| word.contains(pair))
    {
        word = word.replace(pair, "");
    }
    word
}

/// Integer vectors, with `None` for an absorbent.
pub fn vector(formula: Formula<'_, Option<[i32; 3]>>) -> Option<[i32; 3]> {
    Some(match formula {
        Letter(letter) => std::array::from_fn(|axis| i32::from(axis == index(letter))),
        Zero => [0; 3],
        One => return None,
        Neg(x) => (*x)?.map(|n| -n),
        Add(x, y) => {
            let (x, y) = ((*x)?, (*y)?);
            std::array::from_fn(|axis| x[axis] + y[axis])
        }
        Mul(..) => unreachable!(),
    })
}

/// Truth tables, a bit for each row, with "or" as the sum.
pub fn lattice_table(formula: Formula<'_, u8>) -> u8 {
    match formula {
        Letter(letter) => [0b1010_1010, 0b1100_1100, 0b1111_0000][index(letter)],
        Zero => 0,
        One => u8::MAX,
        Add(x, y) => x | y,
        Mul(x, y) => x & y,
        Neg(_) => unreachable!(),
    }
}

/// Truth tables with "exclusive or" as the sum.
pub fn ring_table(formula: Formula<'_, u8>) -> u8 {
    match formula {
        Add(x, y) => x ^ y,
        Neg(x) => *x,
        other => lattice_table(other),
    }
}

fn unordered_pair(x: &str, y: &str) -> String {
    format!("({} {})", x.max(y), x.min(y))
}

pub fn unordered_tree(formula: Formula<'_, String>) -> String {
    match formula {
        Letter(letter) => letter.into(),
        Zero => "0".into(),
        One => "1".into(),
        Mul(x, y) if x == "0" || y == "1" || x == y => x.clone(),
        Mul(x, y) if y == "0" || x == "1" => y.clone(),
        Mul(x, y) => unordered_pair(x, y),
        Neg(_) | Add(..) => unreachable!(),
    }
}

/// Signed trees, in which two that are the same but for their sign cancel. Zero is empty.
pub fn cancelling_tree(formula: Formula<'_, (bool, String)>) -> (bool, String) {
    match formula {
        Letter(letter) => (false, letter.into()),
        Neg((negated, tree)) => (!negated && !tree.is_empty(), tree.clone()),
        Add(x, y) if x.1 == y.1 => (false, String::new()),
        Add(x, (_, empty)) | Add((_, empty), x) if empty.is_empty() => x.clone(),
        Add(x, y) => (false, format!("({} {} {} {})", x.0, x.1, y.0, y.1)),
        Zero => (false, String::new()),
        One | Mul(..) => unreachable!(),
    }
}

#[derive(Clone, Copy)]
pub enum Monomials {
    Words,
    Commutative,
    UnorderedTrees,
}

impl Monomials {
    fn product(self, x: &str, y: &str) -> String {
        let mut letters: Vec<_> = x.chars().chain(y.chars()).collect();
        match self {
            Self::UnorderedTrees if !x.is_empty() && !y.is_empty() => return unordered_pair(x, y),
            Self::Commutative => letters.sort_unstable(),
            Self::UnorderedTrees | Self::Words => {}
        }
        letters.into_iter().collect()
    }
}

type Polynomial = BTreeMap<String, i64>;

pub struct Polynomials {
    pub monomials: Monomials,
    /// From the integers to the coefficients.
    pub reduce: fn(i64) -> i64,
}

impl Polynomials {
    pub fn over_integers(monomials: Monomials) -> Self {
        Self {
            monomials,
            reduce: |n| n,
        }
    }

    pub fn model(self) -> impl Fn(Formula<'_, Polynomial>) -> Polynomial {
        move |formula| {
            let terms: Vec<(String, i64)> = match formula {
                Letter(letter) => vec![(letter.into(), 1)],
                Zero => Vec::new(),
                One => vec![(String::new(), 1)],
                Neg(x) => x
                    .iter()
                    .map(|(monomial, n)| (monomial.clone(), -n))
                    .collect(),
                Add(x, y) => x.clone().into_iter().chain(y.clone()).collect(),
                Mul(x, y) => pairs(x, y)
                    .map(|((p, m), (q, n))| (self.monomials.product(p, q), m * n))
                    .collect(),
            };
            let mut sum = Polynomial::new();
            for (monomial, n) in terms {
                let coefficient = sum.entry(monomial).or_default();
                *coefficient = (self.reduce)(*coefficient + n);
            }
            sum.retain(|_, n| *n != 0);
            sum
        }
    }
}

fn pairs<I: IntoIterator<Item: Copy> + Copy>(
    x: I,
    y: I,
) -> impl Iterator<Item = (I::Item, I::Item)> {
    x.into_iter()
        .flat_map(move |p| y.into_iter().map(move |q| (p, q)))
}

/// Languages that are closed under inserting letters, each given by its minimal words.
pub fn minimal_words(formula: Formula<'_, BTreeSet<String>>) -> BTreeSet<String> {
    fn embeds(short: &str, long: &str) -> bool {
        short.is_empty()
            || long
                .split_once(&short[..1])
                .is_some_and(|(_, rest)| embeds(&short[1..], rest))
    }
    let words: BTreeSet<String> = match formula {
        Letter(letter) => [letter.into()].into(),
        Zero => [].into(),
        One => [String::new()].into(),
        Add(x, y) => x | y,
        Mul(x, y) => pairs(x, y).map(|(p, q)| format!("{p}{q}")).collect(),
        Neg(_) => unreachable!(),
    };
    let is_minimal = |word: &&String| {
        words
            .iter()
            .all(|other| other == *word || !embeds(other, word))
    };
    words.iter().filter(is_minimal).cloned().collect()
}

/// The same, where letters commute.
pub fn minimal_multisets(formula: Formula<'_, BTreeSet<String>>) -> BTreeSet<String> {
    let words = minimal_words(formula).into_iter();
    let sorted = words
        .map(|word| Monomials::Commutative.product(&word, ""))
        .collect();
    minimal_words(Add(&sorted, &sorted))
}

/// Families of sets of letters, closed under union.
pub fn union_closed_family(formula: Formula<'_, BTreeSet<u8>>) -> BTreeSet<u8> {
    let unions = |x: &BTreeSet<u8>, y| pairs(x, y).map(|(p, q)| p | q).collect::<BTreeSet<_>>();
    match formula {
        Letter(letter) => [1 << index(letter)].into(),
        Zero => [].into(),
        One => [0].into(),
        Add(x, y) => &(x | y) | &unions(x, y),
        Mul(x, y) => unions(x, y),
        Neg(_) => unreachable!(),
    }
}
