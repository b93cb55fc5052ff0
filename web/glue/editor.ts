// CodeMirror behind the few calls that the app makes. Lines count from 1, and columns in UTF-16 from 0.
import { defaultKeymap, history, historyKeymap, undo } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension, type Line, RangeSet, type StateEffect } from "@codemirror/state";
import { Decoration, EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { StyleModule } from "style-mod";
import { changesBetween } from "./changes.js";
import { breakpoint, breakpoints, decorations, hidden, marks } from "./decorations.js";
import { type Fold, folds, setFolds, unfoldAt } from "./folds.js";
import { highlighting, type Language } from "./languages.js";

// CodeMirror would add a <style> element, which the Content-Security-Policy refuses.
const sheet = new CSSStyleSheet();
let sheetRules = "";
document.adoptedStyleSheets = [sheet];
StyleModule.mount = (_root, modules) => {
  const rules = [modules].flat().map((module) => module.getRules()).join("\n");
  if (rules !== sheetRules) sheet.replaceSync(`@layer codemirror { ${(sheetRules = rules)} }`);
};

/** Chromium would give the new text the old text's colour in an inline style, which the policy refuses too. */
function typeOverSelection({ inputType, data, cancelable }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || !data || !cancelable) return false;
  // The browser reports a selection late, and a program may type right after it selects.
  document.dispatchEvent(new Event("selectionchange"));
  const { state } = view;
  if (state.readOnly || state.selection.main.empty) return false;
  view.dispatch(state.replaceSelection(data.replaceAll("\r\n", "\n")), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

type Listener = (event: "edit" | "paste" | "cursor" | "point" | "gutter", line: number, text: string) => void;
type Position = { line: number; column: number };
type Problem = { error: boolean; message: string; start: Position; end: Position };

export class Editor {
  private readonly view = new EditorView();
  private readonly extensions: Extension;
  /** The line under the pointer, or 0. */
  private pointed = 0;
  private appIsWriting = false;

  constructor(language: Language, label: string, hint: string, listen: Listener) {
    const point = (line: number) => {
      if (line !== this.pointed) listen("point", (this.pointed = line), "");
    };
    this.extensions = [
      highlighting(language),
      decorations,
      language === "acl2" ? folds : history(),
      bracketMatching(),
      highlightSpecialChars(),
      placeholder(hint),
      keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
      lineNumbers({
        domEventHandlers: {
          click: (view, { from }) => (listen("gutter", view.state.doc.lineAt(from).number, ""), true),
        },
      }),
      // A carriage return inside a string constant is a byte of the program.
      EditorState.lineSeparator.of("\n"),
      EditorState.readOnly.of(language === "acl2"),
      EditorView.clipboardInputFilter.of((text) => text.replaceAll("\r\n", "\n")),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.domEventObservers({
        mousemove: (event, view) => {
          const offset = view.posAtCoords(event);
          point(offset === null ? 0 : view.state.doc.lineAt(offset).number);
        },
        mouseleave: () => point(0),
      }),
      EditorView.domEventHandlers({
        beforeinput: typeOverSelection,
        // Files are the app's to open.
        drop: (event) => Boolean(event.dataTransfer?.files.length),
      }),
      EditorView.updateListener.of((update) => {
        if (this.appIsWriting) return;
        if (update.docChanged) listen("edit", 0, "");
        else if (update.selectionSet) listen("cursor", this.cursorLine(), "");
        for (const transaction of update.transactions.filter((each) => each.isUserEvent("input.paste"))) {
          transaction.changes.iterChanges((_from, _to, _start, _end, text) => listen("paste", 0, text.toString()));
        }
      }),
    ];
    this.reset("");
  }

  element(): HTMLElement {
    return this.view.dom;
  }

  text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts another document, with no history. */
  reset(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
  }

  /** Replaces only what differs, so that the view stays where it is. It can be undone. */
  replace(text: string): void {
    const { state, scrollDOM } = this.view;
    const top = state.doc.lineAt(this.view.lineBlockAtHeight(scrollDOM.scrollTop).from);
    const changes = changesBetween(this.text(), text, top);
    this.quietly(() => this.view.dispatch({ changes }));
  }

  undo(): void {
    this.quietly(() => undo(this.view));
  }

  cursorLine(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  goTo(line: number, column: number): void {
    this.view.dispatch({ selection: { anchor: this.offset({ line, column }) }, scrollIntoView: true });
    // On a narrow screen the pane has yet to be shown.
    requestAnimationFrame(() => this.view.focus());
  }

  /** Brings a line to the middle, unless it is well in view. */
  scrollTo(line: number): void {
    const { from } = this.line(line);
    if (this.view.state.field(folds, false)?.size) this.apply(unfoldAt.of(from));
    const { top, bottom } = this.view.lineBlockAt(from);
    const { scrollTop, clientHeight } = this.view.scrollDOM;
    const isInView = top >= scrollTop && bottom + this.view.defaultLineHeight <= scrollTop + clientHeight;
    if (!isInView) this.apply(EditorView.scrollIntoView(from, { y: "center" }));
  }

  showProblems(json: string): void {
    const problems = (JSON.parse(json) as Problem[]).map(({ error, message, start, end }): Diagnostic => {
      const from = this.offset(start);
      return { severity: error ? "error" : "warning", message, from, to: Math.max(from, this.offset(end)) };
    });
    this.view.dispatch(setDiagnostics(this.view.state, problems));
  }

  mark(kind: keyof typeof marks, lines: Uint32Array): void {
    const mark = Decoration.line({ class: kind });
    const ranges = Array.from(lines, (line) => mark.range(this.line(line).from));
    this.apply(marks[kind].replace.of(RangeSet.of(ranges, true)));
  }

  /** Takes (first line, last line, column) triples. From column 0, whole lines go. */
  hide(triples: Uint32Array): void {
    const [lines, tail] = [Decoration.replace({ block: true }), Decoration.replace({})];
    const ranges = [];
    for (let index = 0; index < triples.length; index += 3) {
      const [line = 1, last = 1, column = 0] = triples.subarray(index, index + 3);
      const [from, to] = [this.offset({ line, column }), this.line(last).to];
      if (from < to) ranges.push((column === 0 ? lines : tail).range(from, to));
    }
    this.apply(hidden.replace.of(RangeSet.of(ranges, true)));
  }

  fold(json: string): void {
    this.apply(setFolds.of(JSON.parse(json) as Fold[]));
  }

  setBreakpoints(lines: Uint32Array): void {
    const ranges = Array.from(lines, (line) => breakpoint.range(this.line(line).from));
    this.apply(breakpoints.replace.of(RangeSet.of(ranges, true)));
  }

  /** Where the breakpoints are now, after any edits. */
  breakpoints(): Uint32Array {
    const { state } = this.view;
    const lines = new Set<number>();
    state.field(breakpoints.field).between(0, state.doc.length, (from) => void lines.add(state.doc.lineAt(from).number));
    return Uint32Array.from(lines);
  }

  private apply(effects: StateEffect<unknown>): void {
    this.view.dispatch({ effects });
  }

  private quietly(write: () => void): void {
    this.appIsWriting = true;
    try {
      write();
    } finally {
      this.appIsWriting = false;
    }
  }

  private line(number: number): Line {
    const { doc } = this.view.state;
    return doc.line(Math.max(1, Math.min(number, doc.lines)));
  }

  private offset({ line, column }: Position): number {
    const { from, to } = this.line(line);
    return Math.min(from + column, to);
  }
}
