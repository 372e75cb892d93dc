//! The `typewalk` command: files in, terminal out. All that it knows of types comes from the core.

mod arguments;
mod commands;
mod course;
mod input;
mod output;
mod terminal;
mod testing;

use clap::{ColorChoice, Parser};
use commands::Command;
use std::process::ExitCode;
use std::thread;

/// With the system's allocator, a third of the time goes on allocating and on page faults.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// The core recurses over the syntax tree, as deep as its limits allow.
const STACK_BYTES: usize = 64 << 20;

/// Polymorphic type inference, step by step.
#[derive(Parser)]
#[command(name = "typewalk", version)]
#[command(after_help = "Exit status: 0 accepted, 1 refused, 2 wrong usage or an unreadable file.")]
struct Invocation {
    #[command(subcommand)]
    command: Command,
    /// When to colour errors
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", overrides_with = "color")]
    color: ColorChoice,
}

/// Why a command has no verdict on the program.
pub struct CliError(pub String);

fn main() -> ExitCode {
    let Invocation { command, color } = match Invocation::try_parse() {
        Ok(invocation) => invocation,
        Err(help) if !help.use_stderr() => help.exit(),
        Err(usage) => return fail(usage.to_string().trim_end()),
    };
    match color {
        ColorChoice::Auto => {}
        ColorChoice::Always => anstream::ColorChoice::Always.write_global(),
        ColorChoice::Never => anstream::ColorChoice::Never.write_global(),
    }
    match on_large_stack(command) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(CliError(reason)) => fail(&format!("error: {reason}")),
    }
}

fn on_large_stack(command: Command) -> Result<bool, CliError> {
    let spawned = thread::Builder::new().stack_size(STACK_BYTES).spawn(|| command.run());
    let worker = spawned.map_err(|error| CliError(format!("cannot start a thread: {error}")))?;
    worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

fn fail(message: &str) -> ExitCode {
    output::remark(message);
    ExitCode::from(2)
}
