//! Runs a student's program: with no shell, on all cores, and never for too long.

use std::collections::VecDeque;
use std::io::{self, Read, Write};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::classroom::program::{Ending, Invocation, Run};

/// How many bytes are kept of the end of each output.
const KEPT_STDOUT: usize = 1 << 20;
const KEPT_STDERR: usize = 1 << 12;
const READ_BYTES: usize = 1 << 13;
const POLL_INTERVAL: Duration = Duration::from_micros(500);
/// How long an output may stay open after the end, in a child that has left its group.
const OUTPUT_GRACE: Duration = Duration::from_millis(500);

/// The process ids of the programs that are running.
static RUNNING: Mutex<Vec<u32>> = Mutex::new(Vec::new());

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(unix)]
mod system {
    use std::os::unix::process::{CommandExt, ExitStatusExt};
    use std::process::{Command, ExitStatus};

    use rustix::process::{Pid, Signal, kill_process_group};

    pub fn isolate(command: &mut Command) {
        command.process_group(0);
    }

    /// A group outlives its first process, so it is always ended.
    pub fn end_with_children(id: u32, _is_running: bool) {
        if let Some(group) = Pid::from_raw(id.cast_signed()) {
            let _ = kill_process_group(group, Signal::KILL);
        }
    }

    pub fn signal(status: ExitStatus) -> Option<i32> {
        status.signal()
    }
}

#[cfg(windows)]
mod system {
    use std::process::{Command, ExitStatus};

    /// It shares the console, and so gets Ctrl-C itself.
    pub fn isolate(_command: &mut Command) {}

    pub fn end_with_children(id: u32, is_running: bool) {
        if is_running {
            let _ = Command::new("taskkill").args(["/T", "/F", "/PID", &id.to_string()]).output();
        }
    }

    pub fn signal(_status: ExitStatus) -> Option<i32> {
        None
    }
}

/// Ends every program. No other starts while the result is held.
pub fn end_all() -> impl Sized {
    let running = locked(&RUNNING);
    running.iter().for_each(|&id| system::end_with_children(id, true));
    running
}

/// The end of an output, read on a thread of its own so that the pipe never fills.
struct Capture {
    bytes: Arc<Mutex<VecDeque<u8>>>,
    reader: JoinHandle<()>,
}

impl Capture {
    fn start(pipe: Option<impl Read + Send + 'static>, kept: usize) -> io::Result<Self> {
        let mut pipe = pipe.ok_or(io::ErrorKind::BrokenPipe)?;
        let bytes = Arc::new(Mutex::new(VecDeque::new()));
        let shared = bytes.clone();
        let reader = thread::Builder::new().spawn(move || {
            let mut chunk = [0; READ_BYTES];
            while let Ok(count @ 1..) = pipe.read(&mut chunk) {
                let mut bytes = locked(&shared);
                bytes.extend(&chunk[..count]);
                let excess = bytes.len().saturating_sub(kept);
                bytes.drain(..excess);
            }
        })?;
        Ok(Self { bytes, reader })
    }

    fn text(self) -> String {
        let deadline = Instant::now() + OUTPUT_GRACE;
        while !self.reader.is_finished() && Instant::now() < deadline {
            thread::sleep(POLL_INTERVAL);
        }
        String::from_utf8_lossy(locked(&self.bytes).make_contiguous()).into()
    }
}

/// A program that ends, with its children, when this is dropped.
struct Process(Child);

impl Process {
    fn start(words: &[String]) -> io::Result<Self> {
        let (program, arguments) = words.split_first().ok_or(io::ErrorKind::NotFound)?;
        let mut command = Command::new(program);
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        system::isolate(&mut command);
        let mut running = locked(&RUNNING);
        let child = command.spawn()?;
        running.push(child.id());
        Ok(Self(child))
    }

    /// `None` if the time runs out.
    fn wait(&mut self, timeout: Duration) -> io::Result<Option<ExitStatus>> {
        let deadline = Instant::now() + timeout;
        loop {
            match self.0.try_wait()? {
                None if Instant::now() < deadline => thread::sleep(POLL_INTERVAL),
                status => return Ok(status),
            }
        }
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let is_running = matches!(self.0.try_wait(), Ok(None));
        system::end_with_children(self.0.id(), is_running);
        let _ = self.0.kill();
        let _ = self.0.wait();
        locked(&RUNNING).retain(|&id| id != self.0.id());
    }
}

fn run(invocation: &Invocation, timeout: Duration) -> io::Result<Run> {
    let started = Instant::now();
    let mut process = Process::start(&invocation.words)?;
    let stdout = Capture::start(process.0.stdout.take(), KEPT_STDOUT)?;
    let stderr = Capture::start(process.0.stderr.take(), KEPT_STDERR)?;
    let (pipe, text) = (process.0.stdin.take(), invocation.stdin.clone());
    // A program need not read its input.
    thread::Builder::new().spawn(move || pipe.map(|mut pipe| pipe.write_all(text.as_bytes())))?;
    let ending = match process.wait(timeout)? {
        None => Ending::TimedOut(timeout),
        Some(status) if status.success() => Ending::Done,
        Some(status) => match system::signal(status) {
            Some(signal) => Ending::Signalled(signal),
            None => Ending::Failed(status.code().unwrap_or_default()),
        },
    };
    drop(process);
    Ok(Run { ending, time: started.elapsed(), stdout: stdout.text(), stderr: stderr.text() })
}

pub fn run_at_once(invocations: &[Invocation], timeout: Duration) -> io::Result<Vec<Run>> {
    thread::scope(|scope| {
        let start = |it| thread::Builder::new().spawn_scoped(scope, move || run(it, timeout));
        let threads: Vec<_> = invocations.iter().map(start).collect::<io::Result<_>>()?;
        threads.into_iter().map(|it| it.join().map_err(|_| io::ErrorKind::Other)?).collect()
    })
}
