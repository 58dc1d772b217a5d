//! Long work on another thread, so that it never blocks a key. Dropping a job stops it.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::Duration;

use super::events::{Event, EventSender};
use crate::engine::Progress;
use crate::subjects::Count;

/// Work that ends within this is waited for, so that no progress bar flashes.
pub const BRIEF: Duration = Duration::from_millis(30);

pub struct Job<T> {
    progress: Arc<Progress>,
    receiver: Receiver<T>,
}

impl<T: Send + 'static> Job<T> {
    /// Work that is `quick` is done at once, which spares the screen a frame without it.
    pub fn start(
        quick: bool,
        events: &EventSender,
        work: impl Fn(&Progress) -> T + Send + Sync + 'static,
    ) -> Self {
        let (sender, receiver) = mpsc::channel();
        let progress = Arc::new(Progress::default());
        let watched = progress.clone();
        let events = events.clone();
        let task = Arc::new(move || {
            drop(sender.send(work(&watched)));
            events.send(Event::JobDone);
        });
        let apart = task.clone();
        if quick || thread::Builder::new().spawn(move || apart()).is_err() {
            task();
        }
        Self { progress, receiver }
    }

    pub fn outcome(&self, wait: Duration) -> Option<T> {
        self.receiver.recv_timeout(wait).ok()
    }

    pub fn percent(&self) -> usize {
        self.progress.percent()
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.progress.stop();
    }
}

/// A number that is worked out beside the screen.
#[derive(Default)]
pub enum Counter<T> {
    #[default]
    NotAsked,
    Running(Job<Option<T>>),
    Stopped,
    Known(T),
}

/// A count that is under way is not shared. The copy asks for its own.
impl<T: Clone> Clone for Counter<T> {
    fn clone(&self) -> Self {
        match self {
            Self::NotAsked | Self::Running(_) => Self::NotAsked,
            Self::Stopped => Self::Stopped,
            Self::Known(value) => Self::Known(value.clone()),
        }
    }
}

impl<T: Clone + Send + 'static> Counter<T> {
    pub fn count(&self) -> Count<T> {
        match self {
            Self::NotAsked => Count::NotAsked,
            Self::Running(job) => Count::Running { percent: job.percent() },
            Self::Stopped => Count::Stopped,
            Self::Known(value) => Count::Known(value.clone()),
        }
    }

    pub fn percent(&self) -> Option<usize> {
        if let Self::Running(job) = self { Some(job.percent()) } else { None }
    }

    pub fn collect(&mut self) {
        if let Self::Running(job) = self
            && let Some(outcome) = job.outcome(Duration::ZERO)
        {
            *self = outcome.map_or(Self::Stopped, Self::Known);
        }
    }

    /// Whether it was running.
    pub fn stop(&mut self) -> bool {
        self.percent().map(|_| *self = Self::Stopped).is_some()
    }
}
