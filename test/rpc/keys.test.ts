/** The module in `keys/`: sets and maps in cycles, and keys that are costly. Its tests share one server. */
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { serve } from "../../src/devserver/serve.ts";
import { useBrowser } from "../support/browser.ts";
import { useJdk } from "../support/jdk.ts";

useJdk();
const visit = useBrowser();
let started = null;
afterAll(async () => (await started)?.close());

function server() {
  const options = { module: "p.Keys", classpath: [join(import.meta.dirname, "keys")], host: "127.0.0.1", port: 0 };
  started ??= serve(options, { messages() {}, line() {}, failure: console.error });
  return started;
}

let policy = "";
let signatures = new Map();

test("sets and maps in cycles find their keys on both sides, and throws Exception covers an unchecked one", async () => {
  const { url } = await server();
  const { page, errors } = await visit();
  const request = page.waitForRequest(/keys$/);
  await page.goto(url);
  policy = (await request).postData().split("|")[4];
  const rows = (await (await fetch(`${url}p.Keys/${policy}.gwt.rpc`)).text()).split("\n").map((row) => row.split(", "));
  signatures = new Map(rows.map((row) => [row[0].replace(/.*[.$]/, ""), row[5]]));
  await page.waitForFunction('document.title.startsWith("done")', null, { timeout: 90_000 });
  expect([errors, await page.title()]).toEqual([[], "done []"]);
});

/** Among the tokens, a class's simple name stands for its signature. */
async function count(size, tokens, set = ["HashSet"]) {
  const names = ["HashSet", "Task", "Tree", "Rung", "TreeSet", "Long", "Date"];
  const strings = [
    "http://127.0.0.1/p.Keys/",
    policy,
    "p.client.KeyService",
    "count",
    ...names.map((name) => signatures.get(name)),
    "java.util.Set",
  ];
  const values = [set, size, ...tokens]
    .flat()
    .map((token) => (names.includes(token) ? 5 + names.indexOf(token) : token));
  const response = await fetch(`${(await server()).url}p.Keys/keys`, {
    method: "POST",
    headers: { "content-type": "text/x-gwt-rpc", "x-gwt-permutation": "A" },
    body: `${["7|0", strings.length, ...strings, "1|2|3|4|1", strings.length, ...values].join("|")}|`,
  });
  return response.text();
}

const many = (size, make) => Array.from({ length: size }, (_, index) => make(index));
const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789$_";
/** Its halves are the same, so its hash is 0. */
const longOf = (half) =>
  many(9, (digit) => DIGITS[Number((((BigInt(half) << 32n) | BigInt(half)) >> BigInt(48 - 6 * digit)) & 63n)]).join("");
/** Each has the next as its left and as its right. The set is object 1. */
const ladder = (kind) => [...many(60, (index) => [kind, index]), [0, 0], ...many(59, (index) => -(61 - index))];

test.each([
  ["beans with one hash", 20_000, many(20_000, (index) => ["Task", (index << 16) | index, 0, 0])],
  ["numbers and dates with one hash", 20_000, many(20_000, (index) => [index % 2 ? "Long" : "Date", longOf(index)])],
  ["a bean whose hash visits its parts 2^60 times", 1, ladder("Tree")],
])("%s: the request is refused", async (_, size, tokens) => {
  expect(await count(size, tokens)).toMatch(/^\/\/EX.*too much work/);
});

test.each([
  ["beans with many hashes", 40_000, many(40_000, (index) => ["Task", index, 0, 0])],
  ["numbers with one hash, which a table sorts", 40_000, many(40_000, (index) => ["Long", longOf(index)])],
  ["a bean whose hash does not visit its parts", 1, ladder("Task")],
])("%s: the request is answered", async (_, size, tokens) => {
  expect(await count(size, tokens)).toMatch(`//OK[${size},`);
});

test("a sorted set is not charged for the hash of its keys", async () => {
  expect(await count(1, ladder("Rung"), ["TreeSet", 0])).toMatch("//OK[1,");
});
