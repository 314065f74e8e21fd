import { once } from "node:events";
import { get } from "node:http";
import { expect, test } from "vitest";
import { serve, useBrowser } from "../support/browser.ts";
import { startGwtc } from "../support/command.ts";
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
    ...files,
  });
  const server = startGwtc(folder, "serve", "p.App", "--port", "0", ...flags);
  const [url] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+\//);
  return { ...server, url, save: (changed) => writeFiles(folder, changed) };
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
  server.save({ "src/p/public/App.css": ".gwt-Label { color: rgb(2, 2, 2) }" });
  await page.waitForFunction('getComputedStyle(document.querySelector(".gwt-Label")).color === "rgb(2, 2, 2)"');
  expect(await page.evaluate("window.stayed")).toBe(true);
});

test("the log and uncaught exceptions reach the terminal with their Java lines", async () => {
  const server = await start(app('GWT.log("noted", null); fail();', '\nvoid fail() { assert 1 > 2 : "broken"; }'));
  await (await visit()).page.goto(server.url);
  await server.waitFor(/noted \(App\.java:3\)/);
  await server.waitFor(/AssertionError: broken\n(.*\n)*?\tat p\.client\.App\.fail\(App\.java:5\)/);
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
  expect(await statusOf("/p.App/App.css")).toBe(200);
  expect(await statusOf("/p.App/App.css", { host: "elsewhere.example" })).toBe(403);
  for (const path of ["/secret.txt", "/p.App/../../../secret.txt", "/p.App/..%2f..%2f..%2fsecret.txt"])
    expect(await statusOf(path)).toBe(404);
});

test("--proxy forwards what is not the module's", async () => {
  const server = await start(app(""), "--proxy", await serve(temporaryFolder({ "api/data.txt": "from behind" })));
  expect(await (await fetch(`${server.url}api/data.txt`)).text()).toBe("from behind");
});
