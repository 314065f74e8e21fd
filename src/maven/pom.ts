/** Reads poms: those of the project, and the effective ones that Maven writes. */

import { InputError } from "../diagnostics/input-error.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import { parseXml, type XmlElement } from "../modules/xml.ts";

export function parsePom(path: string, text: string): XmlElement {
  const file = new SourceFile(path, text.replace(/^\ufeff/, ""));
  let cause = "it is empty";
  const root = parseXml(file, ({ offset, message }) => {
    cause = `line ${file.locate(offset).line}: ${message}`;
  });
  if (root === null) throw new InputError(`cannot read ${path}: ${cause}`);
  return root;
}

/** `path` has the names of elements, joined by `/`. `*` is any. */
export function elementsAt(parent: XmlElement | undefined, path: string): XmlElement[] {
  return path
    .split("/")
    .reduce(
      (found, name) => found.flatMap(({ children }) => children.filter((child) => [child.name, "*"].includes(name))),
      parent === undefined ? [] : [parent],
    );
}

export function textsAt(parent: XmlElement | undefined, path: string): string[] {
  return elementsAt(parent, path).flatMap(({ text }) => text.trim() || []);
}

export function textAt(parent: XmlElement | undefined, path: string): string | undefined {
  return textsAt(parent, path)[0];
}

/** `group:artifact`, of a project or a dependency. */
export function idOf(element: XmlElement): string {
  return `${textAt(element, "groupId")}:${textAt(element, "artifactId")}`;
}

export function pluginOf(project: XmlElement, artifact: string): XmlElement | undefined {
  return elementsAt(project, "build/plugins/plugin").find((plugin) => textAt(plugin, "artifactId") === artifact);
}

/** The values of a setting of either GWT plugin. Those of an execution that compiles come first. */
export function gwtSettings(pom: XmlElement, name: string): string[] {
  const plugin = pluginOf(pom, "gwt-maven-plugin");
  const compiling = elementsAt(plugin, "executions/execution").filter((execution) =>
    textsAt(execution, "goals/goal").includes("compile"),
  );
  const values = [...compiling, plugin].map((element) => textsAt(element, `configuration/${name}`));
  return values.find(({ length }) => length > 0) ?? [];
}
