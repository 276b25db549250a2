//! `eppspec completions` and `eppspec man`.

use std::path::PathBuf;

use eppspec_protocol::yaml::InputError;

use super::{Error, Outcome, terminal::say};

#[derive(clap::Args)]
pub struct CompletionsArgs {
    shell: clap_complete::Shell,
}

#[derive(clap::Args)]
pub struct ManArgs {
    /// Write a page for each command into this folder, instead of printing the main one
    #[arg(long, value_name = "DIR")]
    dir: Option<PathBuf>,
}

pub fn completions(args: CompletionsArgs, mut command: clap::Command) -> Result<Outcome, Error> {
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut command, "eppspec", &mut script);
    say(String::from_utf8_lossy(&script));
    Ok(Outcome::Passed)
}

pub fn man(args: ManArgs, command: clap::Command) -> Result<Outcome, Error> {
    if let Some(folder) = &args.dir {
        let written = std::fs::create_dir_all(folder)
            .and_then(|()| clap_mangen::generate_to(command, folder));
        written
            .map_err(|error| InputError::in_file(folder, format!("cannot be written: {error}")))?;
    } else {
        let mut page = Vec::new();
        clap_mangen::Man::new(command)
            .render(&mut page)
            .map_err(|error| Error::usage(error.to_string()))?;
        say(String::from_utf8_lossy(&page));
    }
    Ok(Outcome::Passed)
}
