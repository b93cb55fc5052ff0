// Serves the newest release that has been fetched whole. A new release changes this script.
declare const self: ServiceWorkerGlobalScope;

const site = new URL(self.registration.scope).pathname;
const cachePrefix = `ll2acl2-release ${site} `;
const cacheName = cachePrefix + RELEASE.folder;
/** Shared by all releases, since the browser may keep an old worker in charge for minutes. */
const pageCache = `ll2acl2-page ${site}`;

async function install() {
  const page = await fetch("./", { cache: "reload" });
  // A host may serve this script before its page. The browser tries again later.
  if (!(await page.clone().text()).includes(RELEASE.folder)) throw new Error("The page is of another release.");
  await (await caches.open(cacheName)).addAll(RELEASE.files);
  await (await caches.open(pageCache)).put("./", page);
  await self.skipWaiting();
}

async function activate() {
  // The release before this one stays, for pages that are still open.
  const others = (await caches.keys()).filter((key) => key.startsWith(cachePrefix) && key !== cacheName);
  await Promise.all(others.slice(0, -1).map((key) => caches.delete(key)));
  await self.clients.claim();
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
    const kept = caches.match("./", { cacheName: pageCache, ignoreVary: true });
    event.respondWith(kept.then((page) => page ?? fetch(event.request)));
  } else if (pathname.startsWith(`${site}release-`)) {
    event.respondWith(releaseFile(event.request));
  }
});

export {};
