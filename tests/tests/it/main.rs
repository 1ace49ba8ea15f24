//! Tests of gom-build and gom-rt together, in one binary because linking is slow.

mod cargo;
mod conformance;
mod differential;
mod interpreter;
mod promises;
mod support;
