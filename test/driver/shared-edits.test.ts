import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { Random } from "../../scripts/fuzz/random.ts";
import { compile } from "../../src/driver/compile.ts";
import { SEEDS } from "../support/edits.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

/** Any of them may stand in the jar, stand in the project, be generated, or be missing. Each may use the later ones. */
const NAMES = ["a.One", "b.Two", "a.Three", "b.Four", "a.Four", "a.Math", "b.Five"];
const PLACES = ["jar", "jar", "project", "made"];

const MAKER = `export default { generate(requested, context) {
  const classes = JSON.parse(Buffer.from(context.readResource("p/made.json").bytes));
  for (const [name, source] of Object.entries(classes)) context.addClass(name, source);
  return "p.client.Impl"; } };`;

const PROJECT = {
  "p/App.gwt.xml": `<module><entry-point class="p.client.App"/>
    <generate-with class="p.Maker"><when-type-assignable class="p.client.Made"/></generate-with></module>`,
  "p/Maker.mjs": MAKER,
  "p/client/Made.java": "package p.client; interface Made {}",
  "p/client/App.java": `package p.client; public class App { void onModuleLoad() {
    Object made = com.google.gwt.core.client.GWT.create(Made.class); System.out.println(made); } }`,
};
const IMPL = `package p.client; import p.client.a.*; import p.client.b.*;
  class Impl implements Made { public String toString() { return One.run() + Two.run() + Two.N + new One().f(1); } }`;

const HIDING = "public static class Five extends p.client.b.Five { public static final int N = 55; }";

function sourceOf(name, random) {
  const [folder, own] = name.split(".");
  const later = NAMES.slice(NAMES.indexOf(name) + 1).map((each) => each.slice(2));
  const others = later.filter((each) => each !== own && each !== "Math");
  const using = (...forms) =>
    others.length === 0 ? "" : random.pick(["", ...forms]).replaceAll("#", random.pick(others));
  const number = random.pick([1, 2, 3]);
  return `package p.client.${folder}; import p.client.a.*; import p.client.b.*;
    public class ${own} ${using("extends #")} {
      public static ${random.pick(["final", "final", ""])} int N = ${number} ${using("+ #.N")};
      ${random.pick(["", `public static final int M = ${number};`, own === "Five" ? "" : HIDING])}
      public String f(${random.pick(["int", "long", "Object"])} n) { return "${own}"; }
      public static int abs(int n) { return ${number}; }
      public static String run() {
        return "${name}" + N ${using("+ #.N", "+ #.run()", "+ new #().f(1)", "+ #.run() + Math.abs(-7)")}; } }`;
}

test.each(SEEDS)(
  "classes move between a jar, projects and a generator with seed %i, and no cache shows",
  async (seed) => {
    const random = new Random(seed);
    const folder = temporaryFolder(PROJECT);
    const jar = join(temporaryFolder({}), "library.jar");
    const classes = {
      jar: new Map(NAMES.map((name) => [name, sourceOf(name, random)])),
      project: new Map(),
      made: new Map(),
    };
    const pathOf = (name) => `p/client/${name.replace(".", "/")}.java`;
    const filesIn = (place, keyOf, convert = String) =>
      Object.fromEntries([...classes[place]].map(([name, text]) => [keyOf(name), convert(text)]));
    const save = () => {
      writeFileSync(jar, zipSync(filesIn("jar", pathOf, Buffer.from)));
      for (const name of NAMES) rmSync(join(folder, pathOf(name)), { force: true });
      const made = { ...filesIn("made", (name) => `p.client.${name}`), "p.client.Impl": IMPL };
      writeFiles(folder, { ...filesIn("project", pathOf), "p/made.json": JSON.stringify(made) });
    };
    const options = {
      module: "p.App",
      classpath: [folder, jar],
      draft: true,
      style: "pretty",
      out: temporaryFolder({}),
    };
    const outcome = async (caches) => {
      const { messages, permutations } = await compile({ ...options, ...caches });
      return { messages, script: permutations[0]?.script };
    };
    const caches = { cacheDir: temporaryFolder({}), jarCacheDir: temporaryFolder({}) };
    const scripts = new Set();
    for (let step = 0; step < 25; step++) {
      const [name, place] = [random.pick(NAMES), random.pick(PLACES)];
      const before = Object.entries(classes).map(([each, sources]) => [each, new Map(sources)]);
      if (place === "made" || random.chance(20)) for (const sources of Object.values(classes)) sources.delete(name);
      if (random.chance(85)) classes[place].set(name, sourceOf(name, random));
      // Another project has only the cache that all share.
      if (random.chance(30)) caches.cacheDir = temporaryFolder({});
      save();
      const clean = await outcome({});
      expect(await outcome(caches), `step ${step}`).toEqual(clean);
      scripts.add(clean.script);
      if (clean.script === undefined) Object.assign(classes, Object.fromEntries(before));
    }
    expect(scripts.size).toBeGreaterThan(1);
  },
);

test.each([
  ["Java", "static Object get() { return new Impl(); }", "cannot find the class 'Impl'"],
  ["JSNI", "static native Object get() /*-{ return @p.client.Impl::new()(); }-*/;", "p.client.Impl"],
])("written %s cannot name a generated class, however late it is reached", async (_, member, message) => {
  const impl = 'package p.client; class Impl implements Made { public String toString() { return "" + Late.get(); } }';
  const folder = temporaryFolder({
    ...PROJECT,
    "p/made.json": JSON.stringify({ "p.client.Impl": impl }),
    "p/client/Late.java": `package p.client; class Late { ${member} }`,
  });
  const { ok, messages } = await compile({ module: "p.App", classpath: [folder], out: temporaryFolder({}) });
  expect(ok).toBe(false);
  expect(messages).toMatchObject([
    { path: expect.stringMatching(/Late\.java$/), message: expect.stringContaining(message) },
  ]);
});

test("a class may be generated after a jar's signature has been linked without it", async () => {
  const jar = join(temporaryFolder({}), "library.jar");
  const sources = {
    "p/client/Early.java": "package p.client; class Early { static Object get(Impl unused) { return Late.get(); } }",
    "p/client/Late.java": `package p.client; class Late {
      static Object get() { return com.google.gwt.core.client.GWT.create(Made.class); } }`,
  };
  writeFileSync(jar, zipSync(Object.fromEntries(Object.entries(sources).map(([at, text]) => [at, Buffer.from(text)]))));
  const impl = 'package p.client; class Impl implements Made { public String toString() { return "it is made"; } }';
  const folder = temporaryFolder({
    ...PROJECT,
    "p/made.json": JSON.stringify({ "p.client.Impl": impl }),
    "p/client/App.java":
      "package p.client; public class App { void onModuleLoad() { System.out.println(Early.get(null)); } }",
  });
  const out = temporaryFolder({});
  const { messages, permutations } = await compile({ module: "p.App", classpath: [folder, jar], out });
  expect(messages).toEqual([]);
  expect(permutations[0].script).toContain("it is made");
});
