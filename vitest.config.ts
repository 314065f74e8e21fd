import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "install" ? "test/install/*.check.ts" : "test/**/*.test.ts"],
    testTimeout: mode === "install" ? 300_000 : 120_000,
    // The two installs mostly wait, so they run side by side on any machine.
    maxWorkers: mode === "install" ? 2 : undefined,
    hookTimeout: 120_000,
    // As the launcher does: generated Java nests thousands of levels deep.
    execArgv: ["--stack-size=7000"],
    // The built compiler is tested as it is shipped.
    server: { deps: { external: [/\/dist\//] } },
  },
}));
