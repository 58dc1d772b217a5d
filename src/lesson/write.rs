//! Writes one example as a lesson file that needs no other file.

use std::fmt::Write;

use itertools::Itertools;

use super::value::{OptionValue, TomlValue};
use super::{AnchorPoint, Audience, Example, FORMAT_VERSION, Illustration, Lang, List, Text, View};
use crate::engine::Choice;

fn quoted(text: &str) -> String {
    toml::Value::from(text).to_string()
}

fn text_lines(name: &str, text: &Text) -> String {
    if let Ok(only) = text.versions.values().exactly_one() {
        return format!("{name} = {}\n", quoted(only));
    }
    let line =
        |(lang, text): (&Lang, &String)| format!("{name}.{} = {}\n", lang.name(), quoted(text));
    text.versions.iter().map(line).collect()
}

fn view_line(view: Option<View>) -> String {
    view.map(|view| format!("view = {}\n", quoted(view.name()))).unwrap_or_default()
}

fn illustration_lines(illustration: &Illustration) -> String {
    match illustration {
        Illustration::Nothing => String::new(),
        Illustration::Edits => "edits = true\n".into(),
        Illustration::Picture => "picture = true\n".into(),
        Illustration::Alignment(ops) => format!("alignment = {}\n", quoted(&ops.write())),
        Illustration::Cell { cell, view } => {
            format!("cell = {}\n{}", cell.toml(), view_line(*view))
        }
    }
}

impl AnchorPoint {
    fn key_and_value(self) -> (&'static str, String) {
        match self {
            Self::Cell(cell) => ("cell", cell.toml()),
            Self::Phase(phase) => ("phase", quoted(phase.name())),
            Self::Step(step) => ("step", step.to_string()),
        }
    }
}

impl Example {
    pub fn to_toml(&self, summary: &Option<Text>) -> String {
        let mut file = format!("format_version = {FORMAT_VERSION}\n");
        for (name, text) in [("title", &self.title), ("intro", &self.intro), ("summary", summary)] {
            file.extend(text.iter().map(|text| text_lines(name, text)));
        }
        let options = self.options.applicable();
        for key in options.given() {
            let value = options.get(key).unwrap_or_default();
            let value = match key.info().written {
                TomlValue::Bare => value,
                TomlValue::Quoted => quoted(&value),
                TomlValue::Listed => {
                    toml::Value::from(List::read(&value).map_or(Vec::new(), |l| l.0)).to_string()
                }
            };
            let _ = writeln!(file, "{} = {value}", key.name());
        }
        file.extend(self.points.map(|points| format!("points = {points}\n")));
        if !self.stops.is_empty() {
            let stops = self.stops.iter().map(|stop| stop.point.key_and_value().1).join(", ");
            let _ = writeln!(file, "stops = [{stops}]");
        }
        for slide in &self.slides {
            file += "\n[[slide]]\n";
            file += &illustration_lines(&slide.illustration);
            file.extend(slide.title.iter().map(|title| text_lines("title", title)));
            if slide.title.is_none() || !slide.text.versions.is_empty() {
                file +=
                    &text_lines(if slide.is_markdown { "markdown" } else { "text" }, &slide.text);
            }
        }
        for note in &self.notes {
            let (key, value) = note.anchor.point.key_and_value();
            let _ = write!(file, "\n[[note]]\n{key} = {value}\n{}", text_lines("text", &note.text));
            file += &view_line(note.view);
            if note.audience == Audience::Keyboard {
                file += "keyboard = true\n";
            }
        }
        for change in &self.pace_changes {
            let (key, value) = change.anchor.point.key_and_value();
            let pace = quoted(change.pace.name());
            let _ = writeln!(file, "\n[[note]]\n{key} = {value}\npace = {pace}");
        }
        file
    }
}
