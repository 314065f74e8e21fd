/** Completes a `src/main/module.gwt.xml` as GWT's Maven plugin does, and puts it on the classpath under its module's name. */

import { existsSync } from "node:fs";
import { type ClasspathEntry, type Resource, splitPath } from "./classpath.ts";
import { readFile } from "./folder-entry.ts";
import { foldersTowards } from "./mapped-folder.ts";
import { MODULE_SUFFIX } from "./module.ts";

export interface ModuleTemplate {
  readonly name: string;
  /** It may be missing, and then counts as empty. */
  readonly file: string;
  readonly outputName?: string;
  /** The main modules of the project's libraries. */
  readonly inherits: readonly string[];
}

const USUAL_PATHS = '<source path="client"/><source path="shared"/><super-source path="super"/>';

export function templateEntry(template: ModuleTemplate): ClasspathEntry {
  const path = template.name.replaceAll(".", "/") + MODULE_SUFFIX;
  const [home, name] = splitPath(path);
  const resource: Resource = { path, displayPath: template.file, read: () => complete(template) };
  return {
    list: (folder) => ({
      files: new Map(folder === home ? [[name, resource]] : []),
      folders: foldersTowards(home, folder),
    }),
  };
}

/** Lines stay where they are. The bytes are taken one by one, so the file's encoding stays too. */
function complete({ file, outputName, inherits }: ModuleTemplate): Uint8Array {
  const text = existsSync(file) ? Buffer.from(readFile(file)).toString("latin1") : "<module/>";
  const bare = text.replace(/<!--.*?-->/gs, (comment) => " ".repeat(comment.length));
  const start = /<module\b((?:[^>"']|"[^"]*"|'[^']*')*?)(\/?)>/.exec(bare);
  if (start === null) return Buffer.from(text, "latin1");
  const [tag, written = "", isEmpty] = start;
  const attributes =
    outputName === undefined
      ? written
      : `${written.replace(/\brename-to\s*=\s*("[^"]*"|'[^']*')/, "")} rename-to="${escaped(outputName)}"`;
  const names = inherits.length > 0 || /<inherits\b/.test(bare) ? inherits : ["com.google.gwt.core.Core"];
  const added = names.map((name) => `<inherits name="${escaped(name)}"/>`).join("");
  const paths = /<(super-)?source\b/.test(bare) ? "" : USUAL_PATHS;
  const head = `<module${attributes}>${added}${paths}${isEmpty ? "</module>" : ""}`;
  return Buffer.from(text.slice(0, start.index) + head + text.slice(start.index + tag.length), "latin1");
}

function escaped(value: string): string {
  return value.replace(/[^\w.$-]/gu, (character) => `&#${character.codePointAt(0)};`);
}
