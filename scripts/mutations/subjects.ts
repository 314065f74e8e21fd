/** The files that are mutated: the fixtures, and the Java, module and properties files of the examples. */
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { installedPath } from "../../src/installation/installation.ts";
import { listFixtures } from "../fixtures.ts";

export interface Subject {
  /** A copy of the classpath, in which the file is changed. */
  readonly folder: string;
  readonly path: string;
  /** The Java files that both compilers judge. Paths are under the folder, with `/`. */
  readonly sources: readonly string[];
  /** Of a fixture that must not compile, the lines that have errors. */
  readonly faultyLines?: readonly number[];
  readonly target: { readonly main: string } | { readonly module: string };
}

export type SubjectKind = "programs" | "errors" | "examples" | "modules" | "properties";

/** It names classes that the JRE lacks, so the strict check refuses it even without a change. */
const NOT_FOR_BROWSERS = "language/Unreached";

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => path.replaceAll("\\", "/"))
    .sort();
}

export function copySubjects(scratch: string): Record<SubjectKind, Subject[]> {
  const subjects: Record<SubjectKind, Subject[]> = {
    programs: [],
    errors: [],
    examples: [],
    modules: [],
    properties: [],
  };
  const fixtures = listFixtures();
  for (const { name, className, folder: home, source, expected, mustFail } of fixtures) {
    if (name === NOT_FOR_BROWSERS) continue;
    const folder = join(scratch, name);
    const path = `${className}.java`;
    const packaged = filesUnder(home).filter(
      (file) => file.endsWith(".java") && !fixtures.some((other) => other.source === join(home, file)),
    );
    for (const file of packaged) cpSync(join(home, file), join(folder, file));
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    cpSync(source, join(folder, path));
    const faultyLines = mustFail ? readFileSync(expected, "utf8").trim().split("\n").map(Number) : [];
    subjects[mustFail ? "errors" : "programs"].push({
      folder,
      path,
      sources: [path],
      faultyLines,
      target: { main: className },
    });
  }
  for (const example of readdirSync(installedPath("examples")).sort()) {
    const folder = join(scratch, "examples", example);
    cpSync(installedPath(`examples/${example}/src`), folder, { recursive: true });
    const files = filesUnder(folder);
    const sources = files.filter((path) => /\/client\/.*\.java$/.test(path));
    const modules = files.filter((path) => path.endsWith(".gwt.xml"));
    const [module] = modules.map((path) => path.slice(0, -".gwt.xml".length).replaceAll("/", "."));
    if (module === undefined) continue;
    const subjectOf = (path: string): Subject => ({ folder, path, sources, target: { module } });
    subjects.examples.push(...sources.map(subjectOf));
    subjects.modules.push(...modules.map(subjectOf));
    subjects.properties.push(...files.filter((path) => path.endsWith(".properties")).map(subjectOf));
  }
  return subjects;
}
