//! The summary for a terminal.

use std::fmt::{Display, Formatter, Result};

use super::Report;
use super::checks::Status;
use super::figures::Percentiles;

const WINNERS_SHOWN: usize = 5;

impl Display for Percentiles {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write!(
            f,
            "p50 {:.2}  p90 {:.2}  p99 {:.2}  max {:.2} ms",
            self.p50, self.p90, self.p99, self.max
        )
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        writeln!(
            f,
            "{} against {}: {} sessions of {} registrars, {:.1} s\n",
            self.load, self.url, self.sessions, self.registrars, self.seconds
        )?;
        writeln!(
            f,
            "  commands  {}, {:.0} a second, {} errors",
            self.commands, self.per_second, self.errors
        )?;
        writeln!(f, "  latency   {}", self.latency_ms)?;
        writeln!(
            f,
            "  lateness  {} (the generator's own, at {:.0}% of a core)",
            self.lateness_ms,
            self.generator.cpu_share * 100.0
        )?;
        self.write_drop(f)?;
        self.write_commands(f)?;
        for check in &self.checks {
            let status = match check.status {
                Status::Passed => "ok",
                Status::Failed => "FAIL",
                Status::Skipped => "skip",
            };
            writeln!(f, "  {status:<4}  {:<16}  {}", check.id, check.message)?;
            check
                .examples
                .iter()
                .try_for_each(|example| writeln!(f, "{:26}{example}", ""))?;
        }
        writeln!(f)?;
        if let Some(why) = &self.generator.bottleneck {
            writeln!(f, "note: the generator was the bottleneck: {why}")?;
        }
        self.notes
            .iter()
            .try_for_each(|note| writeln!(f, "note: {note}"))?;
        f.write_str(self.verdict())
    }
}

impl Report {
    fn write_drop(&self, f: &mut Formatter<'_>) -> Result {
        let (Some(names), Some(drop)) = (&self.names, &self.drop) else {
            return Ok(());
        };
        writeln!(f, "  volley    {} late", drop.volley_lateness_ms)?;
        writeln!(
            f,
            "  capture   {} after {} (±{:.1} ms)",
            drop.capture_ms, drop.at, drop.clock_uncertainty_ms
        )?;
        write!(
            f,
            "  names     {} dropped, {} won, {} twice, {} early",
            names.dropped, names.won, names.won_twice, names.won_early
        )?;
        writeln!(
            f,
            "; the first request sent lost {}",
            drop.first_request_lost
        )?;
        let winners = drop.wins.iter().filter(|wins| wins.wins > 0);
        let mut shown: Vec<_> = winners
            .clone()
            .take(WINNERS_SHOWN)
            .map(|wins| format!("{} {}", wins.registrar, wins.wins))
            .collect();
        match winners.count() - shown.len() {
            0 if shown.is_empty() => return Ok(()),
            0 => {}
            more => shown.push(format!("and {more} more")),
        }
        writeln!(f, "  wins      {}", shown.join(", "))
    }

    fn write_commands(&self, f: &mut Formatter<'_>) -> Result {
        writeln!(f)?;
        for command in &self.by_command {
            writeln!(
                f,
                "  {:<16}{:>9}  {}",
                command.command, command.count, command.latency_ms
            )?;
            for result in &command.results {
                let line = format!(
                    "    {:<14}{:>9}  {}{}",
                    result.result,
                    result.count,
                    if result.error { "ERROR " } else { "" },
                    result.text
                );
                writeln!(f, "{}", line.trim_end())?;
            }
        }
        writeln!(f)
    }
}
