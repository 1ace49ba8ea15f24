use gom_rt::ATermView::{Int, List, Long};
use gom_rt::{ATerm, gom_match};

fn unknown_name(term: &ATerm) {
    gom_match!(match term {
        List([Nothing]) => {}
        _ => {}
    });
}

fn negated_variable(term: &ATerm) -> i32 {
    gom_match!(match term {
        !Int(n) => n,
        _ => 0,
    })
}

fn wrong_patterns(term: &ATerm) {
    gom_match!(match term {
        List([Some(_)]) => {}
        Int(_, _) => {}
        Int("one") => {}
        List([Int(x), Long(x)]) => {}
        Int([.., _, ..]) => {}
        Int(bag![_, ..]) => {}
        _ => {}
    });
}

fn wrong_expressions(term: &ATerm) {
    let _ = gom_match!(match term {
        Int(n) if n => n,
        _ => "other",
    });
}

enum Sign {
    Plus,
    Minus,
}

fn missing_operator(sign: &Sign) {
    gom_match!(match sign {
        Sign::Plus => {}
    });
}

fn break_in_a_guard(term: &ATerm) {
    loop {
        gom_match!(match term {
            List([.., _, ..]) if break => {}
            _ => {}
        });
    }
}

fn main() {}
