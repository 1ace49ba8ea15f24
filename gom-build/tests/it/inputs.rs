//! Which files are compiled.

use expect_test::expect;

use crate::Project;

#[test]
fn a_pattern_that_matches_nothing_says_where_it_looked() {
    let project = Project::new();
    project.module("spec/A.gom", "", "T");
    let errors = ["specs/*.gom", "spec", "spec/[.gom"]
        .map(|pattern| project.error(project.compile(pattern)));
    expect![[r#"
        error: no file matches `specs/*.gom`
         = note: looked for `$ROOT/specs/*.gom`
        error: no file matches `spec`
         = note: looked for `$ROOT/spec`
         = help: that is a folder: write `spec/*.gom`
        error: `[.gom` is not a valid pattern: invalid range pattern"#]]
    .assert_eq(&errors.join("\n"));
}

#[test]
fn a_recursive_pattern_skips_hidden_files_and_target_folders() {
    let project = Project::new();
    project
        .module("A.gom", "", "T")
        .module("deep/er/B.gom", "", "U")
        .write("deep/.#B.gom", "an editor's lock")
        .write("target/CACHEDIR.TAG", "")
        .module("target/package/C.gom", "", "V");
    project.compile("**/*.gom").unwrap();
    assert_eq!(
        project.output_names(),
        "a/mod.rs a/t.rs b/mod.rs b/u.rs mod.rs"
    );
}

#[test]
fn folders_may_have_spaces_brackets_and_accents() {
    let project = Project::new();
    project.module("my [old] café/spéc [2]/A.gom", "", "T");
    let mut config = project.config();
    config
        .base_dir(project.path("my [old] café"))
        .out_dir("../out");
    config.compile("spéc [2]/*.gom").unwrap();
    assert_eq!(project.output_names(), "a/mod.rs a/t.rs mod.rs");
}

#[test]
fn an_import_is_sought_among_inputs_then_beside_the_importer_then_in_import_folders() {
    let project = Project::new();
    project
        .module("spec/one/Main.gom", "A B C", "T")
        .write(
            "spec/two/Main.gom",
            "module A abstract syntax Input = input()",
        )
        .module("spec/one/A.gom", "", "Hidden")
        .module("spec/one/B.gom", "", "Beside")
        .module("first/B.gom", "", "Hidden")
        .module("first/C.gom", "", "First")
        .module("second/C.gom", "", "Hidden");
    let mut config = project.config();
    config.import_dir("first").import_dir("second");
    config.compile("spec/*/Main.gom").unwrap();
    assert_eq!(
        project.output_names(),
        "a/input.rs a/mod.rs b/beside.rs b/mod.rs c/first.rs c/mod.rs main/mod.rs main/t.rs mod.rs"
    );
}

#[test]
fn nothing_is_generated_for_another_crates_modules() {
    let project = Project::new();
    project
        .write(
            "spec/Main.gom",
            "module Main imports A abstract syntax T = pair(u:U, v:V)",
        )
        .module("theirs/A.gom", "B", "U")
        .module("theirs/B.gom", "", "V");
    project
        .config()
        .extern_dir("theirs", "other::terms")
        .compile("spec/*.gom")
        .unwrap();
    assert_eq!(project.output_names(), "main/mod.rs main/t.rs mod.rs");
    let text: String = project.output().into_values().collect();
    assert!(text.contains("::other::terms::a") && text.contains("::other::terms::b"));
}

#[test]
fn a_rust_path_must_be_one() {
    let project = Project::new();
    project.module("A.gom", "", "T");
    let error = project.error(project.config().runtime_path("gom-rt").compile("A.gom"));
    expect![[r#"
        error: `gom-rt` is not an absolute Rust path
         = help: write it as in `::my_runtime` or `crate::deps::gom_rt`"#]]
    .assert_eq(&error);
}

#[test]
fn outside_a_build_script_the_output_folder_must_be_named() {
    let error = Project::new().error(gom_build::compile("spec/*.gom"));
    expect![[r#"
        error: `OUT_DIR` is not set
         = help: call this from a build script, or set `Config::out_dir`"#]]
    .assert_eq(&error);
}

#[cfg(unix)]
#[test]
fn a_recursive_pattern_follows_links_and_enters_each_folder_once() {
    let project = Project::new();
    project
        .module("spec/real/A.gom", "", "T")
        .module("common/deep/B.gom", "", "U");
    for (link, target) in [
        ("spec/alias", "real"),
        ("spec/common", "../common"),
        ("spec/dangling", "nowhere"),
        ("spec/itself", "itself"),
        ("spec/here", "."),
        ("common/back", "../spec"),
        ("common/deep/up", ".."),
    ] {
        std::os::unix::fs::symlink(target, project.path(link)).unwrap();
    }
    project.compile("spec/**/*.gom").unwrap();
    assert_eq!(
        project.output_names(),
        "a/mod.rs a/t.rs b/mod.rs b/u.rs mod.rs"
    );
    assert!(project.output()["a/t.rs"].contains("spec/real/A.gom"));
}
