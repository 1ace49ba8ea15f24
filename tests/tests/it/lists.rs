//! Variadic operators, from Rust.

use crate::support::on_small_stack;
use gom_tests::lists::*;

fn ids(part: &Part) -> Vec<i32> {
    let (PartView::Flat(list) | PartView::Bag(list) | PartView::Sum(list) | PartView::Set(list)) =
        part.view()
    else {
        panic!("{part:?} is not a list")
    };
    list.iter().map(|element| element.id().unwrap()).collect()
}

#[test]
fn a_list_is_built_from_any_iterator_and_viewed_in_place() {
    let words: Names = ["a", "b"].into_iter().map(String::from).collect();
    assert_eq!(words, cons_names("a", cons_names("b", empty_names())));
    let NamesView::Names(list) = words.view();
    assert_eq!(
        (list.len(), list.first(), list.is_empty()),
        (2, Some("a"), false)
    );
    assert_eq!(format!("{:?}", list.split_first().unwrap().1), r#"["b"]"#);
    assert_eq!(names(list), words);
    assert_eq!(codes(1..4).to_string(), "codes(1,2,3)");
    assert_eq!(
        flat(&[atom(1), atom(2)]),
        flat(vec![atom(1), flat([atom(2)])])
    );
}

#[test]
fn a_long_commutative_list_is_sorted_in_one_pass() {
    on_small_stack(|| {
        let mut shuffled: Vec<_> = (0..200_000).collect();
        fastrand::Rng::with_seed(1).shuffle(&mut shuffled);
        let atoms: Vec<_> = shuffled.into_iter().map(atom).collect();
        let (whole, sorted) = (bag(&atoms), (0..200_000).collect::<Vec<_>>());
        assert!(ids(&whole) == sorted && ids(&sum(atoms.iter().chain([&unit()]))) == sorted);
        assert!(cons_bag(bag(&atoms[..100_000]), bag(&atoms[100_000..])) == whole);
        assert!(flat(&atoms).to_string().replace("flat", "bag").parse() == Ok(whole));
    });
}

#[test]
fn a_theory_among_other_steps_handles_long_lists() {
    on_small_stack(|| {
        let long = set((0..100_000).map(atom));
        assert!(cons_set(&long, set([atom(99_999)])) == long);
        assert!(cons_set(atom(99_998), &long) == long);
    });
}

#[test]
fn a_list_with_an_odd_end_reads_back_from_its_text() {
    let improper = cons_free(atom(1), cons_free(atom(2), unit()));
    assert_eq!(
        improper.to_string(),
        "Consfree(atom(1),Consfree(atom(2),unit()))"
    );
    assert_eq!(improper.to_string().parse(), Ok(improper));
    for (chain, text) in [
        (links([1, 2]), "links(1,2,end())"),
        (cons_links(1, broken()), "Conslinks(1,broken())"),
    ] {
        assert_eq!(chain.to_string(), text);
        assert_eq!(text.parse(), Ok(chain));
    }
    assert!("links(1,broken())".parse::<Chain>().is_err());
}
