//! A table as a student might save it.

use super::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FileKind {
    Csv,
    /// With decimal commas.
    Semicolons,
    Tabs,
    Markdown,
    Ragged,
    Aligned,
    Boxed,
    Latex,
    Python,
    Numpy,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Indices {
    None,
    From(usize),
    /// `[1,]` and `[,1]`
    R,
}

#[derive(Clone, Debug)]
pub struct Style {
    pub kind: FileKind,
    /// The strings stand round the table, with this for the empty one.
    pub headings: Option<&'static str>,
    pub indices: Indices,
    pub is_transposed: bool,
    pub is_upward: bool,
    pub has_title: bool,
    pub is_double_spaced: bool,
}

pub const PLAIN: Style = Style {
    kind: FileKind::Csv,
    headings: Some("#"),
    indices: Indices::None,
    is_transposed: false,
    is_upward: false,
    has_title: false,
    is_double_spaced: false,
};

pub fn any_style() -> impl Strategy<Value = Style> {
    use FileKind::*;
    let kinds = vec![Csv, Semicolons, Tabs, Markdown, Ragged, Aligned, Boxed, Latex, Python, Numpy];
    let headings = prop::option::weighted(0.6, prop::sample::select(vec!["#", "ε", "-", ""]));
    let indices =
        vec![Indices::None, Indices::None, Indices::From(0), Indices::From(1), Indices::R];
    let parts =
        (prop::sample::select(kinds), headings, prop::sample::select(indices), any::<[bool; 4]>());
    parts.prop_map(|(kind, headings, indices, switches)| {
        let [is_transposed, is_upward, has_title, is_double_spaced] = switches;
        let is_list = matches!(kind, Python | Numpy);
        let indices = match indices {
            Indices::R if is_upward || !matches!(kind, Ragged | Aligned) => Indices::None,
            _ if is_list => Indices::None,
            indices => indices,
        };
        let headings = headings.filter(|_| !is_list);
        Style { kind, headings, indices, is_transposed, is_upward, has_title, is_double_spaced }
    })
}

impl Style {
    fn fields(&self, problem: &Problem, value: &dyn Fn(Cell) -> Option<Cost>) -> Vec<Vec<String>> {
        use FileKind::*;
        let blank =
            if matches!(self.kind, Ragged | Aligned | Python | Numpy) { "None" } else { "" };
        let mark = if self.kind == Semicolons { "," } else { "." };
        let written =
            |cell| value(cell).map_or(blank.into(), |it| it.to_string().replace('.', mark));
        let margin = |symbols: &crate::engine::Symbols, at: usize, r_index: String| {
            let index = match self.indices {
                Indices::None => None,
                Indices::From(first) => Some((first + at).to_string()),
                Indices::R => Some(r_index),
            };
            let label =
                |empty: &str| if at == 0 { empty.into() } else { symbols.at(at).to_uppercase() };
            Vec::from_iter(index.into_iter().chain(self.headings.map(label)))
        };
        let [down, across] = match self.is_transposed {
            true => [problem.y(), problem.x()],
            false => [problem.x(), problem.y()],
        };
        let tops =
            Vec::from_iter((0..=across.len()).map(|j| margin(across, j, format!("[,{}]", j + 1))));
        let depth = tops[0].len();
        let mut rows = Vec::new();
        for level in 0..depth {
            let headings = tops.iter().map(|top| top[level].clone());
            rows.push(vec![String::new(); depth].into_iter().chain(headings).collect());
        }
        for i in 0..=down.len() {
            let cell = |j| if self.is_transposed { Cell::new(j, i) } else { Cell::new(i, j) };
            let mut row = margin(down, i, format!("[{},]", i + 1));
            row.extend((0..=across.len()).map(|j| written(cell(j))));
            rows.push(row);
        }
        if self.is_upward {
            rows.reverse();
        }
        rows
    }

    pub fn save(&self, problem: &Problem, value: &dyn Fn(Cell) -> Option<Cost>) -> String {
        let rows = self.fields(problem, value);
        let each =
            |row: &[String], write: fn(&String) -> String| Vec::from_iter(row.iter().map(write));
        let line = |row: &Vec<String>| match self.kind {
            FileKind::Csv => row.join(","),
            FileKind::Semicolons => row.join(";"),
            FileKind::Tabs => row.join("\t"),
            FileKind::Markdown => format!("| {} |", row.join(" | ")),
            FileKind::Ragged => row.join(" ").trim().into(),
            FileKind::Aligned => each(row, |field| format!("{field:>7}")).concat(),
            FileKind::Boxed => {
                format!("│{}│\n├───┼───┤", each(row, |it| format!("{it:^5}")).join("│"))
            }
            FileKind::Latex => {
                let bold =
                    each(row, |field| format!("$\\mathbf{{{}}}$", field.replace('#', "\\#")));
                format!("{} \\\\ \\hline", bold.join(" & "))
            }
            FileKind::Python => format!("[{}],", row.join(", ")),
            FileKind::Numpy => format!(" [{}]", row.join(" ")),
        };
        let spacing = if self.is_double_spaced { "\n\n" } else { "\n" };
        let body = Vec::from_iter(rows.iter().map(line)).join(spacing);
        let title = if self.has_title { "Homework 2\n\n" } else { "" };
        match self.kind {
            FileKind::Latex => {
                format!("{title}\\begin{{tabular}}{{c|c}}\n{body}\n\\end{{tabular}}")
            }
            FileKind::Numpy => format!("{title}[{}]", body.trim()),
            _ => format!("{title}{body}"),
        }
    }

    pub fn save_right(&self, line: &str) -> String {
        let walk = walk(line);
        self.save(walk.problem(), &|cell| walk.table().get(cell))
    }
}
