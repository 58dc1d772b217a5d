//! Runs a program on a pseudo-terminal, and keeps the screen that a person would see.

use std::io::{Read, Write};
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

pub const DPSTEP: &str = env!("CARGO_BIN_EXE_dpstep");
/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(60);
/// ratatui hides the cursor after each frame.
const FRAME_END: &[u8] = b"\x1b[?25l";
const CURSOR_QUESTION: &[u8] = b"\x1b[6n";

/// Bytes, and when they were read.
pub type Chunk = (Instant, Vec<u8>);

pub struct Session {
    pub child: Box<dyn Child + Send + Sync>,
    pub window: Option<Window>,
    pub parser: vt100::Parser,
    pub started: Instant,
    /// It answers as a terminal with double-size lines does. Otherwise it answers nothing.
    pub has_double_size: bool,
    is_frame_whole: bool,
    /// Stands in for the user's own, where the program keeps their progress.
    _home: tempfile::TempDir,
}

pub struct Window {
    pub master: Box<dyn MasterPty + Send>,
    pub keyboard: Box<dyn Write + Send>,
    pub output: Receiver<Chunk>,
}

pub fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { rows, cols, pixel_width: 0, pixel_height: 0 }
}

impl Session {
    /// `$DPSTEP` is set, for shell scripts.
    pub fn start(program: &str, args: &[&str], size: PtySize) -> Self {
        let pair = native_pty_system().openpty(size).unwrap();
        let mut command = CommandBuilder::new(program);
        command.args(args);
        let home = tempfile::tempdir().unwrap();
        command.env("HOME", home.path());
        ["NO_COLOR", "LANGUAGE", "ENV", "XDG_STATE_HOME"]
            .iter()
            .for_each(|name| command.env_remove(name));
        [("TERM", "xterm-256color"), ("LC_ALL", "C"), ("DPSTEP", DPSTEP)]
            .iter()
            .for_each(|(name, value)| command.env(name, value));
        let (mut reader, (sender, output)) =
            (pair.master.try_clone_reader().unwrap(), mpsc::channel());
        thread::spawn(move || {
            let mut bytes = [0; 1 << 16];
            while let Ok(count @ 1..) = reader.read(&mut bytes)
                && sender.send((Instant::now(), bytes[..count].to_vec())).is_ok()
            {}
        });
        let (started, keyboard) = (Instant::now(), pair.master.take_writer().unwrap());
        Self {
            child: pair.slave.spawn_command(command).unwrap(),
            window: Some(Window { master: pair.master, keyboard, output }),
            parser: vt100::Parser::new(
                size.rows.try_into().unwrap(),
                size.cols.try_into().unwrap(),
                0,
            ),
            started,
            has_double_size: false,
            is_frame_whole: false,
            _home: home,
        }
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.window.as_mut().unwrap().keyboard.write_all(keys.as_bytes()).unwrap();
        self
    }

    /// Takes in the next output, if any comes in time, and says when it came.
    pub fn receive(&mut self, wait: Duration) -> Option<Instant> {
        let (when, bytes) = self.window.as_ref()?.output.recv_timeout(wait).ok()?;
        self.parser.process(&bytes);
        self.is_frame_whole = bytes.ends_with(FRAME_END);
        let questions = bytes.windows(CURSOR_QUESTION.len()).filter(|it| *it == CURSOR_QUESTION);
        if self.has_double_size {
            let half_width = self.parser.screen().size().1.get() / 2;
            self.send(&format!("\x1b[1;{half_width}R").repeat(questions.count()));
        }
        Some(when)
    }

    /// Says when the screen came to be as wanted.
    #[track_caller]
    pub fn wait_until(&mut self, wanted: impl Fn(&vt100::Screen) -> bool) -> Instant {
        let mut latest = Instant::now();
        while !wanted(self.parser.screen()) {
            let Some(when) = self.receive(PATIENCE) else {
                panic!("it never came:\n{}", self.parser.screen().contents())
            };
            latest = when;
        }
        latest
    }

    /// The screen, once the frame that has begun to arrive is whole.
    pub fn finish_frame(&mut self) -> &vt100::Screen {
        while !self.is_frame_whole && self.receive(PATIENCE).is_some() {}
        self.parser.screen()
    }

    #[track_caller]
    pub fn expect(&mut self, text: &str) -> &mut Self {
        self.wait_until(|screen| screen.contents().contains(text));
        self
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            let _ = self.child.kill();
            let _ = self.child.wait();
        }
    }
}
