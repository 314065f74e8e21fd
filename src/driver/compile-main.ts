/** The stages from a class with a `main` method to one script. */
import { basename } from "node:path";
import { writeFile } from "../backend/linkers/write-output.ts";
import { renderReport } from "../backend/report-page.ts";
import { errorAt } from "../diagnostics/diagnostic.ts";
import { findWrittenClass } from "../frontend/declare/written-names.ts";
import { joinPath, splitPath } from "../modules/classpath.ts";
import { Binder } from "./binding.ts";
import type { Compilation } from "./compilation.ts";
import { mainEntry } from "./entry-points.ts";
import { JavaProgram } from "./java-program.ts";
import { classpathLocations, logicalName, openClasspath } from "./open-classpath.ts";
import type { MainOptions, Permutation } from "./options.ts";
import { wholeClasspath } from "./source-paths.ts";

export async function compileMain(options: MainOptions, compilation: Compilation): Promise<Permutation[] | null> {
  const { report } = compilation;
  const sources = wholeClasspath(openClasspath(options, report), options.encoding ?? null);
  const program = new JavaProgram(sources, options, compilation);
  const name = logicalName(options.main, ".java", options);
  const symbol = findWrittenClass(name, program.classes);
  if (symbol === null) {
    const hint = `the classpath is ${classpathLocations(options).join(", ")}; set it with -cp`;
    report(errorAt(null, 0, `cannot find the class ${name}`, hint));
    return null;
  }
  const entry = program.isSound(symbol) ? mainEntry(symbol, report) : null;
  if (entry === null) return null;

  const binder = new Binder([], program.classes, null, report);
  const generated = await program.generate(entry, "main", name, (requested, position) =>
    binder.answer(
      requested,
      () => "",
      () => program.placeOf(position),
    ),
  );
  if (options.strict) {
    // Without a module there is no source path, so the class's own package stands for it.
    const [folder] = splitPath(symbol.name.replaceAll(".", "/"));
    program.checkUnreached(sources.filesIn(folder).map((file) => joinPath(folder, file)));
  }
  if (generated === null || compilation.failed) return null;

  const { out = null } = options;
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
  return [{ properties: {}, path: out, script }];
}
