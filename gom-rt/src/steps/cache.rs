//! The bounded cache behind `op:memo() {}`.

use crate::hash::{IdMap, widen};
use crate::sort::Sort;
use crate::store::{Node, Raw, as_node, between_forks, from_node, lock};
use std::sync::{Mutex, OnceLock};

const SHARDS: usize = 16;
/// A shard keeps two generations, so an operator remembers at most 131,072 results.
const GENERATION: usize = 4096;

static IN_USE: Mutex<Vec<&'static Shards>> = Mutex::new(Vec::new());

type Shards = [Mutex<Shard>; SHARDS];

struct Entry {
    /// Keeps the key's address from being reused.
    _call: Node,
    result: Node,
}

#[derive(Default)]
struct Shard {
    recent: IdMap<usize, Entry>,
    older: IdMap<usize, Entry>,
}

impl Shard {
    fn get(&mut self, id: usize) -> Option<Node> {
        if let Some(entry) = self.recent.get(&id) {
            return Some(entry.result.clone());
        }
        let entry = self.older.remove(&id)?;
        let result = entry.result.clone();
        self.insert(id, entry);
        Some(result)
    }

    fn insert(&mut self, id: usize, entry: Entry) {
        if self.recent.len() == GENERATION {
            std::mem::swap(&mut self.recent, &mut self.older);
            self.recent.clear();
        }
        self.recent.insert(id, entry);
    }
}

/// One operator's results, by the raw node of its arguments.
#[derive(Default)]
pub struct Memo(OnceLock<&'static Shards>);

impl Memo {
    /// An empty cache.
    #[must_use]
    pub const fn new() -> Self {
        Self(OnceLock::new())
    }

    /// The remembered result of `call`, or else that of `steps`, which run under no lock.
    /// Generic over them, it would exceed rustc's recursion limit in a long chain of operators.
    pub fn get_or<S: Sort>(&self, call: Raw<S>, steps: &dyn Fn() -> S) -> S {
        let (shard, call) = (self.shard(&call.0), call.0);
        let id = call.id();
        if let Some(result) = between_forks(|| lock(shard).get(id)) {
            return from_node(result);
        }
        let result = steps();
        let entry = Entry {
            _call: call,
            result: as_node(&result).clone(),
        };
        between_forks(|| lock(shard).insert(id, entry));
        result
    }

    fn shard(&self, call: &Node) -> &Mutex<Shard> {
        let create = || {
            let shards = &*Box::leak(Box::default());
            lock(&IN_USE).push(shards);
            shards
        };
        let shards = (self.0.get()).unwrap_or_else(|| between_forks(|| self.0.get_or_init(create)));
        // By address, since input can choose the structural hash.
        &shards[(widen(call.id() as u32) >> (64 - SHARDS.ilog2())) as usize]
    }
}

pub fn forget_all() {
    let in_use = between_forks(|| lock(&IN_USE).clone());
    for shard in in_use.into_iter().flatten() {
        drop(between_forks(|| std::mem::take(&mut *lock(shard))));
    }
}
