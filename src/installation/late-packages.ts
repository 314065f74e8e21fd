/** Packages that few programs need, and that a compile loads in the middle of work that cannot wait for an `import()`. */
import { createRequire } from "node:module";

interface Packages {
  esbuild: typeof import("esbuild");
  "jpeg-js": typeof import("jpeg-js");
  omggif: typeof import("omggif");
  pngjs: typeof import("pngjs");
  "properties-file/parser": typeof import("properties-file/parser");
  "properties-file/unescape": typeof import("properties-file/unescape");
}

export const latePackage: <Name extends keyof Packages>(name: Name) => Packages[Name] = createRequire(import.meta.url);
