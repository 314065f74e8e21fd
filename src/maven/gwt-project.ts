/** Turns what Maven says of a reactor into the options of a command. */

import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { InputError } from "../diagnostics/input-error.ts";
import { modulesInFolders } from "../modules/find-modules.ts";
import type { FolderMapping } from "../modules/folder-mapping.ts";
import { MODULE_SUFFIX } from "../modules/module.ts";
import type { ModuleTemplate } from "../modules/module-template.ts";
import type { XmlElement } from "../modules/xml.ts";
import type { Artifact, MavenProject } from "./ask-maven.ts";
import { generatedFoldersOf, mappingsOf, nearby, type Project, sourceFoldersOf, testFoldersOf } from "./folders.ts";
import { elementsAt, gwtSettings, idOf, pluginOf, textAt, textsAt } from "./pom.ts";
import { OLDEST_GWT, outdatedGwtUser } from "./stand-ins.ts";

/** What the classpath is for. A server also needs the war that holds the application. */
export type Purpose = "client" | "server" | "test";

export interface GwtProject {
  readonly classpath: readonly string[];
  readonly moduleTemplates: readonly ModuleTemplate[];
  readonly folderMappings: readonly FolderMapping[];
  /** Those that the plugins would compile. */
  readonly modules: readonly string[];
  /** The plugin's settings, as flags of GWT's compiler. */
  readonly flags: readonly string[];
  readonly webapp: string | null;
  /** What the war is made of, and the jars among that which a container is to provide. */
  readonly server: { readonly classpath: readonly string[]; readonly provided: readonly string[] };
  /** Each is a message and its hints. */
  readonly warnings: readonly (readonly string[])[];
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
  // Without its artifacts, a project cannot be told from one that has no use for GWT.
  const failed = all.find(
    (each) => each.failure && isWithin(each) && (applications.length === 0 || isApplication(each)),
  );
  if (failed?.failure) throw failed.failure;
  const [first] = chosen;
  if (first === undefined) return null;
  if (applications.length > 1) {
    const names = applications.map(({ folder }) => relative(".", folder));
    throw new InputError("the reactor has several GWT applications: run gwtc in the folder of one", ...names);
  }
  const wars = all.filter(({ pom }) => textAt(pom, "packaging") === "war");
  const war =
    wars.find((each) => each === first) ??
    wars.find((each) => dependsOn(each, first)) ??
    wars.find(({ pom }) => elementsAt(pom, "dependencies/*").some((each) => idOf(each) === idOf(first.pom))) ??
    first;
  if (purpose === "server" && war.failure) throw war.failure;
  const projectsOf = (tops: readonly Project[], artifacts: readonly Artifact[]) => [
    ...new Set([...tops, ...artifacts.flatMap(({ id }) => all.filter(({ pom }) => idOf(pom) === id))]),
  ];
  const artifacts = chosen.flatMap((top) => inScope(top.artifacts, purpose === "test" ? "test" : "client"));
  const ofServer = inScope(war.serverArtifacts, "server");
  const inServer = projectsOf([war], ofServer).filter(
    (each) => each === war || textAt(each.pom, "packaging") !== "gwt-app",
  );
  // The server's folders are among the client's, so that they are watched.
  const used = [...new Set([...projectsOf(chosen, artifacts), ...(purpose === "server" ? inServer : [])])];
  const tests = purpose === "test" ? chosen.flatMap(testFoldersOf) : [];
  const webapp = resolve(
    war.folder,
    textAt(pluginOf(war.pom, "maven-war-plugin"), "configuration/warSourceDirectory") ?? "src/main/webapp",
  );
  return {
    classpath: [...tests.filter(existsSync).map(nearby), ...classpathOf(used, artifacts)],
    moduleTemplates: used.flatMap((project) => templateOf(project, all)),
    folderMappings: used
      .flatMap(mappingsOf)
      .flatMap((mapping) => (existsSync(mapping.folder) ? { ...mapping, folder: nearby(mapping.folder) } : [])),
    modules: applications.flatMap(modulesOf),
    server: {
      classpath: classpathOf(inServer, ofServer),
      provided: ofServer.flatMap(({ scope, jar }) => (scope === "provided" && jar) || []),
    },
    flags: flagsOf(first.pom),
    webapp: existsSync(webapp) ? nearby(webapp) : null,
    warnings: warningsFor(first, used),
  };
}

function warningsFor(application: Project, used: readonly Project[]): string[][] {
  const warnings: string[][] = [];
  const outdated = textAt(outdatedGwtUser(application.pom), "version");
  if (outdated !== undefined)
    warnings.push([`gwt-user ${OLDEST_GWT} takes the place of ${outdated}, which gwtc does not support`]);
  if (used.some((project) => generatesSources(project) && generatedFoldersOf(project).length === 0))
    warnings.push([
      "the project generates sources, and has not done so yet",
      "gwtc runs no annotation processor: run mvn compile",
    ]);
  return warnings;
}

function inScope(artifacts: readonly Artifact[], purpose: Purpose): Artifact[] {
  return artifacts.filter(({ scope }) => SCOPES[purpose].includes(scope));
}

function classpathOf(projects: readonly Project[], artifacts: readonly Artifact[]): string[] {
  // Generators load classes that annotation processors have made, or that only Maven can compile.
  const classes = projects.flatMap(({ pom }) => textsAt(pom, "build/outputDirectory"));
  const folders = [...projects.flatMap(sourceFoldersOf), ...classes].filter(existsSync).map(nearby);
  return [...new Set([...folders, ...artifacts.flatMap(({ jar }) => jar ?? [])])];
}

/** Where it is told of none, Mojo's plugin takes all that the project itself has. */
function modulesOf(project: Project): string[] {
  const named = ["moduleName", "module", "modules/*"].flatMap((name) => gwtSettings(project.pom, name));
  return named.length > 0 ? [...new Set(named)] : modulesInFolders(sourceFoldersOf(project));
}

function isApplication({ pom }: Project): boolean {
  const goals = textsAt(pluginOf(pom, "gwt-maven-plugin"), "executions/execution/goals/goal");
  return textAt(pom, "packaging") === "gwt-app" || goals.includes("compile");
}

function flagsOf(pom: XmlElement): string[] {
  const setting = (name: string, property = `gwt.${name}`) =>
    gwtSettings(pom, name)[0] ?? textAt(pom, `properties/${property}`);
  const [style, encoding] = [setting("style"), textAt(pom, "properties/project.build.sourceEncoding")];
  return [
    ...(style === undefined ? [] : ["-style", style]),
    ...(encoding === undefined ? [] : ["--encoding", encoding]),
    ...(setting("draftCompile") === "true" ? ["-draftCompile"] : []),
    ...(setting("generateJsInteropExports", "gwt.compiler.generateJsInteropExports") === "true"
      ? ["-generateJsInteropExports"]
      : []),
    ...gwtSettings(pom, "compilerArgs/*"),
  ];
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
  const [name] = gwtSettings(pom, "moduleName");
  if (name === undefined || gwtSettings(pom, "skipModule")[0] === "true") return [];
  const file = resolve(folder, gwtSettings(pom, "moduleTemplate")[0] ?? "src/main/module.gwt.xml");
  const path = name.replaceAll(".", "/") + MODULE_SUFFIX;
  if (!existsSync(file) && sourceFoldersOf(project).some((root) => existsSync(join(root, path)))) return [];
  const direct =
    gwtSettings(pom, "generateInheritsFromDependencies")[0] === "false" ? [] : elementsAt(pom, "dependencies/*");
  const inherits = artifacts
    .filter(({ id, scope }) => SCOPES.client.includes(scope) && direct.some((element) => idOf(element) === id))
    .flatMap(({ id, mainModule }) => {
      const library = all.find((other) => idOf(other.pom) === id && textAt(other.pom, "packaging") === "gwt-lib");
      return library === undefined ? (mainModule ?? []) : gwtSettings(library.pom, "moduleName");
    });
  return [
    {
      name,
      file: relative(".", file),
      outputName: gwtSettings(pom, "moduleShortName")[0],
      inherits: [...new Set(inherits)],
    },
  ];
}
