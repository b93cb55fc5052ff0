import { defineConfig } from "@playwright/test";
import { existsSync } from "node:fs";
import path from "node:path";

function chromium(): string {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = process.env.CHROMIUM ?? names.flatMap((name) => folders.map((it) => path.join(it, name))).find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH. Install it, or name it in $CHROMIUM.");
  return found;
}

export default defineConfig({
  projects: ["specs", "bench", "screenshot"].map((name) => ({ name, testDir: name })),
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  reporter: "list",
  // Generous, since clang and ACL2 may share the machine's cores with other work.
  timeout: 300_000,
  expect: { timeout: 30_000 },
  use: {
    actionTimeout: 30_000,
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    launchOptions: {
      executablePath: chromium(),
      args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
    },
  },
});
