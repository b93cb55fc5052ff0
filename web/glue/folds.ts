// Lines of a book that stay behind a button until the user, or a mark, needs them.
import { type EditorState, type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";

export type Fold = { first: number; last: number; label: string };

export const setFolds = StateEffect.define<Fold[]>();
/** Opens the fold that holds this offset. */
export const unfoldAt = StateEffect.define<number>();

class Opener extends WidgetType {
  constructor(private readonly label: string) {
    super();
  }

  override eq(other: Opener): boolean {
    return other.label === this.label;
  }

  override toDOM(view: EditorView): HTMLElement {
    const button = Object.assign(document.createElement("button"), { className: "fold", textContent: this.label });
    button.onclick = () => {
      const anchor = view.posAtDOM(button);
      view.dispatch({ effects: unfoldAt.of(anchor), selection: { anchor } });
      view.focus();
    };
    return button;
  }
}

function ranges({ doc }: EditorState, all: Fold[]): Range<Decoration>[] {
  const fitting = all.filter(({ first, last }) => first <= last && last <= doc.lines);
  return fitting.map(({ first, last, label }) => Decoration.replace({ widget: new Opener(label) }).range(doc.line(first).from, doc.line(last).to));
}

export const folds = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(closed, { state, changes, effects, selection }) {
    const open = (at: number) => (closed = closed.update({ filterFrom: at, filterTo: at, filter: () => false }));
    closed = closed.map(changes);
    for (const effect of effects) {
      if (effect.is(setFolds)) closed = Decoration.set(ranges(state, effect.value), true);
      else if (effect.is(unfoldAt)) open(effect.value);
    }
    // A search may land inside one.
    const { from, to } = selection?.main ?? { from: 0, to: 0 };
    closed.between(from, from, (start, end) => void (start < from && to < end && open(from)));
    return closed;
  },
  provide: (field) => EditorView.decorations.from(field),
});
