// What web/app/src/glue.rs imports.
export { drawArrows } from "./arrows.js";
export { Editor } from "./editor.js";
export { showMarkdown } from "./markdown.js";
export { workOffline } from "./offline.js";
export { watchWords } from "./words.js";

/** Starts a worker of this release, whatever has been published since. */
export function startWorker(name: string): Worker {
  return new Worker(new URL(name, import.meta.url), { type: "module" });
}

/** Takes a promise, since Safari lets a page write only while it handles the click. */
export async function copyText(text: Promise<string>): Promise<void> {
  if (window.isSecureContext && "ClipboardItem" in window) {
    const blob = text.then((ready) => new Blob([ready], { type: "text/plain" }));
    return navigator.clipboard.write([new ClipboardItem({ "text/plain": blob })]);
  }
  const ready = await text;
  const supply = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", ready);
    event.preventDefault();
    event.stopPropagation();
  };
  document.addEventListener("copy", supply, { capture: true });
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", supply, { capture: true });
  if (!copied) throw new Error("the browser refused");
}
