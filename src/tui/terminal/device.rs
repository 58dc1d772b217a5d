//! The terminal as a surface to draw frames on.

use std::io::{self, Write};

use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::layout::{Position, Rect};
use ratatui::{Frame, TerminalOptions, Viewport};

use super::double_size::{DoubleSize, has_room_to_double};
use super::doubtful::WidthGuard;
use super::modes::{give_back, is_taken, mark_stale, take, take_stale};
use super::probe::has_double_size_lines;

/// A larger window is drawn only this far.
const LARGEST: Rect = Rect::new(0, 0, 1000, 500);

/// Sends what it has in one write, unless the terminal has been given back meanwhile.
#[derive(Default)]
struct FrameWriter(Vec<u8>);

impl Write for FrameWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        let mut out = io::stdout().lock();
        let written = if is_taken() { out.write_all(&self.0) } else { Ok(()) };
        // The next frame uses the same memory.
        self.0.clear();
        written.and_then(|()| out.flush())
    }
}

pub struct Terminal {
    surface: ratatui::Terminal<DoubleSize<CrosstermBackend<FrameWriter>>>,
    width_guard: WidthGuard,
    /// `None` until the terminal has been asked.
    can_double: Option<bool>,
}

impl Terminal {
    /// `before_end` is called if a signal or a closed window ends the program.
    pub fn open(before_end: impl Fn() + Clone + Send + 'static) -> io::Result<Self> {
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
        super::signals::watch(before_end)?;
        #[cfg(windows)]
        drop(before_end);
        // NO_COLOR chooses a theme. Left to crossterm, it would reset bold and reverse as well.
        crossterm::style::force_color_output(true);
        let options = TerminalOptions { viewport: Viewport::Fixed(Rect::ZERO) };
        let backend = DoubleSize::new(CrosstermBackend::new(FrameWriter::default()));
        let surface = ratatui::Terminal::with_options(backend, options)?;
        let terminal = Self { surface, width_guard: WidthGuard::default(), can_double: None };
        take()?;
        Ok(terminal)
    }

    pub fn repaint_all(&self) {
        mark_stale();
    }

    pub fn suspend(&self) {
        #[cfg(unix)]
        super::signals::suspend();
    }

    /// It asks once, and only in a window with room for them. Nothing else may be reading keys.
    pub fn ask_for_double_size(&mut self) -> io::Result<()> {
        if self.can_double.is_some() {
            return Ok(());
        }
        let window = self.surface.backend().measure_window()?;
        if has_room_to_double(window) {
            self.can_double = Some(has_double_size_lines(window.width)?);
            mark_stale();
        }
        Ok(())
    }

    pub fn clicked_position(&self, reported: Position) -> Position {
        self.surface.backend().clicked_position(reported)
    }

    /// A frame that is `large` has double size, where the terminal and the window allow.
    pub fn draw(&mut self, large: bool, paint: impl FnOnce(&mut Frame)) -> io::Result<()> {
        let backend = self.surface.backend_mut();
        let window = backend.measure_window()?;
        let is_doubled = large && self.can_double == Some(true) && has_room_to_double(window);
        let has_changed = backend.configure(window, is_doubled);
        if take_stale() || has_changed {
            // Only a clearing of the whole screen makes every line single again.
            backend.clear()?;
            let area = Rect::from(backend.size()?).intersection(LARGEST);
            self.surface.resize(area)?;
            self.surface.backend_mut().mark_lines()?;
        }
        self.surface.draw(|frame| {
            paint(frame);
            self.width_guard.guard(frame.buffer_mut());
        })?;
        Ok(())
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        give_back();
    }
}
