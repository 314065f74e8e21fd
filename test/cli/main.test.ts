import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { installedPath, installedVersion } from "../../src/installation/installation.ts";
import { gwtc, node } from "../support/command.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

function mainClass(body: string): string {
  return `package p;\npublic class Main {\n  public static void main(String[] args) {\n    ${body}\n  }\n}\n`;
}

const MODULE = {
  "src/p/App.gwt.xml": '<module><entry-point class="p.client.App"/></module>',
  "src/p/client/App.java":
    "package p.client; public class App { public void onModuleLoad() { System.out.println(1); } }",
};

test("the command line loads nothing of the compiler until a command needs it", () => {
  const { metafile } = buildSync({
    entryPoints: [installedPath("src/cli/main.ts")],
    ...{ bundle: true, write: false, metafile: true, format: "esm", platform: "node", packages: "external" },
    absWorkingDir: installedPath(""),
  });
  const loaded = new Set(["src/cli/main.ts"]);
  for (const file of loaded)
    for (const { path, kind } of metafile.inputs[file]?.imports ?? [])
      if (kind === "import-statement") loaded.add(path);
  expect([...loaded].filter((path) => !/^(node:|src\/)/.test(path))).toEqual(["commander"]);
  expect([...loaded].reduce((sum, path) => sum + (metafile.inputs[path]?.bytes ?? 0), 0)).toBeLessThan(66_000);
});

test.each(["--version", "-V"])("%s prints the version", (flag) => {
  expect(gwtc(".", flag)).toEqual({ status: 0, stdout: `${installedVersion()}\n`, stderr: "" });
});

test("run passes the arguments after --, and prints only the program's output", () => {
  const folder = temporaryFolder({ "src/p/Main.java": mainClass('System.out.println(args[0] + "|" + args[1]);') });
  expect(gwtc(folder, "run", "p.Main", "--", "-out", "a b")).toEqual({ status: 0, stdout: "-out|a b\n", stderr: "" });
});

test("an uncaught exception prints as on the JVM, and assertions need --ea", () => {
  const folder = temporaryFolder({ "src/p/Main.java": mainClass('assert args.length > 0 : "none";') });
  expect(gwtc(folder, "run", "p.Main").status).toBe(0);
  const { status, stderr } = gwtc(folder, "run", "-ea", "src/p/Main.java");
  expect([status, stderr.split("\n")[0]]).toEqual([1, 'Exception in thread "main" java.lang.AssertionError: none']);
});

test("run prints what a callback throws in the same way, and goes on to the next", () => {
  const body = `for (String word : new String[] {"first", "second"})
    com.google.gwt.core.client.GWT.runAsync(new com.google.gwt.core.client.RunAsyncCallback() {
      public void onSuccess() { throw new Error(word); }
      public void onFailure(Throwable reason) {} });`;
  const stderr = ["first", "second"].map((word) => `Exception in thread "main" java.lang.Error: ${word}\n`).join("");
  const folder = temporaryFolder({ "src/p/Main.java": mainClass(body) });
  expect(gwtc(folder, "run", "p.Main")).toEqual({ status: 1, stdout: "", stderr });
});

test("compile --main writes a script that runs by itself, and keeps it when a later compile fails", () => {
  const folder = temporaryFolder({ "code/p/Main.java": mainClass('System.out.println("hello");') });
  const words = ["compile", "-cp", "code", "--main", "p.Main", "--out", "out/main.js"];
  expect(gwtc(folder, ...words).stdout).toMatch(/main\.js {2}\d+ bytes, \d+ gzipped\n$/);
  writeFiles(folder, { "code/p/Main.java": mainClass("int x = y;") });
  const { status, stderr } = gwtc(folder, ...words);
  expect(status).toBe(1);
  expect(stderr).toMatch(/^code.p.Main\.java:4:13: error: .*\n {4}int x = y;\n {12}\^\n/);
  expect(JSON.parse(gwtc(folder, ...words, "--diagnostics", "json").stderr)).toMatchObject({ line: 4, column: 13 });
  expect(node(folder, "out/main.js").stdout).toBe("hello\n");
});

test("compile loads no package that only the development server needs", () => {
  const folder = temporaryFolder({
    ...MODULE,
    "list.cjs": 'process.on("exit", () => console.log(Object.keys(require.cache).join("\\n")));',
  });
  const { status, stdout } = node(folder, "-r", "./list.cjs", installedPath("bin/gwtc.js"), "compile", "p.App");
  const loaded = stdout.match(/(?<=node_modules[/\\])[\w-]+/g);
  expect(status).toBe(0);
  expect(loaded).toContain("commander");
  expect(loaded).not.toContain("ws");
});

test("GWT's spellings work, and a module may be named by its file", () => {
  const folder = temporaryFolder(MODULE);
  const outcome = gwtc(folder, "compile", "-out", "site", "-style", "PRETTY", "-logLevel", "WARN", "src/p/App.gwt.xml");
  expect(outcome).toEqual({ status: 0, stdout: "", stderr: "" });
  const script = readdirSync(join(folder, "site/p.App")).find((name) => name.endsWith(".cache.js")) ?? "";
  expect(readFileSync(join(folder, "site/p.App", script), "utf8")).toContain("\n  ");
});

test("package.json gives defaults relative to its folder, and flags win", () => {
  const defaults = { classpath: ["src"], out: "public", linker: "single", sourceMaps: true };
  const folder = temporaryFolder({ ...MODULE, "package.json": JSON.stringify({ gwtc: defaults }) });
  expect(gwtc(join(folder, "src/p"), "compile", "p.App").status).toBe(0);
  expect(existsSync(join(folder, "public/p.App/p.App.nocache.js.map"))).toBe(true);
  expect(gwtc(folder, "compile", "p.App", "--linker", "iframe").stdout).toMatch(/\.cache\.html/);
  writeFiles(folder, { "package.json": '{ "gwtc": { "styel": "obf" } }' });
  expect(gwtc(folder, "compile", "p.App")).toMatchObject({ status: 2, stderr: expect.stringContaining('"styel"') });
});

test.each([
  [["compile"], "name a module"],
  [["compile", "--main", "p.Main"], "--main needs --out"],
  [["compile", "p.App", "--style", "tiny"], "obf, pretty, detailed"],
  [["compile", "p.App", "--property", "locale"], "name=value"],
  [["compile", "p.App", "--encoding", "runes"], "cannot read that encoding"],
  [["compil"], "Did you mean compile"],
])("%j is wrong usage", (words, message) => {
  expect(gwtc(temporaryFolder(), ...words)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});
