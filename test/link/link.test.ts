import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { LINKERS } from "../../src/driver/choices.ts";
import { serve, useBrowser } from "../support/browser.ts";
import { gwtc } from "../support/command.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const newPage = useBrowser();

const TEXT = "</script><!-- <script>\u2028é\ud800";

const APP = String.raw`package p.client;
import com.google.gwt.core.client.*;

public class App implements EntryPoint {
  public static class Colour { String name() { return "red"; } }
  static class Blue extends Colour { String name() { return "blue"; } }

  public void onModuleLoad() {
    Colour colour = GWT.create(Colour.class);
    show(GWT.getModuleName(), GWT.getModuleBaseURL(), GWT.getHostPageBaseURL(), colour.name(),
        "</script><!-- <script>\u2028é\ud800");
  }

  static native void show(String name, String base, String page, String colour, String text) /*-{
    undeclared = $wnd.getComputedStyle($doc.body).marginTop;
    var output = $doc.body.appendChild($doc.createElement("output"));
    output.id = name;
    output.textContent = JSON.stringify(
        { base: base, page: page, colour: colour, text: text, order: $doc.documentElement.title, margin: undeclared });
  }-*/;
}`;

const MODULE = `<module rename-to="app">
  <inherits name="com.google.gwt.user.User"/>
  <entry-point class="p.client.App"/>
  <script src="one.js"/><script src="two.js"/><stylesheet src="style.css"/>
  <define-property name="unused" values="a,b"/>
  <property-provider name="unused">throw new Error("asked for nothing");</property-provider>
  <define-property name="colour" values="red,blue"/>
  <property-provider name="colour">
    class Usual { static colour = "é".length == 1 ? "red" : ""; }
    return __gwt_getMetaProperty("colour") || Usual.colour;
  </property-provider>
  <replace-with class="p.client.App.Blue">
    <when-type-is class="p.client.App.Colour"/><when-property-is name="colour" value="blue"/>
  </replace-with>
</module>`;

const SCRIPT = '<script src="app/app.nocache.js"></script>';

/** Compiles the modules, and gives the folder that holds them and a page with that head. */
function site(head: string, ...words: string[]): string {
  const folder = temporaryFolder({
    "src/p/App.gwt.xml": MODULE,
    "src/p/Other.gwt.xml":
      '<module rename-to="other"><inherits name="p.App"/><set-property name="colour" value="blue"/></module>',
    "src/p/client/App.java": APP,
    "src/p/public/one.js": 'document.documentElement.title += "1";',
    "src/p/public/two.js": 'document.documentElement.title += "2";',
    "src/p/public/style.css": "body { margin-top: 37px }",
    "www/index.html": `<!doctype html><meta charset="windows-1251">${head}<body>`,
  });
  expect(gwtc(folder, "compile", "p.App", ...words)).toMatchObject({ status: 0, stderr: "" });
  return join(folder, "www");
}

async function shown(page: Page, name = "app"): Promise<unknown> {
  return JSON.parse((await page.textContent(`#${name}`)) ?? "");
}

test.each(LINKERS)(
  "%s: starts the right permutation after its scripts and styles, and leaks no global",
  async (linker) => {
    const script = linker === "esm" ? SCRIPT.replace("src", 'type="module" src') : SCRIPT;
    const www = site(script, "--linker", linker);
    writeFiles(www, { "blue.html": `${script}<meta name="gwt:property" content="colour=blue">`, "blank.html": "" });
    const url = await serve(www);
    const { page, errors } = await newPage();
    await page.goto(`${url}blank.html`);
    const globals = () =>
      page.evaluate("Object.getOwnPropertyNames(window).filter((name) => !/^(0$|__playwright)/.test(name)).sort()");
    const before = await globals();
    await page.goto(`${url}index.html?a/b#c/d`);
    expect(await shown(page)).toEqual({
      base: `${url}app/`,
      page: url,
      colour: "red",
      text: TEXT,
      order: "12",
      margin: "37px",
    });
    expect(await globals()).toEqual(before);
    await page.goto(`${url}blue.html`);
    expect(await shown(page)).toMatchObject({ colour: "blue" });
    expect(errors).toEqual([]);
  },
);

test.each(["script", "single"])("%s: works from a file, and under a strict policy", async (linker) => {
  const www = site(SCRIPT, "--linker", linker, "--source-maps");
  const { page, errors } = await newPage();
  for (const url of [
    `${pathToFileURL(www).href}/`,
    await serve(www, { "content-security-policy": "script-src 'self'" }),
  ]) {
    await page.goto(`${url}index.html`);
    expect(await shown(page)).toMatchObject({ order: "12", margin: "37px" });
  }
  expect(errors).toEqual([]);
});

test("two modules start on one page: one through gwt.js, one added after the page has loaded", async () => {
  const url = await serve(
    site('<script src="app/gwt.js"></script><meta name="gwt:module" content="app=app">', "p.Other"),
  );
  const { page, errors } = await newPage();
  await page.goto(`${url}index.html`);
  expect(await shown(page)).toMatchObject({ colour: "red", base: `${url}app/` });
  await page.addScriptTag({ url: `${url}other/other.nocache.js` });
  expect(await shown(page, "other")).toMatchObject({ colour: "blue", base: `${url}other/` });
  expect(errors).toEqual([]);
});

test("without a handler, what onModuleLoad throws reaches the console by name", async () => {
  const folder = temporaryFolder({
    "src/p/App.gwt.xml": '<module rename-to="app"><entry-point class="p.client.App"/></module>',
    "src/p/client/App.java":
      'package p.client; class App { void onModuleLoad() { throw new IllegalStateException("no"); } }',
    "www/index.html": SCRIPT,
  });
  expect(gwtc(folder, "compile", "p.App").status).toBe(0);
  const { page, errors } = await newPage();
  await page.goto(`${await serve(join(folder, "www"))}index.html`);
  await expect.poll(() => errors).toEqual(["java.lang.IllegalStateException: no"]);
});

test("the page's handlers learn of a bad property and of a missing file", async () => {
  const handlers = `<meta name="gwt:onPropertyErrorFn" content="site.show"><meta name="gwt:onLoadErrorFn" content="site.show">
    <script>site = { show: (...args) => document.body.innerHTML = "<p>" + args.join("|") }</script>${SCRIPT}`;
  const www = site(handlers);
  writeFiles(www, { "green.html": `<meta name="gwt:property" content="colour=green">${handlers}` });
  const url = await serve(www);
  const { page, errors } = await newPage();
  await page.goto(`${url}green.html`);
  expect(await page.textContent("p")).toBe("colour|red,blue|green");
  for (const name of readdirSync(join(www, "app"))) if (name.endsWith(".cache.js")) rmSync(join(www, "app", name));
  await page.goto(`${url}index.html`);
  expect(await page.textContent("p")).toMatch(/^app\|Error: app: cannot load .*\.cache\.js$/);
  expect(errors).toEqual([]);
});
