//! Asks the terminal whether it has double-size lines.

use std::io;

use crossterm::cursor::{self, MoveRight, MoveTo};
use crossterm::execute;
use crossterm::style::Print;

const DOUBLE_WIDTH: &str = "\x1b#6";
const SINGLE_WIDTH: &str = "\x1b#5";
/// Past the right edge of any window that is drawn.
const FAR: u16 = 999;

/// On a line that is truly double, the cursor stops at half the window's width.
/// No other thread may be reading the terminal.
pub fn has_double_size_lines(width: u16) -> io::Result<bool> {
    let mut out = io::stdout();
    execute!(out, MoveTo(0, 0), Print(DOUBLE_WIDTH), MoveRight(FAR))?;
    let position = if reports_cursor()? { cursor::position().ok() } else { None };
    execute!(out, Print(SINGLE_WIDTH))?;
    Ok(position.is_some_and(|(column, _)| column + 1 == width / 2))
}

/// crossterm would wait two seconds for a terminal that never answers. So this asks first, and
/// watches the answer arrive without reading it, which leaves typed keys where they are.
#[cfg(unix)]
fn reports_cursor() -> io::Result<bool> {
    use std::time::{Duration, Instant};

    const QUESTION: &str = "\x1b[6n";
    const SHORTEST_ANSWER: u64 = "\x1b[1;80R".len() as u64;
    const PATIENCE: Duration = Duration::from_millis(100);
    const PAUSE: Duration = Duration::from_millis(1);

    let unread = || rustix::io::ioctl_fionread(io::stdout()).unwrap_or(0);
    let typed_ahead = unread();
    execute!(io::stdout(), Print(QUESTION))?;
    let asked = Instant::now();
    while unread() < typed_ahead + SHORTEST_ANSWER {
        if asked.elapsed() > PATIENCE {
            return Ok(false);
        }
        std::thread::sleep(PAUSE);
    }
    Ok(true)
}

/// The console is asked by a system call, which does not wait.
#[cfg(windows)]
fn reports_cursor() -> io::Result<bool> {
    Ok(true)
}
