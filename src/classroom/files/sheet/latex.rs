//! LaTeX tables as plain lines, with tabs between the cells.

use std::borrow::Cow;
use std::iter::Peekable;
use std::str::Chars;

use itertools::Itertools;

use super::SheetLine;

const ROW_END: &str = "\\\\";

/// How many of a command's first arguments are formatting, and are not printed.
fn hidden_arguments(command: &str) -> usize {
    match command {
        "multicolumn" | "multirow" | "rule" | "diagbox" | "backslashbox" | "fcolorbox"
        | "newcommand" | "renewcommand" | "setlength" | "begin" => 2,
        "cellcolor" | "rowcolor" | "color" | "textcolor" | "colorbox" | "cline" | "cmidrule"
        | "hhline" | "tikzmark" | "tikzmarknode" | "phantom" | "hspace" | "vspace" | "label"
        | "raisebox" | "scalebox" | "rotatebox" | "usepackage" | "documentclass" | "end" => 1,
        _ => 0,
    }
}

/// What a command prints, if that is more than its argument.
fn printed(command: &str) -> &str {
    match command {
        "epsilon" | "varepsilon" => "ε",
        "lambda" => "λ",
        "emptyset" | "varnothing" => "∅",
        "textminus" => "-",
        "cdot" => "·",
        "times" => "×",
        "infty" | "infin" => "∞",
        "inf" => "inf",
        "pi" | "Pi" => "π",
        "checkmark" => "✓",
        "min" | "max" => command,
        "to" | "rightarrow" => "→",
        "quad" | "qquad" => " ",
        _ if command.ends_with("arrow") => "↖",
        _ => "",
    }
}

/// Skips a group, with any groups inside it, if one comes next.
fn skip_group(chars: &mut Peekable<Chars>, open: char, close: char) {
    let mut depth = usize::from(chars.next_if_eq(&open).is_some());
    while depth > 0
        && let Some(c) = chars.next()
    {
        depth = depth + usize::from(c == open) - usize::from(c == close);
    }
}

/// Reads a command after its backslash.
fn command(chars: &mut Peekable<Chars>, plain: &mut String) {
    let name = String::from_iter(std::iter::from_fn(|| chars.next_if(char::is_ascii_alphabetic)));
    if name.is_empty() {
        // An escaped character stands for itself, and the rest are spaces.
        plain.extend(chars.next().map(|c| if "#&%$_{}".contains(c) { c } else { ' ' }));
        return;
    }
    for _ in 0..hidden_arguments(&name) {
        skip_group(chars, '(', ')');
        skip_group(chars, '[', ']');
        skip_group(chars, '{', '}');
    }
    plain.push_str(printed(&name));
}

fn plain(latex: &str) -> String {
    let mut plain = String::new();
    let mut chars = latex.chars().peekable();
    while let Some(c) = chars.next() {
        match c {
            '\\' => command(&mut chars, &mut plain),
            '&' => plain.push('\t'),
            '$' | '{' | '}' => {}
            '~' | '^' | '_' | '\t' => plain.push(' '),
            _ => plain.push(c),
        }
    }
    let cells = plain.split('\t').map(|cell| if cell.trim() == "--" { "-" } else { cell.trim() });
    Vec::from_iter(cells).join("\t")
}

/// A cell of Markdown may be a formula, such as `$\infty$` or `$\mathbf{3}$`.
pub fn inline_math(text: &str) -> Cow<'_, str> {
    let has_command = text.split('\\').skip(1).any(|rest| rest.starts_with(char::is_alphabetic));
    let is_formula = text.contains('$') || text.trim_start_matches('-').starts_with('\\');
    if has_command && is_formula && text.len() > 2 { plain(text).into() } else { text.into() }
}

/// Gives each `\begin` and `\end` a line of its own, since a matrix may share one with its name.
fn split_at_environments(line: &SheetLine) -> Vec<SheetLine> {
    let text = without_comment(&line.text);
    let starts = ["\\begin{", "\\end{"].into_iter().flat_map(|it| text.match_indices(it));
    let cuts = starts.map(|(at, _)| at).filter(|&at| !text[..at].trim().is_empty()).sorted();
    let cuts = [0].into_iter().chain(cuts).chain([text.len()]).tuple_windows();
    // A line that is only a comment parts no rows.
    let is_comment = !line.is_blank() && text.trim().is_empty();
    let pieces = cuts.map(|(start, end)| SheetLine::new(line.number, &text[start..end]));
    pieces.filter(|_| !is_comment).collect()
}

fn without_comment(text: &str) -> &str {
    let comment = text.match_indices('%').find(|(at, _)| !text[..*at].ends_with('\\'));
    &text[..comment.map_or(text.len(), |(at, _)| at)]
}

/// Without the `[2pt]` that may follow a row's end.
fn without_spacing(text: &str) -> &str {
    text.strip_prefix('[').and_then(|rest| rest.split_once(']')).map_or(text, |(_, rest)| rest)
}

/// Rewrites LaTeX as one line a row. In the source, a row may span lines or share one.
pub fn to_plain_lines(lines: Vec<SheetLine>) -> Vec<SheetLine> {
    let has = |sign: &str| lines.iter().any(|line| line.text.contains(sign));
    if !has(ROW_END) || !(has("&") || has("\\begin{")) {
        return lines;
    }
    let mut rows = Vec::new();
    let mut open: Option<SheetLine> = None;
    for line in lines.iter().flat_map(split_at_environments) {
        let text = &line.text;
        let parts_tables = line.is_blank() || text.contains("\\begin{") || text.contains("\\end{");
        if parts_tables {
            rows.extend(open.take());
        }
        if text.contains("\\end{") {
            rows.push(SheetLine::new(line.number, ""));
        }
        let pieces = Vec::from_iter(text.split(ROW_END).map(without_spacing).map(plain));
        for (place, piece) in pieces.iter().enumerate() {
            let row = open.get_or_insert_with(|| SheetLine::new(line.number, ""));
            row.text += piece;
            let runs_on = place + 1 == pieces.len() && row.text.contains('\t');
            if !runs_on {
                rows.extend(open.take().filter(|row| !row.is_blank()));
            }
        }
        if line.is_blank() {
            rows.push(SheetLine::new(line.number, ""));
        }
    }
    rows.extend(open);
    rows
}
