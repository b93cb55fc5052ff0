// `npm run examples`: compiles the C of each example and lesson as the page would, so that opening one needs no clang.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { pathToFileURL } from "node:url";

const outfile = "node_modules/.cache/clang.mjs";
await build({
  entryPoints: ["glue/workers/clang.ts"],
  outfile,
  bundle: true,
  format: "esm",
  packages: "external",
  loader: { ".h": "text" },
});
const { compile } = await import(pathToFileURL(outfile));

const promote = (input) => execFileSync("cargo", ["run", "--quiet", "-p", "ll2acl2", "--example", "promote"], { input });

const files = ["examples", "lessons"].flatMap((folder) => fs.readdirSync(folder).map((name) => `${folder}/${name}`));
for (const name of files.filter((each) => each.endsWith(".c"))) {
  const source = fs.readFileSync(name, "utf8");
  const level = /-O(\w+)\.c$/.exec(name)?.[1] ?? "1";
  const ssa = level === "ssa";
  const { llvm, messages } = await compile({ source, optimization: ssa ? "0" : level, ssa, pointer_bits: 64, checked: true });
  if (llvm === null || messages !== "") throw new Error(`${name}:\n${messages}`);
  fs.writeFileSync(name.replace(/c$/, "ll"), ssa ? promote(llvm) : llvm);
}
