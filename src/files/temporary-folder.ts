/**
 * Makes a folder of a new name for work in progress. The name tells which process it is for, so that what a killed gwtc
 * has left is swept when the next is made beside it. A disk that refuses is no bug of gwtc's.
 */
import { lstatSync, mkdirSync, mkdtempSync, readdirSync, readlinkSync, rmSync } from "node:fs";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { InputError, reasonOf } from "../diagnostics/input-error.ts";
import { digestOf } from "./digests.ts";
import { isRunning } from "./processes.ts";

/** It is made in the system's folder for these, unless `parent` names another. The caller removes it. */
export function makeTemporaryFolder(prefix: string, parent?: string): string {
  const home = parent ?? tmpdir();
  const mark = markOfThisSystem();
  sweep(home, mark);
  try {
    if (parent !== undefined) mkdirSync(parent, { recursive: true });
    return mkdtempSync(join(home, `${prefix}${mark}-${process.pid}-`));
  } catch (error) {
    throw new InputError(`cannot make a temporary folder in ${home}: ${reasonOf(error)}`);
  }
}

/** Machines and containers may share a folder, but a process id means something only in its own. */
function markOfThisSystem(): string {
  const namespace = attempt(() => readlinkSync("/proc/self/ns/pid")) ?? "";
  return digestOf("gwtc", hostname(), namespace).slice(0, 10);
}

function sweep(home: string, mark: string): void {
  const ownName = new RegExp(`-${mark}-([1-9]\\d{0,8})-[A-Za-z\\d]{6}$`);
  for (const name of attempt(() => readdirSync(home)) ?? []) {
    const pid = ownName.exec(name)?.[1];
    if (pid !== undefined && !isRunning(Number(pid))) attempt(() => removeIfOwn(join(home, name)));
  }
}

/** A link in the folder's place stays, and one inside it goes without what it leads to. */
function removeIfOwn(folder: string): void {
  const stats = lstatSync(folder);
  // Windows has no user ids, but a folder for each user's temporary files.
  const isOwn = process.getuid === undefined || stats.uid === process.getuid();
  if (isOwn && stats.isDirectory()) rmSync(folder, { recursive: true, force: true });
}

/** Sweeping never fails a command: what cannot be read or removed stays. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
