// The arrows of the heap's picture, from each `[data-to]` to the `[data-id]` that it names.
// They run along the gaps between boxes: the one beside the stack, and those above and below each row.
type Point = [x: number, y: number];

/** In pixels. */
const HEAD = 6;
const BEND = 7;
const LANE = 4;
const LANES = 4;
/** A box that is further to the right has another before it, and the arrow goes round that. */
const NEXT_DOOR = 50;

const watched = new WeakSet<Element>();

/** `box` is the block that holds the target, or else the target. Arrows to one target share a lane. */
function fromVariable([x, y]: Point, target: DOMRect, box: DOMRect, stack: DOMRect, lane: number): Point[] {
  const gutter = stack.right + 8 + lane * LANE;
  const middle = Math.min(Math.max(y, target.top + 9), target.bottom - 9);
  const isFirst = target.left > gutter && target.left - stack.right < NEXT_DOOR + 8;
  if (isFirst) return [[x, y], [gutter, y], [gutter, middle], [target.left, middle]];
  const [above, across] = [box.top - 12 - lane * LANE, target.left + Math.min(target.width / 2, 16)];
  return [[x, y], [gutter, y], [gutter, above], [across, above], [across, target.top]];
}

function fromBlock([x, y]: Point, own: DOMRect, target: DOMRect, box: DOMRect): Point[] {
  const across = target.left + target.width / 2;
  if (box.top > own.bottom) return [[x, y], [x, own.bottom + 11], [across, own.bottom + 11], [across, target.top]];
  const gap = target.left - own.right;
  if (gap > 0 && gap < NEXT_DOOR && own.right - x < 30 && target.top < y && y < target.bottom) return [[x, y], [target.left, y]];
  const below = box.bottom < own.top ? box.bottom + 14 : Math.max(own.bottom, box.bottom) + 14;
  return [[x, y], [x, below], [across - 8, below], [across - 8, box.bottom]];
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
  const origin = drawing.getBoundingClientRect();
  const place = (element: Element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return new DOMRect(x - origin.x, y - origin.y, width, height);
  };
  const stack = place(drawing.querySelector(".stack") ?? drawing);
  const targets = new Map([...drawing.querySelectorAll("[data-id]")].map((it) => [it.getAttribute("data-id"), it]));
  const lanes = new Map<Element, number>();
  const arrows = [...drawing.querySelectorAll("[data-to]")].flatMap((pointer) => {
    const item = targets.get(pointer.getAttribute("data-to"));
    if (!item) return [];
    const [own, block] = [pointer.closest(".block"), item.closest(".block")];
    // An arrow to a whole block ends at the block's box, which has its name too.
    const target = place(block && item.parentElement?.parentElement === block ? block : item);
    const { x, y, width, height } = place(pointer);
    const start: Point = [x + width / 2, y + height / 2];
    if (!own && !lanes.has(item)) lanes.set(item, block ? lanes.size % LANES : 0);
    const box = place(block ?? item);
    const route = own ? fromBlock(start, place(own), target, box) : fromVariable(start, target, box, stack, lanes.get(item) ?? 0);
    return [{ kind: item.matches(".freed") ? "to-freed" : own ? "of-block" : "of-variable", route }];
  });
  const groups = arrows.map(({ kind, route }) => {
    const group = svg("g", "class", kind);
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
