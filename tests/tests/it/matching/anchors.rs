use super::solutions;
use gom_rt::{ATerm, ATermView, Anchor, gom_match};

#[derive(Clone, Debug, PartialEq)]
enum Tree {
    Leaf,
    Number(i64),
    Name(String),
    Add(Box<Tree>, Box<Tree>),
    Call {
        callee: Box<Tree>,
        arguments: Vec<Tree>,
    },
}

impl Anchor for Tree {
    type View<'a> = &'a Self;

    fn view(&self) -> &Self {
        self
    }
}

#[test]
fn a_plain_enum_is_matched_through_its_boxes() {
    use Tree::{Add, Call, Leaf, Name, Number};
    let describe = |tree: &Tree| {
        gom_match!(match tree {
            Add(Number(0), x) | Add(x, Number(0)) => format!("{x:?}"),
            Add(Add(x, Leaf), x) => "twice".to_owned(),
            Add(Number(&a), Number(b)) => (a + b).to_string(),
            Call {
                callee: Name("id"),
                arguments: [only],
            } => format!("just {only:?}"),
            Call {
                callee,
                arguments: [before @ .., callee, ..],
            } => format!("self at {}", before.len()),
            Call {
                arguments: bag![x, x, others @ ..],
                ..
            } => format!("pair and {others:?}"),
            _ => "other".to_owned(),
        })
    };
    let add = |left, right| Add(Box::new(left), Box::new(right));
    let call = |callee, arguments| Call {
        callee: Box::new(callee),
        arguments,
    };
    for (tree, expected) in [
        (add(Leaf, Number(0)), "Leaf"),
        (add(add(Number(1), Leaf), Number(1)), "twice"),
        (add(add(Number(1), Leaf), Number(2)), "other"),
        (add(Number(1), Number(2)), "3"),
        (call(Name("id".into()), vec![Leaf]), "just Leaf"),
        (call(Leaf, vec![Number(1), Leaf]), "self at 1"),
        (
            call(Number(2), vec![Leaf, Number(1), Leaf]),
            "pair and [Number(1)]",
        ),
    ] {
        assert_eq!(describe(&tree), expected);
    }
}

#[test]
fn a_view_may_be_computed() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    struct Natural(u32);

    enum Peano {
        Zero,
        Successor(Natural),
    }

    impl Anchor for Natural {
        type View<'a> = Peano;

        fn view(&self) -> Peano {
            self.0
                .checked_sub(1)
                .map_or(Peano::Zero, |n| Peano::Successor(Self(n)))
        }
    }

    fn half(n: Natural) -> u32 {
        use Peano::{Successor, Zero};
        gom_match!(match n {
            Successor(Successor(less)) => 1 + half(less),
            Zero | Successor(Zero) => 0,
        })
    }
    assert_eq!([6, 7, 8].map(|n| half(Natural(n))), [3, 3, 4]);
}

#[test]
fn untyped_terms_and_slices_have_anchors() {
    use ATermView::{Application, Int};
    let term: ATerm = "f(1,g(2),g(3))".parse().unwrap();
    assert_eq!(
        solutions!(term, [Application { arguments: [.., Application { name: "g", arguments: [Int(n)], .. }, ..], .. }] => n),
        [2, 3]
    );
    let numbers = vec![1, 2, 1];
    assert_eq!(solutions!(numbers, [[x, middle @ .., x]] => middle), [[2]]);
}
