import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { afterEach, expect, test, vi } from "vitest";
import { compile } from "../../src/driver/compile.ts";
import * as units from "../../src/frontend/compile-unit.ts";
import * as optimizer from "../../src/optimizer/optimize.ts";
import { gwtc } from "../support/command.ts";
import { ALL_VERSIONS, editAtRandom, editableProject, SEEDS, USES } from "../support/edits.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

afterEach(() => vi.restoreAllMocks());

async function outcome(options) {
  const { messages, permutations } = await compile({ draft: true, style: "pretty", ...options });
  return { messages, scripts: permutations.map(({ script }) => script) };
}

test.each(SEEDS)("after random edits with seed %i, the cache changes no byte and no message", async (seed) => {
  const { folder, jar, save } = editableProject();
  save("client/Uses.java", USES);
  save(
    "client/Main.java",
    "class Main { public static void main(String[] args) throws Exception { new App().onModuleLoad(); Uses.all(); } }",
  );
  const target = seed % 2 === 1 ? { module: "p.App", out: temporaryFolder({}) } : { main: "p.client.Main" };
  const options = { ...target, classpath: [folder, jar], draft: seed % 4 < 2 };
  const cacheDir = temporaryFolder({});
  const scripts = new Set();
  await editAtRandom(
    seed + 100,
    35,
    save,
    async () => {
      const clean = await outcome(options);
      expect(await outcome({ ...options, cacheDir })).toEqual(clean);
      scripts.add(clean.scripts[0]);
      return clean.scripts.length > 0;
    },
    ALL_VERSIONS,
  );
  expect(scripts.size).toBeGreaterThan(7);
});

test("a new program begins with the jars that another has compiled, but not with what rests on that other", async () => {
  const library = {
    "lib/Plain.java": "package lib; public class Plain { public static int f() { return Base.N; } }",
    "lib/Base.java": "package lib; class Base { static final int N = 1; }",
    "lib/Alone.java": "package lib; public class Alone { public static int f() { return 10; } }",
    "lib/Hooked.java": "package lib; public class Hooked { public static int f() { return hook.Hook.N; } }",
  };
  const jar = join(temporaryFolder({}), "library.jar");
  writeFileSync(
    jar,
    zipSync(Object.fromEntries(Object.entries(library).map(([path, text]) => [path, Buffer.from(text)]))),
  );
  const jarCacheDir = temporaryFolder({});
  const checkEntry = vi.spyOn(units, "checkEntry");
  const checkedFor = async (number, files = {}) => {
    const folder = temporaryFolder({
      "own/Main.java": `package own; import lib.*; class Main { public static void main(String[] args) {
        System.out.println(Plain.f() + Alone.f() + Hooked.f() + "secret"); } }`,
      "hook/Hook.java": `package hook; public class Hook { public static final int N = ${number}; }`,
      ...files,
    });
    const options = { main: "own.Main", classpath: [folder, jar] };
    const clean = await outcome(options);
    checkEntry.mockClear();
    expect(await outcome({ ...options, cacheDir: temporaryFolder({}), jarCacheDir })).toEqual(clean);
    return checkEntry.mock.calls
      .map(([{ path }]) => path)
      .filter((path) => path in library)
      .sort();
  };
  expect(await checkedFor(100)).toEqual(["lib/Alone.java", "lib/Hooked.java", "lib/Plain.java"]);
  expect(await checkedFor(200)).toEqual(["lib/Hooked.java"]);
  const replaced = { "lib/Base.java": library["lib/Base.java"].replace("1", "2") };
  expect(await checkedFor(300, replaced)).toEqual(["lib/Hooked.java", "lib/Plain.java"]);
  expect(await checkedFor(400)).toEqual(["lib/Hooked.java", "lib/Plain.java"]);
  for (const name of readdirSync(jarCacheDir))
    expect(readFileSync(join(jarCacheDir, name), "latin1")).not.toMatch(/secret|own\//);
});

const PROGRAM = {
  "Main.java":
    "import q.*; class Main { public static void main(String[] args) { System.out.println(A.f() + B.f()); } }",
  "A.java": "class A { static int f() { return 1; } }",
  "q/B.java": "package q; public class B { public static int f() { return 2; } }",
};

test("only what a change can affect is checked again", async () => {
  const folder = temporaryFolder(PROGRAM);
  const options = { main: "Main", classpath: [folder], cacheDir: temporaryFolder({}) };
  const checkEntry = vi.spyOn(units, "checkEntry");
  const checkedAfter = async (files) => {
    writeFiles(folder, files);
    checkEntry.mockClear();
    await outcome(options);
    return checkEntry.mock.calls.map(([{ path }]) => path).sort();
  };
  expect(await checkedAfter({})).toEqual(["A.java", "Main.java", "q/B.java"]);
  expect(await checkedAfter({})).toEqual([]);
  expect(await checkedAfter({ "A.java": PROGRAM["A.java"].replace("1", "3") })).toEqual(["A.java"]);
  expect(await checkedAfter({ "A.java": PROGRAM["A.java"].replace("int", "long") })).toEqual(["A.java", "Main.java"]);
});

test("a permutation is not optimized again after an edit that it does not see", async () => {
  const fancy = (number) => ({
    "p/client/Fancy.java": `package p.client; public class Fancy extends Main { public int hashCode() { return ${number}; } }`,
  });
  const folder = temporaryFolder({
    "p/M.gwt.xml": `<module><define-property name="look" values="plain,fancy"/>
      <property-provider name="look">return "plain";</property-provider><entry-point class="p.client.Main"/>
      <replace-with class="p.client.Fancy"><when-type-is class="p.client.Main"/><when-property-is name="look" value="fancy"/>
      </replace-with></module>`,
    "p/client/Main.java": "package p.client; public class Main { void onModuleLoad() { System.out.println(this); } }",
    ...fancy(1),
  });
  const options = { module: "p.M", classpath: [folder], out: temporaryFolder({}), draft: false };
  const cacheDir = temporaryFolder({});
  const optimize = vi.spyOn(optimizer, "optimize");
  const optimizedAfter = async (files, more = {}) => {
    writeFiles(folder, files);
    const clean = await outcome({ ...options, ...more });
    optimize.mockClear();
    expect(await outcome({ ...options, ...more, cacheDir })).toEqual(clean);
    return optimize.mock.calls.length;
  };
  expect(await optimizedAfter({})).toBe(2);
  expect(await optimizedAfter({ "p/public/page.html": "<p>" })).toBe(0);
  expect(await optimizedAfter(fancy(2))).toBe(1);
  expect(await optimizedAfter({}, { checks: "none" })).toBe(2);
});

test("the cache changes no source map, and so no file's name", async () => {
  const folder = temporaryFolder({
    "M.gwt.xml": '<module><source path=""/><entry-point class="Main"/></module>',
    "Main.java": `public class Main implements com.google.gwt.core.client.EntryPoint {
      static native void log(Object value) /*-{ console.log(value); }-*/;
      public void onModuleLoad() {
        java.util.List.of("a").forEach((each) -> log(each));
      } }`,
  });
  const options = { module: "M", classpath: [folder], out: temporaryFolder({}), cacheDir: temporaryFolder({}) };
  const map = async () => {
    const [{ path }] = (await compile({ ...options, draft: true, sourceMaps: true })).permutations;
    return { path, map: readFileSync(`${path}.map`, "utf8") };
  };
  const cold = await map();
  expect(await map()).toEqual(cold);
});

test("a damaged cache, one that cannot be written, and two compiles at once give the right result", async () => {
  const options = { main: "Main", classpath: [temporaryFolder(PROGRAM)] };
  const cacheDir = temporaryFolder({});
  const clean = await outcome(options);
  const cached = () => outcome({ ...options, cacheDir });
  expect(await Promise.all([cached(), cached()])).toEqual([clean, clean]);
  const paths = readdirSync(cacheDir).map((name) => join(cacheDir, name));
  const [path] = paths.filter((each) => readFileSync(each, "latin1").includes('"classFiles"'));
  const whole = readFileSync(path, "latin1");
  for (const damaged of ["", whole.slice(0, -100), whole.replaceAll('"+"', '"-"'), `0${whole}`]) {
    expect(damaged).not.toBe(whole);
    for (const each of paths) writeFileSync(each, damaged, "latin1");
    expect(await cached()).toEqual(clean);
    expect(statSync(path).size).toBe(whole.length);
  }
  const warning = { severity: "warning", message: expect.stringContaining("nothing is cached") };
  const messages = [expect.objectContaining(warning), ...clean.messages];
  expect(await outcome({ ...options, cacheDir: join(path, "below") })).toEqual({ ...clean, messages });
});

test("the command keeps its cache in node_modules, unless it is told otherwise", () => {
  const folder = temporaryFolder({ ...PROGRAM, "node_modules/empty": "" });
  const usual = join(folder, "node_modules/.cache/gwtc");
  gwtc(folder, "run", "Main", "--no-cache");
  gwtc(folder, "run", "Main", "--cache-dir", "other");
  expect([existsSync(usual), existsSync(join(folder, "other"))]).toEqual([false, true]);
  expect(gwtc(folder, "run", "Main").stdout).toBe("3\n");
  expect(existsSync(usual)).toBe(true);
});
