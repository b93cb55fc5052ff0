import { defineConfig } from "@playwright/test";
import { findBrowser } from "./support/programs.js";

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
      executablePath: findBrowser("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]),
      args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
    },
  },
});
