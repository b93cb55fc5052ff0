// Serves the page from a cache that holds one whole release. A new release changes this script.
declare const self: ServiceWorkerGlobalScope;

const site = new URL(self.registration.scope).pathname;
const cachePrefix = `ll2acl2-release ${site} `;
const cacheName = cachePrefix + RELEASE.folder;

async function install() {
  const cache = await caches.open(cacheName);
  await cache.addAll([new Request("./", { cache: "reload" }), ...RELEASE.files]);
  await self.skipWaiting();
}

async function activate() {
  // The release before this one stays, for pages that are still open.
  const others = (await caches.keys()).filter((key) => key.startsWith(cachePrefix) && key !== cacheName);
  await Promise.all(others.slice(0, -1).map((key) => caches.delete(key)));
  await self.clients.claim();
  for (const page of await self.clients.matchAll()) page.postMessage(RELEASE.folder);
}

/** What the first visit did not need is kept on its first use. */
async function releaseFile(request: Request): Promise<Response> {
  const kept = await caches.match(request, { ignoreVary: true });
  const response = kept ?? (await fetch(request));
  if (!kept && response.ok) await (await caches.open(cacheName)).put(request, response.clone()).catch(() => "no room");
  return response;
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { pathname } = new URL(event.request.url);
  if (pathname === site || pathname === `${site}index.html`) {
    event.respondWith(caches.match("./", { cacheName, ignoreVary: true }).then((kept) => kept ?? fetch(event.request)));
  } else if (pathname.startsWith(`${site}release-`)) {
    event.respondWith(releaseFile(event.request));
  }
});

export {};
