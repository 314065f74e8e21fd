import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { build, createServer } from "vite";
import { expect, onTestFinished, test, vi } from "vitest";
import { compile } from "../../dist/index.js";
import { serve, useBrowser } from "../support/browser.ts";
import { gwtc, node } from "../support/command.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const visit = useBrowser();

/** The example, with gwtc installed. Vite takes no `#` in a path. */
function project(files = {}) {
  const root = temporaryFolder({ "package.json": '{ "type": "module" }' }, "gwtc vite é-");
  cpSync("examples/pricing", root, { recursive: true });
  writeFiles(root, files);
  mkdirSync(join(root, "node_modules"), { recursive: true });
  symlinkSync(resolve("."), join(root, "node_modules/gwtc"));
  return root;
}

const billOn = async (page) => (await page.locator("tr").allInnerTexts()).map((row) => row.replace("\t", " "));

test("the example builds, has types and source maps, and prices an order", async () => {
  const root = project();
  await build({ root, logLevel: "error", build: { sourcemap: true } });
  expect(node(root, resolve("node_modules/typescript/bin/tsc")).stdout).toBe("");
  const map = readdirSync(join(root, "dist/assets")).find((name) => name.endsWith(".js.map"));
  expect(JSON.parse(readFileSync(join(root, "dist/assets", map), "utf8")).sources).toContain(
    "../../java/pricing/Basket.java",
  );

  const { page, errors } = await visit();
  await page.goto(`${await serve(join(root, "dist"))}index.html`);
  await page.fill("[name=CUP]", "3");
  await page.fill("[name=coupon]", "save10");
  expect(await billOn(page)).toEqual(["2 × Tea 8.70", "3 × Cup 35.70", "Coupon -4.44", "Total 39.96"]);
  await page.fill("[name=CUP]", "-1");
  expect(await page.innerText("[role=alert]")).toBe("Nobody can buy -1 of anything.");
  expect(errors).toEqual([]);
});

test("a worker that imports Java is built", async () => {
  const root = project({
    "src/main.ts": `new Worker(new URL("./work.ts", import.meta.url), { type: "module" }).onmessage = (event) => { document.title = event.data; };`,
    "src/work.ts": 'import { Product } from "../java/pricing/Product.java"; postMessage(Product.TEA.name());',
  });
  await build({ root, logLevel: "error" });
  const { page } = await visit();
  await page.goto(`${await serve(join(root, "dist"))}index.html`);
  await vi.waitFor(async () => expect(await page.title()).toBe("TEA"), { timeout: 20_000 });
});

test("the development server reloads after an edit, and shows an error over the page", async () => {
  const root = project();
  const server = await createServer({ root, logLevel: "silent", server: { host: "127.0.0.1", port: 0 } });
  onTestFinished(() => server.close());
  const { page } = await visit();
  await page.goto((await server.listen()).resolvedUrls.local[0]);
  const shows = (line) => vi.waitFor(async () => expect(await billOn(page)).toContain(line), { timeout: 40_000 });
  await shows("Total 8.70");
  const path = join(root, "java/pricing/Product.java");
  const source = readFileSync(path, "utf8");
  writeFileSync(path, source.replace('"4.35"', "4.35"));
  expect(await page.locator("vite-error-overlay .message-body").innerText({ timeout: 40_000 })).toMatch(
    /Product\.java:6:\d+: error/,
  );
  writeFileSync(path, source.replace("4.35", "5.00"));
  await shows("Total 10.00");
});

test("in Vitest, two Java files share their objects, and Java imports an npm package", () => {
  const root = project({
    "node_modules/shout/package.json": '{ "name": "shout", "type": "module", "main": "index.js" }',
    "node_modules/shout/index.js": "export const shout = (text) => text.toUpperCase();",
    "java/pricing/Sign.java": `package pricing; public class Sign {
      @jsinterop.annotations.JsMethod(namespace = "npm:shout") private static native String shout(String text);
      public static String of(Product product) { return shout(product.label); } }`,
    "src/sign.test.ts": `import { Sign } from "../java/pricing/Sign.java"; import { Product } from "../java/pricing/Product.java";
      test("a sign", () => expect(Sign.of(Product.TEA)).toBe("TEA"));`,
  });
  const { status, stdout, stderr } = node(root, resolve("node_modules/vitest/vitest.mjs"), "run", "--globals");
  expect(status, stdout + stderr).toBe(0);
});

const MODULE = {
  "node_modules/@a/count/package.json": '{ "name": "@a/count", "type": "module", "main": "index.js" }',
  "node_modules/@a/count/index.js":
    "export default class { constructor(n) { this.n = n; } next() { return ++this.n; } }",
  "app/p/App.gwt.xml":
    '<module><inherits name="com.google.gwt.core.Core"/><stylesheet src="a.css"/><entry-point class="p.client.App"/></module>',
  "app/p/public/a.css": "body { margin: 7px }",
  "app/p/client/App.java": `package p.client; import com.google.gwt.core.client.*; import jsinterop.annotations.*;
    public class App implements EntryPoint {
      @JsType(isNative = true, namespace = "npm:@a/count", name = "default") static class Counter { Counter(int n) {} native int next(); }
      static native void say(int n) /*-{ console.log($wnd.said = "said " + n); }-*/;
      public static void main(String[] args) { say(new Counter(1).next()); }
      public void onModuleLoad() { GWT.runAsync(new RunAsyncCallback() {
        public void onSuccess() { say(new Counter(41).next()); } public void onFailure(Throwable e) { say(0); } }); } }`,
  "src/main.ts": 'import "../www/p.App/p.App.nocache.js";',
};

test("a module of the linker esm runs in Node, and survives a bundler with its styles, fragments and packages", async () => {
  const root = project(MODULE);
  const options = { module: "p.App", classpath: [join(root, "app")], out: join(root, "www") };
  expect((await compile(options)).messages.map(({ message }) => message)).toEqual([
    "the program imports the npm package @a/count, which only an ES module can",
  ]);
  expect((await compile({ ...options, linker: "esm" })).messages).toEqual([]);
  expect(node(root, "www/p.App/p.App.nocache.js")).toEqual({ status: 0, stdout: "said 42\n", stderr: "" });
  expect(gwtc(root, "run", "-cp", "app", "p.client.App").stdout).toBe("said 2\n");
  await build({ root, logLevel: "error" });
  const { page } = await visit();
  await page.goto(`${await serve(join(root, "dist"))}index.html`);
  await page.waitForFunction('window.said === "said 42"');
  expect(await page.evaluate("getComputedStyle(document.body).margin")).toBe("7px");
});
