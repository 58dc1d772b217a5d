//! Something that a student states beside a table, and how they wrote that table.

use crate::engine::choice;

choice! {
    pub enum StatementKind {
        Result = "result",
        Solution = "solution",
        Alignment = "alignment",
    }
}

/// Something that a student states beside a table.
#[derive(Clone, Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub line: usize,
    /// How many of the file's rows it takes.
    pub rows: usize,
    /// The number or the text that was stated, or what the alignment comes to.
    pub given: serde_json::Value,
    pub is_right: bool,
    /// The verdict, in a sentence.
    pub remark: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum StatementPosition {
    /// A title may stand there, so "Edit distance 2" is not taken for a result.
    AboveTable,
    BelowTable,
}

/// What a student calls one row or column.
#[derive(Clone, Debug)]
pub struct IndexLabel {
    pub index: i64,
    pub text: String,
}

/// One line of labels, along the index of this name.
#[derive(Clone, Debug)]
pub struct AxisLabels {
    pub axis: String,
    pub labels: Vec<IndexLabel>,
}

/// How a student wrote a table. What they state beside it is in the same terms.
#[derive(Clone, Debug, Default)]
pub struct WrittenTable {
    pub is_transposed: bool,
    /// Row 0 is at the foot, or column 0 on the right.
    pub is_backward: bool,
    pub labels: Vec<AxisLabels>,
}
