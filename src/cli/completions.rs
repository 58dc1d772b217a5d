//! `completions`: clap's script for a shell, with the names of the built-in lessons added.

use clap_complete::Shell;

use super::Status;
use super::arguments::Arguments;
use super::command::command;
use super::output::Output;
use crate::explain::Refusal;
use crate::lesson::builtin::COURSE;

/// clap offers either files or names for an argument, and in some shells neither. So the names are
/// put into the part of each script that is about `lesson`.
fn with_lessons(script: &str, shell: Shell) -> String {
    let each =
        |write: fn(&str) -> String| String::from_iter(COURSE.iter().map(|it| write(it.name)));
    let names = each(|name| format!("{name} "));
    let insert_after = |marks: &[&str], text: String| {
        let after = |from: usize, mark: &&str| Some(from + script[from..].find(mark)? + mark.len());
        let Some(end) = marks.iter().try_fold(0, after) else { return script.into() };
        format!("{}{text}{}", &script[..end], &script[end..])
    };
    match shell {
        Shell::Bash => insert_after(&["dpstep__subcmd__lesson)", "opts=\""], names),
        Shell::Zsh => {
            let choices =
                format!("{{_alternative \"lessons:lesson:({names})\" \"files:file:_files\"}}");
            script.replacen("TOML file:_files'", &format!("TOML file:{choices}'"), 1)
        }
        Shell::Fish => {
            format!(
                "{script}complete -c dpstep -n \"__fish_dpstep_using_subcommand lesson\" -a \"{names}\"\n"
            )
        }
        Shell::Elvish => insert_after(
            &["&'dpstep;lesson'= {\n"],
            each(|name| format!("            cand {name} 'Lesson'\n")),
        ),
        _ => {
            let line = |name: &str| {
                format!(
                    "            [CompletionResult]::new('{name}', '{name}', [CompletionResultType]::ParameterValue, 'Lesson')\n"
                )
            };
            insert_after(&["'dpstep;lesson' {\n"], each(line))
        }
    }
}

pub fn print(arguments: &Arguments) -> Result<Status, Refusal> {
    let shell = arguments.get("shell").copied().unwrap_or(Shell::Bash);
    // Through memory, because the generator panics if it cannot write.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command(), "dpstep", &mut script);
    Output::new(arguments)?.print(&with_lessons(&String::from_utf8_lossy(&script), shell))
}
