/** Shows a folder as a build tool would copy it to the classpath: below another path, or with variables replaced. */

import { interned } from "../collections/interned.ts";
import { compileFilter } from "./ant-patterns.ts";
import { type ClasspathEntry, joinPath, type Listing, type Resource } from "./classpath.ts";
import type { FolderMapping } from "./folder-mapping.ts";

export function mappedEntry(entry: ClasspathEntry, { prefix, filtering }: FolderMapping): ClasspathEntry {
  const filtered = filtering === undefined ? entry : withVariables(entry, filtering);
  return prefix ? below(prefix, filtered) : filtered;
}

/** The next folder on the way from `folder` to `goal`, if it is on that way. */
export function foldersTowards(goal: string, folder: string): string[] {
  return goal.split("/").filter((part, at, parts) => joinPath(folder, part) === parts.slice(0, at + 1).join("/"));
}

function below(prefix: string, entry: ClasspathEntry): ClasspathEntry {
  const moved = withFiles(entry, (file) => ({ ...file, path: joinPath(prefix, file.path) }));
  return {
    list: (folder) =>
      `${folder}/`.startsWith(`${prefix}/`)
        ? moved.list(folder.slice(prefix.length + 1))
        : { files: new Map(), folders: foldersTowards(prefix, folder) },
  };
}

function withVariables(entry: ClasspathEntry, filtering: NonNullable<FolderMapping["filtering"]>): ClasspathEntry {
  const isSelected = compileFilter({ ...filtering, defaultExcludes: true, caseSensitive: true });
  const variables = new Map(Object.entries(filtering.variables));
  // The bytes are taken one by one, so that the rest of the file keeps its encoding.
  const replace = (bytes: Uint8Array): Uint8Array => {
    if (bytes.includes(0)) return bytes;
    const text = Buffer.from(bytes).toString("latin1");
    const replaced = text.replace(/\$\{([^{}\n]+)\}|@([\w.-]+)@/g, (written, braced?: string, bare?: string) => {
      const value = variables.get(braced ?? bare ?? "");
      return value === undefined ? written : Buffer.from(value).toString("latin1");
    });
    return Buffer.from(replaced, "latin1");
  };
  return withFiles(entry, (file) =>
    isSelected(file.path) ? { ...file, read: () => replace(file.read()), digest: undefined } : file,
  );
}

function withFiles(entry: ClasspathEntry, change: (file: Resource) => Resource): ClasspathEntry {
  const listings = new Map<string, Listing>();
  const list = (folder: string): Listing => {
    const { files, folders } = entry.list(folder);
    return { files: new Map([...files].map(([name, file]) => [name, change(file)])), folders };
  };
  return { list: (folder) => interned(listings, folder, () => list(folder)) };
}
