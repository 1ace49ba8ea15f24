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
    let run = scratch.write("deep/target/CACHEDIR.TAG", "").passes();
    run.shows("a new module in `.` will go unnoticed");
    assert!(
        !scratch
            .write("deep/target/built", "")
            .passes()
            .ran_the_script()
    );
    let run = scratch
        .write("A.gom", "module A abstract syntax U = a()")
        .passes();
    assert!(run.generated("a/u.rs").exists());
}

const SEARCHES: &str = r#"fn main() -> Result<(), gom_build::Error> {
    let made = std::env::var("OUT_DIR").unwrap() + "/Made.gom";
    std::fs::write(&made, "module Made abstract syntax M = m()").unwrap();
    gom_build::compile(made)?;
    gom_build::Config::new()
        .base_dir("grammar")
        .import_dir("../later/first")
        .import_dir("../second")
        .compile("Top.gom")
}"#;

#[test]
fn a_file_that_would_now_be_found_first_is_noticed() {
    let library = |sort: &str| format!("module Library abstract syntax {sort} = l()");
    let scratch = Scratch::new("searches", SEARCHES);
    scratch
        .write(
            "grammar/Top.gom",
            "module Top imports Library abstract syntax",
        )
        .write("later/.keep", "")
        .write("old/Library.gom", &library("Old"))
        .write("older/Library.gom", &library("Older"))
        .write("second/Library.gom", &library("Second"));
    let settles_on = |sort: &str| {
        let run = scratch.passes();
        assert!(run.generated(&format!("library/{sort}.rs")).exists());
        assert!(!scratch.write("notes.txt", "").passes().ran_the_script());
    };
    settles_on("second");
    scratch.write("later/first/Library.gom", &library("First"));
    settles_on("first");
    #[cfg(unix)]
    for name in ["old", "older"] {
        let link = scratch.folder.join("grammar/Library.gom");
        let _ = fs::remove_file(&link);
        std::os::unix::fs::symlink(format!("../{name}/Library.gom"), link).unwrap();
        settles_on(name);
    }
}

#[cfg(unix)]
#[test]
fn linked_folders_are_watched_and_settle() {
    let scratch = Scratch::new("links", &super::PLAIN.replace("*.gom", "**/*.gom"));
    let link = |target, path| std::os::unix::fs::symlink(target, scratch.folder.join(path));
    scratch
        .write("spec/A.gom", "module A abstract syntax T = a()")
        .write("common/notes.txt", "");
    link("../common", "spec/common").unwrap();
    link("../spec", "common/back").unwrap();
    scratch.passes();
    assert!(!scratch.passes().ran_the_script());
    scratch.write("common/B.gom", "module B abstract syntax U = b()");
    assert!(scratch.passes().generated("b/u.rs").exists());

    link("../../target", "spec/target").unwrap();
    scratch.passes().shows("`spec` will go unnoticed");
    assert!(!scratch.passes().ran_the_script());
}
