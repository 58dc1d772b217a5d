//! JSON for programs. Tables and lists are written as they are read, so size costs no memory.

use std::fmt::{Display, from_fn};
use std::io::Write;

use serde_json::json;

use super::document::PageFacts;
use super::{Document, Page, Result};
use crate::engine::Progress;
use crate::figure::Figure;
use crate::step::facts::{Fact, FactValue, PointerWriter, TaskFacts, encoded, inline, number};

pub const VERSION: usize = 1;

/// Writes a comma and then a member of an object.
fn write_fact(Fact { name, value }: Fact, out: &mut dyn Write, progress: &Progress) -> Result {
    write!(out, ",\n  \"{name}\": ")?;
    let items = match value {
        FactValue::One(json) => return Ok(write!(out, "{json}")?),
        FactValue::List(items) => items,
    };
    let mut is_empty = true;
    write!(out, "[")?;
    for item in items {
        progress.check()?;
        write!(out, "{}\n    {item}", if is_empty { "" } else { "," })?;
        is_empty = false;
    }
    Ok(write!(out, "{}]", if is_empty { "" } else { "\n  " })?)
}

pub fn write(document: &Document, out: &mut dyn Write, progress: &Progress) -> Result {
    if document.listed {
        let title = encoded(&json!(document.title));
        write!(out, "{{\"format_version\": {VERSION}, \"title\": {title}, \"examples\": [")?;
    }
    for (place, page) in document.pages.iter().enumerate() {
        write!(out, "{}{{\n  \"format_version\": {VERSION}", if place > 0 { ", " } else { "" })?;
        let figure = page.data();
        let PageFacts { algorithm, task, answers } = page.facts(progress)?;
        let mut facts = page_facts(page, algorithm);
        if let Some(figure) = &figure {
            facts.extend(table_facts(figure, task));
        }
        for fact in facts.into_iter().chain(answers) {
            write_fact(fact, out, progress)?;
        }
        write!(out, "\n}}")?;
    }
    Ok(writeln!(out, "{}", if document.listed { "]}" } else { "" })?)
}

fn page_facts<'p>(page: &'p Page, algorithm: &str) -> Vec<Fact<'p>> {
    let mut facts = vec![Fact::new("algorithm", json!(algorithm))];
    facts.extend(page.title.iter().map(|title| Fact::new("title", json!(title))));
    facts.extend(page.handout.iter().map(|it| Fact::new("student", json!(it.student()))));
    facts.extend(page.points.map(|points| Fact::new("points", number(points))));
    facts
}

fn values_row(figure: &Figure, layer: usize, i: usize) -> String {
    let value = |cell| {
        from_fn(move |f| match figure.value(cell) {
            Some(value) => value.json().fmt(f),
            None => f.write_str("null"),
        })
    };
    inline(figure.shape().row(layer, i).map(value))
}

fn pointers_row(figure: &Figure, write_names: &PointerWriter, i: usize) -> String {
    let names = |cell| {
        from_fn(move |f| {
            f.write_str("\"")?;
            if figure.value(cell).is_some() {
                write_names(cell, f)?;
            }
            f.write_str("\"")
        })
    };
    inline(figure.shape().row(0, i).map(names))
}

/// Each table by its name, with a level of lists for each of its indices.
fn named_tables(figure: &Figure) -> String {
    let shape = figure.shape();
    let layers = shape.layers();
    let nested = |layer: usize| match layers[layer].rows {
        _ if layers[layer].columns.count == 0 => "[]".into(),
        None => values_row(figure, layer, 0),
        Some(_) => inline((0..=shape.corner_of(layer).i).map(|i| values_row(figure, layer, i))),
    };
    let numbers = Vec::from_iter(figure.layers());
    let members = numbers.chunk_by(|&a, &b| layers[a].table == layers[b].table).map(|own| {
        let first = &layers[own[0]];
        let has_levels = first.level.is_some() && first.columns.count > 0;
        let levels = own.iter().map(|&layer| nested(layer));
        let values = if has_levels { inline(levels) } else { nested(own[0]) };
        format!("{}: {values}", encoded(&json!(first.table)))
    });
    format!("{{{}}}", Vec::from_iter(members).join(", "))
}

/// `table` and `pointers` are the first layer's.
fn table_facts<'f>(figure: &'f Figure, task: TaskFacts<'f>) -> Vec<Fact<'f>> {
    let corner = figure.shape().corner();
    let TaskFacts { inputs: mut facts, pointer_names } = task;
    let has_pointers = pointer_names.is_some();
    let rows = || 0..=corner.i;

    if figure.step < figure.last_step && !figure.is_exercise {
        facts.push(Fact::raw("step", figure.step));
    }
    if let Some(write_names) = pointer_names {
        facts.push(Fact::list("table", rows().map(|i| values_row(figure, 0, i))));
        facts.push(Fact::list(
            "pointers",
            rows().map(move |i| pointers_row(figure, &write_names, i)),
        ));
    }
    if !has_pointers || corner.layer > 0 {
        facts.push(Fact::raw("tables", named_tables(figure)));
    }
    facts
}
