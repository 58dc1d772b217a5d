//! `man`.

use std::io::{self, Write};

use clap_mangen::Man;

use super::Status;
use super::arguments::Arguments;
use super::command::command;
use super::output::Output;
use crate::explain::Refusal;

/// One page for everything. The recurrences share their options, so `lesson` lists them once.
fn page(out: &mut dyn Write) -> io::Result<()> {
    let mut command = command().disable_help_subcommand(true);
    command.build();
    let top = Man::new(command.clone());
    top.render_title(out)?;
    top.render_name_section(out)?;
    writeln!(out, ".SH SYNOPSIS")?;
    let literal = |text: &str| text.replace('\\', "\\e").replace('-', "\\-");
    for subcommand in command.get_subcommands() {
        let usage =
            literal(subcommand.clone().render_usage().to_string().trim_start_matches("Usage: "));
        let about = subcommand.get_about().map(ToString::to_string).unwrap_or_default();
        writeln!(out, ".TP\n.B {usage}\n{}", literal(&about))?;
    }
    for name in ["lesson", "test", "worksheet"] {
        let Some(subcommand) = command.find_subcommand(name) else { continue };
        let own = |arg: clap::Arg| {
            let repeated = name != "lesson" && arg.get_help_heading().is_some();
            let heading = arg
                .get_help_heading()
                .map_or(format!("Options of {name}"), |heading| format!("Options: {heading}"));
            arg.hide(repeated).help_heading(heading)
        };
        Man::new(subcommand.clone().mut_args(own)).render_options_section(out)?;
    }
    let examples = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    let examples = literal(examples.trim_start_matches("Examples:\n"));
    writeln!(out, ".SH EXAMPLES\n.nf\n{examples}\n.fi")?;
    top.render_version_section(out)
}

pub fn man(arguments: &Arguments) -> Result<Status, Refusal> {
    Output::new(arguments)?.write(|out| Ok(page(out)?))
}
