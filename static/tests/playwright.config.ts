import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "../../target/playwright",
  forbidOnly: true,
  // A test waits about as much as it computes, so the default of half the cores leaves two cores half idle.
  workers: Math.max(2, availableParallelism() >> 1),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    // A test that wants the site kept offline asks for it.
    serviceWorkers: "block",
    launchOptions: {
      executablePath: process.env.CHROMIUM,
      args: ["--disable-gpu", "--disable-quic", "--disable-sync"],
    },
  },
});
