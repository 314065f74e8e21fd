/** Builds class files with the real javac. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { expect } from "vitest";
import { temporaryFolder } from "./temporary-folder.ts";

export type ClassFiles = Record<string, Uint8Array>;

/** Gives the folder that has them. `sources` are by path. */
export function javac(jdk: string, sources: Record<string, string>, ...options: string[]): string {
  const folder = temporaryFolder(sources);
  const args = [
    "-J-XX:TieredStopAtLevel=1",
    "-encoding",
    "UTF-8",
    "-d",
    "classes",
    ...options,
    ...Object.keys(sources),
  ];
  const { status, stderr } = spawnSync(join(jdk, "bin", "javac"), args, { cwd: folder, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  return join(folder, "classes");
}

export function classFilesIn(folder: string): ClassFiles {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".class"));
  return Object.fromEntries(paths.map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path))]));
}
