// What the app draws on an editor: marked lines, breakpoints and hidden text.
import { forEachDiagnostic, setDiagnosticsEffect } from "@codemirror/lint";
import { type EditorState, RangeSet, type RangeValue, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, GutterMarker, gutterLineClass } from "@codemirror/view";

/** Ranges that the app replaces as a whole, and that follow edits in between. */
function layer<T extends RangeValue>() {
  const replace = StateEffect.define<RangeSet<T>>();
  const field = StateField.define<RangeSet<T>>({
    create: () => RangeSet.empty as RangeSet<T>,
    update: (ranges, transaction) =>
      transaction.effects.find((effect) => effect.is(replace))?.value ?? ranges.map(transaction.changes),
  });
  return { replace, field };
}

class Numbered extends GutterMarker {
  constructor(override elementClass: string) {
    super();
  }
}

export const marks = { linked: layer<Decoration>(), current: layer<Decoration>(), fault: layer<Decoration>() };
export const breakpoints = layer<GutterMarker>();
export const breakpoint = new Numbered("breakpoint");
export const hidden = layer<Decoration>();

/** Text is never hidden where the user is about to type, or where a message points. */
function stillHidden(state: EditorState): DecorationSet {
  let ranges = state.field(hidden.field);
  const show = (filterFrom: number, filterTo: number) => {
    ranges = ranges.update({ filterFrom, filterTo, filter: () => false });
  };
  const { head } = state.selection.main;
  if (head > 0) show(state.doc.lineAt(head).from, state.doc.lineAt(head).to);
  forEachDiagnostic(state, ({ severity }, from, to) => {
    if (severity === "error") show(from, to);
  });
  return ranges;
}

const visiblyHidden = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (ranges, { state, docChanged, selection, effects }) =>
    docChanged || selection || effects.some((effect) => effect.is(hidden.replace) || effect.is(setDiagnosticsEffect))
      ? stillHidden(state)
      : ranges,
});

export const decorations = [
  [...Object.values(marks).map(({ field }) => field), visiblyHidden].map((field) => [field, EditorView.decorations.from(field)]),
  hidden.field,
  breakpoints.field,
  gutterLineClass.from(breakpoints.field),
];
