import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { needBrowser } from "../support/browser.ts";
import { gwtc } from "../support/command.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

describe("in a browser", () => {
  needBrowser("chromium");
  test("the scripts that are created work at once, from any folder", () => {
    const folder = temporaryFolder();
    gwtc(folder, "projectCreator", "-ant", "App", "-eclipse", "App");
    gwtc(folder, "applicationCreator", "com.ex.client.App");
    gwtc(folder, "create", "test", "com.ex.client.AppTest", "--module", "com.ex.App");
    const run = (script) => spawnSync(join(folder, script), { cwd: "/", encoding: "utf8" });
    expect(run("App-compile").status).toBe(0);
    expect(existsSync(join(folder, "www/com.ex.App/App.html"))).toBe(true);
    expect(run("AppTest-web").stdout).toContain("1 passed, 0 failed");
  });
});

test("a created application compiles with a created interface, and is told what npm's scripts need", () => {
  const folder = temporaryFolder();
  expect(gwtc(folder, "create", "app", "p.client.App").stdout).toContain("npm install --save-dev");
  writeFiles(folder, { "node_modules/gwtc/package.json": "{}" });
  expect(gwtc(folder, "create", "i18n", "p.client.Words").stdout).not.toContain("npm install");
  gwtc(folder, "i18n-sync", "p.client.Words");
  expect(gwtc(folder, "compile", "p.App", "--strict")).toMatchObject({ status: 0, stderr: "" });
});

test("a project's folder that cannot be made is the user's error", () => {
  const { status, stderr } = gwtc(temporaryFolder({ taken: "" }), "create", "project", "--out", "taken");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^gwtc: error: cannot make the folder taken/)]);
});

test("a package.json with a byte-order mark gains scripts, and keeps its own", () => {
  const folder = temporaryFolder({ "package.json": '\uFEFF{ "name": "mine", "scripts": { "start": "own" } }' });
  expect(gwtc(folder, "create", "app", "p.client.App").status).toBe(0);
  expect(JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))).toEqual({
    name: "mine",
    scripts: { start: "own", build: "gwtc compile p.App" },
  });
});

test.each(["null", "[]", '{ "scripts": "build" }'])("a package.json of %s is refused, and stays", (text) => {
  const folder = temporaryFolder({ "shop/package.json": text });
  const { status, stderr } = gwtc(folder, "create", "project", "--out", "shop");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/package\.json: .* must (be|hold) an object\n$/)]);
  expect(readFileSync(join(folder, "shop/package.json"), "utf8")).toBe(text);
});

test("a file that exists stops a creator before it writes anything", () => {
  const folder = temporaryFolder({ "App-shell": "mine" });
  const create = (...flags) => gwtc(folder, "create", "app", "com.ex.client.App", ...flags);
  const script = () => readFileSync(join(folder, "App-shell"), "utf8");
  expect(create()).toMatchObject({ status: 1, stderr: expect.stringContaining("App-shell") });
  expect(existsSync(join(folder, "src"))).toBe(false);
  expect([create("--ignore").status, script()]).toEqual([0, "mine"]);
  expect([create("--overwrite").status, script()]).toEqual([0, expect.stringContaining("serve")]);
});

test("i18n-sync replaces its own interface, and no other", () => {
  const own = "package p; public interface Own {}";
  const folder = temporaryFolder({ "src/p/Own.java": own, "src/p/Own.properties": "", "src/p/Made.properties": "" });
  expect(gwtc(folder, "i18n-sync", "p.Own")).toMatchObject({ status: 1, stderr: expect.stringContaining("Own.java") });
  expect(readFileSync(join(folder, "src/p/Own.java"), "utf8")).toBe(own);
  for (let count = 0; count < 2; count++) expect(gwtc(folder, "i18n-sync", "p.Made").status).toBe(0);
});

test("i18n-sync writes an interface that compiles, whatever the keys and values", () => {
  const folder = temporaryFolder();
  gwtc(folder, "create", "app", "p.client.App");
  writeFiles(folder, {
    "src/p/client/Words.properties": "a.b = {0} */ and {1}\nclass = \\\\u000a\n1st = first\ntoString = x\na_b = other",
    "src/p/App.gwt.xml":
      '<module><inherits name="com.google.gwt.i18n.I18N"/><entry-point class="p.client.App"/></module>',
    "src/p/client/App.java": `package p.client; import com.google.gwt.core.client.*; public class App implements EntryPoint {
      public void onModuleLoad() { Words words = GWT.create(Words.class); System.out.println(words.a_b("x", "y")); } }`,
  });
  expect(gwtc(folder, "i18n-sync", "p.client.Words", "--messages").status).toBe(0);
  expect(gwtc(folder, "compile", "p.App")).toMatchObject({ status: 0, stderr: "" });
});
