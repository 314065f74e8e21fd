import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "install" ? "test/install/*.check.ts" : "test/**/*.test.ts"],
    testTimeout: mode === "install" ? 300_000 : 120_000,
    // Many tests wait for a browser, a JVM or an install, so two files run side by side even on two cores.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    hookTimeout: 120_000,
    // As the launcher does: generated Java nests thousands of levels deep.
    execArgv: ["--stack-size=7000"],
    setupFiles: ["bin/tune-engine.js"],
    // The built compiler is tested as it is shipped.
    server: { deps: { external: [/\/dist\//] } },
  },
}));
