/** Writes the `.out` files of `test/gwt2/programs` with GWT 2.13 and Chromium: of the programs that are named, or of all. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { gwtClasspath } from "../bench/compilers.ts";
import { locateBrowser } from "../src/junit/browsers.ts";
import { fetchJars } from "../src/servlets/java-tools.ts";
import { ELEMENTAL, FOLDER, PROGRAMS } from "./gwt-programs.ts";

const classpath = [FOLDER, await gwtClasspath(), ...(await fetchJars("elemental2", ELEMENTAL, "Maven is missing"))];
const browser = await chromium.launch({ executablePath: locateBrowser("chromium") });
const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : PROGRAMS) {
  const out = mkdtempSync(join(tmpdir(), "gwtc-gwt-"));
  // GWT loads the classes that `@WithTokenizers`, `@Import` and `@Category` name.
  const loaded = ["p/binder/Places.java", "p/styles/Main.java", "p/beans/Model.java"].map((path) => join(FOLDER, path));
  const javac = ["-cp", classpath.join(delimiter), "-proc:none", "-d", out, "-sourcepath", FOLDER, ...loaded];
  execFileSync("javac", javac, { stdio: "inherit" });
  const compiler = [
    "com.google.gwt.dev.Compiler",
    "-generateJsInteropExports",
    "-draftCompile",
    "-war",
    out,
    `p.${name}`,
  ];
  execFileSync("java", ["-cp", [...classpath, out].join(delimiter), ...compiler], { cwd: out, stdio: "inherit" });
  const page = await browser.newPage();
  page.on("pageerror", (error) => console.error(error));
  await page.route("**", (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill({ path: pathname === "/" ? join(FOLDER, "index.html") : join(out, pathname) });
  });
  await page.goto("http://127.0.0.1/");
  await page.waitForFunction("window.lines");
  // For the lines that timers and split points add.
  await page.waitForTimeout(3000);
  const lines = await page.evaluate<string[]>("lines");
  writeFileSync(join(FOLDER, `${name}.out`), `${lines.join("\n")}\n`);
  rmSync(out, { recursive: true });
}
await browser.close();
