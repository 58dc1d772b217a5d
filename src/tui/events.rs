//! The one channel on which keys, resizes, ticks and finished jobs reach the loop.

use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};
use std::{io, thread};

use super::terminal::read_burst;

/// How long the end of the program waits for the student's place to be saved.
const SAVING_GRACE: Duration = Duration::from_millis(400);

pub enum Event {
    /// Keys, clicks, pastes or resizes that came together. Nothing more is read until they are
    /// confirmed.
    Terminal(Vec<crossterm::event::Event>, Receipt),
    ReadFailed(io::Error),
    /// The time that was waited for has come.
    Tick,
    JobDone,
    /// A signal or a closed window ends the program, once this is confirmed.
    Closing(Receipt),
}

/// The thread that sent an event waits for it to be confirmed.
pub struct Receipt(Sender<()>);

impl Receipt {
    pub fn confirm(self) {
        let _ = self.0.send(());
    }
}

/// Sends events from any thread. The default one sends nothing.
#[derive(Clone, Default)]
pub struct EventSender(Option<Sender<Event>>);

impl EventSender {
    pub fn send(&self, event: Event) {
        if let Some(sender) = &self.0 {
            let _ = sender.send(event);
        }
    }

    /// Lets the loop save what it has, but does not wait long for it.
    pub fn announce_closing(&self) {
        let (receipt, handled) = mpsc::channel();
        self.send(Event::Closing(Receipt(receipt)));
        let _ = handled.recv_timeout(SAVING_GRACE);
    }
}

pub struct Events {
    pub sender: EventSender,
    receiver: Receiver<Event>,
}

impl Events {
    pub fn new() -> Self {
        let (sender, receiver) = mpsc::channel();
        Self { sender: EventSender(Some(sender)), receiver }
    }

    /// On a thread of its own, since crossterm blocks past any timeout after bytes that it cannot
    /// parse. It reads one burst at a time, so after the key that quits it takes no more input.
    pub fn read_terminal(&self) -> io::Result<()> {
        let sender = self.sender.clone();
        let read = move || {
            loop {
                let (receipt, handled) = mpsc::channel();
                match read_burst() {
                    Ok(burst) => sender.send(Event::Terminal(burst, Receipt(receipt))),
                    Err(error) => return sender.send(Event::ReadFailed(error)),
                }
                if handled.recv().is_err() {
                    return;
                }
            }
        };
        thread::Builder::new().spawn(read).map(drop)
    }

    /// With no deadline it blocks, so an idle screen does no work.
    pub fn next(&self, deadline: Option<Instant>) -> Event {
        let event = match deadline {
            Some(deadline) => {
                self.receiver.recv_timeout(deadline.saturating_duration_since(Instant::now())).ok()
            }
            None => self.receiver.recv().ok(),
        };
        event.unwrap_or(Event::Tick)
    }
}
