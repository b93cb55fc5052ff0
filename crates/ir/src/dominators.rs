//! Dominance, by the simple form of Lengauer and Tarjan's "A Fast Algorithm for Finding Dominators
//! in a Flowgraph" (1979). Nothing recurses, and no graph takes more than O(m log n) time.

/// Node 0 is the entry. Inside, nodes go by their depth-first number.
pub struct Dominators {
    numbers: Vec<usize>,
    immediate: Vec<usize>,
    /// The interval of each node in a preorder of the dominator tree.
    starts: Vec<usize>,
    sizes: Vec<usize>,
}

const NONE: usize = usize::MAX;

impl Dominators {
    pub(crate) fn new(node_count: usize, edges: &[(usize, usize)]) -> Self {
        let (numbers, parents) = depth_first(&Neighbours::new(node_count, edges.iter().copied()));
        let reached = edges.iter().filter(|&&(from, _)| numbers[from] != NONE);
        let reversed = reached.map(|&(from, to)| (numbers[to], numbers[from]));
        let immediate = immediate_dominators(&parents, &Neighbours::new(parents.len(), reversed));

        let mut sizes = vec![1; parents.len()];
        for node in (1..parents.len()).rev() {
            sizes[immediate[node]] += sizes[node];
        }
        let mut starts = vec![0; parents.len()];
        let mut free = vec![1; parents.len()];
        for node in 1..parents.len() {
            starts[node] = free[immediate[node]];
            free[immediate[node]] += sizes[node];
            free[node] = starts[node] + 1;
        }
        Self {
            numbers,
            immediate,
            starts,
            sizes,
        }
    }

    /// The immediate dominator of each node. The entry has none, nor has an unreachable node.
    pub fn tree(&self) -> Vec<Option<usize>> {
        let mut nodes = vec![0; self.immediate.len()];
        for node in (0..self.numbers.len()).filter(|&node| self.is_reachable(node)) {
            nodes[self.numbers[node]] = node;
        }
        let parent =
            |&number: &usize| Some(nodes[*self.immediate.get(number).filter(|_| number > 0)?]);
        self.numbers.iter().map(parent).collect()
    }

    pub fn is_reachable(&self, node: usize) -> bool {
        self.numbers[node] != NONE
    }

    /// Whether both are reachable, and every path to `node` goes through `dominator`.
    pub fn dominates(&self, dominator: usize, node: usize) -> bool {
        let (dominator, node) = (self.numbers[dominator], self.numbers[node]);
        dominator != NONE
            && node != NONE
            && (self.starts[dominator]..self.starts[dominator] + self.sizes[dominator])
                .contains(&self.starts[node])
    }
}

/// Adjacency lists, linked through one array.
struct Neighbours {
    heads: Vec<usize>,
    links: Vec<(usize, usize)>,
}

impl Neighbours {
    fn new(node_count: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Self {
        let mut lists = Self {
            heads: vec![NONE; node_count],
            links: Vec::new(),
        };
        for (from, to) in edges {
            lists.add(from, to);
        }
        lists
    }

    fn add(&mut self, from: usize, to: usize) {
        self.links.push((to, self.heads[from]));
        self.heads[from] = self.links.len() - 1;
    }

    fn of(&self, node: usize) -> impl Iterator<Item = usize> {
        let links = std::iter::successors(self.links.get(self.heads[node]), |link| {
            self.links.get(link.1)
        });
        links.map(|link| link.0)
    }
}

/// The number of each node, and by number each node's parent in the search.
fn depth_first(successors: &Neighbours) -> (Vec<usize>, Vec<usize>) {
    let mut numbers = vec![NONE; successors.heads.len()];
    let mut parents = Vec::new();
    let mut stack = vec![(0, 0)];
    while let Some((node, parent)) = stack.pop() {
        if numbers[node] == NONE {
            numbers[node] = parents.len();
            parents.push(parent);
            stack.extend(successors.of(node).map(|next| (next, numbers[node])));
        }
    }
    (numbers, parents)
}

fn immediate_dominators(parents: &[usize], predecessors: &Neighbours) -> Vec<usize> {
    let count = parents.len();
    let mut forest = Forest {
        semi: (0..count).collect(),
        least: (0..count).collect(),
        ancestors: vec![NONE; count],
        path: Vec::new(),
    };
    let mut buckets = Neighbours::new(count, []);
    let mut immediate = vec![0; count];
    for node in (1..count).rev() {
        for predecessor in predecessors.of(node) {
            let least = forest.least_above(predecessor);
            forest.semi[node] = forest.semi[node].min(forest.semi[least]);
        }
        buckets.add(forest.semi[node], node);
        let parent = parents[node];
        forest.ancestors[node] = parent;
        for waiting in buckets.of(parent) {
            let least = forest.least_above(waiting);
            immediate[waiting] = if forest.semi[least] < forest.semi[waiting] {
                least
            } else {
                parent
            };
        }
        buckets.heads[parent] = NONE;
    }
    for node in 1..count {
        if immediate[node] != forest.semi[node] {
            immediate[node] = immediate[immediate[node]];
        }
    }
    immediate
}

struct Forest {
    semi: Vec<usize>,
    least: Vec<usize>,
    ancestors: Vec<usize>,
    path: Vec<usize>,
}

impl Forest {
    /// The paper's EVAL: the node of least semidominator on the way up to the root.
    fn least_above(&mut self, node: usize) -> usize {
        let mut top = node;
        while self.ancestors[top] != NONE && self.ancestors[self.ancestors[top]] != NONE {
            self.path.push(top);
            top = self.ancestors[top];
        }
        while let Some(below) = self.path.pop() {
            let above = self.ancestors[below];
            if self.semi[self.least[above]] < self.semi[self.least[below]] {
                self.least[below] = self.least[above];
            }
            self.ancestors[below] = self.ancestors[above];
        }
        self.least[node]
    }
}
