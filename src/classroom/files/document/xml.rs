//! Goes through the XML of an office document.

use quick_xml::Reader;
use quick_xml::escape::{resolve_xml_entity, unescape};
use quick_xml::events::{BytesStart, Event};

use super::archive::damaged;
use crate::classroom::files::{Cause, Error};

/// No real document nests its elements deeper.
const DEEPEST: usize = 1000;

/// Elements are named with their usual prefix, as in `w:tbl`.
pub enum Markup<'m> {
    Start(Element<'m>),
    End(&'m str),
    Text(&'m str),
}

pub struct Element<'m>(&'m BytesStart<'m>);

impl Element<'_> {
    pub fn name(&self) -> &str {
        self.0.name().0
    }

    /// Without any prefix. Some programs write Excel's `row` as `x:row`.
    pub fn local_name(&self) -> &str {
        self.name().rsplit(':').next().unwrap_or_default()
    }

    pub fn attribute(&self, name: &str) -> Option<String> {
        let written = self.0.try_get_attribute(name).ok()??.value;
        Some(unescape(&written).map_or(written.to_string(), String::from))
    }

    /// An attribute that counts something. It is 1 if it is left out.
    pub fn count(&self, name: &str) -> usize {
        self.attribute(name).map_or(1, |value| value.parse().unwrap_or(usize::MAX))
    }
}

pub fn visit_all(
    xml: &str,
    mut visit: impl FnMut(Markup) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut reader = Reader::from_str(xml);
    reader.config_mut().expand_empty_elements = true;
    let mut depth: usize = 0;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(_) if depth == DEEPEST => return Err(Cause::Damaged.into()),
            Event::Start(start) => {
                depth += 1;
                visit(Markup::Start(Element(&start)))?;
            }
            Event::End(end) => {
                depth = depth.saturating_sub(1);
                visit(Markup::End(end.name().0))?;
            }
            Event::Text(text) => visit(Markup::Text(&text))?,
            Event::CData(text) => visit(Markup::Text(&text))?,
            Event::GeneralRef(name) => {
                let named = resolve_xml_entity(&name).map(String::from);
                let numbered = name.resolve_char_ref().map_err(damaged)?.map(String::from);
                visit(Markup::Text(&named.or(numbered).unwrap_or_default()))?;
            }
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}
