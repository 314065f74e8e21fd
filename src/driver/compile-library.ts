/** The stages from some classes to an npm package. */

import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import type { GeneratedScript } from "../backend/generate.ts";
import { renderReport } from "../backend/report-page.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { warningAt } from "../diagnostics/diagnostic.ts";
import { InputError } from "../diagnostics/input-error.ts";
import { Bridge } from "../exports/bridge.ts";
import { declarationsOf } from "../exports/declarations.ts";
import { Model } from "../exports/model.ts";
import { LINES_BEFORE_PROGRAM, moduleText } from "../exports/module-text.ts";
import { namedClasses } from "../exports/named-classes.ts";
import { refusedMembers } from "../exports/refusals.ts";
import { notesOn } from "../exports/source-notes.ts";
import { labelOf, TableWriter } from "../exports/write-tables.ts";
import { writeFile } from "../files/write-file.ts";
import { describeClass } from "../frontend/types/describe.ts";
import type { FieldSymbol, MethodSymbol } from "../frontend/types/symbols.ts";
import { bindingWithoutRules } from "./binding.ts";
import { companionsOf, removeIfSealed, writeSealed } from "./companion-files.ts";
import type { Compilation } from "./compilation.ts";
import { JavaProgram } from "./java-program.ts";
import { logicalName, openClasspath } from "./open-classpath.ts";
import type { LibraryOptions, Permutation } from "./options.ts";
import { asksForSourcesJar, wholeClasspath } from "./source-paths.ts";
import { checkStrictJsni } from "./strict-mode.ts";

/** The first line of the files that gwtc may replace. */
const MARK = "// Written by gwtc lib.";

export async function compileLibrary(options: LibraryOptions, compilation: Compilation): Promise<Permutation[] | null> {
  const { report } = compilation;
  const classpath = openClasspath(options, report);
  const names = options.classes.map((name) => logicalName(name, ".java", options));
  const settings = { ...options, semantics: "jvm", cacheName: `library ${names}` } as const;
  const program = new JavaProgram(wholeClasspath(classpath), settings, compilation);
  const named = namedClasses(names, program.classes, classpath);
  if (named.map((symbol) => program.isSound(symbol)).includes(false)) return null;

  const refused = new Map<FieldSymbol | MethodSymbol, string>();
  for (;;) {
    const model = new Model(program.classes, named, refused);
    const bridge = new Bridge(program.classes);
    const writer = new TableWriter(model, bridge);
    const tables = writer.write();
    const before = refused.size;
    program.addClasses(writer.subclasses);
    const script = await program.generate(
      bridge.finish(),
      "library",
      "",
      bindingWithoutRules(program, report),
      (linkage) => {
        for (const [member, reason] of options.strict ? [] : refusedMembers(linkage, bridge, asksForSourcesJar))
          refused.set(member, reason);
        return refused.size === before;
      },
    );
    if (refused.size > before) continue;
    checkStrictJsni(program, report, "a library");
    program.saveCache();
    if (script === null || compilation.failed) return null;
    reportLeftOut(model, report);
    const made = {
      properties: {},
      script: `${MARK}\n${moduleText(model, tables, script.code, script.imports)}`,
      declarations: `${MARK}\n${declarationsOf(model)}`,
      map:
        script.map &&
        JSON.stringify({
          ...script.map,
          file: "index.js",
          mappings: ";".repeat(1 + LINES_BEFORE_PROGRAM) + script.map.mappings,
        }),
      names: Object.fromEntries([...model.types.values()].map(({ symbol, name }) => [symbol.name, name])),
      fragments: [],
    };
    return [options.out === undefined ? { ...made, path: null } : writePackage(options.out, made, script)];
  }
}

function reportLeftOut({ leftOut, classes }: Model, report: Report): void {
  for (const each of leftOut) {
    const { place } = notesOn(each.symbol, classes);
    const message = `${describeClass(each.symbol.owner)}.${labelOf(each)} is left out: ${each.reason}`;
    report({
      ...warningAt(place?.file ?? null, place?.offset ?? 0, message),
      isBrief: true,
      isAboutLibrary: place?.file.isInJar,
    });
  }
}

function writePackage(folder: string, made: Omit<Permutation, "path">, { report }: GeneratedScript): Permutation {
  const [path, types, manifest] = [join(folder, "index.js"), join(folder, "index.d.ts"), join(folder, "package.json")];
  for (const file of [path, types]) {
    if (existsSync(file) && !readFileSync(file, "utf8").startsWith(MARK))
      throw new InputError(
        `cannot replace ${file}: gwtc has not written it`,
        "name another folder with --out, or remove the file",
      );
  }
  const companions = companionsOf(path);
  if (made.map) writeSealed(companions.map, made.map.slice(0, -1));
  else removeIfSealed(companions.map);
  if (report !== null) writeSealed(companions.report, renderReport(folder, [{ title: "index.js", report }]));
  else removeIfSealed(companions.report);
  const script = made.map ? `${made.script}//# sourceMappingURL=index.js.map\n` : made.script;
  writeFile(path, script);
  writeFile(types, made.declarations ?? "");
  const name =
    basename(resolve(folder))
      .toLowerCase()
      .replace(/[^a-z\d._-]+/g, "-")
      .replace(/^[._-]+|-$/g, "") || "library";
  const exports = { ".": { types: "./index.d.ts", default: "./index.js" } };
  const fields = {
    name,
    version: "0.0.0",
    type: "module",
    sideEffects: false,
    types: "./index.d.ts",
    main: "./index.js",
    exports,
  };
  if (!existsSync(manifest)) writeFile(manifest, `${JSON.stringify(fields, null, 2)}\n`);
  return { ...made, script, path };
}
