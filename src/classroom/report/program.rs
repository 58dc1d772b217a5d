//! The report of `test`.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::fields::work_object;
use super::tables::write_grid;
use crate::classroom::program::{Examination, Paragraph};
use crate::explain::{Line, Locale};
use crate::export::PAGE_WIDTH;
use crate::export::json::VERSION;
use crate::export::text::put;
use crate::step::facts::encoded;
use crate::subjects::facts::Refutation;

const INDENT: &str = "    ";

pub fn write_paragraphs(
    paragraphs: &[Paragraph],
    locale: Locale,
    out: &mut dyn Write,
) -> io::Result<()> {
    paragraphs.iter().try_for_each(|paragraph| match paragraph {
        Paragraph::Sentence(text) => put(out, Line::plain(text).wrapped(PAGE_WIDTH)),
        Paragraph::Quoted(lines) => {
            lines.iter().try_for_each(|line| writeln!(out, "{INDENT}{line}"))
        }
        Paragraph::Table(work) => {
            writeln!(out)?;
            write_grid(work, locale, out)
        }
    })
}

pub fn write_examination_json(
    examination: &Examination,
    locale: Locale,
    out: &mut dyn Write,
) -> io::Result<()> {
    let found = examination.counterexample.as_ref();
    let counterexample = found.map_or("null".into(), |found| {
        let case = &found.case;
        let refutation = Refutation {
            names: examination.input_names.clone(),
            inputs: &case.inputs,
            result: case.answer.as_ref().map(|it| it.value.clone()),
            expected: &case.expected,
            cell: found.wrong_cell.as_ref().map(|it| case.walk.shape().entry(it.cell)),
            class: found.class,
            changes: &found.changes,
        };
        refutation.json(locale)
    });
    let shown = found.map_or(&examination.own, |found| &found.case);
    let run = found.map_or(Value::Null, |_| {
        let exchange = &shown.exchange;
        json!({"command": exchange.sent.command_line(), "ending": exchange.run.ending.name(), "stderr": exchange.run.stderr})
    });
    let table = shown.work.as_ref().map_or(Value::Null, |work| work_object(work, locale));
    let (Examination { tried, agreed, .. }, run, table) =
        (examination, encoded(&run), encoded(&table));
    writeln!(
        out,
        r#"{{"format_version": {VERSION}, "counterexample": {counterexample}, "tried": {tried}, "agreed": {agreed}, "run": {run}, "table": {table}}}"#
    )
}
