//! Takes the terminal over, and gives it back however the program ends.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, queue, style};
use ratatui::buffer::Buffer;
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

pub struct Terminal {
    shown: Buffer,
    next: Buffer,
}

impl Terminal {
    pub fn open() -> io::Result<Self> {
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
        super::frame::changes(&self.shown, &self.next, &mut bytes)?;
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
