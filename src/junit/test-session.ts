/** Makes up the module in which a group of tests is compiled. Its entry is their harness. */
import { Session, type SessionOptions } from "../devserver/session.ts";
import { callingEntry } from "../driver/entry-points.ts";
import type { Group } from "./groups.ts";
import { harnessSources, START_CLASS } from "./harness.ts";
import { type Call, errorOn, leavesOf, type Part, type Root } from "./plan.ts";

const MODULE = "GwtcTestModule";

/** Tests that name no module have the whole classpath as their source path. */
export function sessionFor(group: Group, options: Omit<SessionOptions, "module">): Session {
  const { roots, module, inherits = [] } = group;
  const elements = ["com.google.gwt.junit.JUnit", module ?? [], inherits]
    .flat()
    .map((name) => `<inherits name="${name.replace(/[^\p{L}\p{N}_$.-]/gu, "?")}"/>`);
  const xml = `<module>${elements.join("")}<source path="${module === null ? "" : "-"}" excludes="node_modules/**"/><public path="-"/></module>`;
  const path = `${MODULE}.gwt.xml`;
  const files = new Map([
    [path, { path, displayPath: `(the module of ${roots[0]?.className})`, read: () => Buffer.from(xml) }],
  ]);
  return new Session({
    ...options,
    style: options.style ?? "pretty",
    keepsGoing: true,
    module: MODULE,
    outputName: module ?? undefined,
    synthetic: {
      classpath: { list: (folder) => ({ files: folder === "" ? files : new Map(), folders: [] }) },
      entry({ program, files: sources }, { report }) {
        const outside =
          module === null ? [] : classesOf(roots).filter(({ path }) => path !== null && !sources.has(path));
        for (const type of outside) {
          const message = `the test ${type.canonicalName} is not on the source path of the module ${module}`;
          const hint = "move it to a package of the module's client code, or name another module in getModuleName()";
          report(errorOn(type, message, hint));
        }
        if (outside.length > 0) return null;
        for (const [name, source] of harnessSources(group)) program.addGeneratedClass(name, source);
        return callingEntry({ owner: START_CLASS, selector: "start()" });
      },
    },
  });
}

/** Those whose code the harness of a module calls. */
function classesOf(roots: readonly Root[]) {
  const ofFixtures = (part: Part): Call[] =>
    part.kind === "container" ? [...part.beforeAll, ...part.afterAll, ...part.parts.flatMap(ofFixtures)] : [];
  const parts = roots.flatMap((root) => root.parts);
  const ofLeaves = leavesOf(parts).flatMap((leaf) =>
    leaf.kind === "cases" ? leaf.table.type : leaf.kind === "suite" ? leaf.method.owner : [],
  );
  return [...new Set([...ofLeaves, ...parts.flatMap(ofFixtures).map(({ method }) => method.owner)])];
}
