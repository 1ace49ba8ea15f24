//! Seeded properties: every format gives a term back, and every route gives one normal form.

use crate::support::{everything, seal};
use fastrand::Rng;
use gom_rt::{ATerm, ATermList, Term, binary, taf};
use gom_tests::stored::*;

const SEEDS: u64 = 400;

/// A canonical term, and an untyped one that spells how it was asked for.
#[derive(Clone)]
struct Built {
    term: Thing,
    recipe: ATerm,
}

fn string(random: &mut Rng) -> String {
    let special = [
        '"', '\\', '\'', '\n', '\0', '\x08', '1', '#', ',', '(', 'a', '\u{FEFF}',
    ];
    let len = random.usize(..5);
    let pick = |_| match random.bool() {
        true => random.char(..),
        false => special[random.usize(..special.len())],
    };
    (0..len).map(pick).collect()
}

fn real(random: &mut Rng) -> f64 {
    let special = [0.0, -0.0, 0.1, f64::NAN, f64::INFINITY, f64::NEG_INFINITY];
    (special.get(random.usize(..12)).copied()).unwrap_or_else(|| f64::from_bits(random.u64(..)))
}

fn aterm(random: &mut Rng, depth: usize) -> ATerm {
    let parts: Vec<_> = (0..random.usize(..=depth))
        .map(|_| aterm(random, depth - 1))
        .collect();
    match random.u8(..9) {
        0 => ATerm::int(random.i32(..)),
        1 => ATerm::long(random.i64(..)),
        2 => ATerm::real(real(random)),
        3 => ATerm::application(&string(random), parts),
        4 => ATerm::application("NaN", parts),
        5 => ATerm::tuple(parts),
        6 => ATerm::placeholder(aterm(random, depth.saturating_sub(1))),
        7 => ATerm::annotated(aterm(random, depth.saturating_sub(1)), parts),
        _ => ATerm::list(parts),
    }
}

fn leaf(random: &mut Rng) -> Built {
    let term = match random.u8(..7) {
        0 => nil(),
        1 => number(random.i32(..) >> random.u8(..32)),
        2 => text(&string(random)),
        3 => words([string(random), string(random)]),
        4 => row(cons_integers(
            random.i32(..),
            if random.bool() { open() } else { integers([1]) },
        )),
        5 => untyped(aterm(random, 3), ATermList::from_iter([aterm(random, 1)])),
        _ => {
            let short = f32::from_bits(random.u32(..));
            scalars(
                random.i64(..),
                random.char(..),
                nil(),
                random.bool(),
                short,
                real(random),
            )
        }
    };
    let recipe = term.to_aterm();
    Built { term, recipe }
}

type Collect = fn(Vec<Thing>) -> Thing;
type Insert = fn(Thing, Thing) -> Thing;

const LISTS: [(&str, Collect, Insert); 7] = [
    ("free", free, cons_free),
    ("picky", picky, cons_picky),
    ("flat", flat, cons_flat),
    ("chain", chain, cons_chain),
    ("bag", bag, cons_bag),
    ("sum", sum, cons_sum),
    ("set", set, cons_set),
];

/// Each term is made of earlier ones, so that there is sharing.
fn arbitrary(seed: u64) -> Built {
    let random = &mut Rng::with_seed(seed);
    let mut pool: Vec<_> = (0..4).map(|_| leaf(random)).collect();
    for _ in 0..random.usize(..14) {
        let (kind, (name, collect, insert)) = (random.u8(..7), LISTS[random.usize(..LISTS.len())]);
        let arity = [1, 2, 2]
            .get(usize::from(kind))
            .copied()
            .unwrap_or(random.usize(..4));
        let pick = |_| pool[random.usize(pool.len() / 3..pool.len())].clone();
        let (terms, recipes): (Vec<_>, Vec<_>) = (0..arity)
            .map(pick)
            .map(|part| (part.term, part.recipe))
            .unzip();
        let apply = |name: &str| ATerm::application(name, &recipes);
        let (term, recipe) = match kind {
            0 => (neg(&terms[0]), apply("neg")),
            1 => (pair(&terms[0], &terms[1]), apply("pair")),
            2 => (
                insert(terms[0].clone(), terms[1].clone()),
                apply(&format!("Cons{name}")),
            ),
            3 => (
                path(steps(terms)),
                ATerm::application("path", [apply("steps")]),
            ),
            _ => (collect(terms), apply(name)),
        };
        pool.push(Built { term, recipe });
    }
    pool.pop().unwrap()
}

#[test]
fn every_format_gives_the_term_back() {
    for seed in 0..SEEDS {
        let term = arbitrary(seed).term;
        let copies = [
            binary::from_slice(&binary::to_vec(&term)).unwrap(),
            taf::from_str(&taf::to_string(&term)).unwrap(),
            term.to_string().parse().unwrap(),
            Thing::from_aterm(&term.to_aterm()).unwrap(),
            serde_json::from_value(serde_json::to_value(&term).unwrap()).unwrap(),
            postcard::from_bytes(&postcard::to_allocvec(&term).unwrap()).unwrap(),
        ];
        for (format, copy) in copies.iter().enumerate() {
            assert_eq!(*copy, term, "seed {seed}, format {format}");
        }
    }
}

#[test]
fn the_normal_form_does_not_depend_on_the_route() {
    for seed in 0..SEEDS {
        let Built { term, recipe } = arbitrary(seed);
        assert_eq!(
            recipe.to_string().parse().as_ref(),
            Ok(&term),
            "seed {seed}"
        );
        assert_eq!(
            taf::from_str(&taf::to_string(&recipe)).as_ref(),
            Ok(&term),
            "seed {seed}"
        );
        assert_eq!(
            Thing::from_aterm(&recipe).as_ref(),
            Ok(&term),
            "seed {seed}"
        );

        let mut parts = vec![term, arbitrary(seed + 1).term, arbitrary(seed + 2).term];
        for (name, collect, _) in LISTS {
            let (whole, mut rebuilt) = (
                collect(parts.clone()),
                collect((1..4).map(number).collect()),
            );
            assert_eq!(
                rebuilt.with_children(parts.clone()).as_ref(),
                Ok(&whole),
                "seed {seed}, {name}"
            );
            if ["bag", "sum", "set"].contains(&name) {
                Rng::with_seed(seed).shuffle(&mut parts);
                rebuilt = collect(vec![collect(parts[..2].to_vec()), parts[2].clone()]);
                assert_eq!(
                    binary::to_vec(&rebuilt),
                    binary::to_vec(&whole),
                    "seed {seed}, {name}"
                );
            }
        }
    }
}

#[test]
fn mutated_input_is_refused_or_canonical() {
    let (file, text) = (binary::to_vec(&everything()), taf::to_string(&everything()));
    let mut accepted = 0;
    for seed in 0..10 * SEEDS {
        let mut random = Rng::with_seed(seed);
        let mut mutate = |bytes: &[u8]| {
            let mut bytes = bytes.to_vec();
            let [from, to] = [(); 2].map(|()| random.usize(..bytes.len()));
            bytes[to] = if random.bool() {
                bytes[from]
            } else {
                random.u8(..)
            };
            bytes
        };
        let loaded = binary::from_slice(&seal(&mutate(&file[7..file.len() - 4]))).ok();
        let read = gom_rt::read_text::<Thing>(&mutate(text.as_bytes())[..]).ok();
        for term in loaded.into_iter().chain(read) {
            assert_eq!(term.to_string().parse(), Ok(term), "seed {seed}");
            accepted += 1;
        }
    }
    assert!((100..7_000).contains(&accepted), "{accepted}");
}
