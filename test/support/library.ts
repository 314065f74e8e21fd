/** Uses a package of `gwtc lib` as a TypeScript project would. */
import { copyFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect } from "vitest";
import { node } from "./command.ts";

/** Checks the script and the package's types with `tsc --strict`, runs it in the package's folder, and gives what it prints. */
export function useFromTypeScript(script: string, folder: string): string {
  copyFileSync(script, join(folder, "use.mts"));
  const types = ["--typeRoots", resolve("node_modules/@types"), "--types", "node"];
  const flags = [
    "--ignoreConfig",
    "--strict",
    "--target",
    "es2022",
    "--module",
    "nodenext",
    "--lib",
    "es2022",
    ...types,
  ];
  expect(node(folder, resolve("node_modules/typescript/bin/tsc"), ...flags, "use.mts").stdout).toBe("");
  const { stdout, stderr } = node(folder, "use.mjs");
  expect(stderr).toBe("");
  return stdout;
}
