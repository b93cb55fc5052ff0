// Runs web/worker. Each request gets one reply, in order; a string says that the engine has failed.
import start, { answer } from "./ll2acl2-worker.js";

const started = start();

onmessage = async ({ data }: MessageEvent<Uint8Array>) => {
  try {
    await started;
    const reply = answer(data);
    postMessage(reply, [reply.buffer]);
  } catch (error) {
    postMessage(String(error));
  }
};
