//! Finds the table in a student's file. Every way of cutting the text, and every place and
//! orientation of the table, is a reading; the labels choose among them where there are any.

use std::collections::BTreeMap;

use super::Verdict;
use super::check::mark;
use super::orientation::{Orientation, Outside, orientations};
use crate::engine::{Cell, Cost, Table};
use crate::explain::{Words, say};
use crate::input::{Field, Sheet, SheetRow, sheets};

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
    OtherStrings,
    RowTooLong {
        line: usize,
    },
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
            Self::OtherStrings => say!(words, CheckOtherStrings),
            Self::RowTooLong { line } => say!(words, CheckRowTooLong, line),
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

/// A flaw spoils a reading, but the best spoilt one says where the trouble is.
struct Reading {
    merit: Merit,
    answers: Answers,
    transposed: bool,
    flaw: Option<Unreadable>,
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
    let (mut labels, mut found, mut flaws) = (0, Vec::new(), Vec::new());
    if around().any(|&kind| kind == Outside::Labels) {
        let stands_over = |row: &SheetRow| {
            let fields = row.fields.iter().skip(columns.start).take(columns.len());
            fields.enumerate().filter(|(place, field)| way.across.names(*place, field)).count()
        };
        let headings = sheet.rows.iter().zip(kinds).filter(|(_, kind)| **kind == Outside::Labels);
        labels =
            way.across.symbols() + headings.map(|(row, _)| stands_over(row)).max().unwrap_or(0);
    }
    let mut other_labels = 0;
    for (place, row) in sheet.rows.iter().skip(rows.start).take(rows.len()).enumerate() {
        let mut named = false;
        for (column, field) in row.fields.iter().enumerate() {
            match field.number {
                _ if !columns.contains(&column) && way.down.names(place, field) => named = true,
                Some(_) if column < columns.start => {
                    (way.borders && way.down.numbers(place, field)).then_some(())?
                }
                Some(_) if column >= columns.end => {
                    flaws.push(Unreadable::RowTooLong { line: row.line })
                }
                Some(number) => found.push((
                    Cell::new(way.down.positions[place], way.across.positions[column - start.j]),
                    number,
                )),
                None if field.is_blank || !columns.contains(&column) => {}
                None => flaws.push(Unreadable::Stray { line: row.line, text: field.text.clone() }),
            }
        }
        // Row 0 may be called anything.
        let before = row.fields.iter().take(columns.start);
        other_labels += usize::from(
            !named && way.down.positions[place] > 0 && before.clone().any(Field::is_letter),
        );
        labels += usize::from(named);
    }
    // Without labels, a table that stops short could as well be another table.
    let vouched = labels >= way.across.symbols().max(1);
    let whole = rows.end <= sheet.rows.len() || (vouched && way.down.positions.is_sorted());
    if !whole
        || columns.end > sheet.width
        || (found.is_empty() && labels == 0)
        || flaws.len() > found.len() / 8
    {
        return None;
    }
    // A table without borders could be any part of a larger one.
    let numbers =
        || sheet.rows.iter().flat_map(|row| &row.fields).filter(|field| field.number.is_some());
    if !way.borders && !vouched && numbers().count() > found.len() {
        return None;
    }
    if other_labels > 1 || around().any(|&kind| kind == Outside::OtherLabels) {
        flaws.insert(0, Unreadable::OtherStrings);
    }
    let mut answers = vec![None; (corner.i + 1) * (corner.j + 1)];
    for &(cell, number) in &found {
        let cell = if way.transposed { cell.transposed() } else { cell };
        answers[cell.index_in(corner)] = Some(number);
    }
    Some(Reading {
        merit: Merit { labels, borders: way.borders, answered: found.len() },
        answers,
        transposed: way.transposed,
        flaw: flaws.into_iter().next(),
    })
}

fn readings(sheet: &Sheet, table: &Table, offer: &mut impl FnMut(Reading)) {
    for way in orientations(table) {
        let kinds = Vec::from_iter(
            (1..)
                .zip(&sheet.rows)
                .map(|(number, row)| way.outside(&row.fields, number == sheet.rows.len())),
        );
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
    // A reading with fewer answers than there are lines of numbers has missed the table.
    let is_numeric = |line: &&str| {
        line.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty()).count()
            > line.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 3).count() + 2
    };
    let fewest = text
        .lines()
        .filter(is_numeric)
        .count()
        .saturating_sub(1)
        .min(table.corner().i.min(table.corner().j));
    let (mut best, mut rivals, mut flaw) = (None, BTreeMap::new(), None);
    let mut offer = |reading: Reading| {
        let rank = (reading.merit.answered >= fewest).then_some((
            reading.merit.labels,
            reading.flaw.is_none(),
            reading.merit,
        ));
        if rank > best {
            (best, flaw) = (rank, reading.flaw);
            rivals.clear();
        }
        if rank.is_some() && rank == best {
            *rivals.entry(reading.answers).or_insert(true) &= reading.transposed;
        }
    };
    sheets(text).for_each(|sheet| readings(&sheet, table, &mut offer));
    if let Some(flaw) = flaw {
        return Err(flaw);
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
    // Two equal strings give one table either way round, so it is read as it stands.
    let is_symmetric = table.problem().x().ids() == table.problem().y().ids()
        && table.problem().cells().all(|cell| table.get(cell) == table.get(cell.transposed()));
    let rivals =
        rivals.into_iter().filter(|(_, only_transposed)| !(is_symmetric && *only_transposed));
    let rivals = rivals.map(|(answers, _)| answers);
    let mut ranked: Vec<(usize, Answers)> =
        rivals.map(|answers| (faults(&answers), answers)).collect();
    ranked.sort();
    let Some((least, answers)) = ranked.first() else {
        return Err(Unreadable::NoTable { corner: table.corner() });
    };
    let is_landmark = has_even_borders(answers, table);
    let is_rival = |(faults, other): &(usize, Answers)| {
        *least > 0
            && *faults < (2 * least).max(least + 2)
            && (!is_landmark || has_even_borders(other, table))
    };
    if ranked[1..].iter().any(is_rival) {
        Err(Unreadable::Ambiguous)
    } else {
        Ok(ranked.swap_remove(0).1)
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
