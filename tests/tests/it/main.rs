//! Tests of gom-build and gom-rt together, in one binary because linking is slow.

mod aterm;
mod binary;
mod cargo;
mod conformance;
mod differential;
mod generic;
mod guarantees;
mod hashes;
mod hooks;
mod interchange;
mod interpreter;
mod large;
mod lists;
mod manual;
mod matching;
mod process;
mod promises;
mod round_trips;
mod rules;
mod sharing;
mod slots;
mod stack;
mod strategies;
mod support;
mod text;
mod wrapped;
