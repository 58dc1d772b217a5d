//! A string from a file: plain text as it is, or the letters of a FASTA record.

use super::{Cause, Error};
use crate::engine::Unit;

pub fn sequence(text: String, unit: Unit) -> Result<String, Error> {
    let lines = (1..).zip(text.lines().map(str::trim));
    let mut lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with(';'));
    // Words and lines come from prose, where ">" opens a quotation.
    let prose = matches!(unit, Unit::Word | Unit::Line);
    if prose || !lines.next().is_some_and(|(_, first)| first.starts_with('>')) {
        return Ok(text);
    }
    let mut letters = String::new();
    for (number, line) in lines {
        for letter in line.chars().filter(|c| !c.is_whitespace()) {
            match letter {
                '>' => return Err(Cause::SeveralRecords.on_line(number)),
                'A'..='Z' | 'a'..='z' | '*' | '-' => letters.push(letter),
                _ => return Err(Cause::NotSequence(letter).on_line(number)),
            }
        }
    }
    Ok(letters)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn fasta_gives_its_letters_and_prose_stays_whole() {
        let read = |text: &str, unit| sequence(text.into(), unit);
        assert_eq!(read("\n>gene 1\nACGT \n;remark\n\nTT", Unit::Grapheme).unwrap(), "ACGTTT");
        assert_eq!(read("> quoted\nreply", Unit::Word).unwrap(), "> quoted\nreply");
        assert_eq!(read("a b\nc", Unit::Grapheme).unwrap(), "a b\nc");
        let second = read(">a\nAC\n>b\nGT", Unit::Grapheme).unwrap_err();
        assert!(matches!((second.cause, second.line), (Cause::SeveralRecords, Some(3))));
    }
}
