//! Fields that are typed into or chosen from.

use tui_input::{Input, InputRequest};

use crate::engine::wrapping_index;
use crate::explain::Locale;
use crate::tui::keys::Action;

#[derive(Clone, Debug, Default)]
pub struct Field {
    /// Its wording, in the catalogue's group `option`.
    pub name: &'static str,
    /// In place of that, the name of a rule's input, or a course's name for a string.
    pub label: Option<String>,
    pub input: Input,
    /// Empty for free text.
    pub choices: Vec<&'static str>,
    /// What an empty field stands for.
    pub usual: String,
    pub shown: bool,
}

#[derive(Clone, Debug)]
pub struct InputForm {
    pub fields: Vec<Field>,
    pub current: usize,
    pub error: Option<String>,
}

impl Field {
    pub fn new(name: &'static str, value: String, choices: Vec<&'static str>) -> Self {
        Self { name, input: Input::new(value), choices, shown: true, ..Self::default() }
    }

    /// What is typed, or else what an empty field stands for. A list of choices is no value.
    pub fn meant(&self) -> &str {
        match self.input.value() {
            "" if !self.usual.starts_with('(') => &self.usual,
            typed => typed,
        }
    }

    pub fn title(&self, locale: Locale) -> String {
        self.label.clone().unwrap_or_else(|| locale.name("option", self.name))
    }

    fn paste(&mut self, text: &str) {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let (text, cursor) = (text.trim_end_matches('\n'), self.input.cursor());
        let old = self.input.value().chars();
        let value = old.clone().take(cursor).chain(text.chars()).chain(old.skip(cursor)).collect();
        self.input = Input::new(value).with_cursor(cursor + text.chars().count());
    }

    fn choose(&mut self, places: isize) {
        let here =
            self.choices.iter().position(|&choice| choice == self.input.value()).unwrap_or(0);
        let there = wrapping_index(here, places, self.choices.len());
        self.input = Input::new(self.choices[there].into());
    }
}

impl InputForm {
    pub fn new(fields: Vec<Field>) -> Self {
        Self { fields, current: 0, error: None }
    }

    fn field_mut(&mut self, name: &str) -> Option<&mut Field> {
        self.fields.iter_mut().find(|field| field.name == name)
    }

    pub fn set(&mut self, name: &str, value: String) {
        if let Some(field) = self.field_mut(name) {
            field.input = Input::new(value);
        }
    }

    pub fn show(&mut self, name: &str, shown: bool) {
        if let Some(field) = self.field_mut(name) {
            field.shown = shown;
        }
    }

    pub fn value(&self, name: &str) -> &str {
        self.fields.iter().find(|field| field.name == name).map_or("", |field| field.input.value())
    }

    pub fn update(&mut self, action: Action) {
        let count = self.fields.len();
        let field = &mut self.fields[self.current];
        let typed = field.choices.is_empty();
        match action {
            Action::Row(direction) => {
                let onward = (1..=count as isize)
                    .map(|n| wrapping_index(self.current, n * direction.sign(), count));
                return self.current =
                    onward.into_iter().find(|&place| self.fields[place].shown).unwrap_or(0);
            }
            Action::Column(direction) if typed => {
                let request = if direction.sign() > 0 {
                    InputRequest::GoToNextChar
                } else {
                    InputRequest::GoToPrevChar
                };
                field.input.handle(request);
                return;
            }
            Action::Column(direction) => field.choose(direction.sign()),
            Action::Input(InputRequest::InsertChar(' ')) if !typed => field.choose(1),
            Action::Input(request) if typed => _ = field.input.handle(request),
            Action::Paste(text) if typed => field.paste(&text),
            _ => return,
        }
        self.error = None;
    }
}
