//! The look that a web page's styles give to text.

use std::collections::HashMap;

use super::look::Look;

/// For a `style` attribute, such as `color: red; text-decoration: line-through`.
pub fn of_declarations(declarations: &str) -> Look {
    let lower = declarations.to_lowercase();
    let look = |(property, value): (&str, &str)| match property.trim() {
        "text-decoration" | "text-decoration-line" if value.contains("line-through") => Look::VOID,
        "visibility" if value.contains("hidden") => Look::VOID,
        "visibility" if value.contains("collapse") => Look::REMOVED,
        "display" if value.contains("none") => Look::REMOVED,
        "font-family" => Look::in_font(value.split(',').next().unwrap_or_default()),
        _ => Look::default(),
    };
    let pairs = lower.split(';').filter_map(|declaration| declaration.split_once(':'));
    pairs.map(look).fold(Look::default(), Look::with)
}

/// The looks of a style sheet's classes.
#[derive(Default)]
pub struct Classes(HashMap<String, Look>);

impl Classes {
    /// Reads rules for one class, such as `.c3 { text-decoration: line-through }`.
    pub fn read(&mut self, sheet: &str) {
        for (selectors, declarations) in sheet.split('}').filter_map(|it| it.split_once('{')) {
            // Whether a class is displayed may depend on the medium or on a script.
            let look = Look { is_removed: false, ..of_declarations(declarations) };
            let names = selectors.split(',').filter_map(|it| it.trim().strip_prefix('.'));
            if look != Look::default() {
                self.0.extend(names.map(|name| (name.into(), look)));
            }
        }
    }

    /// For a `class` attribute.
    pub fn look(&self, names: &str) -> Look {
        let looks = names.split_whitespace().filter_map(|name| self.0.get(name));
        looks.copied().fold(Look::default(), Look::with)
    }
}
