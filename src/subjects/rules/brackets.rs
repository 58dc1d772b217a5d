//! A solution in round brackets, as pairs or as a tree.

use std::ops::Range;

use crate::step::scene::Branch;

/// The places of each opening bracket and of the one that closes it.
pub fn pairs(text: &str) -> Vec<Range<usize>> {
    let mut open = Vec::new();
    let mut pairs = Vec::new();
    for (place, sign) in text.chars().enumerate() {
        match sign {
            '(' => open.push(place),
            ')' => pairs.extend(open.pop().map(|start| start..place)),
            _ => {}
        }
    }
    pairs
}

/// Each word is a leaf, and each pair of brackets joins what stands in it.
/// A word ends after its digits, so `A1A2` is two.
fn grouped(text: &str) -> Option<Branch> {
    let mut open = vec![Branch::default()];
    let mut rest = text.trim();
    while let Some(first) = rest.chars().next() {
        let is_sign = |c: char| c.is_whitespace() || "(),".contains(c);
        let after_letters = rest.trim_start_matches(|c: char| !is_sign(c) && !c.is_ascii_digit());
        let after_word = after_letters.trim_start_matches(|c: char| c.is_ascii_digit());
        let (word, after) = rest.split_at((rest.len() - after_word.len()).max(first.len_utf8()));
        match first {
            '(' => open.push(Branch::default()),
            ')' => {
                let group = open.pop()?;
                open.last_mut()?.children.push(group);
            }
            _ if is_sign(first) => {}
            _ => open.last_mut()?.children.push(Branch { text: word.into(), children: Vec::new() }),
        }
        rest = after;
    }
    let [mut whole] = <[Branch; 1]>::try_from(open).ok()?;
    if whole.children.len() > 1 { Some(whole) } else { whole.children.pop() }
}

/// A group with one word of its own is that key, with the groups before and after it as children.
fn search_tree(group: &Branch) -> Option<Branch> {
    let place = group.children.iter().position(|child| !child.text.is_empty())?;
    let side = |part: &[Branch]| match part {
        [] => Some(Branch::default()),
        [only] if only.text.is_empty() => search_tree(only),
        _ => None,
    };
    let sides = [side(&group.children[..place])?, side(&group.children[place + 1..])?];
    let children = if group.children.len() == 1 { Vec::new() } else { sides.into() };
    Some(Branch { text: group.children[place].text.clone(), children })
}

/// `None` if the text is empty, or its brackets do not match.
pub fn tree(text: &str) -> Option<Branch> {
    let groups = grouped(text)?;
    Some(search_tree(&groups).unwrap_or(groups))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outline(Branch { text, children }: &Branch) -> String {
        let below = Vec::from_iter(children.iter().map(outline)).join(" ");
        if children.is_empty() { format!("{text}.") } else { format!("{text}<{below}>") }
    }

    #[test]
    fn words_are_leaves_unless_each_group_has_one() {
        let trees =
            ["A1", "(A1(A2A3))", "((k1)k2((k3)k4))"].map(|text| outline(&tree(text).unwrap()));
        assert_eq!(trees, ["A1.", "<A1. <A2. A3.>>", "k2<k1. k4<k3. .>>"]);
        assert!(["", "(A1", "A1)"].into_iter().all(|text| tree(text).is_none()));
        assert_eq!(pairs("(.())"), [2..3, 0..4]);
    }
}
