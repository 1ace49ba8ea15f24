//! Compiled rules against the interpreter, on random rule sets and terms.

use crate::interpreter::Interpreter;
use gom_tests::random::{input, module};
use gom_tests::random_modules::NORMALIZERS;

const INPUTS: usize = 150;

fn compare() {
    let (mut compared, mut rewrites) = (0, 0);
    for &(seed, compiled) in NORMALIZERS {
        let (module, mut rng) = (module(seed), fastrand::Rng::with_seed(seed));
        for input in (0..INPUTS).map(|_| input(seed, &mut rng)) {
            let mut interpreter = Interpreter::new(&module);
            if let Ok(expected) = interpreter.normalize(&input) {
                assert_eq!(
                    compiled(&input.to_string()),
                    expected.to_string(),
                    "{input} in\n{module}"
                );
                compared += 1;
                rewrites += interpreter.rewrites;
            }
        }
    }
    println!("{compared} terms, {rewrites} rewrites");
    assert!(compared > NORMALIZERS.len() * INPUTS / 2 && rewrites > compared);
}

#[test]
fn compiled_rules_agree_with_the_interpreter() {
    let interpreter_sized = std::thread::Builder::new().stack_size(64 << 20);
    interpreter_sized.spawn(compare).unwrap().join().unwrap();
}
