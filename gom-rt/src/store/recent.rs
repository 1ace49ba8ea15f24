//! A thread's latest hits in the table, which it finds again without hashing or probing.

use super::cell::Address;
use super::platform::RECENT_NODES;

/// Nodes by the sketches of their keys. It holds no count, so a sweep empties it. Input can make
/// sketches collide, but those nodes only push each other out.
pub struct Recent {
    sketches: [u32; RECENT_NODES],
    nodes: [Option<Address>; RECENT_NODES],
    /// Since it was last emptied.
    offers: u64,
}

impl Recent {
    pub fn new() -> Self {
        Self {
            sketches: [0; RECENT_NODES],
            nodes: [None; RECENT_NODES],
            offers: 0,
        }
    }

    #[inline(always)]
    fn place(sketch: u32) -> usize {
        (sketch.wrapping_mul(0x9E37_79B9) >> (32 - RECENT_NODES.ilog2())) as usize
    }

    /// A node that is likely to be the one with this sketch.
    #[inline(always)]
    pub fn get(&self, sketch: u32) -> Option<Address> {
        let place = Self::place(sketch);
        if self.sketches[place] == sketch {
            self.nodes[place]
        } else {
            None
        }
    }

    /// Takes one offer in eight: a node in steady use soon gets in, and the others cost little.
    #[inline(always)]
    pub fn offer(&mut self, sketch: u32, node: Address) {
        if self.offers % 8 == 0 {
            let place = Self::place(sketch);
            (self.sketches[place], self.nodes[place]) = (sketch, Some(node));
        }
        self.offers += 1;
    }

    pub fn clear(&mut self) {
        if std::mem::take(&mut self.offers) > 0 {
            self.nodes.fill(None);
        }
    }
}
