//! Rules and hooks over options, sequences and `extern` types, and the names of overloaded things.

use gom_tests::wrapped::*;
use gom_tests::{deferred, overloaded};
use std::net::Ipv4Addr;

#[track_caller]
fn check(text: &str, normal: &str) {
    assert_eq!(text.parse::<W>().unwrap().to_string(), normal);
}

#[test]
fn sequences_and_lists_splice_into_each_other() {
    check("Spread([Hole,Leaf(1)])", "Sum(Leaf(0l),Hole(),Leaf(1l))");
    check(
        "Gathered(Sum(Leaf(1),Leaf(2)))",
        "Row([Hole(),Leaf(1l),Leaf(2l)])",
    );
}

#[test]
fn a_literal_of_an_extern_type_is_matched_and_built_by_value() {
    assert_eq!(kind(Ipv4Addr::LOCALHOST), name("local"));
    assert_eq!(kind(Ipv4Addr::UNSPECIFIED), name("local"));
    assert_eq!(
        kind(Ipv4Addr::BROADCAST),
        host(Ipv4Addr::new(192, 168, 0, 1))
    );
    assert!(kind(Ipv4Addr::new(10, 0, 0, 1)).is_kind());
    assert_eq!(keyed((1, [2, 3])).pair(), Some(&(1, [2, 3])));
}

#[test]
fn loops_and_tail_calls_carry_options_and_sequences() {
    let leaves = || (1..=300).map(leaf);
    assert_eq!(
        count(leaves(), 0, None),
        row([leaf(300), maybe(Some(&leaf(300)))])
    );
    assert_eq!(ping(leaves(), None).seen(), Some(Some(&leaf(299))));
}

#[test]
fn sequence_patterns_search_compare_and_negate() {
    check(
        "Twice([Hole,Leaf(1),Hole,Leaf(1)])",
        "Row([Hole(),Leaf(1l)])",
    );
    check("Twice([Hole,Leaf(1)])", "Twice([Hole(),Leaf(1l)])");
    check(
        "Ends([Leaf(7),Hole,Hole,Hole,Leaf(9)])",
        "Row([Leaf(9l),Leaf(2l),Leaf(7l)])",
    );
    check("Ends([Hole,Hole])", "Ends([Hole(),Hole()])");
    check("Without([Leaf(1)])", "Row([Leaf(1l)])");
    check("Without([Leaf(1),Hole])", "Without([Leaf(1l),Hole()])");
    check("Same([Hole],[Hole])", "Row([Hole()])");
    check(
        "Ordered([Hole,Hole],[Hole])",
        "Ordered([Hole()],[Hole(),Hole()])",
    );
    check(
        "Fixed",
        "Row([Maybe(Some(Leaf(1l))),Maybe(None()),Row([])])",
    );
}

#[test]
fn options_nest_and_compare_as_slots_do() {
    assert_eq!(either(None, Some(&hole())), maybe(Some(&hole())));
    assert_eq!(either(Some(&leaf(1)), Some(&hole())), maybe(Some(&leaf(1))));
    assert_eq!(
        deep(Some(None), Some(&[1, 2])),
        deep(Some(Some("one")), Some(&[2, 255]))
    );
    assert_eq!(deep(None, Some(&[1])).bytes(), Some(Some(&[1][..])));
    assert_eq!(least(Some(f64::NAN), Some(f64::NAN)), name("same"));
    assert_ne!(least(Some(0.0), Some(-0.0)), name("same"));
    assert_eq!(least(Some(1.0), None), least(None, Some(1.0)));
    assert_eq!(cached([hole()], Some(u128::MAX)), row([hole()]));
    assert!(cached([hole()], Some(1)).is_cached());
}

#[test]
fn rust_in_rules_gives_terms_values_and_conditions() {
    assert_eq!(parsed("1.2.3.4"), host(Ipv4Addr::new(1, 2, 3, 4)));
    assert_eq!((parsed("12"), parsed("x")), (leaf(12), leaf(-1)));
    assert!(parsed("12345").is_parsed());
    assert_eq!(small(3), hole());
    assert!(small(4).is_small());
    assert_eq!(spelled("ab"), letters(['b', 'a']));
}

#[test]
fn hooks_own_match_and_build_them() {
    let term = sorted([leaf(2), leaf(1)], None, Ipv4Addr::LOCALHOST);
    let text = r#"Sorted([Leaf(1l),Leaf(2l)],Some("Row([Leaf(1l),Leaf(2l)])"),"127.0.0.0")"#;
    assert_eq!(term.to_string(), text);
    assert_eq!(term.with_items([]).unwrap().label(), Some(None));
    check(
        "Padded([Leaf(1)],None)",
        "Padded([Leaf(1l),Leaf(1l)],Some(Hole()))",
    );
    check(
        "Split([Leaf(5),Hole,Hole])",
        "Rows([Leaf(5l)],[Hole(),Leaf(1l)],[])",
    );
    check(
        r#"Split([Maybe(Some(Host("2.2.2.2")))])"#,
        r#"Hosts("2.2.2.2","1.1.1.1")"#,
    );
    check("Split([Maybe(None)])", "Gaps(None(),None(),Some(Hole()))");
    assert_eq!(
        hosts([Ipv4Addr::LOCALHOST]).to_string(),
        r#"Hosts("127.0.0.1")"#
    );
}

#[test]
fn overloaded_operators_and_slots_have_names_of_their_own() {
    use overloaded::*;
    assert_eq!((shape_var("X"), shape_var("_")), (shape_var("x"), any()));
    assert_eq!(term_var("").to_string(), r#"Bind(Var("x"),Var("x"))"#);
    assert_eq!(bind(shape_var("x"), term_var("y")).pattern(), Some(&any()));
    assert_eq!((lit(1).lit_value(), lit(1).text_value()), (Some(1), None));
    assert_eq!(text("a").with_text_value("b"), Some(text("b")));
    let moved = at(Ipv4Addr::LOCALHOST, Some("a"), [hole()]);
    assert_eq!(
        moved.items(),
        Some(&[sorted([], None, Ipv4Addr::LOCALHOST), hole()][..])
    );
}

#[test]
fn a_sort_with_one_variadic_operator_is_a_collection() {
    use overloaded::*;
    let list = words(["a", "b"]);
    assert_eq!((list.len(), list.is_empty()), (2, false));
    assert!((&list).into_iter().eq(["a", "b"]));
    assert!(stack([1, -1]).iter().eq([1, -1]));
    assert_eq!((stack([1]).len(), sized(7).len()), (None, Some(7)));
    assert_eq!((sized(7).iter().count(), any().len()), (0, 1));
}

#[test]
fn a_list_variable_of_match_is_built_once_if_it_is_read() {
    use deferred::*;
    let list = all((1..=50).map(item));
    let before = all([item(1), item(2)]);
    let cases = [
        (0, before.clone(), 2),
        (1, all([1, 2, 1, 2].map(item)), 4),
        (2, note("all(item(1),item(2)) 2"), 2),
        (3, item(2), 2),
        (4, before.clone(), 2),
        (5, before, 2),
        (6, item(2), 2),
    ];
    for (how, expected, inserts) in cases {
        INSERTS.set(0);
        assert_eq!(
            (probe(how, &list), INSERTS.get()),
            (expected, inserts),
            "{how}"
        );
    }
    INSERTS.set(0);
    assert!(probe(7, &list).is_probe() && INSERTS.get() == 0);
}

#[test]
fn an_asdl_file_declares_sorts_with_named_and_unnamed_fields() {
    use gom_tests::included::*;
    let pair = entry("k", flag(true));
    let term = seq([set("x", table([None, Some(&pair)], None))]);
    assert_eq!(
        term.to_string(),
        r#"Set("x",Table([None(),Some(entry("k",Flag(1)))],None()))"#
    );
    assert_eq!(term.identifier1(), Some("x"));
    assert_eq!(
        term.value2().unwrap().entries(),
        Some(&[None, Some(pair)][..])
    );
    assert_eq!(number(0.5).float1(), Some(0.5));
    assert!(host(Ipv4Addr::LOCALHOST).address1().unwrap().is_loopback());
}
