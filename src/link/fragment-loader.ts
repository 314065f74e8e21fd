/** Fills in `lib/linkers/fragments.js` for one permutation. */

import { readFileSync } from "node:fs";
import { installedPath } from "../installation/installation.ts";
import { importer } from "./importer.ts";

/** Each takes a URL, and gives a promise of the function in that file. An `import` inherits its nonce. */
const FETCHERS = {
  script: () => `((nonce) => (src) => new Promise((resolve) => {
    const element = Object.assign(document.createElement("script"), { src, nonce, charset: "utf-8", gwtcDefine: resolve });
    element.onload = element.onerror = () => { element.remove(); resolve(null); };
    (document.head || document.documentElement).appendChild(element);
  }))(document.currentScript.nonce)`,
  // Only a retry has a query.
  esm: (paths: readonly string[]) =>
    `async (url) => url.includes("?") ? (await import(url)).default : (${importer(paths)})(url.split("/").pop())`,
};

/** One line that begins a call. Its last argument, which the caller adds, is the function of the first download. */
export async function fragmentLoader(paths: readonly string[], form: keyof typeof FETCHERS): Promise<string> {
  const template = readFileSync(installedPath("lib/linkers/fragments.js"), "utf8");
  const { transform } = await import("esbuild");
  const { code } = await transform(`(${template})(${JSON.stringify(paths)}, ${FETCHERS[form](paths)});`, {
    minifyWhitespace: true,
    minifyIdentifiers: true,
    target: "es2020",
    legalComments: "none",
    logLevel: "silent",
  });
  return code.trim().replace(/\);$/, "");
}
