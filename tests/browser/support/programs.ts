// The real programs that check what the page gives.
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { root } from "./site.js";

/** Rejects if the program is missing or fails. */
export function run(program: string, args: string[], { input = "", cwd = root } = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd });
    let [output, errors] = ["", ""];
    child.stdout.on("data", (chunk: Buffer) => (output += chunk.toString()));
    child.stderr.on("data", (chunk: Buffer) => (errors += chunk.toString()));
    child.on("error", reject);
    child.stdin.on("error", reject).end(input);
    child.on("close", (status) => {
      if (status === 0) resolve(output);
      else reject(new Error(`${program} ended with ${status}:\n${output.slice(-3000)}${errors}`));
    });
  });
}

/** Types at a bare ACL2 prompt, in `cwd`, and gives what it printed. */
export function acl2(input: string, cwd: string): Promise<string> {
  return run(process.env.ACL2 ?? "acl2", [], { input: `${input}\n(good-bye)\n`, cwd });
}

export function ll2acl2(args: string[], input: string): Promise<string> {
  return run(process.env.LL2ACL2 ?? path.join(root, "target/debug/ll2acl2"), args, { input });
}

export function findBrowser(variable: string, names: string[]): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = process.env[variable] ?? names.flatMap((name) => folders.map((it) => path.join(it, name))).find(existsSync);
  if (!found) throw new Error(`${names[0]} is not on PATH. Install it, or name it in $${variable}.`);
  return found;
}
