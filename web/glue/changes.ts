// Turning one text into another without moving the view.
import type { Line } from "@codemirror/state";

type Change = { from: number; to: number; insert: string };

/** Replaces all between the first and the last difference. `old` starts at `offset`. */
function patch(old: string, text: string, offset = 0): Change {
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  while (start < shorter && old[start] === text[start]) start++;
  let kept = 0;
  while (kept < shorter - start && old[old.length - kept - 1] === text[text.length - kept - 1]) kept++;
  return { from: offset + start, to: offset + old.length - kept, insert: text.slice(start, text.length - kept) };
}

/** CodeMirror jumps to the start of a change that covers `top`, the first line in view, so such a change is cut in two. */
export function changesBetween(old: string, text: string, top: Line): Change[] {
  const whole = patch(old, text);
  if (top.from <= whole.from || whole.to < top.from) return [whole];
  const lines = text.split("\n", top.number);
  if (lines.length < top.number) return [whole];
  const above = lines.slice(0, -1).join("\n");
  return [patch(old.slice(0, top.from - 1), above), patch(old.slice(top.from), text.slice(above.length + 1), top.from)];
}
