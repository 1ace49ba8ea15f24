//! Random terms beside a naive implementation, in which binders keep their names.

use super::expr;
use fastrand::Rng;
use gom_rt::strategy::{Strategy, bottom_up, map};
use gom_rt::{Nominal, Term, binary, taf};
use gom_tests::scoped::{self, Expr, Id};
use std::collections::{BTreeSet, HashMap};

/// `x1` is also the first name that printing would invent.
const NAMES: [&str; 4] = ["a", "m", "x1", "z"];

#[derive(Clone, Debug)]
enum Named {
    Use(String),
    Num(i32),
    Apply(&'static str, Vec<Named>),
    /// The binders, the terms that do not see them, and those that do.
    Bind(&'static str, Vec<String>, Vec<Named>, Vec<Named>),
}

use Named::{Apply, Bind, Num, Use};

fn name(rng: &mut Rng) -> String {
    NAMES[rng.usize(..NAMES.len())].to_owned()
}

fn random(rng: &mut Rng, depth: u32) -> Named {
    let (choice, names) = (
        rng.u8(..if depth == 0 { 4 } else { 18 }),
        [name(rng), name(rng)],
    );
    let mut terms = |count| Vec::from_iter((0..count).map(|_| random(rng, depth - 1)));
    match choice {
        0 => Num(2),
        1..=3 => Use(names[0].clone()),
        4..=10 => {
            let operators = ["Pair", "Same", "Both", "Sum", "Set", "Call", "Bag"];
            Apply(operators[usize::from(choice - 4)], terms(2))
        }
        11..=13 => Bind("Fun", names[..1].into(), Vec::new(), terms(1)),
        14 => Bind("Let", names[..1].into(), terms(1), terms(1)),
        15 => Bind("Rec", names.into(), Vec::new(), terms(3)),
        16 => Bind("Block", names.into(), Vec::new(), terms(1)),
        _ => Bind("Match", names.into(), terms(1), terms(1)),
    }
}

impl Named {
    fn text(&self) -> String {
        let texts = |terms: &[Self]| Vec::from_iter(terms.iter().map(Self::text));
        match self {
            Use(name) => format!("Use({name:?})"),
            Num(number) => format!("Num({number})"),
            Apply(operator, terms) => match (*operator, &texts(terms)[..]) {
                ("Set", [a, b]) => format!("Set(items({a},{b}))"),
                ("Call", [a, b]) => format!("Call([{a}],Some({b}))"),
                ("Bag", [a, b]) => format!("Bag(Pair({a},Num(3)),Neg(Pair({b},Num(3))))"),
                (_, parts) => format!("{operator}({})", parts.join(",")),
            },
            Bind(form, names, outer, inner) => {
                match (&names[..], &texts(outer)[..], &texts(inner)[..]) {
                    ([x], [], [b]) => format!("Fun(lambda({x:?},Base,{b}))"),
                    ([x], [a], [b]) => format!("Let(binding({x:?},{a},{b}))"),
                    ([x, y], [], [a, b, c]) => {
                        format!("Rec(group(defs(def({x:?},{a}),def({y:?},{b})),{c}))")
                    }
                    ([x, y], [], [b]) => {
                        format!("Block(labelled({y:?},[{x:?},{y:?}],Pair(Goto({y:?}),{b})))")
                    }
                    ([x, y], [a], [b]) => {
                        format!("Match({a},arms(arm(Two(Bind({x:?}),Bind({y:?})),{b})))")
                    }
                    _ => unreachable!("{form} has no such parts"),
                }
            }
        }
    }

    /// The term with `values` for its free variables. Every binder gets a name that nothing has.
    fn substitute(&self, values: &HashMap<String, Self>, rng: &mut Rng) -> Self {
        let all = |terms: &[Self], values: &_, rng: &mut Rng| {
            Vec::from_iter(terms.iter().map(|term| term.substitute(values, rng)))
        };
        match self {
            Use(name) => values.get(name).unwrap_or(self).clone(),
            Num(_) => self.clone(),
            Apply(operator, terms) => Apply(operator, all(terms, values, rng)),
            Bind(form, names, outer, inner) => {
                let mut new =
                    |name: &String| (name.clone(), format!("{}{}", rng.lowercase(), rng.u64(..)));
                let renaming: HashMap<_, _> = names.iter().map(&mut new).collect();
                let mut inside = values.clone();
                inside.extend(
                    renaming
                        .iter()
                        .map(|(old, new)| (old.clone(), Use(new.clone()))),
                );
                let names = names.iter().map(|name| renaming[name].clone()).collect();
                Bind(
                    form,
                    names,
                    all(outer, values, rng),
                    all(inner, &inside, rng),
                )
            }
        }
    }

    /// A normal form, in which a bound variable is the position of its binder among `bound`.
    fn key(&self, bound: &[String]) -> Key {
        let keys =
            |terms: &[Self], bound: &[String]| Vec::from_iter(terms.iter().map(|it| it.key(bound)));
        let variable =
            |name: &String, bound: &[String]| match bound.iter().rposition(|it| it == name) {
                Some(position) => Key(format!("bound {position}"), Vec::new()),
                None => Key(format!("free {name}"), Vec::new()),
            };
        match self {
            Use(name) => variable(name, bound),
            Num(number) => Key(number.to_string(), Vec::new()),
            Apply(operator, terms) => Key::normal(operator, keys(terms, bound)),
            Bind(form, names, outer, inner) => {
                let inside = [bound, names].concat();
                let binders = names.iter().map(|name| variable(name, &inside)).collect();
                Key(
                    (*form).to_owned(),
                    [binders, keys(outer, bound), keys(inner, &inside)].concat(),
                )
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Key(String, Vec<Key>);

impl Key {
    fn normal(operator: &str, mut parts: Vec<Self>) -> Self {
        match operator {
            "Same" if parts[0] == parts[1] => return Self("1".to_owned(), Vec::new()),
            "Bag" if parts[0] == parts[1] => return Self("empty bag".to_owned(), Vec::new()),
            "Sum" | "Both" => {
                let flat = |part: Self| {
                    if part.0 == operator {
                        part.1
                    } else {
                        vec![part]
                    }
                };
                parts = parts.into_iter().flat_map(flat).collect();
                parts.sort();
            }
            "Set" => parts.sort(),
            _ => {}
        }
        if operator == "Both" {
            parts.dedup();
            if parts.len() == 1 {
                return parts.remove(0);
            }
        }
        Self(operator.to_owned(), parts)
    }

    fn free(&self) -> BTreeSet<Id> {
        let own = self.0.strip_prefix("free ").map(Id::new);
        self.1.iter().flat_map(Self::free).chain(own).collect()
    }
}

fn cases(count: u64, depth: u32) -> impl Iterator<Item = (Named, Expr, Rng)> {
    (0..count).map(move |seed| {
        let mut rng = Rng::with_seed(seed);
        let named = random(&mut rng, 1 + seed as u32 % depth);
        let term = expr(&named.text());
        (named, term, rng)
    })
}

#[test]
fn terms_are_one_node_if_and_only_if_they_are_equivalent() {
    let (mut by_key, mut by_term, mut renamings) = (HashMap::new(), HashMap::new(), 0);
    for (named, term, mut rng) in cases(6000, 4) {
        let (key, text) = (named.key(&[]), named.text());
        assert_eq!(
            expr(&named.substitute(&HashMap::new(), &mut rng).text()),
            term,
            "{text}"
        );
        assert_eq!(term.free_atoms::<Id>(), key.free(), "{text}");
        let first = by_key
            .entry(key.clone())
            .or_insert((term.clone(), text.clone()));
        assert_eq!(first.0, term, "{text}");
        renamings += usize::from(first.1 != text);
        assert_eq!(*by_term.entry(term).or_insert(key.clone()), key, "{text}");
    }
    assert!(
        renamings > 500 && by_key.len() > 3000,
        "{renamings} of {}",
        by_key.len()
    );
}

#[test]
fn substitution_and_renaming_agree() {
    for (named, term, mut rng) in cases(2000, 4) {
        let values: HashMap<_, _> = (0..2)
            .map(|_| (name(&mut rng), random(&mut rng, 1)))
            .collect();
        let typed = |(name, value): (&String, &Named)| (Id::new(name), expr(&value.text()));
        let expected = expr(&named.substitute(&values, &mut rng).text());
        assert_eq!(
            term.substitute_all(&HashMap::<_, _>::from_iter(values.iter().map(typed))),
            expected
        );

        let swap = [("a", "z"), ("z", "a")].map(|(old, new)| (old.to_owned(), Use(new.to_owned())));
        let (a, z) = (Id::new("a"), Id::new("z"));
        let expected = expr(&named.substitute(&swap.into(), &mut rng).text());
        assert_eq!(term.rename_all([(&a, &z), (&z, &a)]), expected);

        let value = expr(&random(&mut rng, 1).text());
        let scope = gom_rt::Scope::new(scoped::lambda(&a, scoped::base(), &term));
        assert_eq!(scope.instantiate(&value), term.substitute(&a, &value));
    }
}

#[test]
fn every_way_out_and_back_gives_the_same_node() {
    // An opened subterm is canonical if building it anew changes nothing.
    let rebuilt = map(|term: &Expr| {
        let hop = |id: &Id| (id.clone(), Id::fresh("hop"));
        let there: Vec<_> = term.free_atoms().iter().rev().map(hop).collect();
        let moved = term.rename_all(there.iter().map(|(old, new)| (old, new)));
        assert_eq!(
            moved.rename_all(there.iter().map(|(old, new)| (new, old))),
            *term
        );
        term.clone()
    });
    let everywhere = bottom_up(rebuilt);
    for (_, term, _) in cases(800, 4) {
        assert_eq!(expr(&term.to_string()), term);
        assert_eq!(expr(&format!("{term:#?}")), term);
        assert_eq!(
            binary::from_slice::<Expr>(&binary::to_vec(&term)).unwrap(),
            term
        );
        assert_eq!(taf::from_str::<Expr>(&taf::to_string(&term)).unwrap(), term);
        assert_eq!(Expr::from_aterm(&term.to_aterm()).unwrap(), term);
        assert_eq!(everywhere.apply(&term), Some(term));
    }
}
