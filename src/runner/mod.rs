//! Runs scenarios: selection, rehearsal, scheduling, and the steps themselves.

pub mod answer;
mod back_office;
mod commands;
mod dispatch;
mod fixtures;
mod judgement;
mod live;
mod loops;
mod mailbox;
mod one;
mod perform;
pub mod plan;
mod prepare;
mod record;
pub mod rehearsal;
mod run;
mod schedule;
mod sessions;
pub mod setting;
mod tidy;
mod trail;
mod unchanged;
pub mod venue;
mod verify;
mod walk;

pub use one::run_for_answer;
pub use run::Run;
