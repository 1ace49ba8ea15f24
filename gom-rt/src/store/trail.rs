//! Guesses a thread's coming lookups, so that their part of the table is in cache by then.
//!
//! Loops over numbers, or over terms that were built in a row, give keys whose words advance in
//! equal steps. The hash scatters them, which hides that from the processor's own prefetcher.

/// Longer keys are not followed.
pub const MAX_WORDS: usize = 3;
/// About as many lookups as fit in one access to memory.
const LOOKAHEAD: u64 = 16;

type Words = [u64; MAX_WORDS];

/// The last key of some length, and the step that led to it.
#[derive(Clone, Copy, Default)]
pub struct Trail {
    last: Words,
    step: Words,
}

impl Trail {
    /// Records a key. If it repeats the step before, returns the one that is some steps ahead.
    #[inline(always)]
    pub fn extend(&mut self, len: usize, word: impl Fn(usize) -> u64) -> Option<Words> {
        let (mut ahead, mut change) = (Words::default(), 0);
        for (index, ahead) in ahead.iter_mut().enumerate().take(len) {
            let word = word(index);
            let step = word.wrapping_sub(self.last[index]);
            change |= step ^ self.step[index];
            (self.last[index], self.step[index]) = (word, step);
            *ahead = word.wrapping_add(step.wrapping_mul(LOOKAHEAD));
        }
        (change == 0).then_some(ahead)
    }
}

#[test]
fn it_follows_equal_steps_in_either_direction() {
    let mut trail = Trail::default();
    let mut visit = |key: [u64; 2]| trail.extend(2, |index| key[index]);
    assert_eq!([visit([7, 100]), visit([8, 98])], [None, None]);
    assert_eq!(visit([9, 96]), Some([9 + LOOKAHEAD, 96 - 2 * LOOKAHEAD, 0]));
    assert_eq!(visit([9, 94]), None);
}
