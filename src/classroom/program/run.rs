//! One run of a program: what is sent, and what comes back.

use std::io;
use std::time::Duration;

use itertools::Itertools;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Invocation {
    /// The program, and then its arguments.
    pub words: Vec<String>,
    pub stdin: String,
}

impl Invocation {
    /// As it is typed in a POSIX shell.
    pub fn command_line(&self) -> String {
        let quoted = |word: &str| shlex::try_quote(word).map_or(word.into(), String::from);
        let command = self.words.iter().map(|word| quoted(word)).join(" ");
        match self.stdin.lines().map(quoted).join(" ") {
            lines if lines.is_empty() => command,
            lines => format!("printf '%s\\n' {lines} | {command}"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Done,
    /// With an exit status other than 0.
    Failed(i32),
    Signalled(i32),
    TimedOut(Duration),
}

impl Ending {
    pub fn name(self) -> &'static str {
        match self {
            Self::Done => "done",
            Self::Failed(_) | Self::Signalled(_) => "crash",
            Self::TimedOut(_) => "timeout",
        }
    }
}

#[derive(Clone, Debug)]
pub struct Run {
    pub ending: Ending,
    pub time: Duration,
    /// Only the end of a long output is kept.
    pub stdout: String,
    pub stderr: String,
}

pub trait Runner {
    /// How many it runs at once.
    fn width(&self) -> usize;

    /// A run for each, in their order. It fails if the program cannot be started.
    fn run_all(&mut self, invocations: &[Invocation]) -> io::Result<Vec<Run>>;
}
