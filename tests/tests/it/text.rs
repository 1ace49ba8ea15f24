//! Term text: what errors say, and what `Debug` shows.

use gom_rt::{ATerm, ATermList};
use gom_tests::trees::*;

#[test]
fn an_error_says_where_and_what_was_expected() {
    let cases = [
        (
            "next(leaf))",
            "1, column 11: expected the end of the text, found `)`",
        ),
        (
            "fork(leaf,\r\n  label(\"é\") x",
            "2, column 14: expected `)`, since `fork` takes 2 arguments (Tree, Tree), found `x`",
        ),
        (
            "fork(leaf)",
            "1, column 10: expected `,`, since `fork` takes 2 arguments (Tree, Tree), found `)`",
        ),
        (
            "\u{FEFF}next",
            "1, column 5: expected `(`, since `next` takes one Tree, found the end of the text",
        ),
        (
            "leaf(1)",
            "1, column 6: expected `)`, since `leaf` takes no arguments, found `1`",
        ),
        (
            "grove( leaf)",
            "1, column 8: expected an operator of the sort Forest (trees), found `leaf`",
        ),
        (
            "grove([leaf)",
            "1, column 12: expected `,` or `]`, found `)`",
        ),
        (
            "number(2147483648)",
            "1, column 8: expected an int (-2147483648 to 2147483647), found `2147483648`",
        ),
        (
            "label(\"a\\",
            "1, column 7: expected a closing `\"` for this one",
        ),
        (
            "label(€)",
            "1, column 7: expected a string in double quotes, found `€`",
        ),
    ];
    for (text, message) in cases {
        assert_eq!(
            text.parse::<Tree>().unwrap_err().to_string(),
            format!("line {message}")
        );
    }
    let error = "next(\n é".parse::<Tree>().unwrap_err();
    assert_eq!((error.offset(), error.line(), error.column()), (7, 2, 2));
}

#[test]
fn debug_is_for_people_and_reads_back() {
    let tree = fork(
        scalars(-1, '\'', true, 0.5, 1e7),
        grove(trees([leaf(), grove(empty_trees())])),
    );
    assert_eq!(
        tree.to_string(),
        "fork(scalars(-1l,-9,1,0.5,1.0E7),grove(trees(leaf(),grove(trees()))))"
    );
    assert_eq!(
        format!("{tree:?}"),
        r"fork(scalars(-1l,'\'',true,0.5,1.0E7),grove(trees(leaf(),grove(trees()))))"
    );
    let indented = r"fork(
    scalars(-1l,'\'',true,0.5,1.0E7),
    grove(
        trees(
            leaf(),
            grove(
                trees(),
            ),
        ),
    ),
)";
    assert_eq!(format!("{tree:#?}"), indented);
    assert_eq!(indented.parse(), Ok(tree));
    assert_eq!(format!("[{:>8}]", leaf()), "[  leaf()]");
}

#[test]
fn random_scalars_and_strings_read_back() {
    let mut rng = fastrand::Rng::with_seed(7);
    for _ in 0..5000 {
        let mut glyph = || {
            if rng.bool() {
                rng.char('\0'..='\u{A0}')
            } else {
                rng.char(..)
            }
        };
        let (first, text) = (glyph(), (0..6).map(|_| glyph()).collect::<String>());
        let (short, real) = (f32::from_bits(rng.u32(..)), f64::from_bits(rng.u64(..)));
        let tree = fork(
            scalars(rng.i64(..), first, rng.bool(), short, real),
            label(&text),
        );
        assert_eq!(tree.to_string().parse().as_ref(), Ok(&tree));
        assert_eq!(format!("{tree:?}").parse(), Ok(tree));
    }
    // Rounding these digits to a double first gives the float next to it.
    let awkward = scalars(0, 'a', false, 7.038_531e-26, 0.0);
    assert_eq!(awkward.to_string().parse(), Ok(awkward));
}

#[test]
fn every_aterm_reads_back() {
    let numbers = [
        ATerm::long(1),
        ATerm::real(f64::NAN),
        ATerm::real(f64::INFINITY),
        ATerm::int(-1),
    ];
    let list: ATermList = [
        ATerm::application("NaN", &numbers),
        ATerm::application("a b", [ATerm::string("")]),
    ]
    .iter()
    .collect();
    assert_eq!(list.to_string(), r#"[NaN(1l,+NaN,+Infinity,-1),"a b"("")]"#);
    assert_eq!(list.to_string().parse(), Ok(list));
    assert!("elements()".parse::<ATermList>().is_err());
}
