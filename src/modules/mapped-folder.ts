/** Shows a folder as a build tool would copy it to the classpath: below another path, or with variables replaced. */

import { interned } from "../collections/interned.ts";
import { compileFilter } from "./ant-patterns.ts";
import { type ClasspathEntry, joinPath, type Listing, type Resource, splitPath } from "./classpath.ts";
import type { FolderMapping } from "./folder-mapping.ts";

const VARIABLE = /\$\{([^{}\n]+)\}|@([\w.-]+)@/g;
const ANY_VARIABLE = /\$\{[^{}\n]+\}|@[\w.-]+@/;

/** `copies` is the entry that the filtering names. */
export function mappedEntry(
  entry: ClasspathEntry,
  { prefix, filtering }: FolderMapping,
  copies: ClasspathEntry | null,
): ClasspathEntry {
  const copyOf = (path: string): Resource | undefined => {
    const [folder, name] = splitPath(joinPath(prefix ?? "", path));
    return copies?.list(folder).files.get(name);
  };
  const filtered = filtering === undefined ? entry : withVariables(entry, filtering, copyOf);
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

function withVariables(
  entry: ClasspathEntry,
  filtering: NonNullable<FolderMapping["filtering"]>,
  copyOf: (path: string) => Resource | undefined,
): ClasspathEntry {
  const isSelected = compileFilter({ ...filtering, defaultExcludes: true, caseSensitive: true });
  const variables = new Map(Object.entries(filtering.variables));
  // The bytes are taken one by one, so that the rest of the file keeps its encoding.
  const replace = (file: Resource): Uint8Array => {
    const bytes = file.read();
    if (bytes.includes(0)) return bytes;
    const text = Buffer.from(bytes).toString("latin1");
    const replaced = text.replace(VARIABLE, (written, braced?: string, bare?: string) => {
      const value = variables.get(braced ?? bare ?? "");
      return value === undefined ? written : Buffer.from(value).toString("latin1");
    });
    const copy = ANY_VARIABLE.test(replaced) ? copyOf(file.path) : undefined;
    return Buffer.from(copy ? filledFrom(Buffer.from(copy.read()).toString("latin1"), replaced) : replaced, "latin1");
  };
  return withFiles(entry, (file) =>
    isSelected(file.path) ? { ...file, read: () => replace(file), digest: undefined } : file,
  );
}

/** A line that still has variables becomes the copy's line, if that differs in nothing else. The copy may be stale. */
function filledFrom(copy: string, text: string): string {
  const [copied, lines] = [copy.split("\n"), text.split("\n")];
  const fill = (line: string, at: number): string => {
    const pieces = line.split(ANY_VARIABLE);
    if (pieces.length === 1) return line;
    const opposite = copied.length === lines.length ? copied[at] : undefined;
    if (opposite !== undefined && hasPieces(opposite, pieces)) return opposite;
    // Lines have come or gone since the copy was made.
    const [moved, another] = copied.filter((each) => hasPieces(each, pieces));
    return moved !== undefined && another === undefined ? moved : line;
  };
  return lines.map(fill).join("\n");
}

/** Whether it begins with the first piece, ends with the last, and has the others between them in their order. */
function hasPieces(line: string, [first = "", ...others]: readonly string[]): boolean {
  const last = others.pop() ?? "";
  let end = first.length;
  for (const piece of others) {
    const start = line.indexOf(piece, end);
    if (start < 0) return false;
    end = start + piece.length;
  }
  return line.startsWith(first) && line.slice(end).endsWith(last);
}

function withFiles(entry: ClasspathEntry, change: (file: Resource) => Resource): ClasspathEntry {
  const listings = new Map<string, Listing>();
  const list = (folder: string): Listing => {
    const { files, folders } = entry.list(folder);
    return { files: new Map([...files].map(([name, file]) => [name, change(file)])), folders };
  };
  return { list: (folder) => interned(listings, folder, () => list(folder)) };
}
