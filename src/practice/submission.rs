//! Marks a student's file: each table in it, and what is stated beside each.

use std::ops::Range;
use std::rc::Rc;

use super::Answers;
use super::marking::Marking;
use super::reading::{FoundTable, Task, Unreadable, find_tables};
use super::statements::{Claim, Position, Statement, plain_words, stated_alignment, stated_result};
use crate::engine::{Progress, Recurrence, Settings, choice};
use crate::explain::Words;
use crate::input::{Field, SheetFile};
use crate::lesson::{Example, Options, Walkthrough};

choice! {
    pub enum Status {
        Right = "right",
        /// Some cells are unanswered, and none is wrong.
        Incomplete = "incomplete",
        Wrong = "wrong",
        Unreadable = "unreadable",
        /// In a grade book: no table was handed in for an exercise.
        Missing = "missing",
        /// In a grade book: a table that is not on the student's own sheet.
        OtherExercise = "other-exercise",
    }
}

/// A table that could be read, with its marks.
pub struct Work {
    pub walk: Walkthrough,
    /// Which of the set tables it is. `None` if its strings come from its headings.
    pub set_task: Option<usize>,
    pub answers: Answers,
    /// Its strings stand round it, so it is no other task's.
    pub is_headed: bool,
    is_transposed: bool,
    pub marking: Marking,
    pub statements: Vec<Statement>,
    /// The lines under it that hold something else.
    pub unmarked_lines: Vec<usize>,
    pub has_arrows: bool,
}

/// One table of a file, or the whole file if it has none.
pub struct Entry {
    pub file: String,
    /// Where the table starts.
    pub line: Option<usize>,
    /// Which of the file's tables it is, from 1, if there are several.
    pub number: Option<usize>,
    pub work: Result<Work, Unreadable>,
}

impl Entry {
    pub fn unreadable(file: &str, why: Unreadable) -> Self {
        Self { file: file.into(), line: None, number: None, work: Err(why) }
    }

    pub fn status(&self) -> Status {
        match &self.work {
            Err(_) => Status::Unreadable,
            Ok(work) if work.marking.is_wrong() || work.has_wrong_statement() => Status::Wrong,
            Ok(work) if work.marking.unanswered() > 0 => Status::Incomplete,
            Ok(_) => Status::Right,
        }
    }
}

impl Work {
    pub fn has_wrong_statement(&self) -> bool {
        self.statements.iter().any(|statement| !statement.is_right)
    }

    /// Several results under one table may be a summary of all the file's tables.
    fn unmark_differing_results(&mut self) {
        let is_result = |statement: &Statement| matches!(statement.claim, Claim::Result(_));
        let results = Vec::from_iter(self.statements.iter().filter(|it| is_result(it)));
        if results.windows(2).any(|pair| pair[0].claim != pair[1].claim) {
            self.unmarked_lines.extend(results.iter().map(|statement| statement.line));
            self.unmarked_lines.sort();
            self.statements.retain(|statement| !is_result(statement));
        }
    }
}

/// What students were asked for: some tables, or any strings under some rules.
pub struct Assignment {
    options: Options,
    settings: Settings,
    set: Vec<Walkthrough>,
    tasks: Vec<Rc<Task>>,
    /// The words of each line that was printed on the sheet, and so is no student's.
    printed: Vec<Vec<String>>,
    words: Words,
}

impl Assignment {
    pub fn new(
        recurrence: Recurrence,
        options: &Options,
        set: Vec<Walkthrough>,
        words: Words,
    ) -> Self {
        let task = |walk: &Walkthrough| Rc::new(Task::new(walk.traceback.shared_table()));
        let printed = set.first().map(|walk| super::form::printed_lines(walk, words));
        Self {
            settings: options.applicable().settings(recurrence),
            options: options.clone(),
            tasks: set.iter().map(task).collect(),
            printed: printed.iter().flatten().map(|line| plain_words(line)).collect(),
            set,
            words,
        }
    }

    fn work(&self, found: FoundTable, has_arrows: bool) -> Result<Work, Unreadable> {
        if let Some(flaw) = found.flaw {
            return Err(flaw);
        }
        let walk = match found.set_task {
            Some(place) => self.set[place].clone(),
            None => {
                let problem = found.task.table.problem();
                let options = self.options.with_strings(problem.x().text(), problem.y().text());
                Walkthrough::new(Example::of(options), &Progress::default())
                    .map_err(|error| Unreadable::Refused(self.words.error(&error)))?
            }
        };
        Ok(Work {
            marking: Marking::new(walk.table(), &found.answers, found.over),
            walk,
            set_task: found.set_task,
            answers: found.answers,
            is_headed: found.is_headed,
            is_transposed: found.is_transposed,
            statements: Vec::new(),
            unmarked_lines: Vec::new(),
            has_arrows,
        })
    }

    fn no_table(&self) -> Unreadable {
        let corner = self.set.first().map(|walk| walk.table().corner());
        corner.map_or(Unreadable::NoHeadings, |corner| Unreadable::NoTable { corner })
    }

    /// An entry for each table, in the order of the file. Never empty.
    pub fn mark(&self, name: &str, file: &SheetFile) -> Vec<Entry> {
        let mut marker =
            FileMarker { assignment: self, name, file, entries: Vec::new(), results_lead: false };
        let mut first_free = 0;
        for found in find_tables(file, &self.tasks, &self.settings) {
            let rows = found.rows.clone();
            let mut entry = marker.entry(rows.start, self.work(found, file.has_arrows));
            marker.mark_between(first_free..rows.start, entry.work.as_mut().ok());
            marker.entries.push(entry);
            first_free = rows.end;
        }
        marker.mark_between(first_free..file.lines.len(), None);
        let mut entries = marker.entries;
        if entries.len() > 1 {
            for (number, entry) in (1..).zip(&mut entries) {
                entry.number = Some(number);
                entry.work.iter_mut().for_each(Work::unmark_differing_results);
            }
        }
        if entries.is_empty() { vec![Entry::unreadable(name, self.no_table())] } else { entries }
    }
}

struct FileMarker<'a> {
    assignment: &'a Assignment,
    name: &'a str,
    file: &'a SheetFile,
    entries: Vec<Entry>,
    /// The first table has its result above it, so the others are taken to have theirs there too.
    results_lead: bool,
}

impl FileMarker<'_> {
    fn entry(&self, row: usize, work: Result<Work, Unreadable>) -> Entry {
        Entry {
            file: self.name.into(),
            line: Some(self.file.lines[row].number),
            number: None,
            work,
        }
    }

    /// How many of these rows, from the first, hold several numbers and no words.
    fn numeric_rows(&self, rows: Range<usize>) -> usize {
        rows.take_while(|&row| self.file.numbers_in(row) > 1 && !self.file.is_prose(row)).count()
    }

    /// A square with a letter to each row is a matrix of scores, and no table.
    fn is_matrix(&self, mut rows: Range<usize>) -> bool {
        let size = rows.len();
        let has_letter = |row: usize| {
            let mut cuts = self.file.sheets.iter().map(|sheet| &sheet.rows[row]);
            cuts.any(|fields| fields.iter().take(2).any(Field::is_letter))
        };
        rows.all(|row| has_letter(row) && self.file.numbers_in(row) == size)
    }

    /// Marks the rows between the last entry's table and the `next` one.
    fn mark_between(&mut self, rows: Range<usize>, mut next: Option<&mut Work>) {
        let file = self.file;
        let mut row = rows.start;
        while row < rows.end {
            let lines = &file.lines[row..rows.end];
            let is_first = self.entries.is_empty();
            if let Some(next) = next.as_mut().filter(|_| is_first || self.results_lead)
                && let Some(statement) = stated_result(lines, Position::AboveTable, &next.walk)
            {
                self.results_lead = true;
                row += statement.rows;
                next.statements.push(statement);
                continue;
            }
            if let Some(statement) = self.statement(row..rows.end, next.as_deref()) {
                row += statement.rows;
                let last = self.entries.last_mut().and_then(|entry| entry.work.as_mut().ok());
                let owner = if is_first { next.as_deref_mut() } else { last };
                owner.into_iter().for_each(|work| work.statements.push(statement.clone()));
            } else if let height @ 2.. = self.numeric_rows(row..rows.end) {
                if self.is_matrix(row..row + height) {
                    (row..row + height).for_each(|row| self.leave_unmarked(row));
                } else {
                    self.entries.push(self.entry(row, Err(self.assignment.no_table())));
                }
                row += height;
            } else {
                // What stands last before a table is its title, or a heading.
                let is_title =
                    rows.end < file.lines.len() && lines[1..].iter().all(|it| it.gap == 0);
                let is_title = is_title && (lines.len() == 1 || lines[0].gap > 0);
                if !is_title {
                    self.leave_unmarked(row);
                }
                row += 1;
            }
        }
    }

    /// What some rows begin by stating of the last table, or else of the first that follows.
    fn statement(&self, rows: Range<usize>, next: Option<&Work>) -> Option<Statement> {
        let lines = &self.file.lines[rows];
        let Some(last) = self.entries.last() else {
            let next = next?;
            return stated_alignment(lines, next.is_transposed, &next.walk);
        };
        let work = last.work.as_ref().ok()?;
        let alignment = stated_alignment(lines, work.is_transposed, &work.walk);
        let result = stated_result(lines, Position::BelowTable, &work.walk);
        alignment.into_iter().chain(result).min_by_key(|statement| !statement.is_right)
    }

    fn leave_unmarked(&mut self, row: usize) {
        let line = &self.file.lines[row];
        let words = plain_words(&line.text);
        if let Some(Entry { work: Ok(work), .. }) = self.entries.last_mut()
            && !words.is_empty()
            && !self.assignment.printed.contains(&words)
            && !work.unmarked_lines.contains(&line.number)
        {
            work.unmarked_lines.push(line.number);
        }
    }
}
