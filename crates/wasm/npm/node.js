// Node cannot fetch a file, so the wasm is loaded here, and `init()` has nothing left to do.
import { readFileSync } from "node:fs";
import { URL } from "node:url";
import { initSync } from "./ll2acl2.js";

initSync({ module: readFileSync(new URL("ll2acl2_bg.wasm", import.meta.url)) });

export * from "./ll2acl2.js";
export { default } from "./ll2acl2.js";
