//! The store's own files, over a platform that loom controls.

pub mod platform;

#[path = "../../../../src/store/boxed.rs"]
pub mod boxed;
#[path = "../../../../src/store/cell.rs"]
pub mod cell;
#[path = "../../../../src/store/collect.rs"]
pub mod collect;
#[path = "../../../../src/store/gate.rs"]
pub mod gate;
#[path = "../../../../src/store/heap.rs"]
pub mod heap;
#[path = "../../../../src/store/intern.rs"]
pub mod intern;
#[path = "../../../../src/store/job.rs"]
pub mod job;
#[path = "../../../../src/store/key.rs"]
pub mod key;
#[path = "../../../../src/store/notes.rs"]
pub mod notes;
#[path = "../../../../src/store/recent.rs"]
pub mod recent;
#[path = "../../../../src/store/state.rs"]
pub mod state;
#[path = "../../../../src/store/sweep.rs"]
pub mod sweep;
#[path = "../../../../src/store/sync.rs"]
pub mod sync;
#[path = "../../../../src/store/table.rs"]
pub mod table;
#[path = "../../../../src/store/trail.rs"]
pub mod trail;
#[path = "../../../../src/store/world.rs"]
pub mod world;
