//! The words that introduce a statement, in the four languages, without case or accents.

use crate::classroom::files::{is_in, plain_words};
use crate::classroom::statements::sentence::names_result;
use crate::engine::{Ends, Question};
use crate::subjects::StringKey;

const DISTANCE: &str = "distance dist d ed editdistance levenshtein distanza distancia distanta";
const LENGTH: &str = "length len lunghezza longitud lungime lungimea";
const COMMON: &str = "lcs subsequence substring sottosequenza sottostringa subsecuencia subcadena \
    subsir subsirul subsecventa";
const SCORE: &str = "score punteggio puntuacion scor scorul";
/// These may be about one operation as well, unless a word of `OVERALL` stands with them.
const COST: &str = "cost edits operations steps value costo coste costul";
const OVERALL: &str = "total minimum minimal min least optimal best final maximum maximal max \
    greatest longest minima minimo massima ottimo totale finale maxima mejor optimo minim maxim optim";
const FILLERS: &str = "the is was of between and from to so thus hence therefore my our equals \
    edit common hamming damerau osa global local alignment number strings two a an one \
    la il e di tra fra quindi comune el es de entre comun este dintre si deci editare edicion";
const ALIGNMENT: &str = "alignment alignments ops operations script transcript path traceback \
    allineamento alineamiento alineacion aliniere alinierea";

pub fn introduces_alignment(text: &str) -> bool {
    plain_words(text).iter().any(|word| is_in(ALIGNMENT, word))
}

/// What the words before a value say that it is.
pub struct Caption {
    /// It is surely the table's result, and not just possibly.
    pub names_result: bool,
    /// It may be a common subsequence or substring.
    pub names_common: bool,
}

/// Removes both of two words, if both are there.
fn take_pair(words: &mut Vec<String>, pair: [String; 2]) -> bool {
    let mut rest = words.clone();
    for wanted in pair {
        let Some(place) = rest.iter().position(|word| *word == wanted) else { return false };
        rest.remove(place);
    }
    *words = rest;
    true
}

impl Caption {
    /// `None` if a word could make the value something else, as in "gap score" or "length of X".
    pub fn read(text: &str, key: &StringKey) -> Option<Self> {
        let (problem, corner) = (key.problem(), key.table().corner());
        let mut words = plain_words(text);
        let strings = [problem.x(), problem.y()].map(|it| plain_words(it.text()).concat());
        let indices = [[corner.i, corner.j].map(|it| it.to_string()), ["m", "n"].map(String::from)];
        let names_corner = problem.recurrence.ends == Ends::Corner
            && text.contains(['[', '('])
            && indices.into_iter().any(|pair| take_pair(&mut words, pair));
        let names_strings =
            take_pair(&mut words, strings) || take_pair(&mut words, ["x", "y"].map(String::from));
        let own = match problem.recurrence.question {
            Question::Distance | Question::Occurrence => &[DISTANCE][..],
            Question::Subsequence | Question::Substring => &[LENGTH, COMMON],
            Question::Score | Question::LocalScore => &[SCORE],
        };
        let has = |list: &str| words.iter().any(|word| is_in(list, word));
        let is_known = |word: &String| {
            // The table's own name, or Spanish for "and".
            let is_name = word.len() <= 3 && word.chars().all(char::is_alphabetic);
            (is_name && (names_corner || names_strings))
                || names_result(word)
                || [COST, OVERALL, FILLERS].iter().chain(own).any(|list| is_in(list, word))
        };
        let has_result_word = words.iter().any(|word| names_result(word));
        let names_result = names_corner
            || has_result_word
            || own.iter().any(|list| has(list))
            || (has(COST) && has(OVERALL));
        let names_common =
            own.contains(&COMMON) && !has(LENGTH) && (has(COMMON) || has_result_word);
        // "a" is an article, but "length of a" is about a string of that name.
        let names_one_string = words.last().is_some_and(|word| word == "a");
        (words.iter().all(is_known) && !names_one_string)
            .then_some(Self { names_result, names_common })
    }
}
