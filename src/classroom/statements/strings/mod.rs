//! What a student states beside a string table: the result, an alignment, a common subsequence.

mod alignment;
mod caption;
mod claim;
mod result;

pub use alignment::stated_alignment;
pub use result::stated_result;
