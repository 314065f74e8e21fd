import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { compile, type ModuleOptions } from "../../src/driver/compile.ts";
import { type Files, temporaryFolder } from "../support/temporary-folder.ts";

const CLASSES = `
  interface Service {}
  class Plain { String name() { return "plain"; } }
  class Fancy extends Plain { String name() { return "fancy"; } }
  class Alike extends Plain {}
  class Needy extends Plain { Needy(int argument) {} }`;
const CREATES = "System.out.println(GWT.<Plain>create(Plain.class).name());";

/** The statement is on line 3 of App.java, and the elements on line 2 of the module. */
async function build(statement: string, elements = "", files: Files = {}, options: Partial<ModuleOptions> = {}) {
  const folder = temporaryFolder({
    "src/p/App.gwt.xml": `<module><inherits name="com.google.gwt.user.User"/><entry-point class="p.client.App"/>\n${elements}</module>`,
    "src/p/client/App.java": `package p.client; import com.google.gwt.core.client.*;
      public class App implements EntryPoint { public void onModuleLoad() {\n${statement}\n} } ${CLASSES}`,
    ...files,
  });
  const classpath = ["src", "lib.jar"].map((entry) => join(folder, entry)).filter(existsSync);
  const result = await compile({ module: "p.App", classpath, out: join(folder, "www"), ...options });
  const said = result.messages.map(({ severity, line, message, hints }) =>
    [`${line}: ${severity}: ${message}`, ...hints].join("; "),
  );
  return { ...result, said, folder };
}

function replacing(replacement: string, agent: string): string {
  return `<replace-with class="p.client.${replacement}"><when-type-is class="p.client.Plain"/>
    <when-property-is name="user.agent" value="${agent}"/></replace-with>`;
}

test("User brings I18N along, as it does in GWT", async () => {
  const files = {
    "src/p/client/Words.java":
      "package p.client; interface Words extends com.google.gwt.i18n.client.Constants { String hello(); }",
    "src/p/client/Words.properties": "hello = Hello",
    "src/p/client/Words_fr.properties": "hello = Salut",
  };
  const statement = "System.out.println(GWT.<Words>create(Words.class).hello());";
  const { said, permutations } = await build(statement, '<extend-property name="locale" values="fr"/>', files);
  expect(said).toEqual([]);
  expect(permutations.map(({ script }) => script.includes("Salut"))).toEqual([false, true]);
});

test("a permutation is made for each answer that a browser can get, and --property narrows them", async () => {
  const rules = replacing("Fancy", "safari") + replacing("Fancy", "opera");
  const { permutations } = await build(CREATES, rules);
  expect(permutations.map(({ properties, script }) => [properties, script.includes("fancy")])).toEqual([
    [{ "user.agent": ["gecko1_8"] }, false],
    [{ "user.agent": ["safari"] }, true],
  ]);
  const narrowed = await build(CREATES, rules, {}, { properties: { "user.agent": ["opera"] } });
  expect(narrowed.permutations).toMatchObject([{ properties: {}, script: permutations[1]?.script }]);
});

test("a rule for a request that nothing reaches makes no permutation", async () => {
  expect((await build("", replacing("Needy", "safari"))).permutations).toHaveLength(1);
});

test.each([
  ["GWT.create(Service.class);", "", /^3: error: cannot create p.client.Service: it is an interface/],
  [
    CREATES,
    replacing("Needy", "safari"),
    /^2: error: p.client.Needy cannot stand for p.client.Plain: it has no constructor/,
  ],
  [CREATES, replacing("Gone", "safari"), /^2: error: p.client.Gone cannot stand for .* not on the source path/],
  [CREATES, '<fail><when-type-is class="p.client.Plain"/></fail>', /^3: error: a <fail> rule forbids/],
  [
    CREATES,
    '<generate-with class="G"><when-type-is class="p.client.Plain"/></generate-with>',
    /^2: error: the generator G is not on the classpath/,
  ],
  ["", '<entry-point class="p.client.Plain"/>', /^2: error: the entry point p.client.Plain has no method/],
  ["new p.shared.Shared();", "", /^3: error: .*not on the source path; add <source path="shared"\/>/],
  ["new q.client.Lib();", "", /^3: error: .*not on the source path; add <inherits name="q.Lib"\/>/],
])("%s with %s is an error, and nothing is written", async (statement, elements, expected) => {
  const { ok, said, folder } = await build(statement, elements, {
    "src/p/shared/Shared.java": "package p.shared; public class Shared {}",
    "src/q/Lib.gwt.xml": "<module/>",
    "src/q/client/Lib.java": "package q.client; public class Lib {}",
  });
  expect([ok, said, existsSync(join(folder, "www"))]).toEqual([false, [expect.stringMatching(expected)], false]);
});

test("an error in a file that nothing reaches is a warning, unless the compile is strict", async () => {
  const files = { "src/p/client/Unused.java": "package p.client; class Unused { java.net.Socket a; Gone b; }" };
  expect(await build("", "", files)).toMatchObject({ ok: true, said: [expect.stringMatching(/^1: warning: /)] });
  expect(await build("", "", files, { strict: true })).toMatchObject({ ok: false });
});

test("a module, its super-sources and its public files may come from a jar", async () => {
  const jar = zipSync({
    "q/Lib.gwt.xml": strToU8('<module><super-source path="emul"/></module>'),
    "q/emul/org/x/Tool.java": strToU8(
      'package org.x; public class Tool { public static String name() { return "emulated"; } }',
    ),
    "q/public/img/a.txt": strToU8("from the jar"),
  });
  const built = await build(
    "System.out.println(org.x.Tool.name());",
    '<inherits name="q.Lib"/>',
    { "lib.jar": jar },
    { report: true },
  );
  expect(built).toMatchObject({ said: [], permutations: [{ script: expect.stringContaining("emulated") }] });
  expect(readFileSync(join(built.folder, "www/p.App/img/a.txt"), "utf8")).toBe("from the jar");
  expect(readFileSync(join(built.folder, "www/p.App.report.html"), "utf8")).toContain("<h2>p.App: ");
});

test("a project's copy of a library class is ignored, with a warning", async () => {
  const copy = "src/com/google/gwt/core/client/EntryPoint.java";
  const { ok, said } = await build("", "", { [copy]: "broken", "src/com/google/gwt/core/client/GWT.java": "broken" });
  expect(ok).toBe(true);
  expect(said).toEqual([expect.stringContaining(`${copy} is ignored, since gwtc's library has that class`)]);
});

test("a super-source may add to the JDK, but not replace what gwtc emulates", async () => {
  const { ok, said } = await build(
    "new java.net.Proxy(); new java.util.ArrayList().size();",
    '<super-source path="jre"/><source path="client"/>',
    {
      "src/p/jre/java/net/Proxy.java": "package java.net; public class Proxy {}",
      "src/p/jre/java/util/ArrayList.java": "package java.util; public class ArrayList {}",
    },
  );
  expect([ok, said]).toEqual([true, [expect.stringMatching(/warning: .*ArrayList.java is ignored/)]]);
});

test("the esm linker refuses sloppy-mode syntax at its line", async () => {
  const statement = "new Object() { native void f() /*-{\nwith (this) x(); }-*/; }.f();";
  expect((await build(statement, "", {}, { linker: "esm" })).said).toEqual([
    expect.stringMatching(/^4: error: .*'with'/),
  ]);
  const provider = '<property-provider name="user.agent">\nwith (navigator) return product;</property-provider>';
  expect((await build(CREATES, provider + replacing("Fancy", "safari"), {}, { linker: "esm" })).said).toEqual([
    expect.stringMatching(/^3: error: the esm linker .*'with'/),
  ]);
});

test.each<[object, string]>([
  [{ module: undefined }, "the options name no module, main class or classes"],
  [{ classpath: "src" }, "the option classpath must be an array of strings"],
  [{ style: "OBF" }, 'the option style must be one of "obf", "pretty", "detailed"'],
  [{ linker: "xs" }, 'the option linker must be one of "script", "iframe", "single", "esm"'],
  [{ properties: { locale: "fr" } }, 'the option properties must be like { locale: ["fr"] }'],
  [{ out: 1 }, "the option out must be a string"],
])("a caller without types is told what is wrong with %j", async (options, message) => {
  expect(await build("", "", {}, options)).toMatchObject({ ok: false, said: [`null: error: ${message}`] });
});
