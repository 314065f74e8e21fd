/** Builds `dist/`: the library image, the locale data and the bundled compiler. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { renderText, toMessages } from "../src/diagnostics/render.ts";
import { IMAGE_PATH } from "../src/frontend/library/image.ts";
import { LOCALE_DATA_PATH } from "../src/generators/i18n/locale-data.ts";
import { buildLibrary } from "./build-library.ts";
import { buildLocales } from "./build-locales.ts";

const { image, diagnostics } = buildLibrary();
for (const message of toMessages(diagnostics)) process.stderr.write(renderText(message, false));
if (image === null) process.exit(1);

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
writeFileSync(IMAGE_PATH, image);
writeFileSync(LOCALE_DATA_PATH, buildLocales());
await build({
  entryPoints: { cli: "src/cli/main.ts", index: "src/driver/compile.ts", worker: "src/driver/worker.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20",
  logLevel: "warning",
});
