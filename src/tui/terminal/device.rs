//! The terminal as a surface to draw frames on.

use std::io::{self, Write};

use crossterm::queue;
use crossterm::terminal::{self, Clear, ClearType};

use super::modes::{give_back, is_taken, mark_stale, take, take_stale};
use crate::tui::buffer::{Buffer, Size};

/// A larger window is drawn only this far.
const LARGEST: Size = Size { width: 1000, height: 500 };

pub struct Terminal {
    shown: Buffer,
    next: Buffer,
}

impl Terminal {
    pub fn open() -> io::Result<Self> {
        // Frames are written as escape sequences, which consoles before Windows 10 would print.
        #[cfg(windows)]
        if !crossterm::ansi_support::supports_ansi() {
            return Err(io::ErrorKind::Unsupported.into());
        }
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            give_back();
            report(panic);
            crate::export::discard_drafts();
            // A panic on another thread must not leave the loop running on a plain terminal.
            std::process::exit(101);
        }));
        #[cfg(unix)]
        super::signals::watch()?;
        let terminal = Self { shown: Buffer::default(), next: Buffer::default() };
        take()?;
        Ok(terminal)
    }

    pub fn size(&self) -> Size {
        self.shown.size()
    }

    pub fn forget(&self) {
        mark_stale();
    }

    pub fn suspend(&self) {
        #[cfg(unix)]
        super::signals::suspend();
    }

    /// Sends what changed, in one write. `paint` gets an old frame, and must cover all of it.
    pub fn draw(&mut self, paint: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        let (width, height) = terminal::size()?;
        let size = Size {
            width: LARGEST.width.min(width.into()),
            height: LARGEST.height.min(height.into()),
        };
        let mut bytes = Vec::new();
        if take_stale() || size != self.shown.size() {
            self.shown = Buffer::empty(size);
            self.next = Buffer::empty(size);
            queue!(bytes, Clear(ClearType::All))?;
        }
        paint(&mut self.next);
        super::frame::changes(&self.shown, &self.next, &mut bytes)?;
        std::mem::swap(&mut self.shown, &mut self.next);
        let mut out = io::stdout().lock();
        if is_taken() {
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
