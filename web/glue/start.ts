// The page's entry point.
import start from "./playground.js";

const loading = document.getElementById("loading");
start().catch((error: unknown) => {
  loading?.replaceChildren(`ll2acl2 could not start (${String(error)}). Reload to try again.`);
});
