//! Tries a task's table at one row of a sheet, and keeps the placements that are believable.

use std::collections::HashMap;
use std::rc::Rc;

use super::attempt::Attempt;
use super::body::Body;
use super::columns::Frame;
use super::free_rows::FreeRows;
use super::layout::{Layout, Layouts};
use super::margins::is_first_index;
use super::placement::{Evidence, PlacedTable, TELLING_RUN, mostly_right};
use super::rows::TableRows;
use super::{Task, Unreadable};
use crate::classroom::files::SheetField;
use crate::classroom::statements::WrittenTable;
use crate::engine::Value;
use crate::input::Numeral;
use crate::step::CellId;

/// A table needs this many numbers for each flaw, or fewer if both sides have letters as headings.
const NUMBERS_PER_FLAW: usize = 8;
const HEADED_NUMBERS_PER_FLAW: usize = 2;
/// One flaw, or one line of unexplained numbers, counts as this many mistakes.
const FLAW_WEIGHT: usize = 2;
/// In a table of fewer cells, nearly all may follow from one slip.
const SMALL_TABLE: usize = 20;

impl Attempt<'_> {
    /// Whether the numbers that it reads as indices are plausible.
    fn has_sound_indices(&self) -> bool {
        if !self.has_symbols() {
            return true;
        }
        let is_labelled_whole = self.has_labels() && self.has_borders();
        // Otherwise any table's own borders would pass for the indices of a smaller one.
        if self.frame.margins.has_spare_indices && !is_labelled_whole {
            return false;
        }
        // A spreadsheet's row numbers may start anywhere, but it has headings.
        let may_start_at =
            |least: &Value| is_first_index(least) || self.has_heading() || self.has_labels();
        // Between spaces, the only numbers of a sparse table all fall into one column.
        let may_be_values = self.is_narrow() && self.frame.body.is_spaced;
        self.columns.least_index.as_ref().is_none_or(|least| may_start_at(least) && !may_be_values)
    }

    /// Whether it is a table left blank. An alignment's gaps look like empty cells, but its rows
    /// are few, and have more letters than a label.
    fn is_empty_form(&self) -> bool {
        let body = self.frame.body;
        if !self.has_symbols() {
            let blanks = body.fields[0].iter().flatten().filter(|field| field.is_blank).count();
            let is_lone_row = self.frame.layout.down.is_lone() && blanks >= self.values.len();
            let has_rows = is_lone_row || self.columns.least_index.is_some();
            let is_in_place = body.is_spaced || self.frame.is_under_heading(self.values.start);
            return self.has_heading()
                && !self.is_short()
                && has_rows
                && is_in_place
                && self.columns.loose == 0;
        }
        let has_rows = !self.is_short() && body.rows.len() > 1;
        let letters = |row: &Vec<Option<&SheetField>>| {
            row.iter().flatten().filter(|it| it.is_letter()).count()
        };
        let has_only_labels = body.fields.iter().all(|row| letters(row) <= 1);
        self.has_heading() && self.has_labels() && has_rows && has_only_labels
    }

    /// Whether it looks like this table, whatever its numbers are.
    fn has_sound_shape(&self) -> bool {
        let is_whole = !self.is_short() && !self.is_narrow();
        let is_named = self.is_anchored() || (self.has_labels() && self.has_borders());
        let numbers_per_flaw =
            if self.lettered_sides() == 2 { HEADED_NUMBERS_PER_FLAW } else { NUMBERS_PER_FLAW };
        let layout = self.frame.layout;
        let cells = self.frame.task.layers[layout.layer].cell_count;
        // A few numbers fit some unusual layout of any table.
        let is_substantial =
            self.has_symbols() || layout.is_usual() || self.answers.count() >= cells / 3;
        self.has_sound_indices()
            && is_substantial
            && (is_whole || is_named)
            && self.columns.flaws.len() <= self.answers.count() / numbers_per_flaw
            && (self.answers.count() > 0 || self.is_empty_form())
    }

    /// Whether only its numbers could speak for it, and nearly all differ. Counting its mistakes
    /// would take long.
    fn is_hopeless(&self) -> bool {
        let Frame { layout, margins, .. } = self.frame;
        let is_loose = margins.loose_rows + self.columns.loose > 0;
        let is_odd = is_loose
            || !self.columns.flaws.is_empty()
            || layout.across.is_backward
            || self.is_narrow();
        if !is_odd
            || self.has_symbols()
            || layout.is_one_line()
            || self.answers.count() < SMALL_TABLE
        {
            return false;
        }
        let is_telling = |(_, given): &(CellId, Numeral)| given.value != Value::ZERO;
        let telling = || self.answers.given().filter(is_telling);
        let right = telling()
            .filter(|&(cell, ref given)| self.own(cell).is_some_and(|own| given.stands_for(&own)));
        right.count() < telling().count() / 4
    }

    /// Whether the numbers are right enough. The fewer headings there are, the more must be right.
    fn has_sound_numbers(&self, faults: usize) -> bool {
        let Frame { free, layout, body, margins, task } = self.frame;
        let is_headed = self.has_heading() || self.has_labels();
        // Rows on both sides of a gap are rather the ends of two tables, and indices are believed.
        if !self.has_symbols()
            && faults > 1
            && (self.frame.is_broken() || self.counts_against_rows())
        {
            return false;
        }
        // A first column that only counts up is more likely column 0 of a wider table.
        let has_top = margins.has_indices || margins.has_captions;
        let has_counting_borders = task.may_have_counting_borders();
        if has_counting_borders && self.columns.least_index.is_some() && !has_top && !is_headed {
            return faults <= 1 + self.answers.count() / NUMBERS_PER_FLAW;
        }
        // Row 0 and column 0 look like indices too. If they were, the real ones would follow.
        let is_mostly_right = mostly_right(faults, &self.answers);
        let has_real_borders = || layout.over.has_even_borders(&self.answers);
        if has_counting_borders
            && self.has_indices()
            && faults > 1
            && !is_mostly_right
            && !has_real_borders()
        {
            return false;
        }
        // With neither borders nor headings, any few numbers could pass for a table.
        let is_more_than_a_line = body.rows.len().min(self.values.len()) > 1;
        let is_long_line = layout.is_one_line() && self.answers.count() >= TELLING_RUN;
        self.has_borders()
            || is_headed
            || (!self.has_symbols() && self.has_indices())
            || ((is_more_than_a_line || is_long_line) && is_mostly_right)
            || free.holds_only(&margins.rows)
    }

    /// Whether the indices beside it rise where its rows fall, or the reverse.
    fn counts_against_rows(&self) -> bool {
        let Frame { layout, body, .. } = self.frame;
        self.columns.least_index.is_some()
            && self.columns.has_falling_indices != layout.down.is_backward
            && body.rows.len() > 1
    }

    /// Counts the features that are possible but rare.
    fn oddities(&self) -> usize {
        // What it takes for indices may be the borders, with a slip in them.
        let hides_borders = self.has_indices() && !self.has_borders();

        let stops_short = self.is_short() && !self.has_symbols();
        let oddities = [
            stops_short,
            hides_borders,
            self.counts_against_rows(),
            self.frame.is_broken(),
            self.columns.has_padding,
        ];
        self.frame.margins.oddities + self.misplaced + oddities.into_iter().filter(|&it| it).count()
    }

    /// A flaw of the whole table, and not of one field.
    fn overall_flaw(&self, faults: usize) -> Option<Unreadable> {
        let has_other_strings = (self.frame.margins.has_other_letters && !self.has_heading())
            || (self.columns.has_other_letters && !self.has_labels())
            || (self.columns.is_mistyped && faults > 0);
        if has_other_strings && self.has_symbols() {
            return Some(Unreadable::OtherStrings);
        }
        if let Some(line) = self.frame.line_after_skipped_row(&self.values).filter(|_| faults > 0) {
            return Some(Unreadable::SkippedRow { line });
        }
        // Between spaces, nothing shows which columns of a narrow table are the empty ones.
        let is_unsure =
            self.frame.body.is_spaced && !self.frame.is_under_heading(self.values.start);
        let is_doubtful = self.is_narrow() && is_unsure && faults > 0;
        (is_doubtful && self.columns.flaws.is_empty()).then_some(Unreadable::Ambiguous)
    }

    fn has_sure_columns(&self) -> bool {
        let is_filled = |row| self.frame.is_filled(row, &self.values);
        !self.is_anchored()
            || self.frame.is_under_heading(self.values.start)
            || (0..self.frame.body.rows.len()).any(is_filled)
    }

    fn placement(self, task: &Rc<Task>) -> Option<PlacedTable> {
        let Frame { layout, body, margins, .. } = self.frame;
        if !self.has_sound_shape() || self.is_hopeless() {
            return None;
        }
        let faults = self.outside + task.layer_faults(layout.layer, &self.answers, layout.over);
        if !self.has_sound_numbers(faults) {
            return None;
        }
        let title = self.frame.title(&self.values);
        if self.is_misread(faults, &title) {
            return None;
        }
        let loose_lines = margins.loose_rows + self.columns.loose;
        let overall_flaw = self.overall_flaw(faults);
        let flaws = self.columns.flaws.len() + usize::from(overall_flaw.is_some());
        let is_heading_on_top = margins.heading.is_some_and(|heading| heading.row < body.rows[0]);
        let is_plain = !self.has_symbols() && !self.is_narrow() && !task.is_layered();
        let placement = PlacedTable {
            task: task.clone(),
            body: body.rows[0]..body.rows[body.rows.len() - 1] + 1,
            rows: margins.rows.clone(),
            over: layout.over,
            layer: layout.layer,
            written: WrittenTable {
                is_transposed: layout.is_transposed(),
                is_backward: layout.down.is_backward || layout.across.is_backward,
                labels: self.frame.labels(&self.values),
            },
            restates_input: self.restates_input(faults, &title),
            title,
            is_named_layer: false,
            has_input_labels: self.columns.has_input,
            has_foreign_letters: !self.has_symbols() && self.has_foreign_letters(),
            loose_lines,
            is_usual: layout.is_usual(),
            has_borders: self.has_borders(),
            evidence: Evidence {
                lettered_sides: self.lettered_sides(),
                has_all_rows: !self.is_short() || !self.has_symbols(),
            },
            headed_sides: usize::from(self.has_heading()) + usize::from(self.has_labels()),
            has_usual_heading: is_heading_on_top || (self.has_heading() && layout.down.is_backward),
            is_broken: self.frame.is_broken(),
            has_sure_columns: self.has_sure_columns(),
            doubts: self.oddities() + FLAW_WEIGHT * (flaws + loose_lines),
            faults,
            flaw: overall_flaw.or(self.columns.flaws.into_iter().next()),
            answers: self.answers,
        };
        // Any numbers may be labels, but only beside a table that resembles the task's.
        let is_founded = if is_plain && placement.flaw.is_none() {
            placement.resembles_task()
        } else {
            placement.is_borne_out()
        };
        (loose_lines == 0 || is_founded).then_some(placement)
    }
}

/// Every placement of a layer whose values begin in the row `start`, the usual layouts first.
pub fn placements(
    free: FreeRows,
    task: &Rc<Task>,
    layer: usize,
    start: usize,
    tried: Layouts,
) -> Vec<PlacedTable> {
    let mut placements = Vec::new();
    // Many layouts have the same rows.
    let mut bodies: HashMap<Vec<usize>, Vec<Body>> = HashMap::new();
    for layout in
        Layout::all(task, layer).into_iter().filter(|it| tried == Layouts::All || it.is_usual())
    {
        for TableRows { values, margins } in free.table_rows(start, layout, task) {
            let line_up =
                |rows: &Vec<usize>| Body::all(free.sheet, rows, !layout.down.has_symbols());
            for body in bodies.entry(values).or_insert_with_key(line_up).iter() {
                let frame = Frame { task, free, layout, body, margins: &margins };
                if frame.has_title_row() {
                    continue;
                }
                let attempts = frame.first_columns().filter_map(|it| Attempt::new(frame, it));
                placements.extend(attempts.filter_map(|attempt| attempt.placement(task)));
            }
        }
    }
    placements
}
