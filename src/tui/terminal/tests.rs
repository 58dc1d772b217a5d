//! The order of the terminal's modes, Windows' keys, and a panic on a real pseudo-terminal.

use std::io;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::input::without_releases;
use super::modes::{Mode, ModeSwitch, SetModes};
use super::*;

/// Behaves as crossterm does on Windows: the mouse saves the console's mode, and puts it back.
#[derive(Default)]
struct Console {
    is_raw: bool,
    saved_by_mouse: bool,
    failing: Option<Mode>,
    turned_on: Vec<Mode>,
    turned_off: Vec<Mode>,
}

impl ModeSwitch for Console {
    fn switch(&mut self, mode: Mode, on: bool) -> io::Result<()> {
        match (mode, on) {
            _ if self.failing == Some(mode) => return Err(io::ErrorKind::Unsupported.into()),
            (Mode::Raw, _) => self.is_raw = on,
            (Mode::Mouse, true) => self.saved_by_mouse = self.is_raw,
            (Mode::Mouse, false) => self.is_raw = self.saved_by_mouse,
            _ => {}
        }
        if on { &mut self.turned_on } else { &mut self.turned_off }.push(mode);
        Ok(())
    }
}

#[test]
fn whatever_was_set_is_undone_once_and_in_reverse() {
    for (failing, opens) in
        [(None, true), (Some(Mode::Mouse), true), (Some(Mode::HiddenCursor), false)]
    {
        let mut console = Console { failing, ..Console::default() };
        let mut modes = SetModes::default();
        assert_eq!(modes.set(&mut console).is_ok(), opens);
        assert_eq!(console.is_raw, opens);
        modes.undo(&mut console);
        modes.undo(&mut console);
        assert!(!console.is_raw);
        console.turned_off.reverse();
        assert_eq!(console.turned_off, console.turned_on);
    }
}

fn typed(codes: &[KeyCode]) -> Vec<Event> {
    let event = |code, kind| Event::Key(KeyEvent::new_with_kind(code, KeyModifiers::NONE, kind));
    let down_and_up =
        |&code| [KeyEventKind::Press, KeyEventKind::Release].map(|it| event(code, it));
    codes.iter().flat_map(down_and_up).collect()
}

#[test]
fn on_windows_a_release_with_no_press_is_not_text() {
    let dead_key = typed(&[KeyCode::Char('´')]).split_off(1);
    let events = without_releases([dead_key, typed(&[KeyCode::Char('á')])].concat());
    assert_eq!(events, [Event::Key(KeyCode::Char('á').into())]);
}

#[test]
fn on_windows_a_burst_of_text_is_a_paste() {
    use KeyCode::{Char, Enter, Left};
    let pasted = |codes: &[KeyCode]| pasted_text(&without_releases(typed(codes)));
    assert_eq!(pasted(&[Char('A'), Enter, Char('q')]).unwrap(), "A\nq");
    assert_eq!(pasted(&[Enter]), None);
    assert_eq!(pasted(&[Char('A'), Left]), None);
}

/// The test runs itself again on a pseudo-terminal, and that copy panics.
#[cfg(unix)]
#[test]
fn a_panic_restores_the_terminal_and_shows_its_message() {
    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    const PLACE: &str = "DPSTEP_TEST_PANICS_ON";
    if let Ok(place) = std::env::var(PLACE) {
        let mut terminal = Terminal::open(|| {}).unwrap();
        let fail = || panic!("planted fault");
        terminal
            .draw(false, |_| {
                if place == "this thread" {
                    fail()
                }
            })
            .unwrap();
        let _ = std::thread::spawn(fail).join();
        return;
    }
    for place in ["this thread", "another thread"] {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_restores_the_terminal", "--nocapture"]);
        command.env(PLACE, place);
        command.env("RUST_BACKTRACE", "0");
        let mut child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let mut bytes = Vec::new();
        let _ = pair.master.try_clone_reader().unwrap().read_to_end(&mut bytes);
        assert_eq!(child.wait().unwrap().exit_code(), 101);

        let mut parser = vt100::Parser::default();
        parser.process(&bytes);
        let screen = parser.screen();
        assert!(
            String::from_utf8_lossy(&bytes).contains("\x1b[?1049h"),
            "it never took the terminal"
        );
        assert!(screen.contents().contains("planted fault"), "{}", screen.contents());
        assert!(!screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste());
        assert_eq!(screen.mouse_protocol_mode(), vt100::MouseProtocolMode::None);
        assert!(format!("{:?}", pair.master.get_termios().unwrap().local_flags).contains("ICANON"));
    }
}
