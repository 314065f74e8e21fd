/** Chooses between gwtc's own client library and the user's gwt-user, and arranges the classpath for it. */

import { InputError } from "../diagnostics/input-error.ts";
import { SHARED_WITH_GWT_USER } from "../frontend/library/image.ts";
import { installedPath } from "../installation/installation.ts";
import type { OpenEntry } from "../modules/classpath.ts";
import {
  Classpath,
  type ClasspathEntry,
  type GwtUser,
  joinPath,
  mappedListings,
  splitPath,
} from "../modules/classpath.ts";
import { FolderEntry } from "../modules/folder-entry.ts";
import { JarEntry } from "../modules/jar-entry.ts";
import type { CommonOptions } from "./options.ts";

const CORE_MODULE = "com/google/gwt/core/Core.gwt.xml";
const IN_GWT_DEV = "com/google/gwt/core/ext/Generator.class";
const SINCE_GWT_2 = "com/google/gwt/core/client/Scheduler.java";

/** GWT's JRE, its test runner, and what its core replaces for its own compiler. gwtc has all three. */
const UNUSED_IN_GWT_USER = /^com\/google\/gwt\/(?:emul\/.*\.java$|junit\/|core\/translatable\/)/;

/** The few sources in gwt-dev that are for the browser too. */
const CLIENT_CODE = /\/(?:client|shared)\/[^/]*\.java$/;

export function withClientLibrary(
  opened: readonly OpenEntry[],
  { library }: CommonOptions,
  extra: readonly ClasspathEntry[],
): Classpath {
  const found = opened.find(({ entry }) => has(entry, CORE_MODULE) && has(entry, SINCE_GWT_2));
  if (library === "gwt-user" && found === undefined)
    throw new InputError("no gwt-user 2.x is on the classpath", "add its jar with -cp");
  const chosen = library === "builtin" ? undefined : found;
  const seam = asLibrary(new FolderEntry(installedPath("seam")));
  const isNeeded = (path: string) => CLIENT_CODE.test(path) && !has(seam, path);
  const entries = opened.map(({ entry }) => {
    if (entry === chosen?.entry) return filtered(entry, (path) => !UNUSED_IN_GWT_USER.test(path));
    if (chosen !== undefined && has(entry, IN_GWT_DEV))
      return filtered(entry, (path, isFolder) => isFolder || !path.startsWith("com/google/gwt/") || isNeeded(path));
    const isGwt = entry instanceof JarEntry && (has(entry, CORE_MODULE) || has(entry, IN_GWT_DEV));
    return isGwt ? filtered(entry, (path) => !`${path}/`.startsWith("com/google/gwt/")) : entry;
  });
  const builtIn = asLibrary(new FolderEntry(installedPath("lib")), "org/junit");
  if (chosen === undefined) return new Classpath([builtIn, ...entries, ...extra], null, opened);
  const isShared = (path: string) => SHARED_WITH_GWT_USER.test(path.replaceAll("/", "."));
  const shared = filtered(builtIn, (path, isFolder) => isFolder || isShared(path));
  return new Classpath([seam, shared, ...extra, ...entries], gwtUserAt(chosen.location), opened);
}

/** The jar says nothing of its version, but for its name. */
function gwtUserAt(location: string): GwtUser {
  return { location, version: /gwt-user-(\d[^/\\]*)\.jar$/i.exec(location)?.[1] ?? null };
}

function has(entry: ClasspathEntry, path: string): boolean {
  const [folder, name] = splitPath(path);
  return entry.list(folder).files.has(name);
}

function filtered(entry: ClasspathEntry, keeps: (path: string, isFolder: boolean) => boolean): ClasspathEntry {
  return mappedListings(entry, ({ files, folders }, folder) => ({
    files: new Map([...files].filter(([, { path }]) => keeps(path, false))),
    folders: folders.filter((name) => keeps(joinPath(folder, name), true)),
  }));
}

/** Its files, in the folders that begin so, then count as a jar's do. */
function asLibrary(entry: ClasspathEntry, prefix = ""): ClasspathEntry {
  return mappedListings(entry, ({ files, folders }, folder) => ({
    files: folder.startsWith(prefix)
      ? new Map([...files].map(([name, file]) => [name, { ...file, isInJar: true }]))
      : files,
    folders,
  }));
}
