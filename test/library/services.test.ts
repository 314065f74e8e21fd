import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { useScenes } from "../support/scenes.ts";

const open = useScenes("Services");

async function startServer(): Promise<string> {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url ?? "/", "http://127.0.0.1");
    response.setHeader("access-control-allow-origin", "*");
    response.setHeader("access-control-allow-headers", "*");
    response.setHeader("access-control-expose-headers", "*");
    if (url.pathname === "/broken") request.socket.destroy();
    if (url.pathname === "/missing") response.writeHead(404).end("gone");
    if (url.pathname !== "/echo") return;
    response.setHeader("x-answer", request.headers["x-question"] ?? "");
    response.end([request.method, url.searchParams.get("q"), await text(request).catch(() => "")].join());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

test("any token survives a link, back, forward and a bookmark", async () => {
  const token = 'a b/#%41+?:~:日本😀"<';
  const { page, said } = await open("history", { argument: token, fragment: "#100%" });
  await page.click(".gwt-Hyperlink a");
  await said("start 100%", `token ${token}`);
  await page.click("#next");
  await page.click("#next");
  await said("token next");
  await page.click("#back");
  await said(`token ${token}`);
  await page.click("#forward");
  await said("token next");
  await page.evaluate("history.back()");
  await said(`token ${token}`);
  const bookmark = await open("history", { fragment: new URL(await page.evaluate("location.href")).hash });
  await bookmark.said(`start ${token}`);
});

test("a token that is added while the page loads is an entry of its own", async () => {
  const { page, said } = await open("early token", { fragment: "#first" });
  await said("start first", "token early");
  await page.click("#back");
  await said("token first");
});

test("a token may hold a lone surrogate", async () => {
  await (await open("half a pair")).said("true");
});

test("deferred commands take turns, and go on after one has thrown", async () => {
  const { said } = await open("commands");
  await said("now", "caught first", "step 1", "between", "step 2");
});

test("a Timer repeats until it is scheduled anew or canceled", async () => {
  const { said } = await open("timers");
  await said("IllegalArgumentException", "tick 1", "tick 2", "tick 3");
});

test("cookies hold any text, expire, and are removed", async () => {
  const { said } = await open("cookies");
  await said("é; =% null", "[kept]");
});

test("Window asks the user, and tells of closing", async () => {
  const { page, said } = await open("window");
  page.on("dialog", (dialog) => (dialog.type() === "prompt" ? dialog.accept("typed") : dialog.dismiss()));
  await page.click("#ask");
  await said("null null", "false typed");
  expect(await page.title()).toBe("<Title>");
  await page.reload();
  await page.locator("#ask").waitFor();
  await said("1 1");
});

test("requests are answered, fail, time out and are canceled", async () => {
  const { page, said } = await open("http", { argument: await startServer() });
  const outcomes = {
    cancel: ["true", "false"],
    post: ["200 POST,a b&é,körper why false"],
    missing: ["404 gone null false"],
    broken: ["RequestException false"],
    silent: ["RequestTimeoutException false"],
    simple: ["POST,,text"],
  };
  for (const [button, lines] of Object.entries(outcomes)) {
    await page.click(`#${button}`);
    await said(...lines);
  }
});

test("a bad request is refused before it is sent", async () => {
  const { said } = await open("bad requests");
  await said(
    ...["NullPointerException", "IllegalArgumentException"],
    ...["thrown RequestPermissionException", "thrown RequestException", "a b+ /a%20b?c=%C3%A9"],
  );
});

test("JSON and JavaScript's literals are read without being run", async () => {
  const cases = [
    ['{"a": [1, 2.5e0, "\\u00e9", false, null]}', '{"a":[1,2.5,"é",false,null]}'],
    ["/* c */ ({a: 'it\\'s\\x21', 2: [-0x10, +.5,, 1,], // d\n})", '{"a":"it\'s!", "2":[-16,0.5,null,1]}'],
    ["{a: log.push('ran')}", `Expected a value at position 4`],
    ["['open", `Expected the end of the string at position 6`],
    ["1 2", `Expected the end at position 2`],
    ["(".repeat(1100), `Expected less nesting at position 1001`],
  ];
  const { said } = await open("json", { argument: JSON.stringify(cases.map(([source]) => source)) });
  await said(...cases.map(([, outcome]) => outcome ?? ""));
});

test("JSON values are read, changed and written", async () => {
  const { said } = await open("json values");
  await said(
    "1.5 null true null",
    "[list, __proto__] false",
    '{"list":[1.5,null,null,"\\"\\n"], "__proto__":true, "a\\"b":2}',
  );
});

test("XML is parsed, walked, built and written", async () => {
  const { said } = await open("xml");
  await said(
    "3 n urn:n 1 null",
    "true true <!--c-->",
    "& y",
    '<top q="&quot;&lt;">&lt;&amp;</top>',
    "DOMParseException",
    "13",
  );
});
