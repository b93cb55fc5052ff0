// Highlighting. Tokens get classes, and styles/editor.css gives the colours.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { c } from "@codemirror/legacy-modes/mode/clike";
import { simpleMode } from "@codemirror/legacy-modes/mode/simple-mode";
import type { Extension } from "@codemirror/state";
import { Decoration, MatchDecorator, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const llvm = simpleMode({
  start: [
    { regex: /;.*/, token: "comment" },
    { regex: /(?:[-\w$.]+|"[^"]*"):/, token: "def", sol: true },
    { regex: /c?"[^"]*"?/, token: "string" },
    { regex: /%(?:[-\w$.]+|"[^"]*")/, token: "variable" },
    { regex: /@(?:[-\w$.]+|"[^"]*")/, token: "def" },
    { regex: /[!#][-\w$.]*/, token: "comment" },
    { regex: /(?:i\d+|ptr|void|label|half|float|double|fp128|x86_fp80)\b/, token: "type" },
    { regex: /-?\d[\w.]*|(?:true|false|null|undef|poison|zeroinitializer)\b/, token: "number" },
    {
      regex: /(?:nsw|nuw|nneg|exact|disjoint|inbounds|align|noundef|dso_local|\w*unnamed_addr)\b/,
      token: "comment",
    },
    { regex: /\w+/, token: "keyword" },
  ],
  languageData: { commentTokens: { line: ";" } },
});

/** The names of the groups are those of the classes. */
const acl2Token = new RegExp(
  [
    /(?<quiet>;.*|[()]+)/,
    /(?<literal>"(?:[^"\\]|\\.)*"?|(?:-?\d+|#x[\da-f]+)(?![^\s()]))/,
    /(?<keyword>(?<=^\()def[^\s()]*|(?:let\*?|if|case|cond|mv-let|metlist|mvlist|declare|xargs|in-package|include-book|encapsulate|local|implies)(?![^\s()]))/,
    /(?<name>(?<=^\(def[^\s()]* )[^\s()]+)/,
    /(?<type>:[^\s()]+)/,
    /(?:\|[^|]*\||[^\s();"])+/,
  ].map((part) => part.source).join("|"),
  "gi",
);
const acl2Marks = ["quiet", "literal", "keyword", "name", "type"].map((kind) => ({ kind, mark: Decoration.mark({ class: `token-${kind}` }) }));
const acl2Matcher = new MatchDecorator({
  regexp: acl2Token,
  decoration: ({ groups }) => acl2Marks.find(({ kind }) => groups?.[kind])?.mark ?? null,
});

/** A book changes all over with each edit. A parser would start from its top; this reads only the lines in view. */
const acl2 = ViewPlugin.define(
  (view) => ({
    marks: acl2Matcher.createDeco(view),
    update(update: ViewUpdate) {
      if (update.docChanged || update.viewportChanged) this.marks = acl2Matcher.createDeco(view);
    },
  }),
  { decorations: ({ marks }) => marks },
);

export type Language = "c" | "llvm" | "acl2";

const classes = HighlightStyle.define([
  { tag: [tags.comment, tags.bracket], class: "token-quiet" },
  { tag: [tags.keyword, tags.meta], class: "token-keyword" },
  { tag: tags.typeName, class: "token-type" },
  { tag: [tags.number, tags.atom, tags.string], class: "token-literal" },
  { tag: tags.definition(tags.variableName), class: "token-name" },
  { tag: tags.variableName, class: "token-variable" },
]);

export function highlighting(language: Language): Extension {
  if (language === "acl2") return acl2;
  return [StreamLanguage.define({ c, llvm }[language]), syntaxHighlighting(classes)];
}
