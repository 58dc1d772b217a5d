//! A step of the search (the trie, its rows, and at the end the ranking), and its exports.

use serde_json::json;

use super::Spelling;
use crate::engine::diagram::Diagram;
use crate::engine::{Cell, Cost, Direction, Symbols, Value};
use crate::explain::{ColourRole, Line, Locale, say, width};
use crate::lesson::{Example, Options};
use crate::step::facts::{Fact, number};
use crate::step::{Block, Notation, Passage, Picture, Role, Room, Step, first_shown, scrolled};
use crate::subjects::steppable::seek;
use crate::subjects::{Prompt, Request, Steppable};

impl Spelling {
    /// The trie at a step, with the edge that is being followed in focus.
    pub fn trie_at(&self, step: usize) -> Diagram {
        let visits = &self.search.visits;
        let is_searching = step <= visits.len();
        Diagram::Trie(self.speller.draw(&visits[..step.min(visits.len())], is_searching, self.k))
    }
}

impl Steppable for Spelling {
    fn example(&self) -> &Example {
        &self.example
    }

    fn result(&self) -> Value {
        Value::Whole(self.search.suggestions.len() as i64)
    }

    fn last_step(&self) -> usize {
        self.search.visits.len() + 1
    }

    fn row_step(&self, step: usize, direction: Direction) -> usize {
        let ends_word = |step| self.visit(step).is_some_and(|it| it.cut || it.distance.is_some());
        seek(self, step, direction, ends_word)
    }

    fn phase_step(&self, step: usize, direction: Direction) -> usize {
        seek(self, step, direction, |step| step == 1)
    }

    fn about(&self, _columns: usize, locale: Locale) -> String {
        locale.quote(&self.typed)
    }

    fn facts(&self) -> Vec<Fact<'_>> {
        let search = &self.search;
        let suggestions = search.suggestions.iter().map(|it| {
            json!({"word": it.word, "distance": number(it.distance), "frequency": number(it.frequency)})
        });
        vec![
            Fact::new("word", json!(self.typed)),
            Fact::raw("k", self.k),
            Fact::new("suggestions", suggestions.collect()),
            Fact::raw("cells_computed", search.cells_after(search.visits.len())),
            Fact::raw("cells_in_scan", self.speller.cells_of_scan(search)),
        ]
    }

    fn passages(&self, step: usize, title: Option<&str>, locale: Locale) -> Vec<Passage> {
        let state = match step == self.last_step() {
            true => Passage::Lines(self.ranking(0..usize::MAX, locale)),
            false => Passage::Picture(self.trie_at(step)),
        };
        vec![
            Passage::Lines(title.into_iter().map(Line::plain).collect()),
            Passage::Prose(self.sentence(step, locale)),
            Passage::Break,
            state,
            Passage::Break,
            Passage::Lines(vec![Line::plain(self.effort(step, locale))]),
        ]
    }

    fn describe(&self, request: &Request) -> Step<'_> {
        let Request { step, locale, choice, .. } = *request;
        let is_finished = step > self.search.visits.len();
        let table = move |room: Room| {
            if is_finished {
                return ranking(self, choice, room, locale);
            }
            let mut lines = rows(self, step, locale);
            // The heading stays, and the oldest rows are dropped.
            let excess = lines.len().saturating_sub(room.lines.max(1));
            if excess > 0 {
                lines.drain(1..=excess);
            }
            lines
        };
        let can_open = is_finished && !self.search.suggestions.is_empty();
        let key = request.key(Prompt::Open).filter(|_| can_open);
        let offer = key.map(|key| say!(locale, SpellOpen, key)).unwrap_or_default();
        let panel = vec![
            Block::sentence(Role::Headline, Line::plain(self.sentence(step, locale)))
                .reserving(SENTENCE_LENGTH),
            Block::sentence(Role::Meaning, Line::muted(self.effort(step, locale))),
            Block::columns(Role::Cases, table),
            Block::sentence(Role::Candidates, Line::muted(offer)),
        ];
        Step { panel, picture: Some(Picture::Structure(self.trie_at(step))), ..Step::default() }
    }

    fn choice_count(&self) -> Option<usize> {
        Some(self.search.suggestions.len())
    }

    fn choice_options(&self, place: usize) -> Option<Options> {
        self.search.suggestions.get(place).map(|suggestion| self.table_options(&suggestion.word))
    }
}

/// About how many characters a step's sentence takes.
const SENTENCE_LENGTH: usize = 140;

/// The columns of a wide symbol.
const SYMBOL_WIDTH: usize = 2;

/// A line for each symbol of the prefix, with the typed word along the top.
fn rows(spelling: &Spelling, step: usize, locale: Locale) -> Vec<Line> {
    let prefix =
        spelling.visit(step).map(|visit| spelling.speller.prefix(visit)).unwrap_or_default();
    let Some(table) = spelling.table_to(&prefix.concat()) else { return Vec::new() };
    let (typed, corner) = (table.problem().x(), table.corner());
    let notation = Notation::of(&spelling.example.options);
    let label = |symbols: &Symbols, at| notation.heading((at > 0).then(|| symbols.at(at)), locale);
    let label_width = width(&label(typed, 0)).max(SYMBOL_WIDTH);
    let pitch = table.value_width().max(label_width) + 1;
    let field = |text: String| " ".repeat(pitch.saturating_sub(width(&text))) + &text;
    let headings = String::from_iter((0..=corner.i).map(|i| field(label(typed, i))));
    let headings = Line::bold(headings).indented(label_width);
    let mut lines = vec![headings.with("   min", ColourRole::Muted)];
    for j in 0..=corner.j {
        let values: Vec<Cost> = (0..=corner.i).map(|i| table.value(Cell::new(i, j))).collect();
        let least = values.iter().copied().min().unwrap_or_default();
        let mut line = Line::bold(label(table.problem().y(), j)).padded(label_width);
        let is_new = j == corner.j && step > 0;
        let style = if is_new { ColourRole::Accent.filled() } else { ColourRole::Plain.into() };
        let fields = String::from_iter(values.iter().map(|value| field(value.to_string())));
        line.push(fields + " ", style);
        let (sign, colour) =
            if least > spelling.k { (">", ColourRole::Bad) } else { ("≤", ColourRole::Good) };
        let test = locale.sign(&format!("  {least} {sign} {}", spelling.k));
        lines.push(line.with(test, colour.bold_if(j == corner.j)));
    }
    lines
}

/// The suggestions under their heading, scrolled to the chosen one.
fn ranking(spelling: &Spelling, chosen: usize, room: Room, locale: Locale) -> Vec<Line> {
    let shown = room.lines.saturating_sub(1);
    let first = first_shown(chosen, shown, spelling.search.suggestions.len());
    // One more than is shown, so that the scroll mark knows of it.
    let mut lines = spelling.ranking(0..first + shown + 1, locale).into_iter();
    let heading = lines.next().map(|line| line.indented(2));
    let line = |(place, line): (usize, Line)| match place == chosen {
        true => Line::of(locale.sign("▶ ") + &line.to_string(), ColourRole::Accent.filled()),
        false => line.indented(2),
    };
    let rows = lines.enumerate().map(line).collect();
    let rows = scrolled(rows, first, Room { lines: shown, ..room }, locale);
    heading.into_iter().chain(rows).collect()
}
