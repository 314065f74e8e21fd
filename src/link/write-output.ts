/**
 * Writes a compile's files so that the folder can be loaded at every moment: all are staged before any is moved into
 * place, and old ones are removed last. A file is removed only if it is as an earlier compile wrote it.
 */

import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { InputError, reasonOf } from "../diagnostics/input-error.ts";
import { digestOf } from "../files/digests.ts";
import { staysInside } from "../files/paths.ts";
import { MANIFEST, manifestText, readManifest, type Written } from "./manifest.ts";
import { withStaging } from "./staging.ts";

export interface OutputFile {
  /** Under the output folder, with `/`. */
  readonly path: string;
  readonly content: string | Uint8Array;
}

/** The files appear in their order, so one that refers to others must come after them. */
export async function writeFolder(folder: string, files: readonly OutputFile[]): Promise<void> {
  const outside = files.find(({ path }) => !isInside(path));
  if (outside !== undefined)
    throw new InputError(`cannot write ${outside.path}: that name is not allowed in ${folder}`);
  try {
    mkdirSync(folder, { recursive: true });
    await withStaging(folder, (staging) => replaceFiles(folder, staging, files));
  } catch (error) {
    throw new InputError(`cannot write to ${folder}: ${reasonOf(error)}`);
  }
}

function isInside(path: string): boolean {
  return staysInside(path) && !/^\.gwtc-/i.test(path);
}

function replaceFiles(folder: string, staging: string, files: readonly OutputFile[]): void {
  // Replacing a file makes some file systems wait for the disk.
  const same = new Set(files.filter(({ path, content }) => holds(join(folder, path), content)));
  for (const [index, file] of files.entries())
    if (!same.has(file)) writeFileSync(join(staging, String(index)), file.content);

  const current = new Set(files.map(({ path }) => path));
  const earlier = readManifest(folder).filter(([path]) => isInside(path));
  const entries = files.map(({ path, content }): Written => [path, digestOf(content)]);
  const stale = earlier.filter((entry) => !current.has(entry[0]) && !isChanged(folder, entry)).map(([path]) => path);
  const record = (listed: readonly Written[]) => {
    writeFileSync(join(staging, MANIFEST), manifestText(listed));
    renameSync(join(staging, MANIFEST), join(folder, MANIFEST));
  };
  // What was a file may now be a folder, or the other way around.
  const folders = new Set([...current].flatMap(foldersAbove));
  const isInTheWay = (path: string) => folders.has(path) || foldersAbove(path).some((above) => current.has(above));
  const clash = [...current].find((path) => folders.has(path));
  if (clash !== undefined) throw new Error(`${clash} would be both a file and a folder`);
  for (const path of stale.filter(isInTheWay)) remove(folder, path);
  for (const path of current) {
    if (statSync(join(folder, path), { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${path} is a folder`);
  }
  record([...earlier, ...entries]);
  for (const path of folders) mkdirSync(join(folder, path), { recursive: true });
  const now = new Date();
  for (const [index, file] of files.entries()) {
    // Build tools compare the output's time with that of the sources.
    if (same.has(file)) utimesSync(join(folder, file.path), now, now);
    else renameSync(join(staging, String(index)), join(folder, file.path));
  }
  // On a disk that ignores case, the old `Logo.png` is by now the new `logo.png`.
  const written = new Set([...current].map((path) => identityOf(folder, path)));
  const isWritten = (path: string) => written.has(identityOf(folder, path));
  for (const path of stale) if (!isInTheWay(path) && !isWritten(path)) remove(folder, path);
  record(entries);
}

/** Not so a link, or a file of another user's, whose time cannot be set. */
function holds(location: string, content: string | Uint8Array): boolean {
  const bytes = Buffer.from(content);
  const stats = existsSync(location) ? lstatSync(location) : null;
  const isOwn = stats?.isFile() === true && stats.uid === (process.getuid?.() ?? stats.uid);
  return isOwn && stats.size === bytes.length && bytes.equals(readFileSync(location));
}

function identityOf(folder: string, path: string): string {
  const stats = statSync(join(folder, path), { bigint: true, throwIfNoEntry: false });
  return `${stats?.ino} ${path.normalize().toLowerCase()}`;
}

/** The nearest first. */
function foldersAbove(path: string): string[] {
  const names = path.split("/").slice(0, -1);
  return names.map((_, dropped) => names.slice(0, names.length - dropped).join("/"));
}

function remove(folder: string, path: string): void {
  // A killed compile may have made the folders, and not yet the file.
  if (isFile(join(folder, path))) rmSync(join(folder, path));
  try {
    for (const above of foldersAbove(path)) rmdirSync(join(folder, above));
  } catch {
    // The folder holds other files.
  }
}

/** Someone has edited the file since, or put another in its place. */
function isChanged(folder: string, [path, digest]: Written): boolean {
  return isFile(join(folder, path)) && digestOf(readFileSync(join(folder, path))) !== digest;
}

function isFile(location: string): boolean {
  return existsSync(location) && statSync(location).isFile();
}
