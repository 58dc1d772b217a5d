//! Mistakes that a small change to the rule names: in one cell, and in a whole table.

use super::*;
use crate::engine::Value;
use crate::step::CellId;
use crate::subjects::Slip;

#[test]
fn a_usual_mistake_in_one_cell_is_told_in_the_problem_s_words() {
    let knapsack = "knapsack weights=2,4 values=5,7 capacity=4";
    for (line, cell, given, words, slip) in [
        (knapsack, CellId::new(1, 4), 10, "taken twice", Slip::OwnRow),
        (knapsack, CellId::new(2, 3), 7, "does not fit", Slip::ConditionDropped),
        (knapsack, CellId::new(2, 4), 12, "do not subtract the item's weight", Slip::ForgotTerm),
        ("lcs AA A", CellId::new(2, 1), 2, "in place of", Slip::BestNeighbour),
    ] {
        let (walk, locale, given) = (any_walk(line), Locale::default(), Value::Whole(given));
        let right = |source| walk.value(source);
        let cause = walk.grading().explain(cell, given.clone(), &right, locale).expect(words);
        assert!(walk.grading().diagnose(cell, given.clone(), &right).contains(&slip), "{words}");
        let sentence = cause.sentence(given, locale);
        assert!(sentence.contains(words), "{sentence}");
    }
}

#[test]
fn a_mistake_of_a_whole_table_is_told_once_with_its_first_cell() {
    for (line, table, words, cell) in [
        (
            "knapsack weights=1,3 values=2,7 capacity=4",
            "0 0 0 0 0\n0 2 4 6 8\n0 2 4 7 9",
            "taken twice",
            "K[1,2]",
        ),
        (
            "edit ABC ABCDE",
            "0 1 2 3 4 5\n1 0 2 3 4 5\n2 1 0 3 4 5\n3 2 1 0 4 5",
            "never use ←",
            "M[1,2]",
        ),
    ] {
        let findings = work(line, table).findings(Locale::default());
        assert!(
            matches!(&findings[..], [mistake, first] if mistake.contains(words) && first.contains(cell)),
            "{findings:?}"
        );
    }
}
