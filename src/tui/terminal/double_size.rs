//! A backend that can draw everything twice as wide and twice as high.

use std::io::{self, Write};

use ratatui::backend::{Backend, ClearType, WindowSize};
use ratatui::buffer::Cell;
use ratatui::layout::{Position, Size};

/// These make the cursor's line the upper or the lower half of double-size text.
const UPPER_HALF: &str = "\x1b#3";
const LOWER_HALF: &str = "\x1b#4";

/// Every lesson fits this. It is also taken for a terminal that reports no size.
pub const STANDARD: Size = Size::new(80, 24);

/// Whether half of a window is still large enough.
pub fn has_room_to_double(window: Size) -> bool {
    window.width / 2 >= STANDARD.width && window.height / 2 >= STANDARD.height
}

/// While doubled, it reports half the window, and draws each line on two of the terminal's.
pub struct DoubleSize<B> {
    inner: B,
    is_doubled: bool,
    /// The terminal's own columns and lines.
    window: Size,
}

impl<B: Backend<Error = io::Error> + Write> DoubleSize<B> {
    pub fn new(inner: B) -> Self {
        Self { inner, is_doubled: false, window: Size::ZERO }
    }

    /// A serial line or a new container may report 0×0.
    pub fn measure_window(&self) -> io::Result<Size> {
        let size = self.inner.size()?;
        Ok(if size.width == 0 || size.height == 0 { STANDARD } else { size })
    }

    /// Gives whether anything changed, so that the screen must be drawn anew.
    pub fn configure(&mut self, window: Size, is_doubled: bool) -> bool {
        let has_changed = (window, is_doubled) != (self.window, self.is_doubled);
        self.window = window;
        self.is_doubled = is_doubled;
        has_changed
    }

    fn scale(&self) -> u16 {
        if self.is_doubled { 2 } else { 1 }
    }

    /// Where a click falls in the frame. Terminals report it in their single-size cells.
    pub fn clicked_position(&self, reported: Position) -> Position {
        Position::new(reported.x / self.scale(), reported.y / self.scale())
    }

    /// It follows each clearing, which makes lines single again.
    pub fn mark_lines(&mut self) -> io::Result<()> {
        if !self.is_doubled {
            return Ok(());
        }
        for (y, half) in (0..self.window.height).zip([UPPER_HALF, LOWER_HALF].iter().cycle()) {
            self.inner.set_cursor_position(Position::new(0, y))?;
            self.inner.write_all(half.as_bytes())?;
        }
        Ok(())
    }

    /// A window of odd height has a line left over. It takes the colour of the one above it.
    fn draw_spare_line(&mut self, cells: &[(u16, u16, &Cell)]) -> io::Result<()> {
        if self.window.height.is_multiple_of(2) {
            return Ok(());
        }
        let spare = self.window.height - 1;
        let above = cells.iter().filter(|(_, y, _)| 2 * (y + 1) == spare);
        let blank = |cell: &Cell| Cell::default().set_bg(cell.bg).clone();
        let blanks = Vec::from_iter(above.map(|&(x, _, cell)| (x, blank(cell))));
        self.inner.draw(blanks.iter().map(|(x, cell)| (*x, spare, cell)))
    }
}

impl<B: Backend<Error = io::Error> + Write> Backend for DoubleSize<B> {
    type Error = io::Error;

    fn draw<'a, I>(&mut self, content: I) -> io::Result<()>
    where
        I: Iterator<Item = (u16, u16, &'a Cell)>,
    {
        if !self.is_doubled {
            return self.inner.draw(content);
        }
        let cells = Vec::from_iter(content);
        // Line by line, so that the halves of a letter change together.
        let halves = cells.chunk_by(|(_, y, _), (_, next_y, _)| y == next_y).flat_map(|line| {
            let half = move |half| line.iter().map(move |&(x, y, cell)| (x, 2 * y + half, cell));
            half(0).chain(half(1))
        });
        self.inner.draw(halves)?;
        self.draw_spare_line(&cells)
    }

    fn hide_cursor(&mut self) -> io::Result<()> {
        self.inner.hide_cursor()
    }

    fn show_cursor(&mut self) -> io::Result<()> {
        self.inner.show_cursor()
    }

    /// On a double-size line, the cursor's column is counted in double-size characters already.
    fn get_cursor_position(&mut self) -> io::Result<Position> {
        let Position { x, y } = self.inner.get_cursor_position()?;
        Ok(Position::new(x, y / self.scale()))
    }

    fn set_cursor_position<P: Into<Position>>(&mut self, position: P) -> io::Result<()> {
        let Position { x, y } = position.into();
        self.inner.set_cursor_position(Position::new(x, y * self.scale()))
    }

    fn clear(&mut self) -> io::Result<()> {
        self.inner.clear()
    }

    fn clear_region(&mut self, clear_type: ClearType) -> io::Result<()> {
        self.inner.clear_region(clear_type)
    }

    fn size(&self) -> io::Result<Size> {
        Ok(Size::new(self.window.width / self.scale(), self.window.height / self.scale()))
    }

    fn window_size(&mut self) -> io::Result<WindowSize> {
        Ok(WindowSize { columns_rows: self.size()?, ..self.inner.window_size()? })
    }

    fn flush(&mut self) -> io::Result<()> {
        Backend::flush(&mut self.inner)
    }
}
