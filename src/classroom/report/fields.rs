//! The marks of one table as the fields of CSV and of JSON.

use std::io::{self, Write};

use serde_json::{Value, json};

use crate::classroom::{CommonMistake, FollowedRule, MarkedWork, Subproblems, Verdict, Work};
use crate::engine::{Choice, Side};
use crate::explain::Locale;
use crate::export::json::VERSION;
use crate::lesson::Key;
use crate::step::facts::{encoded, number, value};
use crate::subjects::facts::likely_mistakes;
use crate::subjects::{AnswerKey, Walkthrough};

pub const COUNTS: [&str; 4] = ["right", "mistakes", "following", "unanswered"];

/// In the order of `COUNTS`.
fn counts(work: &Work) -> [usize; 4] {
    let marking = &work.marking;
    let [right, following] = [Verdict::Right, Verdict::Follows].map(|it| marking.count(&it));
    [right, marking.mistakes().count(), following, marking.unanswered()]
}

/// Empty where there is no table to count.
pub fn count_fields(work: Option<&Work>) -> [String; 4] {
    work.map(|work| counts(work).map(|count| count.to_string())).unwrap_or_default()
}

pub fn add_task(object: &mut Value, walk: &Walkthrough) {
    match walk.answer_key(Locale::default()) {
        Some(AnswerKey::Strings(_)) => {
            object["x"] = walk.symbols(Side::X).collect();
            object["y"] = walk.symbols(Side::Y).collect();
        }
        Some(AnswerKey::Rule(_)) => {
            let inputs = walk.inputs().into_iter();
            object["inputs"] = inputs.map(|input| (input.name, input.text)).collect();
        }
        None => {}
    }
}

fn right_for(work: &Work) -> Value {
    let Some(other) = work.marking.right_for(&work.walk) else { return Value::Null };
    let mut rules = json!({"algorithm": other.algorithm});
    for (key, cost) in other.weights {
        rules[key.name()] = number(cost);
    }
    if let Some(ends) = other.changed_free_ends {
        rules[Key::FreeEnds.name()] = ends.iter().map(|end| end.name()).collect();
    }
    if other.drops_band {
        rules[Key::Band.name()] = Value::Null;
    }
    if work.marking.over == Subproblems::Suffixes {
        rules["suffixes"] = true.into();
    }
    rules
}

fn add_marks(object: &mut Value, work: &Work, locale: Locale) {
    add_task(object, &work.walk);
    for (name, count) in COUNTS.into_iter().zip(counts(work)) {
        object[name] = count.into();
    }
    let key = work.walk.answer_key(locale);
    let names_tables = matches!(key, Some(AnswerKey::Rule(_)));
    let mistakes = work.marking.mistakes().filter_map(|marked| {
        let Verdict::Mistake { due, slips } = &marked.verdict else { return None };
        let shape = work.walk.shape();
        let mut mistake = json!({
            "cell": shape.indices(marked.cell),
            "given": value(marked.given.clone()?),
            "due": value(due.clone()),
            "causes": Vec::from_iter(slips.iter().map(|slip| slip.name())),
        });
        if names_tables {
            mistake["table"] = json!(shape.layers()[marked.cell.layer].table);
        }
        Some(mistake)
    });
    object["mistake_cells"] = mistakes.collect();
    object["right_for"] = right_for(work);
    object["likely_mistakes"] = likely_mistakes(&work.marking.changes, locale);
    object["unknown_rule"] = matches!(work.marking.rule, FollowedRule::Unknown { .. }).into();
    let statements = work.statements.iter().map(|statement| {
        json!({"kind": statement.kind.name(), "line": statement.line, "given": statement.given, "right": statement.is_right})
    });
    object["stated"] = statements.collect();
    object["not_stated"] = work.missing.iter().map(|kind| kind.name()).collect();
    object["not_marked"] = json!({"lines": work.unmarked_lines, "arrows": work.has_arrows});
}

pub fn entry_object(entry: &MarkedWork, locale: Locale) -> Value {
    let mut object = json!({
        "file": entry.file,
        "line": entry.line,
        "status": entry.status().name(),
        "remark": entry.remark(locale),
    });
    entry.work.iter().for_each(|work| add_marks(&mut object, work, locale));
    object
}

pub fn work_object(work: &Work, locale: Locale) -> Value {
    let mut object = json!({});
    add_marks(&mut object, work, locale);
    object
}

/// Writes each entry on a line of its own.
pub fn write_json(
    entries: &[Value],
    common: &[CommonMistake],
    out: &mut dyn Write,
) -> io::Result<()> {
    let entries = Vec::from_iter(entries.iter().map(encoded)).join(",\n  ");
    let mistake = |it: &CommonMistake| json!({"causes": it.names, "remark": it.description, "tables": it.tables});
    let common = encoded(&common.iter().map(mistake).collect());
    writeln!(
        out,
        "{{\"format_version\": {VERSION}, \"files\": [\n  {entries}\n], \"common_mistakes\": {common}}}"
    )
}
