//! A weight for each pair of symbols, in the NCBI layout or from a spreadsheet.

use super::sheet::number;
use super::{Cause, Error, Row, Separator};
use crate::engine::{Cost, CostError, PairMatrix};

/// Programs and spreadsheets may write a weight with an exponent.
fn weight(text: &str) -> Result<Cost, CostError> {
    let plain = number(text).filter(|_| text.contains(['e', 'E'])).map(|cost| cost.to_string());
    Cost::parse_weight(plain.as_deref().unwrap_or(text))
}

pub fn parse_matrix(text: &str) -> Result<PairMatrix, Error> {
    let numbers = |row: &Row| row.filled().skip(1).filter(|f| number(f).is_some()).count();
    let readings = Separator::found_in(text).map(|separator| {
        let mut rows = separator.rows(text);
        // In a spreadsheet a lone "#" may be a label; only the NCBI layout has comments.
        let comment = |first: &str| {
            first.starts_with('#') && (separator == Separator::Spaces || first != "#")
        };
        rows.retain(|row| row.filled().next().is_some_and(|first| !comment(first)));
        rows
    });
    let rows = readings
        .min_by_key(|rows| std::cmp::Reverse(rows.iter().map(numbers).sum::<usize>()))
        .unwrap_or_default();

    // The header stands just above the first row that is mostly numbers; a title may precede it.
    let is_data = |row: &Row| numbers(row) > 0 && numbers(row) * 2 + 1 >= row.filled().count();
    let heads = |header: &Row, row: &Row| {
        is_data(row) && header.filled().count() + 1 >= row.filled().count()
    };
    let top = rows.windows(2).position(|pair| heads(&pair[0], &pair[1])).ok_or(Cause::NoMatrix)?;
    let (header, body) = (&rows[top], &rows[top + 1..]);
    if rows[..top].iter().any(|row| is_data(row) && numbers(row) > 1) {
        return Err(Cause::NoMatrix.into());
    }
    let width = body.iter().map(|row| row.filled().count() - 1).max().unwrap_or(0);
    let mut columns: Vec<String> = header.filled().map(String::from).collect();
    if columns.len() == width + 1 {
        // The corner has a caption.
        columns.remove(0);
    }

    let mut matrix = PairMatrix { rows: Vec::new(), columns, weights: Vec::new() };
    for row in body {
        let mut fields = row.filled();
        matrix.rows.extend(fields.next().map(String::from));
        let (found, expected) = (row.filled().count() - 1, matrix.columns.len());
        if found != expected {
            return Err(Cause::MatrixRowLength { found, expected }.on_line(row.line));
        }
        for text in fields {
            let refusal = |why| Cause::BadNumber { text: text.into(), why }.on_line(row.line);
            matrix.weights.push(weight(text).map_err(refusal)?);
        }
    }
    Ok(matrix)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_layout_gives_the_same_matrix() {
        let expected = PairMatrix {
            rows: vec!["A".into(), "C".into()],
            columns: vec!["A".into(), "C".into()],
            weights: [2000, -500, -1000, 3000].map(Cost::from_thousandths).to_vec(),
        };
        for text in [
            "# scores, 2 by 2\n   A  C\nA  2 -0.5\nC -1  3",
            ",A,C\nA,2,-0.5\nC,-1,3",
            "```csv\n,A,C\nA,2.0e+00,-5.0E-01\nC,-1,3\n```",
            "x/y,A,C,\nA, 2, -0.5,\n,,,\nC, -1, 3,",
            "My scores;;\n;;\n;A;C\nA;2;-0,5\nC;-1;3",
            "\"\",\"A\",\"C\"\n\"A\",\"2\",\"-0,5\"\n\"C\",\"−1\",\"3\"",
            "|   | A | C |\n|---|---|---|\n| A | 2 | -0.5 |\n| C | -1 | 3 |",
        ] {
            assert_eq!(parse_matrix(text).unwrap(), expected, "{text}");
        }
    }

    #[test]
    fn digits_can_be_symbols() {
        let matrix = parse_matrix("  0 1\n0 0 4\n1 2 0").unwrap();
        assert_eq!((matrix.columns.concat(), matrix.weights[1]), ("01".into(), Cost::whole(4)));
    }

    #[test]
    fn a_mistake_gets_its_line() {
        let error = |text| parse_matrix(text).unwrap_err();
        assert_eq!(error("A C\nA 1 2\nC 1").line, Some(3));
        assert_eq!(error("A C\nA 1 x\nC 1 2").line, Some(2));
        assert!(matches!(error("just words").cause, Cause::NoMatrix));
    }
}
