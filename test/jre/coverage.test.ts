import { expect, test } from "vitest";
import { compile } from "../../dist/index.js";
import { describeCoverage, describeGaps } from "../../scripts/coverage/figures.ts";
import { listJreMethods } from "../../scripts/coverage/jre-methods.ts";
import { traceFixture } from "../../scripts/coverage/trace.ts";
import { temporaryFolder } from "../support/temporary-folder.ts";

const methods = listJreMethods();

test("written methods count, overload by overload, and those that the compiler makes do not", () => {
  const names = methods.map(({ name }) => name);
  const written = ["java.lang.Integer.compareTo(java.lang.Integer)", "java.io.EOFException.<init>(java.lang.String)"];
  expect(names).toEqual(expect.arrayContaining([...written, "gwtc.js.JsMap.createWeak()"]));
  expect(names).not.toContain("java.lang.Integer.compareTo(java.lang.Object)");
  expect(names.filter((name) => /Lambda\$|<clinit>|^com\./.test(name))).toEqual([]);
});

test("a trace tells what ran from what was only reached, among overloads that share their source", async () => {
  const folder = temporaryFolder({
    "Main.java": `public class Main { public static void main(String[] args) {
      java.util.Arrays.fill(new int[1], 1);
      new java.io.EOFException("ran");
      if (args.length > 0) java.util.Arrays.fill(new long[1], 1);
      if (args.length > 0) new java.io.FileNotFoundException();
    } }`,
  });
  const chosen = methods.filter(({ name }) =>
    /Arrays\.fill\((int|long|char)\[\],\w+\)|\.(EOF|FileNotFound)Exception\./.test(name),
  );
  const trace = await traceFixture(compile, { name: "Main", className: "Main", folder }, chosen);
  expect(describeCoverage(chosen, [trace])).toBe(
    "Of the JRE's 7 methods, the fixtures reach 4 (57.1%) and run 2 (28.5%).",
  );
  expect(describeGaps(chosen, [trace]).split("\n")).toEqual([
    "java.io.EOFException",
    "  not reached  <init>()",
    "java.io.FileNotFoundException",
    "  not run      <init>()",
    "  not reached  <init>(java.lang.String)",
    "java.util.Arrays",
    "  not reached  fill(char[],char)",
    "  not run      fill(long[],long)",
  ]);
});
