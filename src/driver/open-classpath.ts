/** Opens the classpath that the options name, behind gwtc's own library, and finds a module that is named by a path. */

import { existsSync, readdirSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { pathWithin } from "../files/paths.ts";
import { installedPath } from "../installation/installation.ts";
import { type Classpath, type ClasspathEntry, openEntry, type Resource } from "../modules/classpath.ts";
import type { FolderMapping } from "../modules/folder-mapping.ts";
import type { EntryOpener } from "../modules/kept-entries.ts";
import { mappedEntry } from "../modules/mapped-folder.ts";
import type { MODULE_SUFFIX } from "../modules/module.ts";
import { templateEntry } from "../modules/module-template.ts";
import { withClientLibrary } from "./client-library.ts";
import type { CommonOptions } from "./options.ts";

const USUAL_FOLDERS = ["src/main/java", "src/main/resources", "src", "."];

export function classpathLocations(
  { classpath }: CommonOptions,
  firstFolders: readonly string[] = [],
): readonly string[] {
  return (
    classpath?.flatMap(expandWildcard) ?? [...firstFolders, ...USUAL_FOLDERS].filter((folder) => existsSync(folder))
  );
}

/** The inputs that lie outside the classpath's entries: the files that stand for modules, and folders that are moved. */
export function otherInputs({ moduleTemplates = [], folderMappings = [] }: CommonOptions): string[] {
  return [...moduleTemplates.map(({ file }) => file), ...folderMappings.map(({ folder }) => folder)];
}

/** As for `java`, `lib/*` stands for the jars in `lib`. Here they are in the order of their names. */
function expandWildcard(location: string): string[] {
  if (basename(location) !== "*") return [location];
  const folder = dirname(location);
  try {
    const jars = readdirSync(folder).filter((name) => /^[^.].*\.jar$/i.test(name));
    return jars.sort().map((name) => join(folder, name));
  } catch {
    // Opening it reports what is wrong.
    return [location];
  }
}

export function openClasspath(
  options: CommonOptions & { readonly jars?: EntryOpener },
  report: Report,
  ...extra: ClasspathEntry[]
): Classpath {
  const { jars, encoding, folderMappings = [] } = options;
  const locations = [...new Set([...classpathLocations(options), ...folderMappings.map(({ folder }) => folder)])];
  const entries = locations.map((location) => {
    const entry = jars === undefined ? openEntry(location, encoding) : jars.open(location, encoding);
    if (entry === null) {
      const hints = /;|..:/.test(location) ? [`on this system, "${delimiter}" separates the entries`] : [];
      report(warningAt(null, 0, `the classpath entry ${location} does not exist`, ...hints));
    }
    return entry;
  });
  const arrange = () => arranged(locations, entries, options, extra);
  return jars?.classpathOf?.(entries, arrange) ?? arrange();
}

function arranged(
  locations: readonly string[],
  entries: readonly (ClasspathEntry | null)[],
  options: CommonOptions,
  extra: readonly ClasspathEntry[],
): Classpath {
  const { folderMappings = [] } = options;
  const mapped = (entry: ClasspathEntry, mapping: FolderMapping): ClasspathEntry => {
    const copies = mapping.filtering?.copies;
    return mappedEntry(entry, mapping, (copies && entries[locations.indexOf(copies)]) || null);
  };
  const opened = locations.flatMap((location, at) => {
    const entry = entries[at];
    if (!entry) return [];
    const mappings = folderMappings.filter(({ folder }) => folder === location);
    const inPlace = mappings.filter(({ prefix }) => !prefix).reduce(mapped, entry);
    const moved = mappings.filter(({ prefix }) => prefix).map((mapping) => mapped(entry, mapping));
    const isListed = moved.length === 0 || options.classpath?.includes(location);
    return [...moved, ...(isListed ? [inPlace] : [])].map((each) => ({ location, entry: each }));
  });
  return withClientLibrary(opened, options, [...extra, ...(options.moduleTemplates ?? []).map(templateEntry)]);
}

/** With GWT, a project's copy of a library class replaces it. Such a copy counts on GWT's private members. */
export function warnOfLibraryCopies(classpath: Classpath, paths: Iterable<string>, report: Report): void {
  const isOwn = ({ displayPath }: Resource): boolean =>
    ["lib", "seam"].some((folder) => pathWithin(installedPath(folder), displayPath) !== null);
  const isCopy = (file: Resource) => !isOwn(file) && !file.displayPath.startsWith(`${classpath.gwtUser?.location}`);
  const [copy, ...others] = [...paths].flatMap((path) => {
    const [first, ...hidden] = path.startsWith("com/google/gwt/") ? classpath.findAll(path) : [];
    return (first && hidden.length > 0 && isOwn(first) && hidden.find(isCopy)) || [];
  });
  if (copy === undefined) return;
  const hints = others.length > 0 ? [`the same holds for ${others.length} more in com/google/gwt`] : [];
  report(warningAt(null, 0, `${copy.displayPath} is ignored, since gwtc's library has that class`, ...hints));
}

/** People also write `com/example/App`, `com.example.App.gwt.xml` and `src/com/example/App.gwt.xml`. */
export function logicalName(written: string, suffix: typeof MODULE_SUFFIX | ".java", options: CommonOptions): string {
  const bare = written.endsWith(suffix) ? written.slice(0, -suffix.length) : written;
  const underEntries = existsSync(bare + suffix)
    ? classpathLocations(options).map((location) => pathWithin(location, bare))
    : [];
  const path = underEntries.find((candidate) => candidate !== null) ?? bare;
  return path
    .replace(/^\.[/\\]/, "")
    .replace(/[/\\]/g, ".")
    .normalize();
}
