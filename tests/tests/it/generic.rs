//! The generic interface: names, children, rebuilding, iterators and `ATerm`.

use crate::support::{doubled, on_small_stack, panic_message, suffixes, tower};
use gom_rt::{ATerm, AnyRef, AnyTerm, Subject, Term};
use gom_tests::items::*;
use gom_tests::trees::*;

fn texts<'a>(terms: impl Iterator<Item = AnyRef<'a>>) -> String {
    let texts: Vec<_> = terms.map(|term| format!("{term:?}")).collect();
    texts.join(" ")
}

#[test]
fn builtin_values_are_children() {
    let term = scalars(-1, 'a', true, 0.5, 2.0);
    assert_eq!(texts(term.children()), "-1l 'a' true 0.5 2.0");
    let sorts: Vec<_> = term.children().map(AnyRef::sort_name).collect();
    assert_eq!(sorts, ["long", "char", "boolean", "float", "double"]);
    let glyph = term.at(&[1]).unwrap();
    assert_eq!((glyph.operator_name(), glyph.children().count()), (None, 0));
    assert_eq!(glyph.downcast::<char>(), Some('a'));
    assert_eq!(glyph.downcast::<i32>(), None);
    assert_eq!(term.as_any().module_name(), "Trees");
}

#[test]
fn a_node_that_two_sorts_share_keeps_its_sort() {
    let (typed, untyped) = (item(7), ATerm::int(7));
    assert_ne!(typed.as_any(), untyped.as_any());
    assert_eq!(typed.as_any().downcast::<ATerm>(), None);
    let owned = AnyTerm::from(typed.clone())
        .downcast::<ATerm>()
        .unwrap_err();
    assert_eq!(owned.downcast::<Item>(), Ok(typed.clone()));
    let both = free([
        typed,
        gom_tests::items::untyped(untyped, gom_rt::ATermList::default()),
    ]);
    assert_eq!(
        texts(both.distinct_subterms().skip(1)),
        "item(7) 7 untyped(7,[]) 7 []"
    );
}

#[test]
fn a_tail_that_is_no_list_is_the_last_child_and_stays_a_tail() {
    let improper = cons_free(item(1), item(2));
    assert_eq!(texts(improper.children()), "item(1) item(2)");
    assert_eq!(
        improper.replace_at(&[1, 0], 3),
        Ok(cons_free(item(1), item(3)))
    );
    assert_eq!(
        improper.replace_at(&[0, 0], 3),
        Ok(cons_free(item(3), item(2)))
    );
    let unfinished = cons_integers(1, open());
    assert_eq!(texts(unfinished.children()), "1 open()");
    assert_eq!(
        unfinished.replace_at(&[1], integers([2])),
        Ok(integers([1, 2]))
    );
    assert_eq!(
        integers([]).with_children(unfinished.children()),
        Ok(unfinished)
    );
    assert_eq!(texts(steps([unit()]).children()), "unit()");
}

#[test]
fn rebuilding_runs_the_hooks() {
    let [a, b, c] = [1, 2, 3].map(item);
    let sorted = sum([&a, &b]);
    assert_eq!(
        sorted.with_children([c.clone(), a.clone()]),
        Ok(sum([&a, &c]))
    );
    assert_eq!(sorted.replace_at(&[1], unit()), Ok(a.clone()));
    assert_eq!(sorted.with_children(Vec::<Item>::new()), Ok(unit()));
    assert_eq!(
        flat([&a, &b]).replace_at(&[0], flat([&c, &c])),
        Ok(flat([&c, &c, &b]))
    );
    assert_eq!(
        checked(leaf()).with_children([checked(other())]),
        Ok(checked(other()))
    );
}

#[test]
fn what_does_not_fit_is_named() {
    let term = fork(leaf(), number(1));
    let messages = [
        term.with_children([leaf()]).unwrap_err(),
        term.with_children([AnyTerm::from(leaf()), unit().into()])
            .unwrap_err(),
        trees([leaf()]).with_children([1]).unwrap_err(),
        term.replace_at(&[1, 0], 1_i64).unwrap_err(),
        term.replace_at(&[1, 1, 0], 1).unwrap_err(),
    ];
    assert_eq!(
        messages.map(|error| error.to_string()),
        [
            "`fork` takes 2 children, but got 1",
            "child 1 of `fork` must be of the sort Tree, not Item",
            "child 0 of `trees` must be of the sort Tree, not int",
            "position [1, 0] must be of the sort int, not long",
            "there is no position [1, 1, 0]: the `number` at [1] has no child 1",
        ]
    );
}

#[test]
fn subterms_come_parents_first() {
    let term = fork(next(leaf()), fork(leaf(), next(leaf())));
    let names = |terms: &mut dyn Iterator<Item = AnyRef<'_>>| {
        terms
            .filter_map(AnyRef::operator_name)
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(
        names(&mut term.subterms()),
        "fork next leaf fork leaf next leaf"
    );
    assert_eq!(names(&mut term.distinct_subterms()), "fork next leaf fork");

    let mut cursor = term.subterms();
    cursor.nth(1);
    cursor.skip_children();
    cursor.nth(1);
    assert_eq!(cursor.current_position(), [1, 0]);
    let replaced = fork(next(leaf()), fork(other(), next(leaf())));
    assert_eq!(cursor.replace(other()), Ok(replaced.into()));
    assert!(cursor.replace(1).is_err());
    assert_eq!(names(&mut cursor), "next leaf");
}

#[test]
fn an_aterm_has_the_text_of_the_term() {
    for text in [
        r#"free(tree(scalars(1l,49,1,0.5,-2.0)),words("a","b"),flat,bag(unit))"#,
        "chain(item(1),sum(item(1),item(2)))",
        "Consfree(item(1),Consfree(unit,item(2)))",
        "row(Consintegers(1,Consitems(unit,open)))",
        r#"untyped(item("x"),[1,[unit]])"#,
    ] {
        let (typed, untyped) = (text.parse::<Item>().unwrap(), text.parse().unwrap());
        assert_eq!(typed.to_aterm(), untyped);
        assert_eq!(Item::from_aterm(&untyped), Ok(typed));
    }
    let path = steps([unit()]);
    assert_eq!(Path::from_aterm(&path.to_aterm()).as_ref(), Ok(&path));
    assert_eq!(
        Path::from_aterm(&path.to_string().parse().unwrap()),
        Ok(path)
    );
}

#[test]
fn an_aterm_that_does_not_fit_is_explained() {
    let message = |text: &str| {
        Tree::from_aterm(&text.parse().unwrap())
            .unwrap_err()
            .to_string()
    };
    assert_eq!(
        message("fork(leaf,label(3))"),
        "expected a string, found `3`, in child 0 of `label`, in child 1 of `fork`"
    );
    assert_eq!(
        message("next(leaf,leaf)"),
        "`next` takes one Tree, but got 2"
    );
    assert!(message("unit").starts_with("expected an operator of the sort Tree (leaf, "));
    assert!(message("number(3000000000l)").starts_with("expected an int"));
}

#[test]
fn sharing_and_depth_cost_only_distinct_nodes() {
    on_small_stack(|| {
        for (term, count) in [
            (doubled(leaf()), 65),
            (suffixes(30_000, leaf()), 120_003),
            (tower(leaf(), 100_000), 100_001),
        ] {
            assert_eq!(term.distinct_subterms().count(), count);
            assert_eq!(Tree::from_aterm(&term.to_aterm()), Ok(term));
        }
    });
}

#[test]
fn children_may_be_borrowed() {
    let (term, new) = (fork(leaf(), leaf()), number(1));
    assert_eq!(term.with_children([&new, &new]), Ok(fork(&new, &new)));
    assert_eq!(term.replace_at(&[0], &new), Ok(fork(&new, leaf())));
    let untyped = [AnyTerm::from(&new), other().into()];
    assert_eq!(term.with_children(&untyped), Ok(fork(&new, other())));
}

#[test]
fn a_bound_gives_no_unchecked_cast() {
    fn cast<T: Subject + ?Sized>(term: AnyTerm) -> T::Owned {
        T::unwrap(term)
    }
    for message in [
        panic_message(|| cast::<Tree>(unit().into())),
        panic_message(|| cast::<str>(leaf().into())),
        panic_message(|| cast::<char>(7.into())),
    ] {
        assert_eq!(message, "the term is of another sort");
    }
}

#[test]
fn a_long_string_is_converted_once() {
    let long = label(&"a".repeat(1 << 20));
    let text = long.at(&[0]).unwrap();
    let many = gom_tests::stored::words(["b"]);
    let many = many.with_children(vec![text; 100_000]).unwrap();
    assert_eq!(Term::from_aterm(&many.to_aterm()), Ok(many));
}
