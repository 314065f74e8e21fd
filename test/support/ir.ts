/** Lowers the members of a class `T` into the optimizer's form, and shows methods as text after passes have run. */
import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { Linkage } from "../../src/analysis/linkage.ts";
import type { Method } from "../../src/analysis/members.ts";
import { Program } from "../../src/analysis/program.ts";
import type { Reach } from "../../src/analysis/reachability.ts";
import { findReachable } from "../../src/analysis/reachability.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { openClasspath } from "../../src/driver/open-classpath.ts";
import { wholeClasspath } from "../../src/driver/source-paths.ts";
import { Frontend } from "../../src/frontend/frontend.ts";
import { IMAGE_PATH, LibraryImage } from "../../src/frontend/library/image.ts";
import { installedPath } from "../../src/installation/installation.ts";
import { checkMethod } from "../../src/ir/check.ts";
import { printMethod } from "../../src/ir/print.ts";
import type { Settings } from "../../src/ir/program.ts";
import type { Block } from "../../src/ir/walk.ts";
import { type OptimizeOptions, optimize } from "../../src/optimizer/optimize.ts";
import { temporaryFolder } from "./temporary-folder.ts";

const SETTINGS = {
  moduleName: "test",
  assertions: false,
  checks: "full",
  semantics: "jvm",
  isScript: true,
  uncaught: "rethrow",
  describesFailures: false,
} as const;

/** The entry is `static void run()`, if the members have one. */
export function programOf(members: string, settings: Partial<Settings> = {}): Program {
  const folder = temporaryFolder({ "T.java": `class T { ${members} }` });
  const report = ({ message }: Diagnostic) => expect.fail(message);
  const sources = wholeClasspath(openClasspath({ classpath: [folder] }, report));
  const frontend = new Frontend(LibraryImage.of(readFileSync(installedPath(IMAGE_PATH))), sources, null, report);
  const program = new Program({
    classNamed: (name) => frontend.load(name),
    answerTo: (requested) => `${requested}Impl`,
    entry: { owner: "T", selector: "run()" },
    settings: { ...SETTINGS, ...settings },
  });
  if (members.includes("void run()")) expect(new Linkage(program).advance()).toBeNull();
  return program;
}

export function optimized(program: Program, options: OptimizeOptions): Reach {
  return optimize(program, findReachable(program), options);
}

/** `f` is the method of that name in `T`, and `A.f` the one in `T$A`. */
export function methodOf(program: Program, name: string): Method {
  const [simpleName, ...nesting] = name.split(".").reverse();
  const owner = ["T", ...nesting].join("$");
  const declared = program.classOf(owner).ir?.methods.find(({ selector }) => selector.startsWith(`${simpleName}(`));
  return program.method({ owner, selector: declared?.selector ?? name });
}

/** The body on one line. It must be well formed. */
export function bodyOf(program: Program, name: string | Method): string {
  const method = typeof name === "string" ? methodOf(program, name) : name;
  expect(checkMethod(method, (reference) => program.method(reference))).toEqual([]);
  return printMethod(method)
    .replace(/^[^{]*\{|\}$/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** The body of the method `f` after the passes. */
export function after(members: string, ...passes: ((method: Method, program: Program) => Block)[]): string {
  const program = programOf(members);
  const method = methodOf(program, "f");
  for (const pass of passes) method.body = pass(method, program);
  return bodyOf(program, method);
}

/** The reachable methods of `T` and its member classes, without parameters. */
export function reachableNames(program: Program): string[] {
  const own = [...findReachable(program).methods.keys()].filter(({ owner }) => /^T\b/.test(owner.name));
  const names = own.map((method) => String(method).replace(/^T[.$]|\(.*/g, ""));
  return names.filter((name) => !/^<(start|setup)>$/.test(name)).sort();
}
