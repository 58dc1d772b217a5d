//! A class list: a name a line, or a spreadsheet with a header.

use std::collections::HashSet;

use itertools::Itertools;

use super::{Cause, Error, is_in, plain_words};
use crate::input::{FieldRow, Separator};

const NAME_HEADINGS: &[&str] = &[
    "name",
    "names",
    "surname",
    "firstname",
    "lastname",
    "student",
    "students",
    "nome",
    "cognome",
    "studente",
    "nombre",
    "apellido",
    "apellidos",
    "estudiante",
    "nume",
    "prenume",
];
/// Words that may accompany a name heading, as in "first name".
const NAME_QUALIFIERS: &[&str] = &["first", "last", "full", "given", "family"];
/// How many lines at the top are searched for a header.
const TITLE_LINES: usize = 5;

/// The rows that Canvas adds to a list, in the program's languages. They are in sorted words.
const POINTS_ROWS: &[&str] =
    &["points possible", "possibili punti", "posibles puntos", "posibile puncte"];
const TEST_STUDENTS: &[&str] =
    &["student test", "di prova studente", "prova studente", "de estudiante prueba"];

/// The headings of a student's number or user name, in words run together.
const ID_HEADINGS: &str = "id idnumber studentid studentnumber studentno userid sisuserid username \
    login matriculationnumber matricola matricula nrmatricol numarmatricol";
/// A shorter number is more likely a row number or a group than a student number.
const SHORTEST_IDENTIFIER: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowKind {
    Student,
    /// Canvas's row of the points possible.
    Points,
    /// Any other row that a course system adds.
    Placeholder,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Person {
    pub name: String,
    /// The student number, or else the e-mail address.
    pub id: Option<String>,
    /// Numbers and user names, which files may be named after.
    pub identifiers: Vec<String>,
    /// Another student has the same name.
    pub has_namesake: bool,
    /// A row that is no student's keeps its place in the list, since a worksheet's exercises
    /// follow from the places.
    pub kind: RowKind,
    pub line: usize,
}

impl Person {
    /// What a homework's exercises follow from, so it must stay the same in every release.
    /// A spreadsheet drops a number's leading zeros or adds `.0`, and
    /// a course system may put the surname first.
    pub fn identity(&self) -> String {
        let words = plain_words(&self.name).into_iter().sorted().join(" ");
        match &self.id {
            Some(id) => id.trim_end_matches(".0").trim_start_matches('0').to_lowercase(),
            None if words.is_empty() => self.name.clone(),
            None => words,
        }
    }

    /// The name, with the ID if that is needed to tell two apart.
    pub fn label(&self) -> String {
        match self.id.as_ref().filter(|_| self.has_namesake) {
            Some(id) => format!("{} ({id})", self.name),
            None => self.name.clone(),
        }
    }
}

fn is_name_heading(heading: &str) -> bool {
    let heading = heading.to_lowercase();
    let mut words =
        heading.split([' ', '_']).filter(|word| !NAME_QUALIFIERS.contains(word)).peekable();
    words.peek().is_some() && words.all(|word| NAME_HEADINGS.contains(&word))
}

/// A student number or an e-mail address.
fn is_identifier(field: &str) -> bool {
    field.contains(|c: char| c.is_ascii_digit() || c == '@')
}

fn row_kind(name: &str, row: &FieldRow, header: Option<&FieldRow>) -> RowKind {
    let words = plain_words(name).into_iter().sorted().join(" ");
    if POINTS_ROWS.contains(&&*words) {
        return RowKind::Points;
    }
    let Some(header) = header else { return RowKind::Student };
    let headings = Vec::from_iter(header.fields.iter().map(|heading| heading.to_lowercase()));
    let is_canvas = headings.iter().any(|it| it.starts_with("sis ") || it == "section");
    // Canvas gives every student a name and an ID, and notes such as "Manual Posting" neither.
    let names_student = |heading: &str| heading == "id" || is_name_heading(heading);
    let is_note = headings
        .iter()
        .zip(&row.fields)
        .all(|(heading, field)| !names_student(heading) || field.is_empty());
    let is_added = is_canvas && (is_note || TEST_STUDENTS.contains(&&*words));
    if is_added { RowKind::Placeholder } else { RowKind::Student }
}

/// A column of grades has numbers too, so under a header only the heading tells an ID.
fn id(row: &FieldRow, header: Option<&FieldRow>) -> Option<String> {
    let is_id_heading = |heading: &str| is_in(ID_HEADINGS, &plain_words(heading).concat());
    let is_number = |field: &str| {
        field.len() >= SHORTEST_IDENTIFIER && field.bytes().all(|it| it.is_ascii_digit())
    };
    let is_id = |&(place, field): &(usize, &String)| match header {
        Some(header) => {
            !field.is_empty() && header.fields.get(place).is_some_and(|it| is_id_heading(it))
        }
        None => is_number(field),
    };
    let number = row.fields.iter().enumerate().find(is_id).map(|(_, field)| field.as_str());
    let is_address =
        |field: &&str| field.find('@').is_some_and(|at| at > 0) && !field.contains(' ');
    number.or_else(|| row.filled().find(is_address)).map(String::from)
}

fn person(row: &FieldRow, header: Option<&FieldRow>) -> Person {
    let is_name = |place: usize| match header {
        Some(header) => header.fields.get(place).is_some_and(|heading| is_name_heading(heading)),
        None => !is_identifier(&row.fields[place]),
    };
    let names =
        (0..row.fields.len()).filter(|&place| is_name(place) && !row.fields[place].is_empty());
    let mut name = Vec::from_iter(names.map(|place| row.fields[place].as_str())).join(" ");
    if name.is_empty() {
        name = row.filled().next().unwrap_or_default().into();
    }
    let identifiers =
        row.filled().filter(|field| is_identifier(field) && field.len() >= SHORTEST_IDENTIFIER);
    let user = |field: &str| field.split('@').next().unwrap_or_default().into();
    Person {
        kind: row_kind(&name, row, header),
        name,
        id: id(row, header),
        identifiers: identifiers.map(user).unique().collect(),
        has_namesake: false,
        line: row.line,
    }
}

fn header_place(rows: &[FieldRow]) -> Option<usize> {
    rows.iter().take(TITLE_LINES).position(|row| row.filled().any(is_name_heading))
}

/// A name may hold a stray tab or semicolon, so a separator that reveals a header comes first.
pub(super) fn separator(text: &str) -> Separator {
    let may_separate = |it: &Separator| *it != Separator::Spaces && *it != Separator::Byte(b'&');
    let separators = || Separator::found_in(text).filter(may_separate);
    let with_header = separators().find(|it| header_place(&it.rows(text)).is_some());
    with_header.or_else(|| separators().next()).unwrap_or(Separator::Byte(b','))
}

pub fn has_name_heading(text: &str) -> bool {
    header_place(&separator(text).rows(text)).is_some()
}

fn filled_rows(text: &str) -> Vec<FieldRow> {
    let mut rows = separator(text).rows(text);
    rows.retain(|row| row.filled().next().is_some_and(|first| !first.starts_with("# ")));
    rows
}

pub(super) fn header_line(text: &str) -> Option<usize> {
    let rows = filled_rows(text);
    header_place(&rows).map(|place| rows[place].line)
}

/// What several students have, such as a section or a tutor's address, identifies none of them.
fn drop_shared_identifiers(students: &mut [&mut Person]) {
    let holders = students.iter().flat_map(|it| it.identifiers.clone()).counts();
    let names = students.iter().map(|it| it.name.to_lowercase()).counts();
    for student in students {
        student.identifiers.retain(|identifier| holders[identifier] == 1);
        student.has_namesake = names[&student.name.to_lowercase()] > 1;
    }
}

pub fn parse_names(text: &str) -> Result<Vec<Person>, Error> {
    let rows = filled_rows(text);
    let header = header_place(&rows);
    let body = &rows[header.map_or(0, |place| place + 1)..];
    let mut people =
        Vec::from_iter(body.iter().map(|row| person(row, header.map(|place| &rows[place]))));
    let mut students = Vec::from_iter(people.iter_mut().filter(|it| it.kind == RowKind::Student));
    if students.is_empty() {
        return Err(Cause::NoNames.into());
    }
    drop_shared_identifiers(&mut students);
    let mut labels = HashSet::new();
    match students.iter().find(|it| !labels.insert(it.label().to_lowercase())) {
        Some(repeated) => Err(Cause::RepeatedName(repeated.name.clone()).on_line(repeated.line)),
        None => Ok(people),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_layout_gives_the_same_names() {
        for text in [
            "Ana Pop\n\nÉva Kiss",
            "Name\nAna Pop\n\"Éva Kiss\"",
            "Group B;;\nFirst name;Last name;Student ID;Year\nAna;Pop;20431;first\nÉva;Kiss;20977;first",
            "name,id,remark\nAna Pop,20431,late; excused\nÉva Kiss,20977,\"a\tb\"",
            "1,Ana Pop,ana@example.org\n2,Éva Kiss,eva@example.org",
        ] {
            let names = Vec::from_iter(parse_names(text).unwrap().into_iter().map(|it| it.name));
            assert_eq!(names, ["Ana Pop", "Éva Kiss"], "{text}");
        }
        assert_eq!(
            parse_names("Ana,20431,a.pop@example.org").unwrap()[0].identifiers,
            ["20431", "a.pop"]
        );
        assert_eq!(parse_names("Ana\nBo\nana").unwrap_err().line, Some(3));
    }

    #[test]
    fn a_student_is_the_same_in_each_export_of_the_list() {
        let identity = |text: &str| parse_names(text).unwrap()[0].identity();
        for text in [
            "First name,Last name,ID number,Email address\nAna,Pop,020431,ana@example.org",
            "Quiz 1,Name,Student ID\n1750,Anna Pop,20431",
            "7,Ana Pop,20431",
            "name,id\nAna Pop,20431.0",
        ] {
            assert_eq!(identity(text), "20431", "{text}");
        }
        assert_eq!(identity("Name,ID number,Email\nAna Pop,,Ana@example.org"), "ana@example.org");
        assert_eq!(identity("Name,Quiz 1\n\"Pop, Ána\",1750"), identity("ana pop"));
    }

    #[test]
    fn namesakes_are_told_apart_by_their_ids() {
        let people =
            parse_names("Name,ID,Section\nBo Li,1,ALG 1\nBo Li,2,ALG 1\nAna,3,ALG 1").unwrap();
        assert_eq!(
            Vec::from_iter(people.iter().map(Person::label)),
            ["Bo Li (1)", "Bo Li (2)", "Ana"]
        );
        assert!(people[2].identifiers.is_empty());
        assert!(parse_names("Name,ID\nBo Li,1\nBo Li,1").is_err());
    }
}
