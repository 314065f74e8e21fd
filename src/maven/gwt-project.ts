/** Turns what Maven says of a reactor into the options of a command. */

import { existsSync, readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import { MODULE_SUFFIX } from "../modules/module.ts";
import type { ModuleTemplate } from "../modules/module-template.ts";
import type { XmlElement } from "../modules/xml.ts";
import type { MavenProject } from "./ask-maven.ts";
import { elementsAt, idOf, pluginOf, textAt, textsAt } from "./pom.ts";

/** What the classpath is for. A server also needs the war that holds the application. */
export type Purpose = "client" | "server" | "test";

export interface GwtProject {
  readonly classpath: readonly string[];
  readonly moduleTemplates: readonly ModuleTemplate[];
  /** Those that the plugins name. */
  readonly modules: readonly string[];
  /** The plugin's settings, as flags of GWT's compiler. */
  readonly flags: readonly string[];
  readonly webapp: string | null;
  /** Whether Maven is still to generate sources. */
  readonly lacksGeneratedSources: boolean;
}

interface Project extends MavenProject {
  readonly folder: string;
}

const SCOPES: Readonly<Record<Purpose, readonly string[]>> = {
  client: ["compile", "provided", "system"],
  server: ["compile", "provided", "system", "runtime"],
  test: ["compile", "provided", "system", "runtime", "test"],
};

/** Null if the project in the current folder, or below it, does not use gwt-user 2.x. */
export function gwtProjectOf(
  answers: readonly MavenProject[],
  folders: ReadonlyMap<string | undefined, string>,
  purpose: Purpose,
): GwtProject | null {
  const all = answers.map((answer): Project => {
    const folder = folders.get(textAt(answer.pom, "artifactId"));
    return { ...answer, folder: folder ?? resolve(textAt(answer.pom, "build/directory") ?? "", "..") };
  });
  const isWithin = ({ folder }: Project) => !relative(".", folder).startsWith("..");
  const dependsOn = (project: Project, other: Project) => project.artifacts.some(({ id }) => id === idOf(other.pom));
  const withGwt = all.filter(
    ({ pom, artifacts }) =>
      textAt(pom, "packaging") !== "pom" && artifacts.some(({ jar }) => /gwt-user-(2\.|HEAD)[^/\\]*$/.test(jar ?? "")),
  );
  const candidates = withGwt.filter(isWithin);
  const applications = candidates.filter(isApplication);
  const chosen = applications.length > 0 ? applications : candidates;
  const [first] = chosen;
  if (first === undefined) return null;
  if (applications.length > 1) {
    const names = applications.map(({ folder }) => relative(".", folder));
    throw new InputError("the reactor has several GWT applications: run gwtc in the folder of one", ...names);
  }
  const wars = all.filter(({ pom }) => textAt(pom, "packaging") === "war");
  const war = wars.find((each) => each === first) ?? wars.find((each) => dependsOn(each, first)) ?? first;
  const tops = new Set(purpose === "server" ? [...chosen, war] : chosen);
  const artifacts = [...tops].flatMap((top) => top.artifacts).filter(({ scope }) => SCOPES[purpose].includes(scope));
  const used = [...new Set([...tops, ...artifacts.flatMap(({ id }) => all.filter(({ pom }) => idOf(pom) === id))])];
  const sources = [
    ...(purpose === "test" ? chosen.flatMap(testFoldersOf) : []),
    ...used.flatMap(sourceFoldersOf),
    // Annotations name classes that are not for the browser, such as those of a server.
    ...used.flatMap(({ pom }) => textsAt(pom, "build/outputDirectory")),
  ];
  const webapp = resolve(
    war.folder,
    textAt(pluginOf(war.pom, "maven-war-plugin"), "configuration/warSourceDirectory") ?? "src/main/webapp",
  );
  const nearby = (path: string) => relative(".", path) || ".";
  return {
    classpath: [...new Set([...sources.filter(existsSync).map(nearby), ...artifacts.flatMap(({ jar }) => jar ?? [])])],
    moduleTemplates: used.flatMap((project) => templateOf(project, all)),
    modules: applications.flatMap(({ pom }) =>
      ["moduleName", "module", "modules/*"].flatMap((name) => settings(pom, name)),
    ),
    flags: flagsOf(first.pom),
    webapp: existsSync(webapp) ? nearby(webapp) : null,
    lacksGeneratedSources: used.some(
      (project) => generatesSources(project) && generatedFoldersOf(project).length === 0,
    ),
  };
}

/** The values of a setting of either GWT plugin. Those of an execution that compiles come first. */
function settings(pom: XmlElement, name: string): string[] {
  const plugin = pluginOf(pom, "gwt-maven-plugin");
  const compiling = elementsAt(plugin, "executions/execution").filter((execution) =>
    textsAt(execution, "goals/goal").includes("compile"),
  );
  const values = [...compiling, plugin].map((element) => textsAt(element, `configuration/${name}`));
  return values.find(({ length }) => length > 0) ?? [];
}

function isApplication({ pom }: Project): boolean {
  const goals = textsAt(pluginOf(pom, "gwt-maven-plugin"), "executions/execution/goals/goal");
  return textAt(pom, "packaging") === "gwt-app" || goals.includes("compile");
}

function flagsOf(pom: XmlElement): string[] {
  const setting = (name: string, property = `gwt.${name}`) =>
    settings(pom, name)[0] ?? textAt(pom, `properties/${property}`);
  const [style, encoding] = [setting("style"), textAt(pom, "properties/project.build.sourceEncoding")];
  return [
    ...(style === undefined ? [] : ["-style", style]),
    ...(encoding === undefined ? [] : ["--encoding", encoding]),
    ...(setting("draftCompile") === "true" ? ["-draftCompile"] : []),
    ...(setting("generateJsInteropExports", "gwt.compiler.generateJsInteropExports") === "true"
      ? ["-generateJsInteropExports"]
      : []),
    ...settings(pom, "compilerArgs/*"),
  ];
}

function sourceFoldersOf(project: Project): string[] {
  const { pom, folder } = project;
  const helper = elementsAt(pluginOf(pom, "build-helper-maven-plugin"), "executions/execution");
  const added = helper
    .filter((execution) => textsAt(execution, "goals/goal").some((goal) => /^add-(re)?source$/.test(goal)))
    .flatMap((execution) =>
      ["sources/*", "resources/*/directory"].flatMap((path) => textsAt(execution, `configuration/${path}`)),
    );
  if (settings(pom, "relocateSuperSource")[0] === "true")
    throw new InputError(
      `${join(relative(".", folder), "pom.xml")} has relocateSuperSource, which gwtc does not support`,
      "move those sources into the folder super beside the module's file",
    );
  return [
    ...textsAt(pom, "build/sourceDirectory"),
    ...textsAt(pom, "build/resources/resource/directory"),
    ...added,
    settings(pom, "superSourceDirectory")[0] ?? "src/main/super",
    ...generatedFoldersOf(project),
  ].map((path) => resolve(folder, path));
}

function testFoldersOf({ pom, folder }: Project): string[] {
  const paths = ["build/testSourceDirectory", "build/testResources/testResource/directory"];
  return [...paths.flatMap((path) => textsAt(pom, path)), "src/test/super"].map((path) => resolve(folder, path));
}

function generatedFoldersOf({ pom, folder }: Project): string[] {
  const home = resolve(folder, textAt(pom, "build/directory") ?? "target", "generated-sources");
  const children = existsSync(home) ? readdirSync(home, { withFileTypes: true }) : [];
  return children.flatMap((child) => (child.isDirectory() ? join(home, child.name) : [])).sort();
}

function generatesSources({ pom, artifacts }: Project): boolean {
  const goals = textsAt(pluginOf(pom, "gwt-maven-plugin"), "executions/execution/goals/goal");
  return (
    elementsAt(pluginOf(pom, "maven-compiler-plugin"), "configuration/annotationProcessorPaths/*").length > 0 ||
    artifacts.some(({ hasProcessor, scope }) => hasProcessor && SCOPES.client.includes(scope)) ||
    goals.some((goal) => ["generateAsync", "i18n", "css"].includes(goal))
  );
}

/** Only the plugin of net.ltgt has `moduleName`. A module that has a file of its own needs no template. */
function templateOf(project: Project, all: readonly Project[]): ModuleTemplate[] {
  const { pom, folder, artifacts } = project;
  const [name] = settings(pom, "moduleName");
  if (name === undefined || settings(pom, "skipModule")[0] === "true") return [];
  const file = resolve(folder, settings(pom, "moduleTemplate")[0] ?? "src/main/module.gwt.xml");
  const path = name.replaceAll(".", "/") + MODULE_SUFFIX;
  if (!existsSync(file) && sourceFoldersOf(project).some((root) => existsSync(join(root, path)))) return [];
  const direct =
    settings(pom, "generateInheritsFromDependencies")[0] === "false" ? [] : elementsAt(pom, "dependencies/*");
  const inherits = artifacts
    .filter(({ id, scope }) => SCOPES.client.includes(scope) && direct.some((element) => idOf(element) === id))
    .flatMap(({ id, mainModule }) => {
      const library = all.find((other) => idOf(other.pom) === id && textAt(other.pom, "packaging") === "gwt-lib");
      return library === undefined ? (mainModule ?? []) : settings(library.pom, "moduleName");
    });
  return [
    {
      name,
      file: relative(".", file),
      outputName: settings(pom, "moduleShortName")[0],
      inherits: [...new Set(inherits)],
    },
  ];
}
