//! What the exercises of a worksheet have in common.

use std::collections::BTreeSet;

use super::{Exercise, Gaps, Material, Worksheet};
use crate::engine::tests::sampled;
use crate::engine::tests::{filled, standard};
use crate::engine::{Cell, Op, Preference, Settings, Traceback, recurrences};

#[test]
fn exercises_differ_and_each_has_a_match_and_a_tie() {
    for &recurrence in recurrences::ALL {
        let (settings, corner) = (Settings::standard(recurrence), Cell::new(4, 4));
        let material = Material::Symbols(["A", "B", "C"].map(String::from).into());
        let sheet = Worksheet { settings, material, corner, blank_percent: 40, gaps: Gaps::Any };
        let exercises = sheet.exercises(30, 7).unwrap();
        assert_eq!(BTreeSet::from_iter(exercises.iter().map(|e| (&e.x, &e.y))).len(), 30);
        for exercise in exercises {
            let table = filled(&standard(recurrence, &exercise.x, &exercise.y));
            let cells = Vec::from_iter(table.problem().cells());
            let can_tie = !["hamming", "substring"].contains(&recurrence.name);
            assert_eq!(table.corner(), corner);
            assert!(cells.iter().any(|&cell| table.problem().equal_at(cell)));
            assert_eq!(cells.iter().any(|&cell| table.pointers(cell).len() > 1), can_tie);
            assert_eq!(exercise.blanks.iter().filter(|&&blank| blank).count(), cells.len() * 2 / 5);
        }
    }
}

#[test]
fn where_gaps_are_needed_no_optimal_alignment_lacks_one() {
    let exercises = |recurrence, length| {
        let material = Material::Symbols(["A", "C", "G", "T"].map(String::from).into());
        let settings = Settings::standard(recurrence);
        let corner = Cell::new(length, length);
        let worksheet =
            Worksheet { settings, material, corner, blank_percent: 0, gaps: Gaps::Needed };
        worksheet.exercises(20, 7).unwrap()
    };
    for &recurrence in sampled(recurrences::ALL.iter().filter(|it| it.allows(Op::Delete)), 4) {
        for Exercise { x, y, lacks_gap, .. } in exercises(recurrence, 5) {
            let table = filled(&standard(recurrence, &x, &y));
            let traceback = Traceback::new(table, Preference::default(), None, None).unwrap();
            let has_gap = |letters: String| letters.contains(['D', 'I']);
            assert!(traceback.alignments().all(|path| has_gap(path.letters())), "{x} {y}");
            assert!(!lacks_gap);
        }
    }
    // Three symbols cannot pay for a gap between two matches.
    assert!(exercises(recurrences::LOCAL, 3).iter().all(|exercise| exercise.lacks_gap));
}
