/** Opens the classpath that the options name, behind gwtc's own library, and finds a module that is named by a path. */
import { existsSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { installedPath } from "../installation.ts";
import { Classpath, type ClasspathEntry, openEntry } from "../modules/classpath.ts";
import type { MODULE_SUFFIX } from "../modules/load-module.ts";
import type { CommonOptions } from "./options.ts";

const USUAL_FOLDERS = ["src/main/java", "src/main/resources", "src", "."];

export function classpathLocations(
  { classpath }: CommonOptions,
  firstFolders: readonly string[] = [],
): readonly string[] {
  return classpath ?? [...firstFolders, ...USUAL_FOLDERS].filter((folder) => existsSync(folder));
}

export function openClasspath(options: CommonOptions, report: Report, ...extra: ClasspathEntry[]): Classpath {
  const entries = [installedPath("lib"), ...new Set(classpathLocations(options))].flatMap((location) => {
    const entry = openEntry(location);
    if (entry === null) report(warningAt(null, 0, `the classpath entry ${location} does not exist`));
    return entry ?? [];
  });
  return new Classpath([...entries, ...extra]);
}

/** People also write `com/example/App`, `com.example.App.gwt.xml` and `src/com/example/App.gwt.xml`. */
export function logicalName(written: string, suffix: typeof MODULE_SUFFIX | ".java", options: CommonOptions): string {
  const bare = written.endsWith(suffix) ? written.slice(0, -suffix.length) : written;
  const underEntries = existsSync(bare + suffix)
    ? classpathLocations(options).map((location) => relative(resolve(location), resolve(bare)))
    : [];
  const path = underEntries.find((candidate) => !candidate.split(sep).includes("..")) ?? bare;
  return path.replace(/[/\\]/g, ".");
}
