/**
 * Tells the parts of a project apart by what its folders hold. Nothing here asks for the current folder, so the parts
 * are the same wherever a command is run.
 */
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import type { OpenModule } from "../driver/open-module.ts";
import { pathWithin } from "../files/paths.ts";
import { MODULE_SUFFIX } from "../modules/module.ts";

const PROJECT_FILES = "package.json node_modules pom.xml build.xml build.gradle build.gradle.kts .git .project".split(
  " ",
);
/** Those of Maven, of GWT 2, of Eclipse and of NetBeans. */
const WEB_FOLDERS = ["src/main/webapp", "war", "WebContent", "web", "webapp"];

export function isProjectFolder(folder: string): boolean {
  return PROJECT_FILES.some((name) => existsSync(join(folder, name)));
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The absolute path of the folder with the application's own pages and its `WEB-INF`. Null if it has none. */
export function findWebFolder(opened: OpenModule, named: string | undefined): string | null {
  const project = projectOf(opened);
  if (named !== undefined) {
    if (!isFolder(named)) throw new InputError(`the web folder ${named} does not exist`);
    if (project !== null && pathWithin(named, project) !== null && !project.includes("WEB-INF"))
      throw new InputError(`the web folder ${named} holds the project's sources, which would all be public`);
    return resolve(named);
  }
  const isWebFolder = (name: string): boolean => {
    const folder = join(project ?? "", name);
    if (!isFolder(folder)) return false;
    if (name === WEB_FOLDERS[0] || existsSync(join(folder, "WEB-INF"))) return true;
    return name === "war" && readdirSync(folder).some((file) => /\.(?:html?|jsp)$/.test(file));
  };
  const name = project === null ? undefined : WEB_FOLDERS.find(isWebFolder);
  return name === undefined ? null : join(project ?? "", name);
}

/** Null for a module in a jar. */
function projectOf({ module, classpath }: OpenModule): string | null {
  const file = classpath.find(module.name.replaceAll(".", "/") + MODULE_SUFFIX);
  if (file === null || !existsSync(file.displayPath)) return null;
  if (resolve(file.displayPath).endsWith(join("src/main", `module${MODULE_SUFFIX}`)))
    return resolve(file.displayPath, "../../..");
  const entry = resolve(file.displayPath, ...file.path.split("/").map(() => ".."));
  if (isProjectFolder(entry)) return entry;
  const parent = dirname(entry);
  if (basename(parent) === "main" && basename(dirname(parent)) === "src") return dirname(dirname(parent));
  return basename(entry) === "src" || isProjectFolder(parent) ? parent : entry;
}
