import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { installedPath } from "../../src/installation/installation.ts";
import { gwtc, node } from "../support/command.ts";
import { type Files, temporaryFolder, writeFiles } from "../support/temporary-folder.ts";
import { zip64 } from "../support/zip.ts";

const GWTC = installedPath("bin/gwtc.js");
const CORE_FILES = ["clear.cache.gif", "gwt.js", "history.html"];
const MODULE = '<module rename-to="app"><entry-point class="p.client.App"/></module>';

/** The module under the folder `name`, where it says that name. */
function version(name: string): Files {
  return {
    [`${name}/p/App.gwt.xml`]: MODULE,
    [`${name}/p/client/App.java`]: `package p.client; class App { native void onModuleLoad() /*-{ $wnd.said = "${name}"; }-*/; }`,
    [`${name}/p/public/${name}/only.css`]: name,
    [`${name}/p/public/shared.css`]: name,
  };
}

const compiling = (name: string) => ["compile", "--draft", "-cp", name, "p.App"];

/** A project whose output is that of the version `old`, with a file of the user's in it. */
function project(files: Files = {}): string {
  const folder = temporaryFolder({ ...version("old"), ...version("new"), "www/app/mine.cache.js": "mine", ...files });
  expect(gwtc(folder, ...compiling("old"))).toMatchObject({ status: 0 });
  return folder;
}

function contentsOf(folder: string): Record<string, string> {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const read = (path: string) => (statSync(path).isFile() ? readFileSync(path, "utf8") : "a folder");
  return Object.fromEntries(paths.map((path) => [path.replaceAll("\\", "/"), read(join(folder, path))]));
}

/** Runs the script that the bootstrap script names, and gives its version. */
function loadedVersion(folder: string): string {
  const files = contentsOf(join(folder, "www/app"));
  const [script = ""] = /\w{32}\.cache\.js/.exec(files["app.nocache.js"] ?? "") ?? [];
  const page = { said: "nothing" };
  new Function("document", files[script] ?? "")({ currentScript: { gwtcDefine: (start) => start(page, {}, "") } });
  expect(files[`${page.said}/only.css`]).toBe(page.said);
  return page.said;
}

function expectOnly(folder: string, name: string): void {
  const files = contentsOf(join(folder, "www/app"));
  const names = Object.keys(files).map((path) => path.replace(/^\w{32}/, "*"));
  const expected = ["*.cache.js", ".gwtc-files", "app.nocache.js", "mine.cache.js", "shared.css"];
  expect(names.sort()).toEqual([...expected, ...CORE_FILES, name, `${name}/only.css`].sort());
  expect([loadedVersion(folder), files["shared.css"], files["mine.cache.js"]]).toEqual([name, name, "mine"]);
}

/** Options for Node that run some code before gwtc, with `fs` at hand to be patched. */
function preloading(folder: string, code: string): string[] {
  const head = 'import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";';
  writeFiles(folder, { "preload.mjs": `${head} ${code}; syncBuiltinESMExports();` });
  return ["--import", pathToFileURL(join(folder, "preload.mjs")).href];
}

test("a compile with errors changes nothing", () => {
  const folder = project({ "new/p/client/App.java": "package p.client; class App { int onModuleLoad() {} }" });
  const before = contentsOf(join(folder, "www"));
  expect(gwtc(folder, ...compiling("new")).status).toBe(1);
  expect(contentsOf(join(folder, "www"))).toEqual(before);
});

test("a compile that is killed at any step leaves a module that loads, and the next one tidies up", () => {
  const folder = project();
  cpSync(join(folder, "www"), join(folder, "before"), { recursive: true });
  const seen: string[] = [];
  for (let step = 1, isDone = false; !isDone; step++) {
    rmSync(join(folder, "www"), { recursive: true });
    cpSync(join(folder, "before"), join(folder, "www"), { recursive: true });
    const killer = `let left = ${step};
      for (const name of ["renameSync", "rmSync"]) {
        const real = fs[name];
        fs[name] = (path, other) => {
          if (path.startsWith("www") && --left === 0) process.kill(process.pid, "SIGKILL");
          real(path, other);
        };
      }`;
    isDone = node(folder, ...preloading(folder, killer), GWTC, ...compiling("new")).status === 0;
    seen.push(loadedVersion(folder));
    // Once in each half: before the bootstrap script is replaced, and after.
    if (step !== 5 && seen.indexOf("new") !== step - 1) continue;
    expect(gwtc(folder, ...compiling("old")).status).toBe(0);
    expectOnly(folder, "old");
  }
  expect(seen.join(" ")).toMatch(/^(old ){5,}(new ){2,}new$/);
});

test.for([0, 4])("a disk with room for files of %i blocks leaves the earlier output as it was", (blocks, { skip }) => {
  if (process.platform === "win32") skip("Windows has no limit on the size of files");
  const folder = project({
    "new/p/public/large.bin": "x".repeat(100_000),
    "new/Main.java": 'class Main { public static void main(String[] args) { System.out.printf("%f", 1.0); } }',
    "www/main.js": "earlier",
  });
  const before = contentsOf(join(folder, "www"));
  for (const words of [compiling("new"), ["compile", "-cp", "new", "--main", "Main", "--out", "www/main.js"]]) {
    const limited = ["-c", `ulimit -f ${blocks}; exec "$@"`, "sh", process.execPath, GWTC, ...words];
    const { status, stderr } = spawnSync("sh", limited, { cwd: folder, encoding: "utf8" });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^gwtc: error: cannot write .*: file too large\n$/)]);
    expect(contentsOf(join(folder, "www"))).toEqual(before);
  }
});

test("compiles at the same time take turns", async () => {
  const folder = project();
  // Each waits for the others before it writes, and then writes slowly.
  const slow = `const { mkdtempSync, renameSync } = fs;
    const pause = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 15);
    fs.mkdtempSync = (prefix) => {
      if (!prefix.startsWith("www")) return mkdtempSync(prefix);
      fs.writeFileSync("ready" + process.pid, "");
      while (fs.readdirSync(".").filter((name) => name.startsWith("ready")).length < 3) pause();
      return mkdtempSync(prefix);
    };
    fs.renameSync = (from, to) => { pause(); renameSync(from, to); }`;
  const options = preloading(folder, slow);
  const children = ["new", "old", "new"].map((name) =>
    spawn(process.execPath, [...options, GWTC, ...compiling(name)], { cwd: folder, stdio: "ignore", timeout: 60_000 }),
  );
  const statuses = await Promise.all(children.map(async (child) => (await once(child, "exit"))[0]));
  expect(statuses).toEqual([0, 0, 0]);
  expectOnly(folder, loadedVersion(folder));
});

test("a jar's entries cannot leave the output folder", () => {
  const names = ["p/public/../../../escaped", "p/public/..\\..\\escaped", "../escaped", "p/public/kept"];
  const folder = temporaryFolder({ ...version("new"), "a.jar": zip64(names.map((name) => ({ name, content: "" }))) });
  expect(gwtc(folder, ...compiling("new"), "-cp", "a.jar", "--out", "deep/www").status).toBe(0);
  const written = Object.keys(contentsOf(folder)).filter((path) => /escaped|kept/.test(path));
  expect(written).toEqual(["deep/www/app/kept"]);
});

test.each(["a/../../escaped", "..\\escaped"])("nor can rename-to or a generator, by %s", (path) => {
  const generating = '<generate-with class="p.G"><when-type-is class="p.client.App"/></generate-with></module>';
  const folder = temporaryFolder({
    ...version("old"),
    ...version("new"),
    "old/p/App.gwt.xml": MODULE.replace('"app"', `"${path}"`),
    "new/p/App.gwt.xml": MODULE.replace("</module>", generating),
    "new/p/G.mjs": `export default { generate(type, context) { context.addResource(${JSON.stringify(path)}, ""); } };`,
  });
  const outcomes = ["old", "new"].map((name) => gwtc(folder, ...compiling(name), "--out", "deep/www"));
  expect(outcomes).toMatchObject([
    { status: 1, stderr: expect.stringContaining("cannot name the module's output") },
    { status: 1, stderr: expect.stringContaining("must stay in the module's folder") },
  ]);
  expect(existsSync(join(folder, "deep"))).toBe(false);
});

test("output is never taken for input, and input is never written over", () => {
  const source = "class Main { public static void main(String[] args) {} }";
  const folder = temporaryFolder({ ...version("new"), "Main.java": source, "new/p/public/www/other/a.js": "" });
  const compileTo = (out: string) => gwtc(folder, ...compiling("new"), "--out", out);
  expect(compileTo("new/p/public/www").status).toBe(0);
  expect(existsSync(join(folder, "new/p/public/www/app/www"))).toBe(false);
  expect(gwtc(folder, ...compiling("new"), "--gen", "./new").stderr).toContain("./new: it is on the classpath");

  writeFiles(folder, { "new/p/App.gwt.xml": MODULE.replace('"app"', '"public"') });
  const before = contentsOf(folder);
  expect([compileTo("new/p"), gwtc(folder, "compile", "--main", "Main", "--out", "Main.java")]).toMatchObject([
    { status: 1, stderr: expect.stringContaining("it is a public folder of the module") },
    { status: 1, stderr: expect.stringContaining("that is a name for input") },
  ]);
  expect(contentsOf(folder)).toEqual(before);
});

test("a temporary folder that cannot be made is no bug of gwtc's", () => {
  const folder = temporaryFolder({ "Main.java": "class Main { public static void main(String[] args) {} }" });
  const options = preloading(
    folder,
    'for (const name of ["TMPDIR", "TEMP", "XDG_CACHE_HOME"]) process.env[name] = "Main.java"',
  );
  for (const words of [["run", "Main"], ["war", "p.App"], ["servlet-jar"]]) {
    const { status, stderr } = node(folder, ...options, GWTC, ...words);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^gwtc: error: cannot make a temporary folder in Main/),
    ]);
  }
});

const MAIN = `class Main {
  public static void main(String[] args) {
    System.out.println();
    if (args.length == 0) {
      System.out.println(new p.Other());
    }
  }
}`;

test("a file that cannot be read in the middle of a compile is no bug of gwtc's", () => {
  const folder = temporaryFolder({ "Main.java": MAIN, "p/Other.java": "" });
  const failing = `const read = fs.readFileSync;
    fs.readFileSync = (path, ...rest) => String(path).endsWith("Other.java") ? read(".") : read(path, ...rest)`;
  const { status, stderr } = node(folder, ...preloading(folder, failing), GWTC, "run", "Main");
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^gwtc: error: cannot read .*Other.java: illegal operation/),
  ]);
});

test("a bug in the front end ends with status 70, and names the statement", () => {
  const folder = temporaryFolder({ "Main.java": MAIN, "p/Other.java": "package p; public class Other {}" });
  const bug = `const { get } = Map.prototype;
    Map.prototype.get = function (key) { if (key === "p.Other") throw new TypeError("planted"); return get.call(this, key); }`;
  const { status, stderr } = node(folder, ...preloading(folder, bug), GWTC, "run", "Main");
  expect([status, stderr]).toEqual([
    70,
    expect.stringMatching(/^gwtc: internal error while compiling Main.java:5:7: .*planted/s),
  ]);
});

test("a bug in the back end names the method", () => {
  const folder = temporaryFolder({
    "Main.java": MAIN,
    "p/Other.java": "package p; public class Other {\npublic native String toString() /*-{ return planted; }-*/; }",
  });
  const bug = `const { get } = Map.prototype;
    Map.prototype.get = function (key) {
      if (typeof key === "string" && key.includes("return planted") && /emit/.test(new Error().stack)) throw new TypeError("planted");
      return get.call(this, key);
    }`;
  const { status, stderr } = node(folder, ...preloading(folder, bug), GWTC, "run", "Main", "--draft");
  expect([status, stderr]).toEqual([
    70,
    expect.stringMatching(/^gwtc: internal error while compiling p.Other.java:2:22: /),
  ]);
});
