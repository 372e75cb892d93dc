import { defineConfig } from "@playwright/test";
import tests from "../playwright.config";

export default defineConfig({
  ...tests,
  timeout: 300_000,
  outputDir: "../../../target/webkit",
  testMatch: "*.webkit.ts",
});
