//! Tuples, placeholders and annotations, and the files of other ATerm tools.

use crate::support::on_small_stack;
use gom_rt::{ATerm, ATermList, ATermView, Term, binary, dot, read_text, taf};
use gom_tests::stored::{Thing, untyped};

fn aterm(text: &str) -> ATerm {
    text.parse().unwrap()
}

fn survives_every_format<T>(term: &T)
where
    T: Term + serde::Serialize + serde::de::DeserializeOwned,
{
    assert_eq!(taf::from_str(&taf::to_string(term)).as_ref(), Ok(term));
    assert_eq!(binary::from_slice(&binary::to_vec(term)).as_ref(), Ok(term));
    let json = serde_json::to_string(term).unwrap();
    assert_eq!(serde_json::from_str::<T>(&json).unwrap(), *term);
    assert_eq!(T::from_aterm(&term.to_aterm()).as_ref(), Ok(term));
}

#[test]
fn each_kind_is_read_printed_and_stored() {
    for text in [
        "()",
        "(a)",
        "((),(a,(1,2)),[()])",
        "<int>",
        "add(<int>,<<f(a)>>,<[]>,<()>)",
        "f{a}",
        r#"Call("f"{Ref(3)},[Int("1")]){Type(Nat),Line(7)}"#,
        "[1{a},2l{a},2.5{a},[]{a},(){a},<t>{a},<t{a}>,f{g{h{i}}}]{[k,v]}",
    ] {
        let term = aterm(text);
        assert_eq!(term.to_string(), text);
        assert_eq!(aterm(&format!("{term:#?}")), term);
        survives_every_format(&term);
        let typed = untyped(&term, ATermList::from_iter([&term]));
        assert_eq!(typed.to_string().parse().as_ref(), Ok(&typed));
        survives_every_format(&typed);
    }
    assert_eq!(aterm("f ( a )\r\n{ b , }"), aterm("f(a){b}"));
    assert_eq!(
        format!("{:#?}", aterm("f(<g(a)>){b}")),
        "f(\n    <g(\n        a,\n    )>,\n){\n    b,\n}"
    );
}

#[test]
fn the_kinds_differ_and_follow_one_another_in_order() {
    let texts = ["1", r#"""(a)"#, "a", "[a]", "(a)", "<a>", "a{a}", "a{b}"];
    let terms = texts.map(aterm);
    assert!(terms.is_sorted_by(|a, b| a < b));
    let a = &terms[2];
    assert_eq!(terms[1], ATerm::application("", [a]));
    assert_eq!(terms[4], ATerm::tuple([a]));
    assert_eq!(terms[5].view(), ATermView::Placeholder(a));
    assert_eq!(terms[6], ATerm::annotated(a, [a]));
}

#[test]
fn annotations_are_never_empty_nested_or_dropped() {
    assert_eq!(aterm("f{}"), aterm("f"));
    assert_eq!(taf::from_str("!f{}"), Ok(aterm("f")));
    let term = aterm("f{a}");
    assert_eq!(term.replace_at(&[0], aterm("g{b}")), Ok(aterm("g{b,a}")));
    assert_eq!(term.replace_at(&[1], ATermList::default()), Ok(aterm("f")));
}

#[test]
fn a_derivation_prints_back_byte_for_byte() {
    let text = concat!(
        r#"Derive([("out","/store/a-é","","")],[("/store/b.drv",["dev","out"])],[],"any","#,
        r#""/bin/sh",["-c","echo 'hi' \"$x\"\n"],[("bell",""#,
        "\x07\x1B\x7F",
        r#""),("path","a\\b\t\r'")])"#
    );
    let derivation: ATerm = read_text(text.as_bytes()).unwrap();
    assert_eq!(derivation.to_string(), text);
    survives_every_format(&derivation);
    assert_eq!(aterm("[\"'\x07\"]").to_string(), r#"["\'\007"]"#);
}

#[test]
fn taf_abbreviates_a_term_only_with_its_annotations() {
    for (plain, shared) in [
        ("[abc{x},abc,abc,abc{x}]", "![abc{x},abc,#B,#A]"),
        ("[abc,abc{abc},abc{abc}]", "![abc,abc{#A},#B]"),
        ("[<a>,(),(a),<a>,(),(a)]", "![<a>,(),(a),#A,(),#B]"),
    ] {
        assert_eq!(taf::to_string(&aterm(plain)), shared);
        assert_eq!(taf::from_str(shared), Ok(aterm(plain)));
    }
}

#[test]
fn malformed_brackets_are_refused_where_they_go_wrong() {
    for (text, offset, expected) in [
        ("<>", 1, "expected an ATerm"),
        ("<a,b>", 2, "expected `>`"),
        ("<a", 2, "expected `>`"),
        ("(a]", 2, "expected `,` or `)`"),
        ("f{a", 3, "expected `,` or `}`"),
        ("f{a}{b}", 4, "expected the end of the text"),
        ("f{a}(b)", 4, "expected the end of the text"),
        ("{a}", 0, "expected an ATerm"),
    ] {
        let plain = text.parse::<ATerm>().unwrap_err();
        let shared = taf::from_str::<ATerm>(&format!("!{text}")).unwrap_err();
        assert_eq!([plain.offset(), shared.offset() - 1], [offset; 2], "{text}");
        for error in [plain, shared] {
            assert!(error.to_string().contains(expected), "{text}: {error}");
        }
    }
}

#[test]
fn a_typed_term_refuses_what_it_cannot_hold() {
    for (text, offset, found) in [
        ("neg(nil{a})", 4, "a term with annotations"),
        ("number(1{a})", 7, "a term with annotations"),
        (r#"text("a"{b})"#, 5, "a term with annotations"),
        (
            "untyped(<f{a,b}>{c,d},[]{a})",
            22,
            "a term with annotations",
        ),
        ("row((nil,nil))", 4, "a tuple"),
        ("neg(<nil>)", 4, "a placeholder"),
    ] {
        assert!(text.parse::<Thing>().is_err(), "{text}");
        let error = Thing::from_aterm(&aterm(text)).unwrap_err().to_string();
        assert!(error.contains(&format!("found {found}")), "{error}");
        let error = taf::from_str::<Thing>(&format!("!{text}")).unwrap_err();
        assert_eq!(error.offset() - 1, offset, "{error}");
    }
}

#[test]
fn a_picture_shows_the_brackets() {
    let graph = dot::to_string(&aterm("(<a>){a}"));
    let labels: Vec<_> = graph.split('"').skip(3).step_by(2).collect();
    assert_eq!(labels, ["{}", "()", "[]", "<>", "a"]);
}

#[test]
fn each_kind_nests_to_any_depth_and_keeps_its_sharing() {
    on_small_stack(|| {
        let zero = ATerm::int(0);
        let deep = (0..30_000).fold(zero.clone(), |inner, _| {
            ATerm::annotated(&zero, [ATerm::placeholder(ATerm::tuple([inner]))])
        });
        assert_eq!(aterm(&deep.to_string()), deep);
        let wide = (0..64).fold(ATerm::string("'"), |half, _| {
            ATerm::annotated(ATerm::tuple([&half]), [&half])
        });
        survives_every_format(&deep);
        survives_every_format(&wide);
    });
}

#[test]
fn a_file_in_another_format_is_named() {
    let (baf, saf) = (b"\x00\x8B\xAF\x83\x00\x02\x02", b"?\x04\x00\x01\x00\x01a");
    for (bytes, name) in [(&baf[..], "BAF"), (&baf[1..], "BAF"), (saf, "SAF")] {
        for message in [
            read_text::<Thing>(bytes).unwrap_err().to_string(),
            binary::from_slice::<ATerm>(bytes).unwrap_err().to_string(),
            binary::from_reader::<ATerm>(bytes).unwrap_err().to_string(),
        ] {
            assert!(message.contains(&format!("this is {name}")), "{message}");
        }
    }
    let refusal = |bytes: &[u8]| read_text::<ATerm>(bytes).unwrap_err().to_string();
    assert!(refusal(&binary::to_vec(&ATerm::int(1))).contains("`binary::from_reader`"));
    assert!(refusal(b"?what").contains("expected an ATerm, found `?`"));
    let as_text = std::str::from_utf8(saf).unwrap().parse::<ATerm>();
    assert!(as_text.unwrap_err().to_string().contains("this is SAF"));
}
