import { defineConfig } from "vitest/config";

// Time limits only catch hangs, so they leave room for a busy machine.
const limits = { testTimeout: 120_000, hookTimeout: 120_000 };

/** Files that replace a module, which they can do only in a process of their own. */
const MOCKING = ["tests/main/packs/checked-content.test.ts", "tests/shared/replay/verify.test.ts"];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...limits,
          name: "unit",
          include: ["tests/**/*.test.ts"],
          exclude: ["tests/e2e/**", "tests/interop/**", ...MOCKING],
          // By default one core is left idle, which on two cores doubles the wait.
          maxWorkers: "100%",
          // Files share a process, so that the code and the packs are loaded once and not for each.
          isolate: false,
          setupFiles: "tests/support/seed.ts",
          restoreMocks: true,
          unstubEnvs: true,
          unstubGlobals: true,
        },
      },
      { test: { ...limits, name: "mocking", include: MOCKING, maxWorkers: "100%" } },
      {
        test: {
          ...limits,
          name: "fuzz",
          include: ["tests/fuzz/*.fuzz.ts"],
          execArgv: ["--max-old-space-size=768"],
          maxWorkers: "100%",
        },
      },
      {
        test: {
          ...limits,
          name: "e2e",
          include: ["tests/e2e/**/*.test.ts"],
          globalSetup: "tests/e2e/global-setup.ts",
          expect: { poll: { timeout: 30_000, interval: 25 } },
          // Windows on one display would take the keyboard's focus from each other.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
