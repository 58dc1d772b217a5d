//! Spelling suggestions from a trie. Each edge adds one row to the table of the prefix above it,
//! and a branch is cut once no word below can come within k. O(edges visited × word length).

use std::cmp::Reverse;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::{Error, Frequency, limits};
use crate::engine::diagram::{Branch, Highlight, Item};
use crate::engine::{self, Alphabet, Cost, Op, Problem, Reach, Settings, Side, SymbolId, Unit};

/// A trie this small is drawn whole; a larger one only around the current edge.
const MAX_EDGES_DRAWN_WHOLE: usize = 150;

/// A word of a list.
#[derive(Clone, Debug, PartialEq)]
pub struct ListedWord {
    pub word: String,
    pub frequency: Frequency,
}

#[derive(Debug)]
pub struct Speller {
    alphabet: Alphabet,
    /// The canonical text of each symbol, by id. Empty if no word has the symbol.
    spellings: Vec<String>,
    /// In preorder, so a subtree is a contiguous range that the search can skip.
    edges: Vec<Edge>,
    words: Vec<ListedWord>,
    symbols: usize,
}

#[derive(Clone, Copy, Debug)]
struct Edge {
    symbol: SymbolId,
    depth: u32,
    /// The first edge that is not below this one.
    after: u32,
    word: Option<u32>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct RankedWord {
    pub word: String,
    pub distance: Cost,
    pub frequency: Frequency,
}

/// One edge followed, and so one row computed.
#[derive(Clone, Copy, Debug)]
pub struct Visit {
    edge: usize,
    pub least: Cost,
    pub cut: bool,
    /// The distance of the word that ends here, if one does.
    pub distance: Option<Cost>,
}

#[derive(Debug)]
pub struct TrieSearch {
    pub visits: Vec<Visit>,
    /// Best first.
    pub suggestions: Vec<RankedWord>,
    /// How many cells a row has.
    pub width: usize,
}

impl TrieSearch {
    /// The cells computed so far: the root's row, and a row for each of the first `visits` edges.
    pub fn cells_after(&self, visits: usize) -> usize {
        (visits.min(self.visits.len()) + 1) * self.width
    }
}

impl Speller {
    /// A word that is listed twice has its frequencies added.
    pub fn new(list: &[ListedWord], ignore_case: bool) -> Result<Self, Error> {
        if list.len() > limits::MAX_WORDS {
            return Err(Error::TooManyWords);
        }
        let mut speller = Self {
            alphabet: Alphabet::new(Unit::Grapheme, ignore_case),
            spellings: Vec::new(),
            edges: Vec::new(),
            words: Vec::new(),
            symbols: 0,
        };
        let spelled = list.iter().map(|listed| Ok((speller.intern(&listed.word)?, listed)));
        let mut spelled = spelled.collect::<Result<Vec<_>, Error>>()?;
        spelled.sort_by(|(a, _), (b, _)| a.cmp(b));
        // The edges on the way to the latest word.
        let mut open: Vec<usize> = Vec::new();
        for (ids, listed) in spelled {
            let edges = &mut speller.edges;
            let shared =
                open.iter().zip(&ids).take_while(|(e, id)| edges[**e].symbol == **id).count();
            if let Some(same) = speller.words.last_mut().filter(|_| shared == ids.len()) {
                same.frequency = same.frequency.plus(listed.frequency);
                continue;
            }
            open.truncate(shared);
            for (depth, &symbol) in (1..).zip(&ids).skip(shared) {
                let word = (depth as usize == ids.len()).then_some(speller.words.len() as u32);
                open.push(edges.len());
                edges.push(Edge { symbol, depth, after: 0, word });
            }
            let after = edges.len() as u32;
            open.iter().for_each(|&edge| edges[edge].after = after);
            speller.symbols += ids.len();
            speller.words.push(listed.clone());
        }
        Ok(speller)
    }

    fn intern(&mut self, word: &str) -> Result<Vec<SymbolId>, Error> {
        let mut ids = Vec::new();
        for symbol in Unit::Grapheme.split(word).take(limits::MAX_LENGTH + 1) {
            let id = self.alphabet.id(&symbol);
            self.spellings.resize(self.alphabet.size(), String::new());
            if self.spellings[id.index()].is_empty() {
                self.spellings[id.index()] = self.alphabet.canonical(&symbol).into();
            }
            ids.push(id);
        }
        match ids.len() {
            0 => Err(Error::EmptyKey),
            1..=limits::MAX_LENGTH => Ok(ids),
            _ => Err(Error::TooLong(word.into())),
        }
    }

    pub fn word_count(&self) -> usize {
        self.words.len()
    }

    /// The cells that a plain scan would compute, with a whole table for each word.
    pub fn cells_of_scan(&self, search: &TrieSearch) -> usize {
        (self.symbols + self.words.len()) * search.width
    }

    /// For each symbol id, what pairing it with each symbol of the typed word costs.
    fn pairings(
        &self,
        typed: &str,
        ids: &[SymbolId],
        settings: &Settings,
    ) -> Result<Vec<Vec<Cost>>, Error> {
        // Only validates the weights, and the typed word against the matrix.
        Problem::new(typed, "", settings).map_err(Error::Weights)?;
        let costs = |(index, symbol): (usize, &String)| {
            if settings.matrix.is_none() || symbol.is_empty() {
                let cost = |id: &SymbolId| settings.weights.of(Op::pairing(id.index() == index));
                return Ok(ids.iter().map(cost).collect());
            }
            let problem = Problem::new(typed, symbol, settings).map_err(Error::Weights)?;
            let cell = |i| engine::Move::into_cell(Op::Match, engine::Cell::new(i, 1));
            Ok((1..=ids.len()).map(|i| problem.cost_of(cell(i))).collect())
        };
        self.spellings.iter().enumerate().map(costs).collect()
    }

    /// The typed word is X and each listed word is Y, so an edge adds a symbol of Y.
    pub fn search(&self, typed: &str, k: Cost, settings: &Settings) -> Result<TrieSearch, Error> {
        let symbols = self.alphabet.clone().symbols(typed);
        let symbols = symbols.ok_or(Error::Weights(engine::Error::TooManySymbols(Side::X)))?;
        let (ids, weights) = (symbols.ids(), settings.weights);
        if ids.len() > limits::MAX_LENGTH {
            return Err(Error::TooLong(typed.into()));
        }
        let pairings = self.pairings(typed, ids, settings)?;
        let swaps = settings.recurrence.has(Reach::Swap);
        let width = ids.len() + 1;
        let mut rows: Vec<Cost> = (0..width).map(|j| weights.delete * j).collect();
        rows.resize(width * (limits::MAX_LENGTH + 1), Cost::ZERO);
        let mut path = [None; limits::MAX_LENGTH + 1];
        let mut search = TrieSearch { visits: Vec::new(), suggestions: Vec::new(), width };
        let mut next = 0;
        while let Some(&Edge { symbol, depth, after, word }) = self.edges.get(next) {
            let depth = depth as usize;
            path[depth] = Some(symbol);
            let (earlier, row) = rows[..(depth + 1) * width].split_at_mut(depth * width);
            let (above, pairing) = (&earlier[(depth - 1) * width..], &pairings[symbol.index()]);
            row[0] = above[0] + weights.insert;
            let mut least = row[0];
            for j in 1..width {
                let mut best = (above[j - 1] + pairing[j - 1]).min(above[j] + weights.insert);
                if swaps
                    && j > 1
                    && ids[j - 2] == symbol
                    && ids[j - 1] != symbol
                    && path[depth - 1] == Some(ids[j - 1])
                {
                    best = best.min(earlier[(depth - 2) * width + j - 2] + weights.transpose);
                }
                row[j] = best.min(row[j - 1] + weights.delete);
                least = least.min(row[j]);
            }
            // A cheap transposition can jump over this row, from the one above.
            let cut =
                least > k && !(swaps && above.iter().any(|&value| value + weights.transpose <= k));
            let distance = row[width - 1];
            if let Some(word) = word.filter(|_| distance <= k) {
                let ListedWord { word, frequency } = self.words[word as usize].clone();
                search.suggestions.push(RankedWord { word, distance, frequency });
            }
            search.visits.push(Visit { edge: next, least, cut, distance: word.map(|_| distance) });
            next = if cut { after as usize } else { next + 1 };
        }
        search.suggestions.sort_by_cached_key(|RankedWord { word, distance, frequency }| {
            let letters =
                word.nfd().filter(|&c| !is_combining_mark(c)).flat_map(char::to_lowercase);
            (*distance, Reverse(frequency.rank()), String::from_iter(letters), word.clone())
        });
        Ok(search)
    }

    /// The child edges of an edge, or of the root for `None`.
    fn children(&self, parent: Option<usize>) -> impl Iterator<Item = usize> {
        let (first, end) =
            parent.map_or((0, self.edges.len()), |e| (e + 1, self.edges[e].after as usize));
        let within = move |edge: usize| (edge < end).then_some(edge);
        std::iter::successors(within(first), move |&edge| within(self.edges[edge].after as usize))
    }

    fn leads_to(&self, edge: usize, visit: &Visit) -> bool {
        (edge..self.edges[edge].after as usize).contains(&visit.edge)
    }

    /// The symbols from the root to the end of a visit's edge.
    pub fn prefix(&self, visit: &Visit) -> Vec<&str> {
        let toward = |parent| self.children(parent).find(|&edge| self.leads_to(edge, visit));
        let path = std::iter::successors(toward(None), |&edge| toward(Some(edge)));
        path.map(|edge| self.spellings[self.edges[edge].symbol.index()].as_str()).collect()
    }

    /// The word that ends at a visit's edge, as it is listed.
    pub fn word_at(&self, visit: &Visit) -> Option<&str> {
        Some(&self.words[self.edges[visit.edge].word? as usize].word)
    }

    /// The trie after these visits, with the last one in focus if `current`.
    pub fn draw(&self, visits: &[Visit], current: bool, k: Cost) -> Branch {
        let focus = visits.last().filter(|_| current);
        Branch { children: self.branches(None, visits, focus, k), ..Branch::default() }
    }

    fn branches(
        &self,
        parent: Option<usize>,
        visits: &[Visit],
        focus: Option<&Visit>,
        k: Cost,
    ) -> Vec<Branch> {
        let branch = |edge: usize| {
            let on_way = focus.is_some_and(|visit| self.leads_to(edge, visit));
            let visit = visits.binary_search_by_key(&edge, |visit| visit.edge).map(|at| visits[at]);
            let mark = match visit {
                Err(_) => Highlight::Waiting,
                Ok(_) if focus.is_some_and(|visit| visit.edge == edge) => Highlight::Focus,
                Ok(visit) if visit.distance.is_some_and(|distance| distance <= k) => {
                    Highlight::Found
                }
                Ok(visit) if visit.cut => Highlight::Dropped,
                Ok(_) if on_way => Highlight::Passed,
                Ok(_) => Highlight::Plain,
            };
            let is_open = on_way || self.edges.len() <= MAX_EDGES_DRAWN_WHOLE;
            let children =
                if is_open { self.branches(Some(edge), visits, focus, k) } else { Vec::new() };
            let Edge { symbol, word, .. } = self.edges[edge];
            let items = vec![Item::new(&self.spellings[symbol.index()], mark)];
            Branch { items, ends_word: word.is_some(), children }
        };
        self.children(parent).map(branch).collect()
    }
}
