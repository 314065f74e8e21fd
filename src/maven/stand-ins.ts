/**
 * Maven resolves a dependency on another project of the reactor only once that is built, which for a GWT application means
 * running GWT. So it is asked about stand-ins: poms with the same dependencies and nothing to build.
 */

import type { XmlElement } from "../modules/xml.ts";
import { elementsAt, idOf, pluginOf, textAt, textsAt } from "./pom.ts";

/** An earlier gwt-dev does not run on a JDK after 8, and this one needs a gwt-user of 2.8. */
export const OLDEST_GWT = "2.8.2";

/**
 * The validator that GWT's generator and its servlets start counts on the JAXB of JDK 8. Under this name it does not change the version or
 * the scope of a JAXB that the project has.
 */
const JAXB = `<dependency><groupId>org.apache.geronimo.specs</groupId><artifactId>geronimo-jaxb_2.2_spec</artifactId>
  <version>1.0.1</version><scope>provided</scope></dependency>`;

/** Ends the artifact's id in the stand-in for a server. */
export const SERVER_SUFFIX = "-server-stand-in";

const GWT_TOOLS = ["gwt-dev", "gwt-codeserver"];

/** Each project has a stand-in with all its dependencies, and one for its server. */
type Use = "all" | "server";

export function standInFolder(index: number, use: Use): string {
  return `${use}-${index}`;
}

/** By their folders. That of the top one is empty. */
export function standInPoms(projects: readonly XmlElement[]): Map<string, string> {
  const ids = new Set(projects.map(idOf));
  const modules = projects.flatMap((project, index) => [
    [standInFolder(index, "all"), standIn(project, ids)] as const,
    [standInFolder(index, "server"), serverStandIn(project, ids)] as const,
  ]);
  const top = pom(
    "<groupId>gwtc</groupId><artifactId>stand-ins</artifactId><version>1</version>",
    `<modules>${modules.map(([folder]) => `<module>${folder}</module>`).join("")}</modules>`,
  );
  return new Map([["", top], ...modules]);
}

function pom(...parts: string[]): string {
  return `<project><modelVersion>4.0.0</modelVersion><packaging>pom</packaging>\n${parts.join("\n")}\n</project>\n`;
}

function standIn(project: XmlElement, ids: ReadonlySet<string>): string {
  const declared = elementsAt(project, "dependencies/dependency");
  const gwtDev = gwtDevOf(project, declared);
  const kept = declared
    .filter((element) => gwtDev === null || textAt(element, "artifactId") !== "gwt-dev")
    .map((element) => (element === outdatedGwtUser(project) ? withVersion(element, OLDEST_GWT) : element));
  const added = [gwtDev ?? "", ...wantedSources(project, declared), jaxbFor(declared)];
  return standInWith(project, "", [...dependenciesOf(kept, ids, []), ...added]);
}

/** The dependency on a gwt-user 2.x from before 2.8, in whose place the oldest that gwtc supports is taken. */
export function outdatedGwtUser(project: XmlElement): XmlElement | undefined {
  return elementsAt(project, "dependencies/dependency").find(
    (element) => textAt(element, "artifactId") === "gwt-user" && /^2\.[0-7]\./.test(textAt(element, "version") ?? ""),
  );
}

function withVersion(element: XmlElement, text: string): XmlElement {
  return { ...element, children: element.children.map((each) => (each.name === "version" ? { ...each, text } : each)) };
}

function serverStandIn(project: XmlElement, ids: ReadonlySet<string>): string {
  const kept = elementsAt(project, "dependencies/dependency").filter(
    (element) => !GWT_TOOLS.includes(textAt(element, "artifactId") ?? ""),
  );
  return standInWith(project, SERVER_SUFFIX, [...dependenciesOf(kept, ids, GWT_TOOLS), jaxbFor(kept)]);
}

function jaxbFor(declared: readonly XmlElement[]): string {
  return declared.some((element) => textAt(element, "artifactId") === "hibernate-validator") ? JAXB : "";
}

function standInWith(project: XmlElement, suffix: string, dependencies: readonly string[]): string {
  return pom(
    `<artifactId>${textAt(project, "artifactId")}${suffix}</artifactId>`,
    ...["groupId", "version", "dependencyManagement", "repositories", "pluginRepositories"].flatMap((name) =>
      elementsAt(project, name).map(sourceOf),
    ),
    `<dependencies>${dependencies.join("\n")}</dependencies>`,
  );
}

/** `ids` are those of the reactor. None of the dependencies brings an artifact that is `unwanted`. */
function dependenciesOf(
  declared: readonly XmlElement[],
  ids: ReadonlySet<string>,
  unwanted: readonly string[],
): string[] {
  const dependencies = new Map<string, string>();
  for (const element of declared) {
    const isOwn = ids.has(idOf(element));
    // A project's classes and its sources are one here.
    const key = isOwn ? idOf(element) : sourceOf(element);
    // A war holds its own dependencies, and passes none on.
    const excluded = textAt(element, "type") === "war" ? ["*"] : unwanted;
    const exclusions = [
      ...elementsAt(element, "exclusions/*").map(sourceOf),
      ...excluded.map((name) => `<exclusion><groupId>*</groupId><artifactId>${name}</artifactId></exclusion>`),
    ];
    const added = `<exclusions>${exclusions.join("")}</exclusions>${isOwn ? "<type>pom</type>" : ""}`;
    const dropped = isOwn ? ["exclusions", "type", "classifier"] : ["exclusions"];
    if (!dependencies.has(key)) dependencies.set(key, dependency(element, dropped, added));
  }
  return [...dependencies.values()];
}

/** The dependency on gwt-dev, if the project's own will not do. GWT's plugins bring one along where it has none. */
function gwtDevOf(project: XmlElement, declared: readonly XmlElement[]): string | null {
  const named = (name: string) => declared.find((element) => textAt(element, "artifactId") === name);
  const own = named("gwt-dev");
  const model = own ?? (pluginOf(project, "gwt-maven-plugin") && named("gwt-user"));
  if (model === undefined) return null;
  const version = textAt(model, "version") ?? "";
  const isTooOld = /^2\./.test(version) && version.localeCompare(OLDEST_GWT, "en", { numeric: true }) < 0;
  if (own !== undefined && !isTooOld) return null;
  const added = `<artifactId>gwt-dev</artifactId><version>${isTooOld ? OLDEST_GWT : version}</version><scope>provided</scope>`;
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
