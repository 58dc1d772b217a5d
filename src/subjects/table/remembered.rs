//! Values that are worked out when they are first asked for, and then kept.

use std::sync::{Arc, Mutex, PoisonError};

/// For a few keys, such as the languages in use.
pub struct Remembered<K, V>(Mutex<Vec<(K, Arc<V>)>>);

impl<K, V> Default for Remembered<K, V> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: PartialEq, V> Remembered<K, V> {
    pub fn get(&self, key: K, work_out: impl FnOnce() -> V) -> Arc<V> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, value)) = known.iter().find(|(own, _)| *own == key) {
            return value.clone();
        }
        let value = Arc::new(work_out());
        known.push((key, value.clone()));
        value
    }
}
