// Answers web/app/src/compiler.rs. The first import must come first: clang takes `fetch` as it loads.
import "./clang-download.js";
import { compile, type Job } from "./clang.js";

onmessage = async ({ data }: MessageEvent<string>) => {
  try {
    postMessage(JSON.stringify({ Compiled: await compile(JSON.parse(data) as Job) }));
  } catch (error) {
    postMessage(JSON.stringify({ Failed: error instanceof Error ? error.message : String(error) }));
  }
};
