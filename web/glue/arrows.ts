// The arrows of the heap's picture, from each `[data-to]` to the `[data-id]` that it names.
// They run along the gaps between boxes: the one beside the stack, and those above and below each row.
type Point = [x: number, y: number];

/** In pixels. */
const HEAD = 6;
const BEND = 7;
const LANE = 5;
const LANES = 4;
const LETTER = 6.6;
/** A box that is further to the right has another before it, and the arrow goes round that. */
const NEXT_DOOR = 50;

const watched = new WeakSet<Element>();

/** `box` is the block that holds the target, or else the target. `edge` is the right of all that is in the way. */
function fromVariable([x, y]: Point, target: DOMRect, box: DOMRect, edge: number, lane: number, isInHeap: boolean): Point[] {
  const gutter = edge + 7 + lane * LANE;
  const above = box.top - (isInHeap ? (box === target ? 18 : 6) + lane * LANE : 7);
  const across = target.left + Math.min(target.width / 2, 12);
  return [[x, y], [gutter, y], [gutter, above], [across, above], [across, target.top]];
}

function fromBlock([x, y]: Point, own: DOMRect, target: DOMRect, box: DOMRect): Point[] {
  // The names of variables stand above a block's left part.
  const across = target.left + target.width * (target === box ? 0.75 : 0.5);
  if (box.top > own.bottom) return [[x, y], [x, own.bottom + 11], [across, own.bottom + 11], [across, target.top]];
  const isLevel = target.top < y && y < target.bottom;
  const isNextDoor = (gap: number) => isLevel && gap > 0 && gap < NEXT_DOOR;
  if (isNextDoor(target.left - own.right) && own.right - x < 30) return [[x, y], [target.left, y]];
  const [below, left, right] = [own.bottom + 8, own.left - 9, own.right + 9];
  if (isNextDoor(own.left - target.right)) return [[x, y], [x, below], [left, below], [left, y], [target.right, y]];
  const [under, channel] = [target.left + target.width * 0.3, (box.bottom < own.top ? box.bottom : Math.max(own.bottom, box.bottom)) + 17];
  const detour: Point[] = box.bottom < own.top ? [[x, below], [right, below], [right, channel]] : [[x, channel]];
  return [[x, y], ...detour, [under, channel], [under, box.bottom]];
}

function toward([x, y]: Point, [toX, toY]: Point, most: number): Point {
  const share = Math.min(most / Math.hypot(toX - x, toY - y), 0.5);
  return [x + (toX - x) * share, y + (toY - y) * share];
}

/** The line, with round bends, and its head. */
function paths(route: Point[]): [string, string] {
  const points = route.filter(([x, y], index) => x !== route[index - 1]?.[0] || y !== route[index - 1]?.[1]);
  const bends = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before) return `M${point.join(" ")}`;
    return after ? `L${toward(point, before, BEND).join(" ")}Q${point.join(" ")} ${toward(point, after, BEND).join(" ")}` : `L${point.join(" ")}`;
  });
  const [[x, y] = [0, 0], [lastX, lastY] = [0, 0]] = [points.at(-1), points.at(-2)];
  const [right, down] = [Math.sign(x - lastX) * HEAD, Math.sign(y - lastY) * HEAD];
  return [bends.join(""), `M${x} ${y}l${-right - down / 2} ${-down - right / 2}l${down} ${right}z`];
}

function svg(name: string, attribute: string, value: string): Element {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  made.setAttribute(attribute, value);
  return made;
}

function draw(drawing: Element): void {
  // Measuring makes the browser lay out the page.
  if (!drawing.querySelector("[data-to]")) return drawing.querySelector(".arrows")?.replaceChildren();
  const origin = drawing.getBoundingClientRect();
  const place = (element: Element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return new DOMRect(x - origin.x, y - origin.y, width, height);
  };
  const [stack, heap] = [".stack", ".heap"].map((it) => place(drawing.querySelector(it) ?? drawing)) as [DOMRect, DOMRect];
  // In a narrow pane the heap lies below the stack, and arrows pass its rows too.
  const blocks = heap.left < stack.right ? [...drawing.querySelectorAll(".block")].map(place) : [];
  const edge = (box: DOMRect) => Math.max(stack.right, ...blocks.filter((it) => it.bottom < box.top).map((it) => it.right));
  const targets = new Map([...drawing.querySelectorAll("[data-id]")].map((it) => [it.getAttribute("data-id"), it]));
  /** For each target of variables: its lane, and their names, which stand at the head of its arrow. */
  const lanes = new Map<Element, { lane: number; names: Set<string> }>();
  const arrows = [...drawing.querySelectorAll("[data-to]")].flatMap((pointer) => {
    const item = targets.get(pointer.getAttribute("data-to"));
    if (!item) return [];
    const [own, block] = [pointer.closest(".block"), item.closest(".block")];
    // An arrow to a whole block ends at the block's box, which has its name too.
    const isWhole = block !== null && item.parentElement?.parentElement === block;
    const target = place(isWhole ? block : item);
    const box = block && !isWhole ? place(block) : target;
    const { x, y, width, height } = place(pointer);
    const start: Point = [x + width / 2, y + height / 2];
    const freed = item.matches(".freed") ? " to-freed" : "";
    if (own) return [{ kind: `of-block${freed}`, route: fromBlock(start, place(own), target, box) }];
    const shared = lanes.get(item) ?? { lane: lanes.size % LANES, names: new Set() };
    const label = lanes.has(item) || !isWhole ? undefined : { names: shared.names, box };
    lanes.set(item, shared);
    shared.names.add(pointer.closest("tr")?.querySelector("th")?.textContent ?? "");
    return [{ kind: `lane-${shared.lane}${freed}`, route: fromVariable(start, target, box, edge(box), shared.lane, block !== null), label }];
  });
  const groups = arrows.map(({ kind, route, label }: { kind: string; route: Point[]; label?: { names: Set<string>; box: DOMRect } }) => {
    const group = svg("g", "class", kind);
    if (label) {
      const text = svg("text", "transform", `translate(${label.box.left + 18} ${label.box.top - 4})`);
      const [names, most] = [[...label.names].join(" "), Math.floor(label.box.width / LETTER)];
      text.textContent = names.length > most ? `${names.slice(0, most - 1)}…` : names;
      group.append(text);
    }
    group.append(...paths(route).map((path) => svg("path", "d", path)));
    return group;
  });
  drawing.querySelector(".arrows")?.replaceChildren(...groups);
}

/** Draws them now, and again whenever the drawing changes its size. */
export function drawArrows(drawing: Element): void {
  draw(drawing);
  if (watched.has(drawing)) return;
  watched.add(drawing);
  new ResizeObserver(() => draw(drawing)).observe(drawing);
}
