//! The standing checks and golden files: each can fail, and no harmless difference makes it.

mod golden;
mod samples;
mod standing;
