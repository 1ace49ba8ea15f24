//! When the build script runs again, and what it leaves.

use std::fs;

use super::{Run, Scratch};

const TWO_CALLS: &str = r#"fn main() -> Result<(), gom_build::Error> {
    gom_build::Config::new().import_dir("library").compile("spec/*.gom")?;
    gom_build::compile("more/*.gom")
}"#;

#[test]
fn the_script_runs_again_only_when_an_input_changes() {
    let scratch = Scratch::new("rebuilds", TWO_CALLS);
    let first = scratch
        .write(
            "spec/Top.gom",
            "module Top imports Middle abstract syntax T = top(x:B)",
        )
        .write(
            "library/Middle.gom",
            "module Middle imports Bottom abstract syntax",
        )
        .write(
            "library/Bottom.gom",
            "module Bottom abstract syntax B = old()",
        )
        .write("more/More.gom", "module More abstract syntax M = more()")
        .write(
            "src/lib.rs",
            "gom_rt::include_modules!(); pub use {top::top, more::more};",
        )
        .passes();
    assert!(first.ran_the_script());
    let times = |run: &Run| {
        ["mod.rs", "more/m.rs"].map(|path| {
            fs::metadata(run.generated(path))
                .unwrap()
                .modified()
                .unwrap()
        })
    };
    let before = times(&first);

    scratch.passes().shows("Fresh rebuilds");
    scratch
        .write("library/Unused.gom", "")
        .write("notes.txt", "");
    scratch.passes().shows("Fresh rebuilds");
    scratch.write("src/lib.rs", "gom_rt::include_modules!();");
    assert!(!scratch.passes().ran_the_script());

    let run = scratch
        .write(
            "library/Bottom.gom",
            "module Bottom abstract syntax B = new()",
        )
        .write(
            "src/lib.rs",
            "gom_rt::include_modules!(); pub use {bottom::new, more::more};",
        )
        .passes();
    assert_eq!(times(&run), before);

    let run = scratch
        .write("spec/New.gom", "module New abstract syntax N = n()")
        .passes();
    assert!(run.generated("new/n.rs").exists());

    fs::remove_file(scratch.folder.join("spec/New.gom")).unwrap();
    assert!(!scratch.passes().generated("new").exists());

    let run = scratch
        .write(
            "build.rs",
            &TWO_CALLS.replace(r#"gom_build::compile("more/*.gom")"#, "Ok(())"),
        )
        .write("src/lib.rs", "gom_rt::include_modules!(); pub mod more {}")
        .passes();
    assert!(!run.generated("more").exists());
}

#[test]
fn a_folder_that_holds_a_target_folder_is_not_watched() {
    let scratch = Scratch::new(
        "root",
        r#"fn main() { gom_build::compile("**/*.gom").unwrap(); }"#,
    );
    scratch.write("A.gom", "module A abstract syntax T = a()");
    scratch.write("target/CACHEDIR.TAG", "").passes();
    assert!(!scratch.write("target/built", "").passes().ran_the_script());
    let run = scratch
        .write("A.gom", "module A abstract syntax U = a()")
        .passes();
    assert!(run.generated("a/u.rs").exists());
}
