//! The trie against a strsim scan of the same word list. `WORDS` names another list.

use std::time::{Duration, Instant};

use dpstep::Speller;

const QUERIES: [&str; 10] = [
    "graffe",
    "recieve",
    "teh",
    "definately",
    "seperate",
    "acommodate",
    "wierd",
    "untill",
    "algoritm",
    "speling",
];

/// The fastest of five runs, and the answer.
fn timed<T>(work: impl Fn() -> T) -> (Duration, T) {
    let run = |_| {
        let started = Instant::now();
        let answer = work();
        (started.elapsed(), answer)
    };
    (0..5).map(run).min_by_key(|(time, _)| *time).expect("there are five")
}

fn main() {
    let path = std::env::var("WORDS").unwrap_or("/usr/share/dict/american-english".into());
    let Ok(list) = std::fs::read_to_string(&path) else {
        return println!("no word list at {path}: install Debian's wamerican, or set WORDS");
    };
    let words = Vec::from_iter(list.lines());
    let (build, speller) = timed(|| Speller::new(words.iter().copied()).expect("a word a line"));
    println!("{} words; the trie is built in {build:.1?}", words.len());
    let (mut scans, mut searches) = (Duration::ZERO, Duration::ZERO);
    for query in QUERIES {
        let (scan, mut expected) = timed(|| {
            Vec::from_iter(
                words.iter().copied().filter(|word| strsim::levenshtein(query, word) <= 2),
            )
        });
        let (search, found) = timed(|| speller.suggest(query, 2).expect("a short word"));
        let mut found = Vec::from_iter(found.iter().map(|suggestion| suggestion.word.as_str()));
        found.sort_unstable();
        expected.sort_unstable();
        assert_eq!(found, expected);
        println!(
            "{query:>12}: scan {scan:.2?}, trie {search:.2?}, {:.1}× faster",
            scan.div_duration_f64(search)
        );
        (scans, searches) = (scans + scan, searches + search);
    }
    println!(
        "in all: scan {scans:.1?}, trie {searches:.1?}, {:.1}× faster",
        scans.div_duration_f64(searches)
    );
}
