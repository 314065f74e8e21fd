/** Makes up the module in which a group of tests is compiled. Its entry is their harness. */
import { Session, type SessionOptions } from "../devserver/session.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { SourceFile } from "../diagnostics/source-file.ts";
import { callingEntry } from "../driver/entry-points.ts";
import { sourcePathOf } from "../frontend/declare/class-table.ts";
import type { ClassInfo } from "../generators/generator.ts";
import { type Group, withoutBodies } from "./broken-tests.ts";
import { errorOn } from "./faults.ts";
import { harnessSources, START_CLASS } from "./harness.ts";

const MODULE = "GwtcTestModule";

/** Tests that name no module have the whole classpath as their source path. */
export function sessionFor({ tests, broken }: Group, options: Omit<SessionOptions, "module">): Session {
  const module = tests[0]?.module ?? null;
  const inherits = ["com.google.gwt.junit.JUnit", module ?? []]
    .flat()
    .map((name) => `<inherits name="${name.replace(/[^\p{L}\p{N}_$.-]/gu, "?")}"/>`);
  const xml = `<module>${inherits.join("")}<source path="${module === null ? "" : "-"}" excludes="node_modules/**"/><public path="-"/></module>`;
  const path = `${MODULE}.gwt.xml`;
  const files = new Map([
    [path, { path, displayPath: `(the module of ${tests[0]?.info.name})`, read: () => Buffer.from(xml) }],
  ]);
  return new Session({
    ...options,
    style: "pretty",
    module: MODULE,
    outputName: module ?? undefined,
    synthetic: {
      classpath: { list: (folder) => ({ files: folder === "" ? files : new Map(), folders: [] }) },
      entry({ program, files: sources }, { report }) {
        for (const [path, text] of withoutBodies(broken))
          program.classes.addFile(path, new SourceFile(program.classes.sourceFile(path).path, text));
        const outside = tests.filter(({ path }) => module !== null && !sources.has(path));
        for (const { info } of outside) report(outsideModule(info, module));
        if (outside.length > 0) return null;
        for (const [name, source] of harnessSources(tests))
          program.classes.addFile(sourcePathOf(name), new SourceFile(`generated/${sourcePathOf(name)}`, source));
        return callingEntry({ owner: START_CLASS, selector: "start()" });
      },
    },
  });
}

function outsideModule(info: ClassInfo, module: string | null): Diagnostic {
  return errorOn(
    info,
    `the test ${info.canonicalName} is not on the source path of the module ${module}`,
    "move it to a package of the module's client code, or name another module in getModuleName()",
  );
}
