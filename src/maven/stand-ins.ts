/**
 * Maven resolves a dependency on another project of the reactor only once that is built, which for a GWT application means
 * running GWT. So it is asked about stand-ins: poms with the same dependencies and nothing to build.
 */

import type { XmlElement } from "../modules/xml.ts";
import { elementsAt, idOf, pluginOf, textAt, textsAt } from "./pom.ts";

/** Earlier ones do not run on a JDK after 8. */
const OLDEST_GWT_DEV = "2.8.2";

/**
 * The validator that GWT's generator starts counts on the JAXB of JDK 8. Under this name it does not change the version or
 * the scope of a JAXB that the project has.
 */
const JAXB = `<dependency><groupId>org.apache.geronimo.specs</groupId><artifactId>geronimo-jaxb_2.2_spec</artifactId>
  <version>1.0.1</version><scope>provided</scope></dependency>`;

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
  const gwtDev = gwtDevOf(project, declared);
  const dependencies = new Map<string, string>();
  for (const element of declared) {
    if (gwtDev !== null && textAt(element, "artifactId") === "gwt-dev") continue;
    // A project's classes and its sources are one here.
    if (!ids.has(idOf(element))) dependencies.set(sourceOf(element), sourceOf(element));
    else if (!dependencies.has(idOf(element)))
      dependencies.set(idOf(element), dependency(element, ["type", "classifier"], "<type>pom</type>"));
  }
  const jaxb = declared.some((element) => textAt(element, "artifactId") === "hibernate-validator") ? JAXB : "";
  return pom(
    ...["groupId", "artifactId", "version", "dependencyManagement", "repositories", "pluginRepositories"].flatMap(
      (name) => elementsAt(project, name).map(sourceOf),
    ),
    `<dependencies>${[...dependencies.values(), gwtDev ?? "", ...wantedSources(project, declared), jaxb].join("\n")}</dependencies>`,
  );
}

/** The dependency on gwt-dev, if the project's own will not do. GWT's plugins bring one along where it has none. */
function gwtDevOf(project: XmlElement, declared: readonly XmlElement[]): string | null {
  const named = (name: string) => declared.find((element) => textAt(element, "artifactId") === name);
  const own = named("gwt-dev");
  const model = own ?? (pluginOf(project, "gwt-maven-plugin") && named("gwt-user"));
  if (model === undefined) return null;
  const version = textAt(model, "version") ?? "";
  const isTooOld = /^2\./.test(version) && version.localeCompare(OLDEST_GWT_DEV, "en", { numeric: true }) < 0;
  if (own !== undefined && !isTooOld) return null;
  const added = `<artifactId>gwt-dev</artifactId><version>${isTooOld ? OLDEST_GWT_DEV : version}</version><scope>provided</scope>`;
  return dependency(model, ["artifactId", "version", "scope"], added);
}

/** Mojo's plugin fetches the sources that it is told to. */
function wantedSources(project: XmlElement, declared: readonly XmlElement[]): string[] {
  const wanted = textsAt(pluginOf(project, "gwt-maven-plugin"), "configuration/compileSourcesArtifacts/*");
  return declared
    .filter((element) => wanted.includes(idOf(element)))
    .map((element) => dependency(element, ["classifier"], "<classifier>sources</classifier>"));
}

function dependency({ children }: XmlElement, dropped: readonly string[], added: string): string {
  const kept = children.filter(({ name }) => !dropped.includes(name));
  return `<dependency>${kept.map(sourceOf).join("")}${added}</dependency>`;
}

function sourceOf({ name, children, text }: XmlElement): string {
  const escaped = text.trim().replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<${name}>${children.map(sourceOf).join("")}${escaped}</${name}>`;
}
