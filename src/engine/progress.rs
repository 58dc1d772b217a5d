//! Lets another thread watch and stop a long computation.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

#[derive(Debug, Default)]
pub struct Progress {
    percent: AtomicUsize,
    stopped: AtomicBool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Interrupted;

impl Progress {
    /// Records how far the work is, and fails once it should stop.
    pub fn report(&self, done: usize, total: usize) -> Result<(), Interrupted> {
        self.percent.store((done as u64 * 100 / total.max(1) as u64) as usize, Relaxed);
        self.check()
    }

    pub fn check(&self) -> Result<(), Interrupted> {
        if self.stopped.load(Relaxed) { Err(Interrupted) } else { Ok(()) }
    }

    pub fn percent(&self) -> usize {
        self.percent.load(Relaxed)
    }

    pub fn stop(&self) {
        self.stopped.store(true, Relaxed);
    }
}
