//! Files that are damaged at random.

use super::*;
use crate::lesson::tests::damaged_text;

proptest! {
    #![proptest_config(seeded_or_quick(6000, 20))]

    #[test]
    fn every_file_gets_a_remark_whatever_the_damage(text in damaged_text()) {
        let assignment = Assignment::new(&options("edit"), vec![any_walk("edit ab bc")], Locale::default());
        let entries = assignment.mark("t", &SheetFile::new(&text));
        prop_assert!(!entries.is_empty() && entries.iter().all(|it| !it.remark(Locale::default()).is_empty()));
    }
}
