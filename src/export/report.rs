//! The verdicts on students' tables: one marked up, or many as a grade book.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::chars::{Grid, LabelWidths, Spacing};
use super::text::{LABEL_ROOM, PAGE_WIDTH, put};
use super::{Format, Role, Spot, csv, json};
use crate::engine::{Cell, Choice};
use crate::explain::{Line, Narrator, say, visible};
use crate::practice::{Marking, Verdict};

/// The most findings that are written out for one table.
const LISTED: usize = 12;

pub struct Submission {
    pub file: String,
    /// Or why the file could not be read.
    pub marking: Result<Marking, String>,
}

impl Submission {
    pub fn is_wrong(&self) -> bool {
        self.marking.as_ref().is_ok_and(|marking| marking.mistakes().next().is_some())
    }

    fn status(&self) -> &'static str {
        match &self.marking {
            Err(_) => "unreadable",
            Ok(_) if self.is_wrong() => "wrong",
            Ok(marking) if marking.unanswered() > 0 => "incomplete",
            Ok(_) => "right",
        }
    }

    fn remark(&self, narrator: Narrator) -> String {
        let remark = |marking: &Marking| {
            let first = marking.findings(narrator).into_iter().take(1);
            Vec::from_iter([marking.summary(narrator)].into_iter().chain(first)).join(" ")
        };
        self.marking.as_ref().map_or_else(String::clone, remark)
    }

    /// Right, mistakes, following and unanswered.
    fn counts(&self) -> Option<[usize; 4]> {
        let m = self.marking.as_ref().ok()?;
        Some([
            m.count(&Verdict::Right),
            m.mistakes().count(),
            m.count(&Verdict::Follows),
            m.unanswered(),
        ])
    }
}

const COUNTS: [&str; 4] = ["right", "mistakes", "following", "unanswered"];
pub const FORMATS: [Format; 3] = [Format::Text, Format::Csv, Format::Json];

pub fn write(
    submissions: &[Submission],
    narrator: Narrator,
    format: Format,
    out: &mut dyn Write,
) -> io::Result<()> {
    match (format, submissions) {
        (Format::Json, _) => {
            let files =
                submissions.iter().map(|submission| json::encoded(&entry(submission, narrator)));
            writeln!(
                out,
                "{{\"format_version\": {}, \"files\": [\n  {}\n]}}",
                json::VERSION,
                Vec::from_iter(files).join(",\n  ")
            )
        }
        (Format::Csv, _) => {
            csv::put(
                out,
                ["file", "status"]
                    .iter()
                    .chain(&COUNTS)
                    .chain(&["remark"])
                    .map(|name| name.to_string()),
            )?;
            submissions.iter().try_for_each(|submission| {
                let counts = submission
                    .counts()
                    .map(|counts| counts.map(|n| n.to_string()))
                    .unwrap_or_default();
                let first = [csv::guarded(&visible(&submission.file)), submission.status().into()];
                csv::put(
                    out,
                    first
                        .into_iter()
                        .chain(counts)
                        .chain([csv::guarded(&submission.remark(narrator))]),
                )
            })
        }
        (_, [Submission { marking: Ok(marking), .. }]) => marked_up(marking, narrator, out),
        _ => submissions
            .iter()
            .try_for_each(|s| writeln!(out, "{}: {}", visible(&s.file), s.remark(narrator))),
    }
}

fn entry(submission: &Submission, narrator: Narrator) -> Value {
    let mut entry = json!({"file": submission.file, "status": submission.status(), "remark": submission.remark(narrator)});
    let Ok(marking) = &submission.marking else { return entry };
    for (name, count) in COUNTS.into_iter().zip(submission.counts().unwrap_or_default()) {
        entry[name] = count.into();
    }
    let mistakes = marking.mistakes().filter_map(|marked| {
        let Verdict::Mistake { due, slips } = &marked.verdict else { return None };
        let causes = Vec::from_iter(slips.iter().map(|slip| slip.name()));
        let (given, due) = (json::number(marked.given?), json::number(*due));
        Some(json!({"cell": [marked.cell.i, marked.cell.j], "given": given, "due": due, "causes": causes}))
    });
    entry["mistake_cells"] = mistakes.collect();
    entry["right_for"] = marking.variant.as_ref().map_or(Value::Null, |other| {
        let mut rules = json!({"algorithm": other.recurrence.name});
        crate::lesson::Key::weights(other)
            .into_iter()
            .for_each(|(key, cost)| rules[key.name()] = json::number(cost));
        rules
    });
    entry
}

fn marked_up(marking: &Marking, narrator: Narrator, out: &mut dyn Write) -> io::Result<()> {
    let (words, corner) = (narrator.words, narrator.walk.table().corner());
    let spot = |cell: Cell| {
        let Some(marked) = marking.at(cell) else { return Spot::default() };
        // The roles are borrowed for their brackets.
        let role = match marked.verdict {
            Verdict::Unanswered => Role::Blank,
            Verdict::Right => Role::Plain,
            Verdict::Follows => Role::Hit,
            Verdict::Mistake { .. } => Role::Current,
        };
        Spot {
            text: marked.given.map(|given| given.to_string()).unwrap_or_default(),
            role,
            ..Spot::default()
        }
    };
    let widest = marking
        .cells
        .iter()
        .filter_map(|marked| marked.given)
        .map(|given| given.to_string().len())
        .max();
    let grid = Grid::new(narrator, LabelWidths::of(narrator, LABEL_ROOM), Spacing::Compact, true);
    writeln!(out, "{}: {}\n", narrator.heading(), narrator.strings(30))?;
    put(
        out,
        grid.without_arrows().holding(widest.unwrap_or(1)).lines(
            0..corner.i + 1,
            0..corner.j + 1,
            spot,
        ),
    )?;
    let findings = marking.findings(narrator);
    let legend = (!findings.is_empty()).then(|| say!(words, CheckLegend));
    let more = findings.len().checked_sub(LISTED + 1).map(|n| say!(words, CheckMore, n: n + 1));
    let lines = legend.into_iter().chain([String::new(), marking.summary(narrator)]);
    let lines = lines.chain(findings.into_iter().take(LISTED)).chain(more);
    put(out, lines.flat_map(|text| Line::plain(text).wrapped(PAGE_WIDTH)))
}
