//! Random numbers from one seed of proptest's, whose own generator is slow in a debug build.

use proptest::arbitrary::any;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;

pub struct Dice<'a> {
    pub runner: &'a mut TestRunner,
    state: u64,
}

impl<'a> Dice<'a> {
    pub fn new(runner: &'a mut TestRunner) -> Self {
        let mut dice = Self { runner, state: 0 };
        dice.state = dice.roll(any::<u64>());
        dice
    }

    pub fn roll<S: Strategy>(&mut self, values: S) -> S::Value {
        let tree = values.new_tree(self.runner);
        tree.expect("the strategy has no filter").current()
    }

    /// SplitMix64.
    fn word(&mut self) -> u64 {
        self.state = self.state.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let word = (self.state ^ (self.state >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let word = (word ^ (word >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
        word ^ (word >> 31)
    }

    pub fn up_to(&mut self, most: usize) -> usize {
        ((u128::from(self.word()) * (most as u128 + 1)) >> 64) as usize
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.up_to(count - 1) == 0
    }

    /// Panics if there is none.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.up_to(choices.len() - 1)]
    }
}
