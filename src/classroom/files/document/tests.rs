//! Documents that the tests build from their markup.

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use super::{Submission, submissions};
use crate::classroom::files::Cause;

pub fn zipped(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        archive.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// From the rows of its one sheet.
pub fn xlsx(rows: &str) -> Vec<u8> {
    let relation = |id: &str, kind: &str, target: &str| {
        let kind =
            format!("http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}");
        format!(
            "<Relationships><Relationship Id='{id}' Type='{kind}' Target='{target}'/></Relationships>"
        )
    };
    let workbook =
        "<workbook><sheets><sheet name='Sheet1' sheetId='1' r:id='a'/></sheets></workbook>";
    zipped(&[
        ("_rels/.rels", relation("b", "officeDocument", "xl/workbook.xml").as_bytes()),
        ("xl/workbook.xml", workbook.as_bytes()),
        ("xl/_rels/workbook.xml.rels", relation("a", "worksheet", "worksheets/1.xml").as_bytes()),
        (
            "xl/worksheets/1.xml",
            format!("<worksheet><sheetData>{rows}</sheetData></worksheet>").as_bytes(),
        ),
    ])
}

/// From its sheets.
pub fn ods(tables: &str) -> Vec<u8> {
    zipped(&[
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
        ("META-INF/manifest.xml", b"<manifest:manifest/>"),
        ("content.xml", format!("<office:spreadsheet>{tables}</office:spreadsheet>").as_bytes()),
    ])
}

/// From its body.
pub fn docx(body: &str) -> Vec<u8> {
    zipped(&[("word/document.xml", format!("<w:body>{body}</w:body>").as_bytes())])
}

pub fn handed_in(bytes: &[u8]) -> Vec<Submission> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    submissions(file.path()).collect()
}

/// Its lines, with bars for tabs.
fn lines(bytes: &[u8]) -> Vec<String> {
    let file = handed_in(bytes).remove(0).file.unwrap();
    file.lines.iter().map(|line| line.text.replace('\t', "|")).collect()
}

fn refusal(bytes: &[u8]) -> Cause {
    handed_in(bytes).remove(0).file.err().unwrap().cause
}

fn ods_sheet(name: &str, row_attributes: &str, cell_attributes: &str) -> String {
    format!(
        "<table:table table:name='{name}'><table:table-row {row_attributes}><table:table-cell \
         {cell_attributes} office:value-type='float' office:value='7'/></table:table-row></table:table>"
    )
}

#[test]
fn a_spreadsheet_gives_its_rows_and_the_values_of_its_formulas() {
    let rows = "<row r='2'><c r='A2' t='inlineStr'><is><t>Pop, Ana</t></is></c>\
        <c r='C2'><f>0.1+0.2</f><v>0.30000000000000004</v></c><c r='D2' t='b'><v>1</v></c></row>";
    assert_eq!(lines(&xlsx(rows)), ["|||", "Pop, Ana||0.3|true"]);
    assert_eq!(handed_in(&xlsx(rows)).remove(0).file.unwrap().lines[1].number, 2);
    let unsaved = xlsx("<row r='1'><c r='A1'><f>1+1</f></c></row>");
    assert!(matches!(refusal(&unsaved), Cause::UnsavedFormula));
    let sheets =
        ods_sheet("Sheet1", "", "table:number-columns-repeated='2'") + &ods_sheet("keep", "", "");
    assert_eq!(lines(&ods(&sheets)), ["7|7", "keep|", "7|"]);
}

#[test]
fn a_class_list_may_be_a_spreadsheet() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let rows = "<row r='1'><c r='A1' t='inlineStr'><is><t>Pop, Ana</t></is></c></row>";
    std::fs::write(&file, xlsx(rows)).unwrap();
    let list = crate::classroom::files::ClassList::read(file.path(), &mut Vec::new()).unwrap();
    assert_eq!(list.people[0].name, "Pop, Ana");
}

#[test]
fn a_text_document_gives_its_paragraphs_and_tables() {
    let body = "<w:p><w:r><w:t>D</w:t></w:r><w:r><w:rPr><w:vertAlign w:val='superscript'/></w:rPr>\
        <w:t>4</w:t></w:r><w:del><w:r><w:t>gone</w:t></w:r></w:del></w:p><w:tbl><w:tr>\
        <w:tc><w:tcPr><w:gridSpan w:val='2'/></w:tcPr><w:p><w:r><w:t>a &amp; b</w:t></w:r></w:p></w:tc>\
        <w:tc><w:p><w:r><w:t>1</w:t></w:r><w:r><w:t>2</w:t></w:r></w:p></w:tc></w:tr></w:tbl>\
        <w:p><m:m><m:mr><m:e><m:t>0</m:t></m:e><m:e><m:t>&#8734;</m:t></m:e></m:mr></m:m></w:p>";
    assert_eq!(lines(&docx(body)), ["D^4", "a & b||12", "0|∞"]);
}

#[test]
fn a_page_gives_what_a_browser_shows() {
    let page = "<html><style>td { top: 1 }</style><script>a<td>b</script><p>My\ntable<br>D<sub>1</sub>\
        <TABLE><tr><th rowspan=2>i<th colspan=2>c<tr><td><s>5</s>6<td>&infin;</table><pre>1 2\n3 4</pre>";
    assert_eq!(lines(page.as_bytes()), ["My table", "D_1", "i|c|", "|6|∞", "1 2", "3 4"]);
    let markdown = "One\ntwo\n<table>\n<tr><td>1</td>\n<td>2</td></tr></table>";
    assert_eq!(lines(markdown.as_bytes()), ["One", "two", "1|2"]);
}

#[test]
fn one_bad_file_does_not_stop_an_archive() {
    let class = zipped(&[
        ("b/cut.xlsx", &xlsx("")[..100]),
        ("a/own.zip", &zipped(&[("t.txt", b"1"), ("deeper.zip", &zipped(&[("t.txt", b"1")]))])),
        ("c/huge.txt", &vec![b'0'; 17 << 20]),
        ("__MACOSX/._t.txt", b"\0"),
        ("/../d/t.txt", b"1"),
    ]);
    let outcome = |it: Submission| {
        let inside = std::path::PathBuf::from_iter(
            it.path.iter().skip_while(|part| part.len() > 1 || *part == "/"),
        );
        format!("{} {:?}", inside.display(), it.file.err().map(|error| error.cause))
    };
    let wanted = [
        "a/own.zip/deeper.zip Some(InnerArchive)",
        "a/own.zip/t.txt None",
        "b/cut.xlsx Some(Damaged)",
        "c/huge.txt Some(Input(TooLarge))",
        "d/t.txt None",
    ];
    assert_eq!(Vec::from_iter(handed_in(&class).into_iter().map(outcome)), wanted);
}

#[test]
fn what_would_unpack_to_too_much_is_refused() {
    let far_cell = xlsx("<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>");
    assert!(matches!(refusal(&far_cell), Cause::TooManyCells));
    let repeated =
        ods_sheet("a", "table:number-rows-repeated='9000'", "table:number-columns-repeated='9000'");
    assert!(matches!(refusal(&ods(&repeated)), Cause::TooManyCells));
    assert!(matches!(refusal(&docx(&" ".repeat(33 << 20))), Cause::DocumentTooLarge));
    let mut many = zipped(&[("t.txt", b"1")]);
    let count = many.len() - 12;
    many[count..count + 2].copy_from_slice(&10_001_u16.to_le_bytes());
    assert!(matches!(refusal(&many), Cause::TooManyEntries));
}
