//! Text, `ATerm`, TAF, binary files, serde and DOT.

use super::{everything, expr};
use crate::support::{on_small_stack, panic_message, seal_as};
use gom_rt::{ATerm, Term, binary, dot, taf};
use gom_tests::slots::*;
use std::time::Duration;

fn check_sharing_formats(term: &Expr) {
    assert_eq!(binary::from_slice(&binary::to_vec(term)).as_ref(), Ok(term));
    assert_eq!(taf::from_str(&taf::to_string(term)).as_ref(), Ok(term));
    assert_eq!(Expr::from_aterm(&term.to_aterm()).as_ref(), Ok(term));
    let json = serde_json::to_string(term).unwrap();
    assert_eq!(&serde_json::from_str::<Expr>(&json).unwrap(), term);
    let bytes = postcard::to_allocvec(term).unwrap();
    assert_eq!(postcard::from_bytes(&bytes).as_ref(), Ok(term));
    assert!(dot::to_string(term).ends_with("}\n"));
}

#[test]
fn every_format_gives_the_term_back() {
    let text = include_str!("../../../data/slots.txt");
    assert_eq!(everything().to_string(), text.trim_end());
    for term in everything().body().unwrap().iter().chain([&everything()]) {
        check_sharing_formats(term);
        assert_eq!(&expr(&term.to_aterm().to_string()), term);
    }
}

#[test]
fn deep_terms_need_no_stack() {
    on_small_stack(|| {
        let wrap = |inner: Expr, level| match level % 3 {
            0 => table([[inner]]),
            1 => return_(Some(&inner)),
            _ => keys([Some(inner)]),
        };
        let [low, high] = [1, 2].map(|n| (0..6000).fold(num(n), wrap));
        assert!(low < high);
        assert_eq!(expr(&low.to_string()), low);
        check_sharing_formats(&low);
    });
}

#[test]
fn shared_terms_are_visited_once() {
    let huge = |n| {
        (0..64).fold(num(n), |x, _| {
            block([keys([Some(&x), Some(&x)]), table([[&x], [&x]])])
        })
    };
    assert!(huge(1) < huge(2));
    check_sharing_formats(&huge(1));
    assert!(binary::to_vec(&huge(1)).len() < 2000);
    let debug = format!("{:?}", huge(1));
    assert!(debug.len() < 70_000 && debug.ends_with('…'));

    let bytes = data(vec![200; 10_000]);
    assert!(binary::to_vec(&block([&bytes, &return_(Some(&bytes))])).len() < 10_100);
}

#[test]
fn readers_run_the_rules() {
    let text = r#"Keys([Some(Block([Host("127.0.0.1",None),Return(Some(Return(None)))]))])"#;
    let normal = keys([Some(block([return_(None)]))]);
    assert_eq!(expr(text), normal);
    assert_eq!(taf::from_str(&format!("!{text}")), Ok(normal));

    let file = binary::to_vec(&expr(r#"Host("128.0.0.1",None)"#));
    let mut body = file[6..file.len() - 4].to_vec();
    let digits = body.windows(3).position(|bytes| bytes == b"128").unwrap();
    body[digits + 2] = b'7';
    assert_eq!(binary::from_slice(&seal_as(2, &body)), Ok(skip()));
}

#[test]
fn other_spellings_are_read() {
    for (text, usual) in [
        ("Return( None )", "Return(None())"),
        ("Return(Some ( Num(1) , ))", "Return(Some(Num(1)))"),
        ("Data([ 1 , 2 , ])", "Data([1,2])"),
        (r#"Ports(80,81l,"82")"#, r#"Ports("80","81","82")"#),
        ("Note(-1.5,[7])", r#"Note("-1.5",["7"])"#),
        (
            r#"Words(5l,"18446744073709551615")"#,
            "Words(5,18446744073709551615)",
        ),
    ] {
        assert_eq!(expr(text).to_string(), usual);
        assert_eq!(Expr::from_aterm(&text.parse().unwrap()), Ok(expr(usual)));
    }
}

#[test]
fn misfits_are_errors() {
    let option = "expected `None()`, or `Some` of one Expr";
    for (text, column, message) in [
        ("Return(Num(1))", 8, option),
        ("Return([])", 8, option),
        ("Return(Some)", 12, "expected `(`"),
        (
            "Return(Some())",
            13,
            "expected an operator of the sort Expr",
        ),
        (
            "Return(Some(Skip,Skip))",
            18,
            "expected `)`, since `Some` takes one argument",
        ),
        (
            "Return(None(Skip))",
            13,
            "expected `)`, since `None` takes no arguments",
        ),
        (
            "Block(Skip)",
            7,
            "expected a sequence of Expr in `[` and `]`",
        ),
        (
            "Table([Skip])",
            8,
            "expected a sequence of Expr in `[` and `]`",
        ),
        ("Data([256])", 7, "expected a u8 (0 to 255)"),
        ("Data([-1])", 7, "expected a u8 (0 to 255)"),
        (r#"Words("1")"#, 7, "expected a u64"),
        ("Wides(1.5)", 7, "expected an integer that fits i128"),
        (
            "Ports(0)",
            7,
            "expected the text of a value of the type Port, found `0`",
        ),
        (
            r#"Via(["1.2"])"#,
            6,
            r#"expected the text of a value of the type Address, found "1.2""#,
        ),
        (
            r#"Wait(["1s"])"#,
            7,
            "the extern type Slots.Delay is opaque",
        ),
    ] {
        let error = text.parse::<Expr>().unwrap_err();
        assert!(error.to_string().contains(message), "{text}: {error}");
        assert_eq!(error.column(), column, "{text}");
        assert!(
            Expr::from_aterm(&text.parse::<ATerm>().unwrap()).is_err(),
            "{text}"
        );
        assert!(
            taf::from_str::<Expr>(&format!("!{text}")).is_err(),
            "{text}"
        );
    }
}

#[test]
fn debug_shows_a_value_by_its_own_debug() {
    let term = block([
        expr(r#"Host("10.0.0.1",Some(80))"#),
        data([1, 2]),
        wait([Duration::from_secs(2)]),
    ]);
    assert_eq!(
        format!("{term:?}"),
        "Block([Host(10.0.0.1,Some(80)),Data([1,2]),Wait([2s])])"
    );
    assert_eq!(
        format!("{:#?}", block([data([1, 2])])),
        "Block(\n    [\n        Data([1,2]),\n    ],\n)"
    );
}

#[test]
fn an_opaque_value_prints_but_cannot_be_stored() {
    let term = block([wait([Duration::from_secs(2)])]);
    let refusal = "the extern type Slots.Delay is opaque, so its values cannot be stored or read";
    assert_eq!(term.to_string(), r#"Block([Wait(["2s"])])"#);
    let mut written = Vec::new();
    let messages = [
        binary::to_writer(&mut written, &term)
            .unwrap_err()
            .to_string(),
        binary::Writer::new()
            .push(&term)
            .to_writer(&mut written)
            .unwrap_err()
            .to_string(),
        taf::to_writer(&mut written, &term).unwrap_err().to_string(),
        serde_json::to_string(&term).unwrap_err().to_string(),
        panic_message(|| binary::to_vec(&term)),
        panic_message(|| taf::to_string(&term)),
    ];
    assert_eq!(messages, [refusal; 6]);
    assert!(written.is_empty());
}

#[test]
fn version_2_files_load_and_are_still_what_is_written() {
    let file = include_bytes!("../../../data/v2-slots.bin");
    assert_eq!(binary::from_slice(file), Ok(everything()));
    assert_eq!(binary::to_vec(&everything()), file);
}

#[test]
fn the_example_in_the_specification_is_what_is_written() {
    let page = include_str!("../../../../docs/storage.md");
    let (_, listing) = page.rsplit_once("```hex\n").unwrap();
    let lines = listing.lines().take_while(|line| *line != "```");
    let digits = lines.flat_map(|line| line.split("  ").next().unwrap().split(' '));
    let bytes: Vec<_> = digits
        .map(|pair| u8::from_str_radix(pair, 16).unwrap())
        .collect();
    assert_eq!(
        binary::to_vec(&expr(r#"Block([Data([7,200]),Host("1.1.1.1",None)])"#)),
        bytes
    );
}

#[test]
fn version_2_is_written_only_when_needed() {
    let version = |text| binary::to_vec(&expr(text))[4];
    assert_eq!(["Num(1)", r#"Set(Var("x"),Skip)"#].map(version), [1; 2]);
    assert_eq!(
        ["Block([])", "Words(1)", "Return(None)"].map(version),
        [2; 3]
    );
}

#[test]
fn malformed_version_2_files_are_refused() {
    // 7 is Expr and 8 is what `slot` declares. The operators are Skip, the values of 8, and Return.
    let file = |version, slot: &[u8], records: &[u8]| {
        let operators = b"\x03\x04Skip\0\x07\0\0\x03\x08\0\x06Return\0\x07\x01\x08\x01\x07";
        let body = [b"\x02\0\x04Expr", slot, operators, records].concat();
        binary::from_slice::<Expr>(&seal_as(version, &body)).map_err(|error| error.to_string())
    };
    let option = b"\x03\x07";
    assert_eq!(
        file(2, option, b"\x08\x0C\x01\x10\0"),
        Ok(return_(Some(&skip())))
    );
    let wrong = "the children of `Expr?` are missing or of the wrong sort";
    for (slot, records, message) in [
        (&option[..], &b"\x08\x08\x0C\x02\x10\0"[..], wrong),
        (option, b"\x0C\x01\x10\0", wrong),
        (option, b"\x04\0\x0C\x01\x10\0", wrong),
        (option, b"\x08\x10\0", "the children of `Return`"),
        (
            b"\x04\x07",
            b"\0",
            "the file uses `Return(Expr*)`, but the sort Expr has `Return(Expr?)`",
        ),
        (b"\x03\x00", b"\0", "the file uses `Return(int?)`"),
        (b"\x00\x05Expr?", b"\0", "the file uses `Return(Expr?)`"),
        (b"\x03\x08", b"\0", "there is no sort number 8"),
        (b"\x07\x07", b"\0", "there is no kind of type number 7"),
    ] {
        let error = file(2, slot, records).unwrap_err();
        assert!(error.contains(message), "{error}");
    }
    assert!(file(1, option, b"\x08\x0C\x01\x10\0").is_err());
}

#[test]
fn a_changed_byte_gives_an_error_or_a_canonical_term() {
    let file = binary::to_vec(&everything());
    let (mut random, mut loaded) = (fastrand::Rng::with_seed(2), 0);
    for _ in 0..1000 {
        let mut body = file[7..file.len() - 4].to_vec();
        let place = random.usize(..body.len());
        body[place] = body[place].wrapping_add_signed(random.i8(-4..=4));
        if let Ok(term) = binary::from_slice::<Expr>(&seal_as(2, &body)) {
            assert_eq!(expr(&term.to_string()), term);
            loaded += 1;
        }
    }
    assert!((100..900).contains(&loaded));
}

#[test]
fn a_picture_has_a_box_for_each_container_that_holds_something() {
    let graph = dot::to_string(&expr(
        r#"Block([Host("1.1.1.1",Some(80)),Keys([None,Some(Skip)])])"#,
    ));
    let labels: Vec<_> = graph.split('"').skip(3).step_by(2).collect();
    assert_eq!(
        labels,
        [
            "Block",
            "[]",
            "Host(1.1.1.1, _)",
            "Keys",
            "Some(80)",
            "[](None(), _)",
            "Some",
            "Skip"
        ]
    );
}
