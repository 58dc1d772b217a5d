//! Draws `screenshots/` from the real program, and fails when a picture there is stale.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::time::Duration;

use super::pty::{DPSTEP, Session, size};
use super::{printed, words};

const CELL_WIDTH: usize = 10;
const CELL_HEIGHT: usize = 20;
const MARGIN: usize = 10;
const TEXT: u8 = 253;
const GROUND: u8 = 234;
/// By their lit quarters, as bits from the top left to the bottom right.
const BLOCKS: &str = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";

fn hex(colour: vt100::Color, usual: u8) -> String {
    let index = if let vt100::Color::Idx(index) = colour { index } else { usual };
    let level = |step: u8| if step == 0 { 0 } else { 55 + 40 * step };
    let rgb = if index >= 232 {
        [8 + 10 * (index - 232); 3]
    } else {
        [36, 6, 1].map(|unit| level((index - 16) / unit % 6))
    };
    format!("#{:02x}{:02x}{:02x}", rgb[0], rgb[1], rgb[2])
}

/// Each character has its own place, and blocks are rectangles, so any font keeps the columns.
fn svg(screen: &vt100::Screen) -> String {
    let (rows, columns) = (screen.size().0.get(), screen.size().1.get());
    let page = hex(screen.cell(0, 0).unwrap().bgcolor(), GROUND);
    // Each colour is one path, and all grounds lie under all ink.
    let [mut grounds, mut inks] = [(); 2].map(|()| BTreeMap::<String, String>::new());
    let mut letters = String::new();
    for row in 0..rows {
        let (y, mut spans) = (MARGIN + usize::from(row) * CELL_HEIGHT, String::new());
        for (x, cell) in (0..columns).map(|column| {
            (MARGIN + usize::from(column) * CELL_WIDTH, screen.cell(row, column).unwrap())
        }) {
            let mut colours = [hex(cell.fgcolor(), TEXT), hex(cell.bgcolor(), GROUND)];
            colours.rotate_left(cell.inverse().into());
            let [ink, ground] = colours;
            let rectangle = |left: usize, top: usize, width: usize, height: usize| {
                format!("M{} {}h{width}v{height}h-{width}z", x + left, y + top)
            };
            if ground != page {
                *grounds.entry(ground).or_default() += &rectangle(0, 0, CELL_WIDTH, CELL_HEIGHT);
            }
            let mut fill = |left, top, width, height| {
                *inks.entry(ink.clone()).or_default() += &rectangle(left, top, width, height);
            };
            let half = CELL_HEIGHT / 2;
            match cell.contents() {
                "" | " " => {}
                block
                    if let Some(quarters) = BLOCKS.chars().position(|it| block.starts_with(it)) =>
                {
                    for quarter in (0..4).filter(|quarter| quarters >> quarter & 1 == 1) {
                        fill(
                            quarter % 2 * CELL_WIDTH / 2,
                            quarter / 2 * half,
                            CELL_WIDTH / 2,
                            half,
                        );
                    }
                }
                "│" => fill(CELL_WIDTH / 2, 0, 1, CELL_HEIGHT),
                "─" => fill(0, half, CELL_WIDTH, 1),
                "━" => fill(0, half - 1, CELL_WIDTH, 3),
                symbol => {
                    let (symbol, class) = (
                        symbol.replace('&', "&amp;").replace('<', "&lt;"),
                        if cell.bold() { " class=\"b\"" } else { "" },
                    );
                    write!(
                        spans,
                        "<tspan x=\"{x}\" y=\"{}\" fill=\"{ink}\"{class}>{symbol}</tspan>",
                        y + 15
                    )
                    .unwrap();
                }
            }
        }
        writeln!(letters, "<text>{spans}</text>").unwrap();
    }
    let boxes = String::from_iter(grounds.iter().chain(&inks).map(|(colour, path)| {
        format!("<path fill=\"{colour}\" shape-rendering=\"crispEdges\" d=\"{path}\"/>\n")
    }));
    let (width, height) = (
        usize::from(columns) * CELL_WIDTH + 2 * MARGIN,
        usize::from(rows) * CELL_HEIGHT + 2 * MARGIN,
    );
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
        font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\" font-size=\"16.5\">\n<style>.b{{font-weight:bold}}</style>\n\
        <rect width=\"{width}\" height=\"{height}\" rx=\"8\" fill=\"{page}\"/>\n{boxes}{letters}</svg>\n"
    )
}

/// The screen after the keys, once it shows `sign` and has stopped changing.
fn shot(line: &str, columns: u16, rows: u16, keys: &str, sign: &str) -> String {
    let mut session = Session::start(DPSTEP, &words(line), size(columns, rows));
    session.wait_until(|screen| {
        ["Start", "Quiz", "The problem"].iter().any(|status| screen.contents().contains(status))
    });
    session.send(keys).expect(sign);
    while session.receive(Duration::from_millis(300)).is_some() {}
    svg(session.parser.screen())
}

#[test]
fn the_pictures_show_the_program_as_it_is() {
    let fill = "l".repeat(34);
    let lesson = "lesson albero-labbro --start start";
    let dark =
        |line: &str, keys: &str, sign| shot(&format!("{line} --theme dark"), 80, 24, keys, sign);
    let bands = "edit thequickbrownfox aquickbrowndog --band 4";
    let pictures = [
        ("fill", dark(lesson, &fill, "turn ALBE into LAB")),
        ("projector", shot(&format!("{lesson} --projector"), 100, 25, &fill, "34/49")),
        ("why", dark("edit ALBERO LABBRO --view why", &fill, "34/49")),
        ("overview", dark(bands, "\x1b[Fv", "● path")),
        ("quiz", dark("edit CARE ANTET --step 15 --quiz", "2\rhh", "+ 0 = ?")),
        ("recursion", dark("lesson casa-chiese", &"l".repeat(36), "1933")),
        ("spelling", dark("lesson spelling --example 2", &"l".repeat(15), "15/")),
        ("edit", printed(&words("edit CARE ANTET --format svg"), 0)),
        ("lcs", printed(&words("lcs ACTA CATGA --format svg"), 0)),
        ("search", printed(&words("search CAT SCOTCH --format svg"), 0)),
    ];
    for (name, picture) in pictures {
        let path = format!("{}/screenshots/{name}.svg", env!("CARGO_MANIFEST_DIR"));
        if std::env::var_os("UPDATE_SCREENSHOTS").is_some() {
            std::fs::write(&path, &picture).unwrap();
        }
        let is_current = std::fs::read_to_string(&path).is_ok_and(|stored| stored == picture);
        assert!(
            is_current,
            "{name}.svg is stale. Run: UPDATE_SCREENSHOTS=1 cargo test screenshots"
        );
    }
}
