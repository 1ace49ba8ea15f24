use super::system::{Origins, System};
use super::*;

/// Reads terms such as `m(i(x),e)`. The letters `u` to `z` are variables.
#[derive(Default)]
struct Reader {
    names: Vec<String>,
    symbols: Vec<SymbolInfo>,
}

impl Reader {
    fn term(&mut self, text: &mut &str) -> Term {
        let (name, rest) = text.split_at(text.find(['(', ',', ')']).unwrap_or(text.len()));
        *text = rest;
        if let [letter @ b'u'..=b'z'] = name.as_bytes() {
            return Term::Variable(usize::from(letter - b'u'));
        }
        let mut arguments = Vec::new();
        if text.starts_with('(') {
            while !text.starts_with(')') {
                *text = &text[1..];
                arguments.push(self.term(text));
            }
            *text = &text[1..];
        }
        let index = self
            .names
            .iter()
            .position(|known| known == name)
            .unwrap_or_else(|| {
                self.names.push(name.to_owned());
                self.symbols.push(SymbolInfo {
                    arity: arguments.len(),
                    definable: true,
                });
                self.names.len() - 1
            });
        Term::apply(Symbol(index), arguments).unwrap()
    }

    fn equations(&mut self, text: &str) -> Vec<Equation> {
        let sides = text
            .split_whitespace()
            .map(|equation| equation.split_once('=').unwrap());
        sides
            .map(|(mut left, mut right)| {
                Equation::new(&self.term(&mut left), &self.term(&mut right))
            })
            .collect()
    }

    fn complete(&mut self, text: &str) -> Result<Vec<Equation>, Failure> {
        let equations = self.equations(text);
        complete(&Problem {
            symbols: &self.symbols,
            fixed: &[],
            equations: &equations,
        })
    }

    /// Completes, and checks the result without trusting completion.
    fn solve(&mut self, text: &str) -> Vec<Equation> {
        let rules = self
            .complete(text)
            .unwrap_or_else(|_| panic!("no completion of {text}"));
        assert_eq!(unorientable(&self.symbols, &rules), [0; 0], "{text}");
        assert!(
            divergences(self.symbols.len(), &rules, 1).is_empty(),
            "{text}"
        );
        let system = System::new(self.symbols.len(), &rules);
        for equation in self.equations(text) {
            assert_eq!(
                normal(&system, &equation.left),
                normal(&system, &equation.right),
                "{text}"
            );
        }
        rules
    }
}

fn normal(system: &System, term: &Term) -> Term {
    system
        .normalize(term, &mut Origins::default(), &mut Budget::new(1_000_000))
        .unwrap()
}

fn blamed(text: &str) -> Vec<usize> {
    let mut reader = Reader::default();
    let rules = reader.equations(text);
    unorientable(&reader.symbols, &rules)
}

const ASSOCIATIVE: &str = "m(m(x,y),z)=m(x,m(y,z))";
const GROUP: &str = "m(m(x,y),z)=m(x,m(y,z)) m(e,x)=x m(i(x),x)=e";
const PEANO: &str = "p(0,y)=y p(s(x),y)=s(p(x,y)) t(0,y)=0 t(s(x),y)=p(y,t(x,y))";
const PERMUTATIONS: [[usize; 3]; 6] = [
    [0, 1, 2],
    [0, 2, 1],
    [1, 0, 2],
    [1, 2, 0],
    [2, 0, 1],
    [2, 1, 0],
];

#[test]
fn groups_complete_however_they_are_written() {
    let forms = [
        [ASSOCIATIVE, "m(e,x)=x", "m(i(x),x)=e"],
        [ASSOCIATIVE, "m(x,e)=x", "m(x,i(x))=e"],
    ];
    for axioms in forms {
        for flips in 0..8 {
            for (index, declared) in PERMUTATIONS.into_iter().enumerate() {
                let mut reader = Reader::default();
                for symbol in declared {
                    reader.term(&mut ["e", "i(x)", "m(x,x)"][symbol].to_owned().as_str());
                }
                let written = PERMUTATIONS[(index + flips) % 6].map(|axiom| {
                    let (left, right) = axioms[axiom].split_once('=').unwrap();
                    if flips >> axiom & 1 == 1 {
                        format!("{right}={left}")
                    } else {
                        axioms[axiom].to_owned()
                    }
                });
                assert_eq!(reader.solve(&written.join(" ")).len(), 10, "{written:?}");
            }
        }
    }
}

#[test]
fn classic_theories_complete() {
    let quasigroup = "m(x,l(x,y))=y m(r(x,y),y)=x l(x,m(x,y))=y r(m(x,y),y)=x";
    let lists =
        "app(nil,y)=y app(c(x,y),z)=c(x,app(y,z)) rev(nil)=nil rev(c(x,y))=app(rev(y),c(x,nil))";
    for (text, rules) in [
        ("m(m(x,y),m(y,z))=y".to_owned(), 3),
        ("m(i(x),m(x,y))=y".to_owned(), 3),
        (quasigroup.to_owned(), 6),
        (format!("{quasigroup} m(e,x)=x m(x,e)=x"), 12),
        (format!("{ASSOCIATIVE} m(e,x)=x m(x,i(x))=e"), 9),
        (format!("{ASSOCIATIVE} m(x,e)=x m(i(x),x)=e"), 12),
        (format!("{GROUP} d(x,y)=m(x,i(y))"), 11),
        (format!("{GROUP} h(m(x,y))=m(h(x),h(y))"), 13),
        (
            format!("{GROUP} act(e,x)=x act(m(x,y),z)=act(x,act(y,z))"),
            14,
        ),
        (
            format!("{ASSOCIATIVE} i(i(x))=x i(m(x,y))=m(i(y),i(x)) m(e,x)=x"),
            6,
        ),
        (format!("{lists} rev(rev(x))=x"), 6),
        (
            format!(
                "{lists} app(app(x,y),z)=app(x,app(y,z)) app(x,nil)=x rev(app(x,y))=app(rev(y),rev(x))"
            ),
            7,
        ),
        (format!("{PEANO} p(x,0)=x p(x,s(y))=s(p(x,y))"), 6),
        ("f(x,y)=f(y,x) f(x,y)=c".to_owned(), 1),
    ] {
        assert_eq!(Reader::default().solve(&text).len(), rules, "{text}");
    }
}

#[test]
fn presentations_have_as_many_normal_forms_as_elements() {
    let monoid = format!("{ASSOCIATIVE} m(e,x)=x m(x,e)=x");
    let word = |letters: &str| {
        letters
            .chars()
            .rev()
            .fold("e".to_owned(), |rest, letter| format!("m({letter},{rest})"))
    };
    for (axioms, relations, elements) in [
        (&*monoid, "aa= bbb= abab=", 6),
        (&monoid, "aa=a bb=b aba=bab", 6),
        (GROUP, "aaaa= aa=bb aba=b", 8),
        (GROUP, "aaaaaaa= bb= abab=", 14),
        (GROUP, "aa= bbb= abababab=", 24),
        (&monoid, "aa= bbb= ababababab=", 60),
    ] {
        let mut text = axioms.to_owned();
        for (left, right) in relations
            .split(' ')
            .filter_map(|relation| relation.split_once('='))
        {
            text += &format!(" {}={}", word(left), word(right));
        }
        let mut reader = Reader::default();
        let rules = reader.solve(&text);
        let system = System::new(reader.symbols.len(), &rules);
        let steps = ["m(a,u)", "m(b,u)"].map(|mut step| reader.term(&mut step));
        let mut found = vec![reader.term(&mut "e")];
        let mut visited = 0;
        while visited < found.len() && found.len() <= elements {
            for step in &steps {
                let next = normal(
                    &system,
                    &step.substitute(&mut |_| found[visited].clone()).unwrap(),
                );
                if !found.contains(&next) {
                    found.push(next);
                }
            }
            visited += 1;
        }
        assert_eq!(found.len(), elements, "{relations}");
    }
}

#[test]
fn definitions_keep_their_direction() {
    let mut reader = Reader::default();
    let text = format!("{PEANO} double(x)=p(x,x) two=s(s(0))");
    let (mut rules, mut written) = (reader.solve(&text), reader.equations(&text));
    rules.sort();
    written.sort();
    assert_eq!(rules, written);
}

#[test]
fn commutativity_is_what_an_abelian_group_fails_on() {
    let mut reader = Reader::default();
    let Err(Failure::Unorientable(fact)) = reader.complete(&format!("{GROUP} m(x,y)=m(y,x)"))
    else {
        panic!("expected an equation without a direction");
    };
    assert_eq!([fact.equation], *reader.equations("m(x,y)=m(y,x)"));
    assert_eq!(fact.origins.indices().collect::<Vec<_>>(), [3]);
}

#[test]
fn a_theory_with_no_finite_system_is_given_up() {
    let braids = Reader::default().complete("a(b(a(x)))=b(a(b(x)))");
    assert!(matches!(braids, Err(Failure::Unfinished(last)) if last.len() == 3));
}

#[test]
fn terminating_rules_get_an_order() {
    for text in [
        PEANO,
        "ack(0,y)=s(y) ack(s(x),0)=ack(x,s(0)) ack(s(x),s(y))=ack(x,ack(s(x),y))",
        // Arguments from the right, and from the middle.
        "f(x,s(y))=f(g(x,x),y)",
        "f(x,s(y),z)=f(g(x,x),y,g(z,z))",
        // Two symbols of one rank.
        "f(s(x),y)=g(x,p(y,y)) g(s(x),y)=f(x,p(y,y))",
        // Weights: plain, uneven and zero.
        "p(s(x),y)=s(p(y,x))",
        "f(f(x))=g(g(g(x))) g(g(g(g(x))))=f(x) p(s(x),y)=p(y,x)",
        "i(m(x,y))=m(i(y),i(x)) p(s(x),y)=s(p(y,x))",
    ] {
        assert_eq!(blamed(text), [0; 0], "{text}");
    }
}

#[test]
fn only_the_rules_of_a_loop_are_blamed() {
    assert_eq!(blamed(&format!("{PEANO} p(x,y)=p(y,x)")), [4]);
    assert_eq!(
        blamed(&format!("f(x)=g(x) {PEANO} g(x)=h(x) a=b h(x)=f(x)")),
        [0, 5, 7]
    );
    assert_eq!(blamed("f(0,1,x)=f(x,x,x) g(x,y)=x g(x,y)=y"), [0]);
    assert_eq!(blamed("f(s(x),y)=f(x,s(y)) f(x,s(y))=f(s(x),y)"), [0, 1]);
}

#[test]
fn a_conflict_is_found_among_many_rules() {
    let chain: String = (0..150)
        .map(|n| format!("f{n}(s(x),y)=g{n}(f{n}(x,y),f{}(y,y)) ", n + 1))
        .collect();
    assert_eq!(blamed(&chain), [0; 0]);
    assert_eq!(
        blamed(&format!("a(x)=b(x,x) {chain} b(x,y)=a(x)")),
        [0, 151]
    );
}

#[test]
fn overlaps_are_found_below_the_root_and_within_one_rule() {
    for (text, disagreeing) in [
        (PEANO, vec![]),
        ("f(f(x))=g(x)", vec![(0, 0)]),
        ("f(g(x))=a g(b)=c", vec![(0, 1)]),
        ("eq(x,x)=t eq(x,y)=f", vec![(0, 1)]),
        ("eq(x,x)=t eq(x,s(x))=f", vec![]),
    ] {
        let mut reader = Reader::default();
        let rules = reader.equations(text);
        let found = divergences(reader.symbols.len(), &rules, 5);
        assert_eq!(
            found
                .iter()
                .map(|pair| (pair.outer, pair.inner))
                .collect::<Vec<_>>(),
            disagreeing,
            "{text}"
        );
    }
}

/// A rule set that gets an order must have no cycle, whichever redex is rewritten.
#[test]
fn random_rules_that_get_an_order_never_loop() {
    fn random(state: &mut u64, depth: usize) -> String {
        *state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        match (*state >> 33) % if depth == 0 { 4 } else { 10 } {
            leaf @ 0..4 => ["x", "y", "x", "a"][leaf as usize].to_owned(),
            unary @ 4..8 => format!(
                "{}({})",
                ["f", "g"][unary as usize % 2],
                random(state, depth - 1)
            ),
            _ => format!(
                "m({},{})",
                random(state, depth - 1),
                random(state, depth - 1)
            ),
        }
    }
    fn successors(rules: &[Equation], term: &Term) -> Vec<Term> {
        let mut found = Vec::new();
        for rule in rules {
            let mut bindings = Vec::new();
            if rule.left.matches(term, &mut bindings, &mut 0) {
                found.extend(
                    rule.right
                        .substitute(&mut |variable| bindings[variable].clone().unwrap()),
                );
            }
        }
        for (index, argument) in term.arguments().iter().enumerate() {
            for rewritten in successors(rules, argument) {
                let mut arguments = term.arguments().to_vec();
                arguments[index] = rewritten;
                found.extend(Term::apply(term.head().unwrap(), arguments));
            }
        }
        found
    }
    fn loops(rules: &[Equation], start: &Term, term: &Term, steps: usize) -> bool {
        steps > 0
            && successors(rules, term).iter().take(4).any(|next| {
                next.subterms().any(|part| start.generalizes(part))
                    || loops(rules, start, next, steps - 1)
            })
    }
    let (mut state, mut looping) = (1, 0);
    while looping < 40 {
        let mut reader = Reader::default();
        let mut rules = Vec::new();
        while rules.len() < 3 {
            let drawn = reader.equations(&format!(
                "{}={}",
                random(&mut state, 2),
                random(&mut state, 2)
            ));
            rules.extend(
                drawn
                    .into_iter()
                    .filter(|rule| rule.binds_its_right() && !rule.feeds_itself()),
            );
        }
        if rules
            .iter()
            .any(|rule| loops(&rules, &rule.left, &rule.left, 3))
        {
            looping += 1;
            assert!(
                !unorientable(&reader.symbols, &rules).is_empty(),
                "{rules:?}"
            );
        }
    }
}
