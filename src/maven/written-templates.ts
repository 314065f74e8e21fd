/** Finds the `src/main/module.gwt.xml` of the projects on a classpath that is given by hand, so without asking Maven. */

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { ModuleTemplate } from "../modules/module-template.ts";
import { parsePom, pluginOf, textAt } from "./pom.ts";

/** Only what a project's own pom spells out is known, so its libraries' modules are not inherited unasked. */
export function writtenTemplates(
  classpath: readonly string[],
): (ModuleTemplate & { readonly isApplication: boolean })[] {
  return classpath.flatMap((location) => {
    if (!/(^|[/\\])src[/\\]main[/\\]java[/\\]?$/.test(location)) return [];
    const [file, pom] = [join(location, "../module.gwt.xml"), join(location, "../../../pom.xml")];
    if (!existsSync(file) || !existsSync(pom)) return [];
    const project = parsePom(pom, readFileSync(pom, "utf8"));
    const plugin = pluginOf(project, "gwt-maven-plugin");
    const [name, outputName] = ["moduleName", "moduleShortName"].map((each) => textAt(plugin, `configuration/${each}`));
    const isSpelledOut = name !== undefined && !`${name}${outputName}`.includes("$");
    return isSpelledOut
      ? [{ name, file, outputName, inherits: [], isApplication: textAt(project, "packaging") === "gwt-app" }]
      : [];
  });
}
