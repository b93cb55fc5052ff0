// Highlighting. Tokens get classes, and styles/editor.css gives the colours.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { c } from "@codemirror/legacy-modes/mode/clike";
import { simpleMode } from "@codemirror/legacy-modes/mode/simple-mode";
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

const acl2 = simpleMode({
  start: [
    { regex: /;.*/, token: "comment" },
    { regex: /"(?:[^"\\]|\\.)*"?/, token: "string" },
    { regex: /(\()(def[^\s()]*)(\s+)([^\s()]+)/, token: ["bracket", "keyword", "", "def"], sol: true },
    {
      regex: /(?:let\*?|if|case|cond|metlist|mvlist|declare|xargs|in-package|include-book|encapsulate|local|implies)(?![^\s()])/,
      token: "keyword",
    },
    { regex: /:[^\s()]+/, token: "type" },
    { regex: /(?:-?\d+|#x[\da-f]+)(?![^\s()])/i, token: "number" },
    { regex: /%[^\s()]+/, token: "variable" },
    { regex: /[()]/, token: "bracket" },
    { regex: /(?:\|[^|]*\||[^\s();"])+/, token: null },
  ],
});

const parsers = { c, llvm, acl2 };
export type Language = keyof typeof parsers;

const classes = HighlightStyle.define([
  { tag: [tags.comment, tags.bracket], class: "token-quiet" },
  { tag: [tags.keyword, tags.meta], class: "token-keyword" },
  { tag: tags.typeName, class: "token-type" },
  { tag: [tags.number, tags.atom, tags.string], class: "token-literal" },
  { tag: tags.definition(tags.variableName), class: "token-name" },
  { tag: tags.variableName, class: "token-variable" },
]);

export function highlighting(language: Language) {
  return [StreamLanguage.define(parsers[language]), syntaxHighlighting(classes)];
}
