//! The user's language, by gettext's rules, or else by the system's own setting.

use crate::lesson::Lang;

/// The first of these that is set names the locale.
const LOCALE_VARIABLES: [&str; 3] = ["LC_ALL", "LC_MESSAGES", "LANG"];

/// The wanted locales, best first. `None` if no variable names one.
fn chosen_locales() -> Option<Vec<String>> {
    let variable = |name| std::env::var(name).ok().filter(|value| !value.is_empty());
    let locale = LOCALE_VARIABLES.into_iter().find_map(variable)?;
    let is_plain = locale == "C" || locale == "POSIX";
    let list = variable("LANGUAGE").filter(|_| !is_plain).unwrap_or_default();
    Some(list.split(':').map(String::from).chain([locale]).collect())
}

#[cfg(any(windows, target_os = "macos"))]
fn system_locales() -> Vec<String> {
    sys_locale::get_locales().collect()
}

#[cfg(not(any(windows, target_os = "macos")))]
fn system_locales() -> Vec<String> {
    Vec::new()
}

pub fn users_language() -> Lang {
    let locales = chosen_locales().unwrap_or_else(system_locales);
    locales.iter().find_map(|locale| Lang::of_locale(locale)).unwrap_or_default()
}
