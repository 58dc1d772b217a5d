//! A matrix that a file restates as an input looks like a table, and must not be marked as one.

use std::rc::Rc;

use crate::practice::reading::task::Task;
use crate::stepping::NamedInput;

const ELLIPSES: [&str; 2] = ["…", "..."];

fn is_filler(c: char) -> bool {
    c.is_whitespace() || c == '\\'
}

/// The bytes at the start of a text that spell `wanted`, or a start of it that is cut short.
fn spelled(text: &str, wanted: &str) -> Option<usize> {
    let mut rest = wanted;
    for (at, c) in text.char_indices() {
        if rest.is_empty()
            || (rest != wanted && ELLIPSES.iter().any(|it| text[at..].starts_with(it)))
        {
            return Some(at);
        } else if !is_filler(c) {
            rest = rest.strip_prefix(c)?;
        }
    }
    rest.is_empty().then_some(text.len())
}

fn flattened(mut text: &str, input: &NamedInput) -> String {
    let wanted = format!("{}={}", input.name, input.text).replace(is_filler, "");
    let mut flat = String::new();
    while let Some(start) = text.find(&input.name) {
        let length = spelled(&text[start..], &wanted).unwrap_or(input.name.len());
        let stated = &text[start..start + length];
        flat += &text[..start];
        flat += &stated.replace(['[', ']', '\n', '\r'], " ");
        // The later lines keep their numbers.
        flat.extend(stated.matches('\n'));
        text = &text[start + length..];
    }
    flat + text
}

/// With each such matrix on one line, and without its brackets. `None` if there is none.
pub fn with_flat_inputs(text: &str, tasks: &[Rc<Task>]) -> Option<String> {
    let inputs = tasks.iter().flat_map(|task| task.walk.model.inputs());
    let matrices = inputs.filter(|input| input.text.starts_with("[["));
    Some(matrices.fold(text.into(), |text: String, input| flattened(&text, &input)))
        .filter(|flat| flat != text)
}
