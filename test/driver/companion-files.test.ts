import { readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const ALL = ["main.js", "main.js.map", "main.report.html"];

/** It has been compiled with a map and a report. */
async function project() {
  const folder = temporaryFolder({ "src/T.java": "class T { public static void main(String[] é) {} }" });
  const out = join(folder, "out");
  const build = async (options = {}, name = "main.js") => {
    await compile({ main: "T", classpath: [join(folder, "src")], out: join(out, name), ...options });
    return readdirSync(out).sort();
  };
  expect(await build({ sourceMaps: true, report: true })).toEqual(ALL);
  return { folder, out, build, read: (name) => readFileSync(join(out, name), "utf8") };
}

test("a compile removes the map and the report that it does not write again, unless it fails", async () => {
  const { build, read } = await project();
  expect(JSON.parse(read("main.js.map"))).toMatchObject({ version: 3, file: "main.js" });
  expect(await build({ main: "Missing" })).toEqual(ALL);
  expect(await build({ sourceMaps: true })).toEqual(["main.js", "main.js.map"]);
  expect(await build({ report: true })).toEqual(["main.js", "main.report.html"]);
});

test("a file that another tool has written, or that someone has changed, stays", async () => {
  const { out, build, read } = await project();
  writeFiles(out, { "main.js.map": '{"version":3}', "main.report.html": `Notes${read("main.report.html")}` });
  expect(await build()).toEqual(ALL);
});

test("a link stays, and so does the report of another script with the same stem", async () => {
  const { folder, out, build } = await project();
  expect(await build({}, "main.mjs")).toContain("main.report.html");
  renameSync(join(out, "main.js.map"), join(folder, "kept.map"));
  symlinkSync(join(folder, "kept.map"), join(out, "main.js.map"));
  expect(await build()).toEqual(["main.js", "main.js.map", "main.mjs"]);
  expect(readdirSync(folder)).toContain("kept.map");
});

test("a module's report goes too", async () => {
  const folder = temporaryFolder({
    "src/p/App.gwt.xml":
      '<module><inherits name="com.google.gwt.core.Core"/><entry-point class="p.client.App"/></module>',
    "src/p/client/App.java":
      "package p.client; public class App implements com.google.gwt.core.client.EntryPoint { public void onModuleLoad() {} }",
  });
  const out = join(folder, "www");
  const build = async (report) => {
    await compile({ module: "p.App", classpath: [join(folder, "src")], out, report });
    return readdirSync(out).sort();
  };
  expect(await build(true)).toEqual(["p.App", "p.App.report.html"]);
  expect(await build(false)).toEqual(["p.App"]);
});
