//! The elements of a web page that are open, where end tags may be left out.

use super::look::Look;

/// These have no content, and so no end tag.
const EMPTY: &[&str] =
    &["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "wbr"];
/// Past this depth the outermost is forgotten, so that tags that are never closed cost no time.
const DEEPEST: usize = 100;

pub struct OpenTag {
    pub name: String,
    /// Its own, with that of all the elements round it.
    pub look: Look,
    /// How many elements have started directly inside it.
    pub children: usize,
}

/// The outermost first.
#[derive(Default)]
pub struct OpenTags(Vec<OpenTag>);

impl OpenTags {
    pub fn innermost(&self) -> Option<&OpenTag> {
        self.0.last()
    }

    pub fn look(&self) -> Look {
        self.innermost().map(|it| it.look).unwrap_or_default()
    }

    /// Closes what a start tag ends: in `<td><s>1<td>2`, the 2 is in no `<s>`.
    pub fn close_before(&mut self, name: &str) {
        let parents: &[&str] = match name {
            "td" | "th" => &["tr", "table"],
            "tr" => &["thead", "tbody", "tfoot", "table"],
            "thead" | "tbody" | "tfoot" => &["table"],
            "li" => &["ul", "ol"],
            _ => &[],
        };
        if let Some(place) = self.0.iter().rposition(|it| parents.contains(&&*it.name)) {
            self.0.truncate(place + 1);
        }
        if ["p", "div", "pre", "table"].contains(&name) {
            self.0.pop_if(|it| it.name == "p");
        }
    }

    pub fn open(&mut self, name: &str, look: Look) {
        if EMPTY.contains(&name) {
            return;
        }
        if let Some(parent) = self.0.last_mut() {
            parent.children += 1;
        }
        if self.0.len() == DEEPEST {
            self.0.remove(0);
        }
        self.0.push(OpenTag { name: name.into(), look, children: 0 });
    }

    /// Closes the element and all that is still open inside it. Gives its look, if it was open.
    pub fn close(&mut self, name: &str) -> Option<Look> {
        let place = self.0.iter().rposition(|it| it.name == name)?;
        self.0.drain(place..).next().map(|it| it.look)
    }
}
