//! `edit` and `lcs`, written as rules, agree with the engine in every cell and winner.

use proptest::prelude::*;

use super::*;
use crate::engine::tests::seeded;
use crate::lesson::Ties;
use crate::step::{Arrow, CellId};
use crate::subjects::table::{TableModel, Task};
use crate::subjects::{Walkthrough, fill_table};

const OPENING: &str = "input x = \"\"\ninput y = \"\"\ntable T[i in 0..len(x), j in 0..len(y)]\nanswer T[len(x), len(y)]\n";
const EDIT: &str = "T[0, 0] = 0\nT[0, j] = T[0, j-1] + 1\nT[i, 0] = T[i-1, 0] + 1\n\
    T[i, j] = min(T[i-1, j-1] + (x[i] != y[j]), T[i-1, j] + 1, T[i, j-1] + 1)";
const LCS: &str = "T[0, j] = 0\nT[i, 0] = 0\nT[i, j] = T[i-1, j-1] + 1 if x[i] == y[j]\n\
    T[i, j] = max(T[i-1, j], T[i, j-1])";

fn of_engine(algorithm: &str, x: &str, y: &str, order: &str) -> Walkthrough {
    let mut options = Options::default().with_strings(x, y);
    options.set(Key::Algorithm, algorithm).unwrap();
    options.set(Key::Order, order).unwrap();
    fill_table(Example::of(options), &Progress::default()).unwrap()
}

fn winners(table: &dyn TableModel, cell: CellId) -> Vec<Arrow> {
    table.pointers(cell, Ties::All).iter().map(|pointer| pointer.arrow).collect()
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn every_cell_and_winner_is_the_engines(x in "[abé]{0,7}", y in "[abé]{0,7}") {
        for (algorithm, clauses) in [("edit", EDIT), ("lcs", LCS)] {
            let written = table(&[OPENING, clauses].concat(), &format!("x={x} y={y}"));
            let engine = of_engine(algorithm, &x, &y, "rows");
            prop_assert_eq!(written.cell_count(), engine.model.cell_count());
            prop_assert_eq!(written.result(), engine.model.task().result());
            for cell in engine.cells() {
                prop_assert_eq!(written.value(cell), engine.model.value(cell));
                prop_assert_eq!(winners(&written, cell), winners(&*engine.model, cell), "{} {}", algorithm, cell);
            }
        }
    }

    #[test]
    fn a_string_table_by_recursion_fills_what_a_memoised_program_does(x in "[ab]{0,6}", y in "[ab]{0,6}") {
        fn solve(x: &[u8], y: &[u8], filled: &mut Vec<CellId>) {
            let cell = CellId::new(x.len(), y.len());
            if filled.contains(&cell) {
                return;
            }
            match (x.split_last(), y.split_last()) {
                (Some((a, x)), Some((b, y))) if a == b => solve(x, y, filled),
                (Some((_, shorter_x)), Some((_, shorter_y))) => {
                    solve(shorter_x, y, filled);
                    solve(x, shorter_y, filled);
                }
                _ => {}
            }
            filled.push(cell);
        }
        let mut wanted = Vec::new();
        solve(x.as_bytes(), y.as_bytes(), &mut wanted);
        let model = of_engine("lcs", &x, &y, "recursion").model;
        prop_assert_eq!(model.profile().never_needed, Some((x.len() + 1) * (y.len() + 1) - wanted.len()));
        prop_assert_eq!(Vec::from_iter((1..=model.cell_count()).map(|step| model.cell_at(step))), wanted);
    }
}
