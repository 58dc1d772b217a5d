//! A solution as text: what the answer `gives`, or else the winners' labels.

use std::ops::Range;

use super::evaluation::{Way, Working};
use super::limits::MAX_SOLUTION_BYTES;
use super::syntax::tree::{ExprKind, TemplatePart};
use super::texts;
use super::{Datum, Evaluator, Names};
use super::{Filled, Trace, ValueSource};

/// The most fragments that are evaluated. After that, the text is cut short.
const MAX_FRAGMENTS: usize = 20_000_000;
/// The same, and the most bytes, for the solution of one cell, which is shown at each step.
const CELL_FRAGMENTS: usize = 600;
const CELL_BYTES: usize = 400;
/// A longer chain of cells is given up early, so that a step costs the same in a large table.
const CELL_DEPTH: usize = 64;

pub(super) enum Fragment {
    Words(String),
    /// What the cell at this place gives.
    Of(usize),
    /// Stands between two parts, if both have any text.
    Separator,
}

/// A text that is paused until a cell that it names is written. There may be millions of these, so
/// their fragments are recomputed and not stored.
struct PendingText {
    target: ValueSource,
    fragments_done: usize,
    /// The offset in the output where it starts.
    start: usize,
}

#[derive(Clone, Copy)]
pub struct SolutionWriter<'a> {
    pub filled: &'a Filled,
    pub language: &'a str,
    /// Things are called by their names, where they have any, and not by their numbers.
    pub uses_names: bool,
    /// A cell's label comes before those of its sources.
    pub starts_at_answer: bool,
}

/// A text, or as much of it as its limits allowed.
struct Written {
    text: String,
    is_whole: bool,
}

/// Where a text starts, and how long it may get.
struct Root<'w, 'a> {
    target: ValueSource,
    /// With `None`, the way that the trace takes.
    way: Option<&'w Way<'a>>,
    most_fragments: usize,
    most_bytes: usize,
    most_depth: usize,
    /// Texts are remembered for cells at places below this. A short text needs none.
    remembered_places: usize,
}

fn whole(datum: &Datum) -> String {
    texts::plain(datum, usize::MAX)
}

impl<'a> SolutionWriter<'a> {
    /// By numbers, and with labels from the base case on.
    pub fn new(filled: &'a Filled, language: &'a str) -> Self {
        Self { filled, language, uses_names: false, starts_at_answer: false }
    }

    fn viewer(&self, locals: &[Datum]) -> Evaluator<'a> {
        let mut viewer = self.filled.viewer(locals, None);
        if !self.uses_names {
            viewer.names = Names::NONE;
        }
        viewer
    }

    /// Only a cell that was filled earlier expands to its text, so expansion always ends. Any other
    /// cell is written as its value.
    fn is_earlier(&self, place: usize, target: ValueSource) -> bool {
        let step = |place| self.filled.order.step_of(place);
        step(place).is_some()
            && !matches!(target, ValueSource::Cell(own) if step(place) >= step(own))
    }

    fn of_sources(way: Option<&Way>) -> Vec<Fragment> {
        let sources = way.into_iter().flat_map(|way| &way.sources);
        sources.flat_map(|&place| [Fragment::Separator, Fragment::Of(place)]).skip(1).collect()
    }

    pub(super) fn given(
        &self,
        target: ValueSource,
        working: &Working<'a>,
        way: Option<&Way<'a>>,
    ) -> Vec<Fragment> {
        let Some(text) = working.gives(way) else { return Self::of_sources(way) };
        let mut viewer = self.viewer(way.map_or(&working.locals, |way| &way.locals));
        let fragment = |part: &'a TemplatePart| {
            let mut expression = match part {
                TemplatePart::Words(words) => return Fragment::Words(words.clone()),
                TemplatePart::Filled(expression) => expression,
            };
            while let ExprKind::If(all) = &expression.form
                && let Ok(branch) = viewer.branch(all)
            {
                expression = branch;
            }
            if let ExprKind::Cell { table, indices, .. } = &expression.form
                && let Ok(place) = viewer.place(*table, indices, expression.span)
                && self.is_earlier(place, target)
            {
                return Fragment::Of(place);
            }
            let is_named = viewer.names.of_expression(viewer.rule, expression).is_some();
            match texts::value(&mut viewer, expression, &whole) {
                // Spaces part the things of a solution.
                name if is_named && name.contains(' ') => Fragment::Words(format!("\"{name}\"")),
                words => Fragment::Words(words),
            }
        };
        text.in_language(self.language).parts.iter().map(fragment).collect()
    }

    fn labelled(&self, working: &Working<'a>, way: Option<&Way<'a>>) -> Vec<Fragment> {
        let mut fragments = Self::of_sources(way);
        if let Some((way, label)) = way.and_then(|way| Some((way, working.label(way)?))) {
            let label = texts::message(&mut self.viewer(&way.locals), label, self.language);
            match self.starts_at_answer {
                true => _ = fragments.splice(..0, [Fragment::Words(label), Fragment::Separator]),
                false => fragments.extend([Fragment::Separator, Fragment::Words(label)]),
            }
        }
        fragments
    }

    fn fragments(&self, target: ValueSource, trace: &Trace, root: &Root<'_, 'a>) -> Vec<Fragment> {
        let Some(working) = self.filled.working(target) else { return Vec::new() };

        let way = root.way.filter(|_| target == root.target).or(trace.way(target, &working));
        match self.filled.rule().has_gives {
            true => self.given(target, &working, way),
            false => self.labelled(&working, way),
        }
    }

    /// The whole solution that a trace stands for.
    pub fn solution(&self, trace: &Trace) -> String {
        let root = Root {
            target: ValueSource::Answer,
            way: None,
            most_fragments: MAX_FRAGMENTS,
            most_bytes: MAX_SOLUTION_BYTES,
            most_depth: usize::MAX,
            remembered_places: self.filled.area(),
        };
        let Written { text, is_whole } = self.write(trace, &root);
        if is_whole { text.trim().into() } else { format!("{}...", text.trim_start()) }
    }

    /// A cell's own solution, by one of its candidates or else as the trace has it.
    /// `None` if it is too long to show.
    pub fn cell_solution(
        &self,
        trace: &Trace,
        place: usize,
        way: Option<&Way<'a>>,
    ) -> Option<String> {
        let root = Root {
            target: ValueSource::Cell(place),
            way,
            most_fragments: CELL_FRAGMENTS,
            most_bytes: CELL_BYTES,
            most_depth: CELL_DEPTH,
            remembered_places: 0,
        };
        let own = Some(self.write(trace, &root)).filter(|it| it.is_whole)?.text;
        let address = self.filled.address(place);
        let Some(text) = &self.filled.rule().tables[address.table].captions.gives else {
            return Some(own.trim().into());
        };
        let mut viewer = self.viewer(&self.filled.index_values(address));
        let parts = text.in_language(self.language).parts.iter().map(|part| match part {
            TemplatePart::Words(words) => words.clone(),
            TemplatePart::Filled(cell) if matches!(cell.form, ExprKind::Cell { .. }) => own.clone(),
            TemplatePart::Filled(other) => texts::value(&mut viewer, other, &whole),
        });
        Some(String::from_iter(parts).trim().into())
    }

    fn write(&self, trace: &Trace, root: &Root<'_, 'a>) -> Written {
        let separator = if self.filled.rule().has_gives { " " } else { ", " };
        let mut text = String::new();
        // For each place, where its text already is in the output.
        let mut written: Vec<Option<Range<u32>>> = vec![None; root.remembered_places];
        let mut open = vec![PendingText { target: root.target, fragments_done: 0, start: 0 }];
        let mut fragment_count = 0;
        'open: while let Some(PendingText { target, fragments_done, start }) = open.pop() {
            let fragments = self.fragments(target, trace, root);
            fragment_count += fragments.len();
            for (number, fragment) in fragments.into_iter().enumerate().skip(fragments_done) {
                let is_too_long =
                    text.len() > root.most_bytes || fragment_count > root.most_fragments;
                if is_too_long || open.len() > root.most_depth {
                    return Written { text, is_whole: false };
                }
                match fragment {
                    Fragment::Words(words) => text += &words,
                    Fragment::Separator if text.is_empty() || text.ends_with(separator) => {}
                    Fragment::Separator => text += separator,
                    Fragment::Of(place) if let Some(Some(bytes)) = written.get(place) => {
                        text.extend_from_within(bytes.start as usize..bytes.end as usize);
                    }
                    Fragment::Of(place) => {
                        open.push(PendingText { target, fragments_done: number + 1, start });
                        let target = ValueSource::Cell(place);
                        open.push(PendingText { target, fragments_done: 0, start: text.len() });
                        continue 'open;
                    }
                }
            }
            if let ValueSource::Cell(place) = target
                && let Some(bytes) = written.get_mut(place)
            {
                *bytes = Some(start as u32..text.len() as u32);
            }
        }
        Written { text: text.strip_suffix(separator).unwrap_or(&text).into(), is_whole: true }
    }
}
