/** The files of the compile cache. One that is damaged, or from another build of gwtc, is ignored. */

import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../diagnostics/diagnostic.ts";
import { warningAt } from "../diagnostics/diagnostic.ts";
import { reasonOf } from "../diagnostics/input-error.ts";
import { digestOf } from "../files/digests.ts";
import { writeFile } from "../files/write-file.ts";
import { withoutSeal, withSeal } from "./build-seal.ts";

const FILE_NAME = /^[0-9a-f]{40}\.gwtc-cache$/;
/** Those used longest ago go first. */
const MOST_FILES = 100;

function pathOf(folder: string, key: string): string {
  return join(folder, `${digestOf(key)}.gwtc-cache`);
}

export function readCacheFile<T>(folder: string, key: string, decode: (content: Buffer) => T): T | null {
  try {
    const content = withoutSeal(readFileSync(pathOf(folder, key)));
    if (content === null) return null;
    utimesSync(pathOf(folder, key), new Date(), new Date());
    return decode(content);
  } catch {
    return null;
  }
}

/** It never fails: without a cache the next compile only takes longer. */
export function writeCacheFile(folder: string, key: string, encode: () => Buffer): void {
  try {
    const content = encode();
    writeFile(pathOf(folder, key), withSeal(content));
    const files = readdirSync(folder)
      .filter((name) => FILE_NAME.test(name))
      .map((name) => ({ path: join(folder, name), time: statSync(join(folder, name)).mtimeMs }))
      .sort((one, other) => other.time - one.time);
    for (const { path } of files.slice(MOST_FILES)) rmSync(path);
  } catch {
    // The content is too long, the disk is full or read-only, or another compile has removed a file first.
  }
}

/** For a folder that the user has named. One that is only read-only can still serve. */
export function checkCacheFolder(folder: string, report: Report): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    report(warningAt(null, 0, `nothing is cached, since ${folder} cannot be made a folder: ${reasonOf(error)}`));
  }
}
