//! The solutions of a string table, as fields of JSON.

use serde_json::json;

use super::StringTable;
use crate::engine::{Cell, Interrupted, Path, Progress, Question};
use crate::stepping::facts::{Fact, inline};

const USUAL_MAX_ALIGNMENTS: usize = 100;

/// The members of an alignment's object.
fn alignment(path: &Path) -> String {
    let cell = |cell: Cell| format!("[{cell}]");
    let cells =
        inline([path.start()].into_iter().chain(path.forward().map(|step| step.to)).map(cell));
    let (ops, start, end) = (path.letters(), cell(path.start()), cell(path.end));
    format!("\"ops\": \"{ops}\", \"start\": {start}, \"end\": {end}, \"cells\": {cells}")
}

fn occurrence(walk: &StringTable, end: Cell) -> String {
    let path = walk.traceback.path_from(end);
    let start = path.start().j + 1;
    let distance = walk.table().value(end);
    let ops = path.letters();
    format!(
        "{{\"start\": {start}, \"end\": {}, \"distance\": {distance}, \"ops\": \"{ops}\"}}",
        end.j
    )
}

pub fn solution_facts<'w>(
    walk: &'w StringTable,
    progress: &Progress,
) -> Result<Vec<Fact<'w>>, Interrupted> {
    let traceback = &walk.traceback;
    let most = walk.options().max_alignments.unwrap_or(USUAL_MAX_ALIGNMENTS);
    let alignments =
        traceback.alignments().take(most).map(|path| format!("{{{}}}", alignment(&path)));
    let mut facts = vec![
        Fact::new("alignment_count", json!(traceback.count_alignments(progress)?.to_string())),
        Fact::list("alignments", alignments),
    ];
    match walk.recurrence().question {
        Question::Subsequence | Question::Substring => {
            facts.push(Fact::new("solutions", json!(traceback.common_strings(most))));
        }
        Question::Occurrence => {
            facts
                .push(Fact::list("occurrences", traceback.ends().map(|end| occurrence(walk, end))));
        }
        _ => {}
    }
    if let Some((path, cost)) = walk.path.as_ref().zip(walk.given_cost) {
        let optimal = cost == walk.table().value(path.end);
        let given = format!("{{{}, \"cost\": {cost}, \"optimal\": {optimal}}}", alignment(path));
        facts.push(Fact::raw("given_alignment", given));
    }
    facts.extend(
        walk.word_errors().map(|rate| Fact::new("word_error_rate", json!(rate.fraction()))),
    );
    Ok(facts)
}
