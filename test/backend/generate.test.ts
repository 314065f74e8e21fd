import { SourceMapConsumer } from "source-map";
import { describe, expect, test } from "vitest";
import { mainProgram } from "../support/main-program.ts";

const STYLES = ["obf", "pretty", "detailed"] as const;
const COUNTER = `static int count;
  static void tick(String name) {
    if (count++ > 9) return;
    System.out.println("<!--é" + name);
    System.out.println(count * 12345);
  }`;
const TICKS = 'tick("a"); tick("b");';

describe.each(STYLES)("in the style %s", (style) => {
  test("text survives, and the script is ASCII that can stand in a page", async () => {
    const statements = String.raw`for (char c : "</ScRipt><!--\u2028\ud800\t\u00e9\0".toCharArray()) System.out.print((int) c + " ");`;
    const member =
      "static native boolean matches() /*-{ var é = /é<\\/script|(?<!--)\\<!--/; return é.test('<!--'); }-*/;";
    const program = await mainProgram(member, `${statements} System.out.print(matches());`, { style });
    expect(program.script).not.toMatch(/<\/script|<!--|[^\n -~]/i);
    expect(program.run().stdout).toBe("60 47 83 99 82 105 112 116 62 60 33 45 45 8232 55296 9 233 0 true");
  });

  test("a field may have the name of the type tag", async () => {
    const statements = "T t = new T(); System.out.print(t.$$++ + t.getClass().getName());";
    expect((await mainProgram("int $$ = 1;", statements, { style })).run().stdout).toBe("1T");
  });

  test("the same input gives the same bytes, with or without a map", async () => {
    const plain = await mainProgram(COUNTER, TICKS, { style });
    const mapped = await mainProgram(COUNTER, TICKS, { style, sourceMaps: true });
    expect(mapped.script.replace(/\/\/# sourceMappingURL.*\n/, "")).toBe(plain.script);
  });

  test("the map leads from the code to its line, also after an escape", async () => {
    const program = await mainProgram(COUNTER, TICKS, { style, sourceMaps: true });
    const lines = program.script.slice(0, program.script.indexOf("12345")).split("\n");
    const place = { line: lines.length, column: lines.at(-1)?.length ?? 0 };
    const original = await SourceMapConsumer.with(program.read("main.js.map"), null, (map) =>
      map.originalPositionFor(place),
    );
    expect(original).toMatchObject({ source: "T.java", line: 5 });
  });

  test("no name hides a global or takes a property that JSNI uses", async () => {
    const members = `int a = 1, process = 2; static int JSON = 3; int then() { return a++; }
      static native String peek(T t) /*-{ return [typeof A, typeof a, typeof t.a, typeof t.process, typeof t.then, JSON.stringify(1)].join(); }-*/;`;
    const program = await mainProgram(
      members,
      "T t = new T(); System.out.print(peek(t) + t.then() + t.process++ + JSON++);",
      { style, draft: true },
    );
    expect(program.run().stdout).toBe("undefined,undefined,undefined,undefined,undefined,1123");
  });
});

test("readable styles name a method after its class", async () => {
  expect((await mainProgram(COUNTER, TICKS, { style: "pretty" })).script).toContain("function T_tick(name)");
  expect((await mainProgram(COUNTER, TICKS, { style: "detailed" })).script).toContain(
    "function T_tick_java_lang_String(name)",
  );
});

test("the report's page says why a method is there", async () => {
  const program = await mainProgram(COUNTER, TICKS, { report: true, draft: true });
  const page = program.read("main.report.html");
  expect(page).toMatch(/>tick\(String\)<span class="why">used by <a href="[^"]*">T.main/);
});

test.each([false, true])("an uncaught exception prints its causes, with draft %s", async (draft) => {
  const statements = `Error e = new Error("outer", new RuntimeException("inner")); e.addSuppressed(new Exception()); throw e;`;
  const { status, stderr } = (await mainProgram("", statements, { draft })).run();
  expect([status, stderr.replace(/^\t+(at|\.\.\.) .*\n/gm, "")]).toEqual([
    1,
    'Exception in thread "main" java.lang.Error: outer\n\tSuppressed: java.lang.Exception\nCaused by: java.lang.RuntimeException: inner\n',
  ]);
});

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index);

test.each([
  [
    "5,000 returns in a row",
    `${numbers(5000)
      .map((i) => `if (n == ${i}) return ${-i};`)
      .join("")}return 1;`,
    "-4999",
  ],
  ["a sum of 5,000 terms", `return 0${" + n".repeat(5000)};`, String(4999 * 5000)],
  ["an array of 50,000 elements", `return new int[] {${numbers(50_000)}}[n];`, "4999"],
])("%s loads and runs", async (_, body, expected) => {
  const program = await mainProgram(`static int f(int n) { ${body} }`, "System.out.print(f(args.length + 4999));");
  expect(program.run().stdout).toBe(expected);
});
