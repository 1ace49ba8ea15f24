//! The cases in `conformance/`. Each row of a `cases.tsv` is `kind`, `Module.Sort` and texts.
//!
//! The expected results are those of Gom 2.9, except in `friendly-text`, and in `modulo-*`, where they
//! are Maude 3.2's.

use gom_rt::Term;
use gom_tests::conformance::*;

fn check<T: Term>(sort: &str, rows: &str) {
    let cells = rows.lines().map(|row| row.split('\t').collect::<Vec<_>>());
    for cells in cells.filter(|cells| cells.get(1) == Some(&sort)) {
        let read = |text: &str| {
            text.parse::<T>()
                .unwrap_or_else(|error| panic!("{cells:?}: {error}"))
        };
        match cells[..] {
            ["prints", _, text, printed] => assert_eq!(read(text).to_string(), printed, "{text}"),
            ["equal", _, left, right] => assert_eq!(read(left), read(right), "{cells:?}"),
            ["distinct", _, left, right] => assert_ne!(read(left), read(right), "{cells:?}"),
            ["rejects", _, text] => assert!(text.parse::<T>().is_err(), "{cells:?}"),
            _ => panic!("not a case: {cells:?}"),
        }
    }
}

include!(concat!(env!("OUT_DIR"), "/conformance_tests.rs"));
