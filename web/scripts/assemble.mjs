// Trunk's last step: bundles the glue and styles, packs clang, writes the manual, and names the release by its contents.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { env, execPath } from "node:process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { writeManual } from "./manual.mjs";

const web = path.dirname(path.dirname(fileURLToPath(import.meta.url)));
const site = env.TRUNK_STAGING_DIR;
const release = path.join(site, "release");
const packages = path.join(web, "node_modules");
const manifestOf = (name) => JSON.parse(fs.readFileSync(path.join(packages, name, "package.json")));

function packClang() {
  const folder = `clang-${manifestOf("@yowasp/clang").version}`;
  const parts = path.join(packages, "@yowasp/clang/gen");
  const packed = path.join(packages, ".cache", folder);
  fs.mkdirSync(packed, { recursive: true });
  let bytes = 0;
  for (const name of fs.readdirSync(parts).filter((each) => !each.endsWith(".js"))) {
    const file = path.join(packed, `${name}.gzip`);
    if (!fs.existsSync(file)) {
      fs.writeFileSync(`${file}.part`, gzipSync(fs.readFileSync(path.join(parts, name))));
      fs.renameSync(`${file}.part`, file);
    }
    bytes += fs.statSync(file).size;
  }
  fs.cpSync(packed, path.join(site, folder), { recursive: true });
  return { folder, bytes };
}

/** Sorted by name, like functions lie together, and gzip makes the module 5% smaller. The names then go. */
function compact(file) {
  const features = ["bulk-memory", "multivalue", "nontrapping-float-to-int", "reference-types", "sign-ext"];
  const passes = ["--reorder-functions-by-name", "--strip-debug", "--strip-producers"];
  const flags = [...features.map((name) => `--enable-${name}`), ...passes, file, "-o", file];
  execFileSync(execPath, [path.join(packages, "binaryen/bin/wasm-opt"), ...flags]);
}

function bundle(entryPoints, options) {
  return build({ absWorkingDir: web, entryPoints, bundle: true, minify: true, target: "es2022", ...options });
}

/** The licences of the npm packages that went into the bundles. */
function licences(inputs) {
  const names = Object.keys(inputs).flatMap((file) => /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []);
  const notices = [...new Set(names)].sort().map((name) => {
    const file = ["LICENSE", "LICENSE.md"].map((each) => path.join(packages, name, each)).find(fs.existsSync);
    return `${name}\n\n${file ? fs.readFileSync(file, "utf8") : manifestOf(name).license}`;
  });
  const clang = "clang and its headers\n\nApache-2.0 with LLVM exception: see llvm.org/LICENSE.txt";
  return [`ll2acl2\n\n${fs.readFileSync(path.join(web, "../LICENSE"), "utf8")}`, clang, ...notices].join("\n\n----\n\n");
}

fs.mkdirSync(release);
const modules = ["playground", "ll2acl2-worker", "ll2acl2-worker-views"];
for (const name of modules.flatMap((each) => [`${each}.js`, `${each}_bg.wasm`])) {
  fs.renameSync(path.join(site, name), path.join(release, name));
}
if (env.TRUNK_PROFILE === "release") {
  for (const name of modules) compact(path.join(release, `${name}_bg.wasm`));
}
fs.copyFileSync(path.join(web, "styles/icon.svg"), path.join(release, "icon.svg"));
const { metafile } = await bundle(
  ["glue/start.ts", "glue/glue.ts", "glue/workers/engine-worker.ts", "glue/workers/clang-worker.ts", "styles/page.css"],
  {
    outdir: release,
    entryNames: "[name]",
    format: "esm",
    external: [...modules.map((each) => `./${each}.js`), "node:*"],
    loader: { ".woff2": "file", ".h": "text" },
    define: { CLANG: JSON.stringify(packClang()) },
    metafile: true,
  },
);
fs.writeFileSync(path.join(site, "licences.txt"), licences(metafile.inputs));
writeManual(path.dirname(web), path.join(site, "manual"));

const index = path.join(site, "index.html");
const page = fs.readFileSync(index, "utf8");
const names = fs.readdirSync(release).sort();
const hash = createHash("sha256").update(page);
for (const name of names) hash.update(fs.readFileSync(path.join(release, name)));
const folder = `release-${hash.digest("hex").slice(0, 12)}`;
fs.renameSync(release, path.join(site, folder));
fs.writeFileSync(index, page.replaceAll('"release/', `"${folder}/`));
const firstLoad = names.filter((name) => !["clang-worker.js", "ll2acl2-worker-views_bg.wasm"].includes(name));
await bundle(["glue/workers/service-worker.ts"], {
  outdir: site,
  define: { RELEASE: JSON.stringify({ folder, files: firstLoad.map((name) => `${folder}/${name}`) }) },
});
