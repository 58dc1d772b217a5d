//! Text for LaTeX, in commands that work with every engine and font encoding.

use std::ops::RangeInclusive;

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

/// Each sign, and then the command that sets it in a formula. All are in LaTeX itself.
const MATH: &str = r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ϑ\vartheta
    ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi ϕ\phi
    χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
    ▶\triangleright ▷\triangleright ◀\triangleleft ●\bullet ◆\diamond ∈\in ∉\notin ⊂\subset ⊆\subseteq
    ∪\cup ∩\cap ∑\Sigma ∀\forall ∃\exists ∧\wedge ∨\vee ≡\equiv ↔\leftrightarrow ⇔\Leftrightarrow
    ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ⟨\langle ⟩\rangle √\surd ′{}' ℓ\ell";
/// The Greek capitals that look like Latin ones have no command, and nor do the parts of a box.
const LOOKALIKES: &str = "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX ─- ━= ┃| ▌| █# ░. ▒: ▓+ \
    ┌+ ┐+ └+ ┘+ ├+ ┤+ ┬+ ┴+ ┼+ ╭+ ╮+ ╰+ ╯+";
const SUBSCRIPTS: [RangeInclusive<char>; 3] = ['₀'..='ₜ', 'ᵢ'..='ᵥ', 'ⱼ'..='ⱼ'];
const SUPERSCRIPTS: RangeInclusive<char> = '⁰'..='ⁿ';

fn listed(pairs: &'static str, symbol: char) -> Option<&'static str> {
    pairs.split_whitespace().find_map(|pair| pair.strip_prefix(symbol))
}

/// What sets one character, or else the character itself.
fn set(symbol: char) -> String {
    let full_size = || Some(String::from_iter(symbol.nfkc())).filter(|it| !it.contains(symbol));
    match command(symbol) {
        Some(command) => command.into(),
        None if symbol.is_ascii() => symbol.into(),
        None if let Some(math) = listed(MATH, symbol) => format!(r"\ensuremath{{{math}}}"),
        None if let Some(plain) = listed(LOOKALIKES, symbol) => escaped(plain),
        None if SUBSCRIPTS.iter().any(|range| range.contains(&symbol))
            && let Some(plain) = full_size() =>
        {
            format!(r"\textsubscript{{{}}}", escaped(&plain))
        }
        None if SUPERSCRIPTS.contains(&symbol)
            && let Some(plain) = full_size() =>
        {
            format!(r"\textsuperscript{{{}}}", escaped(&plain))
        }
        None => symbol.into(),
    }
}

fn accented(grapheme: &str) -> Option<String> {
    let [letter, mark] = Vec::from_iter(grapheme.nfd())[..] else { return None };
    if let (Some(math), '\u{301}') = (listed(MATH, letter), mark) {
        return Some(format!(r"\ensuremath{{\acute{{{math}}}}}"));
    }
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
    let text = with_hard_spaces(text, "\u{a0}");
    let mut latex = String::new();
    for grapheme in text.graphemes(true) {
        // In most font encodings two commas join into a low quotation mark.
        if grapheme == "," && latex.ends_with(',') {
            latex += r"\kern0pt{}";
        }
        latex += &accented(grapheme).unwrap_or_else(|| grapheme.chars().map(set).collect());
    }
    latex
}

#[cfg(test)]
mod tests {
    use super::escaped;
    use crate::explain::own_signs;

    #[test]
    fn pdflatex_can_set_the_greek_alphabet_and_the_program_s_signs() {
        let capitals = ('Α'..='Ω').filter(|c| c.is_alphabetic());
        for symbol in ('α'..='ω').chain(capitals).chain("άέήίόύώᵢ₋₁ⁿ".chars()).chain(own_signs())
        {
            assert!(escaped(&symbol.to_string()).is_ascii(), "{symbol}");
        }
        assert_eq!(escaped("β語"), r"\ensuremath{\beta}語");
    }
}
