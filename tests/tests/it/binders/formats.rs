//! Scopes as text, bytes and pictures.

use super::{expr, fun};
use gom_rt::{Nominal, Term, binary, dot};
use gom_tests::scoped::{Expr, Id, pair, use_};

#[test]
fn bound_names_are_never_free_ones() {
    let term = expr(
        r#"Let(binding("a",Use("x1"),Match(Use("x1_"),arms(arm(Two(Bind("b"),Bind("c")),Pair(Use("a"),Use("c")))))))"#,
    );
    let text = r#"Let(binding("x1__",Use("x1"),Match(Use("x1_"),arms(arm(Two(Bind("x2"),Bind("x2_2")),Pair(Use("x1__"),Use("x2_2")))))))"#;
    assert_eq!(term.to_string(), text);
    assert_eq!(term.to_aterm().to_string(), text);
    assert_eq!(serde_json::to_value(&term).unwrap(), text);
    assert_eq!(
        postcard::from_bytes::<Expr>(&postcard::to_allocvec(&term).unwrap()).unwrap(),
        term
    );
    assert!(dot::to_string(&term).contains(r#"binding(\"x1__\", _, _)"#));
    assert!(format!("{:?}", term.view()).starts_with(r#"Let(binding("x1__","#));
}

#[test]
fn a_fresh_atom_is_stored_under_a_name_of_its_own() {
    let fresh = Id::fresh("t");
    let term = pair(use_(&fresh), use_(fresh.to_string()));
    for read in [
        expr(&term.to_string()),
        binary::from_slice(&binary::to_vec(&term)).unwrap(),
    ] {
        let names: Vec<_> = read
            .free_atoms::<Id>()
            .iter()
            .map(|id| id.name().unwrap().to_owned())
            .collect();
        assert_eq!(names, [format!("{fresh}"), format!("{fresh}_")]);
    }
}

#[test]
fn files_do_not_depend_on_bound_names() {
    let bytes = |id: Id| binary::to_vec(&fun(&id, &pair(use_(&id), use_("free"))));
    assert_eq!(bytes(Id::new("a")), bytes(Id::fresh("b")));
}

#[test]
fn an_atom_is_a_quoted_name() {
    let error = "Use(0)".parse::<Expr>().unwrap_err().to_string();
    assert!(
        error.contains("expected an atom of the sort Id, in double quotes"),
        "{error}"
    );
    assert!(Expr::from_aterm(&"Use(0)".parse().unwrap()).is_err());
    assert!(
        "Fun(Use(\"a\"))"
            .parse::<Expr>()
            .unwrap_err()
            .to_string()
            .contains("the sort Fun")
    );
}

#[test]
fn a_damaged_file_gives_an_error_or_a_sound_term() {
    let term = expr(r#"Try([lambda("a",Base,Fun(lambda("b",Base,Sum(Use("a"),Use("b")))))],None)"#);
    let (bytes, mut others) = (binary::to_vec(&term), 0);
    let end = bytes.len() - 4;
    for (at, change) in (0..end).flat_map(|at| (1..16).map(move |change| (at, change))) {
        let mut file = bytes[..end].to_vec();
        file[at] ^= change;
        file.extend(crc32fast::hash(&file).to_le_bytes());
        if let Ok(read) = binary::from_slice::<Expr>(&file) {
            others += usize::from(read != term);
            assert_eq!(expr(&read.to_string()), read);
        }
    }
    assert!(others > 0);
}
