//! Atoms, views, and what gom-rt does with free atoms.

use super::{expr, fun};
use crate::support::{on_small_stack, panic_message};
use gom_rt::{Nominal, Scope, binary};
use gom_tests::scoped::{self, Expr, ExprView, Id, Label, num, pair, use_};
use std::collections::BTreeSet;

#[test]
fn atoms_are_ordered_by_name_and_then_by_age() {
    let (old, new) = (Id::fresh("z"), Id::fresh("a"));
    assert!(Id::new("a") < Id::new("b") && Id::new("zz") < old && old < new);
    assert_eq!(Id::from("a"), Id::new("a"));
    assert_ne!(old, Id::fresh("z"));
    assert_eq!((Id::new("a").name(), old.name()), (Some("a"), None));
    assert!(old.to_string().starts_with("z#"));
}

#[test]
fn each_view_opens_with_atoms_of_its_own() {
    let term = expr(r#"Fun(lambda("a",Base,Pair(Use("a"),Use("b"))))"#);
    let (ExprView::Fun(first), Some(second)) = (term.view(), term.fun()) else {
        panic!("{term}");
    };
    assert_ne!(first.id(), second.id());
    assert_eq!(first, second);
    assert_eq!(*first.body(), pair(use_(first.id()), use_("b")));
    assert_eq!(scoped::fun(&*first), term);
    assert_eq!(term.with_fun(second), Some(term.clone()));
}

#[test]
fn lists_options_and_sequences_hold_scopes() {
    let identity = |name| scoped::lambda(name, scoped::base(), use_(name));
    let term = scoped::try_(
        [identity("a"), identity("b")],
        Some(&Scope::new(identity("c"))),
    );
    let ExprView::Try([first, second], Some(last)) = term.view() else {
        panic!("{term}");
    };
    assert!(first == second && second == last);
    assert_eq!(last.instantiate(&num(7)), num(7));
    assert_eq!(expr(&term.to_string()), term);

    let arms: scoped::Arms = ["a", "b"]
        .map(|it| scoped::arm(scoped::bind(it), use_(it)))
        .into_iter()
        .collect();
    let opened: Vec<_> = arms.iter().map(Scope::open).collect();
    assert_ne!(opened[0], opened[1]);
    assert_eq!(scoped::arms(&opened), arms);
}

#[test]
fn a_pattern_outside_a_scope_binds_nothing() {
    let quote = expr(r#"Quote(Two(Bind("a"),Bind("b")))"#);
    assert_eq!(quote.free_atoms(), BTreeSet::from(["a", "b"].map(Id::new)));
    assert!(!fun(&"a".into(), &quote).has_free(&Id::new("a")));
}

#[test]
fn sorts_of_atoms_do_not_meet() {
    let term = expr(r#"Fun(lambda("a",Base,Pair(Goto("a"),Pair(Use("b"),Goto("b")))))"#);
    assert_eq!(
        term.free_atoms(),
        BTreeSet::from(["a", "b"].map(Label::new))
    );
    assert!(!term.has_free(&Id::new("a")));
    let expected = expr(r#"Fun(lambda("a",Base,Pair(Goto("a"),Pair(Use("b"),Num(1)))))"#);
    assert_eq!(term.substitute(&Label::new("b"), &num(1)), expected);
}

#[test]
fn only_variables_take_a_value() {
    let (a, body) = (Id::new("a"), expr(r#"Assign("a",Use("a"))"#));
    assert_eq!(body.substitute(&a, &num(1)), scoped::assign(&a, num(1)));
    let instance = fun(&a, &body).fun().unwrap().instantiate(&num(1));
    assert_eq!(
        (instance.id().unwrap().name(), instance.value()),
        (None, Some(&num(1)))
    );
}

#[test]
fn several_binders_take_several_values() {
    let term =
        expr(r#"Rec(group(defs(def("f",Use("g")),def("g",Use("h"))),Pair(Use("f"),Use("g"))))"#);
    let group = term.rec().unwrap().open_with(&[num(1), num(2)]);
    assert_eq!(*group.body(), pair(num(1), num(2)));
    assert_eq!(*group.definitions().iter().next().unwrap().value(), num(2));
    assert_eq!(
        panic_message(|| term.rec().unwrap().instantiate(&num(1))),
        "the scope takes a value for each Id that it binds: 2, not 1"
    );
}

#[test]
fn a_pattern_may_bind_many_names() {
    let block = |stem: &str, used: usize| {
        let names: Vec<_> = (0..5000)
            .map(|number| Id::new(&format!("{stem}{number}")))
            .collect();
        let body = scoped::sum(names[used..].iter().map(use_));
        scoped::block(scoped::labelled("out", &names, body))
    };
    assert_eq!(block("a", 0), block("b", 0));
    assert_ne!(block("a", 0), block("a", 1));
    assert_eq!(
        scoped::block(&*block("a", 9).block().unwrap()),
        block("c", 9)
    );
}

#[test]
fn a_list_of_atoms_is_a_pattern() {
    let term = scoped::expr_all(scoped::all_all(scoped::ids(["b", "a", "b"]), use_("a")));
    assert_eq!(
        term.to_string(),
        r#"All(All(ids("x1","x1_2","x1"),Use("x1_2")))"#
    );
    let all = term.all().unwrap();
    let ids: Vec<&Id> = all.ids().iter().collect();
    assert!(ids[0] == ids[2] && *all.body() == use_(ids[1]));
}

#[test]
fn shared_subterms_are_visited_once() {
    let tower = |leaf: Expr| {
        (0..200).fold(leaf, |half, _| {
            pair(
                fun(&"unused".into(), &half),
                scoped::neg(fun(&"other".into(), &half)),
            )
        })
    };
    let (a, term) = (Id::new("a"), tower(use_("a")));
    assert_eq!(term.substitute(&a, &num(1)), tower(num(1)));
    assert_eq!(term.free_atoms(), BTreeSet::from([a.clone()]));
    let closed = fun(&a, &term);
    assert_eq!(closed.fun().unwrap().instantiate(&num(1)), tower(num(1)));
    assert_eq!(
        binary::from_slice::<Expr>(&binary::to_vec(&closed)).unwrap(),
        closed
    );
    assert!(format!("{closed:?}").ends_with('…'));
}

#[test]
fn binders_nest_to_any_depth() {
    on_small_stack(|| {
        let (depth, a) = (30_000, Id::new("a"));
        let nest = |leaf: Expr| {
            (0..depth).fold(leaf, |body, _| {
                let id = Id::fresh("y");
                fun(&id, &pair(use_(&id), body))
            })
        };
        let closed = fun(&a, &nest(use_(&a)));
        assert_eq!(nest(use_(&a)).substitute(&a, &num(1)), nest(num(1)));
        assert_eq!(closed.fun().unwrap().instantiate(&num(1)), nest(num(1)));
        assert_eq!(expr(&closed.to_string()), closed);
        assert_eq!(
            binary::from_slice::<Expr>(&binary::to_vec(&closed)).unwrap(),
            closed
        );
    });
}

#[test]
fn threads_close_to_one_node() {
    let build = || {
        let ids = [Id::fresh("a"), Id::fresh("b")];
        fun(
            &ids[1],
            &fun(
                &ids[0],
                &scoped::sum([use_(&ids[0]), scoped::neg(use_(&ids[1])), use_(&ids[1])]),
            ),
        )
    };
    let expected =
        expr(r#"Fun(lambda("a",Base,Fun(lambda("b",Base,Sum(Use("a"),Use("b"),Neg(Use("a")))))))"#);
    std::thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| (0..2000).for_each(|_| assert_eq!(build(), expected)));
        }
    });
}
