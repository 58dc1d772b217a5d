//! The Symbol font, which shows Greek letters and signs at the codes of other characters.

/// Office programs store a sign of the font at this code plus its own.
const PRIVATE_CODES: u32 = 0xF000;

/// The signs at some consecutive codes.
struct Run {
    first_code: u32,
    signs: &'static str,
}

/// A sign that looks like its ASCII character, as Α and − do, is given as that.
const RUNS: [Run; 2] = [
    Run {
        first_code: 0x20,
        signs: " !∀#∃%&∋()*+,-./0123456789:;<=>?≅ABXΔEΦΓHIϑKΛMNOΠΘPΣTYςΩΞΨZ[∴]⊥_\
            ‾αβχδεφγηιϕκλμνoπθρστυϖωξψζ{|}~",
    },
    Run {
        first_code: 0xA1,
        signs: "ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|─↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√·¬∧∨⇔⇐⇑⇒⇓",
    },
];

/// What the font shows for a character. One that it lacks comes from another font, unchanged.
pub fn symbol_sign(stored: char) -> char {
    let code = u32::from(stored);
    let code = code.checked_sub(PRIVATE_CODES).unwrap_or(code);
    let sign = |run: &Run| run.signs.chars().nth(code.checked_sub(run.first_code)? as usize);
    RUNS.iter().find_map(sign).unwrap_or(stored)
}
