//! The command line: parses the arguments, runs a command and turns its result into an exit code.

mod formats;
mod output;
mod rules;
mod scan;
mod target;

use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use crate::ci;
use crate::finding::Level;
use crate::report::Verdict;
use crate::rules::RuleSet;

const EXIT_CODES: &str = "\
Exit codes:
  0  The scan was complete, and nothing reaches --fail-on
  1  Findings do, or a rule's test failed
  2  Bad usage, or the scan was incomplete";

/// Stops secrets at the pull request
#[derive(Parser)]
#[command(version, after_help = EXIT_CODES, max_term_width = 100)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Scan files, a range of commits or what is staged
    #[command(after_help = EXIT_CODES)]
    Scan(scan::Arguments),
    /// In GitHub Actions: scan what the event brings, comment and upload
    #[command(after_help = EXIT_CODES)]
    Ci(ci::Arguments),
    /// List and test rules
    #[command(subcommand)]
    Rules(rules::Command),
    /// Print the script that completes commands and flags in a shell
    Completions {
        #[arg(value_name = "SHELL")]
        shell: clap_complete::Shell,
    },
}

/// Runs the program with this process's arguments and environment.
pub fn run() -> ExitCode {
    // A panic's own message may quote the text that was being scanned.
    std::panic::set_hook(Box::new(|panic| {
        let place = panic.location().map(ToString::to_string).unwrap_or_default();
        output::tell(Level::Error, &format!("internal error at {place}; please report it"));
    }));
    keep_freed_memory();
    let outcome = std::panic::catch_unwind(|| match Arguments::parse().command {
        Command::Scan(arguments) => {
            RuleSet::start_loading_databases();
            scan::run(&arguments)
        }
        Command::Ci(arguments) => {
            RuleSet::start_loading_databases();
            ci::run(&arguments)
        }
        Command::Rules(command) => rules::run(command),
        Command::Completions { shell } => completions(shell),
    });
    match outcome {
        Ok(Ok(verdict)) => verdict.into(),
        Ok(Err(error)) => {
            output::tell(Level::Error, &format!("{error:#}"));
            Verdict::Incomplete.into()
        }
        Err(_) => Verdict::Incomplete.into(),
    }
}

/// glibc gives memory back after each large file and then faults it in again, unless it has seen a
/// larger block freed (see `M_MMAP_THRESHOLD` in mallopt(3)). This one is never touched.
fn keep_freed_memory() {
    drop(std::hint::black_box(Vec::<u8>::with_capacity(4 << 20)));
}

fn completions(shell: clap_complete::Shell) -> anyhow::Result<Verdict> {
    // Gathered first, since the generator panics if it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), env!("CARGO_PKG_NAME"), &mut script);
    // For bash, it spells a command whose name has a hyphen in two ways that then never match.
    let script =
        String::from_utf8(script)?.replace("kingfisher__subcmd__action", "kingfisher__action");
    output::write(None, false, |out| Ok(out.write_all(script.as_bytes())?))?;
    Ok(Verdict::Passed)
}
