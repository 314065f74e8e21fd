/**
 * Writes a compile's files so that the folder can be loaded at every moment: all are staged before any is moved into
 * place, and old ones are removed last. Only a file that an earlier compile has listed as its own is ever removed.
 */
import { existsSync, mkdirSync, readFileSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError, reasonOf } from "../../diagnostics/input-error.ts";

export interface OutputFile {
  /** Under the output folder, with `/`. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

const MANIFEST = ".gwtc-files";
const STAGING = ".gwtc-staging";
const LOCK = ".gwtc-lock";
const STALE_LOCK_MILLISECONDS = 60_000;

/** The files appear in their order, so one that refers to others must come after them. */
export async function writeFolder(folder: string, files: readonly OutputFile[]): Promise<void> {
  const outside = files.find(({ path }) => !isInside(path));
  if (outside !== undefined)
    throw new InputError(`cannot write ${outside.path}: that name is not allowed in ${folder}`);
  try {
    mkdirSync(folder, { recursive: true });
    await lock(join(folder, LOCK));
    try {
      replaceFiles(folder, files);
    } finally {
      rmSync(join(folder, STAGING), { recursive: true, force: true });
      rmSync(join(folder, LOCK), { force: true });
    }
  } catch (error) {
    throw new InputError(`cannot write to ${folder}: ${reasonOf(error)}`);
  }
}

/** Replaces one file, whole or not at all. */
export function writeFile(path: string, content: string | Uint8Array): void {
  const staged = `${path}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(staged, content);
      renameSync(staged, path);
    } finally {
      rmSync(staged, { force: true });
    }
  } catch (error) {
    throw new InputError(`cannot write ${path}: ${reasonOf(error)}`);
  }
}

function isInside(path: string): boolean {
  const names = path.split(/[/\\]/);
  return names.every((name) => name !== "" && name !== "." && name !== "..") && !path.startsWith(".gwtc-");
}

function replaceFiles(folder: string, files: readonly OutputFile[]): void {
  const staging = join(folder, STAGING);
  rmSync(staging, { recursive: true, force: true });
  mkdirSync(staging);
  for (const [index, { content }] of files.entries()) writeFileSync(join(staging, String(index)), content);

  const current = new Set(files.map(({ path }) => path));
  const stale = readManifest(folder).filter((path) => !current.has(path));
  const record = (paths: readonly string[]) => {
    writeFileSync(join(staging, MANIFEST), `${JSON.stringify(paths, null, 1)}\n`);
    renameSync(join(staging, MANIFEST), join(folder, MANIFEST));
  };
  // What was a file may now be a folder, or the other way around.
  const folders = new Set([...current].flatMap(foldersAbove));
  const isInTheWay = (path: string) => folders.has(path) || foldersAbove(path).some((above) => current.has(above));
  for (const path of stale.filter(isInTheWay)) remove(folder, path);
  for (const path of current) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (statSync(join(folder, path), { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${path} is a folder`);
  }
  record([...stale, ...current]);
  for (const [index, { path }] of files.entries()) renameSync(join(staging, String(index)), join(folder, path));
  for (const path of stale.filter((path) => !isInTheWay(path))) remove(folder, path);
  record([...current]);
}

/** The nearest first. */
function foldersAbove(path: string): string[] {
  const names = path.split("/").slice(0, -1);
  return names.map((_, dropped) => names.slice(0, names.length - dropped).join("/"));
}

function remove(folder: string, path: string): void {
  if (!existsSync(join(folder, path)) || statSync(join(folder, path)).isDirectory()) return;
  rmSync(join(folder, path));
  try {
    for (const above of foldersAbove(path)) rmdirSync(join(folder, above));
  } catch {
    // The folder holds other files.
  }
}

/** Without a readable list, no file is known to be ours. */
function readManifest(folder: string): string[] {
  try {
    const paths: unknown = JSON.parse(readFileSync(join(folder, MANIFEST), "utf8"));
    return Array.isArray(paths) ? paths.filter((path) => typeof path === "string" && isInside(path)) : [];
  } catch {
    return [];
  }
}

/** Waits for another compile that writes to the same folder, unless that one has died. */
async function lock(path: string): Promise<void> {
  for (;;) {
    try {
      writeFileSync(path, String(process.pid), { flag: "wx" });
      return;
    } catch (error) {
      if (!(error instanceof Error && "code" in error && error.code === "EEXIST")) throw error;
    }
    if (isAbandoned(path)) rmSync(path, { force: true });
    else await sleep(20);
  }
}

function isAbandoned(path: string): boolean {
  try {
    if (Date.now() - statSync(path).mtimeMs > STALE_LOCK_MILLISECONDS) return true;
    const holder = Number(readFileSync(path, "utf8"));
    // Signal 0 only asks whether the process exists.
    if (holder > 0) process.kill(holder, 0);
    return false;
  } catch (error) {
    return error instanceof Error && "code" in error && error.code === "ESRCH";
  }
}
