//! What must hold of the picture of any graph.

use ll2acl2_graph::{Edge, Graph, Layout, Line, MAX_NODES, Node, Point, Rect};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn nothing_overlaps(graph in any_graph()) {
        let layout = graph.layout();
        assert_boxes_are_apart(&layout);
        assert_edges_join_their_nodes(&graph, &layout);
        assert_edges_avoid_boxes(&layout);
        assert_only_edges_to_one_target_share_a_line(&graph, &layout);
    }

    #[test]
    fn control_flows_down_and_loops_are_boxed(graph in any_graph()) {
        let layout = graph.layout();
        assert!(layout.nodes[1..].iter().all(|node| node.y > layout.nodes[0].bottom()));
        assert_loops_are_cycles_above_their_exits(&graph, &layout);
    }

    #[test]
    fn the_bands_hold_each_part_of_the_picture_once_and_whole(graph in any_graph()) {
        let (svg, bands, layout) = (graph.to_svg(), graph.to_bands(), graph.layout());
        let parts = |markup| {
            let document = roxmltree::Document::parse(markup).unwrap();
            let is_part = |it: &roxmltree::Node| it.has_tag_name("g") || it.has_attribute("data-header");
            let mut parts = Vec::from_iter(document.descendants().filter(is_part).map(|it| &markup[it.range()]));
            parts.sort_unstable();
            parts
        };
        assert_eq!(parts(&bands), parts(&svg));

        let document = roxmltree::Document::parse(&bands).unwrap();
        for part in document.descendants().filter(|it| it.has_tag_name("g")) {
            let view_box = part.parent().unwrap().attribute("viewBox").unwrap();
            let numbers = Vec::from_iter(view_box.split(' ').map(|it| it.parse().unwrap()));
            let band = Rect::at(Point::new(numbers[0], numbers[1]), numbers[2], numbers[3]);
            let number = |name| part.attribute(name).map(|it| it.parse::<usize>().unwrap());
            let mut areas = Vec::from_iter(number("data-block").map(|block| layout.nodes[block]));
            for (edge, route) in graph.edges.iter().zip(&layout.edges) {
                if (Some(edge.from), Some(edge.to)) == (number("data-from"), number("data-to")) {
                    areas.extend(segments(&route.points).chain(route.label));
                }
            }
            assert!(!areas.is_empty() && areas.iter().all(|&area| holds(band, area)));
        }
    }

    #[test]
    fn text_stays_text(text in r#"([<>&"'\\;#{}\]a -]|&amp;|\]\]>|\PC|\p{Cc}){1,12}"#) {
        let mut graph = graph_of(1, [(0, 0)]);
        graph.name = text.clone();
        graph.nodes[0].title = text.clone();
        graph.nodes[0].lines = vec![Line { text: text.clone(), source_offset: Some(7) }];
        graph.edges[0].label = vec![text.clone()];
        let shown = text.replace(char::is_control, "\u{FFFD}");

        for markup in [graph.to_svg(), graph.to_bands()] {
            let document = roxmltree::Document::parse(&markup).unwrap();
            let texts = document.descendants().filter(|node| node.has_tag_name("text"));
            assert_eq!(Vec::from_iter(texts.filter_map(|node| node.text())), [&shown; 3]);
            let name = document.root_element().attribute("aria-label").unwrap();
            assert_eq!(name, format!("Blocks of {shown}"));
        }

        let strings = dot_strings(&graph.to_dot());
        assert_eq!(strings[0], shown);
        assert!(strings.contains(&format!("{shown}\n  {shown}\n")), "{strings:?}");
        assert_eq!(strings[strings.len() - 2], shown);
    }
}

#[test]
fn the_svg_is_marked_up_for_a_page_with_a_strict_policy() {
    let svg = graph_of(3, [(0, 1), (1, 1), (1, 2)]).to_svg();
    for part in [
        r#"<g class="node" data-block="2">"#,
        r#"<g class="edge" data-from="0" data-to="1">"#,
        r#"<g class="edge back" data-from="1" data-to="1">"#,
        r#"<rect class="loop" data-header="1""#,
    ] {
        assert!(svg.contains(part), "{part} is not in {svg}");
    }
    assert!(!svg.contains("style"));
}

#[test]
fn a_diamond_is_symmetric() {
    let nodes = graph_of(4, [(0, 1), (0, 2), (1, 3), (2, 3)]).layout().nodes;
    assert_eq!(nodes[0].x, nodes[3].x);
    assert_eq!(nodes[0].x - nodes[1].x, nodes[2].x - nodes[0].x);
    assert!(nodes[1].x < nodes[2].x);
}

#[test]
fn an_empty_graph_is_an_empty_picture() {
    assert!(!Graph::default().to_svg().contains("node"));
}

#[test]
fn ten_thousand_blocks_need_little_stack() {
    const COUNT: usize = 10_000;
    let draw = || {
        let chain = || (1..COUNT).map(|node| (node - 1, node));
        let early_exits = (0..COUNT - 2).map(|node| (node, COUNT - 1));
        let nested_loops = (1..COUNT / 2).map(|node| (COUNT - 1 - node, node));
        for (graph, loops) in [
            (graph_of(COUNT, chain()), 0),
            (graph_of(COUNT, chain().chain(early_exits)), 0),
            (graph_of(COUNT, chain().chain(nested_loops)), COUNT / 2 - 1),
        ] {
            let layout = graph.layout();
            assert!(
                layout
                    .nodes
                    .is_sorted_by(|a, b| a.bottom() < b.y && a.x == b.x)
            );
            assert_eq!(layout.loops.len(), loops);
            assert_eq!(graph.to_dot().matches("subgraph").count(), loops);
        }
    };
    let thread = std::thread::Builder::new()
        .stack_size(128 << 10)
        .spawn(draw);
    thread.unwrap().join().unwrap();
}

#[test]
fn the_limits_count_nodes_and_crossings() {
    assert!(graph_of(MAX_NODES, []).is_within_limits());
    assert!(!graph_of(MAX_NODES + 1, []).is_within_limits());
    // Node k is within k loops, and its edge to the exit leaves them all.
    let nest_with_exits = |depth: usize| {
        let edges =
            (1..=depth).flat_map(|node| [(node - 1, node), (depth, node), (node, depth + 1)]);
        graph_of(depth + 2, edges)
    };
    assert!(nest_with_exits(400).is_within_limits());
    assert!(!nest_with_exits(500).is_within_limits());
}

fn graph_of(count: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Graph {
    let edge = |(from, to)| Edge {
        from,
        to,
        label: Vec::new(),
    };
    Graph {
        name: String::new(),
        nodes: vec![Node::default(); count],
        edges: edges.into_iter().map(edge).collect(),
    }
}

/// Reducible or not, with parallel edges and unreachable nodes. As in LLVM, no edge leads to the
/// entry. Few sizes of node make wires meet more often.
fn any_graph() -> impl Strategy<Value = Graph> {
    let node = (0..3usize, 0..3usize).prop_map(|(width, lines)| Node {
        notes: 0,
        title: "x".repeat(width * 9),
        lines: vec![Line::default(); lines],
    });
    let label = prop::collection::vec("|true|a much longer label", 0..3);
    let edges = prop::collection::vec((0..1000usize, 0..1000usize, label), 0..50);
    let nodes = prop::collection::vec(node, 2..24);
    (nodes, edges, any::<bool>()).prop_map(|(nodes, edges, mostly_forward)| {
        let count = nodes.len();
        let edge = |(index, (from, to, label)): (usize, (usize, usize, _))| {
            let (from, to) = (from % count, 1 + to % (count - 1));
            let flip = mostly_forward && index % 8 != 0 && from > to;
            let (from, to) = if flip { (to, from) } else { (from, to) };
            Edge { from, to, label }
        };
        Graph {
            name: String::new(),
            nodes,
            edges: edges.into_iter().enumerate().map(edge).collect(),
        }
    })
}

fn assert_boxes_are_apart(layout: &Layout) {
    let page = Rect::at(Point::default(), layout.width, layout.height);
    let labels = layout.edges.iter().filter_map(|route| route.label);
    let solid: Vec<Rect> = layout.nodes.iter().copied().chain(labels).collect();
    let loops: Vec<Rect> = layout.loops.iter().map(|shaded| shaded.area).collect();
    for (index, &area) in solid.iter().enumerate() {
        assert!(holds(page, area));
        assert!(solid[..index].iter().all(|&other| !meet(area, other)));
    }
    for (index, &area) in loops.iter().enumerate() {
        assert!(holds(page, area));
        let mut others = solid.iter().chain(&loops[index + 1..]);
        assert!(others.all(|&other| holds(area, other) || !meet(area, other)));
    }
}

fn assert_edges_join_their_nodes(graph: &Graph, layout: &Layout) {
    for (edge, route) in graph.edges.iter().zip(&layout.edges) {
        let (from, to) = (layout.nodes[edge.from], layout.nodes[edge.to]);
        let (start, end) = (route.points[0], *route.points.last().unwrap());
        assert!(start.y == from.bottom() && from.x < start.x && start.x < from.right());
        if route.is_back_edge {
            assert!(end.x == to.x && to.y < end.y && end.y < to.bottom());
        } else {
            assert!(end.y == to.y && to.x < end.x && end.x < to.right());
        }
        assert!(segments(&route.points).all(|line| (line.width == 0) != (line.height == 0)));
        assert_eq!(route.label.is_some(), !edge.label.is_empty());
    }
}

fn assert_edges_avoid_boxes(layout: &Layout) {
    for (index, route) in layout.edges.iter().enumerate() {
        let others = layout
            .edges
            .iter()
            .enumerate()
            .filter(|&(other, _)| other != index);
        let labels = others.filter_map(|(_, other)| other.label);
        for area in layout.nodes.iter().copied().chain(labels) {
            assert!(
                segments(&route.points).all(|line| !meet(line, area)),
                "edge {index}"
            );
        }
    }
}

fn assert_only_edges_to_one_target_share_a_line(graph: &Graph, layout: &Layout) {
    let thick = |line: Rect| match line.width {
        0 => Rect::at(Point::new(line.x - 1, line.y), 2, line.height),
        _ => Rect::at(Point::new(line.x, line.y - 1), line.width, 2),
    };
    let edges = || graph.edges.iter().zip(&layout.edges);
    for (first, first_route) in edges() {
        for (_, second_route) in edges().filter(|(second, _)| second.to < first.to) {
            for a in segments(&first_route.points) {
                let mut parallel =
                    segments(&second_route.points).filter(|b| (b.width == 0) == (a.width == 0));
                assert!(parallel.all(|b| !meet(thick(a), thick(b))), "{first:?}");
            }
        }
    }
}

fn assert_loops_are_cycles_above_their_exits(graph: &Graph, layout: &Layout) {
    let edges = || graph.edges.iter().zip(&layout.edges);
    for (edge, route) in edges() {
        if route.is_back_edge {
            let shaded = layout
                .loops
                .iter()
                .find(|shaded| shaded.header == edge.to)
                .unwrap();
            assert!(holds(shaded.area, layout.nodes[edge.from]));
        } else {
            assert!(route.points.is_sorted_by_key(|point| point.y));
        }
    }
    for shaded in &layout.loops {
        let inside = |node: usize| holds(shaded.area, layout.nodes[node]);
        let members: Vec<usize> = (0..graph.nodes.len())
            .filter(|&node| inside(node))
            .collect();
        let inner = || {
            graph
                .edges
                .iter()
                .filter(|edge| inside(edge.from) && inside(edge.to))
        };
        assert_eq!(
            reachable(shaded.header, inner().map(|edge| (edge.from, edge.to))),
            members
        );
        assert_eq!(
            reachable(shaded.header, inner().map(|edge| (edge.to, edge.from))),
            members
        );
        for (edge, route) in edges().filter(|(edge, _)| inside(edge.from) && !inside(edge.to)) {
            assert!(route.is_back_edge || layout.nodes[edge.to].y > shaded.area.bottom());
        }
    }
}

/// The nodes that one or more edges lead to, sorted.
fn reachable(start: usize, edges: impl Iterator<Item = (usize, usize)> + Clone) -> Vec<usize> {
    let (mut found, mut pending) = (Vec::new(), vec![start]);
    while let Some(node) = pending.pop() {
        for (from, to) in edges.clone() {
            if from == node && !found.contains(&to) {
                found.push(to);
                pending.push(to);
            }
        }
    }
    found.sort();
    found
}

fn segments(points: &[Point]) -> impl Iterator<Item = Rect> {
    points.windows(2).map(|pair| {
        let (a, b) = (pair[0], pair[1]);
        Rect::at(
            Point::new(a.x.min(b.x), a.y.min(b.y)),
            (a.x - b.x).abs(),
            (a.y - b.y).abs(),
        )
    })
}

fn meet(a: Rect, b: Rect) -> bool {
    a.x < b.right() && b.x < a.right() && a.y < b.bottom() && b.y < a.bottom()
}

fn holds(outer: Rect, inner: Rect) -> bool {
    outer.x < inner.x
        && inner.right() < outer.right()
        && outer.y < inner.y
        && inner.bottom() < outer.bottom()
}

/// The quoted strings of a DOT file, as Graphviz would show them.
fn dot_strings(dot: &str) -> Vec<String> {
    let mut strings = Vec::new();
    let mut characters = dot.chars();
    while characters.any(|character| character == '"') {
        let mut string = String::new();
        loop {
            string.push(match characters.next().expect("the string is closed") {
                '"' => break,
                '\\' => match characters.next().unwrap() {
                    'l' | 'n' => '\n',
                    escaped => escaped,
                },
                plain => plain,
            });
        }
        strings.push(string.replace("&amp;", "&"));
    }
    strings
}
