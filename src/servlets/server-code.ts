/** Compiles a server's classes with javac. */

import { existsSync, mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Report, warningAt } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { installedPath } from "../installation/installation.ts";
import { filesIn } from "./archive.ts";
import { explainMissingGwtServlets, supplementsTo } from "./gwt-server-jars.ts";
import { javac } from "./java-tools.ts";
import { factoriesToValidate, VALIDATOR_FLAGS } from "./request-factories.ts";
import { isServletApi } from "./server-jars.ts";
import { classNameOf, type ServerPlan } from "./server-plan.ts";
import { type ServerRoots, withoutUsersOf } from "./server-roots.ts";
import { aboutOriginal, copySources } from "./server-sources.ts";

export const DO_NOT_COMPILE = "the servlets do not compile";

/** Gives the class files by their paths. `libraries` are the jars of the servlet library and the container. It works in `folder`. */
export async function compileServerCode(
  plan: ServerPlan,
  roots: ServerRoots,
  libraries: readonly string[],
  folder: string,
  report: Report,
): Promise<Map<string, Uint8Array>> {
  const factories = factoriesToValidate(plan);
  const needed = [...new Set([...roots.needed, ...factories])];
  const possible = roots.possible.filter(({ path }) => !factories.includes(path));
  const copies = join(folder, "sources");
  const originals = copySources(plan.opened.classpath, [...needed, ...possible.map(({ path }) => path)], copies);
  const search = [...plan.jars.filter(isServletApi), ...libraries, ...plan.folders, ...plan.jars].join(delimiter);
  // Shared classes may name the client library, so its sources come last.
  const builtIn = plan.opened.classpath.gwtUser === null ? [installedPath("lib")] : [];
  const sourcePath = [copies, ...builtIn].join(delimiter);
  const flags = ["-cp", search, "-sourcepath", sourcePath, "-Xprefer:source", "-encoding", "UTF-8"];
  if (factories.length > 0) flags.push(...VALIDATOR_FLAGS);
  const restore = (line: string): string => aboutOriginal(line, originals);
  let others = possible;
  let firstFault = "";
  for (let attempt = 0; ; attempt++) {
    const classes = join(folder, `classes-${attempt}`);
    mkdirSync(classes, { recursive: true });
    const files = [...needed, ...others.map(({ path }) => path)]
      .flatMap((path) => (originals.has(join(copies, path)) ? [copies] : builtIn).map((root) => join(root, path)))
      .filter(existsSync)
      .concat(supplementsTo(libraries, plan.opened.classpath.gwtUser));
    try {
      if (files.length > 0) await javac(folder, ["-d", classes, ...flags, ...files], DO_NOT_COMPILE);
    } catch (error) {
      if (!(error instanceof InputError) || error.message !== DO_NOT_COMPILE) throw error;
      const faults = error.hints.filter((line) => /\.java:\d+: error/.test(line));
      const isAtFault = (path: string): boolean => faults.some((line) => line.startsWith(`${join(copies, path)}:`));
      if (others.length === 0 || needed.some(isAtFault))
        throw new InputError(error.message, ...error.hints.map(restore), ...explainMissingGwtServlets(error.hints));
      firstFault ||= restore(faults[0] ?? "");
      const rest = withoutUsersOf(
        [...plan.sources.values()].filter(({ path }) => isAtFault(path)),
        others,
      );
      others = rest.length < others.length ? rest : [];
      continue;
    }
    const made = new Map([...filesIn(classes)].filter(([path]) => path.endsWith(".class")));
    const missing = possible
      .filter(({ path }) => !made.has(path.replace(/\.java$/, ".class")))
      .map(({ path }) => classNameOf(path));
    if (attempt > 0)
      report(
        warningAt(
          null,
          0,
          `the server lacks ${missing.join(", ")}, which no servlet uses and javac cannot compile`,
          firstFault,
        ),
      );
    return made;
  }
}
