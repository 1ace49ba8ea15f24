//! TAF, text from streams, serde and pictures.

use crate::support::{doubled, everything, on_small_stack, suffixes, tower};
use gom_rt::{ATerm, ReadError, dot, read_text, taf};
use gom_tests::stored::*;
use gom_tests::trees::{Tree, leaf};
use serde::{Deserialize, Serialize};

#[test]
fn taf_abbreviates_what_is_longer_than_its_abbreviation() {
    for (plain, shared) in [
        ("f(ab,ab,abc,abc)", "!f(ab,ab,abc,#A)"),
        ("[g(100),100,g(100),[],[]]", "![g(100),#A,#B,[],[]]"),
        (
            r#"f("a",[1],"a"(2),"a",[1])"#,
            r#"!f("a",[1],"a"(2),#A,#B)"#,
        ),
        (r#""\n\\\"\'\b""#, "!\"\\n\\\\\\\"'\x08\""),
    ] {
        let term: ATerm = plain.parse().unwrap();
        assert_eq!(taf::to_string(&term), shared);
        assert_eq!(taf::from_str(shared), Ok(term));
    }
    // From the 65th on, an abbreviation has two digits, and three bytes are no longer worth one.
    let numbers = (100..164).chain([163, 999, 999, 1000, 1000]);
    let term = ATerm::list(numbers.map(ATerm::int));
    assert!(taf::to_string(&term).ends_with(",163,#/,999,999,1000,#BA]"));
    assert_eq!(taf::from_str(&taf::to_string(&term)), Ok(term));
    assert_eq!(
        taf::from_str(include_str!("../../data/everything.taf")),
        Ok(everything())
    );
}

#[test]
fn taf_runs_the_hooks_and_says_where_it_stops() {
    assert_eq!(
        taf::from_str("! pair( neg(neg(nil())), #A )\r\n"),
        Ok(pair(nil(), nil()))
    );
    for (text, offset, expected) in [
        ("nil", 0, "expected `!`"),
        ("!pair(#A,nil)", 6, "`#A` abbreviates no earlier term"),
        ("!pair(nil,#)", 10, "`#` abbreviates"),
        ("!pair(nil,#//////////////////////)", 10, "`#///"),
        ("!pair(nil,nil", 13, "expected `,` or `)`"),
        ("!nil{note}", 4, "expected the end of the text"),
        (
            "!free(text(\",(\"),[1,2],nil)",
            17,
            "expected an operator of the sort Thing",
        ),
        (
            "!pair(number(100), text(100))",
            24,
            "expected a string, found `100`, in child 0 of `text`",
        ),
        ("!pair(untyped(neg(1),[]),#A)", 25, "expected an operator"),
    ] {
        let error = taf::from_str::<Thing>(text).unwrap_err();
        assert!(
            error.offset() == offset && error.to_string().contains(expected),
            "{text}: {error}"
        );
    }
}

#[test]
fn a_few_bytes_of_taf_cannot_ask_for_an_endless_list() {
    let nested = (0..64).fold(ATerm::application("nil", [] as [ATerm; 0]), |half, _| {
        ATerm::application("flat", [&half, &half])
    });
    let error = taf::from_str::<Thing>(&taf::to_string(&nested)).unwrap_err();
    assert!(error.to_string().contains("out of proportion to the input"));
}

#[test]
fn text_comes_from_any_stream() {
    let (source, term) = (
        "\u{FEFF}pair(\r\n\tnil,\r\n\ttext(\"😀\"))\r\n",
        pair(nil(), text("😀")),
    );
    let little: Vec<_> = source.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big: Vec<_> = source.encode_utf16().flat_map(u16::to_be_bytes).collect();
    let shared = format!("\u{FEFF}{}\r\n", taf::to_string(&term));
    for bytes in [source.as_bytes(), &little, &big, shared.as_bytes()] {
        assert_eq!(read_text::<Thing>(bytes).unwrap(), term);
    }
    let refusal = |bytes| match read_text::<Thing>(bytes) {
        Err(ReadError::Text(error)) => error.to_string(),
        other => panic!("{other:?}"),
    };
    assert_eq!(
        refusal(&b"neg(\r\ntext(\"\xFF\"))"[..]),
        "line 2, column 7: the text is not valid UTF-8"
    );
    assert_eq!(
        refusal(&little[..7]),
        "line 1, column 3: the text is not valid UTF-16"
    );
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Record {
    tree: Tree,
    things: Vec<Thing>,
    note: Option<ATerm>,
}

#[test]
fn json_holds_text_unless_that_would_lose_sharing() {
    let record = Record {
        tree: leaf(),
        things: vec![neg(text("a"))],
        note: Some(ATerm::int(1)),
    };
    let json = r#"{"tree":"leaf()","things":["neg(text(\"a\"))"],"note":"1"}"#;
    assert_eq!(serde_json::to_string(&record).unwrap(), json);
    assert!(
        serde_json::to_string(&doubled(leaf()))
            .unwrap()
            .starts_with("\"base64:")
    );

    let stored: Vec<Thing> = serde_json::from_str(include_str!("../../data/v1.json")).unwrap();
    let huge = (0..64).fold(nil(), |half, _| pair(&half, &half));
    assert_eq!(stored, [everything(), huge]);
}

#[test]
fn serde_normalizes_and_reports() {
    assert_eq!(
        serde_json::from_str::<Thing>(r#""neg(neg(nil))""#).unwrap(),
        nil()
    );
    let bytes = serde_json::to_string(&gom_rt::binary::to_vec(&nil())).unwrap();
    let listed = serde_json::from_str::<Vec<u8>>(&bytes).unwrap();
    let sequence =
        serde::de::value::SeqDeserializer::<_, serde_json::Error>::new(listed.into_iter());
    assert_eq!(Thing::deserialize(sequence).unwrap(), nil());
    for (json, expected) in [
        ("3", "expected a term of the sort Thing"),
        (
            r#""neg(open)""#,
            "line 1, column 5: expected an operator of the sort Thing",
        ),
        (
            r#""base64:AAAA""#,
            "byte 0: this is not GOM's binary format",
        ),
    ] {
        let message = serde_json::from_str::<Thing>(json).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn every_format_keeps_sharing_at_any_depth() {
    on_small_stack(|| {
        for (tree, most_bytes) in [
            (doubled(leaf()), 2_000),
            (suffixes(300, leaf()), 6_000),
            (tower(leaf(), 100_000), 700_000),
        ] {
            assert_eq!(taf::from_str(&taf::to_string(&tree)).as_ref(), Ok(&tree));
            assert!(dot::to_string(&tree).len() < 20 * most_bytes);
            let record = Record {
                tree,
                things: vec![nil()],
                note: None,
            };
            let json = serde_json::to_vec(&record).unwrap();
            let packed = postcard::to_allocvec(&record).unwrap();
            assert!(json.len() < most_bytes && packed.len() < most_bytes);
            assert_eq!(serde_json::from_slice::<Record>(&json).unwrap(), record);
            assert_eq!(postcard::from_bytes::<Record>(&packed).unwrap(), record);
        }
    });
}

#[test]
fn a_picture_has_each_node_once_and_escapes_strings() {
    let (suffix, odd) = (free([nil()]), text("\"\\N&lt;\n"));
    let note = untyped(
        "f(1,[])".parse::<ATerm>().unwrap(),
        gom_rt::ATermList::default(),
    );
    let graph = dot::to_string(&pair(cons_free(&odd, &suffix), free([odd, note, nil()])));
    let statements: Vec<_> = graph.lines().skip(4).map(str::trim).collect();
    assert_eq!(
        statements.join("; "),
        r#"n0 [label="pair"]; n1 [label="free"]; n2 [label="free"]; "#.to_owned()
            + r#"n3 [label="text(\"\\\"\\\\N&amp;lt;\\n\")", fillcolor=lightblue]; "#
            + r#"n4 [label="free", fillcolor=lightblue]; n5 [label="untyped"]; n6 [label="nil"]; "#
            + r#"n7 [label="f"]; n8 [label="[]"]; n9 [label="1"]; n10 [label="[]"]; "#
            + "n0 -> n1; n0 -> n2; n1 -> n3; n1 -> n4 [style=dashed]; n2 -> n3; n2 -> n5; "
            + "n2 -> n4 [style=dashed]; n4 -> n6; n5 -> n7; n5 -> n8; n7 -> n9; n7 -> n10; }"
    );
}

#[test]
fn lists_nested_in_text_are_flattened_once() {
    const DEPTH: i32 = 100_000;
    let numbers = || (0..DEPTH).rev().map(number);
    for (name, expected) in [
        ("flat", flat(numbers())),
        ("chain", chain(numbers())),
        ("bag", bag(numbers())),
        ("sum", sum(numbers())),
    ] {
        let opening: Vec<_> = numbers().map(|one| format!("{name}({one},")).collect();
        let closing = format!("{name}(){}", ")".repeat(opening.len()));
        assert_eq!((opening.concat() + &closing).parse(), Ok(expected));
    }
    assert_eq!(
        "sum(sum(sum(),sum(nil)),flat(sum(number(2),number(1))))".parse(),
        Ok(flat([sum([number(1), number(2)])]))
    );
}
