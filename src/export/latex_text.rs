//! Text for LaTeX, in commands that work with every engine and font encoding.

use unicode_normalization::UnicodeNormalization;
use unicode_segmentation::UnicodeSegmentation;

use super::document_text::with_hard_spaces;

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
        '∞' => r"\ensuremath{\infty}",
        '▲' => r"\ensuremath{\bigtriangleup}",
        '▼' => r"\ensuremath{\bigtriangledown}",
        '∅' => r"\ensuremath{\emptyset}",
        '→' => r"\ensuremath{\rightarrow}",
        '←' => r"\ensuremath{\leftarrow}",
        '↑' => r"\ensuremath{\uparrow}",
        '↓' => r"\ensuremath{\downarrow}",
        '↖' => r"\ensuremath{\nwarrow}",
        '↙' => r"\ensuremath{\swarrow}",
        '↘' => r"\ensuremath{\searrow}",
        '↗' => r"\ensuremath{\nearrow}",
        '⇖' => r"\ensuremath{\nwarrow\!\!\!\nwarrow}",
        '⇙' => r"\ensuremath{\swarrow\!\!\!\swarrow}",
        '⇗' => r"\ensuremath{\nearrow\!\!\!\nearrow}",
        '⇘' => r"\ensuremath{\searrow\!\!\!\searrow}",
        '⇑' => r"\ensuremath{\Uparrow}",
        '⇓' => r"\ensuremath{\Downarrow}",
        '⇐' => r"\ensuremath{\Leftarrow}",
        '⇒' => r"\ensuremath{\Rightarrow}",

        '✓' => r"\ensuremath{\surd}",
        '≈' => r"\ensuremath{\approx}",
        '≠' => r"\ensuremath{\neq}",
        '×' | '✗' => r"\ensuremath{\times}",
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
        '°' => r"\textdegree{}",
        '£' => r"\pounds{}",
        '§' => r"\S{}",
        '¶' => r"\P{}",
        '€' => r"\texteuro{}",
        '¢' => r"\textcent{}",
        '¥' => r"\textyen{}",
        '¤' => r"\textcurrency{}",
        '¦' => r"\textbrokenbar{}",
        '©' => r"\textcopyright{}",
        '®' => r"\textregistered{}",
        '™' => r"\texttrademark{}",
        '†' => r"\dag{}",
        '‡' => r"\ddag{}",
        '‰' => r"\textperthousand{}",
        '•' => r"\textbullet{}",
        'µ' => r"\textmu{}",
        '¹' => r"\textonesuperior{}",
        '²' => r"\texttwosuperior{}",
        '³' => r"\textthreesuperior{}",
        '¼' => r"\textonequarter{}",
        '½' => r"\textonehalf{}",
        '¾' => r"\textthreequarters{}",
        '±' => r"\ensuremath{\pm}",
        '÷' => r"\ensuremath{\div}",
        '¬' => r"\ensuremath{\neg}",
        '≤' => r"\ensuremath{\leq}",
        '≥' => r"\ensuremath{\geq}",
        '´' => r"\textasciiacute{}",
        '¨' => r"\textasciidieresis{}",
        '¯' => r"\textasciimacron{}",
        '‚' => "{,}",
        '‹' => r"{\fontencoding{T1}\selectfont\guilsinglleft}",
        '›' => r"{\fontencoding{T1}\selectfont\guilsinglright}",
        '│' => r"\texttt{\char124}",
        '\u{a0}' => "~",
        'ı' => r"\i{}",
        'ð' => r"{\fontencoding{T1}\selectfont\dh}",
        'Ð' => r"{\fontencoding{T1}\selectfont\DH}",
        'þ' => r"{\fontencoding{T1}\selectfont\th}",
        'Þ' => r"{\fontencoding{T1}\selectfont\TH}",
        'đ' => r"{\fontencoding{T1}\selectfont\dj}",
        'Đ' => r"{\fontencoding{T1}\selectfont\DJ}",
        'ŋ' => r"{\fontencoding{T1}\selectfont\ng}",
        'Ŋ' => r"{\fontencoding{T1}\selectfont\NG}",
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
        '\u{323}' => "d",
        // The usual font encoding lacks the ogonek.
        '\u{328}' => r"fontencoding{T1}\selectfont\k",
        _ => accents.get((mark as usize).checked_sub(0x300)?)?,
    };
    (letter.is_ascii_alphabetic() && !accent.is_empty())
        .then(|| format!("{{\\{accent}{{{letter}}}}}"))
}

/// What has no command is left as it is. So the result is ASCII exactly when pdflatex can set it.
pub fn escaped(text: &str) -> String {
    let plain = |c: char| command(c).map_or_else(|| c.to_string(), String::from);
    let text = with_hard_spaces(text, "\u{a0}");
    let mut latex = String::new();
    for grapheme in text.graphemes(true) {
        // In most font encodings two commas join into a low quotation mark.
        if grapheme == "," && latex.ends_with(',') {
            latex += r"\kern0pt{}";
        }
        latex += &accented(grapheme).unwrap_or_else(|| grapheme.chars().map(plain).collect());
    }
    latex
}
