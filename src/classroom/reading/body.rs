//! The rows that hold a table's values, with their fields lined up in columns.

use std::ops::Range;

use itertools::iproduct;

use crate::classroom::files::{Sheet, SheetField, longest_run};

/// How fields between spaces are put in columns, since an empty one leaves no trace.
#[derive(Clone, Copy, PartialEq)]
enum LineUp {
    /// By where they stand on the line.
    AsPrinted,
    /// Every row ends in the last column.
    FromRight,
    /// The same, but for an index that begins each row. Row 0 may have no label after it.
    FromRightOfIndex,
    /// The same, but for all the labels that begin each row of a triangle.
    FromRightOfLabels,
    /// Every row's values begin in one column, with or without a label before them.
    AfterLabels,
    /// Every row begins in the first column.
    FromLeft,
}

pub struct Body<'s> {
    /// Its rows' places in the sheet.
    pub rows: Vec<usize>,
    /// Row by row. `None` is a column that a row has nothing in.
    pub fields: Vec<Vec<Option<&'s SheetField>>>,
    pub width: usize,
    /// The characters that each column takes, if the fields are lined up as printed.
    spans: Vec<Range<usize>>,
    pub is_spaced: bool,
    /// The rows whose remarks are left out.
    pub cut_rows: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq)]
enum Remarks {
    Kept,
    Cut,
}

/// A row up to the end of its values.
fn without_remark(row: &[SheetField]) -> &[SheetField] {
    let run = longest_run(row);
    let numbers = |fields: &[SheetField]| fields.iter().filter_map(SheetField::number).count();
    // As many numbers again are more cells, with notes between them.
    let goes_on = numbers(&row[run.end..]) >= numbers(&row[run.clone()]).max(2);
    if run.is_empty() || goes_on { row } else { &row[..run.end] }
}

/// The runs of characters that some row has a field in.
fn printed_columns(rows: &[&[SheetField]]) -> Vec<Range<usize>> {
    let mut spans = Vec::from_iter(rows.iter().copied().flatten().map(|it| it.span.clone()));
    spans.sort_by_key(|span| span.start);
    let mut columns: Vec<Range<usize>> = Vec::new();
    for span in spans {
        match columns.last_mut().filter(|column| span.start < column.end) {
            Some(column) => column.end = column.end.max(span.end),
            None => columns.push(span),
        }
    }
    columns
}

/// How many fields stand before a row's first value.
fn margin(row: &[SheetField]) -> usize {
    row.iter().rposition(|it| !it.is_value()).map_or(0, |place| place + 1)
}

impl<'s> Body<'s> {
    /// Each way of lining the rows up, the most trustworthy first. Rows that `may_be_ragged` can
    /// differ in their labels, or leave out the gap beside a triangle.
    pub fn all(sheet: &'s Sheet, rows: &[usize], may_be_ragged: bool) -> Vec<Self> {
        use LineUp::*;
        let ways = match (sheet.is_spaced, may_be_ragged) {
            (true, false) => &[AsPrinted, FromRight, FromRightOfIndex, AfterLabels, FromLeft][..],
            (true, true) => &[AsPrinted, FromRight, FromRightOfLabels, AfterLabels, FromLeft],
            (false, true) => &[FromLeft, FromRight, FromRightOfLabels],
            (false, false) => &[FromLeft],
        };
        let has_remark =
            |&row: &usize| without_remark(&sheet.rows[row]).len() < sheet.rows[row].len();
        let cut = rows.iter().any(has_remark).then_some(Remarks::Cut);
        let mut bodies: Vec<Self> = Vec::new();
        for (remarks, &way) in iproduct!([Remarks::Kept].into_iter().chain(cut), ways) {
            let body = Self::new(sheet, rows, way, remarks);
            bodies.extend(body.filter(|body| !bodies.iter().any(|other| other.has_shape_of(body))));
        }
        bodies
    }

    fn has_shape_of(&self, other: &Self) -> bool {
        let same = |(a, b): (&Vec<Option<&SheetField>>, &Vec<Option<&SheetField>>)| {
            a.iter().map(Option::is_some).eq(b.iter().map(Option::is_some))
        };
        self.fields.iter().zip(&other.fields).all(same)
    }

    fn new(sheet: &'s Sheet, places: &[usize], way: LineUp, remarks: Remarks) -> Option<Self> {
        let whole = |&place: &usize| &sheet.rows[place][..];
        let rows = match remarks {
            Remarks::Kept => Vec::from_iter(places.iter().map(whole)),
            Remarks::Cut => places.iter().map(whole).map(without_remark).collect(),
        };
        let is_cut = |&row: &usize| rows[row].len() < whole(&places[row]).len();
        let cut_rows = (0..rows.len()).filter(is_cut).collect();
        let longest = rows.iter().map(|row| row.len()).max()?;
        let widest_margin = rows.iter().map(|row| margin(row)).max()?;
        let spans = if way == LineUp::AsPrinted { printed_columns(&rows) } else { Vec::new() };
        // Ragged text has no columns, and a few uneven rows would make up a great many.
        if spans.len() > 2 * longest + rows.len() {
            return None;
        }
        let mut fields = Vec::new();
        for row in rows {
            let indent = match way {
                LineUp::FromRight | LineUp::FromRightOfIndex | LineUp::FromRightOfLabels => {
                    longest - row.len()
                }
                LineUp::AfterLabels => widest_margin - margin(row),
                LineUp::AsPrinted | LineUp::FromLeft => 0,
            };
            let mut lined_up = vec![None; indent];
            for field in row {
                if way == LineUp::AsPrinted {
                    let column = spans.partition_point(|span| span.end <= field.span.start);
                    if column < lined_up.len() {
                        return None;
                    }
                    lined_up.resize(column, None);
                }
                lined_up.push(Some(field));
            }
            let labels = match way {
                LineUp::FromRightOfIndex => 1,
                LineUp::FromRightOfLabels => margin(row).max(1),
                _ => 0,
            };
            lined_up[..indent + labels.min(row.len())].rotate_left(indent);
            fields.push(lined_up);
        }
        let width = fields.iter().map(Vec::len).max()?;
        Some(Self {
            rows: places.into(),
            fields,
            width,
            spans,
            is_spaced: sheet.is_spaced,
            cut_rows,
        })
    }

    pub fn field(&self, row: usize, column: usize) -> Option<&'s SheetField> {
        self.fields[row].get(column).copied().flatten()
    }

    pub fn column(&self, column: usize) -> impl Iterator<Item = Option<&'s SheetField>> {
        (0..self.rows.len()).map(move |row| self.field(row, column))
    }

    pub fn has_number_in(&self, column: usize) -> bool {
        self.column(column).flatten().any(|field| field.numeral.is_some())
    }

    /// Whether a field of a heading, the `place`th of its row, stands over a column.
    pub fn is_under(&self, column: usize, field: &SheetField, place: usize) -> bool {
        let overlaps =
            |span: &Range<usize>| span.start < field.span.end && field.span.start < span.end;
        if self.is_spaced { self.spans.get(column).is_some_and(overlaps) } else { column == place }
    }
}
