//! Double-size lines, on a pseudo-terminal that has them and on one that answers nothing.

use super::pty::{DPSTEP, Session, size};

const ARGUMENTS: [&str; 5] = ["edit", "CARE", "ANTET", "--start", "result"];

fn start(more: &[&str], has_double_size: bool) -> Session {
    let mut session = Session::start(DPSTEP, &[&ARGUMENTS, more].concat(), size(200, 50));
    session.has_double_size = has_double_size;
    session
}

/// Waits until the title stands on `lines` lines, and ends at the column `end`.
fn expect_title(session: &mut Session, lines: usize, end: usize) {
    session.wait_until(|screen| {
        let titles = Vec::from_iter(screen.rows(0, 400).filter(|row| row.contains("Result")));
        let ends_there = |row: &String| row.trim_end().chars().count() == end;
        titles.len() == lines && titles.iter().all(ends_there)
    });
}

#[test]
fn the_size_follows_the_projector_key_and_the_window() {
    let mut session = start(&[], true);
    expect_title(&mut session, 1, 199);
    expect_title(session.send("P"), 2, 99);
    for (columns, rows, lines, end) in [(150, 50, 1, 149), (180, 49, 2, 89)] {
        session.window.as_ref().unwrap().master.resize(size(columns, rows)).unwrap();
        expect_title(&mut session, lines, end);
    }
    expect_title(session.send("P"), 1, 179);
}

#[test]
fn a_click_finds_the_doubled_cell() {
    let mut session = start(&["--projector"], true);
    session.expect("4 E").expect("optimal alignments");
    let rows = Vec::from_iter(session.parser.screen().rows(0, 100));
    let y = rows.iter().position(|row| row.starts_with(" 4 E")).unwrap();
    let x = 4 + rows[y][4..].find('4').unwrap();
    session.send(&format!("\x1b[<0;{};{}M", 2 * x + 2, y + 2)).expect("M[4,0]");
}

#[test]
fn a_terminal_that_does_not_answer_keeps_its_size_and_its_keys() {
    let mut session = start(&["--projector"], false);
    expect_title(&mut session, 1, 199);
    session.expect("Ctrl-+").send("]").expect("2 of");
}

#[test]
fn a_terminal_that_reports_no_size_gets_a_usable_one() {
    let script = "stty rows 0 cols 0; $DPSTEP edit CARE ANTET";
    Session::start("sh", &["-c", script], size(80, 24)).expect("M[i,j] = min of").expect("q quit");
}
