//! Takes the terminal over, and gives it back however the program ends.

use std::io;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crossterm::event::{DisableBracketedPaste, EnableBracketedPaste};
use crossterm::terminal::{
    self, Clear, ClearType, DisableLineWrap, EnableLineWrap, EnterAlternateScreen,
    LeaveAlternateScreen,
};
use crossterm::{cursor, execute, style};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Raw,
    AlternateScreen,
    NoLineWrap,
    HiddenCursor,
    Mouse,
    Paste,
}

/// They are set in this order and undone in the reverse. On Windows, turning the mouse off puts
/// back the console's mode as it was when the mouse was turned on, and that mode is raw.
const MODES: [Mode; 6] = [
    Mode::Raw,
    Mode::AlternateScreen,
    Mode::NoLineWrap,
    Mode::HiddenCursor,
    Mode::Mouse,
    Mode::Paste,
];

pub trait ModeSwitch {
    fn switch(&mut self, mode: Mode, on: bool) -> io::Result<()>;
}

/// The modes that are on, in the order in which they were set.
#[derive(Default)]
pub struct SetModes(Vec<Mode>);

impl SetModes {
    /// If it fails, it leaves nothing set.
    pub fn set(&mut self, device: &mut dyn ModeSwitch) -> io::Result<()> {
        for mode in MODES {
            match device.switch(mode, true) {
                Ok(()) => self.0.push(mode),
                // Some consoles have neither, and everything works without them.
                Err(_) if matches!(mode, Mode::Mouse | Mode::Paste) => {}
                Err(error) => {
                    self.undo(device);
                    return Err(error);
                }
            }
        }
        Ok(())
    }

    /// One that fails does not keep the others from being undone.
    pub fn undo(&mut self, device: &mut dyn ModeSwitch) {
        while let Some(mode) = self.0.pop() {
            let _ = device.switch(mode, false);
        }
    }
}

struct RealTerminal;

/// Clicks and the wheel only. crossterm's own command asks for a report of every motion too.
#[cfg(unix)]
fn switch_mouse(on: bool) -> io::Result<()> {
    let codes = if on { "\x1b[?1000h\x1b[?1006h" } else { "\x1b[?1006l\x1b[?1000l" };
    execute!(io::stdout(), style::Print(codes))
}

#[cfg(windows)]
fn switch_mouse(on: bool) -> io::Result<()> {
    match on {
        true => execute!(io::stdout(), crossterm::event::EnableMouseCapture),
        false => execute!(io::stdout(), crossterm::event::DisableMouseCapture),
    }
}

impl ModeSwitch for RealTerminal {
    fn switch(&mut self, mode: Mode, on: bool) -> io::Result<()> {
        let mut out = io::stdout();
        match (mode, on) {
            (Mode::Raw, true) => terminal::enable_raw_mode(),
            (Mode::Raw, false) => terminal::disable_raw_mode(),
            (Mode::AlternateScreen, true) => execute!(out, EnterAlternateScreen),
            (Mode::AlternateScreen, false) => {
                // Clearing ends any double-size lines.
                execute!(out, style::ResetColor, Clear(ClearType::All), LeaveAlternateScreen)
            }
            (Mode::NoLineWrap, true) => execute!(out, DisableLineWrap),
            (Mode::NoLineWrap, false) => execute!(out, EnableLineWrap),
            (Mode::HiddenCursor, true) => execute!(out, cursor::Hide),
            (Mode::HiddenCursor, false) => execute!(out, cursor::Show),
            (Mode::Mouse, on) => switch_mouse(on),
            (Mode::Paste, true) => execute!(out, EnableBracketedPaste),
            (Mode::Paste, false) => execute!(out, DisableBracketedPaste),
        }
    }
}

static SET: Mutex<SetModes> = Mutex::new(SetModes(Vec::new()));
static TAKEN: AtomicBool = AtomicBool::new(false);
/// What the terminal shows is not what was last drawn.
static STALE: AtomicBool = AtomicBool::new(true);

fn set_modes() -> MutexGuard<'static, SetModes> {
    SET.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn take() -> io::Result<()> {
    let mut modes = set_modes();
    modes.set(&mut RealTerminal)?;
    TAKEN.store(true, SeqCst);
    mark_stale();
    Ok(())
}

/// Safe to call twice, from any thread, and after the terminal has gone.
pub fn give_back() {
    let mut modes = set_modes();
    TAKEN.store(false, SeqCst);
    modes.undo(&mut RealTerminal);
}

/// For when the terminal reads nothing, so that `give_back` waits for ever on its first write.
#[cfg(unix)]
pub fn give_back_keyboard() {
    let _ = RealTerminal.switch(Mode::Raw, false);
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
