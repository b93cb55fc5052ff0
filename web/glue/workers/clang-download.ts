// Replaces `fetch`, by which clang loads its parts, with one that reports progress and keeps them.
// They are stored gzipped, so that the download is small from any file server.

const download = fetch;
const folder = new URL(`../${CLANG.folder}/`, location.href);
const cachePrefix = `ll2acl2-clang ${new URL("..", folder).pathname} `;
let received = 0;
let reported = -1;

async function openCache(): Promise<Cache | undefined> {
  try {
    const name = cachePrefix + CLANG.folder;
    const old = (await caches.keys()).filter((key) => key.startsWith(cachePrefix) && key !== name);
    await Promise.all(old.map((key) => caches.delete(key)));
    return await caches.open(name);
  } catch {
    return undefined; // A page on plain HTTP has no caches.
  }
}

function countBytes(chunk: Uint8Array, controller: TransformStreamDefaultController<Uint8Array>) {
  controller.enqueue(chunk);
  received += chunk.length;
  const percent = Math.floor((100 * received) / CLANG.bytes);
  if (percent !== reported) postMessage(JSON.stringify({ Progress: { received, total: CLANG.bytes } }));
  reported = percent;
}

self.fetch = async (input) => {
  const name = (input as URL).pathname.split("/").at(-1) ?? "";
  const url = new URL(`${name}.gzip`, folder);
  const cache = await openCache();
  const kept = await cache?.match(url);
  const response = kept ?? (await download(url));
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const body = kept ? response.body : response.body.pipeThrough(new TransformStream({ transform: countBytes }));
  const packed = await new Response(body).blob();
  const unpacked = await new Response(packed.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  // Only what unpacked whole is kept. With a full disk, the next visit downloads again.
  if (!kept) await cache?.put(url, new Response(packed)).catch(() => undefined);
  return new Response(unpacked, { headers: { "Content-Type": "application/wasm" } });
};

export {};
