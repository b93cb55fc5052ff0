import js from "@eslint/js";
import typescript from "typescript-eslint";

// tsc finds undefined names, and knows the platform's.
export default [js.configs.recommended, ...typescript.configs.recommended, { rules: { "no-undef": "off" } }];
