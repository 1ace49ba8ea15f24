//! `gom_match!`

use super::expr;
use gom_rt::gom_match;
use gom_tests::slots::{ExprView::*, *};
use std::net::Ipv4Addr;

#[test]
fn patterns_see_into_options_and_sequences() {
    let describe = |text| {
        gom_match!(match expr(text) {
            Return(None) => "nothing".to_owned(),
            Return(Some(Num(n))) => format!("{n}"),
            Block([before @ .., x, x, after @ ..]) =>
                format!("{} {x} {}", before.len(), after.len()),
            Call(["std", rest @ ..], [.., Var(last)]) => format!("{rest:?} {last}"),
            Data([0, .., last @ 200..]) => format!("{last}"),
            Table([[], [Skip, x @ ..]]) => format!("{x:?}"),
            Keys([None, Some(Num(n))]) | Maybes([Some(Num(n)), None]) => format!("key {n}"),
            Nested(Some(None), Some([]), [Some(true)], [Some(-1)], [f64::NAN], ..) =>
                "nested".to_owned(),
            Note("a", ["b"]) => "labels".to_owned(),
            Via([Ipv4Addr::BROADCAST]) | Host(Ipv4Addr::BROADCAST, _) | Data([u8::MAX]) =>
                "everyone".to_owned(),
            Rows([[], [7]]) | Wides([-1]) => "variadic".to_owned(),
            _ => "other".to_owned(),
        })
    };
    for (text, answer) in [
        ("Return(None)", "nothing"),
        ("Return(Some(Num(4)))", "4"),
        ("Return(Some(Skip))", "other"),
        ("Block([Num(1),Num(2),Num(2)])", "1 Num(2) 0"),
        (r#"Call(["std","max"],[Var("x")])"#, r#"["max"] x"#),
        (r#"Call(["core"],[Var("x")])"#, "other"),
        ("Data([0,1,201])", "201"),
        ("Data([0,1,199])", "other"),
        ("Table([[],[Skip,Num(1)]])", "[Num(1)]"),
        ("Keys([None,Some(Num(3))])", "key 3"),
        ("Maybes(Some(Num(4)),None)", "key 4"),
        (
            "Nested(Some(None),Some([]),[Some(1)],[Some(-1)],[NaN],None,[])",
            "nested",
        ),
        (
            "Nested(None,Some([]),[Some(1)],[Some(-1)],[NaN],None,[])",
            "other",
        ),
        (r#"Note("a",["b"])"#, "labels"),
        (r#"Note("a",["a"])"#, "other"),
        (r#"Via(["255.255.255.255"])"#, "everyone"),
        (r#"Host("255.255.255.255",None)"#, "everyone"),
        (r#"Host("255.255.255.0",None)"#, "other"),
        ("Data([255])", "everyone"),
        ("Rows([],[7])", "variadic"),
        ("Wides(-1)", "variadic"),
    ] {
        assert_eq!(describe(text), answer, "{text}");
    }
}

#[test]
fn a_variable_can_stand_for_a_slot_and_for_an_element() {
    let agree = |left, right| {
        gom_match!(match (expr(left), expr(right)) {
            (Var(x), Call([x], _)) => true,
            (Narrow(_, _, x, ..), Data([x])) => true,
            (Host(x, _), Via([x])) => true,
            (Note(x, _), Note(_, [x])) => true,
            (Block(x), Table([x])) => true,
            (Return(x), Keys([x])) => true,
            (Data([_, x @ ..]), Rows([x])) => true,
            _ => false,
        })
    };
    for (left, same, other) in [
        (r#"Var("x")"#, r#"Call(["x"],[])"#, r#"Call(["y"],[])"#),
        ("Narrow(0,0,7,0,0)", "Data([7])", "Data([8])"),
        (
            r#"Host("1.1.1.1",None)"#,
            r#"Via(["1.1.1.1"])"#,
            r#"Via(["1.1.1.2"])"#,
        ),
        (r#"Note("a",[])"#, r#"Note("",["a"])"#, r#"Note("",["b"])"#),
        ("Block([Num(1)])", "Table([[Num(1)]])", "Table([[]])"),
        ("Return(Some(Skip))", "Keys([Some(Skip)])", "Keys([None])"),
        ("Data([1,2])", "Rows([2])", "Rows([1,2])"),
    ] {
        assert!(agree(left, same) && !agree(left, other), "{left}");
    }
}

#[test]
fn a_bag_takes_a_sequence_in_any_order() {
    let mut rests = Vec::new();
    gom_match!(
        for Block(bag![Num(n), Num(n), rest @ ..]) in block([1, 2, 1, 3, 2].map(num)) {
            rests.push(format!("{n} {}", block(rest.iter())));
        }
    );
    assert_eq!(
        rests,
        [
            "1 Block([Num(2),Num(3),Num(2)])",
            "2 Block([Num(1),Num(1),Num(3)])"
        ]
    );
}
