/** The modules that a command may mean when it names none. */
import { statSync } from "node:fs";
import { Classpath, openEntry } from "../modules/classpath.ts";
import { modulesOn } from "../modules/find-modules.ts";
import { loadModule } from "../modules/load-module.ts";
import { classpathLocations, openClasspath } from "./open-classpath.ts";
import type { CommonOptions } from "./options.ts";

/** The project's modules are those in the classpath's folders. Of these, one with an entry point is an application. */
export function projectModules(options: CommonOptions): string[] {
  const folders = classpathLocations(options).filter((location) =>
    statSync(location, { throwIfNoEntry: false })?.isDirectory(),
  );
  const modules = modulesOn(new Classpath(folders.flatMap((folder) => openEntry(folder) ?? [])));
  const classpath = openClasspath(options, () => {});
  // A module that does not load may be the application, and compiling it says what is wrong.
  const applications = modules.filter((name) => loadModule(name, classpath, () => {})?.entryPoints.length !== 0);
  return applications.length > 0 ? applications : modules;
}
