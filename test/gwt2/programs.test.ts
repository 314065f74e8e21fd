import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { ELEMENTAL, FOLDER } from "../../scripts/gwt-programs.ts";
import { serve, useBrowser } from "../support/browser.ts";
import { GWT_USER, OLDEST_GWT_USER, useJars } from "../support/gwt-user.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const jars = useJars(GWT_USER, OLDEST_GWT_USER, ...ELEMENTAL);
const open = useBrowser();

test("with gwt-user, an overlay type follows GWT 2's rules", async () => {
  const folder = temporaryFolder({
    "Main.java": `public class Main extends com.google.gwt.core.client.JavaScriptObject {
      int size;
      public Main() {}
      void grow() {}
      public static void main(String[] args) {} }`,
  });
  const { messages } = await compile({ main: "Main", classpath: [folder, jars[0]] });
  expect(messages.map(({ line, message }) => `${line}: ${message}`)).toEqual([
    "2: the JavaScriptObject Main cannot have the instance field size",
    "3: the JavaScriptObject Main must have just this constructor: protected Main() {}",
    "4: grow of the JavaScriptObject Main must be final, since it is chosen by the static type",
  ]);
});

test.each([
  ["Interop", "2.13", "draft"],
  ["Interop", "2.13", "optimized"],
  ["Interop", "the built-in library", "draft"],
  ["Interop", "the built-in library", "optimized"],
  ["Elemental", "2.13", "optimized"],
  ["Elemental", "the built-in library", "draft"],
  ["Semantics", "2.13", "draft"],
  ["Semantics", "2.13", "optimized"],
  ["Semantics", "2.8.2", "optimized"],
  ["Binder", "2.13", "draft"],
  ["Beans", "2.13", "draft"],
  ["Beans", "2.13", "optimized"],
  ["Styles", "2.13", "draft"],
  ["StylesInArabic", "2.13", "optimized"],
])("%s on %s, %s, leaves the lines that GWT's output does", { timeout: 120_000 }, async (name, library, mode) => {
  const [newest, oldest, ...elemental] = jars;
  const out = temporaryFolder({});
  const classpath = [FOLDER, ...elemental, ...({ "2.13": [newest], "2.8.2": [oldest] }[library] ?? [])];
  const options = { classpath, out, draft: mode === "draft", exports: name === "Interop", verify: true };
  const { messages } = await compile({ module: `p.${name}`, ...options });
  expect(messages.filter(({ severity }) => severity === "error")).toEqual([]);

  cpSync(join(FOLDER, "index.html"), join(out, "index.html"));
  const expected = readFileSync(join(FOLDER, `${name}.out`), "utf8")
    .trimEnd()
    .split("\n");
  const { page, errors } = await open();
  await page.route(
    ({ hostname }) => hostname !== "127.0.0.1",
    (route) => route.abort(),
  );
  await page.goto(`${await serve(out)}index.html`);
  await expect.poll(() => page.evaluate("window.lines"), { timeout: 10_000 }).toEqual(expected);
  expect(errors).toEqual([]);
});
