//! `gom_rt::trace`.

use gom_rt::trace;
use gom_tests::traced::*;

fn tree(work: impl FnOnce() -> X) -> String {
    trace(work).1.to_string().replace("spec/Traced.gom:", "")
}

#[test]
fn steps_are_nested_with_their_places_inputs_and_outputs() {
    let expected = "\
14: half(n(2)) => both(i(),neg(n(4)))
  8: neg(both(o(),n(4))) => both(i(),neg(n(4)))
    7: neg(o()) => i()
";
    assert_eq!(tree(|| half(n(2))), expected);
    assert_eq!(trace(|| half(n(2))).0, half(n(2)));
    assert_eq!(tree(|| half(o())), "");
}

#[test]
fn tail_calls_follow_one_another_and_a_failed_condition_shows_its_steps() {
    let expected = "\
9: down(both(i(),both(i(),o()))) => down(o())
9: down(both(i(),o())) => down(o())
7: neg(o()) => i()
";
    assert_eq!(tree(|| down(both(i(), both(i(), o())))), expected);
    let expected = "\
11: ping(both(both(o(),i()),o())) => ping(i())
12: pong(both(o(),i())) => ping(i())
";
    assert_eq!(tree(|| ping(both(both(o(), i()), o()))), expected);
}

#[test]
fn laws_show_where_they_change_something_and_lists_as_a_whole() {
    assert_eq!(tree(|| join(o(), i())), "");
    assert_eq!(
        tree(|| join(i(), o())),
        "5: join(i(),o()) => join(o(),i())\n"
    );
    let pieces = [neg(i()), n(1), i()];
    let expected = "17: bag([neg(i()), n(1), i()]) => bag(o(),n(1))\n";
    assert_eq!(tree(|| bag(pieces)), expected);
}

#[test]
fn a_result_that_is_in_a_table_shows_its_step() {
    assert_eq!(flip(low()), high());
    let steps = trace(|| flip(low())).1.to_string();
    assert_eq!(steps, "spec/Traced.gom:19: flip(low()) => high()\n");
}

#[test]
fn each_node_of_a_run_shows_its_step() {
    let steps = trace(|| copy(link(link(end())))).1;
    let depths: Vec<_> = steps.steps().iter().map(|step| step.depth).collect();
    assert_eq!(depths, [0, 1, 2]);
}

#[test]
fn a_trace_is_bounded() {
    let deep = (0..30_000).fold(i(), |rest, _| both(rest, i()));
    let (_, steps) = trace(|| neg(&deep));
    assert_eq!((steps.steps().len(), steps.omitted()), (10_000, 20_000));
    assert_eq!(steps.steps()[9_999].depth, 9_999);
    let text = steps.to_string();
    assert!(text.lines().all(|line| line.len() < 520) && text.ends_with("and 20000 more\n"));
}

#[test]
fn a_panic_and_an_inner_trace_leave_the_outer_one_whole() {
    let outer = tree(|| {
        assert!(std::panic::catch_unwind(|| trace(|| half(n(0)))).is_err());
        assert!(std::panic::catch_unwind(|| half(n(0))).is_err());
        assert_eq!(trace(|| neg(both(i(), i()))).1.steps().len(), 1);
        neg(o())
    });
    assert_eq!(outer, "7: neg(o()) => i()\n");
}
