/**
 * Maven resolves a dependency on another project of the reactor only once that is built, which for a GWT application means
 * running GWT. So it is asked about stand-ins: poms with the same dependencies and nothing to build.
 */

import type { XmlElement } from "../modules/xml.ts";
import { elementsAt, idOf, pluginOf, textAt, textsAt } from "./pom.ts";

/** By their paths. That of each project is in a folder that has its index for a name. */
export function standInPoms(projects: readonly XmlElement[]): Map<string, string> {
  const ids = new Set(projects.map(idOf));
  const modules = projects.map((_, index) => `<module>${index}</module>`).join("");
  return new Map([
    [
      "pom.xml",
      pom(
        "<groupId>gwtc</groupId><artifactId>stand-ins</artifactId><version>1</version>",
        `<modules>${modules}</modules>`,
      ),
    ],
    ...projects.map((project, index) => [`${index}/pom.xml`, standIn(project, ids)] as const),
  ]);
}

function pom(...parts: string[]): string {
  return `<project><modelVersion>4.0.0</modelVersion><packaging>pom</packaging>\n${parts.join("\n")}\n</project>\n`;
}

function standIn(project: XmlElement, ids: ReadonlySet<string>): string {
  const declared = elementsAt(project, "dependencies/dependency");
  const dependencies = new Map<string, string>();
  for (const element of declared) {
    // A project's classes and its sources are one here.
    if (!ids.has(idOf(element))) dependencies.set(sourceOf(element), sourceOf(element));
    else if (!dependencies.has(idOf(element)))
      dependencies.set(idOf(element), dependency(element, ["type", "classifier"], "<type>pom</type>"));
  }
  return pom(
    ...["groupId", "artifactId", "version", "dependencyManagement", "repositories", "pluginRepositories"].flatMap(
      (name) => elementsAt(project, name).map(sourceOf),
    ),
    `<dependencies>${[...dependencies.values(), ...addedByPlugin(project, declared)].join("\n")}</dependencies>`,
  );
}

/** GWT's plugins bring gwt-dev along, and Mojo's also the sources that it is told to. */
function addedByPlugin(project: XmlElement, declared: readonly XmlElement[]): string[] {
  const plugin = pluginOf(project, "gwt-maven-plugin");
  if (plugin === undefined) return [];
  const named = (name: string) => declared.find((element) => textAt(element, "artifactId") === name);
  const user = named("gwt-dev") === undefined ? named("gwt-user") : undefined;
  const wanted = textsAt(plugin, "configuration/compileSourcesArtifacts/*");
  return [
    ...(user
      ? [dependency(user, ["artifactId", "scope"], "<artifactId>gwt-dev</artifactId><scope>provided</scope>")]
      : []),
    ...declared
      .filter((element) => wanted.includes(idOf(element)))
      .map((element) => dependency(element, ["classifier"], "<classifier>sources</classifier>")),
  ];
}

function dependency({ children }: XmlElement, dropped: readonly string[], added: string): string {
  const kept = children.filter(({ name }) => !dropped.includes(name));
  return `<dependency>${kept.map(sourceOf).join("")}${added}</dependency>`;
}

function sourceOf({ name, children, text }: XmlElement): string {
  const escaped = text.trim().replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<${name}>${children.map(sourceOf).join("")}${escaped}</${name}>`;
}
