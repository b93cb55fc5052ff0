//! Where blocks stand. The nodes of a list lie in a row, and all else that a block leads to hangs
//! below it. A row ignores the direction of its links, so nodes stay put while a list is reversed.

use ll2acl2_protocol::{Item, ItemKind};

/// Blocks in a row, by index, each with the rows below it. An empty row keeps the place of a null.
#[derive(Debug, Default, PartialEq)]
pub struct Chain(Vec<(usize, Vec<Chain>)>);

impl Chain {
    pub fn iter(&self) -> impl Iterator<Item = &(usize, Vec<Chain>)> {
        self.0.iter()
    }
}

struct Links {
    /// In either direction.
    beside: Vec<Vec<usize>>,
    below: Vec<Vec<Option<usize>>>,
    is_placed: Vec<bool>,
}

pub fn arrange(blocks: &[Item]) -> Vec<Chain> {
    let count = blocks.len();
    let mut links = Links {
        beside: vec![Vec::new(); count],
        below: vec![Vec::new(); count],
        is_placed: vec![false; count],
    };
    // A block's items have the ids from its own up to its last part's.
    let spans = Vec::from_iter(blocks.iter().map(|it| it.id..=last_id(it)));
    for (from, block) in blocks.iter().enumerate() {
        let mut pointers = Vec::new();
        add_pointers(block, &mut pointers);
        let branches = |one: &Item| {
            block.kind == ItemKind::Struct
                && pointers.iter().filter(|it| it.ty == one.ty).count() > 1
        };
        let has_next = pointers.iter().any(|it| it.name == "next");
        for pointer in &pointers {
            let is_branch = branches(pointer) && !has_next;
            match pointer
                .target
                .and_then(|id| spans.iter().position(|it| it.contains(&id)))
            {
                Some(to) if !is_branch && is_alike(block, &blocks[to]) => {
                    links.beside[from].push(to);
                    links.beside[to].push(from);
                }
                to if to.is_some() || is_branch => links.below[from].push(to),
                _ => {}
            }
        }
    }
    for (own, others) in links.beside.iter_mut().enumerate() {
        others.sort_unstable();
        others.dedup();
        others.retain(|&it| it != own);
    }
    let hangs = |block: usize| {
        links
            .row(block)
            .iter()
            .any(|&it| links.below.iter().any(|below| below.contains(&Some(it))))
    };
    let roots = Vec::from_iter((0..count).filter(|&it| !hangs(it)));
    // What is left after the roots lies on cycles.
    roots
        .into_iter()
        .chain(0..count)
        .map(|it| links.place(it))
        .filter(|it| !it.0.is_empty())
        .collect()
}

impl Links {
    /// From the oldest of its ends.
    fn row(&self, member: usize) -> Vec<usize> {
        let walk = |start| {
            let (mut row, mut pending) = (Vec::<usize>::new(), vec![start]);
            while let Some(block) = pending.pop() {
                if !row.contains(&block) {
                    row.push(block);
                    pending.extend(self.beside[block].iter().rev());
                }
            }
            row
        };
        let start = walk(member)
            .into_iter()
            .min_by_key(|&it| (self.beside[it].len() > 1, it));
        walk(start.unwrap_or(member))
    }

    fn place(&mut self, member: usize) -> Chain {
        if self.is_placed[member] {
            return Chain::default();
        }
        let row = self.row(member);
        row.iter().for_each(|&it| self.is_placed[it] = true);
        let link = |block: usize| {
            let below = self.below[block].clone().into_iter();
            let mut children =
                Vec::from_iter(below.map(|it| it.map(|it| self.place(it)).unwrap_or_default()));
            if children.iter().all(|it| it.0.is_empty()) {
                children.clear();
            }
            (block, children)
        };
        Chain(row.into_iter().map(link).collect())
    }
}

fn last_id(item: &Item) -> u32 {
    item.parts.last().map_or(item.id, last_id)
}

/// An unset one counts, so that a node is of the same kind before it is filled in.
fn add_pointers<'a>(item: &'a Item, pointers: &mut Vec<&'a Item>) {
    if item.kind == ItemKind::Pointer || item.kind == ItemKind::Unset && item.ty.ends_with('*') {
        pointers.push(item);
    }
    item.parts
        .iter()
        .for_each(|part| add_pointers(part, pointers));
}

/// By their members, since one type may have several names.
fn is_alike(from: &Item, to: &Item) -> bool {
    let same_members = from
        .parts
        .iter()
        .map(|it| &it.name)
        .eq(to.parts.iter().map(|it| &it.name));
    from.kind == ItemKind::Struct
        && (same_members || to.kind == ItemKind::Freed && to.ty == from.ty)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each block has pointers of these names, to the blocks given.
    fn blocks<const N: usize>(names: [&str; N], targets: &[[Option<u32>; N]]) -> Vec<Item> {
        let block = |(index, targets): (u32, &[Option<u32>; N])| {
            let pointer = |(at, name): (usize, &&str)| Item {
                id: 10 * index + 1 + at as u32,
                kind: ItemKind::Pointer,
                name: (*name).into(),
                target: targets[at].map(|it| 10 * it),
                ..Item::default()
            };
            Item {
                id: 10 * index,
                kind: ItemKind::Struct,
                parts: names.iter().enumerate().map(pointer).collect(),
                ..Item::default()
            }
        };
        (0..).zip(targets).map(block).collect()
    }

    fn text(chains: &[Chain]) -> String {
        let link = |(block, below): &(usize, Vec<Chain>)| match below.is_empty() {
            true => block.to_string(),
            false => format!("{block}({})", text(below)),
        };
        Vec::from_iter(
            chains
                .iter()
                .map(|it| Vec::from_iter(it.iter().map(link)).join("-")),
        )
        .join(",")
    }

    #[test]
    fn nodes_stay_put_while_a_list_is_reversed() {
        let of =
            |targets: [Option<u32>; 3]| text(&arrange(&blocks(["next"], &targets.map(|it| [it]))));
        assert_eq!(of([Some(1), Some(2), None]), "0-1-2");
        assert_eq!(of([None, Some(0), None]), "0-1,2");
        assert_eq!(of([None, Some(0), Some(1)]), "0-1-2");
        assert_eq!(of([Some(2), None, Some(1)]), "0-2-1");
        assert_eq!(of([Some(1), Some(2), Some(0)]), "0-1-2");
    }

    #[test]
    fn a_tree_hangs_from_its_root_and_a_cycle_is_drawn_once() {
        let of = |targets: &[[Option<u32>; 2]]| text(&arrange(&blocks(["left", "right"], targets)));
        assert_eq!(
            of(&[
                [None, None],
                [Some(0), Some(2)],
                [None, Some(3)],
                [None, None]
            ]),
            "1(0,2(,3))"
        );
        assert_eq!(of(&[[Some(1), Some(0)], [Some(0), None]]), "0(1,)");
    }
}
