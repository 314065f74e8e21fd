/** Finds the Java files that a project's scripts import, and tells where each stands on a classpath. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte|astro|html)$/;
const TEST = /\.(?:test|spec)\./;
const SKIPPED = /^(?:\..*|node_modules|dist|target)$/;
const IMPORT = /\b(?:from|import)\s*\(?\s*["']([^"'\n]+\.java)["']/g;

/** By their text alone, since all must be known before the first is compiled. */
export function javaImportsIn(folder: string, withTests: boolean): { specifier: string; importer: string }[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const importer = join(folder, entry.name);
    if (entry.isDirectory()) return SKIPPED.test(entry.name) ? [] : javaImportsIn(importer, withTests);
    if (!entry.isFile() || !SCRIPT.test(entry.name) || (!withTests && TEST.test(entry.name))) return [];
    return Array.from(readFileSync(importer, "utf8").matchAll(IMPORT), ([, specifier = ""]) => ({
      specifier,
      importer,
    }));
  });
}

/** Where the file's folder does not follow its package, the compile says so. */
export function placeOf(file: string): { readonly root: string; readonly className: string } {
  const code = readFileSync(file, "utf8").replace(/\/\*.*?\*\/|\/\/[^\n\r]*/gs, " ");
  const declared = /^\s*package\s+([^;]+);/.exec(code)?.[1]?.replace(/\s/g, "").split(".") ?? [];
  const folders = dirname(file).split(/[/\\]/).slice(-declared.length);
  const names = folders.join() === declared.join() ? declared : [];
  return {
    root: join(dirname(file), ...names.map(() => "..")),
    className: [...names, basename(file, ".java")].join("."),
  };
}
