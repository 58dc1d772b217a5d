//! Keys, clicks and pastes, the same on every system.

use std::io;
use std::time::Duration;

use crossterm::event::{self, Event, KeyCode, KeyEvent, KeyModifiers};

/// The next event. On Windows, where a paste arrives as keys, also those that came with it.
pub fn read_burst() -> io::Result<Vec<Event>> {
    let mut burst = vec![event::read()?];
    while cfg!(windows) && event::poll(Duration::ZERO)? {
        burst.push(event::read()?);
    }
    Ok(without_releases(burst))
}

/// Windows tells when a key comes up. For a dead key such as ´ it tells only that.
pub(super) fn without_releases(mut events: Vec<Event>) -> Vec<Event> {
    events.retain(|event| !event.is_key_release());
    events
}

fn typed_character(key: KeyEvent) -> Option<char> {
    // AltGr is reported as Ctrl and Alt together.
    let held = |modifier| key.modifiers.contains(modifier);
    match key.code {
        _ if held(KeyModifiers::CONTROL) != held(KeyModifiers::ALT) => None,
        KeyCode::Char(c) => Some(c),
        KeyCode::Enter => Some('\n'),
        KeyCode::Tab => Some('\t'),
        _ => None,
    }
}

/// The text of a burst of several keys, if they are all such as a paste has.
pub fn pasted_text(burst: &[Event]) -> Option<String> {
    let characters = burst.iter().map(|event| typed_character(event.as_key_event()?));
    characters.collect::<Option<String>>().filter(|_| burst.len() > 1)
}
