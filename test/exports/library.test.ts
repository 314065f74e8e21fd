import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { gwtc, node } from "../support/command.ts";
import { useFromTypeScript } from "../support/library.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";
import { zip64 } from "../support/zip.ts";

test.each([true, false])("a library works from TypeScript, and starts on first use (draft: %s)", async (draft) => {
  const out = temporaryFolder();
  const { messages } = await compile({ classes: ["shop"], classpath: ["test/exports"], out, draft, verify: true });
  expect(messages.map(({ message }) => message)).toEqual([
    "Basket.save(File) is left out: its signature has java.io.File, which is missing",
    expect.stringMatching(
      /^Basket.print\(\) is left out: it needs java.io.File, which is missing \(shop\/Basket.java:\d+\)$/,
    ),
  ]);
  expect(useFromTypeScript("test/exports/use-shop.mts", out)).toBe("imported\nBasket is initialized\ndone\n");
  const declarations = readFileSync(join(out, "index.d.ts"), "utf8");
  expect(declarations).toContain(" * What a customer is about to buy, in `List<Item>` order.");
  expect(declarations).toContain("   * @returns this basket\n   */\n  add(item: Item): Basket;");
  expect(declarations).toContain("static letters(table: ReadonlyMap<string, readonly number[]>): (string | null)[];");
});

const SUM = {
  "src/a/Sum.java": "package a; public class Sum { public static int of(int x, int y) { return x / y; } }",
};

test("a typed array is an array of primitives also to a library that makes none", async () => {
  const folder = temporaryFolder({
    "a/Kind.java":
      "package a; public class Kind { public static String of(Object o) { return o.getClass().getName(); } }",
    "use.mjs":
      'import { Kind } from "./index.js"; console.log(Kind.of(new Uint8Array(1)), Kind.of(new Float32Array(1)));',
  });
  await compile({ classes: ["a.Kind"], classpath: [folder], out: folder });
  expect(node(folder, "use.mjs").stdout).toBe("[B [F\n");
});

test("the command writes a package with no global, keeps its package.json, and maps stacks to Java", () => {
  const folder = temporaryFolder({
    ...SUM,
    "use.mjs": `const before = Reflect.ownKeys(globalThis).length;
      const { Sum } = await import("./My Sum/index.js");
      console.log(Sum.of(6, 2), Reflect.ownKeys(globalThis).length - before);
      try { Sum.of(1, 0); } catch (error) { console.log(error.stack); }`,
  });
  expect(gwtc(folder, "lib", "a.Sum", "--out", "My Sum", "--source-maps", "--draft").status).toBe(0);
  const manifest = JSON.parse(readFileSync(join(folder, "My Sum/package.json"), "utf8"));
  expect(manifest).toMatchObject({ name: "my-sum", type: "module", types: "./index.d.ts" });
  expect(node(folder, "--enable-source-maps", "use.mjs").stdout).toMatch(
    /^3 0\njava.lang.ArithmeticException: \/ by zero\n.*Sum\.java:1/s,
  );
});

test.each([
  [["a.Sum", "--out", "own"], "cannot replace own/index.js: gwtc has not written it"],
  [["a.Summ", "--out", "out"], "cannot find a class a.Summ, nor a package with a public class"],
  [["b", "--out", "out"], "B.class is on the classpath, and gwtc needs the source"],
  [["shop.Basket", "--strict", "-cp", resolve("test/exports"), "--out", "out"], "error: java.io.File is not in"],
])("gwtc lib %j is refused", (words, message) => {
  const folder = temporaryFolder({ ...SUM, "own/index.js": "mine", "src/b/B.class": "" });
  const { status, stderr } = gwtc(folder, "lib", ...words);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  expect(readFileSync(join(folder, "own/index.js"), "utf8")).toBe("mine");
});

test("a method that needs a jar without sources is not left out: one error asks for them", () => {
  const folder = temporaryFolder({
    "src/a/A.java":
      "package a; public class A { public static void f() { System.out.println(b.B.class); } public static void g(Object o) { System.out.println((b.B) o); } }",
  });
  // The header, four constants, and then a public class with no members.
  const pool = "\x01\0\x03b/B\x07\0\x01\x01\0\x10java/lang/Object\x07\0\x03";
  const content = Buffer.from(`\xca\xfe\xba\xbe\0\0\0\x34\0\x05${pool}\0\x21\0\x02\0\x04${"\0".repeat(8)}`, "latin1");
  writeFileSync(join(folder, "b.jar"), zip64([{ name: "b/B.class", content }]));
  const { status, stderr } = gwtc(folder, "lib", "-cp", "src:b.jar", "a.A", "--out", "out");
  expect([status, stderr.match(/error:/g)?.length]).toEqual([1, 1]);
  expect(stderr).toContain("such as b-sources.jar");
});
