// The page's end of the service worker.

/** Whether a reload would bring another release than this one. */
async function isSuperseded(): Promise<boolean> {
  // A page that no worker serves came from the network, and may be newer than the one that is kept.
  if (!navigator.serviceWorker.controller) return false;
  const release = new URL(".", import.meta.url).pathname.split("/").at(-2) ?? "";
  // Not by `fetch`, which would wake the old worker just as the browser retires it.
  const page = await caches.match("./", { ignoreVary: true });
  return page !== undefined && !(await page.text()).includes(release);
}

async function register(onRelease: () => void): Promise<void> {
  const registration = await navigator.serviceWorker.register("service-worker.js");
  const compare = async () => {
    if (await isSuperseded()) onRelease();
  };
  const compareOnceInstalled = () => registration.installing?.addEventListener("statechange", () => void compare(), { once: true });
  const update = () => void registration.update().catch(() => "offline");
  registration.addEventListener("updatefound", compareOnceInstalled);
  document.addEventListener("visibilitychange", update);
  update();
  // The browser looks for a release too, and may have begun or finished before the page started.
  compareOnceInstalled();
  await compare();
}

/** Keeps the site for offline use, and reports when a newer release has been fetched. */
export function workOffline(onRelease: () => void): void {
  if (!("serviceWorker" in navigator)) return;
  register(onRelease).catch((error: unknown) => console.warn("The page will not work offline:", error));
}
