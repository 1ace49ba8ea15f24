//! What takes system calls to arrange.

use super::{churn, wide};
use crate::support::{is_alone, panic_message, tower};
use gom_tests::rewriting::{cached, s, zero};
use gom_tests::trees::{Tree, fork, label, leaf, next, number};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::thread;

/// Whether `work` ends without a panic in a forked child.
fn works_in_a_child(work: fn()) -> bool {
    let mut status = -1;
    // SAFETY: the child runs only `work`, and ends without returning.
    unsafe {
        let child = libc::fork();
        if child == 0 {
            libc::alarm(30);
            libc::_exit(std::panic::catch_unwind(work).is_err().into());
        }
        libc::waitpid(child, &raw mut status, 0);
    }
    status == 0
}

fn use_the_cache() {
    (0..100).fold(zero(), |pred, _| s(cached(pred)));
}

fn use_everything() {
    churn(-20_000..0);
    use_the_cache();
    assert_eq!("next(leaf)".parse::<Tree>().unwrap(), next(leaf()));
    gom_rt::collect();
}

#[test]
fn a_child_works_whatever_other_threads_were_doing() {
    if is_alone() {
        let chores: [fn(); 5] = [
            || churn(0..100_000),
            use_the_cache,
            gom_rt::collect,
            || assert!(gom_rt::stats().bytes > 0),
            || thread::spawn(|| churn(0..10)).join().unwrap(),
        ];
        let is_done = &AtomicBool::new(false);
        let all_worked = thread::scope(|scope| {
            for chore in chores {
                scope.spawn(move || {
                    while !is_done.load(Relaxed) {
                        chore();
                    }
                });
            }
            // The first forks come from a thread that has built nothing.
            let all_worked = (0..40).all(|round| {
                churn(20..round);
                works_in_a_child(use_everything)
            });
            is_done.store(true, Relaxed);
            all_worked
        });
        assert!(all_worked);
    }
}

#[test]
fn a_child_may_start_threads_and_fork_again() {
    if is_alone() {
        use_everything();
        assert!(works_in_a_child(|| {
            let thread = thread::spawn(use_everything);
            assert!(works_in_a_child(use_everything));
            thread.join().unwrap();
        }));
    }
}

#[test]
#[cfg(target_pointer_width = "64")]
fn a_parent_is_shared_however_far_it_lies_from_its_child() {
    if is_alone() {
        let children: Vec<_> = (0..1000).map(number).collect();
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
        // SAFETY: the mapping is new, and never used.
        let gap = unsafe { libc::mmap(std::ptr::null_mut(), 64 << 30, 0, flags, -1, 0) };
        assert_ne!(gap, libc::MAP_FAILED);
        // This fills whatever room there is on the near side.
        let filler = tower(leaf(), 4_000_000);
        let parents: Vec<_> = children.iter().map(next).collect();
        let address = |parent: &Tree| std::ptr::from_ref(parent.inner().unwrap()).addr();
        let near = tower(leaf(), 1);
        assert!(address(&parents[999]).abs_diff(address(&near)) > 64 << 30);
        assert!(children.iter().map(next).eq(parents));
        drop((children, filler, near));
        gom_rt::collect();
        assert_eq!(gom_rt::stats().nodes, 0);
    }
}

/// Lets the process take `bytes` more of private memory.
fn allow_only(bytes: libc::rlim_t) {
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let field = status.split("VmData:").nth(1).unwrap();
    let kilobytes: libc::rlim_t = field.split_whitespace().next().unwrap().parse().unwrap();
    let limit = libc::rlimit {
        rlim_cur: (kilobytes << 10) + bytes,
        rlim_max: libc::RLIM_INFINITY,
    };
    // Printing a backtrace would take more than is left.
    std::panic::set_hook(Box::new(|panic| eprintln!("{panic}")));
    // SAFETY: the call only reads `limit`.
    assert_eq!(unsafe { libc::setrlimit(libc::RLIMIT_DATA, &limit) }, 0);
}

/// Grows a term until memory runs out, and then builds others of nearly that size.
fn check_quota(grow: fn(Tree, i32) -> Tree) {
    allow_only(40 << 20);
    let most = std::sync::atomic::AtomicI32::new(0);
    let message = panic_message(|| {
        (0..i32::MAX).fold(leaf(), |rest, step| {
            most.store(step, Relaxed);
            grow(rest, step)
        })
    });
    assert!(message.starts_with("no memory for another term"));
    let size = most.into_inner() / 10 * 8;
    for round in 1..4 {
        drop((round * size..(round + 1) * size).fold(wide(round.into()), grow));
    }
    gom_rt::collect();
    assert_eq!(gom_rt::stats().nodes, 0);
}

#[test]
fn dead_nodes_go_before_memory_runs_out() {
    if is_alone() {
        check_quota(|rest, _| tower(rest, 10));
    }
}

#[test]
fn dead_entries_go_before_memory_runs_out() {
    if is_alone() {
        check_quota(|rest, step| fork(number(step), rest));
    }
}

#[test]
fn dead_strings_go_before_memory_runs_out() {
    thread_local! {
        static TEXT: std::cell::RefCell<String> = "x".repeat(200_000).into();
    }
    if is_alone() {
        check_quota(|rest, step| {
            TEXT.with_borrow_mut(|text| {
                text.replace_range(..10, &format!("{step:010}"));
                fork(label(text), rest)
            })
        });
    }
}

/// Makes membarrier(2) fail for this thread, and for those that it starts.
fn refuse_membarrier() {
    let step = |code: u32, jf, k| libc::sock_filter {
        code: code as u16,
        jt: 0,
        jf,
        k,
    };
    let is_equal = libc::BPF_JMP | libc::BPF_JEQ;
    let mut steps = [
        step(libc::BPF_LD | libc::BPF_W | libc::BPF_ABS, 0, 0),
        step(is_equal, 1, libc::SYS_membarrier as u32),
        step(
            libc::BPF_RET,
            0,
            libc::SECCOMP_RET_ERRNO | libc::EPERM as u32,
        ),
        step(libc::BPF_RET, 0, libc::SECCOMP_RET_ALLOW),
    ];
    let filter = libc::sock_fprog {
        len: steps.len() as u16,
        filter: steps.as_mut_ptr(),
    };
    // SAFETY: the calls only read `filter`.
    unsafe {
        assert_eq!(libc::prctl(libc::PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0), 0);
        let mode = libc::SECCOMP_MODE_FILTER;
        assert_eq!(libc::prctl(libc::PR_SET_SECCOMP, mode, &filter), 0);
    }
}

#[test]
fn threads_share_terms_in_a_sandbox_that_begins_late() {
    if is_alone() {
        let build = || {
            let keep = |number| (number % 100 == 0).then_some(wide(number));
            (0..300_000).filter_map(keep).collect::<Vec<_>>()
        };
        let before = build();
        let earlier = thread::spawn(build);
        refuse_membarrier();
        let later = thread::spawn(build);
        gom_rt::collect();
        assert!([build(), earlier.join().unwrap(), later.join().unwrap()] == [&before[..]; 3]);
    }
}
