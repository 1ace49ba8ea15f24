use crate::a::b::comments;
use crate::a::b::hooks::{self, E};

#[test]
fn odd_names_keep_their_gom_spelling_in_text() {
    let expected = [
        "Err(format(),vec(),1)",
        "super(macro(Err(format(),vec(),1),async()))",
        "concPar(True(),true())",
        "word(\"w\",words())",
    ];
    assert_eq!(crate::samples(), expected);
}

#[test]
fn a_string_in_a_rule_stays_text() {
    let rewritten = comments::quoted("*/ \" \\ {} \n // \r");
    assert_eq!(rewritten.text(), Some("\"); panic!(\"{0}\\ \u{202e}"));
}

#[test]
fn hooks_run_as_they_read() {
    let cases = [
        ("tail(num(0))", "num(0)"),
        ("tail(num(4))", "num(8)"),
        ("tail(text(\"\"))", "zero()"),
        ("tail(text(\"}\"))", "text(\"{\")"),
        ("tail(text(\"x\"))", "tail(text(\"x\"))"),
        ("tail(flag(1))", "tail(flag(1))"),
        ("tail(pair(num(1),zero()))", "num(1)"),
        ("search(list())", "text(\"two\\nlines\")"),
        ("search(list(num(1),zero(),num(2)))", "text(\"sum 3\")"),
        ("search(list(num(100),num(2)))", "text(\"sum 1\")"),
        ("guard(pair(num(1),zero()))", "zero()"),
        ("guard(pair(num(10),zero()))", "guard(pair(num(10),zero()))"),
        ("guard(text(\"abc\"))", "text(\"bc\")"),
        ("guard(big(5000000000l))", "big(10000000000l)"),
        ("guard(real(-1.5))", "real(1.5)"),
        ("guard(flag(1))", "flag(0)"),
        ("guard(two-words(zero()))", "two-words(two-words(zero()))"),
        ("either(num(1),num(2))", "num(1)"),
        ("either(zero(),num(2))", "num(2)"),
        ("either(num(1),text(\"right\"))", "text(\"right\")"),
        ("ordered(num(2),num(1))", "ordered(num(1),num(2))"),
        ("name(\"ABC\")", "name(\"abc\")"),
    ];
    for (text, expected) in cases {
        assert_eq!(text.parse::<E>().unwrap().to_string(), expected, "{text}");
    }
}

#[test]
fn blocks_add_methods_and_traits() {
    fn marked<T: hooks::Marked>(term: T) -> T {
        term
    }
    let leaf = marked(E::default());
    assert_eq!(hooks::pair(hooks::pair(&leaf, &leaf), &leaf).depth(), 2);
}
