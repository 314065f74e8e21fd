import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // As the launcher does: generated Java nests thousands of levels deep.
    execArgv: ["--stack-size=7000"],
    // The built compiler is tested as it is shipped.
    server: { deps: { external: [/\/dist\//] } },
  },
});
