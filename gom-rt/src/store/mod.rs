//! The unsafe core: where nodes live, how equal ones are found, and how dead ones are reclaimed.
//!
//! Three invariants carry every `unsafe` block here.
//!
//! 1. A node's count is the number of handles to it plus the number of slots that hold it. Apart
//!    from its count and parent link, a node does not change until it is freed.
//! 2. Only a lookup raises a count from zero, and lookups run only inside [`world::World::enter`].
//! 3. Nodes are freed, entries removed and the table replaced only while the world is stopped.
//!    Between stops, links and entries only go from free to taken, each by one compare-and-swap,
//!    or by a store while the process has one thread.

mod array;
mod boxed;
mod cell;
mod collect;
mod column;
mod field;
mod foreign;
#[cfg(all(unix, not(miri), not(target_os = "emscripten")))]
mod fork;
mod gate;
mod global;
mod heap;
mod hidden;
mod inert;
mod intern;
mod job;
mod key;
mod loose;
mod node;
mod nominal;
mod notes;
mod occurrence;
mod once;
mod op;
mod optional;
mod platform;
mod recent;
mod sequence;
mod share;
mod stacks;
mod state;
mod stats;
mod string;
mod sweep;
mod sync;
mod table;
mod threads;
mod trail;
mod typed;
mod wide;
mod world;

pub use cell::Shape;
pub use column::{AnyColumn, Column, Columns, WeakNode};
pub use field::{Bare, Field, borrowed, kept, order, same, same_elements, view};
pub use foreign::{Extern, Foreign};
pub use global::{between_forks, collect, usage};
pub use hidden::{HIDDEN, LentChildren};
pub use inert::Inert;
pub(crate) use inert::inert;
pub use loose::LooseSlots;
pub use node::{Arguments, Constant, Datum, Keepsake, Node, Value};
pub use nominal::{Atom, Scope};
pub use occurrence::Occurrence;
pub use once::get_or_race;
pub use op::{Constants, Op, is_laid_out_as_raw};
pub use optional::{content, option_of};
pub use sequence::{Seq, SeqBuilder, element, sequence_of};
pub use stacks::{CAN_SWITCH, Segment, thread_stack};
pub use stats::Stats;
pub use string::Str;
pub use sync::lock;
pub use typed::{Args, Handle, Raw, Slots, as_node, from_node, from_node_ref, into_node};
