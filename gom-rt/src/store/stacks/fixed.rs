//! For targets that cannot switch stacks.

use std::io;

pub const CAN_SWITCH: bool = false;

pub enum Stack {}

impl Stack {
    pub fn new(_bytes: usize) -> io::Result<Self> {
        Err(io::ErrorKind::Unsupported.into())
    }

    pub fn run(&mut self, _work: &mut dyn FnMut()) {
        match *self {}
    }
}
