//! `gom_match!` in the oldest edition, with the runtime under another name.

use super::Scratch;
use std::path::Path;

const USER: &str = r#"
#![forbid(unsafe_code)]
#![deny(warnings, rust_2018_idioms, unused_qualifications, unused_results)]

use terms::ATermView::{Int, List};

pub fn count(term: &terms::ATerm) -> i32 {
    let mut total = 0;
    terms::gom_match!(for List(bag![Int(n), Int(n), ..]) in term {
        total += n;
    });
    terms::gom_match!(match term {
        List([.., x @ !Int(0), .., x]) | x if total > 0 => count(x),
        _ => total,
    })
}
"#;

#[test]
fn the_macro_works_in_old_editions_with_a_renamed_runtime() {
    let runtime = Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("gom-rt");
    let scratch = Scratch::new("renamed", "fn main() {}");
    for edition in [2018, 2021] {
        let manifest = format!(
            "package = {{ name = 'renamed', edition = '{edition}' }}
            dependencies.terms = {{ package = 'gom-rt', path = {runtime:?}, features = ['macros'] }}
            profile.dev = {{ debug = false, incremental = false }}
            [workspace]"
        );
        scratch
            .write("Cargo.toml", &manifest)
            .write("src/lib.rs", USER)
            .passes();
    }
}
