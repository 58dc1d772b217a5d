//! The look that Word's and OpenDocument's formatting gives to text.

use super::look::Look;
use super::xml::Element;

/// The look that a child of `w:rPr` gives its run, or a child of `w:trPr` its row.
pub fn of_word_property(property: &Element) -> Look {
    // `<w:strike/>` is on, and `<w:strike w:val="0"/>` is off.
    let is_off = matches!(property.attribute("w:val").as_deref(), Some("0" | "false" | "off"));
    match property.name() {
        _ if is_off => Look::default(),
        "w:strike" | "w:dstrike" | "w:vanish" => Look::VOID,
        "w:hidden" | "w:del" => Look::REMOVED,
        "w:rFonts" => Look::in_font(&property.attribute("w:ascii").unwrap_or_default()),
        _ => Look::default(),
    }
}

/// The look that `style:text-properties` gives to an OpenDocument style.
pub fn of_text_properties(properties: &Element) -> Look {
    let is_struck =
        properties.attribute("style:text-line-through-style").is_some_and(|it| it != "none");
    let is_hidden = properties.attribute("text:display").is_some_and(|it| it == "none");
    let font = properties.attribute("style:font-name").unwrap_or_default();
    // A document that declares a font twice names the second "Symbol1".
    let in_font = Look::in_font(font.trim_end_matches(char::is_numeric));
    Look { is_void: is_struck || is_hidden, ..in_font }
}

/// For a row or column of an OpenDocument table.
pub fn is_collapsed(line: &Element) -> bool {
    line.attribute("table:visibility").is_some_and(|it| it != "visible")
}
