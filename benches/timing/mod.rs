//! Times the real binary on a pseudo-terminal.

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../../tests/program/pty.rs"]
mod pty;

use std::time::{Duration, Instant};

pub use pty::Session;
use pty::{DPSTEP, size};

pub const RUNS: usize = 15;
pub const QUIET: Duration = Duration::from_millis(15);

/// In milliseconds. On a busy machine the best is the steadier of the two.
#[derive(Clone, Copy)]
pub struct Timing {
    median: f64,
    best: f64,
}

impl Timing {
    pub fn of(mut times: Vec<Duration>) -> Self {
        times.sort();
        let at = |place: usize| times[place].as_secs_f64() * 1000.0;
        Self { median: at(times.len() / 2), best: at(0) }
    }

    pub fn over(self, other: Self) -> String {
        format!("ratio {:.2} (best {:.2})", self.median / other.median, self.best / other.best)
    }
}

impl std::fmt::Display for Timing {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:.2} ms (best {:.2})", self.median, self.best)
    }
}

pub fn launch(args: &[&str], sign: &str) -> (Session, Duration) {
    launch_on(Session::start(DPSTEP, args, size(200, 50)), sign)
}

/// On a terminal that has double-size lines.
#[allow(dead_code, reason = "only the screen's benchmark projects")]
pub fn launch_doubled(args: &[&str], sign: &str) -> (Session, Duration) {
    let mut session = Session::start(DPSTEP, args, size(200, 50));
    session.has_double_size = true;
    launch_on(session, sign)
}

fn launch_on(mut session: Session, sign: &str) -> (Session, Duration) {
    let time = session.wait_until(|screen| screen.contents().contains(sign)) - session.started;
    (session, time)
}

/// From the key to the last byte of its frame.
pub fn press(session: &mut Session, key: &str) -> Duration {
    let sent = Instant::now();
    let output = &session.send(key).window.as_ref().expect("it is open").output;
    let first = output.recv_timeout(Duration::from_secs(5)).expect("the key changes the screen");
    // Read first and interpret afterwards, so that the benchmark takes no time from the program.
    let chunks = Vec::from_iter(
        [first].into_iter().chain(std::iter::from_fn(|| output.recv_timeout(QUIET).ok())),
    );
    chunks.iter().for_each(|(_, bytes)| session.parser.process(bytes));
    chunks[chunks.len() - 1].0 - sent
}

/// Each key at both sizes in turn, so that both meet the same machine.
pub fn report_keys(sessions: &mut [Session; 2], sizes: [&str; 2], keys: &[(&str, &str)]) {
    let mut times = vec![[Vec::new(), Vec::new()]; keys.len()];
    for (place, (_, key)) in keys.iter().enumerate().cycle().take(3 * RUNS * keys.len()) {
        (0..2).for_each(|size| times[place][size].push(press(&mut sessions[size], key)));
    }
    for ((name, _), times) in keys.iter().zip(times) {
        let [small, large] = times.map(Timing::of);
        println!("{name}: {} {small}, {} {large}, {}", sizes[0], sizes[1], large.over(small));
    }
}
