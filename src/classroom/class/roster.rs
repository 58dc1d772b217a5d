//! The students of a class, and which of them a file is from.

use std::ffi::OsStr;
use std::path::Path;

use itertools::Itertools;

use crate::classroom::files::{Person, RowKind, SheetFile, plain_words};
use crate::explain::{Locale, say};
use crate::figure::Handout;

/// What may stand before a student's number, in a file's name or on the sheet.
const NUMBER_WORDS: &[&str] = &[
    "s",
    "student",
    "sheet",
    "page",
    "pupil",
    "studente",
    "foglio",
    "estudiante",
    "alumno",
    "hoja",
    "elev",
    "foaia",
];
/// How many lines at the top of a file are searched for its student.
const HEADER_LINES: usize = 4;
/// A shorter part of a name could be in any file's name by chance.
const SHORTEST_PART: usize = 3;

#[derive(Clone, Debug)]
pub struct Student {
    /// From 1.
    pub number: usize,
    /// `None` if `--students` gave a number and not a list of names.
    pub person: Option<Person>,
    /// The sheet has the number, so a file may go by it. A homework for a list of names has none.
    pub is_numbered: bool,
}

impl Student {
    pub fn name(&self) -> Option<String> {
        self.person.as_ref().map(Person::label)
    }

    pub fn handout(&self, sheet_title: &str, locale: Locale) -> Handout {
        let title = match self.is_numbered {
            true => say!(locale, SheetOfStudent, title: sheet_title, number: self.number),
            false => sheet_title.into(),
        };
        Handout { title, number: self.number, name: self.name() }
    }

    pub fn is_real(&self) -> bool {
        self.person.as_ref().is_none_or(|person| person.kind == RowKind::Student)
    }

    /// The name, or else the number.
    pub fn label(&self) -> String {
        self.name().unwrap_or_else(|| self.number.to_string())
    }

    /// What a homework's exercises follow from.
    pub fn identity(&self) -> String {
        self.person.as_ref().map_or_else(|| self.number.to_string(), Person::identity)
    }

    /// How well the words match the student's name or identifiers.
    fn likeness(&self, words: &[String]) -> Option<Likeness> {
        let person = self.person.as_ref()?;
        let parts = plain_words(&person.name);
        let length = |parts: &[String]| parts.iter().map(String::len).sum();
        // Some course systems run the names together, the surname first.
        let run_together = |turn: usize| [&parts[turn..], &parts[..turn]].concat().concat();
        let has_all =
            |parts: &[String]| !parts.is_empty() && parts.iter().all(|it| words.contains(it));
        let is_whole = has_all(&parts)
            || (0..parts.len()).any(|turn| words.contains(&run_together(turn)))
            || person.identifiers.iter().any(|identifier| has_all(&plain_words(identifier)));
        if is_whole {
            let mut ids = person.id.iter().chain(&person.identifiers);
            let has_id = person.has_namesake && ids.any(|id| has_all(&plain_words(id)));
            return Some(Likeness::Whole { length: length(&parts), has_id });
        }
        let has_part = parts.iter().any(|it| it.len() >= SHORTEST_PART && words.contains(it));
        has_part.then_some(Likeness::Part)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    Part,
    Whole {
        /// The longer name wins, since "Ana Maria Pop" has "Ana Pop" in it.
        length: usize,
        /// It tells two of one name apart.
        has_id: bool,
    },
}

/// The student who matches best. `None` for a tie, or for a match weaker than `least`.
fn by_name(students: &[Student], words: &[String], least: Likeness) -> Option<usize> {
    let likeness = |&place: &usize| students[place].likeness(words);
    let best = (0..students.len()).max_set_by_key(likeness);
    best.into_iter().exactly_one().ok().filter(|place| likeness(place) >= Some(least))
}

/// The number in `student07` or `sheet 7`.
fn introduced_number(words: &[String]) -> Option<usize> {
    let is_digit = |c: char| c.is_ascii_digit();
    words.iter().enumerate().find_map(|(place, word)| {
        let (letters, digits) = word.split_at(word.find(is_digit).unwrap_or(word.len()));
        let digits = if digits.is_empty() { words.get(place + 1)? } else { digits };
        NUMBER_WORDS.contains(&letters).then(|| digits.parse().ok())?
    })
}

/// Browsers save a second download of a name as "sheet (1)".
fn without_copy_number(stem: &str) -> &str {
    let parts = stem.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    parts.filter(|(_, number)| number.parse::<usize>().is_ok()).map_or(stem, |(name, _)| name)
}

/// Moodle puts each student's files in a folder such as `Ana Pop_101_assignsubmission_file`.
struct MoodleFolder {
    name: String,
    account: Option<u64>,
}

fn moodle_folder(path: &Path) -> Option<MoodleFolder> {
    let folder = |part: &OsStr| {
        let part = part.to_string_lossy();
        let (both, _) = part.split_once("_assignsubmission_")?;
        let (name, number) = both.rsplit_once('_').unwrap_or((both, both));
        Some(MoodleFolder { name: name.into(), account: number.parse().ok() })
    };
    path.iter().find_map(folder)
}

fn moodle_name(path: &Path) -> Option<String> {
    moodle_folder(path).map(|folder| folder.name)
}

/// The number of the account that uploaded a file: Moodle's in its folder's name, or Canvas's in
/// a name such as `popana_11_501_hw.csv`, where the file's own number follows.
pub fn account(path: &Path) -> Option<u64> {
    let of_canvas = |part: &OsStr| {
        let mut fields = part.to_str()?.split('_').skip(1).skip_while(|&field| field == "LATE");
        let [user, file] = [fields.next()?, fields.next()?].map(|field| field.parse::<u64>().ok());
        // The student's own name for the file comes last.
        file.and(fields.next()).and(user)
    };
    moodle_folder(path).and_then(|folder| folder.account).or_else(|| of_canvas(path.file_name()?))
}

/// Whether Moodle says that a file is from someone who has left a homework's list. Their tables may
/// be much like those of a student who is still on it.
pub fn is_from_outside(students: &[Student], path: &Path) -> bool {
    let is_unlike = |name: &str, student: &Student| {
        !student.is_numbered && student.likeness(&plain_words(name)).is_none()
    };
    moodle_name(path).is_some_and(|name| students.iter().all(|student| is_unlike(&name, student)))
}

/// Whom a file is from, where there is no class list.
pub fn unlisted_author(path: &Path) -> String {
    moodle_name(path)
        .unwrap_or_else(|| path.file_stem().unwrap_or_default().to_string_lossy().into())
}

/// The index of the student who is named by a file's name, folder or first lines.
pub fn author(students: &[Student], path: &Path, file: Option<&SheetFile>) -> Option<usize> {
    let words_of = |name: Option<&OsStr>| plain_words(&name.unwrap_or_default().to_string_lossy());
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let stem = plain_words(without_copy_number(&stem));
    let folder = words_of(path.parent().and_then(Path::file_name));
    let top = file.iter().flat_map(|file| &file.lines).take(HEADER_LINES);
    let header = Vec::from_iter(top.flat_map(|line| plain_words(&line.text)));
    let whole = |words| by_name(students, words, Likeness::Whole { length: 0, has_id: false });
    // Among other words, a part of a name may be chance, as in "max_score".
    let in_part = || by_name(students, &stem, Likeness::Part);
    let numbered = |number: Option<usize>| {
        students.iter().position(|it| it.is_numbered && Some(it.number) == number)
    };
    // A date also begins with a number, so another number must not follow.
    let is_number = |word: &String| word.parse::<usize>().is_ok();
    let leading = stem.first().filter(|_| !stem.get(1).is_some_and(is_number));
    let leading = leading.filter(|_| students[0].person.is_none()).and_then(|it| it.parse().ok());
    let from_moodle = plain_words(&moodle_name(path).unwrap_or_default());
    (whole(&from_moodle).or_else(|| whole(&stem)).or_else(|| whole(&folder)))
        .or_else(|| in_part().filter(|_| stem.len() == 1))
        .or_else(|| numbered(introduced_number(&stem).or(leading)))
        .or_else(|| whole(&header))
        .or_else(|| numbered(introduced_number(&header)))
        .or_else(in_part)
}
