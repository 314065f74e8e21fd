import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { serve, useBrowser } from "../support/browser.ts";
import { gwtc, node } from "../support/command.ts";
import { SHAPES, type Shape } from "../support/generated-java.ts";
import { temporaryFolder, writeFiles } from "../support/temporary-folder.ts";

const sourceOf = (shapes: readonly Shape[]) => `class Main {
  static int count;
  ${shapes.map(({ name, body, size }) => `static int ${name}(int n) { ${body(size)} }`).join("\n")}
  public static void main(String[] args) {
    ${shapes.map(({ name }) => `System.out.println("${name} " + ${name}(args.length + 1));`).join("\n")}
  }
}`;
const linesOf = (shapes: readonly Shape[]) => shapes.map(({ name, result, size }) => `${name} ${result(size)}`);
const EXPECTED = linesOf(SHAPES);

describe.each([["--draft"], ["--style=obf"]])("with %s", (flag) => {
  let script: string | null = null;

  /** A folder with main.js, which is compiled once. */
  function site(): string {
    const folder = temporaryFolder({ "Main.java": sourceOf(SHAPES), "index.html": '<script src="main.js"></script>' });
    if (script === null) {
      expect(gwtc(folder, "compile", "--main", "Main", "--out", "main.js", flag)).toMatchObject({
        status: 0,
        stderr: "",
      });
      script = readFileSync(join(folder, "main.js"), "utf8");
    }
    writeFiles(folder, { "main.js": script });
    return folder;
  }

  test("generated code runs on Node's usual stack", () => {
    expect(node(site(), "main.js")).toEqual({ status: 0, stdout: `${EXPECTED.join("\n")}\n`, stderr: "" });
  });

  describe("in a browser", () => {
    const newPage = useBrowser();
    test("generated code runs", async () => {
      const { page, errors } = await newPage();
      const lines: string[] = [];
      page.on("console", (message) => message.type() === "log" && lines.push(message.text()));
      await page.goto(`${await serve(site())}index.html`);
      await expect.poll(() => [...errors, ...lines]).toEqual(EXPECTED);
    });
  });
});

test("code at the limits of nesting and of chains runs", () => {
  const sizes = new Map([
    ["parentheses", 990],
    ["nestedBlocks", 990],
    ["conditionals", 20_000],
  ]);
  const shapes = SHAPES.flatMap((shape) => (sizes.has(shape.name) ? { ...shape, size: sizes.get(shape.name) } : []));
  const folder = temporaryFolder({ "Main.java": sourceOf(shapes) });
  expect(gwtc(folder, "compile", "--main", "Main", "--out", "main.js", "--draft").stderr).toBe("");
  expect(node(folder, "main.js").stdout).toBe(`${linesOf(shapes).join("\n")}\n`);
});

test("a development build takes such code too", () => {
  const folder = temporaryFolder({
    "ChainTest.java": `public class ChainTest extends junit.framework.TestCase {
      int one = 1;
      public void testSum() { assertEquals(5000, ${Array(5000).fill("one").join(" + ")}); }
    }`,
  });
  const { status, stdout, stderr } = gwtc(folder, "test");
  expect({ status, stderr, last: stdout.trim().split("\n").at(-1) }).toEqual({
    status: 0,
    stderr: "",
    last: "1 passed, 0 failed",
  });
});

test("JSNI may be generated code too", () => {
  const folder = temporaryFolder({
    "Main.java": `class Main {
      static native int sum(int n) /*-{ return ${Array(10_000).fill("n").join(" + ")}; }-*/;
      public static void main(String[] args) { System.out.print(sum(args.length + 1)); }
    }`,
  });
  expect(gwtc(folder, "run", "Main")).toEqual({ status: 0, stdout: "10000", stderr: "" });
});
