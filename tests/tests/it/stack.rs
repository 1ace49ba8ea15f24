//! How much stack hooks have, and what becomes of the stack that recursion took.

use crate::support::{is_alone, panic_message};
use gom_rt::with_stack;
use gom_tests::deep::{VISIT, under};
use std::hint::black_box;
use std::thread;

fn on_thread_of(bytes: usize, work: fn()) {
    let thread = thread::Builder::new().stack_size(bytes).spawn(work);
    thread.unwrap().join().unwrap();
}

/// Calls `then` from `bytes` further down the stack, having written all over them.
fn descend(bytes: usize, then: &dyn Fn()) {
    #[inline(never)]
    fn down_to(end: usize, then: &dyn Fn()) {
        let frame = [1u8; 2000];
        if black_box(&frame).as_ptr().addr() > end {
            down_to(end, then);
        } else {
            then();
        }
        black_box(&frame);
    }
    down_to((&raw const bytes).addr() - bytes, then);
}

/// Recurses through a hook, which takes `KIB` of stack at every hundredth level.
fn recurse_with_hooks_of<const KIB: usize>(levels: i32) {
    VISIT.set(|left| {
        if left % 100 == 0 {
            descend(KIB << 10, &|| ());
        }
    });
    assert_eq!(under(levels).is_level(), levels > 0);
}

#[test]
fn a_hook_has_a_mebibyte_on_the_smallest_thread() {
    const KIB: usize = if cfg!(windows) { 512 } else { 1024 };
    on_thread_of(32 << 10, || recurse_with_hooks_of::<KIB>(20_000));
}

#[test]
fn a_hook_has_most_of_a_larger_thread_at_any_depth() {
    on_thread_of(2 << 20, || recurse_with_hooks_of::<1750>(20_000));
    on_thread_of(48 << 20, || {
        recurse_with_hooks_of::<{ 41 << 10 }>(0);
        descend(40 << 20, &|| recurse_with_hooks_of::<{ 41 << 10 }>(0));
    });
}

#[test]
fn a_hook_has_as_much_where_one_segment_ends() {
    fn stride(levels: u32) {
        with_stack(|| {
            descend(1750 << 10, &|| ());
            if levels > 0 {
                descend(200 << 10, &|| stride(levels - 1));
            }
        });
    }
    on_thread_of(2 << 20, || stride(200));
}

fn depth(levels: u32) -> u32 {
    with_stack(|| match levels {
        0 => 0,
        _ => black_box(depth(levels - 1)) + 1,
    })
}

#[test]
fn a_function_recurses_as_deep_as_rules() {
    on_thread_of(32 << 10, || assert_eq!(depth(500_000), 500_000));
}

#[test]
fn endless_recursion_panics_with_its_place() {
    if is_alone() {
        gom_rt::set_stack_limit(1 << 20);
        let message = panic_message(|| depth(u32::MAX));
        assert!(message.contains("stack.rs:"), "{message}");
        assert!(message.contains("went past the recursion limit of 1 MiB"));
        assert_eq!(depth(50_000), 50_000);
    }
}

#[test]
#[cfg(unix)]
fn a_backtrace_leads_back_to_the_thread() {
    #[inline(never)]
    fn outermost_caller() {
        let trace = with_stack(std::backtrace::Backtrace::force_capture);
        with_stack(|| assert!(trace.to_string().contains("outermost_caller")));
    }
    on_thread_of(64 << 10, outermost_caller);
}

#[test]
#[cfg(target_os = "linux")]
fn idle_threads_keep_little_stack() {
    fn resident_mebibytes() -> usize {
        let status = std::fs::read_to_string("/proc/self/status").unwrap();
        let field = status.split("RssAnon:").nth(1).unwrap();
        let kibibytes: usize = field.split_whitespace().next().unwrap().parse().unwrap();
        kibibytes >> 10
    }
    fn fill(mebibytes: u32) {
        if mebibytes > 0 {
            with_stack(|| descend(1 << 20, &|| fill(mebibytes - 1)));
        }
    }
    if is_alone() {
        let (before, barrier) = (resident_mebibytes(), std::sync::Barrier::new(9));
        let after = thread::scope(|scope| {
            for _ in 0..8 {
                scope.spawn(|| (fill(20), barrier.wait(), barrier.wait()));
            }
            barrier.wait();
            gom_rt::collect();
            (resident_mebibytes(), barrier.wait()).0
        });
        assert!(after < before + 50, "from {before} to {after} MiB");
    }
}
