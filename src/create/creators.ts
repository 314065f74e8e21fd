/** Makes the files of a new project, application, test or properties file. */

import { chmodSync, existsSync, mkdirSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { InputError, reasonOf } from "../diagnostics/input-error.ts";
import { writeFile } from "../files/write-file.ts";
import { installedPath } from "../installation/installation.ts";
import { findUpwards, isJsonObject, readPackageJson } from "../installation/npm-project.ts";
import { antBuild, eclipseProject, gradleBuild } from "./build-files.ts";
import { launchers, type NewFile, shellWord } from "./launchers.ts";
import { entryPointSource, hostPage, moduleXml, sampleProperties, testSource } from "./templates.ts";

export interface CreateFlags {
  readonly out: string;
  readonly overwrite?: boolean;
  readonly ignore?: boolean;
  readonly eclipse?: string;
  readonly ant?: string;
  readonly gradle?: boolean;
  readonly module?: string;
  readonly messages?: boolean;
  readonly withLookup?: boolean;
}

interface Plan {
  readonly files: readonly NewFile[];
  /** For package.json. */
  readonly scripts: Readonly<Record<string, string>>;
}

function split(className: string): { packageName: string; folder: string; name: string } {
  const packageName = className.slice(0, Math.max(0, className.lastIndexOf(".")));
  if (packageName === "")
    throw new InputError(`${className} needs a package, as in com.example.app.client.${className}`);
  return { packageName, folder: packageName.replaceAll(".", "/"), name: className.slice(packageName.length + 1) };
}

function project({ ant, gradle, eclipse }: CreateFlags): Plan {
  const builds = [
    ...(ant === undefined ? [] : [antBuild(ant)]),
    ...(gradle ? [gradleBuild()] : []),
    ...(eclipse === undefined ? [] : eclipseProject(eclipse)),
  ];
  return {
    files: [{ path: "src", content: null }, { path: "test", content: null }, ...builds],
    scripts: { test: "gwtc test" },
  };
}

function app(className: string, { eclipse }: CreateFlags): Plan {
  const { packageName, folder, name } = split(className);
  if (!packageName.endsWith(".client"))
    throw new InputError(`the package of an application ends in .client, as in ${packageName}.client.${name}`);
  const root = `src/${folder.slice(0, -"/client".length)}`;
  const module = `${packageName.slice(0, -".client".length)}.${name}`;
  const files = [
    { path: `${root}/${name}.gwt.xml`, content: moduleXml(className) },
    { path: `${root}/public/${name}.html`, content: hostPage(module, name) },
    { path: `${root}/client/${name}.java`, content: entryPointSource(packageName, name) },
    ...launchers(`${name}-shell`, ["serve", module], eclipse, name),
    ...launchers(`${name}-compile`, ["compile", module], undefined),
  ];
  return { files, scripts: { start: `gwtc serve ${module}`, build: `gwtc compile ${module}` } };
}

function test(className: string, { eclipse, module = "" }: CreateFlags): Plan {
  const { packageName, folder, name } = split(className);
  const files = [
    { path: `test/${folder}/${name}.java`, content: testSource(packageName, name, module) },
    ...launchers(`${name}-hosted`, ["test", className], eclipse),
    ...launchers(`${name}-web`, ["test", "--web", className], eclipse),
  ];
  return { files, scripts: { test: "gwtc test" } };
}

function i18n(className: string, { eclipse, messages = false, withLookup }: CreateFlags): Plan {
  const { folder, name } = split(className);
  const words = ["i18n-sync", ...(messages ? ["--messages"] : withLookup ? ["--with-lookup"] : []), className];
  const files = [
    { path: `src/${folder}/${name}.properties`, content: sampleProperties(messages) },
    ...launchers(`${name}-i18n`, words, eclipse),
  ];
  return { files, scripts: { [`i18n:${name}`]: `gwtc ${words.join(" ")}` } };
}

/** An existing package.json keeps all that it has. Null when it needs no change. */
function packageJson(path: string, scripts: Plan["scripts"]): string | null {
  const name = basename(resolve(path, ".."))
    .toLowerCase()
    .replace(/[^a-z\d.-]+/g, "-");
  try {
    const old: Readonly<Record<string, unknown>> = existsSync(path) ? readPackageJson(path) : { name, private: true };
    const own = old.scripts ?? {};
    if (!isJsonObject(own)) throw new Error('"scripts" must be an object');
    const added = Object.entries(scripts).filter(([key]) => own[key] === undefined);
    if (added.length === 0) return null;
    return `${JSON.stringify({ ...old, scripts: { ...own, ...Object.fromEntries(added) } }, null, 2)}\n`;
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${reasonOf(error)}`);
  }
}

/** Gives a line for each thing that it has done. If a file is in the way, it writes nothing. */
export function create(creator: "project" | "app" | "test" | "i18n", className: string, flags: CreateFlags): string[] {
  const plan = creator === "project" ? project(flags) : { app, test, i18n }[creator](className, flags);
  const files = plan.files.map((file) => ({ ...file, path: join(flags.out, file.path) }));
  const existing = files.filter(({ path }) => existsSync(path));
  const obstacle = existing.find(({ content }) => content !== null);
  if (obstacle !== undefined && !flags.overwrite && !flags.ignore) {
    throw new InputError(
      `${obstacle.path} exists, so nothing was written`,
      "use --overwrite to replace files, or --ignore to keep them",
    );
  }
  const packagePath = join(flags.out, "package.json");
  const manifest = packageJson(packagePath, plan.scripts);
  const lines = files.flatMap((file) => {
    const { path, content } = file;
    if (existing.includes(file) && (content === null || !flags.overwrite))
      return content === null ? [] : `Kept file ${path}`;
    if (content === null) makeFolder(path);
    else writeFile(path, content);
    if (file.isExecutable) chmodSync(path, 0o755);
    return `Created ${content === null ? "directory" : "file"} ${path}`;
  });
  if (manifest === null) return lines;
  writeFile(packagePath, manifest);
  const isInstalled = findUpwards("node_modules/gwtc", flags.out) !== null;
  const advice = isInstalled
    ? []
    : [`They need gwtc in the project: npm install --save-dev ${shellWord(installedPath(""))}`];
  return [...lines, `Added scripts to ${packagePath}`, ...advice];
}

function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new InputError(`cannot make the folder ${path}: ${reasonOf(error)}`);
  }
}
