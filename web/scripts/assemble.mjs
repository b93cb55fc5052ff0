// Trunk's last step: bundles the glue and styles, packs clang, and names the release by its contents.
import { build } from "esbuild";
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { env } from "node:process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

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

/** wasm-bindgen leaves the names of functions in a section of their own that no user needs. */
function withoutCustomSections(wasm) {
  const kept = [wasm.subarray(0, 8)];
  for (let start = 8, end; start < wasm.length; start = end) {
    let size = 0;
    for (end = start + 1; ; ) {
      size += (wasm[end] & 0x7f) * 128 ** (end - start - 1);
      if (wasm[end++] < 0x80) break;
    }
    end += size;
    if (wasm[start] !== 0) kept.push(wasm.subarray(start, end));
  }
  return Buffer.concat(kept);
}

function bundle(entryPoints, options) {
  return build({ absWorkingDir: web, entryPoints, bundle: true, minify: true, target: "es2022", ...options });
}

/** The licences of the npm packages that went into the bundles. */
function licences(inputs) {
  const names = Object.keys(inputs).flatMap((file) => /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []);
  const notices = [...new Set(names)].sort().map((name) => {
    const file = path.join(packages, name, "LICENSE");
    return `${name}\n\n${fs.existsSync(file) ? fs.readFileSync(file, "utf8") : manifestOf(name).license}`;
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
  const app = path.join(release, "playground_bg.wasm");
  fs.writeFileSync(app, withoutCustomSections(fs.readFileSync(app)));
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
