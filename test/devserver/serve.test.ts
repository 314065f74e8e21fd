import { once } from "node:events";
import { cpSync, readdirSync, renameSync, rmSync } from "node:fs";
import { get, request } from "node:http";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { WebSocket } from "ws";
import { serve, useBrowser } from "../support/browser.ts";
import { gwtc, startGwtc } from "../support/command.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const visit = useBrowser();

/** The statements are on line 3. */
const app = (statements, members = "") => ({
  "src/p/client/App.java": `package p.client; import com.google.gwt.core.client.*; import com.google.gwt.user.client.ui.*;
    public class App implements EntryPoint { public void onModuleLoad() {
      ${statements}
    } static void say(Object text) { RootPanel.get().add(new Label("" + text)); } ${members} }`,
});

async function start(files, ...flags) {
  const folder = temporaryFolder({
    "src/p/App.gwt.xml": `<module><inherits name="com.google.gwt.user.User"/><stylesheet src="App.css"/>
      <entry-point class="p.client.App"/></module>`,
    "src/p/public/App.html": '<!doctype html><body><script src="p.App.nocache.js"></script>',
    "src/p/public/App.css": ".gwt-Label { color: rgb(1, 1, 1) }",
    "secret.txt": "secret",
    "src/p/public/.env": "secret",
    ...files,
  });
  const server = startGwtc(folder, "serve", "p.App", "--port", "0", ...flags);
  const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  return { ...server, url, folder, save: (changed) => writeFiles(folder, changed) };
}

test("the page follows an edit, shows an error until it is fixed, and swaps a stylesheet in place", async () => {
  const server = await start(app('say("one " + GWT.isScript());'));
  const { page } = await visit();
  await page.goto(server.url);
  await page.getByText("one false").waitFor();

  server.save(app('say("<b>" + missing);'));
  expect(await page.locator("#gwtc-errors").textContent()).toMatch(/App\.java:3:.*missing[\s\S]*say\("<b>"/);
  await server.waitFor(/App\.java:3:.*missing/);

  server.save(app('say("two");'));
  await page.getByText("two", { exact: true }).waitFor();
  expect(await page.locator("#gwtc-errors").count()).toBe(0);

  await page.evaluate("window.stayed = true");
  server.save({ "NOTES.md": "", "data/orders.json": "[]" });
  await setTimeout(500);
  server.save({ "src/p/public/App.css": ".gwt-Label { color: rgb(2, 2, 2) }" });
  await page.waitForFunction('getComputedStyle(document.querySelector(".gwt-Label")).color === "rgb(2, 2, 2)"');
  expect(await page.evaluate("window.stayed")).toBe(true);
});

test("the log and uncaught exceptions reach the terminal with their Java lines", async () => {
  const server = await start(app('GWT.log("noted", null); fail();', '\nvoid fail() { assert 1 > 2 : "broken"; }'));
  await (await visit()).page.goto(server.url);
  await server.waitFor(/noted \(App\.java:3\)/);
  await server.waitFor(/AssertionError: broken\n(.*\n)*?\tat p\.client\.App\.fail\(App\.java:5\)/);
  expect(server.output()).not.toContain("gwt.xml");
});

test("an exception that leaves a listener has its Java stack and its causes", async () => {
  const statements = `RootPanel.get().add(new Button("go", new ClickListener() { public void onClick(Widget sender) {
    try { viaScript(); } catch (Exception e) { throw new IllegalStateException("outer", e); } } }));`;
  const members = `static native void viaScript() /*-{
    @p.client.App::make()(); }-*/; static void make() { new Part(null); }
    static class Part { Part(String text) { text.length(); } }`;
  const server = await start(app(statements, members));
  const { page } = await visit();
  await page.goto(server.url);
  await page.getByText("go").click();
  await server.waitFor(/Uncaught java.lang.IllegalStateException: outer\n\tat p.client.App\$1.onClick\(App.java:4\)/);
  const [, frames] = await server.waitFor(/Caused by: java.lang.NullPointerException.*\n((?:.*\n){4})/);
  expect(frames.match(/p\.client.*/g)).toEqual([
    "p.client.App$Part.<init>(App.java:7)",
    "p.client.App.make(App.java:6)",
    "p.client.App.viaScript(App.java:6)",
    "p.client.App$1.onClick(App.java:4)",
  ]);
});

test("more pages than a browser has connections all load with their query, and follow an edit", async () => {
  const server = await start(app('say("one");'));
  const { page } = await visit();
  await page.goto(server.url);
  await page.evaluate(`for (let i = 0; i < 7; i++)
    document.body.append(Object.assign(document.createElement("iframe"), { src: "/?n=" + i }))`);
  for (let index = 0; index < 7; index++) await page.frameLocator("iframe").nth(index).getByText("one").waitFor();
  expect(page.frames().at(-1).url()).toBe(`${server.url}p.App/App.html?n=6`);
  server.save(app('say("two");'));
  await page.getByText("two").waitFor();
});

test("an exception in onModuleLoad shows over the page with its Java lines, until it is closed or fixed", async () => {
  const server = await start(app('say("begun"); throw new IllegalStateException("<b>no start");'));
  const { page } = await visit();
  await page.goto(server.url);
  expect(await page.locator("#gwtc-errors").textContent()).toMatch(
    /IllegalStateException: <b>no start\n\tat p.client.App.onModuleLoad\(App.java:3\)/,
  );
  await page.getByRole("button", { name: "Close" }).click();
  expect(await page.locator("#gwtc-errors").count()).toBe(0);
  server.save(app('say("fixed");'));
  await page.getByText("fixed").waitFor();
});

test("a page of another origin can load nothing of the module", async () => {
  const server = await start(app(""));
  const { page } = await visit();
  await page.goto(`${await serve(temporaryFolder({ "other.html": "" }))}other.html`);
  const load = (url) =>
    page.evaluate(`new Promise((resolve) => document.head.append(Object.assign(document.createElement("script"),
      { src: "${url}", gwtcDefine: () => resolve("read"), onload: () => resolve("run"), onerror: () => resolve("refused") })))`);
  for (const base of [server.url, server.url.replace("127.0.0.1", "localhost")])
    for (const name of ["gwtc.program.js", "p.App.nocache.js"])
      expect(await load(`${base}p.App/${name}`)).toBe("refused");
  // This is what stops a browser that does not say where a request comes from.
  const { headers } = await fetch(`${server.url}p.App/gwtc.program.js`);
  expect(headers.get("cross-origin-resource-policy")).toBe("same-origin");
});

test("--linker esm, --property and --gen work", async () => {
  const files = {
    ...app(
      "say(GWT.<Words>create(Words.class).hello());",
      "interface Words extends com.google.gwt.i18n.client.Constants { String hello(); }",
    ),
    "src/p/App.gwt.xml": `<module><inherits name="com.google.gwt.user.User"/><entry-point class="p.client.App"/>
      <extend-property name="locale" values="fr"/></module>`,
    "src/p/client/App_Words.properties": "hello=hello",
    "src/p/client/App_Words_fr.properties": "hello=salut",
    "src/p/public/App.html": '<!doctype html><body><script type="module">import "./p.App.nocache.js"</script>',
  };
  const server = await start(files, "--linker", "esm", "--property", "locale=fr", "--gen", "made");
  const { page } = await visit();
  await page.goto(server.url);
  await page.getByText("salut").waitFor();
  expect(readdirSync(join(server.folder, "made/p/client")).join()).toMatch(/Words.*\.java/);
  server.save({ "src/p/client/App_Words_fr.properties": "hello=bonjour" });
  await page.getByText("bonjour").waitFor();
});

test.each([
  ["--cache-dir", "cache"],
  ["--style", "obf"],
  ["--linker", "iframe"],
])("%s %s, which would do nothing, is refused", (flag, value) => {
  expect(gwtc(temporaryFolder(), "serve", "p.App", flag, value)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(flag.slice(2)),
  });
});

test("a native method that gives the wrong type throws HostedModeException", async () => {
  const natives = `static native int count() /*-{ return "3"; }-*/; static void take(String text) {}
    static native void give() /*-{ @p.client.App::take(Ljava/lang/String;)(4); }-*/;`;
  const statements = "try { count(); } catch (Exception e) { say(e); } try { give(); } catch (Exception e) { say(e); }";
  const server = await start(app(statements, natives));
  const { page } = await visit();
  await page.goto(server.url);
  await page.getByText(/HostedModeException.*p\.client\.App\.count/).waitFor();
  await page.getByText(/HostedModeException.*p\.client\.App\.take/).waitFor();
});

test("so does a value that its type cannot hold, or a box that Java never handed over", async () => {
  const results = { int: "2.5", byte: "300", char: "-1", long: "0.5", Object: "true", Number: "1", short: "7" };
  const natives = Object.entries(results).map(
    ([type, value]) => `static native ${type} give${type}() /*-{ return ${value}; }-*/;`,
  );
  const calls = Object.keys(results).map(
    (type) => `try { give${type}(); all += "+"; } catch (RuntimeException e) { all += "-"; }`,
  );
  const echo = "static native Object echo(Object value) /*-{ return value; }-*/;";
  const server = await start(
    app(`String all = ""; ${calls.join(" ")} say(all + echo(true));`, natives.join(" ") + echo),
  );
  const { page } = await visit();
  await page.goto(server.url);
  await page.getByText("------+true").waitFor();
});

test("a split point calls back later, also after an edit", async () => {
  const splitting = (text) =>
    app(`GWT.runAsync(new RunAsyncCallback() { public void onSuccess() { say("${text}"); }
      public void onFailure(Throwable reason) {} }); say("now");`);
  const server = await start(splitting("later"));
  const { page } = await visit();
  await page.goto(server.url);
  await page.getByText("later").waitFor();
  expect(await page.locator(".gwt-Label").allTextContents()).toEqual(["now", "later"]);
  server.save(splitting("edited"));
  await page.getByText("edited").waitFor();
});

test("a public file that has gone with its module is no bug of gwtc's", async () => {
  const server = await start(app(""));
  rmSync(join(server.folder, "src"), { recursive: true });
  await server.waitFor(/cannot find the module/);
  await fetch(`${server.url}p.App/App.css`);
  await server.waitFor(/gwtc: error: cannot read .*App\.css/);
});

test("the server follows a project whose folder is replaced", async () => {
  const server = await start(app('say("one");'));
  const { page } = await visit();
  await page.goto(server.url);
  await page.getByText("one").waitFor();
  const old = join(temporaryFolder(), "old");
  renameSync(server.folder, old);
  cpSync(old, server.folder, { recursive: true });
  server.save(app('say("two");'));
  await page.getByText("two").waitFor();
});

test("SIGTERM ends a server whose folder has just been removed", async () => {
  const server = await start(app(""));
  rmSync(server.folder, { recursive: true });
  expect(await server.stop()).toBe(0);
});

test("the source map holds the Java text", async () => {
  const server = await start(app('say("mapped");'));
  const map = await (await fetch(`${server.url}p.App/gwtc.program.js.map`)).json();
  expect(map.sourcesContent[map.sources.findIndex((path) => path.endsWith("App.java"))]).toContain('say("mapped")');
});

test("it serves nothing but the module, and only under its own name", async () => {
  const server = await start(app(""));
  const statusOf = async (path, headers = {}) => {
    const [response] = await once(
      get({ host: "127.0.0.1", port: new URL(server.url).port, path, headers }),
      "response",
    );
    return response.resume().statusCode;
  };
  for (const path of ["/p.App/App.css", "//p.App//App.css"]) expect(await statusOf(path)).toBe(200);
  expect(await statusOf("/p.App/App.css", { host: "elsewhere.example" })).toBe(403);
  const upgrade = { connection: "upgrade", upgrade: "websocket", "sec-websocket-key": "AAAAAAAAAAAAAAAAAAAAAA==" };
  expect(await statusOf("/__gwtc/events", { ...upgrade, origin: "http://elsewhere.example" })).toBe(404);
  for (const path of ["/secret.txt", "/p.App/.env", "/p.App/../../../secret.txt", "/p.App/..%2f..%2f..%2fsecret.txt"])
    expect(await statusOf(path)).toBe(404);
});

test("a page that opens after an error is told of it, and one that talks too much is dropped alone", async () => {
  const server = await start(app("missing();"));
  await fetch(`${server.url}p.App/gwtc.program.js`);
  for (let count = 0; count < 2; count++) {
    const socket = new WebSocket(`${server.url}__gwtc/events`, { origin: new URL(server.url).origin });
    const [event] = await once(socket, "message");
    expect(JSON.parse(event)).toEqual({ kind: "errors", text: expect.stringMatching(/App\.java:3:.*missing/) });
    socket.send("x".repeat(2000));
    await once(socket, "close");
  }
});

test("a request that offers another protocol is answered in HTTP, with its body read", async () => {
  const server = await start(app(""));
  const headers = { connection: "upgrade", upgrade: "h2c", "content-type": "application/json" };
  request(`${server.url}__gwtc/log`, { method: "POST", headers }).end('[{ "text": "offered" }]');
  await server.waitFor(/offered/);
});

test("--proxy forwards what is not the module's", async () => {
  const server = await start(app(""), "--proxy", await serve(temporaryFolder({ "api/data.txt": "from behind" })));
  expect(await (await fetch(`${server.url}api/data.txt`)).text()).toBe("from behind");
});
