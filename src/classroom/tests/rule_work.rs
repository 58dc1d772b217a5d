//! Students' work on a rule's table.

use super::*;
use crate::engine::Value;
use crate::engine::tests::sampled;
use crate::export::Format;
use crate::export::tests::finished;
use crate::lesson::RULES;
use crate::step::CellId;
use crate::subjects::Slip;

#[test]
fn the_general_causes_are_named() {
    let knapsack = any_walk("knapsack");
    let chain = any_walk("matrix-chain");
    let lis = any_walk("lis");
    for (table, cell, given, wanted) in [
        // K[3,6] = max(7, 1 + 18)
        (&knapsack, CellId::new(3, 6), 7, &[Slip::OppositeGoal, Slip::LosingNeighbour][..]),
        (&knapsack, CellId::new(3, 6), 18, &[Slip::ForgotTerm]),
        (&knapsack, CellId::new(3, 6), 12, &[]),
        // M[2,5] = min(13000, 7125, 11375)
        (&chain, CellId::new(1, 4), 11375, &[Slip::LosingNeighbour]),
        (&chain, CellId::new(1, 4), 2625 + 1000, &[Slip::ForgotTerm]),
        // L[7] = 1 + max(0, 1, 1, 2, 2, 2, 3)
        (&lis, CellId::new(0, 6), 3, &[Slip::LosingNeighbour, Slip::ForgotTerm]),
    ] {
        let slips = table.grading().diagnose(cell, Value::Whole(given), &|cell| table.value(cell));
        assert_eq!(slips, wanted, "{given}");
    }
}

#[test]
fn every_export_that_can_be_handed_in_is_marked_right() {
    for rule in sampled(RULES, 5) {
        let walk = any_walk(rule.name);
        for format in [Format::Text, Format::Csv, Format::Markdown] {
            let text = finished(&walk, format);
            let marking = only_entry(&walk, &text).work.unwrap().marking;
            assert_eq!(marking.mistakes().count(), 0, "{text}");
            let answered = marking.cells.iter().filter(|it| it.given.is_some());
            assert_eq!(answered.count(), walk.cell_count(), "{text}");
        }
    }
}

#[test]
fn a_slip_is_blamed_once_in_any_layout() {
    // M[1,2] is 2 × 3 × 4 = 24, and the student has gone on from 20.
    let walk = any_walk("matrix-chain p=2,3,4,5");
    for text in [
        "0 20 60\n  0 60\n    0",
        "0,20,60\n,0,60\n,,0",
        "0 20 60\n- 0 60\n- - 0",
        "0 20 60\n0 0 60\n0 0 0",
        "i\\j 1 2 3\n1 0 20 60\n2 0 60\n3 0",
        "[[0, 20, 60], [None, 0, 60], [None, None, 0]]",
    ] {
        assert_eq!(wrong_cells(&only_entry(&walk, text)), [CellId::new(0, 1)], "{text}");
    }
}

#[test]
fn a_graph_that_is_copied_out_is_no_table() {
    let walk = any_walk("bellman-ford w=[[0,5],[7,0]] end=2");
    let work = only_entry(&walk, "w = [[0, 5],\n     [7, 0]]\n\n0 inf\n0 5\n");
    assert_eq!(wrong_cells(&work), []);
}

#[test]
fn a_row_is_read_as_programs_print_it_and_without_its_base_case() {
    let coins = any_walk("coins");
    for text in
        ["dp = [0, 1, 2, 1, 1, 2, 2]", "coins = [1, 3, 4]\n[0, 1, 2, 1, 1, 2, 2] 2", "1 2 1 1 2 2"]
    {
        assert_eq!(wrong_cells(&only_entry(&coins, text)), [], "{text}");
    }
    let lis = any_walk("lis a=5,2,8");
    assert_eq!(wrong_cells(&only_entry(&lis, "a = [5, 2, 8]\nL = [1, 1, 2]")), []);
    let knapsack = any_walk("knapsack weights=1,2 values=3,4 capacity=3");
    for text in ["0 3 3 3\n0 3 4 8", "3 3 3\n3 4 8"] {
        assert_eq!(wrong_cells(&only_entry(&knapsack, text)), [CellId::new(2, 3)]);
    }
}
