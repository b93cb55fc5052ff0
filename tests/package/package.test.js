// Installs the tarball into an empty folder, and there runs the manual's examples and consumer.ts.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { createServer } from "node:http";
import os from "node:os";
import path from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { comparison } from "./comparison.js";

const here = path.dirname(fileURLToPath(import.meta.url));
const folder = fs.mkdtempSync(path.join(os.tmpdir(), "ll2acl2-package-"));
const manual = fs.readFileSync(path.join(here, "../../docs/library.md"), "utf8");
const mediaTypes = new Map([
  [".html", "text/html"],
  [".js", "text/javascript"],
  [".wasm", "application/wasm"],
]);

/** @param {string} language */
function examples(language) {
  const found = [...manual.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))];
  assert.notEqual(found.length, 0);
  return found.map((match) => match[1]);
}

/** Runs Node, and gives what it printed. @param {string} cwd @param {string[]} args */
function node(cwd, ...args) {
  const env = { ...process.env, NODE_TEST_CONTEXT: undefined };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env, encoding: "utf8" });
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

/** Runs the tests of consumer.ts there. @param {string} cwd @param {string[]} otherSources */
function compileAndTest(cwd, ...otherSources) {
  const types = ["--types", "node", "--typeRoots", path.join(here, "node_modules/@types")];
  const tsc = path.join(here, "node_modules/typescript/bin/tsc");
  node(cwd, tsc, "--strict", "--module", "nodenext", "--target", "es2022", ...types, "consumer.ts", ...otherSources);
  assert.match(node(cwd, "--test-reporter=tap", "consumer.js"), /^# pass [1-9]/m);
}

before(() => {
  const tarball = process.env.LL2ACL2_TARBALL;
  assert.ok(tarball, "run these tests with `cargo xtask test npm`");
  fs.writeFileSync(path.join(folder, "package.json"), '{ "type": "module" }');
  execFileSync("npm", ["install", "--offline", "--no-audit", "--prefix", folder, tarball], { cwd: folder });
  fs.writeFileSync(path.join(folder, "gcd.ll"), examples("llvm")[0]);
});

after(() => fs.rmSync(folder, { recursive: true }));

test("the manual's examples print what their comments say", () => {
  for (const example of examples("js")) {
    fs.writeFileSync(path.join(folder, "example.js"), example);
    const expected = [...example.matchAll(/console\.log\(.*; \/\/ (.*\n)/g)].map((match) => match[1]);
    assert.equal(node(folder, "example.js"), expected.join(""));
  }
});

test("a strict TypeScript program compiles against the types, and passes", () => {
  fs.copyFileSync(path.join(here, "consumer.ts"), path.join(folder, "consumer.ts"));
  compileAndTest(folder);
});

test("each release's types are still satisfied, and its program still passes", () => {
  const suite = path.join(here, "../compat");
  const releases = fs.readdirSync(suite).filter((name) => /^[0-9a-f]+$/.test(name));
  assert.notEqual(releases.length, 0);
  for (const release of releases) {
    const copy = path.join(folder, release);
    fs.cpSync(path.join(suite, release, "npm"), copy, { recursive: true });
    const types = fs.readFileSync(path.join(copy, "ll2acl2.d.ts"), "utf8");
    fs.writeFileSync(path.join(copy, "comparison.ts"), comparison(types));
    compileAndTest(copy, "comparison.ts");
    node(copy, "comparison.js");
  }
});

test("the manual's page works in Chromium", async (context) => {
  fs.writeFileSync(path.join(folder, "index.html"), examples("html")[0]);
  const server = createServer((request, response) => {
    const file = path.join(folder, request.url ?? "");
    if (!fs.existsSync(file)) return void response.writeHead(404).end();
    response.writeHead(200, { "Content-Type": mediaTypes.get(path.extname(file)) ?? "text/plain" });
    response.end(fs.readFileSync(file));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.after(() => server.close());
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM || execFileSync("sh", ["-c", "command -v chromium"]).toString().trim(),
    args: ["--disable-gpu", "--disable-quic"],
  });
  context.after(() => browser.close());

  const page = await browser.newPage();
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  await page.goto(`http://127.0.0.1:${port}/index.html`);
  await page.locator("#result", { hasText: /^21$/ }).waitFor();
  assert.equal(await page.locator("#graph svg .node").count(), 4);
  assert.match(await page.locator("#book").innerText(), /gcd_step_0_while/);
});
