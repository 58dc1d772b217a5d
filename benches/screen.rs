//! The real binary on a pseudo-terminal: launch, keys, memory and rest.
//! `docs/performance.md` has the method and the figures.

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "../tests/program/pty.rs"]
mod pty;

use std::hint::black_box;
use std::time::{Duration, Instant};

use pty::{DPSTEP, Session, size};

const RUNS: usize = 15;
const QUIET: Duration = Duration::from_millis(15);

/// In milliseconds. On a busy machine the best is the steadier of the two.
#[derive(Clone, Copy)]
struct Timing {
    median: f64,
    best: f64,
}

impl Timing {
    fn of(mut times: Vec<Duration>) -> Self {
        times.sort();
        let at = |place: usize| times[place].as_secs_f64() * 1000.0;
        Self { median: at(times.len() / 2), best: at(0) }
    }

    fn over(self, other: Self) -> String {
        format!("ratio {:.2} (best {:.2})", self.median / other.median, self.best / other.best)
    }
}

impl std::fmt::Display for Timing {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:.2} ms (best {:.2})", self.median, self.best)
    }
}

fn text(length: usize, mut state: u64) -> String {
    let letter = |_| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        ['A', 'C', 'G', 'T'][(state >> 62) as usize]
    };
    (0..length).map(letter).collect()
}

/// The yardstick: it allocates and fills i32 values and a byte of tied backpointers.
fn plain_fill(x: &[u8], y: &[u8]) -> Duration {
    let (started, width) = (Instant::now(), y.len() + 1);
    let mut values = vec![0i32; (x.len() + 1) * width];
    let mut pointers = vec![0u8; values.len()];
    (0..width).for_each(|j| (values[j], pointers[j]) = (j as i32, 4));
    for i in 1..=x.len() {
        (values[i * width], pointers[i * width]) = (i as i32, 2);
        for j in 1..width {
            let at = i * width + j;
            let ways = [
                values[at - width - 1] + i32::from(x[i - 1] != y[j - 1]),
                values[at - width] + 1,
                values[at - 1] + 1,
            ];
            let best = ways[0].min(ways[1]).min(ways[2]);
            values[at] = best;
            pointers[at] = u8::from(ways[0] == best)
                | u8::from(ways[1] == best) << 1
                | u8::from(ways[2] == best) << 2;
        }
    }
    black_box((&values, &pointers));
    started.elapsed()
}

fn launch(args: &[&str], sign: &str) -> (Session, Duration) {
    let mut session = Session::start(DPSTEP, args, size(200, 50));
    let time = session.wait_until(|screen| screen.contents().contains(sign)) - session.started;
    (session, time)
}

/// From the key to the last byte of its frame.
fn press(session: &mut Session, key: &str) -> Duration {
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

fn finished(x: &str, y: &str, more: &[&str]) -> (Session, Duration) {
    launch(&[&["edit", x, y, "--start", "result"], more].concat(), "The distance is")
}

/// Each key at both sizes in turn, so that both meet the same machine.
fn report_keys(sessions: &mut [Session; 2], keys: &[(&str, &str)]) {
    let mut times = vec![[Vec::new(), Vec::new()]; keys.len()];
    for (place, (_, key)) in keys.iter().enumerate().cycle().take(3 * RUNS * keys.len()) {
        (0..2).for_each(|size| times[place][size].push(press(&mut sessions[size], key)));
    }
    for ((name, _), times) in keys.iter().zip(times) {
        let [small, large] = times.map(Timing::of);
        println!("{name}: 100×100 {small}, 3000×3000 {large}, {}", large.over(small));
    }
}

fn keys() {
    const LENGTHS: [usize; 2] = [100, 3000];
    let mut sessions = LENGTHS.map(|length| finished(&text(length, 1), &text(length, 2), &[]).0);
    sessions.iter_mut().for_each(|session| _ = session.expect("optimal alignment"));
    report_keys(
        &mut sessions,
        &[("back from the end", "h"), ("Home", "\x1b[H"), ("End", "\x1b[F")],
    );
    for (session, length) in sessions.iter_mut().zip(LENGTHS) {
        press(session, &format!("\x1b[H\t\t{}{}", "j".repeat(length / 2), "l".repeat(length / 2)));
    }
    report_keys(&mut sessions, &[("next in the fill", "l"), ("back in the fill", "h")]);
}

/// A number from Linux's report on each thread of the process.
fn status(session: &Session, field: &str) -> Vec<f64> {
    let threads =
        std::fs::read_dir(format!("/proc/{}/task", session.child.process_id().unwrap_or(0)));
    let number = |thread: std::fs::DirEntry| {
        let report = std::fs::read_to_string(thread.path().join("status")).ok()?;
        report
            .lines()
            .find_map(|line| line.strip_prefix(field))?
            .split_whitespace()
            .next()?
            .parse()
            .ok()
    };
    threads.into_iter().flatten().flatten().filter_map(number).collect()
}

fn main() {
    let (x, y) = (text(3000, 1), text(3000, 2));
    let (plain, whole) = (0..RUNS)
        .map(|_| (plain_fill(x.as_bytes(), y.as_bytes()), finished(&x, &y, &[]).1))
        .unzip();
    let (plain, whole) = (Timing::of(plain), Timing::of(whole));
    println!(
        "3000×3000: plain loop {plain}, launch to finished table {whole}, {}",
        whole.over(plain)
    );
    let first_frames = (0..3 * RUNS).map(|_| launch(&["lesson", "albero-labbro"], "q quit").1);
    println!("launch to first frame of a lesson: {}", Timing::of(first_frames.collect()));
    keys();

    for (costs, more) in [
        ("unit costs", &[][..]),
        ("costs in the hundreds", &["--insert", "101", "--substitute", "300"]),
        ("a cost of a million", &["--insert", "1000000"]),
    ] {
        let mut session = finished(&x, &y, more).0;
        session.expect("optimal alignment");
        let Some(&peak) = status(&session, "VmHWM:").first() else { continue };
        let wakings =
            |session: &Session| status(session, "voluntary_ctxt_switches:").iter().sum::<f64>();
        while session.receive(20 * QUIET).is_some() {}
        let before = wakings(&session);
        let frames = usize::from(session.receive(Duration::from_secs(2)).is_some());
        let (bytes, woken) = (peak * 1024.0 / 3001.0f64.powi(2), wakings(&session) - before);
        println!(
            "{costs}: whole process {bytes:.2} bytes a cell; idle for 2 s: {woken} wakings, {frames} frames"
        );
    }

    let mut session = finished(&"a".repeat(3000), &"b".repeat(3000), &["--substitute", "2"]).0;
    let during = Timing::of((0..RUNS).map(|_| press(&mut session, "]")).collect());
    let counted = session.wait_until(|screen| screen.contents().contains("optimal alignments"))
        - session.started;
    println!(
        "every path ties: next alignment {during} while counting; counted after {counted:.1?}"
    );
    let backlog = press(&mut session, &"h".repeat(1000)).as_secs_f64() * 1000.0;
    println!("1000 keys at once: last frame after {backlog:.1} ms");
}
