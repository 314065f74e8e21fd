/** The folders in which a Maven project has its sources and resources. */

import { existsSync, readdirSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import type { FolderMapping } from "../modules/folder-mapping.ts";
import type { XmlElement } from "../modules/xml.ts";
import type { MavenProject } from "./ask-maven.ts";
import { elementsAt, gwtSettings, pluginOf, textAt, textsAt } from "./pom.ts";

export interface Project extends MavenProject {
  readonly folder: string;
}

/** The parts of a pom that resources name most often, beside its properties. */
const MODEL_VARIABLES = ["groupId", "artifactId", "version", "name", "description", "url", "build/finalName"];

export function sourceFoldersOf(project: Project): string[] {
  const { pom, folder } = project;
  return [
    ...textsAt(pom, "build/sourceDirectory"),
    ...resourcesOf(pom).flatMap((resource) => textsAt(resource, "directory")),
    ...addingExecutions(pom).flatMap((execution) => textsAt(execution, "configuration/sources/*")),
    ...(isRelocating(pom) ? [] : [superFolderOf(pom)]),
    ...generatedFoldersOf(project),
  ].map((path) => resolve(folder, path));
}

export function testFoldersOf({ pom, folder }: Project): string[] {
  const paths = ["build/testSourceDirectory", "build/testResources/testResource/directory"];
  return [...paths.flatMap((path) => textsAt(pom, path)), "src/test/super"].map((path) => resolve(folder, path));
}

export function generatedFoldersOf({ pom, folder }: Project): string[] {
  const home = resolve(folder, textAt(pom, "build/directory") ?? "target", "generated-sources");
  const children = existsSync(home) ? readdirSync(home, { withFileTypes: true }) : [];
  const named = textsAt(pluginOf(pom, "maven-compiler-plugin"), "configuration/generatedSourcesDirectory");
  return [
    ...children.flatMap((child) => (child.isDirectory() ? join(home, child.name) : [])).sort(),
    ...named.map((path) => resolve(folder, path)).filter(existsSync),
  ];
}

/** As the classpath has it. */
export function nearby(path: string): string {
  return relative(".", path) || ".";
}

/** The folders that Maven does not copy as they are. */
export function mappingsOf({ pom, folder }: Project): FolderMapping[] {
  const mappings = resourcesOf(pom).flatMap((resource): FolderMapping[] => {
    const source = resolve(folder, textAt(resource, "directory") ?? "");
    const target = textAt(resource, "targetPath")?.replace(/\/+$/, "");
    // A path that leads out of the classes, as to a war's pages, has nothing to do with the classpath.
    const prefix = /^\w[^:]*$/.test(target ?? "") ? target : undefined;
    if (textAt(resource, "filtering") !== "true") return prefix === undefined ? [] : [{ folder: source, prefix }];
    const [includes, excludes] = [textsAt(resource, "includes/*"), textsAt(resource, "excludes/*")];
    const copies = textAt(pom, "build/outputDirectory");
    const filtering = { includes, excludes, variables: variablesOf(pom), ...(copies && { copies: nearby(copies) }) };
    return [{ folder: source, prefix, filtering }];
  });
  if (!isRelocating(pom)) return mappings;
  const home = gwtSettings(pom, "moduleName")[0]?.split(".").slice(0, -1) ?? [];
  return [...mappings, { folder: resolve(folder, superFolderOf(pom)), prefix: [...home, "super"].join("/") }];
}

/** Maven also takes `pom.version`, and `version` where no property has that name. */
function variablesOf(pom: XmlElement): Record<string, string> {
  const model = (prefix: string) =>
    MODEL_VARIABLES.flatMap((path) => textsAt(pom, path).map((value) => [prefix + path.replace("/", "."), value]));
  return Object.fromEntries([
    ...model(""),
    ...elementsAt(pom, "properties/*").map(({ name, text }) => [name, text.trim()]),
    ...model("pom."),
    ...model("project."),
  ]);
}

function resourcesOf(pom: XmlElement): XmlElement[] {
  return [
    ...elementsAt(pom, "build/resources/resource"),
    ...addingExecutions(pom).flatMap((execution) => elementsAt(execution, "configuration/resources/*")),
  ];
}

function addingExecutions(pom: XmlElement): XmlElement[] {
  return elementsAt(pluginOf(pom, "build-helper-maven-plugin"), "executions/execution").filter((execution) =>
    textsAt(execution, "goals/goal").some((goal) => /^add-(re)?source$/.test(goal)),
  );
}

function isRelocating(pom: XmlElement): boolean {
  return gwtSettings(pom, "relocateSuperSource")[0] === "true";
}

function superFolderOf(pom: XmlElement): string {
  return gwtSettings(pom, "superSourceDirectory")[0] ?? "src/main/super";
}
