//! The core under seeded random commands, control actions and clock jumps.

mod bench;
mod determinism;
mod invariants;
mod moves;
