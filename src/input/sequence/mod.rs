//! The strings in a file: plain text as it is, or the residues of each record of sequences.
//!
//! [`sequences`] tells the format from the text, and gives a [`Sequence`] for each record. FASTA,
//! FASTQ and GenBank have a file each.

mod fasta;
mod fastq;
mod genbank;
mod record;
#[cfg(test)]
mod tests;

use super::{Error, NoticeKind};
use crate::engine::Unit;
use record::Sequence;

/// The records of a FASTA, FASTQ, GenBank or EMBL file, or else the whole text as one string.
/// Never empty.
pub fn sequences(text: String, unit: Unit) -> Result<Vec<Sequence>, Error> {
    // Text that is compared by words or lines is prose, whatever it starts with.
    if matches!(unit, Unit::Word | Unit::Line) {
        return Ok(vec![Sequence::of_text(text)]);
    }
    let lines = Vec::from_iter(text.lines().map(str::trim));
    for read in [fastq::records, genbank::records, fasta::records] {
        let records = read(&lines)?;
        if !records.is_empty() {
            return Ok(records);
        }
    }
    let notice = text.trim_start().starts_with('>').then_some(NoticeKind::NotFasta);
    Ok(vec![Sequence::of_text(text).with_notice(notice)])
}
