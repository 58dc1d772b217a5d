use std::collections::HashSet;

use dashu_int::IBig;
use proptest::prelude::*;

use super::brute_force::{self, Script};
use super::{any_problem, filled, seeded, standard, traced};
use crate::engine::recurrences::*;
use crate::engine::*;

fn count(traceback: &Traceback) -> IBig {
    traceback.count_alignments(&Progress::default()).unwrap()
}

fn script_of(table: &Table, path: &Path) -> Script {
    Script { start: path.start(), end: path.end, ops: path.letters(), cost: table.value(path.end) }
}

/// Drops what the tie rules in docs/recurrences.md do not count as an alignment.
fn counted(problem: &Problem, script: &Script, all: &[Script]) -> bool {
    let best_at = |cell| all.iter().filter(|other| other.end == cell).map(|o| o.cost).max();
    match problem.recurrence.name {
        "search" => !script.ops.starts_with('I') && (script.end.j > 0 || problem.y().len() == 0),
        "local" | "substring" if script.cost == Cost::ZERO => script.end == Cell::ORIGIN,
        "local" | "substring" => {
            let mut at = script.start;
            script.ops.chars().filter_map(Op::from_letter).all(|op| {
                at = Cell::new(at.i + op.rows(), at.j + op.columns());
                best_at(at) > Some(Cost::ZERO)
            })
        }
        _ => true,
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn results_and_alignments_equal_brute_force(problem in any_problem(4)) {
        let all = brute_force::scripts(&problem);
        let costs = all.iter().map(|script| script.cost);
        let maximises = matches!(problem.recurrence.name, "lcs" | "substring" | "global" | "local");
        let best = if maximises { costs.max() } else { costs.min() }.unwrap();
        let traceback = traced(&problem);
        prop_assert_eq!(traceback.table().result(), best);

        let mut listed: Vec<_> =
            traceback.alignments().map(|path| script_of(traceback.table(), &path)).collect();
        prop_assert_eq!(count(&traceback), listed.len().into());
        // An LCS path takes every match that it meets, so it is one of many equal alignments.
        if problem.recurrence != LCS {
            let optimal = all.iter().filter(|s| s.cost == best && counted(&problem, s, &all));
            let mut expected: Vec<_> = optimal.cloned().collect();
            expected.sort();
            listed.sort();
            prop_assert_eq!(listed, expected);
        }
    }

    #[test]
    fn each_alignment_turns_x_into_y_at_the_stated_cost(problem in any_problem(9)) {
        let (traceback, x, y) = (traced(&problem), problem.x(), problem.y());
        for path in traceback.alignments().take(30) {
            let columns: Vec<Column> = path.forward().flat_map(Move::columns).collect();
            let above: String = columns.iter().filter_map(|c| Some(x.at(c.x?))).collect();
            let below: String = columns.iter().filter_map(|c| Some(y.at(c.y?))).collect();
            prop_assert_eq!(above, x.slice(path.start().i..path.end.i));
            prop_assert_eq!(below, y.slice(path.start().j..path.end.j));
            let priced = price(&problem, &path.ops().collect::<Vec<_>>(), path.end).unwrap();
            prop_assert_eq!(priced.cost, traceback.table().result());
        }
    }

    #[test]
    fn previous_undoes_next(problem in any_problem(7), first in prop::sample::select(TieBreak::all())) {
        let traceback = Traceback::new(filled(&problem), Preference(vec![first]), None, None).unwrap();
        let mut path = traceback.preferred().unwrap();
        for _ in 0..12 {
            let next = traceback.neighbour(&path, Direction::Next);
            prop_assert_eq!(traceback.neighbour(&next, Direction::Previous), path);
            prop_assert!(next.moves.iter().all(|step| traceback.ways(step.to).contains(step)));
            path = next;
        }
    }

    #[test]
    fn the_tuned_fill_agrees_with_the_candidates(problem in any_problem(40)) {
        let table = filled(&problem);
        for cell in problem.cells() {
            let ways = table.weigh(cell);
            let totals = ways.iter().map(|way| way.total);
            let best = totals.reduce(|a, b| problem.recurrence.goal.better(a, b)).unwrap();
            let steps = || ways.iter().filter(|way| way.total == best).map(|way| way.candidate.step);
            let starts = steps().any(|step| step.is_none());
            let pointers: OpSet = steps().flatten().filter(|_| !starts).map(|s| s.op).collect();
            prop_assert_eq!((table.value(cell), table.pointers(cell)), (best, pointers));
            prop_assert!(best.to_string().len() <= table.value_width());
        }
    }

    #[test]
    fn distances_equal_strsim(x in "[a-dè]{0,60}", y in "[a-dè]{0,60}") {
        let distance = |recurrence, y: &str| filled(&standard(recurrence, &x, y)).result();
        prop_assert_eq!(distance(EDIT, &y), Cost::ONE * strsim::levenshtein(&x, &y));
        prop_assert_eq!(distance(OSA, &y), Cost::ONE * strsim::osa_distance(&x, &y));
        prop_assert_eq!(distance(DAMERAU, &y), Cost::ONE * strsim::damerau_levenshtein(&x, &y));
        let as_long: String = y.chars().chain(x.chars()).take(x.chars().count()).collect();
        prop_assert_eq!(distance(HAMMING, &as_long), Cost::ONE * strsim::hamming(&x, &as_long).unwrap());
    }

    #[test]
    fn search_finds_each_end_within_k(x in "[abc]{0,5}", y in "[abc]{1,14}", k in 0usize..4) {
        let table = filled(&standard(SEARCH, &x, &y));
        let traceback = Traceback::new(table.clone(), Preference::default(), None, Some(Cost::ONE * k)).unwrap();
        let least = |end| (0..=end).map(|start| strsim::levenshtein(&x, &y[start..end])).min().unwrap();
        let expected: Vec<usize> = (1..=y.len()).filter(|&end| least(end) <= k).collect();
        prop_assert_eq!(traceback.ends().map(|cell| cell.j).collect::<Vec<_>>(), expected);
        for end in traceback.ends() {
            let piece = &y[traceback.path_from(end).start().j..end.j];
            prop_assert_eq!(table.value(end), Cost::ONE * strsim::levenshtein(&x, piece));
        }
    }

    #[test]
    fn common_strings_equal_brute_force(x in "[abc]{0,9}", y in "[abc]{0,9}") {
        use brute_force::{longest_common, subsequences, substrings};
        let lcs = traced(&standard(LCS, &x, &y));
        let expected = longest_common(&subsequences(&x), &subsequences(&y));
        prop_assert_eq!(lcs.count_solutions(&Progress::default()).unwrap(), expected.len().into());
        prop_assert_eq!(lcs.common_strings(usize::MAX), expected);
        let found = traced(&standard(SUBSTRING, &x, &y)).common_strings(usize::MAX);
        prop_assert_eq!(found, longest_common(&substrings(&x), &substrings(&y)));
    }

    #[test]
    fn the_cases_form_is_right_wherever_it_is_allowed(problem in any_problem(8)) {
        let table = filled(&problem);
        let family = problem.recurrence.family;
        let is_standard = problem.weights == Weights::standard(family) && !problem.has_matrix();
        prop_assert!(problem.fits_cases_form() || !is_standard || family == Family::Scores);
        if problem.fits_cases_form() {
            for cell in problem.cells().filter(|&cell| problem.equal_at(cell)) {
                prop_assert!(table.pointers(cell).contains(Op::Match));
            }
        }
    }

    #[test]
    fn the_timeline_shows_each_cell_once_and_after_its_sources(
        problem in any_problem(6),
        order in prop::sample::select(FillOrder::all()),
    ) {
        let timeline = Timeline::new(&problem, order);
        let mut shown = HashSet::new();
        for step in 1..=timeline.cells() {
            let cell = timeline.cell_at(step);
            prop_assert_eq!(timeline.step_of(cell), step);
            prop_assert_eq!(cell.on_border(), step <= timeline.base_cells());
            let mut sources = problem.candidates(cell).into_iter().filter_map(|way| way.step);
            prop_assert!(sources.all(|step| shown.contains(&step.from)));
            prop_assert!(timeline.line_step(step, false) < step);
            prop_assert!(timeline.line_step(step - 1, true) >= step);
            if step > timeline.base_cells() {
                let line = |step| timeline.line_of(timeline.cell_at(step));
                let end = timeline.line_step(step - 1, true);
                prop_assert!(end == timeline.cells() || line(end + 1) > line(step));
            }
            shown.insert(cell);
        }
        prop_assert_eq!(shown, problem.cells().collect());
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn damerau_is_the_cheapest_rewriting_whenever_it_accepts_the_weights(
        x in "[abc]{0,4}", y in "[abc]{0,4}", costs in prop::array::uniform4(1i64..5),
    ) {
        let [substitute, delete, insert, transpose] = costs.map(Cost::whole);
        let weights = Weights { matched: Cost::ZERO, substitute, delete, insert, transpose };
        match standard(EDIT, &x, &y).under(DAMERAU, weights) {
            Ok(problem) => prop_assert_eq!(filled(&problem).result(), brute_force::cheapest_rewriting(&x, &y, weights)),
            Err(_) => prop_assert!(2 * costs[3] < costs[1] + costs[2]),
        }
    }
}

#[test]
fn when_every_path_ties_the_count_is_a_delannoy_number() {
    let weights = Weights { substitute: Cost::whole(2), ..Weights::standard(Family::Costs) };
    let problem = standard(EDIT, &"a".repeat(40), &"b".repeat(40)).under(EDIT, weights).unwrap();
    // The central Delannoy numbers obey n D(n) = 3(2n-1) D(n-1) - (n-1) D(n-2).
    let (mut before, mut last) = (IBig::from(1), IBig::from(3));
    for n in 2..=40 {
        (before, last) = (last.clone(), (last * 3 * (2 * n - 1) - before * (n - 1)) / n);
    }
    assert!(last > u64::MAX.into());
    assert_eq!(count(&traced(&problem)), last);
}

#[test]
fn long_work_can_be_stopped() {
    let (problem, progress) = (standard(EDIT, "ab", "ba"), Progress::default());
    progress.stop();
    assert_eq!(Table::fill(problem.clone(), &progress).err(), Some(Error::Interrupted));
    assert_eq!(traced(&problem).count_alignments(&progress), Err(Interrupted));
}
