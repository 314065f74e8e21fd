/** Builds `dist/`: the library image, the locale data and the bundled compiler. */
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { renderText, toMessages } from "../src/diagnostics/render.ts";
import { RUNTIME_PATH } from "../src/exports/module-text.ts";
import { IMAGE_PATH } from "../src/frontend/library/image.ts";
import { DATE_PATTERNS_PATH } from "../src/generators/gwt-user/i18n/date-patterns.ts";
import { LOCALE_DATA_PATH } from "../src/generators/i18n/locale-data.ts";
import { BUILD_ID_PATH } from "../src/installation/installation.ts";
import { buildLibrary } from "./build-library.ts";
import { buildDatePatterns, buildLocales } from "./build-locales.ts";

const { image, diagnostics } = buildLibrary();
for (const message of toMessages(diagnostics)) process.stderr.write(renderText(message, false));
if (image === null) process.exit(1);

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
writeFileSync(IMAGE_PATH, image);
writeFileSync(LOCALE_DATA_PATH, buildLocales());
writeFileSync(DATE_PATTERNS_PATH, buildDatePatterns());
const common = { bundle: true, packages: "external", platform: "node", target: "node20", logLevel: "warning" } as const;
await build({
  ...common,
  entryPoints: {
    index: "src/driver/compile.ts",
    vite: "src/vite/plugin.ts",
    worker: "src/driver/worker.ts",
    "script-worker": "src/driver/script-worker.ts",
    "command-thread": "src/cli/command-thread.ts",
  },
  outdir: "dist",
  splitting: true,
  format: "esm",
});
await build({
  entryPoints: ["src/exports/runtime/boundary.ts"],
  outfile: RUNTIME_PATH,
  bundle: true,
  minify: true,
  globalName: "$runtime",
  target: "es2022",
  logLevel: "warning",
});
// The command is one script, since Node 20 can keep no bytecode for a module.
await build({
  ...common,
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/cli.cjs",
  format: "cjs",
  // Without comments it is ASCII, which Node reads several times as fast.
  minifyWhitespace: true,
  lineLimit: 120,
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "bundleUrl" },
  banner: { js: '"use strict"; const bundleUrl = require("node:url").pathToFileURL(__filename).href;' },
});
const hash = createHash("sha1");
for (const name of readdirSync("dist").sort()) hash.update(readFileSync(`dist/${name}`));
writeFileSync(BUILD_ID_PATH, hash.digest("hex"));
const out = mkdtempSync(join(tmpdir(), "gwtc-build-"));
const sample = [
  "compile",
  "-cp",
  "examples/calendar/src",
  "com.example.cal.Calendar",
  "--cache-dir",
  out,
  "--out",
  out,
];
const writeBytecode = `import "./bin/tune-engine.js";
  await (await import("./bin/load-command.js")).writeBytecode(${JSON.stringify(sample)});`;
execFileSync(process.execPath, ["--input-type=module"], { input: writeBytecode });
rmSync(out, { recursive: true });
