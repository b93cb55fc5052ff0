// C to LLVM text. The page and scripts/examples.mjs both compile through here.
import { commands, Exit } from "@yowasp/clang";
import stdint from "../include/bits/stdint.h";
import inttypes from "../include/inttypes.h";

export type Job = {
  source: string;
  optimization: string;
  /** The output is for the engine to promote. */
  ssa?: boolean;
  /** A link may hold any. They are safe because clang has no files but those below, and no network. */
  flags?: string[];
  pointer_bits: number;
  checked: boolean;
};

export async function compile(job: Job): Promise<{ llvm: string | null; messages: string }> {
  const flags = [
    job.pointer_bits === 32 ? "--target=wasm32-unknown-unknown" : "--target=x86_64-unknown-linux-gnu",
    `-O${job.optimization}`,
    // This adds only the marks of where each variable's scope ends, which the other levels have anyway.
    ...(job.checked && job.optimization === "0" && !job.ssa ? ["-Xclang", "-fsanitize-address-use-after-scope"] : []),
    ...["-isystem", "/include", "-isystem", "/usr/include/wasm32-wasip1"],
    ...["-g", "-Wall", "-fno-discard-value-names", "-fno-caret-diagnostics", "-fno-ident"],
    ...["-S", "-emit-llvm", "input.c", "-o", "output.ll"],
    // These come last, so that they win, and so that one which lacks its value takes none of ours.
    ...(job.flags ?? []),
  ];
  const files = { "input.c": job.source, include: { "inttypes.h": inttypes, bits: { "stdint.h": stdint } } };
  const decoder = new TextDecoder();
  let messages = "";
  const stderr = (bytes: Uint8Array | null) => (messages += decoder.decode(bytes ?? undefined, { stream: true }));
  try {
    const output = (await commands.clang(flags, files, { stderr }))?.["output.ll"];
    return { llvm: output instanceof Uint8Array ? new TextDecoder().decode(output) : (output as string), messages };
  } catch (error) {
    if (error instanceof Exit) return { llvm: null, messages };
    throw error;
  }
}
