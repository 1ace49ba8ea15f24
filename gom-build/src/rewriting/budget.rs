//! The bound on every search.

/// A search ran out of steps, or met a term too large to work on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exhausted;

/// Steps left. A step is about one visit to one node of a term.
pub struct Budget(usize);

impl Budget {
    pub fn new(steps: usize) -> Self {
        Self(steps)
    }

    pub fn left(&self) -> usize {
        self.0
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), Exhausted> {
        if steps > self.0 {
            self.0 = 0;
            return Err(Exhausted);
        }
        self.0 -= steps;
        Ok(())
    }

    /// Runs `search` on at most `steps` of this budget.
    pub fn lend<R>(&mut self, steps: usize, search: impl FnOnce(&mut Self) -> R) -> R {
        let lent = steps.min(self.0);
        let mut part = Self(lent);
        let result = search(&mut part);
        self.0 -= lent - part.0;
        result
    }
}
