//! A set of positions in a list.

const WORD: usize = u128::BITS as usize;

/// It allocates only for a position beyond the first word.
#[derive(Clone, Default)]
pub struct Positions {
    first: u128,
    others: Vec<u128>,
}

impl Positions {
    #[inline]
    pub fn contains(&self, position: usize) -> bool {
        let word = match position / WORD {
            0 => self.first,
            index => self.others.get(index - 1).copied().unwrap_or(0),
        };
        word >> (position % WORD) & 1 == 1
    }

    #[inline]
    pub fn set(&mut self, position: usize, is_member: bool) {
        let word = match position / WORD {
            0 => &mut self.first,
            index => {
                self.others.resize(self.others.len().max(index), 0);
                &mut self.others[index - 1]
            }
        };
        let bit = position % WORD;
        *word = *word & !(1 << bit) | u128::from(is_member) << bit;
    }
}
