//! `--check`: marks students' files against one table.

use std::path::Path;

use super::output::Output;
use super::{Refusal, Status};
use crate::engine::Choice;
use crate::explain::{Narrator, Words, say, visible};
use crate::export::Document;
use crate::export::report::{self, Submission};
use crate::input;
use crate::practice::{MAX_CHECKED_CELLS, Marking, read_table};

pub fn run(
    document: &Document,
    files: &[&Path],
    output: &Output,
    words: Words,
) -> Result<Status, Refusal> {
    let ([page], Some(walk)) = (&document.pages[..], document.pages[0].subject.table()) else {
        return Err(Refusal(say!(words, CheckOneTable)));
    };
    let (format, words) = (output.style.format, page.words);
    if !report::FORMATS.contains(&format) {
        return Err(Refusal(say!(words, CheckFormats, format: format.name())));
    }
    if walk.problem().area() > MAX_CHECKED_CELLS {
        return Err(Refusal(say!(words, CheckTooLarge, most: MAX_CHECKED_CELLS)));
    }
    let mark = |file: &&Path| {
        // A wrong guess at the encoding could change a label, but never a number.
        let text = input::read(file, &mut Vec::new()).map_err(|error| words.input_error(&error));
        let answers =
            text.and_then(|text| read_table(&text, walk.table()).map_err(|why| why.message(words)));
        Submission {
            file: file.to_string_lossy().into(),
            marking: answers.map(|answers| Marking::new(walk.table(), &answers)),
        }
    };
    let submissions = Vec::from_iter(files.iter().map(mark));
    if let ([Submission { file, marking: Err(cause) }], crate::export::Format::Text) =
        (&submissions[..], format)
    {
        return Err(Refusal(format!("{}: {cause}", visible(file))));
    }
    output.write(|out| Ok(report::write(&submissions, Narrator { walk, words }, format, out)?))?;
    let status = |submission: &Submission| match submission.marking {
        Err(_) => Status::BadInput,
        Ok(_) if submission.is_wrong() => Status::FoundMistakes,
        Ok(_) => Status::Done,
    };
    Ok(submissions.iter().map(status).max().unwrap_or(Status::Done))
}
