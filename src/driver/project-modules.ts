/** The modules that a command may mean when it names none. */
import { modulesInFolders } from "../modules/find-modules.ts";
import { loadModule } from "../modules/load-module.ts";
import type { Place } from "../modules/xml.ts";
import { classpathLocations, openClasspath } from "./open-classpath.ts";
import type { CommonOptions } from "./options.ts";

/**
 * The project's modules are those that its build names, or else those in the classpath's folders. Of these, one with an
 * entry point is an application, unless that is gwt-user's: whatever inherits `User` has some.
 */
export function projectModules(options: CommonOptions, named: readonly string[] = []): string[] {
  if (named.length === 1) return [...named];
  const modules = named.length > 0 ? [...named] : modulesInFolders(classpathLocations(options));
  const classpath = openClasspath(options, () => {});
  const { gwtUser } = classpath;
  const isOwn = ({ file }: Place) => gwtUser === null || !file.path.startsWith(gwtUser.location);
  // A module that does not load may be the application, and compiling it says what is wrong.
  const applications = modules.filter((name) => loadModule(name, classpath, () => {})?.entryPoints.some(isOwn) ?? true);
  return applications.length > 0 ? applications : modules;
}
