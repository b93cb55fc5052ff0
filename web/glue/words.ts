// Finds the register or the variable under the pointer or the cursor, in any view, and places its tip.
const VIEWS = ".cm-line, .viewport text, .status code";
const WORD = /[%@](?:[-\w$.~]+|"[^"]*")|(?<![\w.]|->)[A-Za-z_]\w*/g;

type Found = { word: string; area: DOMRect };

function wordsOf(node: Node): { word: string; range: Range }[] {
  if (!(node instanceof Text)) return [];
  return [...node.data.matchAll(WORD)].map(({ 0: word, index }) => {
    const range = new Range();
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    return { word, range };
  });
}

function underPointer({ target, clientX: x, clientY: y, buttons }: MouseEvent): Found | undefined {
  if (buttons !== 0 || !(target instanceof Element) || !target.closest(VIEWS)) return;
  const words = [...target.childNodes].flatMap(wordsOf).map(({ word, range }) => ({ word, area: range.getBoundingClientRect() }));
  return words.find(({ area }) => area.left <= x && x <= area.right && area.top - 2 <= y && y <= area.bottom + 2);
}

function underCursor(): Found | undefined {
  const { focusNode, focusOffset = 0, isCollapsed } = getSelection() ?? {};
  if (!focusNode?.parentElement?.closest(VIEWS) || !isCollapsed || !document.activeElement?.contains(focusNode)) return;
  const found = wordsOf(focusNode).find(({ range }) => range.isPointInRange(focusNode, focusOffset));
  return found && { word: found.word, area: found.range.getBoundingClientRect() };
}

/** The word is empty once there is none. */
export function watchWords(listen: (word: string, isAtCursor: boolean) => void): void {
  let last = "";
  const report = (found: Found | undefined, isAtCursor = false) => {
    const key = found ? `${found.word} ${found.area.x} ${found.area.y}` : "";
    if (key === last) return;
    last = key;
    const tip = document.querySelector<HTMLElement>(".tip");
    if (found && tip) {
      tip.style.setProperty("--x", `${found.area.left}px`);
      tip.style.setProperty("--y", `${found.area.top}px`);
    }
    listen(found?.word ?? "", isAtCursor);
  };
  document.addEventListener("mousemove", (event) => report(underPointer(event)));
  document.addEventListener("keyup", ({ key }) => {
    if (/^(Arrow|Home$|End$)/.test(key)) report(underCursor(), true);
    // The keys that step leave the tip, which then follows the run.
    else if (!/^(F\d+|Shift)$/.test(key)) report(undefined);
  });
  document.addEventListener("wheel", () => report(undefined), { passive: true });
  document.addEventListener("focusout", () => report(undefined));
}
