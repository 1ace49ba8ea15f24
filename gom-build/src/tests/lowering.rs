//! What each pass of lowering decides, as snapshots.

use super::{Memory, cases};
use crate::lower;

#[test]
fn trees_match_their_snapshots() {
    for (path, text) in cases("lowered") {
        let dump =
            Memory::of(&text).analyze(|program, text| lower::modules(program, text)[0].dump());
        expect_test::expect_file![path.with_extension("tree")].assert_eq(&dump.result.unwrap());
    }
}
