//! Compiles `.gom` files to Rust from a build script.

#![forbid(unsafe_code)]

mod emit;
mod model;
mod names;
mod source;
