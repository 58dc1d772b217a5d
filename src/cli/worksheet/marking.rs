//! `worksheet --check`: the grade book, the totals for a course system, and the feedback.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use crate::classroom::files::ClassList;
use crate::classroom::homework::Sheets;
use crate::classroom::report::TotalColumn;
use crate::classroom::{Grade, GradeBook, report, totals};
use crate::cli::arguments::Arguments;
use crate::cli::check::{exit_status, read_all, report_format};
use crate::cli::folder::{FolderFile, write_folder};
use crate::cli::output::Output;
use crate::cli::{Status, tell};
use crate::explain::{Precision, Refusal, say};
use crate::export::Format;
use crate::input::is_same_file;

/// A name with another extension would promise a format that the file does not have.
const LIST_EXTENSIONS: [&str; 3] = ["csv", "tsv", "txt"];

fn grades_output<'a>(
    arguments: &'a Arguments,
    list: Option<&ClassList>,
) -> Result<Option<Output<'a>>, Refusal> {
    let Some(file) = arguments.get::<PathBuf>("grades") else { return Ok(None) };
    let locale = arguments.locale;
    if list.is_none() {
        return Err(say!(locale, GradesNeedList).into());
    }
    let is_text = |own: &OsStr| LIST_EXTENSIONS.iter().any(|it| own.eq_ignore_ascii_case(it));
    if !file.extension().is_none_or(is_text) {
        return Err(say!(locale, GradesAreCsv, file: file.display()).into());
    }
    if arguments
        .get::<PathBuf>("output")
        .is_some_and(|report| report == file || is_same_file(report, file))
    {
        return Err(say!(locale, GradesOverReport, file: file.display()).into());
    }
    Output::of_file(file, arguments).map(Some)
}

/// Without the instructor's own files, which may lie in the same folder.
fn students_files(arguments: &Arguments) -> Vec<PathBuf> {
    let own = ["students", "algorithm"].map(|name| arguments.typed_path(name));
    let mut files = arguments.paths("check");
    files.retain(|file| !own.iter().flatten().any(|it| is_same_file(it, file)));
    files
}

fn write_feedback(book: &GradeBook, sheets: &Sheets, folder: &Path) -> Result<(), Refusal> {
    let locale = sheets.class.locale.or_precision(Precision::Usual);
    let mut files = Vec::new();
    for total in book.totals(&sheets.class.points) {
        let mut content = Vec::new();
        report::write_feedback(&book.feedback(&total, locale), &sheets.title, locale, &mut content)
            .map_err(|error| locale.write_error(&error))?;
        files.push(FolderFile { stem: total.student.into(), content });
    }
    write_folder(folder, &files, Format::Html, locale)
}

/// On standard error, so that it is seen wherever the report goes.
fn tell_of_totals(book: &GradeBook, sheets: &Sheets) {
    let (points, locale) = (&sheets.class.points, sheets.class.locale);
    let all = book.totals(points).count();
    let n = book.totals(points).filter_map(|total| total.score()).count();
    tell(&format!("\n{}", say!(locale, GradeFormula)));
    tell(&say!(locale, GradeTotals, n, all, most: totals::sum(points)));
    let works =
        book.grades.iter().filter(|grade| grade.score.is_some()).filter_map(Grade::own_work);
    let unstated = works.filter(|work| !work.missing.is_empty()).count();
    if unstated > 0 {
        tell(&say!(locale, GradeUnstated, n: unstated));
    }
    let doubts = book.look_list(points, locale);
    if !doubts.is_empty() {
        tell(&say!(locale, GradeLook));
    }
    doubts.iter().for_each(|line| tell(&format!("  {line}")));
}

pub fn run(
    sheets: &Sheets,
    list: Option<&ClassList>,
    arguments: &Arguments,
) -> Result<Status, Refusal> {
    let locale = sheets.class.locale;
    let output = Output::new(arguments)?;
    let format = report_format(&output, locale)?;
    let grades = grades_output(arguments, list)?;
    let feedback = arguments.get::<PathBuf>("feedback");
    let book = sheets.class.mark(read_all(&students_files(arguments), locale));
    feedback.map(|folder| write_feedback(&book, sheets, folder)).transpose()?;
    if let Some((grades, list)) = grades.as_ref().zip(list) {
        let column = TotalColumn {
            title: &sheets.title,
            points_possible: totals::sum(&sheets.class.points),
            totals: book.totals(&sheets.class.points).map(|total| total.score()).collect(),
        };
        grades.write(|out| Ok(report::write_class_list(list, &column, locale, out)?))?;
    }
    output.write(|out| Ok(report::write_grade_book(&book, locale, format, out)?))?;
    // Every line of the CSV is a grade, so the summary goes to standard error.
    if format == Format::Csv {
        report::class_summary(&book, locale).iter().for_each(|line| tell(line));
    }
    if grades.is_some() || feedback.is_some() {
        tell_of_totals(&book, sheets);
    }
    Ok(exit_status(book.grades.iter().map(|grade| grade.status)))
}
