//! Values of the builtin sorts, and atoms. Most come from a few small ones, so that rules find equal
//! arguments and their own literals, and scopes find their binders.

use super::dice::Dice;
use crate::AnyRef;
use crate::sort::{Leaf, Number, Scalar, ScalarInfo, SlotType};
use crate::store::{Datum, Node, Value};
use proptest::arbitrary::any;

/// Each of these is ordered from the simplest.
const LETTERS: [char; 3] = ['a', 'b', 'c'];
const WORDS: [&str; 4] = ["", "a", "b", "c"];
const NAMES: [&str; 3] = ["x", "y", "z"];
const REALS: [f64; 5] = [0.0, 1.0, 2.0, -1.0, 0.5];
const ODD_REALS: [f64; 4] = [-0.0, f64::INFINITY, f64::NEG_INFINITY, f64::NAN];

#[derive(Clone, Copy)]
pub enum Builtin {
    Atom(&'static Leaf),
    Boolean,
    Char,
    /// Of any width. Its text tells which values fit.
    Integer(SlotType),
    Real(&'static ScalarInfo),
    String,
}

impl Builtin {
    pub fn of(ty: SlotType) -> Option<Self> {
        Some(match ty {
            _ if ty == bool::TYPE => Self::Boolean,
            _ if ty == char::TYPE => Self::Char,
            SlotType::Scalar(scalar) => match (scalar.to_number)(0) {
                Number::Real(_) => Self::Real(scalar),
                _ => Self::Integer(ty),
            },
            SlotType::Leaf(leaf) if leaf.is_builtin => Self::Integer(ty),
            SlotType::Leaf(leaf) if leaf.is_atom => Self::Atom(leaf),
            SlotType::String => Self::String,
            SlotType::Leaf(_) | SlotType::Sort(_) | SlotType::Container(_) => return None,
        })
    }

    pub fn draw(self, dice: &mut Dice<'_>) -> Value {
        let is_small = !dice.one_in(4);
        match self {
            Self::Atom(ty) => atom(ty, dice.pick(&NAMES)),
            Self::Boolean => scalar(dice.one_in(2)),
            Self::Char if is_small => scalar(dice.pick(&LETTERS)),
            Self::Char => scalar(dice.roll(any::<char>())),
            Self::Integer(ty) => loop {
                if let Some(value) = Integer::draw(dice, is_small).to_value(ty) {
                    break value;
                }
            },
            Self::Real(ty) if is_small => real(ty, dice.pick(&REALS)),
            Self::Real(ty) => match dice.up_to(2) {
                0 => real(ty, dice.pick(&ODD_REALS)),
                1 => real(ty, dice.roll(-1000.0..1000.0)),
                _ => Value::Scalar((ty.canonical)(dice.roll(any::<u64>()))),
            },
            Self::String if is_small => string(dice.pick(&WORDS)),
            Self::String => {
                let length = dice.up_to(8);
                let letters = (0..length).map(|_| dice.roll(any::<char>()));
                string(&letters.collect::<String>())
            }
        }
    }

    pub fn simplest(self) -> Value {
        match self {
            Self::Atom(ty) => atom(ty, NAMES[0]),
            Self::Boolean => scalar(false),
            Self::Char => scalar(LETTERS[0]),
            Self::Integer(ty) => Integer::ZERO.to_value(ty).expect("zero fits"),
            Self::Real(ty) => real(ty, REALS[0]),
            Self::String => string(WORDS[0]),
        }
    }

    /// Values that are simpler than `value`, the simplest first. No chain of them is endless.
    pub fn simpler(self, value: &Value) -> Vec<Value> {
        let datum = value.as_datum();
        let mut values: Vec<_> = match self {
            Self::Atom(ty) => NAMES.map(|name| atom(ty, name)).to_vec(),
            Self::Boolean => vec![scalar(false)],
            Self::Char => (simpler_chars(char::from_word(datum.bits())).map(scalar)).collect(),
            Self::Integer(ty) => (Integer::of(ty, datum).simpler())
                .filter_map(|integer| integer.to_value(ty))
                .collect(),
            Self::Real(ty) => simpler_reals(ty, datum.bits()),
            Self::String => simpler_strings(datum.node().text()),
        };
        values.truncate(values.iter().take_while(|&other| other != value).count());
        values
    }

    /// Half of an integer, towards zero.
    pub fn halved(self, value: &Value) -> Option<Value> {
        let Self::Integer(ty) = self else {
            return None;
        };
        let mut integer = Integer::of(ty, value.as_datum());
        integer.magnitude /= 2;
        integer.to_value(ty)
    }
}

fn atom(ty: &Leaf, name: &str) -> Value {
    Value::Child(ty.parse(name).expect("any text names an atom"))
}

fn scalar(value: impl Scalar) -> Value {
    Value::Scalar(value.to_word())
}

fn real(ty: &ScalarInfo, value: f64) -> Value {
    Value::Scalar((ty.from_number)(Number::Real(value)).expect("a real is rounded to fit"))
}

fn string(text: &str) -> Value {
    Value::Child(Node::from_text(text))
}

/// Ever larger numbers, up to one less than `value`. Taking one leaves those before it as they are,
/// so a search for a bound tests only one new number for each bit.
fn approach(value: u128) -> impl Iterator<Item = u128> {
    let ones = (0..u128::BITS)
        .rev()
        .filter(move |bit| (value >> bit) & 1 == 1);
    ones.map(move |bit| (value >> bit << bit) - 1)
}

/// Holds both `i128` and `u128`.
#[derive(Clone, Copy)]
struct Integer {
    is_negative: bool,
    magnitude: u128,
}

impl Integer {
    const ZERO: Self = Self::new(false, 0);

    const fn new(is_negative: bool, magnitude: u128) -> Self {
        Self {
            is_negative,
            magnitude,
        }
    }

    fn draw(dice: &mut Dice<'_>, is_small: bool) -> Self {
        let magnitude = if is_small {
            dice.up_to(3) as u128
        } else {
            let unsigned_max = u128::MAX >> (128 - dice.pick(&[4, 8, 16, 32, 64, 128]));
            let signed_max = unsigned_max / 2;
            match dice.one_in(3) {
                true => dice.pick(&[signed_max, signed_max + 1, unsigned_max]),
                false => dice.roll(any::<u128>()) & unsigned_max,
            }
        };
        Self::new(dice.one_in(3), magnitude)
    }

    fn of(ty: SlotType, datum: Datum<'_>) -> Self {
        let text = AnyRef { ty, datum }.to_string();
        let digits = text.trim_matches(|c: char| !c.is_ascii_digit());
        let magnitude = digits.parse().expect("an integer prints its digits");
        Self::new(text.contains('-'), magnitude)
    }

    fn to_value(self, ty: SlotType) -> Option<Value> {
        let sign = if self.is_negative { "-" } else { "" };
        let text = format!("{sign}{}", self.magnitude);
        match ty {
            SlotType::Leaf(leaf) => leaf.parse(&text).map(Value::Child),
            _ => (ty.scalar()?.parse)(&text).map(Value::Scalar),
        }
    }

    fn simpler(self) -> impl Iterator<Item = Self> {
        let small = (0..self.magnitude.min(3)).chain(self.is_negative.then_some(self.magnitude));
        let nearer = approach(self.magnitude);
        (small.map(|magnitude| Self::new(false, magnitude)))
            .chain(nearer.map(move |magnitude| Self::new(self.is_negative, magnitude)))
    }
}

fn simpler_chars(value: char) -> impl Iterator<Item = char> {
    let first = u32::from(LETTERS[0]);
    let nearer = approach(u32::from(value).saturating_sub(first).into())
        .filter_map(move |distance| char::from_u32(first + distance as u32));
    (LETTERS.into_iter().chain(nearer)).take_while(move |&other| other != value)
}

fn simpler_reals(ty: &ScalarInfo, bits: u64) -> Vec<Value> {
    let mut reals = REALS.to_vec();
    if let Number::Real(value) = (ty.to_number)(bits) {
        if value.is_finite() {
            let whole = approach(value.abs().ceil() as u128).map(|whole| whole as f64);
            reals.extend(whole.map(|whole| whole.copysign(value)));
        }
    }
    reals.into_iter().map(|value| real(ty, value)).collect()
}

fn simpler_strings(text: &str) -> Vec<Value> {
    let mut values = WORDS.map(string).to_vec();
    let splits = || {
        let split = |(at, c): (usize, char)| (&text[..at], c, &text[at + c.len_utf8()..]);
        text.char_indices().map(split)
    };
    values.extend(splits().map(|(before, _, after)| string(&[before, after].concat())));
    for (before, old, after) in splits() {
        values.extend(simpler_chars(old).map(|new| string(&format!("{before}{new}{after}"))));
    }
    values
}
