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

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { pathname } = new URL(event.request.url);
  const orNetwork = (kept: Response | undefined) => kept ?? fetch(event.request);
  if (pathname === site || pathname === `${site}index.html`) {
    event.respondWith(caches.match("./", { cacheName, ignoreVary: true }).then(orNetwork));
  } else if (pathname.startsWith(`${site}release-`)) {
    event.respondWith(caches.match(event.request, { ignoreVary: true }).then(orNetwork));
  }
});

export {};
