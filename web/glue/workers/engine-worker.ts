// Runs web/worker. Each request gets one reply, in order; a string says that the engine has failed.
import startViews, { answer as answerViews } from "./ll2acl2-worker-views.js";
import start, { answer, needsViews } from "./ll2acl2-worker.js";

const started = start();
let hasViews = false;
let answered = Promise.resolve();

async function serve(request: Uint8Array) {
  try {
    await started;
    // If the fetch fails, the reply says so, and the next such request tries again.
    if (!hasViews && needsViews(request)) hasViews = await startViews().then(Boolean, () => false);
    const reply = answer(request, hasViews ? answerViews : undefined);
    postMessage(reply, [reply.buffer]);
  } catch (error) {
    postMessage(String(error));
  }
}

onmessage = ({ data }: MessageEvent<Uint8Array>) => {
  answered = answered.then(() => serve(data));
};
