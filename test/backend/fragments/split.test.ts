import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Page } from "playwright-core";
import { SourceMapConsumer } from "source-map";
import { expect, test } from "vitest";
import { compile, type ModuleOptions, type Permutation } from "../../../dist/index.js";
import { serve, useBrowser } from "../../support/browser.ts";
import { gwtc } from "../../support/command.ts";
import { mainProgram } from "../../support/main-program.ts";
import { type Files, temporaryFolder, writeFiles } from "../../support/temporary-folder.ts";
import { splitProgram } from "./split-program.ts";

const newPage = useBrowser();

function application(members: string): string {
  return `package p.client; import com.google.gwt.core.client.*; import java.util.*;
    public class App implements EntryPoint {
      public void onModuleLoad() { begin(); }
      static native void say(String text) /*-{ ($wnd.said ||= []).push(text); }-*/;
      static native void offer(String name, Runnable action) /*-{
        $wnd[name] = $entry(() => action.@java.lang.Runnable::run()());
      }-*/;
      abstract static class Callback implements RunAsyncCallback {
        public void onFailure(Throwable reason) { say(reason.getClass().getSimpleName() + ": " + reason.getMessage()); }
      }
      ${members}
    }`;
}

async function site(members: string, options: Partial<ModuleOptions> = {}, files: Files = {}) {
  const type = options.linker === "esm" ? 'type="module"' : "";
  const folder = temporaryFolder({
    "p/App.gwt.xml": '<module rename-to="app"><entry-point class="p.client.App"/></module>',
    "p/client/App.java": application(members),
    "www/index.html": `<!doctype html><script ${type} nonce="abc" src="app/app.nocache.js"></script>`,
    ...files,
  });
  const out = join(folder, "www");
  const build = async (more: Partial<ModuleOptions> = {}) => {
    const result = await compile({ module: "p.App", classpath: [folder], out, verify: true, ...options, ...more });
    expect(result.messages).toEqual([]);
    return result.permutations;
  };
  const permutations = await build();
  return { folder, out, build, permutations, first: permutations[0] as Permutation };
}

/** What the page has said since the last time, once that is so many lines or ends with this one. */
async function heard(page: Page, until: number | string): Promise<string[]> {
  const condition = typeof until === "number" ? `length >= ${until}` : `includes(${JSON.stringify(until)})`;
  // Playwright's own waiting needs eval, which a strict policy forbids.
  await expect.poll(() => page.evaluate(`!!window.said && said.${condition}`), { timeout: 15_000 }).toBe(true);
  return page.evaluate("said.splice(0)");
}

/** The names of the fragments that the page asks for from now on. */
function watchRequests(page: Page, { fragments }: Permutation): string[] {
  const names: string[] = [];
  page.on("request", (request) => {
    const fragment = fragments.find(({ path }) => request.url().includes(basename(path)));
    if (fragment !== undefined) names.push(fragment.name);
  });
  return names;
}

const OFFICE = `
  interface Client { void take(Editor editor); }
  static class Shared { static String text() { for (int i = 0; i < 1 + uses / 99; i++) say("ONLY_SHARED"); uses++; return "shared"; } static int uses; }
  static class Editor {
    static final String[] TABLE = { "ONLY_EDITOR_TABLE", "b" };
    int uses;
    void show() { say("ONLY_EDITOR " + TABLE[uses++ % 2] + " " + Shared.text()); }
    void help() { say("ONLY_EDITOR help"); }
  }
  static class Chart {}
  static class Print {}
  interface Done { void onSuccess(); }
  static Object document = "none";
  static void withEditor(Client client) {
    GWT.runAsync(Editor.class, new Callback() { public void onSuccess() {
      if (!(document instanceof Editor)) document = new Editor();
      client.take((Editor) document);
    } });
  }
  static void begin() {
    offer("edit", () -> withEditor(editor -> { editor.show(); editor.help(); }));
    offer("chart", () -> GWT.runAsync(Chart.class, new Callback() { public void onSuccess() {
      say("ONLY_CHART " + Shared.text());
      offer("printIt", () -> GWT.runAsync(Print.class, new Callback() { public void onSuccess() { say("ONLY_PRINT"); } }));
    } }));
    offer("legend", () -> GWT.runAsync(Chart.class, new Callback() { public void onSuccess() { say("ONLY_CHART legend"); } }));
    offer("ask", () -> { if (document instanceof Editor editor) editor.help(); else say("no editor"); });
    for (Done done : new Done[] { () -> say("ready"), () -> {} }) done.onSuccess();
  }`;

const EDITED = ["ONLY_SHARED", "ONLY_EDITOR ONLY_EDITOR_TABLE shared", "ONLY_EDITOR help"];

test.for<Partial<ModuleOptions>>([
  { linker: "script" },
  { linker: "script", draft: true, style: "pretty" },
  { linker: "iframe", style: "detailed", sourceMaps: true },
  { linker: "esm" },
])("loads each fragment once, on first use, and again after a failure: %o", async (options) => {
  const { out, first } = await site(OFFICE, options);
  const marksOf = (script: string) => [...new Set(script.match(/ONLY_[A-Z]+/g))];
  expect(marksOf(first.script)).toEqual([]);
  expect(Object.fromEntries(first.fragments.map(({ name, script }) => [name, marksOf(script)]))).toEqual({
    leftovers: ["ONLY_SHARED"],
    "p.client.App$Editor": ["ONLY_EDITOR"],
    "p.client.App$Chart": ["ONLY_CHART"],
    "p.client.App$Print": ["ONLY_PRINT"],
  });

  const { page, errors } = await newPage();
  const requested = watchRequests(page, first);
  const policy = options.linker === "iframe" ? undefined : { "content-security-policy": "script-src 'nonce-abc'" };
  const url = await serve(out, policy);
  await page.goto(`${url}index.html`);
  expect(await heard(page, 1)).toEqual(["ready"]);
  await page.evaluate("ask()");
  expect(await heard(page, 1)).toEqual(["no editor"]);
  expect(requested).toEqual([]);

  const editor = basename(first.fragments.find(({ name }) => name.endsWith("Editor"))?.path ?? "");
  const failure = [`CodeDownloadException: cannot load ${url}app/${editor}`];
  await page.route(`**/${editor}*`, (route) => route.abort(), { times: 1 });
  await page.evaluate("edit()");
  expect(await heard(page, 1)).toEqual(failure);
  await page.route(`**/${editor}*`, (route) => route.fulfill({ contentType: "text/javascript", body: "" }), {
    times: 1,
  });
  await page.evaluate("edit()");
  expect(await heard(page, 1)).toEqual(failure);
  await page.evaluate("edit()");
  expect(await heard(page, 3)).toEqual(EDITED);
  expect(requested.splice(0).sort()).toEqual(["leftovers", ...Array(3).fill("p.client.App$Editor")]);

  // The editor is there, but its callback still waits for its turn.
  expect(await page.evaluate("chart(), legend(), edit(), ask(), said.splice(0)")).toEqual(["ONLY_EDITOR help"]);
  expect(await heard(page, 6)).toEqual([
    ...["ONLY_SHARED", "ONLY_CHART shared", "ONLY_CHART legend"],
    ...["ONLY_SHARED", "ONLY_EDITOR b shared", "ONLY_EDITOR help"],
  ]);
  expect(requested.splice(0)).toEqual(["p.client.App$Chart"]);
  await page.evaluate("printIt()");
  expect(await heard(page, 1)).toEqual(["ONLY_PRINT"]);
  expect(requested).toEqual(["p.client.App$Print"]);
  expect(errors).toEqual([]);
});

test("gives a callback's exception to the handler, or else to the page, and goes on", async () => {
  const { out } = await site(`static void begin() {
    GWT.runAsync(new Callback() { public void onSuccess() { throw new IllegalStateException("first"); } });
    GWT.runAsync(new Callback() { public void onSuccess() {
      GWT.setUncaughtExceptionHandler(thrown -> say("handled " + thrown.getMessage()));
    } });
    GWT.runAsync(new Callback() { public void onSuccess() { throw new IllegalStateException("second"); } });
    GWT.runAsync(new Callback() { public void onSuccess() { say("third"); } });
  }`);
  const { page, errors } = await newPage();
  await page.goto(`${await serve(out)}index.html`);
  expect(await heard(page, 2)).toEqual(["handled second", "third"]);
  expect(errors).toHaveLength(1);
});

test("shares the variables that JSNI makes, also with `with` and `eval`", async () => {
  const { out } = await site(`static native void first() /*-{ colour = "red"; size = 1; }-*/;
    static native String paint() /*-{ var style = { colour: "" }; with (style) { colour = "blue"; } return style.colour + colour; }-*/;
    static native String grow() /*-{ [size] = [size + 1]; for (colour in { green: 1 }); return JSON.stringify({ size, colour }); }-*/;
    static native String peek() /*-{ return eval("colour + size"); }-*/;
    static void begin() {
      first();
      GWT.runAsync(new Callback() { public void onSuccess() { say(paint()); say(grow()); } });
      GWT.runAsync(new Callback() { public void onSuccess() { say(peek()); } });
    }`);
  const { page, errors } = await newPage();
  await page.goto(`${await serve(out)}index.html`);
  expect(await heard(page, 3)).toEqual(["bluered", '{"size":2,"colour":"green"}', "green2"]);
  expect(errors).toEqual([]);
});

test("gives each locale its own constants, and keeps two modules on a page apart", async () => {
  const members = `public interface Words extends com.google.gwt.i18n.client.Constants { String hello(); }
    static int calls;
    static void begin() {
      calls++;
      GWT.runAsync(new Callback() { public void onSuccess() { say(GWT.<Words>create(Words.class).hello() + ++calls); } });
    }`;
  const { out, build, permutations } = await site(
    members,
    {},
    {
      "p/App.gwt.xml": `<module rename-to="app"><inherits name="com.google.gwt.i18n.I18N"/>
        <extend-property name="locale" values="fr"/><entry-point class="p.client.App"/></module>`,
      "p/Other.gwt.xml": '<module rename-to="other"><inherits name="p.App"/></module>',
      "p/client/App$Words.properties": "hello=Hello",
      "p/client/App$Words_fr.properties": "hello=Salut",
      "www/index.html": `<!doctype html><meta name="other::gwt:property" content="locale=fr">
        <script src="app/app.nocache.js"></script><script src="other/other.nocache.js"></script>`,
    },
  );
  expect(permutations.map(({ script }) => /Hello|Salut/.test(script))).toEqual([false, false]);
  await build({ module: "p.Other" });
  const { page, errors } = await newPage();
  await page.goto(`${await serve(out)}index.html`);
  expect((await heard(page, 2)).sort()).toEqual(["Hello2", "Salut2"]);
  expect(errors).toEqual([]);
});

test("lists, maps and reports the fragments, and removes the old ones", async () => {
  const { folder, out, first, build } = await site(OFFICE, { sourceMaps: true, report: true });
  const chart = first.fragments.find(({ name }) => name.endsWith("Chart"));
  const lines = chart?.script.slice(0, chart.script.indexOf('"ONLY_CHART legend')).split("\n") ?? [];
  const place = await SourceMapConsumer.with(readFileSync(`${chart?.path}.map`, "utf8"), null, (map) =>
    map.originalPositionFor({ line: lines.length, column: lines.at(-1)?.length ?? 0 }),
  );
  expect(place.source).toBe("p/client/App.java");
  expect(application(OFFICE).split("\n")[(place.line ?? 0) - 1]).toMatch(/legend|native void say/);

  const { page } = await newPage();
  await page.goto(`${await serve(out)}app.report.html`);
  const headings = (await page.locator("h3").allTextContents()).map((text) => text.replace(/: [\d,]+ bytes$/, ""));
  expect(headings).toEqual(["first download", ...first.fragments.map(({ name }) => `fragment ${name}`)]);
  await page.getByRole("link", { name: "fragment p.client.App$Print" }).click();
  expect(await page.textContent(":target")).toMatch(/^fragment p.client.App\$Print/);

  writeFiles(folder, { "p/client/App.java": application(OFFICE.replace("ONLY_PRINT", "changed")) });
  const [second] = await build({ sourceMaps: false });
  const paths = [second, ...(second?.fragments ?? [])].map((file) => basename(file?.path ?? ""));
  expect(readdirSync(join(out, "app")).filter((name) => /\.cache\.js/.test(name))).toEqual(paths.sort());

  const { stdout } = gwtc(folder, "compile", "p.App");
  expect(stdout).toMatch(/^ {2}\S+\.cache\.js {2}fragment p\.client\.App\$Print {2}\d+ bytes, \d+ gzipped$/m);
});

test("splits nothing in a main program, and still calls back later", async () => {
  const callback = `new RunAsyncCallback() {
    public void onSuccess() { System.out.println("later"); } public void onFailure(Throwable reason) {} }`;
  const program = await mainProgram("", `GWT.runAsync(${callback}); System.out.println("now");`);
  expect(program.run()).toMatchObject({ status: 0, stdout: "now\nlater\n" });
});

test("wants a class literal as the name", async () => {
  const folder = temporaryFolder({
    "T.java": `class T { public static void main(String[] args) {
      com.google.gwt.core.client.GWT.runAsync(args.getClass(), null); } }`,
  });
  const { messages } = await compile({ main: "T", classpath: [folder] });
  expect(messages).toMatchObject([{ line: 2, message: expect.stringContaining("must be a class literal") }]);
});

const SEEDS = Number(process.env.GWTC_SPLIT_SEEDS ?? 4);
const VARIANTS: Partial<ModuleOptions>[] = [
  {},
  { draft: true },
  { linker: "esm", style: "pretty" },
  { linker: "iframe" },
];

test.for(Array.from({ length: SEEDS }, (_, seed) => seed))("prints the same split and whole: seed %i", async (seed) => {
  const { out, first, build } = await site(splitProgram(seed), VARIANTS[seed % VARIANTS.length]);
  expect(first.fragments.length).toBeGreaterThan(1);
  const { page, errors } = await newPage();
  const url = `${await serve(out, { "cache-control": "no-store" })}index.html`;
  await page.goto(url);
  const split = await heard(page, "end").catch(() => errors);
  const [whole] = await build({ linker: "single", draft: true, style: "pretty" });
  expect(whole?.fragments).toEqual([]);
  writeFiles(out, { "index.html": '<!doctype html><script src="app/app.nocache.js"></script>' });
  await page.goto(url);
  expect(split).toEqual(await heard(page, "end"));
  expect(errors).toEqual([]);
});
