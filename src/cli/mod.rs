//! The command line: one file per subcommand.

mod check;
mod exit;
mod serve;
mod lint;
mod list;
mod run;
pub(crate) mod terminal;

use std::process::ExitCode;

use clap::{Parser, Subcommand};
pub use exit::{Error, Outcome};

/// Conformance scenarios, drop-time load and a reference server for EPP registries.
#[derive(Parser)]
#[command(
    name = "eppspec",
    version,
    after_help = "Exit status: 0 passed, 1 a finding, 2 bad usage or input, 3 target unreachable."
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Run the reference server
    Serve(serve::Args),
    /// Run scenarios against the bundled server or a target
    Run(run::Args),
    /// Judge saved EPP documents
    Lint(lint::Args),
    /// Judge scenario, target and load files without connecting
    Check(check::Args),
    /// List scenarios
    List(list::Args),
}

pub fn main() -> ExitCode {
    exit::conclude(match Cli::parse().command {
        Some(Command::Serve(args)) => serve::run(args),
        None => Err(Error::usage("no command given")),
        Command::Run(args) => run::run(args),
        Command::Lint(args) => lint::run(args),
        Command::Check(args) => check::run(args),
        Command::List(args) => list::run(args),
    })
}

/// The runtime for a subcommand that talks to a server.
pub fn runtime() -> Result<tokio::runtime::Runtime, Error> {
    tokio::runtime::Runtime::new().map_err(|error| Error::usage(format!("cannot start: {error}")))
}

/// The parser of every `--profile` flag.
pub fn profile_parser() -> impl clap::builder::TypedValueParser<Value = eppspec_protocol::Profile> {
    use clap::builder::TypedValueParser;
    use strum::VariantNames;
    clap::builder::PossibleValuesParser::new(eppspec_protocol::Profile::VARIANTS)
        .try_map(|name| name.parse())
}
