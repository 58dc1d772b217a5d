//! Finds the table in a student's file. Every way of cutting the text, and every place and
//! orientation of the table, is a reading; the labels choose among them where there are any.

use std::collections::BTreeSet;

use super::Verdict;
use super::check::mark;
use super::orientation::{Axis, Orientation, orientations};
use crate::engine::{Cell, Cost, Table};
use crate::explain::{Words, say};
use crate::input::{Field, Sheet, sheets};

/// How far into a sheet the table may begin.
const SEARCHED: Cell = Cell::new(40, 16);

type Answers = Vec<Option<Cost>>;

#[derive(Debug, PartialEq, Eq)]
pub enum Unreadable {
    /// Nothing in the file has the table's size.
    NoTable {
        corner: Cell,
    },
    Ambiguous,
    /// Something that is not a number stands among the numbers.
    Stray {
        line: usize,
        text: String,
    },
}

impl Unreadable {
    pub fn message(&self, words: Words) -> String {
        match self {
            Self::NoTable { corner } => {
                say!(words, CheckNoTable, rows: corner.i + 1, columns: corner.j + 1)
            }
            Self::Ambiguous => say!(words, CheckAmbiguous),
            Self::Stray { line, text } => {
                say!(words, OnItsLine, line, cause: say!(words, NotANumber, value: words.quote(text)))
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    labels: usize,
    borders: bool,
    answered: usize,
}

/// What a row would be, if it lay outside the table.
#[derive(Clone, Copy, PartialEq)]
enum Outside {
    Labels,
    /// Empty, or the columns' numbers.
    Harmless,
    /// A title or a remark. What lies beyond it is no part of this table.
    Prose,
    Numbers,
}

/// A stray field spoils a reading, but the best spoilt one says where the trouble is.
struct Reading {
    merit: Merit,
    answers: Answers,
    stray: Option<Unreadable>,
}

/// The table with its first field at `start`, if that accounts for every number in the sheet.
fn read_at(
    sheet: &Sheet,
    start: Cell,
    way: &Orientation,
    kinds: &[Outside],
    corner: Cell,
) -> Option<Reading> {
    let (rows, columns) = (start.i..start.i + way.down.len(), start.j..start.j + way.across.len());
    let near = |kind: &&Outside| **kind != Outside::Prose;
    let around = || {
        kinds[..rows.start]
            .iter()
            .rev()
            .take_while(near)
            .chain(kinds.iter().skip(rows.end).take_while(near))
    };
    if around().any(|&kind| kind == Outside::Numbers) {
        return None;
    }
    let mut labels =
        if around().any(|&kind| kind == Outside::Labels) { way.across.symbols() } else { 0 };
    let (mut found, mut stray, mut strays) = (Vec::new(), None, 0);
    for (place, row) in sheet.rows.iter().skip(rows.start).take(rows.len()).enumerate() {
        let mut named = false;
        for (column, field) in row.fields.iter().enumerate() {
            if !columns.contains(&column) {
                named |= way.down.names(place, field);
                let numbered =
                    column < columns.start && way.borders && way.down.numbers(place, field);
                let is_heading = way.down.names(place, field) || numbered;
                field.number.map_or(Some(()), |_| is_heading.then_some(()))?;
            } else if let Some(number) = field.number {
                found.push((
                    Cell::new(way.down.positions[place], way.across.positions[column - start.j]),
                    number,
                ));
            } else if !field.is_blank {
                strays += 1;
                stray.get_or_insert_with(|| Unreadable::Stray {
                    line: row.line,
                    text: field.text.clone(),
                });
            }
        }
        // The label of another row rules this reading out. Row 0 may be called anything.
        let is_misplaced = |field: &Field| field.number.is_none() && way.down.has(field);
        if !named
            && way.down.positions[place] > 0
            && row.fields.iter().take(columns.start).any(is_misplaced)
        {
            return None;
        }
        labels += usize::from(named);
    }
    // Without labels, a table that stops short could as well be another table.
    let whole = rows.end <= sheet.rows.len() && columns.end <= sheet.width;
    let vouched = labels >= way.across.symbols().max(1) && columns.end <= sheet.width;
    let may_stop_short = vouched && way.down.positions.is_sorted();
    if !(whole || may_stop_short) || (found.is_empty() && labels == 0) || strays > found.len() / 8 {
        return None;
    }
    // A reading must not pass over the real table, and one without borders could be any part of it.
    let others = sheet.rows.iter().zip(kinds).enumerate().filter(|(row, (_, kind))| {
        !rows.contains(row)
            && (matches!(kind, Outside::Prose | Outside::Numbers) || !(way.borders || vouched))
    });
    let passed_over =
        others.flat_map(|(_, (row, _))| &row.fields).filter(|field| field.number.is_some()).count();
    if passed_over > if way.borders || vouched { found.len() + 2 } else { 0 } {
        return None;
    }
    let mut answers = vec![None; (corner.i + 1) * (corner.j + 1)];
    for &(cell, number) in &found {
        let cell = if way.transposed { cell.transposed() } else { cell };
        answers[cell.i * (corner.j + 1) + cell.j] = Some(number);
    }
    Some(Reading {
        merit: Merit { labels, borders: way.borders, answered: found.len() },
        answers,
        stray,
    })
}

fn readings(sheet: &Sheet, table: &Table, offer: &mut impl FnMut(Reading)) {
    for way in orientations(table) {
        let kind = |row: &[Field]| {
            let numbers = row.iter().filter(|field| field.number.is_some()).count();
            let words = row
                .iter()
                .filter(|field| {
                    field.number.is_none() && !field.is_blank && field.label.chars().count() > 2
                })
                .count();
            let numeric_labels =
                way.across.labels.iter().filter(|label| Cost::parse(label).is_ok()).count();
            if numbers <= numeric_labels && way.across.heads(row, Axis::names) {
                Outside::Labels
            } else if words > 0
                && (numbers <= 2 * words
                    || !row.iter().any(|field| field.number.is_none() && way.down.has(field)))
            {
                Outside::Prose
            } else if numbers == 0 || way.across.heads(row, Axis::numbers) {
                Outside::Harmless
            } else {
                Outside::Numbers
            }
        };
        let kinds = Vec::from_iter(sheet.rows.iter().map(|row| kind(&row.fields)));
        for i in 0..sheet.rows.len().min(SEARCHED.i) {
            let starts = (0..sheet.width.min(SEARCHED.j)).map(|j| Cell::new(i, j));
            starts
                .filter_map(|start| read_at(sheet, start, &way, &kinds, table.corner()))
                .for_each(&mut *offer);
        }
    }
}

/// The student's value for each place of the table, row by row.
pub fn read_table(text: &str, table: &Table) -> Result<Answers, Unreadable> {
    let (mut best, mut rivals, mut stray) = (None, BTreeSet::new(), None);
    let mut offer = |reading: Reading| {
        let rank = Some((reading.merit.labels, reading.stray.is_none(), reading.merit));
        if rank > best {
            (best, stray) = (rank, reading.stray);
            rivals.clear();
        }
        rivals.extend((rank == best).then_some(reading.answers));
    };
    sheets(text).for_each(|sheet| readings(&sheet, table, &mut offer));
    if let Some(stray) = stray {
        return Err(stray);
    }
    // With no labels to go by, the numbers must leave no doubt.
    let faults = |answers: &Answers| {
        let cells = mark(table, answers);
        let mistakes =
            cells.iter().filter(|m| matches!(m.verdict, Verdict::Mistake { .. })).count();
        let unused =
            answers.iter().flatten().count() - cells.iter().filter(|m| m.given.is_some()).count();
        mistakes + unused
    };
    let mut ranked: Vec<(usize, Answers)> =
        rivals.into_iter().map(|answers| (faults(&answers), answers)).collect();
    ranked.sort();
    if ranked.first().is_some_and(|(faults, _)| *faults > 0)
        && ranked.iter().any(|(_, a)| has_even_borders(a, table))
    {
        ranked.retain(|(_, answers)| has_even_borders(answers, table));
    }
    match &ranked[..] {
        [] => Err(Unreadable::NoTable { corner: table.corner() }),
        [(least, _), (next, _), ..] if *least > 0 && *next < (2 * least).max(least + 2) => {
            Err(Unreadable::Ambiguous)
        }
        _ => Ok(ranked.swap_remove(0).1),
    }
}

/// Whether row 0 and column 0 each go from zero in equal steps, as under any weights.
fn has_even_borders(answers: &Answers, table: &Table) -> bool {
    let Cell { i: m, j: n } = table.corner();
    let is_even = |stride: usize, last: usize| {
        (0..=last).all(|at| {
            answers[at * stride].is_some()
                && answers[at * stride] == answers[stride * last.min(1)].map(|gap| gap * at)
        })
    };
    is_even(1, n) && is_even(n + 1, m)
}
