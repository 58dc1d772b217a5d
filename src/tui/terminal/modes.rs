//! Takes the terminal over, and gives it back however the program ends.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};

use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute, style};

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

pub fn is_taken() -> bool {
    TAKEN.load(SeqCst)
}

pub fn mark_stale() {
    STALE.store(true, SeqCst);
}

/// Whether the next frame must be drawn whole. Asking clears it.
pub fn take_stale() -> bool {
    STALE.swap(false, SeqCst)
}
