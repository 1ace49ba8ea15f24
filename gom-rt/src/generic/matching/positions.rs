//! A set of positions in a list.

const WORD: usize = u128::BITS as usize;
const FEW: usize = 6;

/// It allocates only for more than a few positions beyond the first word.
#[derive(Clone, Default)]
pub struct Positions {
    first: u128,
    /// A place that is free holds 0.
    few: [u32; FEW],
    others: Vec<u128>,
}

impl Positions {
    #[inline]
    pub fn contains(&self, position: usize) -> bool {
        let word = match position / WORD {
            0 => self.first,
            _ if self.few.iter().any(|&held| held as usize == position) => return true,
            index => self.others.get(index - 1).copied().unwrap_or(0),
        };
        word >> (position % WORD) & 1 == 1
    }

    #[inline]
    pub fn set(&mut self, position: usize, is_member: bool) {
        if self.contains(position) == is_member {
            return;
        }
        if position < WORD {
            self.first ^= 1 << position;
        } else {
            self.toggle_far(position, is_member);
        }
    }

    fn toggle_far(&mut self, position: usize, is_member: bool) {
        if let Ok(short) = u32::try_from(position) {
            let (old, new) = if is_member { (0, short) } else { (short, 0) };
            if let Some(place) = self.few.iter_mut().find(|held| **held == old) {
                *place = new;
                return;
            }
        }
        let index = position / WORD;
        self.others.resize(self.others.len().max(index), 0);
        self.others[index - 1] ^= 1 << (position % WORD);
    }
}

#[test]
fn it_holds_what_was_set() {
    let (mut positions, mut model) = (Positions::default(), [false; 400]);
    for step in 0..2000 {
        let (position, is_member) = (step * step % 397, step % 3 > 0);
        positions.set(position, is_member);
        model[position] = is_member;
        assert!((0..400).all(|position| positions.contains(position) == model[position]));
    }
}
