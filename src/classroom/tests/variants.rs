//! Students' tables of the variants, in the forms that books and programs give them.

use super::*;
use crate::classroom::WorkStatus;
use crate::engine::Value;
use crate::engine::tests::sampled;
use crate::export::Format;
use crate::export::tests::finished;
use crate::step::CellId;
use crate::subjects::Slip;
use crate::subjects::strings::tests::{VARIANTS, walk};

#[test]
fn nothing_round_an_exported_table_is_taken_for_its_cells() {
    let cases = [
        ("lcs", "1000", "010"),
        ("lcs", "10100", "011"),
        ("lcs suffixes=true", "GCT", "TCAAC"),
        ("edit suffixes=true insert=2", "100", "011"),
        ("edit band=2", "2a3e", "12d"),
        ("global gap-open=-3 origin=bottom", "111", "0000"),
        ("global gap-open=-3 origin=bottom", "0000", "111"),
        ("global gap-open=-3 origin=bottom", "bab", "abb"),
        ("global gap-open=-3 free-ends=y-start,y-end", "100", "11100"),
    ];
    for (line, x, y) in sampled(cases, 9) {
        let table = walk(line, x, y);
        for format in [Format::Text, Format::Markdown] {
            assert_eq!(only_entry(&table, &finished(&table, format)).status(), WorkStatus::Right);
        }
    }
}

#[test]
fn a_title_s_first_string_is_no_stated_result() {
    for (algorithm, name) in [("lcs", "Longest common subsequence"), ("edit", "Edit distance")] {
        let table = walk(algorithm, "11", "TG");
        for inputs in [": 11 and TG", ": 11 with TG", ", 11, TG", "; 11; TG"] {
            let text = format!("{name}{inputs}\n{}", finished(&table, Format::Csv));
            assert_eq!(only_entry(&table, &text).status(), WorkStatus::Right, "{text}");
        }
    }
}

#[test]
fn the_mistakes_of_affine_gaps_are_named() {
    // Iy[1,3] = max(M - 4, Ix - 4, Iy - 1) = max(-5 - 4, -9 - 4, -2 - 1), and Iy[1,2] opens from M = 2.
    let table = walk("global gap-open=-4 match=2", "TGGAC", "TGC");
    let value = |cell| table.value(cell);
    let cell = |j| CellId { layer: 2, i: 1, j };
    let causes = |j, given| table.grading().diagnose(cell(j), Value::Whole(given), &value);
    assert_eq!(causes(3, -6), [Slip::ReopenedGap]);
    assert_eq!(causes(2, 1), [Slip::UnopenedGap]);
    assert_eq!(causes(2, -3), [Slip::OpenPlusExtend]);
    assert_eq!(causes(0, 0), [Slip::ImpossibleEnding]);
}

#[test]
fn layers_are_read_in_any_order_and_as_programs_print_them() {
    let table = walk("global gap-open=-4 match=2", "AC", "A");
    let printed = "[[-999, -4], [-999, -8], [-999, -9]]\n[[0, -999], [-999, 2], [-999, -5]]\n[[-inf, -inf], [-4, -8], [-5, -2]]";
    assert_eq!(only_entry(&table, printed).status(), WorkStatus::Right);
    let slipped = only_entry(&table, &printed.replace("-5, -2", "-5, 1"));
    assert_eq!(wrong_cells(&slipped), [CellId { layer: 1, i: 2, j: 1 }]);
}

#[test]
fn a_band_may_have_anything_empty_outside_it() {
    let table = walk("edit band=1", "ABC", "BCA");
    for outside in ["", "inf", "∞", "x", "-", "999"] {
        let text = "0,1,_,_\n1,1,2,_\n_,1,2,3\n_,_,1,2".replace('_', outside);
        assert_eq!(only_entry(&table, &text).status(), WorkStatus::Right, "{text}");
        assert_eq!(
            wrong_cells(&only_entry(&table, &text.replace("2,3", "2,4"))),
            [CellId::new(2, 3)]
        );
    }
}

#[test]
fn a_table_over_prefixes_is_told_from_one_over_suffixes() {
    let set = walk("edit suffixes=true", "CARE", "ANTET");
    let remark = only_entry(&set, &finished(&walk("edit", "CARE", "ANTET"), Format::Csv))
        .remark(Locale::default());
    assert!(remark.starts_with("This is a right table over prefixes"), "{remark}");
    let slipped = only_entry(&set, &finished(&set, Format::Csv).replace("C,4,", "C,5,"));
    assert_eq!(wrong_cells(&slipped), [CellId::ORIGIN]);
}

proptest! {
    #![proptest_config(seeded_or_quick(400, 4))]

    #[test]
    fn each_export_is_marked_right(x in "[ACGT]{3,5}|[01]{3,5}|[ab12]{3,5}", y in "[ACGT]{3,5}|[01]{3,5}|[ab12]{3,5}", line in prop::sample::select(&VARIANTS[..])) {
        let table = walk(line, &x, &y);
        for format in [Format::Text, Format::Csv, Format::Markdown] {
            let text = finished(&table, format);
            let entry = only_entry(&table, &text);
            prop_assert_eq!(entry.status(), WorkStatus::Right, "{}\n{}", text, entry.remark(Locale::default()));
        }
    }
}

/// Gotoh's layers as a student's program prints them, for open -4, extend -1 and match 2.
fn printed_layers(x: &str, y: &str, open: i64, gaps_touch: bool, holds_best: bool) -> [String; 3] {
    const NONE: i64 = -99;
    let (x, y) = (x.as_bytes(), y.as_bytes());
    let blank = vec![vec![NONE; y.len() + 1]; x.len() + 1];
    let [mut m, mut down, mut across] = [blank.clone(), blank.clone(), blank];
    let after_other = |value: i64| if gaps_touch { value + open } else { NONE };
    m[0][0] = 0;
    for i in 0..=x.len() {
        for j in 0..=y.len() {
            if i > 0 {
                let ways = [m[i - 1][j] + open, down[i - 1][j] - 1, after_other(across[i - 1][j])];
                down[i][j] = ways.into_iter().fold(NONE, i64::max);
            }
            if j > 0 {
                let ways = [m[i][j - 1] + open, across[i][j - 1] - 1, after_other(down[i][j - 1])];
                across[i][j] = ways.into_iter().fold(NONE, i64::max);
            }
            if i > 0 && j > 0 {
                let before = m[i - 1][j - 1].max(down[i - 1][j - 1]).max(across[i - 1][j - 1]);
                m[i][j] = before + if x[i - 1] == y[j - 1] { 2 } else { -1 };
            }
            if holds_best {
                m[i][j] = m[i][j].max(down[i][j]).max(across[i][j]);
            }
        }
    }
    [m, down, across].map(|layer| format!("{layer:?}"))
}

const AFFINE: &str = "global gap-open=-4 match=2";

proptest! {
    #![proptest_config(seeded_or_quick(100, 5))]

    #[test]
    fn each_books_form_of_affine_gaps_is_right(x in "[ACG]{2,5}", y in "[ACG]{2,5}", gaps_touch: bool, holds_best: bool, swaps_names: bool) {
        let [m, down, across] = printed_layers(&x, &y, -4, gaps_touch, holds_best);
        let [first, second] = if swaps_names { [across, down] } else { [down, across] };
        let text = format!("M:\n{m}\nIx:\n{first}\nIy:\n{second}");
        let entry = only_entry(&walk(AFFINE, &x, &y), &text);
        prop_assert_eq!(entry.status(), WorkStatus::Right, "{}", text);
        let is_named = entry.remark(Locale::default()).contains("another book's form");
        prop_assert_eq!(is_named, holds_best || !gaps_touch);
    }
}

#[test]
fn a_slip_is_found_in_another_books_form() {
    let [m, down, across] = printed_layers("AC", "AG", -4, false, false);
    let slipped = m.replace("-5, 1]", "-5, 5]");
    assert_ne!(slipped, m);
    let entry = only_entry(&walk(AFFINE, "AC", "AG"), &[slipped, down, across].join("\n"));
    assert_eq!(wrong_cells(&entry), [CellId::new(2, 2)]);
}

#[test]
fn a_table_for_another_variant_is_named_and_no_cell_is_blamed() {
    let blast = printed_layers("GACAT", "GCT", -5, true, false).join("\n");
    let remark = only_entry(&walk(AFFINE, "GACAT", "GCT"), &blast).remark(Locale::default());
    assert!(remark.contains("other costs: gap open -5."), "{remark}");

    let overlap = "global gap=-2 free-ends=x-start,y-end";
    let cases = [
        (overlap, "global gap=-2 free-ends=y-start", "CTCAG CGAGA", "(the start of Y)"),
        (overlap, "global gap=-2", "CTCAG CGAGA", "no free ends"),
        ("edit band=1", "edit", "ABCDE CDEAB", "no band"),
    ];
    for (set, followed, strings, named) in cases {
        let (x, y) = strings.split_once(' ').unwrap();
        let table = walk(followed, x, y);
        let row = |i| {
            Vec::from_iter((0..=y.len()).map(|j| table.value(CellId::new(i, j)).to_string()))
                .join(" ")
        };
        let entry =
            only_entry(&walk(set, x, y), &Vec::from_iter((0..=x.len()).map(row)).join("\n"));
        let remark = entry.remark(Locale::default());
        assert!(remark.contains(named), "{remark}");
        assert!(!entry.work.unwrap().marking.blames_cells());
    }
}

#[test]
fn numbers_outside_a_band_are_remarked_on() {
    let table = walk("edit band=1", "AB", "AB");
    let remark = |text| only_entry(&table, text).remark(Locale::default());
    assert!(remark("0 1 2\n1 0 1\n2 1 0").contains("outside the band"));
    assert_eq!(remark("0 1 0\n1 0 1\n0 1 0"), "The table is right.");
    // M[2,3] = min(2 + 1, 2 + 1), but a 0 above it would give 1.
    let table = walk("edit band=1", "AAA", "BBB");
    let slips =
        table.grading().diagnose(CellId::new(2, 3), Value::Whole(1), &|cell| table.value(cell));
    assert_eq!(slips, [Slip::ZeroOutsideBand]);
}
