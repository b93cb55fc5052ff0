// Writes TypeScript that compiles only if the installed package can stand in for a release's types,
// which are in ./ll2acl2.d.ts. When run, it checks that the exported values are really there.

const preamble = `import assert from "node:assert/strict";
import * as present from "ll2acl2";
import type * as released from "./ll2acl2.js";

type Fits<Given extends Wanted, Wanted> = [Given, Wanted];
// TypeScript lets a method's parameters narrow, but not those of a property.
type Strict<T> = { [K in keyof T]: T[K] extends (...args: infer A) => infer R ? (...args: A) => R : T[K] };
export type Exports = Fits<typeof present, Strict<typeof released>>;
`;

/** @param {string} types The text of the release's declarations. */
export function comparison(types) {
  let text = preamble;
  for (const [, kind, name] of types.matchAll(/^export (class|function|interface|type) (\w+)/gm)) {
    const [then, now] = [`released.${name}`, `present.${name}`];
    if (kind === "class" || kind === "function") text += `assert.equal(typeof ${now}, "function");\n`;
    if (kind === "function") continue;
    // A caller makes options and goals, and is handed the rest.
    const isInput = kind === "type" || name.endsWith("Options");
    text += `export type ${name} = ${isInput ? `Fits<${then}, ${now}>` : `Fits<${now}, Strict<${then}>>`};\n`;
    // Without this, an optional field could go.
    text += `export type FieldsOf${name} = Fits<keyof ${then}, keyof ${now}>;\n`;
    if (kind === "class") {
      text += `export type New${name} = Fits<ConstructorParameters<typeof ${then}>, ConstructorParameters<typeof ${now}>>;\n`;
    }
  }
  return text;
}
