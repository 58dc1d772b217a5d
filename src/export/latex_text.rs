//! Text for LaTeX, in commands that work with every engine and font encoding.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

fn command(symbol: char) -> Option<&'static str> {
    Some(match symbol {
        '\\' => r"\textbackslash{}",
        '$' => r"{\char36}",
        '#' => r"\#",
        '%' => r"\%",
        '&' => r"\&",
        '_' => r"\_",
        '{' => r"\ensuremath{\{}",
        '}' => r"\ensuremath{\}}",
        '<' => r"\ensuremath{<}",
        '>' => r"\ensuremath{>}",
        '|' => r"\ensuremath{|}",
        '~' => r"\textasciitilde{}",
        '^' => r"\textasciicircum{}",
        '"' => r"\texttt{\char34}",
        // The kern keeps two of these from joining into another sign.
        '-' => r"-\kern0pt{}",
        '\'' => r"'\kern0pt{}",
        '`' => r"\kern0pt`\kern0pt{}",
        '[' => "{[}",
        ']' => "{]}",
        'ε' => r"\ensuremath{\varepsilon}",
        'λ' => r"\ensuremath{\lambda}",
        '∅' => r"\ensuremath{\emptyset}",
        '→' => r"\ensuremath{\rightarrow}",
        '←' => r"\ensuremath{\leftarrow}",
        '↑' => r"\ensuremath{\uparrow}",
        '↓' => r"\ensuremath{\downarrow}",
        '↖' => r"\ensuremath{\nwarrow}",
        '↙' => r"\ensuremath{\swarrow}",
        '⇖' => r"\ensuremath{\nwarrow\!\!\!\nwarrow}",
        '⇙' => r"\ensuremath{\swarrow\!\!\!\swarrow}",
        '✗' => r"\ensuremath{\times}",
        '✓' => r"\ensuremath{\surd}",
        '≠' => r"\ensuremath{\neq}",
        '×' => r"\ensuremath{\times}",
        '−' => r"\ensuremath{-}",
        '·' => r"\ensuremath{\cdot}",
        '␣' => r"\textvisiblespace{}",
        '…' => r"\dots{}",
        '–' => "{--}",
        '—' => "{---}",
        '“' | '«' => "{``}",
        '”' | '»' => "{''}",
        '„' => "{,,}",
        '‘' => "{`}",
        '’' => "{'}",
        '¿' => r"\textquestiondown{}",
        '¡' => r"\textexclamdown{}",
        'ª' => r"\textsuperscript{a}",
        'º' => r"\textsuperscript{o}",
        'ß' => r"\ss{}",
        'æ' => r"\ae{}",
        'Æ' => r"\AE{}",
        'œ' => r"\oe{}",
        'Œ' => r"\OE{}",
        'ø' => r"\o{}",
        'Ø' => r"\O{}",
        'ł' => r"\l{}",
        'Ł' => r"\L{}",
        _ => return None,
    })
}

fn accented(grapheme: &str) -> Option<String> {
    let [letter, mark] = Vec::from_iter(grapheme.nfd())[..] else { return None };
    let accents = ["`", "'", "^", "~", "=", "", "u", ".", "\"", "", "r", "H", "v"];
    let accent = match mark {
        '\u{326}' => "textcommabelow",
        '\u{327}' => "c",
        _ => accents.get((mark as usize).checked_sub(0x300)?)?,
    };
    (letter.is_ascii_alphabetic() && !accent.is_empty()).then(|| format!("\\{accent}{{{letter}}}"))
}

/// What has no command is left as it is. So the result is ASCII exactly when pdflatex can set it.
pub fn escaped(text: &str) -> String {
    let plain = |c: char| command(c).map_or_else(|| c.to_string(), String::from);
    text.graphemes(true)
        .map(|g| accented(g).unwrap_or_else(|| g.chars().map(plain).collect()))
        .collect()
}
