//! The runtime of generated terms.
