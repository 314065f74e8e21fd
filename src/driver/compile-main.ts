/** The stages from a class with a `main` method to one script. */

import { basename } from "node:path";
import type { GeneratedScript } from "../backend/generate.ts";
import { renderReport } from "../backend/report-page.ts";
import { errorAt } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { writeFile } from "../files/write-file.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import type { Classpath } from "../modules/classpath.ts";
import { joinPath, splitPath } from "../modules/classpath.ts";
import { suggestClasses } from "../modules/find-modules.ts";
import { bindingWithoutRules } from "./binding.ts";
import { BuildRecord } from "./build-record.ts";
import { companionsOf, removeIfSealed, writeSealed } from "./companion-files.ts";
import type { Compilation } from "./compilation.ts";
import { mainEntry, startingWith } from "./entry-points.ts";
import { JavaProgram } from "./java-program.ts";
import { classpathLocations, logicalName, openClasspath } from "./open-classpath.ts";
import type { MainOptions, Permutation } from "./options.ts";
import { exportingMethods } from "./script-exports.ts";
import { wholeClasspath } from "./source-paths.ts";
import { checkStrictJsni } from "./strict-mode.ts";

const INPUT_FILE = /\.(java|jar|xml|properties)$/i;

export async function compileMain(options: MainOptions, compilation: Compilation): Promise<Permutation[] | null> {
  const { report } = compilation;
  const { out = null } = options;
  if (out !== null && INPUT_FILE.test(out))
    throw new InputError(`cannot write the script to ${out}: that is a name for input`, "name a .js file with --out");
  const name = logicalName(options.main, ".java", options);
  const record =
    options.cacheDir === undefined
      ? undefined
      : new BuildRecord<GeneratedScript>(options.cacheDir, `class ${name}`, options);
  let generated = compilation.measure("cache", () => record?.restore(report));
  if (!generated) {
    const made = await scriptOfMain(name, openClasspath({ ...options, jars: record }, report), options, compilation);
    if (made === null || compilation.failed) return null;
    compilation.measure("cache", () => record?.save(made, compilation.diagnostics));
    generated = made;
  }
  if (out === null) return [{ properties: {}, path: null, script: generated.code, fragments: [] }];
  const script = writeScript(out, name, generated);
  compilation.lap("write");
  return [{ properties: {}, path: out, script, fragments: [] }];
}

async function scriptOfMain(
  name: string,
  classpath: Classpath,
  options: MainOptions,
  compilation: Compilation,
): Promise<GeneratedScript | null> {
  const { report } = compilation;
  const sources = wholeClasspath(classpath);
  const program = new JavaProgram(sources, { ...options, cacheName: `class ${name}` }, compilation);
  const symbol = findWrittenClass(name, program.classes);
  if (symbol === null) {
    const hint = `the classpath is ${classpathLocations(options).join(", ")}; set it with -cp`;
    report(errorAt(null, 0, `cannot find the class ${name}`, hint, ...suggestClasses(name, classpath)));
    return null;
  }
  const entry = program.isSound(symbol) ? mainEntry(symbol, report) : null;
  if (entry === null) return null;

  // Without a module there is no source path, so the class's own package stands for it.
  const [folder] = splitPath(symbol.name.replaceAll(".", "/"));
  const paths = () => sources.filesIn(folder).map((file) => joinPath(folder, file));
  const exporting = options.exports ? exportingMethods(program, paths(), options) : [];
  const made = await program.generate(
    startingWith(exporting, entry),
    "main",
    name,
    bindingWithoutRules(program, report),
  );
  if (made?.imports) checkStrictJsni(program, report, "a script that imports a package");
  if (options.strict) program.checkUnreached(paths());
  program.saveCache();
  return made && withImports(made);
}

/** Gives the text that it has written. The map or the report of an earlier compile would describe other code, so it goes. */
function writeScript(out: string, className: string, { code, map, report }: GeneratedScript): string {
  const companions = companionsOf(out);
  const file = basename(out);
  if (map !== null) writeSealed(companions.map, JSON.stringify({ ...map, file }).slice(0, -1));
  if (report !== null) writeSealed(companions.report, renderReport(className, [{ title: className, report }]));
  const script = map === null ? code : `${code}//# sourceMappingURL=${encodeURIComponent(file)}.map\n`;
  writeFile(out, script);
  if (map === null) removeIfSealed(companions.map);
  if (report === null) removeIfSealed(companions.report);
  return script;
}

/** They make the script an ES module. */
function withImports(script: GeneratedScript): GeneratedScript {
  const { imports, code, map } = script;
  return imports === ""
    ? script
    : { ...script, code: `${imports}\n${code}`, map: map && { ...map, mappings: `;${map.mappings}` } };
}
