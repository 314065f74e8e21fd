/** The stages from a class with a `main` method to one script. */

import { basename } from "node:path";
import { renderReport } from "../backend/report-page.ts";
import { errorAt } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import { joinPath, splitPath } from "../modules/classpath.ts";
import { writeFile } from "../write-file.ts";
import { bindingWithoutRules } from "./binding.ts";
import type { Compilation } from "./compilation.ts";
import { mainEntry } from "./entry-points.ts";
import { JavaProgram } from "./java-program.ts";
import { classpathLocations, logicalName, openClasspath } from "./open-classpath.ts";
import type { MainOptions, Permutation } from "./options.ts";
import { wholeClasspath } from "./source-paths.ts";

const INPUT_FILE = /\.(java|jar|xml|properties)$/i;

export async function compileMain(options: MainOptions, compilation: Compilation): Promise<Permutation[] | null> {
  const { report } = compilation;
  const { out = null } = options;
  if (out !== null && INPUT_FILE.test(out))
    throw new InputError(`cannot write the script to ${out}: that is a name for input`, "name a .js file with --out");
  const sources = wholeClasspath(openClasspath(options, report), options.encoding ?? null);
  const name = logicalName(options.main, ".java", options);
  const program = new JavaProgram(sources, { ...options, cacheName: `class ${name}` }, compilation);
  const symbol = findWrittenClass(name, program.classes);
  if (symbol === null) {
    const hint = `the classpath is ${classpathLocations(options).join(", ")}; set it with -cp`;
    report(errorAt(null, 0, `cannot find the class ${name}`, hint));
    return null;
  }
  const entry = program.isSound(symbol) ? mainEntry(symbol, report) : null;
  if (entry === null) return null;

  const generated = await program.generate(entry, "main", name, bindingWithoutRules(program, report));
  if (options.strict) {
    // Without a module there is no source path, so the class's own package stands for it.
    const [folder] = splitPath(symbol.name.replaceAll(".", "/"));
    program.checkUnreached(sources.filesIn(folder).map((file) => joinPath(folder, file)));
  }
  program.saveCache();
  if (generated === null || compilation.failed) return null;

  let script = generated.code;
  if (out !== null) {
    if (generated.map !== null) {
      writeFile(`${out}.map`, JSON.stringify({ ...generated.map, file: basename(out) }));
      script += `//# sourceMappingURL=${encodeURIComponent(basename(out))}.map\n`;
    }
    if (generated.report !== null) {
      writeFile(
        `${out.replace(/\.[cm]?js$/, "")}.report.html`,
        renderReport(name, [{ title: name, report: generated.report }]),
      );
    }
    writeFile(out, script);
    compilation.lap("write");
  }
  return [{ properties: {}, path: out, script, fragments: [] }];
}
