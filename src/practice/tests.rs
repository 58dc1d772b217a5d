//! Mistakes are planted by a recurrence written again here, and must be found.

use proptest::prelude::*;

use super::reading::Unreadable;
use super::*;
use crate::engine::recurrences::{self, EDIT, LCS, OSA};
use crate::engine::tests::{any_problem, filled, seeded, standard};
use crate::engine::{
    Border, Cell, Choice, Cost, Family, Goal, Problem, Question, Settings, Table, Weights,
};

type Values = Vec<Vec<Cost>>;

/// One cell, worked with a slip or without. `None` where the slip has no meaning.
fn worked(
    problem: &Problem,
    values: &Values,
    Cell { i, j }: Cell,
    slip: Option<Slip>,
) -> Option<Cost> {
    let (recurrence, mut weights) = (problem.recurrence, problem.weights);
    if slip == Some(Slip::DroppedSign) {
        return worked(problem, values, Cell { i, j }, None).map(Cost::abs);
    }
    if slip == Some(Slip::SwappedGaps) {
        (weights.insert, weights.delete) = (weights.delete, weights.insert);
    }
    if i == 0 || j == 0 {
        let (border, gap) = if i == 0 {
            (recurrence.row_zero, weights.insert)
        } else {
            (recurrence.column_zero, weights.delete)
        };
        let previous = if i + j == 0 {
            return slip.is_none().then_some(Cost::ZERO);
        } else {
            values[i.max(1) - 1][j.max(1) - 1]
        };
        return match (slip, border) {
            (None | Some(Slip::SwappedGaps), Border::Charged)
            | (Some(Slip::ChargedBorder), Border::Free) => Some(previous + gap),
            (None, _) | (Some(Slip::ZeroBorder), Border::Charged) => Some(Cost::ZERO),
            (Some(Slip::UnitBorder), Border::Charged) => Some(Cost::ONE * (i + j)),
            _ => None,
        };
    }
    let equal = problem.x().at(i) == problem.y().at(j);
    let (diagonal, up, left) = (values[i - 1][j - 1], values[i - 1][j], values[i][j - 1]);
    if recurrence.family == Family::Lengths {
        return match (slip, recurrence.question, equal) {
            (None, _, true) | (Some(Slip::FreeMismatch), _, false) => Some(diagonal + Cost::ONE),
            (Some(Slip::ForgotCost), _, true) => Some(diagonal),
            (None, Question::Subsequence, _)
            | (Some(Slip::SubsequenceRule), Question::Substring, false) => Some(up.max(left)),
            (None, ..) | (Some(Slip::SubstringRule), Question::Subsequence, false) => {
                Some(Cost::ZERO)
            }
            _ => None,
        };
    }
    let pair = match slip {
        Some(Slip::ChargedMatch) => weights.substitute,
        Some(Slip::FreeMismatch) => weights.matched,
        _ => {
            if equal {
                weights.matched
            } else {
                weights.substitute
            }
        }
    };
    let mut totals = vec![diagonal + pair, up + weights.delete, left + weights.insert];
    let (x, y) = (problem.x(), problem.y());
    let swaps = recurrence == OSA
        && i > 1
        && j > 1
        && !equal
        && x.at(i - 1) == y.at(j)
        && x.at(i) == y.at(j - 1);
    let swap = (swaps && slip != Some(Slip::MissedSwap)).then(|| values[i - 2][j - 2]);
    totals.extend(swap.map(|source| source + weights.transpose));
    match slip {
        Some(Slip::MissedSwap) => {}
        Some(Slip::ForgotCost) => totals = [diagonal, up, left].into_iter().chain(swap).collect(),
        Some(Slip::LosingNeighbour) => return Some(totals[(i + j) % 3]),
        None
        | Some(
            Slip::ChargedMatch
            | Slip::FreeMismatch
            | Slip::SwappedGaps
            | Slip::OppositeGoal
            | Slip::ForgotFloor,
        ) => {}
        _ => return None,
    }
    totals.extend(
        (recurrence.question == Question::LocalScore && slip != Some(Slip::ForgotFloor))
            .then_some(Cost::ZERO),
    );
    totals.sort();
    if (recurrence.goal == Goal::Min) != (slip == Some(Slip::OppositeGoal)) {
        totals.first()
    } else {
        totals.last()
    }
    .copied()
}

/// The student slips once, and works everything else correctly from their own numbers.
fn with_slip(problem: &Problem, place: Cell, slip: Slip) -> Option<Vec<Option<Cost>>> {
    let corner = problem.corner();
    let mut values = vec![vec![Cost::ZERO; corner.j + 1]; corner.i + 1];
    for cell in problem.cells() {
        let due = worked(problem, &values, cell, None)?;
        values[cell.i][cell.j] = if cell == place {
            worked(problem, &values, cell, Some(slip)).filter(|&given| given != due)?
        } else {
            due
        };
    }
    Some(values.concat().into_iter().map(Some).collect())
}

fn plantable() -> impl Strategy<Value = Problem> {
    let names = ["edit", "osa", "search", "lcs", "substring", "global", "local"];
    (prop::sample::select(names.to_vec()), "[abc]{2,5}", "[abc]{2,5}", [1..4i64, 1..4, 1..4])
        .prop_map(|(name, x, y, sizes)| {
            let mut settings = Settings::standard(Choice::named(name).unwrap());
            let sign = if settings.recurrence.family == Family::Scores { -1 } else { 1 };
            let [substitute, delete, insert] = sizes.map(|size| Cost::whole(sign * size));
            if settings.recurrence.family != Family::Lengths {
                settings.weights = Weights { substitute, delete, insert, ..settings.weights };
            }
            Problem::new(&x, &y, &settings).unwrap()
        })
}

#[test]
fn each_kind_of_mistake_is_found_at_its_cell() {
    let planted = std::cell::RefCell::new(std::collections::BTreeSet::new());
    proptest!(seeded(150), |(problem in plantable())| {
        let table = filled(&problem);
        for (cell, &slip) in problem.cells().flat_map(|cell| Slip::all().iter().map(move |slip| (cell, slip))) {
            let Some(answers) = with_slip(&problem, cell, slip) else { continue };
            let cells = check::mark(&table, &answers);
            let found = Vec::from_iter(cells.iter().filter(|marked| matches!(marked.verdict, Verdict::Mistake { .. })));
            prop_assert_eq!(Vec::from_iter(found.iter().map(|marked| marked.cell)), [cell], "{:?}", slip);
            let named = matches!(&found[0].verdict, Verdict::Mistake { slips, .. } if slips.contains(&slip));
            prop_assert!(named, "{:?} at {}: {:?}", slip, cell, found[0]);
            planted.borrow_mut().insert(slip);
        }
    });
    assert_eq!(Vec::from_iter(planted.take()), Slip::all());
}

#[test]
fn a_number_that_no_mistake_gives_gets_no_cause() {
    let table = filled(&standard(EDIT, "CARE", "ANTET"));
    let causes = |given| {
        diagnose(table.problem(), Cell::new(2, 1), Cost::whole(given), &|cell| table.value(cell))
    };
    assert_eq!(causes(2), [Slip::ChargedMatch, Slip::LosingNeighbour]);
    assert_eq!(causes(7), []);
}

/// The table as a student might save it. Each bit of `style` is one choice.
fn saved(table: &Table, style: u16) -> String {
    saved_with(table, style, None)
}

/// The same, with 77 in one cell.
fn saved_with(table: &Table, style: u16, spoilt: Option<Cell>) -> String {
    let bit = |place: u16| style >> place & 1 == 1;
    let (problem, corner, layout) = (table.problem(), table.corner(), (style >> 8) % 7);
    let label = |symbols: &crate::engine::Symbols, at| match at {
        0 => ["#", "ε", "-"][usize::from(style) % 3].to_owned(),
        _ => symbols.at(at).to_uppercase(),
    };
    let value = |cell| {
        table
            .get(cell)
            .map_or(if layout >= 4 { "None" } else { "" }.into(), |value| value.to_string())
    };
    let value = |cell| if Some(cell) == spoilt { "77".into() } else { value(cell) };
    let value = |cell| if layout == 1 { value(cell).replace('.', ",") } else { value(cell) };
    let row = |i| {
        [label(problem.x(), i)]
            .into_iter()
            .chain((0..=corner.j).map(|j| value(Cell::new(i, j))))
            .collect()
    };
    let headings =
        [String::new()].into_iter().chain((0..=corner.j).map(|j| label(problem.y(), j))).collect();
    let mut rows: Vec<Vec<String>> =
        [headings].into_iter().chain((0..=corner.i).map(row)).collect();
    if bit(0) {
        rows =
            (0..rows[0].len()).map(|j| rows.iter().map(|row| row[j].clone()).collect()).collect();
    }
    if bit(1) || layout >= 5 {
        rows = rows[1..].iter().map(|row| row[1..].into()).collect();
    }
    if bit(2) {
        rows.reverse();
    }
    let line = |row: &Vec<String>| match layout {
        0..=2 => row.join([",", ";", "\t"][usize::from(layout)]),
        3 => format!("| {} |", row.join(" | ")),
        4 => row.join("  "),
        5 => format!("[{}],", row.join(", ")),
        _ => format!(" [{}]", row.join(" ")),
    };
    let title = if bit(3) { "Homework 2\n\n" } else { "" };
    title.to_owned()
        + &Vec::from_iter(rows.iter().map(line)).join(if bit(4) { "\n\n" } else { "\n" })
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn no_correct_table_is_marked_wrong(problem in any_problem(5), style: u16) {
        let table = filled(&problem);
        let text = saved(&table, style);
        let answers = read_table(&text, &table);
        prop_assert!(answers.is_ok(), "{:?}\n{}", answers, text);
        let marking = Marking::new(&table, &answers.unwrap());
        prop_assert_eq!(marking.count(&Verdict::Right), marking.cells.len(), "\n{}", text);
    }
}

#[test]
fn a_table_for_other_rules_is_recognised() {
    let asked = filled(&standard(EDIT, "ALBERO", "LABBRO"));
    let costly = Weights {
        insert: Cost::whole(2),
        substitute: Cost::from_thousandths(1500),
        ..asked.problem().weights
    };
    for (recurrence, weights) in
        [(EDIT, costly), (OSA, asked.problem().weights), (LCS, Weights::standard(Family::Lengths))]
    {
        let theirs = filled(&asked.problem().under(recurrence, weights).unwrap());
        let variant =
            Marking::new(&asked, &read_table(&saved(&theirs, 0), &asked).unwrap()).variant.unwrap();
        assert_eq!((variant.recurrence, variant.weights), (recurrence, weights));
    }
}

#[test]
fn a_doubtful_layout_is_not_guessed() {
    let table = filled(&standard(EDIT, "ab", "bc"));
    // One mistake as it stands, and one if it is transposed.
    assert_eq!(read_table("0 1 2\n1 1 1\n2 1 2", &table).map(drop), Ok(()));
    assert_eq!(read_table("0 1 2\n1 1 5\n2 1 2", &table), Err(Unreadable::Ambiguous));
    assert_eq!(
        read_table("0 1 2 3\n1 1 2 3", &table),
        Err(Unreadable::NoTable { corner: Cell::new(2, 2) })
    );
    let stray = Unreadable::Stray { line: 3, text: "l".into() };
    assert_eq!(read_table(",#,b,c\n#,0,1,2\na,1,l,2\nb,2,1,2", &table), Err(stray));
}

#[test]
fn a_spoilt_table_is_refused_and_not_taken_for_an_empty_one() {
    let table = filled(&standard(EDIT, "CARE", "ANTET"));
    let whole = saved(&table, 0);
    for text in [
        whole.replacen(",0,", ",#DIV/0!,", 1),
        whole.replace('2', "２"),
        whole.clone() + "\n,10,8,10,14,18,24",
    ] {
        let answers = read_table(&text, &table);
        assert!(answers.is_err(), "{text}");
    }
    assert_eq!(
        read_table(&(whole.clone() + "\nTotal,10,8,10,14,18,24"), &table),
        read_table(&whole, &table)
    );
}

#[test]
fn headings_are_believed() {
    let table = filled(&standard(EDIT, "CARE", "ANTET"));
    let read = |text: String| {
        read_table(&text, &table)
            .map(|answers| Marking::new(&table, &answers).count(&Verdict::Right))
    };
    assert_eq!(
        read(saved(&table, 0).replace("R,3,2,", "R,3,2,2,")),
        Err(Unreadable::RowTooLong { line: 5 })
    );
    for (x, y) in [("MICE", "HOUSE"), ("CARE", "HOUSE"), ("MICE", "ANTET")] {
        assert_eq!(read(saved(&filled(&standard(EDIT, x, y)), 0)), Err(Unreadable::OtherStrings));
    }
    assert_eq!(read(saved(&table, 0) + "\n4"), Ok(30));
}

#[test]
fn empty_cells_and_missing_rows_are_unanswered() {
    let table = filled(&standard(EDIT, "ab", "bc"));
    let marking = Marking::new(&table, &read_table(",#,b,c\n#,0,1,2\na,1,,2", &table).unwrap());
    assert_eq!((marking.count(&Verdict::Right), marking.unanswered()), (5, 4));
}

#[test]
fn exercises_differ_and_each_has_a_match_and_a_tie() {
    for &recurrence in recurrences::ALL {
        let (settings, corner) = (Settings::standard(recurrence), Cell::new(4, 4));
        let material = Material::Symbols(["A", "B", "C"].map(String::from).into());
        let exercises =
            Worksheet { settings, material, corner, blank_percent: 40 }.exercises(30, 7).unwrap();
        assert_eq!(
            std::collections::BTreeSet::from_iter(exercises.iter().map(|e| (&e.x, &e.y))).len(),
            30
        );
        for exercise in exercises {
            let table = filled(&standard(recurrence, &exercise.x, &exercise.y));
            let cells = Vec::from_iter(table.problem().cells());
            let can_tie = !["hamming", "substring"].contains(&recurrence.name);
            assert!(
                table.corner() == corner
                    && cells.iter().any(|&cell| table.problem().equal_at(cell))
            );
            assert_eq!(cells.iter().any(|&cell| table.pointers(cell).len() > 1), can_tie);
            assert_eq!(exercise.blanks.iter().filter(|&&blank| blank).count(), cells.len() * 2 / 5);
        }
    }
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn one_wrong_cell_is_found_in_any_layout_or_the_file_is_refused(
        problem in plantable(),
        style: u16,
        place: prop::sample::Index,
    ) {
        let table = filled(&problem);
        let cell = problem.cells().nth(place.index(problem.area())).unwrap();
        let answers = read_table(&saved_with(&table, style, Some(cell)), &table);
        let has_headings = style & 2 == 0 && (style >> 8) % 7 < 5;
        prop_assert!(answers.is_ok() || (!has_headings && answers == Err(Unreadable::Ambiguous)), "{:?}\n{}", answers, saved_with(&table, style, Some(cell)));
        if let Ok(answers) = answers {
            let found = Vec::from_iter(Marking::new(&table, &answers).mistakes().map(|marked| marked.given));
            prop_assert_eq!(found, [Some(Cost::whole(77))], "\n{}", saved_with(&table, style, Some(cell)));
        }
    }
}
