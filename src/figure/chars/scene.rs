//! A scene in characters.

use itertools::Itertools;

use super::arcs::arcs;
use crate::explain::{ColourRole, Line, Locale, width};
use crate::step::scene::{Branch, Interval, Item, Items, Network, Scene, SceneFigure, lanes};
use crate::step::{Block, Node, Role, Room};

/// The columns of the largest item, and of the time line, at most.
const WIDEST_ITEM: usize = 12;
const WIDEST_TIME_LINE: usize = 56;
/// Under its name, an item keeps room for a mark such as `×2`.
const TICK_COLUMNS: usize = 2;
const ENTRY_GAP: &str = "  ";

struct Sketcher<'a> {
    scene: &'a Scene,
    locale: Locale,
    columns: usize,
}

impl Sketcher<'_> {
    /// A box that is `columns` wide. A lit one is filled.
    fn bar(&self, text: &str, columns: usize, is_lit: bool) -> Line {
        let inside = columns.saturating_sub("[]".len());
        let text = Line::plain(text).clipped(inside, self.locale).padded(inside);
        let style = if is_lit { self.scene.colour.filled() } else { ColourRole::Plain.into() };
        Line::of(format!("[{text}]"), style)
    }

    /// With the largest item `widest` columns wide.
    fn item_rows(&self, Items { captions, items }: &Items, widest: usize) -> Vec<Line> {
        let largest = items.iter().map(|item| item.size.length).fold(f64::MIN_POSITIVE, f64::max);
        let margin = width(&captions[0]).max(width(&captions[1]));
        let mut rows =
            [&String::new(), &captions[0], &captions[1]].map(|it| Line::muted(it).padded(margin));
        for item @ Item { name, size, value, count } in items {
            let to_scale = (size.length / largest * widest as f64).round() as usize;
            let tick_room = if name.is_empty() { TICK_COLUMNS } else { 1 };
            let columns = [
                to_scale,
                width(&size.text) + "[]".len(),
                width(name) + tick_room + 1,
                width(value) + 1,
            ];
            let columns = columns.into_iter().max().unwrap_or(0);
            let style =
                if *count > 0 { self.scene.colour.bold() } else { ColourRole::Plain.into() };
            let name = Line::of(format!(" {name}{}", self.locale.sign(&item.tick())), style);
            let parts = [
                name,
                self.bar(&size.text, columns, *count > 0),
                Line::of(format!(" {value}"), style),
            ];
            let start = Line::widest(&rows[1..2]) + usize::from(rows[1].width() == margin);
            for (row, part) in rows.iter_mut().zip(parts) {
                *row = std::mem::take(row).padded(start).then(part);
            }
        }
        rows.into_iter().take(if captions[1].is_empty() { 2 } else { 3 }).collect()
    }

    fn items(&self, items: &Items) -> Option<Vec<Line>> {
        let mut sketches = (0..=WIDEST_ITEM).rev().map(|widest| self.item_rows(items, widest));
        sketches.find(|rows| rows[1].width() <= self.columns)
    }

    /// `None` if a label must be cut short, and `may_clip` forbids that.
    fn intervals(&self, all: &[Interval], may_clip: bool) -> Option<Vec<Line>> {
        let last_label = all.iter().map(|it| width(&it.end.text)).max()?;
        let span = self.columns.min(WIDEST_TIME_LINE).checked_sub(last_label)?;
        let column = |time| (Interval::share(all, time) * span as f64).round() as usize;
        // The shortest box is its two brackets.
        let spans =
            all.iter().map(|it| column(&it.start)..column(&it.end).max(column(&it.start) + 2));
        let spans = Vec::from_iter(spans);
        let lanes = lanes(&spans);
        let mut lines = vec![Line::default(); lanes.iter().max()? + 1];
        for (place, span) in spans.iter().enumerate().sorted_by_key(|(_, span)| span.start) {
            let (label, line) = (&all[place].label, &mut lines[lanes[place]]);
            if !may_clip && width(&label.text) + "[*]".len() > span.len() {
                return None;
            }
            let tick = self.locale.sign(if label.is_lit { "✓" } else { "" });
            let bar = self.bar(&(tick + &label.text), span.len(), label.is_lit);
            *line = std::mem::take(line).padded(span.start).then(bar);
        }
        let mut axis = Line::default();
        for time in
            all.iter().flat_map(|it| [&it.start, &it.end]).sorted_by_key(|time| column(time))
        {
            if axis.width() == 0 || axis.width() < column(time) {
                axis = axis.padded(column(time)).with(&time.text, ColourRole::Muted);
            }
        }
        lines.push(axis);
        Some(lines)
    }

    fn node(&self, Branch { text, children }: &Branch) -> Node {
        let label = match (text.is_empty(), children.is_empty()) {
            (true, true) => Line::muted(self.locale.sign("·")),
            (true, false) => Line::of(self.locale.sign("●"), self.scene.colour),
            _ => Line::of(text, self.scene.colour.bold()),
        };
        Node { label, focus: false, children: children.iter().map(|it| self.node(it)).collect() }
    }

    /// For where a graph has no room to be drawn.
    fn edge_list(&self, Network { vertices, edges }: &Network) -> Vec<Line> {
        let mut lines: Vec<Line> = Vec::new();
        for edge in edges {
            let [from, to] = [edge.from, edge.to].map(|vertex| &vertices[vertex].text);
            let (arrow, mark) = (
                self.locale.sign("→"),
                self.locale.sign(if edge.label.is_lit { "✓" } else { " " }),
            );
            let style =
                if edge.label.is_lit { self.scene.colour.bold() } else { ColourRole::Plain.into() };
            let entry = Line::of(format!("{from}{arrow}{to}: {}{mark}", edge.label.text), style);
            match lines
                .last_mut()
                .filter(|line| line.width() + ENTRY_GAP.len() + entry.width() <= self.columns)
            {
                Some(line) => *line = Line::joined([std::mem::take(line), entry], ENTRY_GAP),
                None => lines.push(entry),
            }
        }
        lines
    }

    fn whole(&self) -> Option<Vec<Line>> {
        let Self { scene, locale, columns } = *self;
        match &scene.figure {
            SceneFigure::Graph(network) => arcs(scene, network, true, columns, locale),
            SceneFigure::Brackets(network) => arcs(scene, network, false, columns, locale),
            SceneFigure::Items(items) => self.items(items),
            SceneFigure::Intervals(all) => self.intervals(all, false),
            SceneFigure::Tree { root, levels } => {
                let mut lines = root
                    .as_ref()
                    .map(|it| self.node(it).top_down(locale).lines)
                    .unwrap_or_default();
                lines.resize(lines.len().max((2 * levels).saturating_sub(1)), Line::default());
                (Line::widest(&lines) <= columns).then_some(lines)
            }
        }
    }

    fn titled(&self, lines: Vec<Line>) -> Vec<Line> {
        // The picture itself shows the solution.
        let titles = [self.scene.title(), Line::of(&self.scene.label, self.scene.colour)];
        let title = titles.into_iter().find(|it| it.width() <= self.columns).unwrap_or_default();
        [vec![title], lines].concat()
    }
}

impl Scene {
    /// The lines that it takes when it is drawn whole, with its title. `None` if it is too wide.
    pub fn height(&self, columns: usize, locale: Locale) -> Option<usize> {
        Some(1 + Sketcher { scene: self, locale, columns }.whole()?.len())
    }

    /// Under its title. With too little room it has no title, or takes a lesser form, or is empty.
    pub fn lines(&self, room: Room, locale: Locale) -> Vec<Line> {
        let sketcher = Sketcher { scene: self, locale, columns: room.columns };
        let lesser = || match &self.figure {
            SceneFigure::Graph(network) => Some(sketcher.edge_list(network)),
            SceneFigure::Intervals(all) => sketcher.intervals(all, true),
            _ => None,
        };
        let fits = |lines: &Vec<Line>| lines.len() <= room.lines;
        match sketcher.whole().filter(fits).or_else(|| lesser().filter(fits)) {
            Some(lines) if lines.len() < room.lines => sketcher.titled(lines),
            lines => lines.unwrap_or_default(),
        }
    }

    pub fn block(&self, locale: Locale) -> Block<'_> {
        Block::columns(Role::Scene, move |room| self.lines(room, locale))
    }
}
