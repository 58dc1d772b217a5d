//! Takes the terminal over, and gives it back however the program ends.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, queue, style};
use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;

use super::view::Area;

/// A larger window is drawn only this far.
const LARGEST: Rect = Rect::new(0, 0, 1000, 500);

static TAKEN: AtomicBool = AtomicBool::new(false);
/// What the terminal shows is not what was last drawn.
static STALE: AtomicBool = AtomicBool::new(true);

pub fn take() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    TAKEN.store(true, SeqCst);
    STALE.store(true, SeqCst);
    execute!(io::stdout(), EnterAlternateScreen, terminal::DisableLineWrap, cursor::Hide)?;
    // Some consoles have neither, and everything works without them.
    let _ = execute!(io::stdout(), EnableMouseCapture, EnableBracketedPaste);
    Ok(())
}

/// Safe to call twice, from any thread, and after the terminal has gone.
pub fn give_back() {
    if TAKEN.swap(false, SeqCst) {
        let _ = terminal::disable_raw_mode();
        let _ = execute!(io::stdout(), DisableMouseCapture, DisableBracketedPaste);
        let _ = execute!(
            io::stdout(),
            style::ResetColor,
            cursor::Show,
            terminal::EnableLineWrap,
            LeaveAlternateScreen
        );
    }
}

/// Terminals disagree on the width of a joined emoji, and of much beyond the scripts of Europe.
fn has_doubtful_width(cell: &Cell) -> bool {
    let symbol = cell.symbol();
    symbol.len() > 2
        && !(symbol.len() == 3
            && ('\u{2010}'..='\u{2717}').contains(&symbol.chars().next().unwrap_or(' ')))
}

/// A line with such a symbol is written whole, and the cursor is placed anew after each,
/// so that a disagreement cannot shift the columns or leave anything behind.
fn send_changes(old: &Buffer, new: &Buffer, bytes: &mut Vec<u8>) -> io::Result<()> {
    let (changes, width) = (old.diff(new), usize::from(new.area.width));
    let mut plain = Vec::new();
    for changed in changes.chunk_by(|a, b| a.1 == b.1) {
        let y = changed[0].1;
        let [before, after] =
            [old, new].map(|buffer| &buffer.content[usize::from(y) * width..][..width]);
        if !before.iter().chain(after).any(has_doubtful_width) {
            plain.extend_from_slice(changed);
            continue;
        }
        queue!(bytes, cursor::MoveTo(0, y), Clear(ClearType::CurrentLine))?;
        let is_covered = |x: usize| x > 0 && crate::explain::width(after[x - 1].symbol()) > 1;
        let cells = Vec::from_iter(
            (0..width).filter(|&x| !is_covered(x)).map(|x| (x as u16, y, &after[x])),
        );
        for run in cells.split_inclusive(|(.., cell)| has_doubtful_width(cell)) {
            CrosstermBackend::new(&mut *bytes).draw(run.iter().copied())?;
        }
    }
    if plain.is_empty() { Ok(()) } else { CrosstermBackend::new(bytes).draw(plain.into_iter()) }
}

pub struct Terminal {
    shown: Buffer,
    next: Buffer,
}

impl Terminal {
    pub fn open() -> io::Result<Self> {
        // NO_COLOR is met by a theme. Crossterm's own way would also drop bold and reverse.
        style::force_color_output(true);
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            give_back();
            report(panic);
            // A panic on another thread must not leave the loop running on a plain terminal.
            std::process::exit(101);
        }));
        #[cfg(unix)]
        super::signals::watch()?;
        let terminal = Self { shown: Buffer::default(), next: Buffer::default() };
        take()?;
        Ok(terminal)
    }

    pub fn area(&self) -> Area {
        self.shown.area.into()
    }

    pub fn forget(&self) {
        STALE.store(true, SeqCst);
    }

    pub fn suspend(&self) {
        #[cfg(unix)]
        super::signals::suspend();
    }

    /// Sends what changed, in one write.
    pub fn draw(&mut self, paint: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        let (width, height) = terminal::size()?;
        let area = Rect::new(0, 0, width, height).intersection(LARGEST);
        let mut bytes = Vec::new();
        if STALE.swap(false, SeqCst) || area != self.shown.area {
            self.shown = Buffer::empty(area);
            queue!(bytes, Clear(ClearType::All))?;
        }
        self.next.resize(area);
        self.next.reset();
        paint(&mut self.next);
        send_changes(&self.shown, &self.next, &mut bytes)?;
        std::mem::swap(&mut self.shown, &mut self.next);
        let mut out = io::stdout().lock();
        if TAKEN.load(SeqCst) {
            out.write_all(&bytes)?;
        }
        out.flush()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        give_back();
    }
}
